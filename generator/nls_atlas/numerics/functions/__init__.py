"""What NumPy and SciPy lack. Exported code copies these functions, so they use nothing else of the atlas.

The last argument (the first, for elliptic functions) is a real array, and the others are real numbers.
"""

from collections.abc import Callable

from scipy import special

from nls_atlas.numerics.functions import airy, confluent, elliptic, pieces

MODULES = (pieces, confluent, elliptic, airy)


def numpy_function(name: str) -> Callable:
    """The function that a special function's definition names."""
    if name.startswith("special."):
        return getattr(special, name.removeprefix("special."))
    return next(getattr(module, name) for module in MODULES if hasattr(module, name))
