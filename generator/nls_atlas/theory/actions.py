"""The symmetry groups of Theorem 3 acting on a claim: each turns a solution into a solution."""

from dataclasses import replace

from sympy import Add, Expr, Mul, S

from nls_atlas.catalogue.inversion import inverted
from nls_atlas.errors import InputError
from nls_atlas.formula.claim import AMPLITUDE, Claim
from nls_atlas.formula.symbols import VARIABLES, p, r, s, t
from nls_atlas.formula.written import in_reading_order, replaced
from nls_atlas.theory import groups
from nls_atlas.theory.rational import is_zero


def rotate(claim: Claim, angle: Expr) -> Claim:
    """exp(i angle) u(t, r)."""
    return _apply(claim, groups.phase_rotation(_real_constant(angle, "angle")))


def shift(claim: Claim, delay: Expr) -> Claim:
    """u(t - delay, r)."""
    return _apply(claim, groups.translation(t, _real_constant(delay, "delay")))


def scale(claim: Claim, factor: Expr) -> Claim:
    """factor^(-2/p) u(t/factor², r/factor)."""
    factor = _real_constant(factor, "scale factor")
    if not factor.is_positive:
        raise InputError(f"the scale factor must be positive, not {factor}")
    action = groups.scaling([r], factor)
    return _apply(claim, replace(action, modulus=action.modulus.subs(p, claim.full_p)))


def invert(claim: Claim, epsilon: Expr) -> Claim:
    """The image under the inversion (2.35d), which is a symmetry only for p = 4/n."""
    epsilon = _real_constant(epsilon, "parameter of the inversion")
    if not is_critical(claim):
        raise InputError(f"inversion needs p = 4/n, but here n = {claim.full_n} and p = {claim.full_p}")
    if epsilon == 0:
        return claim
    # The chirp is inversely proportional to the coefficient a of the Laplacian, which the paper has as -1.
    extra_chirp = -(1 + 1 / claim.expand(claim.a)) * groups.inversion([r], epsilon).phase
    return _apply(inverted(claim, epsilon), groups.phase_rotation(extra_chirp))


def is_critical(claim: Claim) -> bool:
    """Whether p = 4/n for all values of the parameters."""
    excess = claim.full_n * claim.full_p - 4
    return all(is_zero(excess.subs(s, sign)) for sign in (1, -1))


def _real_constant(value: Expr, role: str) -> Expr:
    value = S(value) if isinstance(value, int) else value
    if not (isinstance(value, Expr) and value.is_real) or value.free_symbols & VARIABLES:
        raise InputError(f"the {role} must be a real constant, not {value}")
    return value


def _apply(claim: Claim, action: groups.Action) -> Claim:
    if action.modulus != 1 and claim.names_amplitude:
        # A condition on A speaks of the old amplitude.
        old = {AMPLITUDE: claim.amplitude}
        claim = replace(claim, domain=tuple(each.map(lambda x: replaced(x, old)) for each in claim.domain))
    arguments = {variable: in_reading_order(value) for variable, value in action.arguments.items()}
    moved = claim.map(lambda written: replaced(written, arguments))
    amplitude, phase = moved.amplitude, moved.phase
    if action.modulus != 1:
        amplitude = Mul(in_reading_order(action.modulus), *Mul.make_args(amplitude), evaluate=False)
    if action.phase != 0:
        terms = [term for term in Add.make_args(phase) if term != 0]
        phase = Add(*terms, in_reading_order(action.phase), evaluate=False)
    return replace(moved, amplitude=amplitude, phase=phase)
