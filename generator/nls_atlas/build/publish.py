"""Push a built site to the gh-pages branch of a remote. No local branch, index or work tree changes."""

import os
import subprocess
import tempfile
from pathlib import Path

from nls_atlas.errors import InputError

BRANCH = "gh-pages"

_REFERENCE = f"refs/heads/{BRANCH}"


def is_published(remote: str) -> bool:
    """Whether the remote has the branch already. Refuses a remote that cannot be reached."""
    _git("rev-parse", "--git-dir")
    return bool(_git("ls-remote", "--", remote, _REFERENCE))


def publish(site: Path, remote: str) -> bool:
    """Add one commit that holds the site to the branch. False if the branch holds this site already."""
    parent = None
    if is_published(remote):
        _git("fetch", "--no-tags", "--", remote, _REFERENCE)
        parent = _git("rev-parse", "FETCH_HEAD")
    tree = _tree_of(site, parent)
    if parent and tree == _git("rev-parse", f"{parent}^{{tree}}"):
        return False
    history = ("-p", parent) if parent else ()
    commit = _git(*_identity(), "commit-tree", *history, "-m", "Publish the atlas", tree)
    _git("push", "--", remote, f"{commit}:{_REFERENCE}")
    return True


def _tree_of(site: Path, parent: str | None) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        apart = {
            "GIT_DIR": _git("rev-parse", "--absolute-git-dir"),
            "GIT_WORK_TREE": str(site.absolute()),
            "GIT_INDEX_FILE": str(Path(scratch, "index")),
        }
        _git("-c", "core.autocrlf=false", "add", "--all", "--force", **apart)
        # GitHub Pages runs Jekyll unless told not to, and keeps a custom domain in the file CNAME.
        added = [f"100644 {_git('hash-object', '-w', '--stdin')}\t.nojekyll"]
        added += _git("ls-tree", "--full-tree", parent, "CNAME").splitlines() if parent else []
        _git("update-index", "--add", "--index-info", text="\n".join(added) + "\n", **apart)
        return _git("write-tree", **apart)


def _identity() -> tuple[str, ...]:
    """The user's own, or a stand-in on a machine where git knows none."""
    try:
        _git("var", "GIT_AUTHOR_IDENT")
        _git("var", "GIT_COMMITTER_IDENT")
    except InputError:
        return ("-c", "user.name=NLS Atlas", "-c", "user.email=")
    return ()


def _git(*arguments: str, text: str = "", **variables: str) -> str:
    try:
        done = subprocess.run(
            ["git", *arguments], input=text.encode(), capture_output=True, env=os.environ | variables
        )
    except FileNotFoundError:
        raise InputError("publishing needs git, which is not installed") from None
    if done.returncode != 0:
        lines = done.stderr.decode(errors="replace").strip().splitlines()
        causes = [line for line in lines if line.startswith(("fatal:", "error:", " !"))] or lines
        raise InputError(f"git failed: {causes[0].strip() if causes else done.returncode}")
    return done.stdout.decode(errors="replace").strip()
