"""Jacobi and Weierstrass functions of real arguments in ball arithmetic, from theta functions."""

import numpy as np
from flint import acb, arb

_NEWTON_STEPS = 8  # from 15 correct digits, enough for any precision in use


def jacobi(u: arb, m: arb) -> tuple[arb, arb, arb]:
    """sn, cn and dn with parameter m = modulus²."""
    if m.contains(0):
        return u.sin(), u.cos(), arb(1)
    if m.contains(1):
        return u.tanh(), u.sech(), u.sech()
    if m > 1:
        sn, cn, dn = jacobi(u * m.sqrt(), 1 / m)
        return sn / m.sqrt(), dn, cn
    if m < 0:
        stretch = (1 - m).sqrt()
        sn, cn, dn = jacobi(u * stretch, m / (m - 1))
        return sn / (dn * stretch), cn / dn, 1 / dn
    quarter_period = acb(m).elliptic_k().real
    tau = acb(0, acb(1 - m).elliptic_k().real / quarter_period)
    _, null2, null3, null4 = (value.real for value in acb(0).modular_theta(tau))
    theta1, theta2, theta3, theta4 = (x.real for x in acb(u / (2 * quarter_period)).modular_theta(tau))
    return (
        null3 * theta1 / (null2 * theta4),
        null4 * theta2 / (null2 * theta4),
        null4 * theta3 / (null3 * theta4),
    )


def weierstrass(z: arb, g2: arb, g3: arb) -> tuple[arb, arb]:
    """℘ and ℘′, written with cn around a simple real root e of 4e³ − g2 e − g3."""
    if g2.contains(0) and g3.contains(0):
        return 1 / z**2, -2 / z**3
    root = _outer_root(g2, g3)
    height = (3 * root * root - g2 / 4).sqrt()
    sn, cn, dn = jacobi(2 * height.sqrt() * z, arb(1) / 2 - 3 * root / (4 * height))
    gap = 1 - cn
    return root + height * (1 + cn) / gap, -4 * height * height.sqrt() * sn * dn / (gap * gap)


def _outer_root(g2: arb, g3: arb) -> arb:
    """The real root of largest size, which is never a double one."""
    if not (g2.is_finite() and g3.is_finite()):
        return arb.nan()
    roots = np.roots([4, 0, -float(g2), -float(g3)])
    root = arb(float(max((x.real for x in roots if abs(x.imag) <= 1e-6 * abs(x)), key=abs)))
    for _ in range(_NEWTON_STEPS):
        root = root.mid()
        root -= (4 * root * root * root - g2 * root - g3) / (12 * root * root - g2)
    return root
