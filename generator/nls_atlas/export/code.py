"""A family as LaTeX and as stand-alone code. Each parameter has its own line, for a page to rewrite."""

from dataclasses import dataclass, field
from typing import Any

from sympy import S

from nls_atlas.catalogue.family import Family
from nls_atlas.errors import InputError
from nls_atlas.export.languages.octave import OctavePrinter
from nls_atlas.export.languages.printer import MissingFunction, Printer
from nls_atlas.export.languages.python import NumPyPrinter, SymPyPrinter
from nls_atlas.export.languages.wolfram import WolframPrinter
from nls_atlas.export.layout import claim_tex
from nls_atlas.export.outline import Outline
from nls_atlas.export.rendering import render
from nls_atlas.export.revision import revision
from nls_atlas.formula.claim import Claim, Values
from nls_atlas.formula.conditions import Condition
from nls_atlas.formula.convention import (
    CONVENTIONS,
    converted_values,
    function_name,
    in_convention,
    is_paper_form,
)
from nls_atlas.formula.symbols import r
from nls_atlas.formula.written import in_reading_order


@dataclass(frozen=True)
class Listing:
    text: str
    # For each parameter: the index of its line, and what stands before and after the value there.
    slots: dict[str, tuple[int, str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Snippet:
    language: str
    label: str
    lexer: str
    filename: str
    variants: dict[str, Listing]  # by convention; "general" serves for those that are absent
    missing: str | None = None  # why there is no code
    number: str = "#"  # how a value is written, with # for a fraction or a decimal
    exponent: str = "e"  # what stands for the e of 1e-7


@dataclass(frozen=True)
class _Language:
    printer: type[Printer]
    lexer: str
    suffix: str
    slot: tuple[str, str]  # before and after a value
    number: str = "#"
    exponent: str = "e"


_LANGUAGES = {
    "numpy": _Language(NumPyPrinter, "python", ".py", ("{} = ", "")),
    "sympy": _Language(SymPyPrinter, "python", "_sympy.py", ("    {}: ", ","), number='sp.Rational("#")'),
    "octave": _Language(OctavePrinter, "octave", ".m", ("  {} = ", ";")),
    "wolfram": _Language(WolframPrinter, "mathematica", ".wl", ("{} = ", ";"), exponent="*^"),
}
LANGUAGES = ("latex", *_LANGUAGES)


def snippets(family: Family) -> list[Snippet]:
    """Every language, at the example values, in the paper's convention and with a = 1 in the reader's."""
    claims = {name: in_convention(family.claim, name) for name in CONVENTIONS}
    values = {"paper": family.example, "general": converted_values(family.claim, family.example, S.One)}
    latex = {name: listing("latex", family, claim, {}) for name, claim in claims.items()}
    found = [Snippet("latex", "LaTeX", "latex", f"{family.id}.tex", latex)]
    for name, language in _LANGUAGES.items():
        try:
            variants, missing = {x: listing(name, family, claims[x], values[x]) for x in values}, None
        except MissingFunction as error:
            variants, missing = {}, str(error)
        about = (
            name,
            language.printer.label,
            language.lexer,
            language.printer.file_stem(family.id) + language.suffix,
        )
        found.append(Snippet(*about, variants, missing, language.number, language.exponent))
    return found


def listing(language: str, family: Family, claim: Claim, values: Values) -> Listing:
    """`claim` is the family's own or one made from it. Raises `MissingFunction`."""
    if language not in LANGUAGES:
        raise InputError(f"there is no language {language!r}; choose from {', '.join(LANGUAGES)}")
    if language == "latex":
        return Listing(render("latex.j2", family=family, revision=revision(family), tex=claim_tex(claim)))
    printer = _LANGUAGES[language].printer(Outline.of(claim))
    before, after = _LANGUAGES[language].slot
    starts = {name.name: before.format(printer.names[name]) for name in claim.parameters}
    lines = {
        name: start + printer.code(in_reading_order(values[name])) + after for name, start in starts.items()
    }
    text = render(f"{language}.j2", values=list(lines.values()), **template_variables(family, printer))
    rows = text.split("\n")
    return Listing(text, {name: (rows.index(line), starts[name], after) for name, line in lines.items()})


def template_variables(family: Family, printer: Printer) -> dict[str, Any]:
    """What the template of any language prints."""
    outline, claim = printer.outline, printer.outline.claim
    function, a, g = function_name(claim), printer.code(claim.a), printer.code(claim.g)
    laplacian, power = f"{function}_rr + (n-1)/r {function}_r", f"|{function}|^p {function}"
    return {
        "family": family,
        "revision": revision(family),
        "stem": printer.file_stem(family.id),
        "function": function,
        "equation": (
            f"i u_t = {laplacian} + k {power}"
            if is_paper_form(claim)
            else f"i psi_t + {a} ({laplacian}) + {g} {power} = 0"
        ),
        "names": [printer.names[name] for name in outline.names],
        "parameters": [printer.names[name] for name in claim.parameters],
        "constants": printer.assignments(outline.constants),
        "steps": printer.assignments(outline.steps),
        "amplitude": printer.names[outline.amplitude],
        "phase": printer.names[outline.phase],
        "all_conditions": printer.all_of(claim.all_conditions),
        "domain": printer.all_of((Condition.of(r, ">=", S.Zero), *claim.domain)),
        "is_polar": claim.polar,
        # These come last: the printer must have met every function.
        "specials": printer.specials,
        "helpers": printer.helpers(),
    }
