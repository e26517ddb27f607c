"""Citations of a family. They credit the atlas's page and, where the formula comes from there, the paper."""

import json
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

from nls_atlas.catalogue.family import Family
from nls_atlas.export.rendering import render
from nls_atlas.export.revision import revision
from nls_atlas.export.tex_text import one_line

URL_PLACEHOLDER = "PAGE-URL"  # a site without a base URL learns its address in the browser

_AUTHOR = "The NLS Atlas contributors"
_ATLAS = "NLS Atlas"
_PAPER: dict[str, Any] = {
    "id": "anco-feng-2013",
    "type": "article",
    "title": "Group-invariant solutions of semilinear Schrödinger equations in multi-dimensions",
    "author": [{"family": "Anco", "given": "Stephen C."}, {"family": "Feng", "given": "Wei"}],
    "issued": {"date-parts": [[2013]]},
    "archive": "arXiv",
    "number": "1301.5529",
    "URL": "https://arxiv.org/abs/1301.5529",
}


@dataclass(frozen=True)
class Citations:
    text: str
    bibtex: str
    ris: str
    csl: str
    meta: list[tuple[str, str]]  # names and contents of the page's meta tags
    url: str
    revision: str


def citations(family: Family, base_url: str | None = None) -> Citations:
    page = _page(family, base_url)
    paper = _PAPER if family.source.equation else None
    variables = {"page": page, "paper": paper}
    meta = [("citation_title", page["title"]), ("citation_publisher", _ATLAS)]
    meta += [("citation_author", author["literal"]) for author in page.get("author", ())]
    meta += [("citation_public_url", page["URL"])] * bool(base_url)
    if paper:
        meta.append(
            ("citation_reference", f"citation_title={paper['title']}; citation_arxiv_id={paper['number']}")
        )
    return Citations(
        text=one_line(render("citation/text.j2", **variables)),
        bibtex=render("citation/bibtex.j2", **variables),
        ris=render("citation/ris.j2", **variables),
        csl=json.dumps([page, paper] if paper else [page], ensure_ascii=False, indent=2) + "\n",
        meta=meta,
        url=page["URL"],
        revision=page["version"],
    )


def _page(family: Family, base_url: str | None) -> dict[str, Any]:
    """The page as a CSL item. It has no date, so that builds are reproducible; the revision dates it."""
    address = f"{base_url.rstrip('/')}/solutions/{family.id}/" if base_url else URL_PLACEHOLDER
    page: dict[str, Any] = {
        "id": f"nls-atlas-{family.id}",
        "type": "entry",
        "title": f"{family.id}: {one_line(family.title)}",
        "container-title": _ATLAS,
        "version": revision(family),
        "URL": quote(address, safe=":/%~@+,;=&?#[]!$()*"),
    }
    if family.source.kind != "user":  # the atlas does not know who wrote a user's entry
        page["author"] = [{"literal": _AUTHOR}]
    if family.source.equation:
        corrected = ", with a correction" * bool(family.errata)
        page["note"] = f"Equation ({family.source.equation}) of arXiv:{_PAPER['number']}{corrected}"
    elif family.source.credit:
        page["note"] = one_line(family.source.credit).rstrip(".")
    return page
