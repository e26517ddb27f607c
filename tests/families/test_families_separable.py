"""The case analysis for u = r^a f(t) exp(i(g(t) r² + h(t))), repeated from the equation."""

from fractions import Fraction

import pytest
import sympy as sp
from family_members import CATALOGUE, evaluate, exact, ids, members_with_points

from nls_atlas.formula.symbols import k, n, p, r, t

a = sp.Symbol("a", real=True)
f, g, h = (sp.Function(name, real=True)(t) for name in "fgh")
ON_THE_CURVE = ids(57, 65)


def test_the_ansatz_gives_the_two_documented_equations():
    u = r**a * f * sp.exp(sp.I * (g * r**2 + h))
    linear_part = sp.expand((u.diff(r, 2) + (n - 1) / r * u.diff(r) - sp.I * u.diff(t)) / u)
    real = (g.diff(t) - 4 * g**2) * r**2 + h.diff(t) + a * (a + n - 2) / r**2
    imaginary = 2 * (2 * a + n) * g - f.diff(t) / f
    assert sp.simplify(linear_part - real - sp.I * imaginary) == 0


def test_on_the_curve_the_equations_become_one_for_l():
    length, c = sp.Function("L", positive=True)(t), sp.Symbol("c")
    chirp, strength = -length.diff(t) / (4 * length), c * length ** (-1 - p) / 4  # strength = k |f|^p
    growth = (2 * (2 * a + n) * chirp).subs(a, 2 - n).subs(n, 2 - 2 / p)
    assert sp.simplify(strength.diff(t) / strength - p * growth) == 0
    balance = chirp.diff(t) - 4 * chirp**2 + strength
    assert sp.simplify(4 * length * balance - (c * length**-p - length.diff(t, 2))) == 0


def test_the_powers_with_a_quartic_quadrature_are_those_with_entries():
    """With y = L^j, y′² has terms of degrees 2 − 2/j and 2 − (1 + p)/j."""
    found = set()
    for first in (0, 1, 3, 4):
        j = Fraction(2, 2 - first)
        found |= {(2 - second) * j - 1 for second in range(5)}
    in_atlas = {CATALOGUE[id].claim.full_p for id in ON_THE_CURVE[1:]}
    assert found - {0, 1} == in_atlas  # p = 0 is linear, and p = 1 has a logarithm for the second term


@pytest.mark.parametrize("id", ["S001", "S030", *ids(54, 65)])
def test_each_family_has_the_form_and_falls_in_its_case(id):
    claim = CATALOGUE[id].claim
    exponent = r * claim.full_amplitude.diff(r) / claim.full_amplitude
    chirp = claim.full_phase.diff(r) / (2 * r)
    case = 2 if id in ON_THE_CURVE else -2 if id < "S054" else 0
    for points in members_with_points(id, 2):
        for values in points:
            assert evaluate(exponent * claim.full_p, values) == pytest.approx(case)
            assert evaluate(chirp, values) == pytest.approx(evaluate(chirp, values | exact(r=1)))


def energy_sign(id, values):
    """The sign of E/L² = 16g² − 8k|f|^p/(1 − p), from the formula of the family."""
    claim = CATALOGUE[id].claim
    chirp = claim.full_phase.diff(r) / (2 * r)
    strength = k * claim.full_amplitude**claim.full_p / r**2
    ratio = evaluate(2 * chirp**2 * (1 - claim.full_p) / strength, values).real
    side = evaluate(strength / (1 - claim.full_p), values).real
    return 0 if ratio == pytest.approx(1, rel=1e-12) else int(sp.sign(side * (ratio - 1)))


@pytest.mark.parametrize("sign_of_k", [1, -1])
@pytest.mark.parametrize("power", [3, -1, -2, -3, -5])
def test_every_sign_of_the_energy_that_can_occur_has_a_family(power, sign_of_k):
    """Scaling L and t leaves only the signs of k and E, so these signs list all solutions."""
    found = set()
    for id in ON_THE_CURVE[1:]:
        family = CATALOGUE[id]
        if family.claim.full_p == power and (id in ("S062", "S065") or family.example["k"] * sign_of_k > 0):
            found |= {energy_sign(id, points[0]) for points in members_with_points(id, 12, k=sign_of_k)}
    # L′² = E + 2c L^(1−p)/(1 − p) needs E > 0 unless its last term is positive.
    assert found - {0} == ({1, -1} if sign_of_k * (1 - power) > 0 else {1})


def test_zero_energy_is_the_power_law_or_the_constant_chirp():
    assert {energy_sign("S057", points[0]) for points in members_with_points("S057", 5)} == {0}
    assert energy_sign("S060", CATALOGUE["S060"].example | exact(c3=1, t=1, r=1)) == 0
