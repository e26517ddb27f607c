"""The MATLAB/Octave code, run in one Octave process."""

import shutil
import subprocess

import numpy as np
import pytest
from export_cases import FAMILIES, RADII, TIMES, assert_same, cases, offered, snippet


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """By id and function name: the values on the grid, or Octave's error message."""
    program = shutil.which("octave-cli") or shutil.which("octave")
    if program is None:
        pytest.skip("no Octave on the PATH, so the MATLAB/Octave code was not run (apt-get install octave)")
    folder = tmp_path_factory.mktemp("octave")
    texts = {
        (name, id): text
        for id, family in FAMILIES.items()
        if not snippet(family, "octave").missing
        for name, text, _ in cases(family, "octave")
    }
    texts["broken", "S002"] = texts["u", "S002"].replace("  k = 1;", "  k = -1;")
    script = [f"t = {TIMES.ravel().tolist()}'; r = {RADII.tolist()};"]
    for (name, id), text in texts.items():
        (folder / name).mkdir(exist_ok=True)
        stem = snippet(FAMILIES[id], "octave").filename.removesuffix(".m")
        (folder / name / f"{stem}.m").write_text(text, encoding="utf-8")
        script.append(
            f"cd('{name}'); clear('{stem}'); printf('{name} {id} ');\n"
            f"try, u = {stem}(t, r).'; printf('%.17g ', real(u), imag(u));\n"
            "catch failure, printf('error: %s', strrep(failure.message, \"\\n\", ' ')); end\n"
            "printf('\\n'); cd('..');"
        )
    (folder / "run_all.m").write_text("\n".join(script), encoding="utf-8")
    done = subprocess.run(
        [program, "--norc", "--no-history", "-q", "run_all.m"], cwd=folder, capture_output=True
    )
    assert b"warning" not in done.stderr
    return {
        (id, name): rest for name, id, rest in (x.split(" ", 2) for x in done.stdout.decode().splitlines())
    }


@offered("octave")
def test_octave(family, results):
    for name, _, wanted in cases(family, "octave"):
        real, imaginary = np.array(results[family.id, name].split(), dtype=float).reshape(2, *wanted.shape)
        assert_same(real + 1j * imaginary, wanted)


def test_octave_refuses_values_that_break_a_condition(results):
    assert "break a condition" in results["S002", "broken"]
