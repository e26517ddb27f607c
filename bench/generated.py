"""A catalogue several times the size, made of variants of the real entries."""

from pathlib import Path
from typing import Any

import yaml

from nls_atlas.catalogue.files import entry_paths


def write_variants(folder: Path, copies: int) -> None:
    folder.mkdir()
    for path in entry_paths():
        for copy in range(1, copies + 1):
            entry = _varied(yaml.load(path.read_bytes(), yaml.BaseLoader), copy)
            # Jobs run in order of file size. The padding keeps the variants of one entry apart, or they
            # would find each other's work in SymPy's memory and look cheaper than new families.
            padding = "#" * 4000 * copy
            (folder / f"{entry['id']}.yaml").write_text(
                f"{yaml.safe_dump(entry, sort_keys=False)}{padding}\n"
            )


def _varied(fields: dict[str, Any], copy: int) -> dict[str, Any]:
    """With ids of its own, and every phase turned by one angle: a solution stays one, and a misprint too."""
    varied = {}
    for name, value in fields.items():
        if name in ("source", "printed", "image") and isinstance(value, dict):
            value = _varied(value, copy)
        elif name in ("id", "image_of", "family"):
            value = f"V{copy}{value}"
        elif name == "title":
            value = f"{value}, variant {copy}"
        elif name == "phase":
            value = f"{value} + {copy}"
        varied[name] = value
    return varied
