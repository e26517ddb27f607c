"""The tags and their definitions. This module does not load SymPy."""

from typing import NamedTuple


class Tag(NamedTuple):
    name: str
    title: str
    definition: str


_REGULAR = (
    "The solution is smooth for all r > 0 and twice continuously differentiable up to r = 0, "
    "with zero slope there"
)

# These depend on the shape of the solution, and an entry may declare them.
SHAPE_TAGS = (
    Tag(
        "monopole",
        "Monopole",
        "The solution is smooth for all r > 0, with |u| → ∞ as r → 0 and |u| → 0 as r → ∞.",
    ),
    Tag("bright-soliton", "Bright soliton", f"{_REGULAR}, and |u| → 0 as r → ∞."),
    Tag("dark-soliton", "Dark soliton", f"{_REGULAR}, and |u| tends to a limit other than 0 as r → ∞."),
    Tag(
        "standing-wave",
        "Standing wave",
        f"{_REGULAR}. It has the form u = U(r) exp(iωt) with ω ≠ 0, and |U| is bounded as r → ∞.",
    ),
    Tag(
        "blow-up",
        "Blow-up",
        "The solution is smooth for all r > 0 up to a finite time, forwards or backwards, and |u| grows "
        "without bound as that time nears: at a fixed radius, or close to an origin at which it was finite. "
        "A singularity that is there at every time does not count.",
    ),
    Tag(
        "finite-mass",
        "Finite mass",
        "The solution is smooth for all r > 0, and the integral of |u|² r^(n−1) over r > 0 converges.",
    ),
    Tag(
        "finite-energy",
        "Finite energy",
        "The solution is smooth for all r > 0, and the integrals of |∂u/∂r|² r^(n−1) and of "
        "|u|^(p+2) r^(n−1) over r > 0 both converge. It is not given at p = −2, where the energy has a "
        "logarithm.",
    ),
)

# These are always computed.
PLAIN_TAGS = (
    Tag("static", "Static", "The solution does not depend on t."),
    Tag("dynamic", "Dynamic", "The solution depends on t, if only through its phase."),
    Tag("focusing", "Focusing", "The coefficient k of the nonlinear term is positive."),
    Tag("defocusing", "Defocusing", "The coefficient k of the nonlinear term is negative."),
    Tag(
        "planar",
        "Planar",
        "The number n is not a positive integer, so it is no dimension. The equation is then read in the "
        "plane, with a source term at the origin whose strength is m = 2 − n.",
    ),
)

TAGS = SHAPE_TAGS + PLAIN_TAGS
TAG_NAMES = tuple(tag.name for tag in TAGS)
SHAPE_TAG_NAMES = tuple(tag.name for tag in SHAPE_TAGS)
