"""Fast evaluation of claims on NumPy arrays."""
