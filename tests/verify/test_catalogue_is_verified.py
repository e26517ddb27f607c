"""Every family is proved and sampled as the documentation says."""

from functools import cache

import pytest

from nls_atlas.catalogue.load import load_catalogue
from nls_atlas.verify.report import verify_family

CATALOGUE = load_catalogue()
NEED_A_CORRECTION = {
    "formula": {9, 28, 29, 31, 32, 35, 36},
    "sign": {4, 5, 6, 7, 11, 26, 27, 33, 34},
    "kink": {10, 14, 15, 22, 23},
}


@cache
def record_of(id):
    return verify_family(CATALOGUE[id], CATALOGUE)


@pytest.mark.parametrize("id", CATALOGUE)
def test_family_is_proved_and_sampled(id):
    record = record_of(id)
    assert (record["status"], record["failure"], record["proof"]["reason"]) == ("proved", None, "")
    has_integrals = "Integral" in str(CATALOGUE[id].claim.u)
    assert record["sampling"]["points"] >= (12 if has_integrals else 100)
    assert float(record["sampling"]["worst_residual"]) <= 1e-30
    assert all(erratum["finding"] for erratum in record["errata"])


def test_21_of_the_36_printed_families_need_a_correction():
    for kind, numbers in NEED_A_CORRECTION.items():
        found = {int(f.id[1:]) for f in CATALOGUE.values() if any(each.kind == kind for each in f.errata)}
        assert found == numbers


def test_sampling_covers_both_signs_and_many_exponents():
    covered = record_of("S002")["sampling"]["covered"]
    assert covered["k"] == covered["s"] == covered["c2"] == ["negative", "positive"]
    assert int(covered["n"][0].split()[0]) >= 10


def test_the_record_says_why_the_modulus_can_be_dropped():
    assumptions = record_of("S004")["proof"]["assumptions"]
    assert [(each["fact"], each["because"]) for each in assumptions] == [("A > 0", ["A > 0"])]
    root = next(each for each in record_of("S022")["proof"]["assumptions"] if each["fact"] == "Q > 0")
    assert root["because"] == ["c3^2 > k", "c4 > 0"]
    assert any("Wronskian" in each for each in record_of("S028")["proof"]["identities"])


@pytest.mark.parametrize(
    ("id", "amplitude", "phase"),
    [
        ("S030", "agrees", "agrees"),
        ("S031", "agrees", "agrees"),
        ("S032", "agrees", "differs"),
        ("S033", "agrees", "agrees"),
        ("S034", "agrees", "agrees"),
        ("S035", "undefined", "agrees"),
        ("S036", "undefined", "agrees"),
    ],
)
def test_generated_images_beside_the_printed_ones(id, amplitude, phase):
    assert record_of(id)["comparison"] == {"amplitude": amplitude, "phase": phase}
