"""The parts of the MkDocs project that do not depend on the catalogue. This module imports no SymPy."""

import json
from importlib.util import find_spec
from pathlib import Path

from nls_atlas.resources import MKDOCS_YML, SITE_SRC, TEMPLATES, files_below

_MATHJAX_FONTS = "output/chtml/fonts/woff-v2"


def static_files() -> dict[str, Path]:
    """The files to copy into the docs folder: the atlas's own, and MathJax and Plotly from their packages."""
    mathjax = _package_folder("mathjax") / "static" / "mathjax"
    fonts = files_below(mathjax / "es5" / _MATHJAX_FONTS)
    return {
        **files_below(SITE_SRC),
        "assets/vendor/plotly.min.js": _package_folder("plotly") / "package_data" / "plotly.min.js",
        "assets/vendor/mathjax/LICENSE": mathjax / "LICENSE",
        "assets/vendor/mathjax/tex-chtml-full.js": mathjax / "es5" / "tex-chtml-full.js",
        **{f"assets/vendor/mathjax/{_MATHJAX_FONTS}/{name}": path for name, path in fonts.items()},
    }


def project_files(base_url: str | None) -> dict[str, str]:
    """What lies beside the docs folder: mkdocs.yml, and the changes to the theme."""
    settings = MKDOCS_YML.read_text(encoding="utf-8")
    if base_url:
        settings += f"\nsite_url: {json.dumps(base_url, ensure_ascii=False)}\n"
    theme = files_below(TEMPLATES / "theme")
    return {"mkdocs.yml": settings} | {
        f"theme/{name}": path.read_text(encoding="utf-8") for name, path in theme.items()
    }


def _package_folder(name: str) -> Path:
    """Found without importing the package, which is slow for Plotly."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"the package {name} is not installed", name=name)
    return Path(spec.origin).parent
