"""One printer for each programming language that formulas are exported to."""
