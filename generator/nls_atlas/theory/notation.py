"""TeX for the theory's formulas. A sum is typeset in pieces, so that a narrow page can break it."""

from collections.abc import Iterable

import sympy as sp
from sympy import Expr, Symbol
from sympy.printing.latex import LatexPrinter

from nls_atlas.theory.calculus import Rates
from nls_atlas.theory.rational import normal_form


def term(text: str) -> Symbol:
    """A symbol that stands for a group of terms, given as TeX. It prints after its coefficient."""
    return Symbol("{" + text + "}")


def _is_unknown(factor: Expr) -> bool:
    """Unknowns, their derivatives, generators and groups of terms: every other symbol is declared real."""
    return any(symbol.is_real is None for symbol in factor.as_base_exp()[0].free_symbols)


class _Printer(LatexPrinter):
    """Writes each coefficient in front of its unknowns, and not around them in one fraction."""

    def _print_Mul(self, product: Expr) -> str:
        unknowns = [f for f in product.args if _is_unknown(f) and not f.as_base_exp()[1].is_negative]
        coefficient = sp.Mul(*(f for f in product.args if f not in unknowns))
        if not unknowns or coefficient in (1, -1):
            return super()._print_Mul(product)
        parts = (coefficient, sp.Mul(*unknowns))
        return " ".join(self._add_parens(self._print(x)) if x.is_Add else self._print(x) for x in parts)


def tex(expression: Expr) -> str:
    """The expression as TeX."""
    return str(_Printer({"ln_notation": True, "inv_trig_style": "full"}).doprint(expression))


def pieces(terms: Iterable[Expr], left: str = "", right: str = "") -> list[str]:
    """left, the sum of the terms in their order, right: each term is a piece, with its sign in front."""
    texts = [tex(each) for each in terms if each != 0] or ["0"]
    texts[1:] = ["{} " + text if text.startswith("-") else "{} + " + text for text in texts[1:]]
    texts[0] = f"{left} {texts[0]}".strip()
    texts[-1] = f"{texts[-1]} {right}".strip()
    return texts


def shortest(coefficient: Expr) -> Expr:
    """The factored or the multiplied-out form, whichever has fewer operations."""
    if coefficient.is_Atom:
        return coefficient
    factored = normal_form(coefficient)
    forms = (sp.powsimp(form) for form in (factored, sp.expand_mul(factored)))
    return min(forms, key=sp.count_ops)


def by_unknowns(expression: Expr) -> list[Expr]:
    """The terms of the expression, one for each product of unknowns; highest derivatives come first."""
    groups: dict[Expr, Expr] = {}
    for part in sp.Add.make_args(sp.expand(expression, power_exp=False, power_base=False, log=False)):
        unknowns = sp.Mul(*filter(_is_unknown, sp.Mul.make_args(part)))
        groups[sp.powsimp(unknowns)] = groups.get(sp.powsimp(unknowns), 0) + part / unknowns

    def rank(unknowns: Expr) -> tuple[int, bool, bool, str]:
        order = max((symbol.name.count("'") for symbol in unknowns.free_symbols), default=0)
        return -order, unknowns == 1, not unknowns.is_Symbol, str(unknowns)

    return [shortest(groups[each]) * each for each in sorted(groups, key=rank)]


def field_terms(rates: Rates) -> list[Expr]:
    """The terms of a vector field, each with its sign of differentiation."""
    return [rate * term(rf"\partial_{{{tex(variable)}}}") for variable, rate in rates.items()]
