"""Derivatives in a real variable, written in functions that can be evaluated and expanded.

SymPy's `diff` is slower, splits |x| into real and imaginary parts, and leaves the derivatives of the
special functions as new functions. Here they are written in neighbouring orders.
"""

from functools import lru_cache

from sympy import Abs, Add, Expr, I, Integral, Mod, Mul, S, Symbol, log, re, sign

from nls_atlas.classify.series.arithmetic import Undetermined
from nls_atlas.formula.special import Special


@lru_cache(maxsize=4096)
def derivative(expression: Expr, variable: Symbol) -> Expr:
    if variable not in expression.free_symbols:
        return S.Zero
    if expression == variable:
        return S.One
    if isinstance(expression, Integral):
        dummy, _, upper = expression.limits[0]
        return expression.function.xreplace({dummy: upper}) * derivative(upper, variable)
    arguments = expression.args
    slopes = {
        place: slope for place, each in enumerate(arguments) if (slope := derivative(each, variable)) != 0
    }
    if expression.is_Add:
        return Add(*slopes.values())
    if isinstance(expression, Abs) and slopes:
        ratio = slopes[0] / arguments[0]
        return expression * (re(ratio, evaluate=False) if ratio.has(I) else ratio)
    return Add(*(_partial(expression, place) * slope for place, slope in slopes.items()))


def _partial(expression: Expr, place: int) -> Expr:
    arguments = expression.args
    if expression.is_Mul:
        return Mul(*arguments[:place], *arguments[place + 1 :])
    if expression.is_Pow:
        base, exponent = arguments
        return expression * log(base) if place else exponent * base ** (exponent - 1)
    if isinstance(expression, (sign, Mod)):
        return S.One if isinstance(expression, Mod) else S.Zero
    if not isinstance(expression, Special):
        return expression.fdiff(place + 1)
    definition = expression.definition
    if definition.derivative is None or place != definition.variable % len(arguments):
        raise Undetermined(f"this derivative of {definition.name} is not expanded")
    slope = definition.derivative(*arguments)
    if isinstance(slope, Special) and slope.definition.ball is None:
        if slope.definition.contiguous is None:
            raise Undetermined(f"the derivative of {definition.name} is not expanded")
        return slope.definition.contiguous(*arguments)
    return slope
