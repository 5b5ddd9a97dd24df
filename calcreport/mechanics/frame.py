"""A section seen along the direction of compression, and integration over its concrete.

The angle is 0 when the top is compressed and π/2 when the right side is. From the centroid of the gross concrete,
v runs towards the compressed side and u along the neutral axis. The last axis of every array is the action.
"""

from typing import assert_never

import numpy as np

from .arrays import Floats
from .section import Section
from .shapes import Round
from .shapes.outline import Polygon
from .strips import Discs, Edges, Strips


class Frame:
    def __init__(self, section: Section, angle: Floats | float) -> None:
        self.section = section
        angles = np.array(angle, ndmin=1)
        self.sin, self.cos = np.sin(angles).round(15), np.cos(angles).round(15)
        x, y, area = section.steel
        self.bar_v = self._v(x, y)
        self.bar_area = area
        self._concrete = self._turned_concrete()
        self.top: Floats = self._concrete.top
        self.bottom: Floats = self._concrete.bottom
        self.height: Floats = self.top - self.bottom
        # Kept off zero so that bars on the compressed face still give a strain plane.
        self.d: Floats = np.maximum(self.top - self.bar_v.min(0), 1e-6 * self.height)

    def _u(self, x: Floats, y: Floats) -> Floats:
        return np.asarray(x[:, None] * self.cos - y[:, None] * self.sin)

    def _v(self, x: Floats, y: Floats) -> Floats:
        return np.asarray(x[:, None] * self.sin + y[:, None] * self.cos)

    def _turned_concrete(self) -> Discs | Edges:
        match shape := self.section.shape:
            case Round():
                return Discs(np.full_like(self.sin, shape.D / 2), shape.bore / 2)
            case Polygon():
                x, y = shape.vertices[:, 0] - shape.x_G, shape.vertices[:, 1] - shape.y_G
                return Edges(self._u(x, y), self._v(x, y), shape.following)
            case _:
                assert_never(shape)

    def moments(self, about_u: Floats, about_v: Floats) -> tuple[Floats, Floats]:
        """M and My from ∫σ·v dA and ∫σ·u dA."""
        return self.cos * about_u - self.sin * about_v, self.sin * about_u + self.cos * about_v

    def strips(self, low: Floats, high: Floats, points: int) -> Strips:
        """The concrete between two values of v."""
        return self._concrete.strips(low, high, points)
