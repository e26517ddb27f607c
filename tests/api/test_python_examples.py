"""The examples in docs/python.md and in the guide "Test your solver" run, and print what they show."""

import doctest
import re
from pathlib import Path

import numpy as np

from nls_atlas.resources import SITE_SRC

GUIDE = (SITE_SRC / "guides" / "test-your-solver.md").read_text(encoding="utf-8")


def blocks(language):
    return "".join(re.findall(rf"```{language}\n(.*?)```", GUIDE, re.S))


def orders(output):
    return [float(order) for order in re.findall(r"order (\S+)", output)]


def test_the_manual():
    manual = Path(__file__).parents[2] / "docs" / "python.md"
    failed, attempted = doctest.testfile(str(manual), module_relative=False, encoding="utf-8")
    assert (failed, bool(attempted)) == (0, True)


def test_the_guide_shows_second_order(capsys):
    exec(blocks("python"), {})
    output = capsys.readouterr().out
    assert output == blocks("text")
    np.testing.assert_allclose(orders(output), [2, 2, 2], atol=0.1)


def test_the_guide_finds_a_solver_with_a_wrong_nonlinearity(capsys):
    exec(blocks("python").replace("+ g * abs(middle)", "+ 1.05 * g * abs(middle)"), {})
    assert orders(capsys.readouterr().out)[-1] < 0.5
