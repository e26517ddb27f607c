"""Exact arithmetic for identities in jet variables, where i and symbolic powers occur.

An expression becomes a quotient of polynomials. Its generators are the symbols, the opaque functions such
as logarithms, and powers: one for each base and each independent term of an exponent. The identities are
local and formal: the base of a power counts as positive, and i is the root of -1.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from math import lcm

import sympy as sp
from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx
from sympy import Expr

Quotient = tuple[fmpq_mpoly, fmpq_mpoly]
PowerKey = tuple[Expr, Expr]  # a base, and a term of its exponent without the rational coefficient
_EXPONENTIAL = (sp.sin, sp.cos, sp.sinh, sp.cosh)


def is_zero(expression: Expr) -> bool:
    """Whether the expression vanishes identically."""
    return bool(_Field(expression).quotient[0].is_zero())


def normal_form(expression: Expr) -> Expr:
    """The expression in lowest terms, factored. A variable that it does not depend on drops out."""
    field = _Field(expression)
    numerator, denominator = field.quotient
    return sp.Mul(*field.factors(numerator, 1), *field.factors(denominator, -1))


def _is_fractional_power(node: Expr) -> bool:
    return node is sp.I or isinstance(node, sp.exp | sp.Abs) or (node.is_Pow and not node.exp.is_Integer)


def _split_base(base: Expr, exponent: Expr) -> Iterator[tuple[Expr, Expr]]:
    if base.is_Mul and not base.could_extract_minus_sign():
        for factor in base.args:
            yield from _split_base(factor, exponent)
    elif base.is_Pow or isinstance(base, sp.exp):
        yield from _split_base(base.base, base.exp * exponent)
    else:
        yield base, exponent


@cache
def _independent_terms(exponent: Expr) -> tuple[tuple[Expr, sp.Rational], ...]:
    expanded = sp.expand(exponent)
    divides_by_sum = any(power.base.is_Add for power in expanded.atoms(sp.Pow))
    if divides_by_sum and len(expanded.free_symbols) == 1 and expanded.is_rational_function():
        expanded = sp.apart(expanded)  # p/(p + 2) and 1/(p + 2) are not independent
    return tuple((term, size) for term, size in expanded.as_coefficients_dict().items() if size)


def _powers_in(node: Expr) -> list[tuple[PowerKey, sp.Rational]]:
    if node is sp.I or isinstance(node, sp.Abs):
        return [((node**2, sp.S.One), sp.S.Half)]
    parts = _split_base(node.base, node.exp)
    return [((base, term), size) for base, exponent in parts for term, size in _independent_terms(exponent)]


def _lowest_terms(numerator: fmpq_mpoly, denominator: fmpq_mpoly) -> Quotient:
    if denominator.is_zero():
        raise ZeroDivisionError("The expression divides by zero.")
    common = numerator.gcd(denominator)
    return numerator / common, denominator / common


class _Field:
    """The generators of one expression, and the expression as a `quotient` of polynomials in them."""

    def __init__(self, expression: Expr) -> None:
        expression = sp.S(expression)
        if expression.has(*_EXPONENTIAL):
            expression = expression.rewrite(_EXPONENTIAL, sp.exp)
        self._atoms: dict[Expr, None] = {}
        self._orders: dict[PowerKey, int] = {}  # an inner power comes before the power that holds it
        self._collect(expression, set())
        keys = [*sorted(self._atoms, key=sp.default_sort_key), *self._orders]
        self._context = fmpq_mpoly_ctx.get(("g", len(keys) + 1))
        self._place = {key: place for place, key in enumerate(keys)}
        self._one = self._context.constant(1)
        self._known: dict[Expr, Quotient] = {}
        self.quotient = self._reduce_roots(self._convert(expression))

    def _collect(self, node: Expr, seen: set[Expr]) -> None:
        if node.is_Rational or node in seen:
            return
        seen.add(node)
        if _is_fractional_power(node):
            for key, size in _powers_in(node):
                self._collect(key[0], seen)
                self._orders[key] = lcm(self._orders.get(key, 1), size.q)
        elif node.is_Add or node.is_Mul or node.is_Pow:
            for argument in node.args:
                self._collect(argument, seen)
        else:
            self._atoms[node] = None

    def _convert(self, node: Expr) -> Quotient:
        if node not in self._known:
            self._known[node] = self._convert_new(node)
        return self._known[node]

    def _convert_new(self, node: Expr) -> Quotient:
        if node.is_Rational:
            return self._one * fmpq(node.p, node.q), self._one
        if _is_fractional_power(node):
            powers = _powers_in(node)
            return self._product([(self._generator(key), size * self._orders[key]) for key, size in powers])
        if node.is_Pow:
            return self._product([(self._convert(node.base), node.exp)])
        if node.is_Mul:
            return self._product([(self._convert(factor), 1) for factor in node.args])
        if node.is_Add:
            return self._sum([self._convert(term) for term in node.args])
        if (root := (node, sp.S.One)) in self._orders:
            return self._product([(self._generator(root), self._orders[root])])
        return self._generator(node)

    def _generator(self, key: Expr | PowerKey) -> Quotient:
        return self._context.gen(self._place[key]), self._one

    def _product(self, powers: list[tuple[Quotient, int]]) -> Quotient:
        numerator = denominator = self._one
        for quotient, exponent in powers:
            above, below = quotient if exponent >= 0 else quotient[::-1]
            numerator *= above ** abs(int(exponent))
            denominator *= below ** abs(int(exponent))
        return _lowest_terms(numerator, denominator)

    def _sum(self, terms: list[Quotient]) -> Quotient:
        numerator, denominator = self._one * 0, self._one
        for above, below in terms:
            widen, widen_term = _lowest_terms(below, denominator)
            numerator, denominator = numerator * widen + above * widen_term, denominator * widen
        return _lowest_terms(numerator, denominator)

    def _reduce_roots(self, quotient: Quotient) -> Quotient:
        for key in reversed(self._orders):
            if key[1] == 1 and key[0] not in self._atoms:
                numerator, denominator = (self._reduce_root(part, key) for part in quotient)
                quotient = self._product([(numerator, 1), (denominator, -1)])
        return quotient

    def _reduce_root(self, polynomial: fmpq_mpoly, key: PowerKey) -> Quotient:
        """Replace g**order by the base, where the generator g is the root of that order."""
        place, order = self._place[key], self._orders[key]
        by_turns: dict[int, dict[tuple[int, ...], fmpq]] = defaultdict(dict)
        for monomial, coefficient in polynomial.terms():
            turns, rest = divmod(int(monomial[place]), order)
            by_turns[turns][(*monomial[:place], rest, *monomial[place + 1 :])] = coefficient
        base = self._convert(key[0])
        parts = [((self._context.from_dict(terms), self._one), turns) for turns, terms in by_turns.items()]
        return self._sum([self._product([(part, 1), (base, turns)]) for part, turns in parts])

    def factors(self, polynomial: fmpq_mpoly, exponent: int) -> list[Expr]:
        """The irreducible factors of a power of the polynomial, back in SymPy."""
        meanings = [
            key[0] ** (key[1] / self._orders[key]) if isinstance(key, tuple) else key for key in self._place
        ]

        def number(value: fmpq) -> Expr:
            return sp.Rational(int(value.p), int(value.q))

        def term(monomial: tuple[int, ...], coefficient: fmpq) -> Expr:
            powers = (meanings[place] ** int(degree) for place, degree in enumerate(monomial) if degree)
            return sp.Mul(number(coefficient), *powers)

        content, factors = polynomial.factor()
        return [number(content) ** exponent] + [
            sp.Add(*(term(*each) for each in factor.terms())) ** (int(times) * exponent)
            for factor, times in factors
        ]
