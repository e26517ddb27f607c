"""Conservation laws from variational symmetries, by Noether's formula."""

from dataclasses import dataclass

from sympy import Expr, I

from nls_atlas.formula.symbols import t
from nls_atlas.theory.equation import Space
from nls_atlas.theory.symmetries import X_INVER, X_PHAS, X_SCAL, X_TRANS, Generator

RADIAL_LAWS = {
    X_PHAS: "mass",
    X_TRANS: "energy",
    X_SCAL: "dilation energy",
    X_INVER: "pseudo-conformal energy",
}
CRITICAL_ONLY = frozenset({X_SCAL, X_INVER})


@dataclass(frozen=True)
class Law:
    """A density and a flux, both with the volume element included."""

    space: Space
    density: Expr
    flux: tuple[Expr, ...]

    def divergence(self) -> Expr:
        return self.space.jet.total(self.density, t) + self.space.divergence(self.flux)

    def source(self) -> Expr:
        """The divergence on solutions of the equation: zero exactly for a conservation law."""
        return self.space.on_solutions(self.divergence())


def noether(generator: Generator) -> Law:
    """Formula (2.24), and (2.41) with the volume element."""
    space, jet = generator.space, generator.space.jet
    change = space.weight * jet.conjugate(generator.characteristic)
    return Law(
        space,
        density=-generator.tau * space.lagrangian + jet.re(I * space.u * change),
        flux=tuple(
            -zeta * space.lagrangian - 2 * jet.re(change * slope)
            for zeta, slope in zip(generator.zeta, space.grad_u, strict=True)
        ),
    )
