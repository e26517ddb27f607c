"""The families: their entry files, and the images that inversion makes of them."""
