"""Where the templates, the hand-written site files and mkdocs.yml are. This module imports no SymPy."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_IN_WHEEL = _PACKAGE / "_resources"
_ROOT = _IN_WHEEL if _IN_WHEEL.is_dir() else _PACKAGE.parents[1]

TEMPLATES = _ROOT / "templates"
SITE_SRC = _ROOT / "site_src"
MKDOCS_YML = _ROOT / "mkdocs.yml"


def files_below(folder: Path, pattern: str = "*") -> dict[str, Path]:
    """The files in a folder and below it by relative path, in order, without hidden files and caches."""
    found = {path.relative_to(folder).as_posix(): path for path in folder.rglob(pattern) if path.is_file()}
    return {
        name: found[name]
        for name in sorted(found)
        if not any(part.startswith((".", "__pycache__")) for part in name.split("/"))
    }
