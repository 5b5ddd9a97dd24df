"""Slenderness of compressed members."""
