"""The ground state of Q'' + (n - 1) Q'/r - Q + Q^(p+1) = 0, by shooting. It is numerical, not exact."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq
from scipy.special import kv

from nls_atlas.errors import CheckFailed, InputError

START = 1e-4  # the equation is singular at r = 0; a Taylor polynomial covers the first step
JOIN = 10.0  # from here on Q is a multiple of the decaying solution of the linear equation
TOLERANCE = 1e-11  # of the Pohozaev identities, relative


@dataclass(frozen=True)
class GroundState:
    """The positive solution that is regular at 0 and decays. Its integrals have the weight r^(n-1)."""

    n: float
    p: float
    height: float
    mass: float
    kinetic: float
    nonlinear: float
    _inner: Any

    def __call__(self, radii: NDArray[np.float64]) -> NDArray[np.float64]:
        """Q at radii >= 0."""
        inner = np.where(radii < START, self.height, self._inner(np.clip(radii, START, JOIN))[0])
        return inner * _decay(self.n, np.maximum(radii, JOIN))[0] / _decay(self.n, JOIN)[0]

    @property
    def total_mass(self) -> float:
        """The integral of Q² over all of n-dimensional space."""
        return self.mass * 2 * math.pi ** (self.n / 2) / math.gamma(self.n / 2)

    def pohozaev_error(self) -> float:
        """The worse relative error in two identities that every decaying solution obeys."""
        tested = self.kinetic + self.mass - self.nonlinear
        scaled = (self.n - 2) * self.kinetic + self.n * (self.mass - 2 * self.nonlinear / (self.p + 2))
        return max(abs(tested), abs(scaled)) / self.nonlinear

    def check(self) -> None:
        if not self.pohozaev_error() < TOLERANCE:
            raise CheckFailed(
                f"The ground state for n = {self.n}, p = {self.p} fails the Pohozaev identities."
            )


def _decay(n: float, radius: Any) -> tuple[Any, Any]:
    """The decaying solution of the linear equation, and its slope."""
    order = n / 2 - 1
    return radius**-order * kv(order, radius), -(radius**-order) * kv(order + 1, radius)


def _shoot(n: float, p: float, height: float, dense: bool = False) -> Any:
    """Q, Q' and the three integrals, until Q overshoots zero, turns back, or reaches JOIN."""

    def rates(radius: float, state: NDArray[np.float64]) -> list[float]:
        value, slope = state[:2].tolist()
        pull, weight = abs(value) ** p * value, radius ** (n - 1)
        bend = value - pull - (n - 1) * slope / radius
        return [slope, bend, weight * value**2, weight * slope**2, weight * pull * value]

    def strays(_: float, state: NDArray[np.float64]) -> float:
        return float(min(state[0], -state[1]))

    strays.terminal = True  # type: ignore[attr-defined]
    bend, volume = (height - height ** (p + 1)) / n, START**n / n
    first = [height + bend * START**2 / 2, bend * START, volume * height**2, 0, volume * height ** (p + 2)]
    return solve_ivp(
        rates,
        (START, JOIN),
        first,
        method="DOP853",
        rtol=3e-14,
        atol=1e-17,
        events=strays,
        dense_output=dense,
    )


def _growing_part(n: float, p: float, height: float) -> float:
    """The Wronskian with the decaying solution: almost linear in the height, and zero at the ground state."""
    shot = _shoot(n, p, height)
    radius, (value, slope) = shot.t[-1], shot.y[:2, -1]
    decay, decay_slope = _decay(n, radius)
    return float(radius ** (n - 1) * (slope * decay - value * decay_slope))


def ground_state(n: float, p: float) -> GroundState:
    """Compute it, and check it. The ranges are those in which the step sizes here give ten digits."""
    if not (1 <= n <= 3 and 2 <= p <= 4 and p * (n - 2) <= 2):
        raise InputError("The ground state is computed for 1 ≤ n ≤ 3 and 2 ≤ p ≤ 4, with p (n − 2) ≤ 2.")
    height = brentq(lambda guess: _growing_part(n, p, guess), 1.1, 6, xtol=1e-14, rtol=1e-15)
    shot = _shoot(n, p, height, dense=True)
    value, _, mass, kinetic, nonlinear = shot.y[:, -1].tolist()
    size = value / _decay(n, JOIN)[0]

    def tail(part: int) -> float:
        return float(size**2 * quad(lambda x: x ** (n - 1) * _decay(n, x)[part] ** 2, JOIN, 4 * JOIN)[0])

    state = GroundState(n, p, height, mass + tail(0), kinetic + tail(1), nonlinear, shot.sol)
    state.check()
    return state
