"""Shear at the ultimate limit state."""
