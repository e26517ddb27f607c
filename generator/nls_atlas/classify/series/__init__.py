"""Truncated asymptotic series in one variable x → ∞, with ball coefficients."""
