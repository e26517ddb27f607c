"""The Airy functions and their derivatives, which SciPy returns together."""

import numpy as np
from scipy import special


def airyai(x: np.ndarray) -> np.ndarray:
    return special.airy(x)[0]


def airyai_prime(x: np.ndarray) -> np.ndarray:
    return special.airy(x)[1]


def airybi(x: np.ndarray) -> np.ndarray:
    return special.airy(x)[2]


def airybi_prime(x: np.ndarray) -> np.ndarray:
    return special.airy(x)[3]
