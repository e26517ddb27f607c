"""The reader's convention: i ψ_t + a Δψ + g |ψ|^p ψ = 0 is solved by ψ(t, r) = u(−a t, r) with k = g/a."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import chain, count

from sympy import Basic, Expr, Integral, Mul, Pow, S, Symbol, atan, cos, cosh, sech, sin, sinh, tan, tanh

from nls_atlas.errors import InputError
from nls_atlas.formula.claim import Claim, Values
from nls_atlas.formula.conditions import MIRRORED, Comparison, Condition
from nls_atlas.formula.symbols import k, symbol, t
from nls_atlas.formula.written import evaluated, in_reading_order, rebuilt

_COEFFICIENTS = {"unit": S.One, "half": S.Half, "general": None}
CONVENTIONS = ("paper", *_COEFFICIENTS)

_ODD, _EVEN = (sin, tan, sinh, tanh, atan), (cos, cosh, sech)


@lru_cache(maxsize=16)  # a page and its listings ask in turn
def in_convention(claim: Claim, name: str) -> Claim:
    """One of `CONVENTIONS`: the paper's form, a = 1, a = 1/2, or any a."""
    if name not in CONVENTIONS:
        raise InputError(f"there is no convention {name!r}; choose from {', '.join(CONVENTIONS)}")
    return claim if name == "paper" else converted(claim, _COEFFICIENTS[name])


def converted(claim: Claim, a: Expr | None = None, g: Expr | None = None) -> Claim:
    """A claim in the paper's form, rewritten for coefficients a and g. One left out stays a symbol."""
    if not is_paper_form(claim):
        raise InputError("only a claim in the paper's convention can be converted")
    a_symbol, g_symbol = coefficient_symbols(claim)
    a, g = a_symbol if a is None else S(a), g_symbol if g is None else S(g)
    if a == 0 or g == 0:
        raise InputError(f"the equation needs {'a' if a == 0 else 'g'} ≠ 0")
    return replace(_rewritten(claim, {t: -a * t, k: g / a}), a=a, g=g)


def converted_values(claim: Claim, values: Values, a: Expr) -> Values:
    """Values of a claim in the paper's form as those of `converted(claim)`: g = a k, and a."""
    a_symbol, g_symbol = coefficient_symbols(claim)
    kept = {name: value for name, value in values.items() if name != k.name}
    return kept | {g_symbol.name: a * values[k.name], a_symbol.name: a}


def coefficient_symbols(claim: Claim) -> tuple[Symbol, Symbol]:
    """a and g, or a0 and g0 where the formula has its own use for a letter."""
    taken = claim.names | {variable for each in claim.u.atoms(Integral) for variable in each.variables}

    def unused(letter: str) -> Symbol:
        names = chain([letter], (f"{letter}{index}" for index in count()))
        return next(name for name in map(symbol, names) if name not in taken)

    return unused("a"), unused("g")


def is_paper_form(claim: Claim) -> bool:
    return claim.a == -1 and claim.g == -k


def function_name(claim: Claim) -> str:
    return "u" if is_paper_form(claim) else "psi"


def _rewritten(claim: Claim, values: Mapping[Symbol, Expr]) -> Claim:
    def tidied(before: tuple[Condition, ...], after: tuple[Condition, ...]) -> tuple[Condition, ...]:
        return tuple(
            new if new == old else Condition(tuple(tuple(map(_unscaled, each)) for each in new.alternatives))
            for old, new in zip(before, after, strict=True)
        )

    result = claim.map(lambda written: _substituted(written, values))
    return replace(
        result,
        conditions=tidied(claim.conditions, result.conditions),
        domain=tidied(claim.domain, result.domain),
    )


def _substituted(written: Basic, values: Mapping[Symbol, Expr]) -> Expr:
    """The values are monomials, and merge into the products they land in. The rest stays as written."""
    if not written.free_symbols & values.keys():
        return written
    if _is_monomial(written):
        return in_reading_order(evaluated(written, values))
    if written.is_Mul:
        monomials = [factor for factor in written.args if _is_monomial(factor)]
        others = [_substituted(factor, values) for factor in written.args if factor not in monomials]
        if not any(factor.free_symbols & values.keys() for factor in monomials):
            return _product([_substituted(factor, values) for factor in written.args])
        return _product([in_reading_order(Mul(*(evaluated(each, values) for each in monomials))), *others])
    arguments = [_substituted(argument, values) for argument in written.args]
    if isinstance(written, _ODD + _EVEN) and arguments[0].as_coeff_Mul()[0] < 0:
        mirrored = rebuilt(written, [_product([S.NegativeOne, arguments[0]])])
        return _product([S.NegativeOne, mirrored]) if isinstance(written, _ODD) else mirrored
    return rebuilt(written, arguments)


def _is_monomial(written: Basic) -> bool:
    if isinstance(written, Pow):
        return bool(written.exp.is_Integer) and _is_monomial(written.base)
    return all(map(_is_monomial, written.args)) if written.is_Mul else written.is_Atom


def _product(operands: list[Expr]) -> Expr:
    factors = [factor for operand in operands for factor in Mul.make_args(operand)]
    coefficient = Mul(*(factor for factor in factors if factor.is_Rational))
    factors = [coefficient] * (coefficient != 1) + [factor for factor in factors if not factor.is_Rational]
    return Mul(*factors, evaluate=False) if len(factors) > 1 else (factors or [S.One])[0]


def _unscaled(comparison: Comparison) -> Comparison:
    """−t/2 > 0 becomes t < 0."""
    if comparison.right != 0 or not comparison.left.is_Mul or not comparison.left.args[0].is_Rational:
        return comparison
    coefficient, *rest = comparison.left.args
    operator = comparison.operator
    return Comparison(
        _product(rest), MIRRORED.get(operator, operator) if coefficient < 0 else operator, S.Zero
    )
