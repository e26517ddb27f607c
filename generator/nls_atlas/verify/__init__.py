"""Is it a solution? An exact proof, high-precision sampling, smoothness, and the evidence for errata."""
