"""TeX for the theory's formulas, in the order in which one writes a differential equation."""

from collections.abc import Sequence

import sympy as sp
from sympy import Expr, Symbol
from sympy.printing.latex import LatexPrinter

from nls_atlas.theory.calculus import Rates
from nls_atlas.theory.rational import normal_form


def term(text: str) -> Symbol:
    """A symbol that stands for a group of terms, given as TeX. It prints after its coefficient."""
    return Symbol("{" + text + "}")


def _is_unknown(factor: Expr) -> bool:
    """Unknowns, their derivatives and groups of terms: every other symbol is declared real."""
    base = factor.as_base_exp()[0]
    return any(symbol.is_real is None for symbol in base.free_symbols)


class _Printer(LatexPrinter):
    """Writes each coefficient in front of its unknowns, and not around them in one fraction."""

    def _print_Mul(self, product: Expr) -> str:
        unknowns = sp.Mul(*(f for f in product.args if _is_unknown(f) and not f.as_base_exp()[1].is_negative))
        coefficient = sp.Mul(*(f for f in product.args if f not in sp.Mul.make_args(unknowns)))
        if unknowns == 1 or coefficient in (1, -1):
            return super()._print_Mul(product)
        parts = [self._print(coefficient), self._print(unknowns)]
        return " ".join(
            rf"\left({t}\right)" if e.is_Add else t
            for t, e in zip(parts, (coefficient, unknowns), strict=True)
        )


def tex(expression: Expr) -> str:
    """The expression as TeX."""
    return str(_Printer({"ln_notation": True, "inv_trig_style": "full"}).doprint(expression))


def by_unknowns(expression: Expr) -> list[Expr]:
    """The terms of the expression, one for each product of unknowns; highest derivatives come first."""
    groups: dict[Expr, Expr] = {}
    for part in sp.Add.make_args(sp.expand(expression, power_exp=False, power_base=False)):
        unknowns = sp.Mul(*filter(_is_unknown, sp.Mul.make_args(part)))
        groups[unknowns] = groups.get(unknowns, 0) + part / unknowns

    def rank(unknowns: Expr) -> tuple[int, bool, bool, str]:
        order = max((symbol.name.count("'") for symbol in unknowns.free_symbols), default=0)
        return -order, unknowns == 1, not unknowns.is_Symbol, str(unknowns)

    return [sp.Mul(_shortest(groups[each]), sp.powsimp(each)) for each in sorted(groups, key=rank)]


def _shortest(expression: Expr) -> Expr:
    forms = (sp.powsimp(normal_form(expression)), sp.powsimp(expression))
    return min(forms, key=sp.count_ops)


def sum_tex(terms: Sequence[str]) -> str:
    """Join typeset terms, keeping their order."""
    return (
        " ".join(t if place == 0 or t.startswith("-") else f"+ {t}" for place, t in enumerate(terms)) or "0"
    )


def field_terms(rates: Rates) -> list[Expr]:
    """The terms of a vector field, each with its sign of differentiation."""
    return [rate * term(rf"\partial_{{{tex(variable)}}}") for variable, rate in rates.items() if rate != 0]
