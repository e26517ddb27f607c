"""nls-atlas check: does this formula solve the equation?"""

import argparse
import json
from collections.abc import Iterator
from typing import Any

from nls_atlas.errors import InputError
from nls_atlas.finder.store import find_ids
from nls_atlas.verify.check import PROOF_SECONDS, check
from nls_atlas.verify.question import Question

_MAX_SECONDS = 86_400


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("formula", help="u as a complex formula in t and r; other letters are real constants")
    parser.add_argument("--n", required=True, help="the dimension: a number, or 'any'")
    parser.add_argument("--p", required=True, help="the power: a number, a formula in n, or 'any'")
    parser.add_argument("--k", help="the coefficient in i u_t = Δu + k |u|^p u: a number, or 'any'")
    parser.add_argument("--a", help="with --g, in place of --k: check against i u_t + a Δu + g |u|^p u = 0")
    parser.add_argument("--g", help="see --a")
    parser.add_argument("--phase", help="the phase; FORMULA is then the real amplitude")
    parser.add_argument(
        "--where",
        action="append",
        default=[],
        metavar="CONDITION",
        help="on the constants, t or r; repeatable",
    )
    parser.add_argument(
        "--time-limit",
        type=float,
        default=PROOF_SECONDS,
        metavar="SECONDS",
        help="for the proof; past it the answer rests on sampling (default: %(default)g)",
    )
    parser.add_argument("--json", action="store_true", help="print the whole record as JSON")


def run(args: argparse.Namespace) -> int:
    if not 0 <= args.time_limit <= _MAX_SECONDS:
        raise InputError(f"--time-limit takes 0 to {_MAX_SECONDS} seconds")
    question = Question(args.formula, args.n, args.p, args.k, tuple(args.where), args.phase, args.a, args.g)
    record = check(question, args.time_limit)
    record["families"] = _families_at(question)
    print(json.dumps(record, indent=2) if args.json else "\n".join(_lines(record)))
    return int(record["status"] == "failed")


def _families_at(question: Question) -> list[str] | None:
    claim = question.claim()
    if not (claim.full_n.is_number and claim.full_p.is_number):
        return None
    try:
        return find_ids(n=claim.full_n, p=claim.full_p)
    except InputError:
        return None  # a number such as pi, which the finder does not hold exactly


def _lines(record: dict[str, Any]) -> Iterator[str]:
    sampling, proof = record["sampling"], record["proof"]
    if record["status"] == "failed":
        yield f"not a solution: {record['failure']}"
        if record["cause"]:
            yield f"Likely cause: {record['cause']}"
    else:
        if record["status"] == "proved":
            yield "proved: the residual vanishes identically."
        else:
            yield f"sampled: it passes every numerical check, but {proof['reason']}."
        yield (
            f"At {sampling['points']} points the relative residual is at most {sampling['worst_residual']}, "
            "and no jump or kink was found."
        )
        if record["smoothness"]["poles"]:
            yield "It has poles, and is a solution between them."
    if record["constants"]:
        yield f"Free real constants: {', '.join(record['constants'])}."
    if record["assumed"]:
        yield f"Checked only where the formula is defined: {', '.join(record['assumed'])}."
    if record["families"] is not None:
        yield f"Families of the atlas at this n and p: {', '.join(record['families']) or 'none'}."
