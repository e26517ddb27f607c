"""Faults while the site is written, on a MkDocs project of one page."""

import subprocess
import sys
from pathlib import Path

import pytest

from nls_atlas.build import folders
from nls_atlas.build.folders import MANIFEST, replacing
from nls_atlas.build.output import check_folders, write_site
from nls_atlas.errors import InputError
from nls_atlas.resources import SITE_SRC


def project(text, hook=""):
    settings = "site_name: Trial\ntheme: {name: null, custom_dir: theme}\nplugins: []\nhooks: [hook.py]"
    return {
        "mkdocs.yml": settings,
        "theme/main.html": "{{ page.content }}",
        "docs/index.md": text,
        "hook.py": hook,
    }


def start_build(files, out):
    script = f"from nls_atlas.build.output import Path, write_site; write_site({files!r}, Path({str(out)!r}))"
    return subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.PIPE, text=True)


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.fixture
def site(tmp_path):
    write_site(project("old") | {"docs/gone/old.txt": "old"}, tmp_path / "site")
    return tmp_path / "site"


@pytest.mark.parametrize("can_exchange", [True, False])
def test_a_build_replaces_the_whole_site(site, monkeypatch, can_exchange):
    if not can_exchange:
        monkeypatch.setattr(folders, "exchange", lambda first, second: False)
    write_site(project("new"), site)
    assert "new" in (site / "index.html").read_text()
    assert not (site / "gone").exists()
    assert names_in(site.parent) == ["site"]


def test_a_failed_build_leaves_site_and_sources_whole(site, contents):
    sources = site.with_name("sources")
    write_site(project("old"), site, sources)
    before = contents(site.parent)
    with pytest.raises(InputError, match=r"missing\.md"):
        write_site(project("[a broken link](missing.md)"), site, sources)
    assert contents(site.parent) == before


def test_a_killed_build_leaves_the_site_whole_and_the_next_clears_up(site, contents):
    before = contents(site)
    with start_build(
        project("new", "import os\ndef on_post_build(config): os.kill(os.getpid(), 9)"), site
    ) as build:
        assert build.wait() == -9
    assert contents(site) == before
    assert len(names_in(site.parent)) == 2
    write_site(project("new"), site)
    assert names_in(site.parent) == ["site"]


def test_a_build_that_ends_between_two_renames_puts_the_site_back(site, contents, monkeypatch):
    before, rename = contents(site), Path.rename
    monkeypatch.setattr(folders, "exchange", lambda first, second: False)
    monkeypatch.setattr(
        Path, "rename", lambda old, new: sys.exit() if old.name == "draft" else rename(old, new)
    )
    with pytest.raises(SystemExit):
        write_site(project("new"), site)
    assert contents(site) == before


def test_a_build_that_runs_out_of_room_leaves_the_site_whole(site, contents):
    before = contents(site.parent)
    no_room = "import resource\nresource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))"
    build = start_build(project("long " * 1000, no_room), site)
    assert "File too large" in build.communicate()[1]
    assert contents(site.parent) == before


def test_builds_at_once_leave_the_site_of_one_of_them(site):
    builds = {
        word: start_build(project(word) | {f"docs/{word}.txt": word}, site)
        for word in ("first", "second", "third")
    }
    assert [(build.communicate()[1], build.returncode) for build in builds.values()] == [("", 0)] * 3
    [winner] = site.glob("*.txt")
    assert winner.stem in (site / "index.html").read_text()
    assert names_in(site.parent) == ["site"]


def test_a_build_does_not_clear_away_one_that_is_running(site):
    with replacing(site) as draft:
        (draft / "slow.txt").touch()
        write_site(project("quick"), site)
    assert names_in(site) == [MANIFEST, "slow.txt"]


@pytest.mark.parametrize("name", ["thesis.tex", "index.html", "mkdocs.yml", ".git/HEAD", MANIFEST])
def test_a_folder_of_somebody_else_is_refused(tmp_path, contents, name):
    (tmp_path / "mine" / name).parent.mkdir(parents=True)
    (tmp_path / "mine" / name).write_text("mine")
    (tmp_path / "link").symlink_to("mine")
    before = contents(tmp_path)
    for out, sources in [("mine", "new"), ("new", "mine"), ("link", "new"), ("new/../mine", "new")]:
        with pytest.raises(InputError, match="did not write"):
            write_site(project("new"), tmp_path / out, tmp_path / sources)
    assert contents(tmp_path) == before


def test_what_a_user_adds_to_the_site_is_kept(site, tmp_path):
    (tmp_path / "papers").mkdir()
    (tmp_path / "papers" / "draft.tex").write_text("mine")
    (site / "papers").symlink_to(tmp_path / "papers")
    (site / "gone" / "notes.txt").write_text("mine too")
    (site / "empty").mkdir()
    for _ in range(2):
        write_site(project("new"), site)
    assert (site / "papers").is_symlink() and (site / "papers" / "draft.tex").read_text() == "mine"
    assert names_in(site / "gone") == ["notes.txt"]
    assert (site / "empty").is_dir()


@pytest.mark.parametrize("theirs", ["docs/notes/mine.txt", "docs/notes"])
def test_a_users_file_is_not_overwritten(site, contents, theirs):
    (site / "notes").mkdir()
    (site / "notes" / "mine.txt").write_text("mine")
    before = contents(site)
    with pytest.raises(InputError, match="in the way"):
        write_site(project("new") | {theirs: "new"}, site)
    assert contents(site) == before


def test_a_link_to_a_site_stays_a_link(site):
    link = site.with_name("link")
    link.symlink_to(site)
    write_site(project("new"), link)
    assert link.is_symlink() and "new" in (site / "index.html").read_text()


@pytest.mark.parametrize(
    ("out", "sources", "extra", "cause"),
    [
        (".", None, None, "current folder"),
        ("..", None, None, "current folder"),
        ("out", ".", None, "current folder"),
        ("out", "out", None, "neither inside"),
        ("out", "out/sources", None, "neither inside"),
        ("sources/site", "sources", None, "neither inside"),
        ("out", "mine/sources", "mine", "outside --extra"),
        (SITE_SRC / "out", None, None, "the build reads"),
        (__file__, None, None, "not a folder"),
        (f"{__file__}/out", None, None, "not a folder"),
    ],
)
def test_unsafe_folders_are_refused(tmp_path, monkeypatch, out, sources, extra, cause):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=cause):
        check_folders(*(name and Path(name) for name in (out, sources, extra)))


@pytest.mark.parametrize(
    ("question", "answer", "cause"),
    [("os.access", False, "not writable"), ("os.path.ismount", True, "mount point")],
)
def test_a_folder_that_cannot_be_replaced_is_refused_before_any_work(
    site, monkeypatch, question, answer, cause
):
    monkeypatch.setattr(
        question, lambda *arguments: answer
    )  # root may write anywhere, and others cannot mount
    with pytest.raises(InputError, match=cause):
        check_folders(site, None, None)
