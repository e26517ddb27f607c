id: S067
title: Finite-mass blow-up of the quintic soliton on the line
example: {k: 1, c2: 1, c3: -1/2}
source:
  kind: classical
  image_of: S066
