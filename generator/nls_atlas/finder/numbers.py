"""Real numbers without SymPy: exact while one square root is enough, and floats beyond that.

What has no real value raises ArithmeticError.
"""

import math
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

TOLERANCE = 1e-11  # floats that agree to this relative size are equal
MAX_BITS = 1000
_PRINTED_DIGITS = 13
_LARGEST_PRINTED_DENOMINATOR = 20  # past it 1333/1000 is printed as 1.333
_LARGEST_TRIAL_DIVISOR = 100


class Exact(NamedTuple):
    """(a + b √d)/c in lowest terms, with c > 0. A rational has b = 0 and d = 1."""

    a: int
    b: int
    c: int
    d: int


Number = Exact | float


def exact(a: int, b: int = 0, c: int = 1, d: int = 1) -> Exact:
    if c == 0:
        raise ZeroDivisionError
    divisor = math.gcd(a, b, c) * (1 if c > 0 else -1)
    result = Exact(a // divisor, b // divisor, c // divisor, d if b else 1)
    if bits(result) > MAX_BITS:
        raise OverflowError
    return result


def rational(above: int, below: int = 1) -> Exact:
    return exact(above, 0, below)


def bits(x: Exact) -> int:
    return max(part.bit_length() for part in x)


def to_float(x: Number) -> float:
    return x if isinstance(x, float) else (float(x.a) + float(x.b) * math.sqrt(x.d)) / float(x.c)


def finite(x: float) -> float:
    if not math.isfinite(x):
        raise OverflowError
    return x


def add(x: Number, y: Number) -> Number:
    if isinstance(x, Exact) and isinstance(y, Exact) and _share_a_root(x, y):
        return exact(x.a * y.c + y.a * x.c, x.b * y.c + y.b * x.c, x.c * y.c, max(x.d, y.d))
    total = finite(to_float(x) + to_float(y))
    return 0.0 if abs(total) <= TOLERANCE * abs(to_float(x)) else total


def multiply(x: Number, y: Number) -> Number:
    if isinstance(x, Exact) and isinstance(y, Exact) and _share_a_root(x, y):
        d = max(x.d, y.d)
        return exact(x.a * y.a + x.b * y.b * d, x.a * y.b + x.b * y.a, x.c * y.c, d)
    return finite(to_float(x) * to_float(y))


def negate(x: Number) -> Number:
    return -x if isinstance(x, float) else Exact(-x.a, -x.b, x.c, x.d)


def invert(x: Number) -> Number:
    if isinstance(x, float):
        return finite(1 / x)
    return exact(x.a * x.c, -x.b * x.c, x.a * x.a - x.b * x.b * x.d, x.d)


def power(base: Number, exponent: Number) -> Number:
    if isinstance(base, Exact) and isinstance(exponent, Exact) and not exponent.b:
        if exponent.c == 2 and not base.b:
            return power(_square_root(base), rational(exponent.a))
        if exponent.c == 1 and abs(exponent.a) * bits(base) <= MAX_BITS // 4:
            result: Number = rational(1)
            for _ in range(abs(exponent.a)):
                result = multiply(result, base)
            return invert(result) if exponent.a < 0 else result
    try:
        return math.pow(to_float(base), to_float(exponent))
    except ValueError:
        raise ArithmeticError from None


def sign(x: Number) -> int:
    if isinstance(x, float):
        return (x > 0) - (x < 0)
    leading = x.a if x.a * x.a > x.b * x.b * x.d else x.b
    return (leading > 0) - (leading < 0)


def compare(x: Number, y: Number) -> int:
    return sign(add(x, negate(y)))


def floor(x: Number) -> Exact:
    if isinstance(x, Exact) and not x.b:
        return rational(x.a // x.c)
    return rational(math.floor(to_float(x)))


def to_text(x: Number) -> str:
    """4/3, 1.333 or (1+sqrt(17))/2: text that every reader of numbers in the atlas takes."""
    if isinstance(x, float):
        x = rational(*Fraction(Decimal(f"{x:.{_PRINTED_DIGITS - 1}e}")).as_integer_ratio())
    if not x.b:
        return _rational_text(x.a, x.c)
    root = ("" if abs(x.b) == 1 else f"{abs(x.b)}*") + f"sqrt({x.d})"
    above = (str(x.a) if x.a else "") + ("-" if x.b < 0 else "+" if x.a else "") + root
    if x.c == 1:
        return above
    return f"({above})/{x.c}" if x.a else f"{above}/{x.c}"


def _rational_text(above: int, below: int) -> str:
    if below == 1:
        return str(above)
    places = below.bit_length()
    if below <= _LARGEST_PRINTED_DENOMINATOR or 10**places % below:
        return f"{above}/{below}"
    digits = str(abs(above) * 10**places // below).rjust(places + 1, "0")
    return f"{'-' * (above < 0)}{digits[:-places]}.{digits[-places:].rstrip('0')}"


def _share_a_root(x: Exact, y: Exact) -> bool:
    return x.d == y.d or not x.b or not y.b


def _square_root(x: Exact) -> Exact:
    if x.a < 0:
        raise ArithmeticError
    outside, inside = 1, x.a * x.c
    if (root := math.isqrt(inside)) ** 2 == inside:
        return rational(root, x.c)
    for divisor in range(2, _LARGEST_TRIAL_DIVISOR):
        while inside % divisor**2 == 0:
            outside, inside = outside * divisor, inside // divisor**2
    return exact(0, outside, x.c, inside)
