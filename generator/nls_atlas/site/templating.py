"""The Jinja environment. Whatever a template prints stays text, in Markdown and in HTML alike.

Only `Markup` passes unchanged: the output of a macro, of `math` and `display`, or of `safe`.
"""

import json
import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from nls_atlas.site.resources import TEMPLATES

_MARKUP_ANYWHERE = re.compile(r"""[&<>"'\\`*_{}\[\]|$]""")
# What would open a list, heading, rule, definition or admonition at the start of a line.
_MARKUP_AT_START = re.compile(r"^(?:[#:=~!?]|[-+](?![\w(])|\d(?=\d*[.)](?: |$)))")
_CONTROL = re.compile(r"[\s\x00-\x1f\x7f]+")
# The same TeX, without the characters that HTML or a Markdown table would take for their own.
_TEX_SPELLINGS = {"<": r"\lt ", ">": r"\gt ", r"\|": r"\Vert ", "|": r"\vert ", "&": "& ", "\n": " "}
_TEX_TOKEN = re.compile(r"\\.|[<>|&\n]")


def as_text(value: object) -> Markup:
    """The value on one line, with every character that could be markup written as an entity."""
    if isinstance(value, Markup):
        return value
    line = _MARKUP_ANYWHERE.sub(_entity, _CONTROL.sub(" ", str(value)))
    return Markup(_MARKUP_AT_START.sub(_entity, line))


def math(tex: str) -> Markup:
    """Inline mathematics. MathJax looks only inside elements of this class, so other text is safe from it."""
    return Markup(_macros().math(_spelt_safely(tex)))


def display(tex: str) -> Markup:
    """Mathematics on a line of its own, which scrolls sideways if it must."""
    return Markup(_macros().display(_spelt_safely(tex)))


def listed(items: Iterable[object], last: str = "and") -> Markup:
    """The items as in a sentence: a, b and c."""
    texts = [as_text(item) for item in items]
    if len(texts) < 2:
        return Markup("").join(texts)
    return Markup(f" {last} ").join([Markup(", ").join(texts[:-1]), texts[-1]])


def json_text(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False) + "\n"


def render(template: str, /, **variables: Any) -> str:
    """A template of `templates/`, filled in."""
    return environment().get_template(template).render(**variables)


@cache
def environment() -> Environment:
    result = Environment(
        loader=FileSystemLoader(TEMPLATES, encoding="utf-8"),
        undefined=StrictUndefined,
        autoescape=True,
        finalize=as_text,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    result.filters.update(math=math, display=display, listed=listed, text=as_text)
    return result


@cache
def _macros() -> Any:
    return environment().get_template("mathematics.html.j2").module


def _spelt_safely(tex: str) -> Markup:
    return Markup(_TEX_TOKEN.sub(lambda token: _TEX_SPELLINGS.get(token[0], token[0]), str(tex)))


def _entity(match: re.Match[str]) -> str:
    return f"&#{ord(match[0])};"
