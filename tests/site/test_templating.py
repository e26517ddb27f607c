"""Whatever a template prints stays text, after Markdown has read it."""

import html
import re

import markdown
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from nls_atlas.resources import MKDOCS_YML
from nls_atlas.site.templating import (
    as_text,
    display,
    environment,
    front_matter,
    listed,
    math,
    prose,
    verbatim,
)

PIECES = [
    *"<>&\"'\\`*_{}[]()|$#:=~!?+-. 1a\n\t",
    *("<script>", "</p>", "<!--", "&amp;", "{{ 7*7 }}", "{% raw %}", "{: .x }", r"\(x\)", "$$", "[a](b)"),
    *("!!! note", "??? note", '=== "tab"', "```", "~~~", "1. ", "- ", "---", "<https://example.org>"),
]
hostile = st.lists(st.sampled_from(PIECES), min_size=1, max_size=6).map("".join).filter(str.strip)


def site_markdown():
    extensions = {}
    for entry in yaml.safe_load(MKDOCS_YML.read_text(encoding="utf-8"))["markdown_extensions"]:
        extensions |= entry if isinstance(entry, dict) else {entry: {}}
    return markdown.Markdown(extensions=list(extensions), extension_configs=extensions)


MARKDOWN = site_markdown()


def to_html(source):
    return MARKDOWN.reset().convert(source)


def paragraph_text(source):
    """The text of a lone paragraph, or None if Markdown made anything else of the source."""
    match = re.fullmatch("<p>([^<>]*)</p>", to_html(source))
    return match and html.unescape(match[1]).split()


@settings(derandomize=True, max_examples=400, deadline=None)
@given(hostile)
def test_printed_text_is_one_plain_paragraph(text):
    printed = environment().from_string("{{ text }}").render(text=text)
    assert paragraph_text(printed) == text.split()


@pytest.mark.parametrize("text", ["*a*", "<b>a</b>", r"\(x\)", "# a", "1. a", "[a](b)"])
def test_the_same_text_is_markup_if_not_escaped(text):
    assert paragraph_text(text) is None
    assert paragraph_text(as_text(text)) == text.split()


@settings(derandomize=True, max_examples=100, deadline=None)
@given(hostile)
def test_a_listing_keeps_every_character(text):
    text = f"x{text}\n```\n\tcode\n```\ny"
    match = re.fullmatch("<pre>([^<>]*)</pre>", to_html(f"<pre>{verbatim(text)}</pre>"))
    assert html.unescape(match[1]).split() == text.split()


@pytest.mark.parametrize("setting", ["{}", "<div>\n{}\n</div>", "| a |\n|---|\n| {} |", "!!! note\n    {}"])
@pytest.mark.parametrize("typeset", [math, display])
def test_tex_survives_wherever_it_stands(setting, typeset):
    page = html.unescape(to_html(setting.format(typeset(r"|u|_{a}^{*} < b_{c}^{*} \\ \|v\|"))))
    assert r"\vert u\vert _{a}^{*} \lt  b_{c}^{*} \\ \Vert v\Vert \)" in page


def test_front_matter_holds_only_escaped_text():
    title = 'a: "b"\n---\n</title><script>'
    fields = yaml.safe_load(front_matter(title=title, pairs=[("name", title)]).strip().strip("-"))
    assert not set('<>"') & set(fields["title"])
    assert html.unescape(fields["title"]).split() == title.split()
    assert fields["pairs"] == [["name", fields["title"]]]


def test_words():
    assert [listed(items) for items in ("", "a", "ab", "ab<")] == ["", "a", "a and b", "a, b and &#60;"]
    assert prose("r^(n−1) and r^(1/3)") == "rⁿ⁻¹ and r^(1/3)"
    assert prose("c2² > 0, but not S002, abc2 or c25") == "c₂² > 0, but not S002, abc2 or c25"
