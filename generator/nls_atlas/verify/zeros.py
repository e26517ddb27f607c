"""The zeros of a real function along a grid, to about 20 digits, those where it only touches zero included."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from flint import arb

Function = Callable[[arb], arb]

_BISECTIONS = 72
_GOLDEN_STEPS = 104
_GOLDEN = (5**0.5 - 1) / 2
_GIVE_UP = {12: 0.3, 24: 0.02}  # after so many steps, a dip towards zero is below this share of its rim


def zeros_along(function: Function, grid: Sequence[float]) -> Iterator[arb]:
    """Also a pole at which the sign changes, and the end of a stretch on which the function is defined."""
    values = [float(function(arb(x))) for x in grid]
    for (left, low), (right, high) in pairwise(zip(grid, values, strict=True)):
        if _side(low) != _side(high):
            yield _change(function, arb(left), arb(right))
    for place in range(1, len(grid) - 1):
        before, here, after = values[place - 1 : place + 2]
        side = _side(here)
        if side and _side(before) == side == _side(after) and abs(before) > abs(here) <= abs(after):
            rim = max(abs(before), abs(after))
            yield from _dip(function, arb(grid[place - 1]), arb(grid[place + 1]), side, rim)


def _side(value: float) -> int | None:
    return None if value != value else (value > 0) - (value < 0)


def _change(function: Function, left: arb, right: arb) -> arb:
    start = _side(float(function(left)))
    for _ in range(_BISECTIONS):
        middle = ((left + right) / 2).mid()
        left, right = (middle, right) if _side(float(function(middle))) == start else (left, middle)
    return right


def _dip(function: Function, start: arb, end: arb, side: int, rim: float) -> Iterator[arb]:
    """Golden-section search for the bottom of a dip, which may touch zero or cross it twice."""

    def height(x: arb) -> arb:
        return (side * function(x)).mid()

    outer, other = start, end
    best = (start + _GOLDEN * (end - start)).mid()
    lowest = height(best)
    for step in range(_GOLDEN_STEPS):
        if lowest < 0:
            yield from (_change(function, start, best), _change(function, best, end))
            return
        if step in _GIVE_UP and not lowest < _GIVE_UP[step] * rim:
            return
        if abs(other - best) > abs(outer - best):
            outer, other = other, outer
        trial = (best + (1 - _GOLDEN) * (outer - best)).mid()
        if (value := height(trial)) < lowest:
            other, best, lowest = best, trial, value
        else:
            outer = trial
    if lowest < 1e-9 * rim:
        yield best
