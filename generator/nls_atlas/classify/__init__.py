"""What a solution looks like: its behaviour at the ends of its domain, its tags, its mass and energy."""
