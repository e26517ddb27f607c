"""Everything that is checked about one family."""

from collections.abc import Callable
from typing import Any

from nls_atlas.catalogue.family import Family
from nls_atlas.catalogue.load import Catalogue
from nls_atlas.classify.report import classify_family
from nls_atlas.errors import CheckFailed
from nls_atlas.theory.origin import origin
from nls_atlas.verify.report import verify_family

_LATER_CHECKS: dict[str, Callable[[Family], Any]] = {"classification": classify_family, "origin": origin}


def family_evidence(family: Family, catalogue: Catalogue) -> dict[str, Any]:
    """The verification, classification and origin. A failure of any is noted in the verification."""
    verification = verify_family(family, catalogue)
    evidence = {"verification": verification}
    for name, check in _LATER_CHECKS.items():
        if verification["status"] == "failed":
            break
        try:
            evidence[name] = check(family)
        except CheckFailed as failure:
            verification.update(status="failed", failure=str(failure))
    return evidence
