"""The special functions. Each is defined here once: differential rule, relations, TeX and numerics.

They are the atlas's own SymPy functions, so that differentiation closes on a finite set (a function and
its first derivative) and nothing is rewritten behind the prover's back.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar

from flint import acb, arb
from sympy import Expr, Function, S, exp, factorial, pi, sqrt
from sympy.core.function import ArgumentIndexError

from nls_atlas.formula.elliptic import jacobi, weierstrass

Rule = Callable[..., Expr]


@dataclass(frozen=True)
class Definition:
    name: str
    arguments: tuple[str, ...]
    tex: str  # with #argument for each argument
    ball: Callable[..., Any] | None  # None: it only arises by differentiation
    variable: int = -1  # the argument that may depend on t and r
    derivative: Rule | None = None
    law: str = ""  # the derivative rule in words, for the record of a proof
    square: Rule | None = None  # the function's square, in terms of simpler ones
    equals: Rule | None = None  # the function itself, in terms of simpler ones
    relation: str = ""  # `square` or `equals` in words
    positive_if: Rule | None = None  # the function is positive wherever this is
    aliases: tuple[str, ...] = ()


class Special(Function):
    definition: ClassVar[Definition]

    def fdiff(self, argindex: int = 1) -> Expr:
        rule = self.definition.derivative
        if rule is None or argindex - 1 != self.definition.variable % len(self.args):
            raise ArgumentIndexError(self, argindex)
        return rule(*self.args)

    def _eval_evalf(self, prec: int) -> None:
        """Numbers come from `ball`: SymPy would otherwise look the name up in mpmath."""


SPECIAL: dict[str, type[Special]] = {}


def _define(name: str, arguments: str, tex: str, ball: Callable[..., Any] | None, **more: Any) -> Any:
    definition = Definition(name, tuple(arguments.split()), tex, ball, **more)
    members = {"definition": definition, "nargs": len(definition.arguments), "__module__": __name__}
    SPECIAL[name] = globals()[name] = type(name, (Special,), members)
    return SPECIAL[name]


def _second_order(
    name: str,
    arguments: str,
    tex: str,
    ball: Callable[..., Any],
    equation: tuple[str, Rule],
    wronskian: tuple[str, Rule] | None = None,
    **more: Any,
) -> None:
    """A solution y of y″ = equation(y, y′, arguments), and its derivative.

    `wronskian` names the partner f and gives f y′ − f′ y, which eliminates y′.
    """
    law, second_derivative = equation
    prime = f"{name}_prime"
    function = _define(name, arguments, tex, ball, derivative=lambda *a: SPECIAL[prime](*a), law=law, **more)
    relation: dict[str, Any] = {}
    if wronskian:
        partner, value = wronskian
        relation["relation"] = f"the Wronskian of {partner} and {name}"
        relation["equals"] = lambda *a: (
            (value(*a) + SPECIAL[f"{partner}_prime"](*a) * function(*a)) / SPECIAL[partner](*a)
        )
    _define(
        prime,
        arguments,
        tex.replace(r"\left(", r"'\left(", 1),
        None,
        derivative=lambda *a: second_derivative(function(*a), SPECIAL[prime](*a), *a),
        law=law,
        **relation,
    )


def _on_last(method: str) -> Callable[..., Any]:
    """FLINT writes f(a, b, x) as x.f(a, b)."""
    return lambda *a: getattr(a[-1], method)(*a[:-1])


def _whittaker(kummer: str) -> Callable[..., Any]:
    def ball(kappa: Any, mu: Any, x: Any) -> Any:
        return (-x / 2).exp() * x ** (mu + 0.5) * getattr(x, kummer)(mu - kappa + 0.5, 1 + 2 * mu)

    return ball


def _real_only(ball: Callable[..., arb]) -> Callable[..., arb]:
    return lambda *a: ball(*(x.real for x in a)) if all(x.imag.contains(0) for x in a) else arb.nan()


gamma = _define("gamma", "x", r"\Gamma\left(#x\right)", _on_last("gamma"), positive_if=lambda x: x)
gamma.eval = classmethod(lambda _, x: factorial(x - 1) if x.is_Integer and 0 < x < 30 else None)
_define(
    "ellipk",
    "m",
    r"K\left(#m\right)",
    _real_only(lambda m: acb(m).elliptic_k().real if m < 1 else arb.nan()),
    positive_if=lambda m: 1 - m,
    aliases=("elliptic_k",),
)

for _name, _sign, _growth in (("erf", 1, -1), ("erfc", -1, -1), ("erfi", 1, 1)):
    _define(
        _name,
        "x",
        rf"\operatorname{{{_name}}}\left(#x\right)",
        _on_last(_name),
        derivative=lambda x, sign=_sign, growth=_growth: sign * 2 * exp(growth * x**2) / sqrt(pi),
        law=f"the derivative of {_name}",
    )

_BESSEL = ("Bessel's equation", lambda y, dy, nu, x: -dy / x - (1 - nu**2 / x**2) * y)
_MODIFIED = ("the modified Bessel equation", lambda y, dy, nu, x: -dy / x + (1 + nu**2 / x**2) * y)
for _letter, _equation, _wronskian in (
    ("j", _BESSEL, None),
    ("y", _BESSEL, ("besselj", lambda nu, x: 2 / (pi * x))),
    ("i", _MODIFIED, None),
    ("k", _MODIFIED, ("besseli", lambda nu, x: -1 / x)),
):
    _tex = _letter.upper() + r"_{#nu}\left(#x\right)"
    _second_order(f"bessel{_letter}", "nu x", _tex, _on_last(f"bessel_{_letter}"), _equation, _wronskian)

_COULOMB = (
    "the Coulomb wave equation",
    lambda y, dy, ell, eta, x: (ell * (ell + 1) / x**2 + 2 * eta / x - 1) * y,
)
_second_order("coulombf", "l eta x", r"F_{#l}\left(#eta, #x\right)", _on_last("coulomb_f"), _COULOMB)
_second_order(
    "coulombg",
    "l eta x",
    r"G_{#l}\left(#eta, #x\right)",
    _on_last("coulomb_g"),
    _COULOMB,
    ("coulombf", lambda ell, eta, x: S.NegativeOne),
)

_WHITTAKER = (
    "Whittaker's equation",
    lambda y, dy, kappa, mu, x: (S.One / 4 - kappa / x + (mu**2 - S.One / 4) / x**2) * y,
)
_second_order("whitm", "kappa mu x", r"M_{#kappa, #mu}\left(#x\right)", _whittaker("hypgeom_1f1"), _WHITTAKER)
_second_order(
    "whitw",
    "kappa mu x",
    r"W_{#kappa, #mu}\left(#x\right)",
    _whittaker("hypgeom_u"),
    _WHITTAKER,
    ("whitm", lambda kappa, mu, x: -gamma(1 + 2 * mu) / gamma(S.Half + mu - kappa)),
)

_KUMMER = ("Kummer's equation", lambda y, dy, a, b, x: (a * y - (b - x) * dy) / x)
_second_order("hyp1f1", "a b x", r"{}_1F_1\left(#a; #b; #x\right)", _on_last("hypgeom_1f1"), _KUMMER)
_second_order("hyperu", "a b x", r"U\left(#a, #b, #x\right)", _on_last("hypgeom_u"), _KUMMER)
_second_order(
    "hyp2f1",
    "a b c x",
    r"{}_2F_1\left(#a, #b; #c; #x\right)",
    _on_last("hypgeom_2f1"),
    (
        "the hypergeometric equation",
        lambda y, dy, a, b, c, x: (a * b * y - (c - (a + b + 1) * x) * dy) / (x * (1 - x)),
    ),
)

_AIRY = ("Airy's equation", lambda y, dy, x: x * y)
_second_order("airyai", "x", r"\operatorname{Ai}\left(#x\right)", _on_last("airy_ai"), _AIRY)
_second_order(
    "airybi",
    "x",
    r"\operatorname{Bi}\left(#x\right)",
    _on_last("airy_bi"),
    _AIRY,
    ("airyai", lambda x: 1 / pi),
)


def _jacobi(name: str, derivative: Rule, **more: Any) -> Any:
    index = ("sn", "cn", "dn").index(name)
    return _define(
        name,
        "u m",
        rf"\operatorname{{{name}}}\left(#u \,\middle|\, #m\right)",
        _real_only(lambda u, m: jacobi(u, m)[index]),
        variable=0,
        derivative=derivative,
        law="sn′ = cn dn, cn′ = −sn dn and dn′ = −m sn cn",
        aliases=(f"jacobi_{name}", f"jacobi{name}"),
        **more,
    )


sn: Any = _jacobi("sn", lambda u, m: cn(u, m) * dn(u, m))
cn: Any = _jacobi(
    "cn", lambda u, m: -sn(u, m) * dn(u, m), square=lambda u, m: 1 - sn(u, m) ** 2, relation="sn² + cn² = 1"
)
dn: Any = _jacobi(
    "dn",
    lambda u, m: -m * sn(u, m) * cn(u, m),
    square=lambda u, m: 1 - m * sn(u, m) ** 2,
    relation="m sn² + dn² = 1",
    positive_if=lambda u, m: 1 - m,
)

wp: Any = _define(
    "wp",
    "z g2 g3",
    r"\wp\left(#z; #g2, #g3\right)",
    _real_only(lambda z, g2, g3: weierstrass(z, g2, g3)[0]),
    variable=0,
    derivative=lambda z, g2, g3: wp_prime(z, g2, g3),
    law="℘″ = 6℘² − g₂/2",
    aliases=("weierp", "weierstrassp"),
)
wp_prime: Any = _define(
    "wp_prime",
    "z g2 g3",
    r"\wp'\left(#z; #g2, #g3\right)",
    _real_only(lambda z, g2, g3: weierstrass(z, g2, g3)[1]),
    variable=0,
    derivative=lambda z, g2, g3: 6 * wp(z, g2, g3) ** 2 - g2 / 2,
    law="℘″ = 6℘² − g₂/2",
    square=lambda z, g2, g3: 4 * wp(z, g2, g3) ** 3 - g2 * wp(z, g2, g3) - g3,
    relation="℘′² = 4℘³ − g₂℘ − g₃",
    aliases=("weierpprime",),
)
