"""Bending and axial force at the ultimate limit state."""
