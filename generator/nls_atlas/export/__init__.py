"""A family as TeX, code, citations and JSON."""
