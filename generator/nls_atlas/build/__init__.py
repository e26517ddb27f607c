"""Run the earlier stages on every core, and put the site in place, serve it or publish it."""
