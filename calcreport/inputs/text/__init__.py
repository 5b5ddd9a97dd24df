"""Bytes to text, and text to data, numbers and quantities."""
