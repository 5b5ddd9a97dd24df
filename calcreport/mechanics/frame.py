"""A section seen along the direction of compression, and integration over its concrete.

The angle is 0 when the top is compressed and π/2 when the right side is. From the centroid of the gross concrete,
v runs towards the compressed side and u along the neutral axis. The last axis of every array is the action.
"""

from typing import NamedTuple, assert_never

import numpy as np

from .arrays import Floats, gauss_rule
from .section import Section
from .shapes import Circle
from .shapes.outline import Polygon

# The integrand is smooth in the polar angle: 12 points are exact to about 1e-10.
_CIRCLE_POINTS = 12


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


class _Disc:
    def __init__(self, radius: Floats) -> None:
        self.top, self.bottom = radius, -radius

    def strips(self, low: Floats, high: Floats, _points: int) -> Strips:
        nodes, weights = (column[:, None, None] for column in gauss_rule(_CIRCLE_POINTS))
        start, end = (np.arcsin(np.clip(edge / self.top, -1, 1)) for edge in (low, high))
        polar = start + nodes * (end - start)
        half_chord = self.top * np.cos(polar)
        return Strips(self.top * np.sin(polar), half_chord, 2 * half_chord * weights * (end - start), mirrored=True)


class _Edges:
    """A polygon, integrated edge by edge by Green's theorem."""

    def __init__(self, u: Floats, v: Floats) -> None:
        self.top: Floats = v.max(0)
        self.bottom: Floats = v.min(0)
        next_u, next_v = (np.concatenate([ends[1:], ends[:1]]) for ends in (u, v))
        climbing = np.abs(next_v - v) > 1e-9
        slope = np.divide(next_u - u, next_v - v, out=np.zeros_like(u), where=climbing)
        edges = climbing.any(axis=1)  # an edge along the neutral axis adds nothing
        self._u, self._v, self._next_v, self._slope = u[edges], v[edges], next_v[edges], slope[edges]

    def strips(self, low: Floats, high: Floats, points: int) -> Strips:
        nodes, weights = (column[:, None, None] for column in gauss_rule(points))
        low, high = (np.minimum(np.maximum(edge, self.bottom), self.top) for edge in (low, high))
        start = np.minimum(np.maximum(self._v, low), high)
        rise = np.minimum(np.maximum(self._next_v, low), high) - start
        v = start + nodes * rise
        return Strips(v, self._u + self._slope * (v - self._v), weights * rise, mirrored=False)


class Frame:
    def __init__(self, section: Section, angle: Floats | float) -> None:
        self.section = section
        self.sin, self.cos = (function(np.atleast_1d(angle)).round(15) for function in (np.sin, np.cos))
        x, y, area = section.steel
        _, self.bar_v = self._turned(x, y)
        self.bar_area = area
        self._concrete = self._turned_concrete()
        self.top: Floats = self._concrete.top
        self.bottom: Floats = self._concrete.bottom
        self.height: Floats = self.top - self.bottom
        # Kept off zero so that bars on the compressed face still give a strain plane.
        self.d: Floats = np.maximum(self.top - self.bar_v.min(0), 1e-6 * self.height)

    def _turned(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return x[:, None] * self.cos - y[:, None] * self.sin, x[:, None] * self.sin + y[:, None] * self.cos

    def _turned_concrete(self) -> _Disc | _Edges:
        match shape := self.section.shape:
            case Circle():
                return _Disc(np.full_like(self.sin, shape.D / 2))
            case Polygon():
                return _Edges(*self._turned(shape.corners[:, 0] - shape.x_G, shape.corners[:, 1] - shape.y_G))
            case _:
                assert_never(shape)

    def moments(self, about_u: Floats, about_v: Floats) -> tuple[Floats, Floats]:
        """M and My from ∫σ·v dA and ∫σ·u dA."""
        return self.cos * about_u - self.sin * about_v, self.sin * about_u + self.cos * about_v

    def strips(self, low: Floats, high: Floats, points: int) -> Strips:
        """The concrete between two values of v."""
        return self._concrete.strips(low, high, points)
