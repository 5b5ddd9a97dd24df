"""Integration over concrete, between two levels of a coordinate v; u runs across it. The last axis is the action."""

from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ..formula.expression import holds_for_all
from .arrays import Floats, Indices, gauss_rule

# The integrand is smooth in the polar angle: 12 points are exact to about 1e-10.
_CIRCLE_POINTS = 12


@cache
def _rule(points: int) -> tuple[Floats, Floats]:
    """Nodes and weights, along the first of three axes."""
    nodes, weights = gauss_rule(points)
    return nodes[:, None, None], weights[:, None, None]


class Strips(NamedTuple):
    """Quadrature across a band: ∫ f(v)·u^k dA is the sum of f(v)·moment(k) over the first two axes."""

    v: Floats
    u: Floats
    dv: Floats
    mirrored: bool

    def moment(self, power: int) -> Floats:
        if self.mirrored and power % 2:
            return np.zeros_like(self.v)
        return self.u * self.dv if power == 0 else self.u ** (power + 1) / (power + 1) * self.dv


class Discs:
    """A disc about the origin, less a `hole` of that radius."""

    def __init__(self, radius: Floats, hole: float) -> None:
        self.top, self.bottom = radius, -radius
        radii = [radius, np.full_like(radius, hole)] if hole else [radius]
        self._radii, self._signs = np.array(radii), np.array([[1.0], [-1.0]])[: len(radii)]

    def strips(self, low: Floats, high: Floats, _points: int) -> Strips:
        nodes, weights = _rule(_CIRCLE_POINTS)
        start, end = (np.arcsin(np.clip(edge / self._radii, -1, 1)) for edge in (low, high))
        polar = start + nodes * (end - start)
        half_chord = self._radii * np.cos(polar)
        dv = 2 * self._signs * half_chord * weights * (end - start)
        return Strips(self._radii * np.sin(polar), half_chord, dv, mirrored=True)


class Edges:
    """A polygon, integrated edge by edge by Green's theorem. Holes run clockwise."""

    def __init__(self, u: Floats, v: Floats, following: Indices) -> None:
        self._vertices = u, v, following
        self.top: Floats = v.max(0)
        self.bottom: Floats = v.min(0)

    @cached_property
    def _climbing(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Each edge's first u, its two v, and its slope. One along the neutral axis adds nothing."""
        u, v, following = self._vertices
        next_v = v[following]
        rise = next_v - v
        climbing = np.abs(rise) > 1e-9
        if holds_for_all(climbing):
            return u, v, next_v, (u[following] - u) / rise
        slope = np.divide(u[following] - u, rise, out=np.zeros_like(u), where=climbing)
        edges = climbing.any(axis=1)
        return u[edges], v[edges], next_v[edges], slope[edges]

    def strips(self, low: Floats, high: Floats, points: int) -> Strips:
        nodes, weights = _rule(points)
        low, high = (np.minimum(np.maximum(edge, self.bottom), self.top) for edge in (low, high))
        u, first_v, next_v, slope = self._climbing
        start = np.minimum(np.maximum(first_v, low), high)
        rise = np.minimum(np.maximum(next_v, low), high) - start
        v = start + nodes * rise
        return Strips(v, u + slope * (v - first_v), weights * rise, mirrored=False)
