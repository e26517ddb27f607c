"""The exact proof that a claim's residual vanishes, and its record."""

from dataclasses import dataclass, field

from sympy import Expr, S

from nls_atlas.formula.algebra import Outcome, show_zero
from nls_atlas.formula.algebra.field import Field
from nls_atlas.formula.algebra.ring import Element
from nls_atlas.formula.claim import AMPLITUDE, Claim
from nls_atlas.formula.conditions import Comparison
from nls_atlas.formula.text import plain_text
from nls_atlas.formula.written import evaluated, in_reading_order
from nls_atlas.verify.equations import real_form, real_residuals


@dataclass(frozen=True)
class Assumption:
    fact: str
    use: str
    because: list[str]  # the conditions that give the fact; none if it is plain from its form


@dataclass(frozen=True)
class Proof:
    proved: bool
    form: str  # polar: equations for A and Φ; complex: for X, Y and Φ
    reason: str = ""  # why it is not proved
    cases: int = 0
    splits: list[str] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    identities: list[str] = field(default_factory=list)


def prove(claim: Claim) -> Proof:
    x, y, _ = real_form(claim)
    form = "polar" if y == 0 else "complex"

    def build(convert: Field) -> tuple[Element, Element]:
        def modulus_to_p(real: Element, imaginary: Element) -> Element:
            if imaginary.is_zero:
                return convert.power_of_size(real, claim.full_p, x)
            square = (real**2 + imaginary**2).cancelled()
            if (claim.full_p / 2).is_Integer:
                return square ** int(claim.full_p / 2)
            convert.signs.assume_positive(square, [])
            return convert.power_of_size(square, claim.full_p / 2, x**2 + y**2)

        return real_residuals(claim, convert, Element.derivative, modulus_to_p)

    outcome = show_zero(build, claim)
    if not outcome.shown:
        return Proof(False, form, outcome.reason)
    return Proof(
        True,
        form,
        cases=outcome.cases,
        splits=list(dict.fromkeys(plain_text(_named(quantity, claim)) for quantity in outcome.splits)),
        assumptions=_assumptions(outcome, claim),
        identities=sorted(filter(None, outcome.record.identities)),
    )


def _assumptions(outcome: Outcome, claim: Claim) -> list[Assumption]:
    signs = outcome.record.signs
    assumptions = {}
    for (quantity, sign, use), because in signs.items():
        if (quantity, -sign, use) not in signs:  # else it is one of the splits
            fact = str(Comparison(_named(quantity, claim), ">" if sign > 0 else "<", S.Zero))
            assumptions[fact, use] = Assumption(fact, use, sorted(because))
    return [assumptions[key] for key in sorted(assumptions)]


def _named(quantity: Expr, claim: Claim) -> Expr:
    """The quantity with the claim's own names for its parts, to be read beside the formula."""
    names = {claim.expand(name): name for name, _ in claim.parts}
    if claim.names_amplitude and not claim.full_amplitude.is_Atom:
        names[claim.full_amplitude] = AMPLITUDE
    return in_reading_order(
        evaluated(quantity.xreplace({x: name for x, name in names.items() if not x.is_Atom}))
    )
