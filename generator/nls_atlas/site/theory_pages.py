"""The theory pages. Rendering a topic first checks every statement of the paper that it covers."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain
from typing import Any

from nls_atlas.errors import InputError
from nls_atlas.site import theory_formulas, theory_ground_state
from nls_atlas.site.templating import render
from nls_atlas.theory.printed import blow_up, laws, methods, quadratures, reductions, symmetries
from nls_atlas.theory.statements import Misprint, Statement, check


@dataclass(frozen=True)
class TheoryPage:
    """Plain data: the files by their path among the pages, and the misprints found."""

    title: str
    files: dict[str, str]
    checked: int
    errata: list[dict[str, str]]


@dataclass(frozen=True)
class _Topic:
    title: str
    statements: tuple[Callable[[], Iterable[Statement | Misprint]], ...]
    variables: Callable[[], dict[str, Any]]
    downloads: Callable[[], dict[str, str]] = dict


_TOPICS = {
    "symmetries": _Topic("Symmetries", (symmetries.statements,), theory_formulas.symmetries),
    "conservation-laws": _Topic("Conservation laws", (laws.statements,), theory_formulas.conservation_laws),
    "reductions": _Topic("Reductions", (reductions.statements,), theory_formulas.reductions),
    "quadratures": _Topic(
        "Quadratures", (methods.statements, quadratures.statements), theory_formulas.quadratures
    ),
    "blow-up": _Topic(
        "Blow-up",
        (blow_up.statements,),
        lambda: theory_formulas.blow_up() | theory_ground_state.variables(),
        theory_ground_state.downloads,
    ),
}
TOPICS = tuple(_TOPICS)


def render_topic(name: str) -> TheoryPage:
    """Check the topic and write its page. Raises CheckFailed if a statement is not as described."""
    if name not in _TOPICS:
        raise InputError(f"there is no theory page {name!r}; the pages are {', '.join(TOPICS)}")
    topic = _TOPICS[name]
    findings = check(chain.from_iterable(statements() for statements in topic.statements))
    errata = [erratum | {"topic": name} for erratum in findings.errata]
    page = render(
        f"theory/{name}.md.j2",
        title=topic.title,
        checked=findings.checked,
        errata=errata,
        **topic.variables(),
    )
    return TheoryPage(topic.title, {f"theory/{name}.md": page, **topic.downloads()}, findings.checked, errata)
