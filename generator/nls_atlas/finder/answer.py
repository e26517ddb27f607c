"""The whole answer to a query, as plain data. The site's script gives the very same."""

from collections.abc import Sequence
from typing import Any

from nls_atlas.finder.advice import exclusion, nearest_cases, suggestion
from nls_atlas.finder.matching import Entry, Match, first_match
from nls_atlas.finder.numbers import to_text
from nls_atlas.finder.query import Query

# The (n, p) whose ground state the theory pages compute.
GROUND_STATES = (("2", "2"), ("3", "2"))


def answer(entries: Sequence[Entry], query: Query) -> dict[str, Any]:
    hits, filtered, exclusions, absent = [], [], [], []
    for entry in entries:
        if match := first_match(entry, query):
            hits.append(_hit(entry, match))
            continue
        absent.append(entry)
        if query.has_filters and first_match(entry, Query(query.exponents)):
            filtered.append(entry["id"])
        elif query.source in ("", entry["source"]) and (reason := exclusion(entry, query.exponents)):
            exclusions.append({"id": entry["id"], "reason": reason})
    exponents = {name: to_text(value) for name, value in query.exponents.items()}
    return {
        "exponents": exponents,
        "hits": hits,
        "filtered": filtered,  # these exist here, but not with the tags, sign or source asked for
        "exclusions": exclusions,
        "nearest": nearest_cases(absent, query),
        "suggestion": suggestion(entries, query),
        "linear": exponents.get("p") == "0",
        "ground_state": (exponents.get("n"), exponents.get("p")) in GROUND_STATES and query.k_sign >= 0,
    }


def _hit(entry: Entry, match: Match) -> dict[str, Any]:
    return {
        "id": entry["id"],
        "n": to_text(match.n),
        "p": to_text(match.p),
        "values": {name: to_text(match.values[name]) for name in entry["parameters"]},
    }
