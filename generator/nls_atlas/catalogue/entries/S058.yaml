id: S058
title: Chirped power r^(2/3) with two singular times
example: {k: -1, c2: 1/2, c3: 1}
source:
  image_of: S057
