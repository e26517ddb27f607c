"""A family's formula, conditions and domain as TeX, in each convention and as the paper prints them."""

from dataclasses import asdict
from typing import Any

from sympy import S

from nls_atlas.catalogue.family import Family
from nls_atlas.export.layout import claim_tex
from nls_atlas.export.tex import tex_condition
from nls_atlas.formula.claim import Claim
from nls_atlas.formula.conditions import Condition
from nls_atlas.formula.convention import CONVENTIONS, coefficient_symbols, in_convention


def statements(claim: Claim) -> dict[str, dict[str, Any]]:
    """By convention: the fields of `ClaimTex` with the conditions by key, and the value of a, if fixed."""
    result = {}
    for name in CONVENTIONS:
        shown = in_convention(claim, name)
        a = float(shown.a) if shown.a.is_number else None
        typeset = claim_tex(shown)
        keyed = zip(_condition_keys(claim, shown), typeset.conditions, shown.all_conditions, strict=True)
        conditions = {key: text for key, text, condition in keyed if not _is_said_again(condition, shown)}
        result[name] = asdict(typeset) | {"a": a, "conditions": conditions}
    return result


def _condition_keys(claim: Claim, shown: Claim) -> list[str]:
    """The browser tests conditions in the paper's form, and names a broken one by its place in that list.

    A free a brings one more condition, a ≠ 0, whose key is "a".
    """
    keys = [str(place) for place in range(len(claim.all_conditions))]
    for place, condition in enumerate(shown.standing_conditions):
        if condition.free_symbols == {shown.a}:
            keys.insert(place, "a")
    return keys


def _is_said_again(condition: Condition, claim: Claim) -> bool:
    """k ≠ 0 need not stand beside k > 0."""
    left = condition.comparisons[0].left
    stronger = (Condition.of(left, operator, S.Zero) for operator in "<>")
    return condition == Condition.of(left, "!=", S.Zero) and any(x in claim.conditions for x in stronger)


def own_conditions(claim: Claim) -> dict[str, list[str]]:
    """For each parameter, the keys of the conditions on it alone. Those on k serve for g."""
    own: dict[str, list[str]] = {name.name: [] for name in claim.parameters}
    for place, condition in enumerate(claim.all_conditions):
        names = condition.map(claim.expand).free_symbols
        if len(names) == 1:
            own[names.pop().name].append(str(place))
    return own | {coefficient_symbols(claim)[1].name: own["k"]}


def alternatives(condition: Condition) -> list[list[str]]:
    """A condition in pieces of TeX, between which a sentence puts "or", "and" and brackets."""
    if len(condition.alternatives) == 1:
        return [[tex_condition(condition)]]
    return [[tex_condition(Condition(((each,),))) for each in parts] for parts in condition.alternatives]


def correction(family: Family) -> dict[str, list[dict[str, Any]]] | None:
    """The printed and the corrected form as rows of TeX, with those marked that the other form lacks."""
    if not family.errata or family.source.printed is None:
        return None
    printed, corrected = _rows(family.source.printed), _rows(family.claim)
    return {
        side: [{"kind": kind, "tex": text, "differs": (kind, text) not in other} for kind, text in rows]
        for side, rows, other in (("printed", printed, corrected), ("corrected", corrected, printed))
    }


def _rows(claim: Claim) -> list[tuple[str, str]]:
    shown = claim_tex(claim)
    conditions = [*shown.exponents, *shown.conditions[len(claim.standing_conditions) :], *shown.domain]
    return [("line", line) for line in shown.lines] + [("condition", each) for each in conditions]
