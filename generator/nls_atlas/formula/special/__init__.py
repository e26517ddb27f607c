"""The special functions, each defined once: differential rule, relations, TeX, numerics, exported names.

They are the atlas's own SymPy functions, so that differentiation closes on a finite set (a function and
its first derivative) and nothing is rewritten behind the prover's back.
"""

from nls_atlas.formula.special import second_order
from nls_atlas.formula.special.basic import gamma
from nls_atlas.formula.special.definition import SPECIAL, Definition, Special
from nls_atlas.formula.special.periodic import cn, dn, sn, wp, wp_prime

__all__ = ["SPECIAL", "Definition", "Special", "cn", "dn", "gamma", "second_order", "sn", "wp", "wp_prime"]
