id: S058
title: Harmonic power with two singular times at n = 4/3
example: {k: -1, c2: 1/2, c3: 1/2}
source:
  image_of: S057
