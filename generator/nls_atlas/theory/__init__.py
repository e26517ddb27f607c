"""Symmetries, conservation laws, reductions, quadratures and blow-up, computed from the equation."""
