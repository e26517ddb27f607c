"""A claim as the list of assignments that a program makes, whatever its language."""

from dataclasses import dataclass

from sympy import Expr, I, Integral, Symbol

from nls_atlas.formula import symbols
from nls_atlas.formula.claim import AMPLITUDE, Claim
from nls_atlas.formula.symbols import VARIABLES, symbol

Assignment = tuple[Symbol, Expr]


@dataclass(frozen=True)
class Outline:
    claim: Claim
    constants: list[Assignment]  # n and p where they are fixed, then the parts that are free of t and r
    steps: list[Assignment]  # the other parts, the amplitude and the phase
    amplitude: Symbol
    phase: Symbol

    @classmethod
    def of(cls, claim: Claim) -> "Outline":
        taken = {*claim.names, *_bound_names(claim)}

        def unused(name: str) -> Symbol:
            return unused(f"{name}0") if symbol(name) in taken else symbol(name)

        amplitude, phase = AMPLITUDE if claim.names_amplitude else unused("A"), unused("Phi")
        fixed = ((symbols.n, claim.n), (symbols.p, claim.p))
        constants = [(name, value) for name, value in fixed if name != value]
        steps: list[Assignment] = []
        varying = set(VARIABLES)
        for name, written in claim.parts:
            if written.free_symbols & varying:
                varying.add(name)
            (steps if name in varying else constants).append((name, written))
        return cls(
            claim, constants, [*steps, (amplitude, claim.amplitude), (phase, claim.phase)], amplitude, phase
        )

    @property
    def names(self) -> list[Symbol]:
        """Every name that the claim brings, in a fixed order."""
        assigned = [name for name, _ in self.constants + self.steps]
        return list(dict.fromkeys([*self.claim.parameters, *assigned, *_bound_names(self.claim)]))

    def varies(self, written: Expr) -> bool:
        """Whether it depends on t, r or a variable of integration."""
        return bool(written.free_symbols - {*self.claim.parameters, *(name for name, _ in self.constants)})

    def is_complex(self, written: Expr) -> bool:
        parts = dict(self.constants + self.steps)
        return written.has(I) or any(self.is_complex(parts[x]) for x in written.free_symbols & parts.keys())


def _bound_names(claim: Claim) -> list[Symbol]:
    written = [claim.amplitude, claim.phase, *(formula for _, formula in claim.parts)]
    written += [
        each.difference for condition in claim.conditions + claim.domain for each in condition.comparisons
    ]
    return sorted(
        {x for formula in written for each in formula.atoms(Integral) for x in each.variables}, key=str
    )
