"""Markdown pages and static files for MkDocs. Nothing here writes to disk."""
