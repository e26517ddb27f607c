"""Publishing, against a bare repository in a temporary folder."""

import os
import subprocess

import pytest

from nls_atlas.build.base_url import checked_base_url
from nls_atlas.build.publish import publish
from nls_atlas.cli import main
from nls_atlas.errors import InputError


def git(*arguments):
    return subprocess.run(["git", *arguments], check=True, capture_output=True, text=True).stdout.split()


def published():
    return git("-C", "../remote.git", "ls-tree", "-r", "--name-only", "gh-pages")


@pytest.fixture(autouse=True)
def clone(tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    git("init", "--bare", tmp_path / "remote.git")
    git("clone", tmp_path / "remote.git", tmp_path / "clone")
    monkeypatch.chdir(tmp_path / "clone")


@pytest.fixture
def site(tmp_path):
    (tmp_path / "site" / "solutions").mkdir(parents=True)
    (tmp_path / "site" / "index.html").write_text("home")
    (tmp_path / "site" / "solutions" / "old.html").write_text("old")
    return tmp_path / "site"


def test_the_branch_follows_the_site_and_keeps_its_history(site):
    assert publish(site, "origin")
    assert published() == [".nojekyll", "index.html", "solutions/old.html"]
    assert not publish(site, "origin")
    (site / "solutions" / "old.html").rename(site / "solutions" / "new.html")
    assert publish(site, "../remote.git")
    assert published() == [".nojekyll", "index.html", "solutions/new.html"]
    assert git("-C", "../remote.git", "rev-list", "--count", "gh-pages") == ["2"]


def test_the_clone_is_left_as_it_was(site, tmp_path):
    (tmp_path / "clone" / "staged.txt").touch()
    git("add", "staged.txt")
    publish(site, "origin")
    assert git("status", "--short") == ["A", "staged.txt"]
    assert git("branch", "--list") == []


def test_a_custom_domain_on_the_branch_is_kept(site):
    (site / "CNAME").write_text("example.org")
    publish(site, "origin")
    (site / "CNAME").unlink()
    (site / "index.html").write_text("changed")
    assert publish(site, "origin")
    assert "CNAME" in published()


def test_a_wrong_remote_is_refused_before_the_build(capsys):
    assert main(["publish", "--remote", "../absent.git"]) == 2
    output = capsys.readouterr()
    assert output.out == "" and "absent.git" in output.err


@pytest.mark.usefixtures("built_site")  # fills the cache
def test_the_command_publishes_the_atlas_with_its_sitemap():
    assert main(["publish", "--base-url", "https://example.org/atlas"]) == 0
    assert {"index.html", "404.html", "solutions/S002/index.html"} <= set(published())
    sitemap = git("-C", "../remote.git", "show", "gh-pages:sitemap.xml")
    assert "<loc>https://example.org/atlas/solutions/S002/</loc>" in "".join(sitemap)


@pytest.mark.parametrize(
    "url", ["https://example.org", "http://localhost:8000/~me/a%20b", "http://[::1]/v1.0"]
)
def test_a_base_url_ends_in_one_slash(url):
    assert checked_base_url(url) == checked_base_url(url + "//") == url + "/"


@pytest.mark.parametrize(
    "url",
    [
        *("", "example.org", "https://", "ftp://example.org", "https://me:word@example.org"),
        *(
            f"https://example.org{rest}"
            for rest in (":99999", "/?a", "/#a", '/"', "/{a}", "/a\nb", "/..", "/%")
        ),
    ],
)
def test_a_bad_base_url_is_refused(url):
    with pytest.raises(InputError, match="base URL"):
        checked_base_url(url)
