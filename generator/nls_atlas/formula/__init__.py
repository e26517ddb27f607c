"""Formulas: read from text without evaluating it, and held as SymPy expressions."""
