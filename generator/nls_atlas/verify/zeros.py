"""The zeros of a real function along a grid, to about 20 digits, also where it only touches zero."""

from collections.abc import Callable, Iterator, Sequence

from flint import arb

Function = Callable[[arb], arb]

_WIDTH = 2.0**-72  # of the final bracket, relative to the first
_BISECTIONS_FIRST = 3
_SECANT_STEPS = 14
_TOUCHES = 1e-9  # the bottom of a dip, relative to its rim


def zeros_along(function: Function, grid: Sequence[float], heights: Sequence[float]) -> Iterator[arb]:
    """Also a pole at which the sign changes, and the end of a stretch on which the function is defined.

    `heights` are the values on the grid. The places nearest to the middle of the grid come first.
    """
    for place in sorted(range(1, len(grid) - 1), key=lambda place: abs(place - len(grid) / 2)):
        before, here, after = heights[place - 1 : place + 2]
        if _side(here) != _side(after):
            yield _change(function, arb(grid[place]), arb(grid[place + 1]))
        elif _side(here) and _side(before) == _side(here) and abs(before) > abs(here) <= abs(after):
            yield from _dip(function, arb(grid[place - 1]), arb(grid[place + 1]), max(before, after, key=abs))


def _side(value: float | arb) -> int | None:
    value = float(value)
    return None if value != value else (value > 0) - (value < 0)


def _change(function: Function, left: arb, right: arb) -> arb:
    """Where the sign changes: by bisection, cut short if the secant method settles on a simple zero."""
    start, narrow = _side(function(left)), (right - left) * _WIDTH
    for step in range(72):
        if step == _BISECTIONS_FIRST and (zero := _secant(function, left, right, narrow)) is not None:
            return zero
        middle = ((left + right) / 2).mid()
        left, right = (middle, right) if _side(function(middle)) == start else (left, middle)
    return right


def _secant(function: Function, left: arb, right: arb, narrow: arb) -> arb | None:
    older, newer, older_value = left, right, function(left).mid()
    for _ in range(_SECANT_STEPS):
        value = function(newer).mid()
        step = (value * (newer - older) / (value - older_value)).mid()
        older, newer, older_value = newer, (newer - step).mid(), value
        if not left <= newer <= right:
            return None
        if abs(step) < narrow:
            return newer
    return None


def _dip(function: Function, left: arb, right: arb, rim: float) -> Iterator[arb]:
    """A dip towards zero may touch it, or cross it twice."""
    step = (right - left) * 2.0**-80

    def slope(x: arb) -> arb:
        return function(x + step) - function(x - step)

    if _side(slope(left)) == _side(slope(right)):
        return  # an oscillation finer than the grid
    bottom = _change(slope, left, right)
    depth = float(function(bottom)) / rim
    if abs(depth) < _TOUCHES:
        yield bottom
    elif depth < 0:
        yield from (_change(function, left, bottom), _change(function, bottom, right))
