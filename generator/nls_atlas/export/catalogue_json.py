"""catalogue.json and its schema. A rebuild joins cached records, so importing this loads no SymPy."""

import json
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from nls_atlas.export.rendering import verbatim

if TYPE_CHECKING:
    from nls_atlas.catalogue.family import Family

FORMAT = 1


def family_record(family: "Family", status: str, tags: Sequence[Mapping[str, str | None]]) -> dict[str, Any]:
    """Formulas and conditions are plain text in the syntax of entry files."""
    from nls_atlas.export.revision import revision
    from nls_atlas.formula.text import evaluated_text, plain_text

    claim, source = family.claim, family.source
    return {
        "id": family.id,
        "title": family.title,
        "revision": revision(family),
        "page": f"solutions/{family.id}/",
        "n": plain_text(claim.n),
        "p": plain_text(claim.p),
        "parameters": [name.name for name in claim.parameters],
        "where": [{"name": name.name, "formula": plain_text(written)} for name, written in claim.parts],
        "amplitude": plain_text(claim.amplitude),
        "phase": plain_text(claim.phase),
        "polar": claim.polar,
        "conditions": [str(condition) for condition in claim.all_conditions],
        "domain": [str(condition) for condition in claim.domain],
        "example": {name: evaluated_text(value) for name, value in family.example.items()},
        "source": {"kind": source.kind, "equation": source.equation, "credit": source.credit or None},
        "errata": [{"kind": erratum.kind, "text": erratum.text} for erratum in family.errata],
        "parent": family.parent.id if family.parent else None,
        "image": family.image,
        "status": status,
        "tags": [dict(tag) for tag in tags],
    }


def catalogue_json(records: Iterable[Mapping[str, Any]]) -> str:
    catalogue = {
        "format": FORMAT,
        "equation": "i u_t = u_rr + (n-1)/r u_r + k |u|^p u",
        "families": sorted(records, key=lambda record: record["id"]),
    }
    return json.dumps(catalogue, ensure_ascii=False, indent=1) + "\n"


def schema_json() -> str:
    return verbatim("catalogue.schema.json") + "\n"
