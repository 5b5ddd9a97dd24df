"""Stresses, crack width and deflection in service."""
