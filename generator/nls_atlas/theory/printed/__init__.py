"""What the paper prints, typed as SymPy expressions and paired with what the atlas computes."""
