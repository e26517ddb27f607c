from dataclasses import replace

import numpy as np
import pytest

from nls_atlas.errors import CheckFailed, InputError
from nls_atlas.theory.ground_state import ground_state


def test_the_cubic_ground_states_to_ten_decimals():
    plane, space = ground_state(2, 2), ground_state(3, 2)
    found = [f"{value:.10f}" for value in (plane.height, plane.mass, plane.total_mass, space.height)]
    assert found == ["2.2062008647", "1.8622555205", "11.7008965246", "4.3373876800"]


@pytest.mark.parametrize("p", [2, 4])
def test_on_the_line_it_is_the_exact_soliton(p):
    radii = np.linspace(0, 20, 201)
    exact = (1 + p / 2) ** (1 / p) / np.cosh(p * radii / 2) ** (2 / p)
    assert ground_state(1, p)(radii) == pytest.approx(exact, abs=1e-10)


def test_a_wrong_mass_fails_the_pohozaev_identities():
    state = ground_state(2, 2)
    with pytest.raises(CheckFailed, match="Pohozaev"):
        replace(state, mass=state.mass + 1e-9).check()


def test_a_power_with_no_ground_state_is_refused():
    with pytest.raises(InputError):
        ground_state(3, 4)
