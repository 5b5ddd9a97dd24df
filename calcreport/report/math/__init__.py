"""Formulas and numbers as HTML."""
