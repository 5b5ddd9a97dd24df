"""Proposed steel into a copy of the user's own files."""
