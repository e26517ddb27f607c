"""A claim as display lines of TeX, each narrow enough for a phone."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, count

from sympy import Add, Expr, I, Integral, Mul, Symbol, exp, preorder_traversal

from nls_atlas.export.tex import product_pieces, signed_terms, tex, tex_condition
from nls_atlas.formula import symbols
from nls_atlas.formula.claim import AMPLITUDE, Claim
from nls_atlas.formula.convention import function_name, is_paper_form
from nls_atlas.formula.symbols import symbol
from nls_atlas.formula.written import in_reading_order, rebuilt

MAX_WIDTH = 33  # in widths of a digit, about half an em
_SMALLEST_PART = 8  # a narrower piece is not worth a name
_SCRIPT_SIZE = 0.6
_TIMES = r"\times "
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\S")
_WIDTHS = (
    dict.fromkeys("+-=<>", 2.4)
    | dict.fromkeys("()|,;'", 0.8)
    | dict.fromkeys((r"\left", r"\right", r"\middle", r"\,", r"\operatorname", r"\mathit"), 0.3)
    | {r"\!": -0.3, r"\sqrt": 2, r"\int": 2, r"\ln": 2, r"\lvert": 0.6, r"\rvert": 0.6, r"\times": 2.4}
)


@dataclass(frozen=True)
class ClaimTex:
    equation: str
    lines: list[str]  # u = A e^{iΦ}, then A, Φ and the named parts
    exponents: list[str]  # n and p, where they are fixed
    conditions: list[str]  # one for each of claim.all_conditions
    domain: list[str]


@lru_cache(maxsize=16)  # a page and its listings ask in turn
def claim_tex(claim: Claim) -> ClaimTex:
    function = tex(symbol(function_name(claim)))
    names = _unused_names(claim)
    amplitude = AMPLITUDE if claim.names_amplitude else next(names)
    phase = next(names) if symbol("Phi") in claim.names else symbol("Phi")
    definitions = []
    if not claim.polar and claim.phase == 0:
        formula = claim.amplitude
    else:
        formula = Mul(amplitude, exp(Mul(I, phase, evaluate=False), evaluate=False), evaluate=False)
        definitions = [(amplitude, claim.amplitude), (phase, claim.phase)]
    lines = _lines(function, formula, names)
    for name, written in (*definitions, *reversed(claim.parts)):
        lines += _lines(tex(name), written, names)
    fixed = ((symbols.n, claim.n), (symbols.p, claim.p))
    return ClaimTex(
        equation=equation_tex(claim),
        lines=lines,
        exponents=[f"{name} = {tex(value, value.is_Rational)}" for name, value in fixed if value != name],
        conditions=[tex_condition(condition) for condition in claim.all_conditions],
        domain=[tex_condition(condition) for condition in claim.domain],
    )


def equation_tex(claim: Claim) -> str:
    """The equation in the claim's convention, with n and p put in where they are fractions."""
    u = tex(symbol(function_name(claim)))
    n = claim.full_n if claim.full_n.is_Rational else symbols.n
    p = claim.full_p if claim.full_p.is_Rational else symbols.p
    nonlinear = f"|{u}|" + (f"^{{{tex(p, True)}}}" if p != 1 else "") + f" {u}"
    drift = _multiple(Mul(in_reading_order(n - 1), 1 / symbols.r, evaluate=False), f"{u}_r") if n != 1 else ""
    laplacian = f"{u}_{{rr}}{drift}"
    if is_paper_form(claim):
        return rf"i\,{u}_t = {laplacian}{_multiple(symbols.k, nonlinear)}"
    if drift and claim.a != 1:
        laplacian = rf"\left({laplacian}\right)"
    return rf"i\,{u}_t{_multiple(claim.a, laplacian)}{_multiple(claim.g, nonlinear)} = 0"


def width(text: str) -> float:
    """An estimate of how wide TeX comes out."""
    return _group_width(iter(_TOKEN.findall(text)))


def _group_width(tokens: Iterator[str]) -> float:
    def argument() -> float:
        return _group_width(tokens) if next(tokens, "") == "{" else 1

    total = 0.0
    for token in tokens:
        if token == "}":
            break
        if token == "{":
            total += _group_width(tokens)
        elif token == r"\frac":
            total += max(argument(), argument()) + 0.8
        elif token in "^_":
            total += _SCRIPT_SIZE * argument()
        elif re.fullmatch(r"\\(arc)?(sin|cos|tan|cot|sec|csc|exp)h?", token):
            total += 0.9 * len(token)
        else:
            total += _WIDTHS.get(token, 1.5 if token.isupper() else 1.05)
    return total


def _multiple(coefficient: Expr, text: str) -> str:
    """A further term of a sum."""
    if coefficient in (1, -1):
        return f" {'+' if coefficient == 1 else '-'} {text}"
    return rf" {signed_terms([coefficient, coefficient])[1]}\,{text}"


def _unused_names(claim: Claim) -> Iterator[Symbol]:
    candidates = chain("BCDHLPRVXYZ", (f"B{index}" for index in count(1)))
    taken = claim.names | {bound for each in claim.u.atoms(Integral) for bound in each.variables}
    return (name for name in map(symbol, candidates) if name not in taken)


def _lines(left: str, written: Expr, names: Iterator[Symbol]) -> list[str]:
    """left = written, broken between terms or factors; what cannot be broken so is given a name."""
    room = MAX_WIDTH - width(f"{left} =")
    named = []
    while max(map(width, _pieces(written))) > room and (piece := _piece_to_name(written)) is not None:
        named.append((next(names), piece))
        written = _with_name(written, *named[-1])
    rows: list[str] = []
    if width(tex(written)) > room:
        for text in _pieces(written):
            joined = f"{rows[-1]} {text.removeprefix(_TIMES)}" if rows else ""
            if rows and width(joined) <= room:
                rows[-1] = joined
            else:
                rows.append(text)
    line = f"{left} = {tex(written)}"
    if len(rows) > 1:
        line = rf"\begin{{aligned}} {left} = {{}} & " + r" \\ & ".join(rows) + r" \end{aligned}"
    return [line, *(each for name, piece in named for each in _lines(tex(name), piece, names))]


def _pieces(written: Expr) -> list[str]:
    """The formula, cut wherever a line may break."""
    if written.is_Add:
        return signed_terms(written.args)
    if not written.is_Mul:
        return [tex(written)]
    sign, (first, *rest) = product_pieces(written)
    if any(each[0].isdigit() for each in rest):
        return [tex(written)]
    return [sign + first, *(_TIMES + each for each in rest)]


def _piece_to_name(written: Expr) -> Expr | None:
    """The widest sum or argument inside the piece that is too wide."""
    if written.is_Add:
        written = max(written.args, key=lambda term: width(tex(term)))
    bound = {variable for each in written.atoms(Integral) for variable in each.variables}
    candidates = [
        argument
        for node in preorder_traversal(written)
        for argument in node.args
        if isinstance(argument, Expr)
        and (isinstance(argument, Add) or not node.is_Mul)
        and not argument.free_symbols & bound
    ]
    widths = {each: width(tex(each)) for each in candidates}
    widest = max(widths, key=widths.__getitem__, default=None)
    return widest if widest is not None and widths[widest] >= _SMALLEST_PART else None


def _with_name(written: Expr, name: Symbol, piece: Expr) -> Expr:
    if written == piece:
        return name
    if written.is_Atom:
        return written
    return rebuilt(written, [_with_name(argument, name, piece) for argument in written.args])
