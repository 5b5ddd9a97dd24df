"""Linear stresses in any section whose concrete takes no tension. Compression is positive."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from .arrays import Floats, Indices
from .frame import Frame
from .section import Section
from .ultimate import Resultant

# A trace of concrete in tension keeps the stiffness regular when one row of bars is all that reacts.
_TRACE = 1e-11


@dataclass(frozen=True)
class Stresses:
    """Planes of concrete stress, `centre + per_y·y + per_x·x` from the gross centroid; steel takes n times that."""

    section: Section
    n: float
    centre: Floats
    per_y: Floats
    per_x: Floats

    def take(self, rows: Indices) -> "Stresses":
        return Stresses(self.section, self.n, self.centre[rows], self.per_y[rows], self.per_x[rows])

    @cached_property
    def frame(self) -> Frame:
        return Frame(self.section, np.arctan2(self.per_x, self.per_y))

    @cached_property
    def gradient(self) -> Floats:
        return np.hypot(self.per_x, self.per_y)

    def at(self, v: Floats) -> Floats:
        return self.centre + self.gradient * v

    def at_point(self, x: float, y: float) -> Floats:
        """x and y run from the bottom left of the bounding box."""
        shape = self.section.shape
        return self.centre + self.per_y * (y - shape.y_G) + self.per_x * (x - shape.x_G)

    @property
    def bar_stresses(self) -> Floats:
        return self.n * self.at(self.frame.bar_v)

    @property
    def neutral_level(self) -> Floats:
        return -self.centre / np.maximum(self.gradient, 1e-30)

    @property
    def x(self) -> Floats:
        """The depth of the neutral axis; NaN where the stress is uniform."""
        tilted = self.gradient * self.frame.height > 1e-9 * np.abs(self.centre)
        return np.where(tilted, self.frame.top - self.neutral_level, np.nan)

    def concrete(self) -> Resultant:
        plane = np.stack([self.centre, self.per_y, self.per_x], axis=1)
        return Resultant(*np.einsum("rij,rj->ir", _concrete_stiffness(self.frame, self.neutral_level), plane))


def _concrete_stiffness(frame: Frame, low: Floats) -> Floats:
    """The area moments of the concrete above v = low, over (1, y, x): one 3×3 matrix for each action."""
    strips = frame.strips(low, frame.top, 2)
    area, first, second = (strips.moment(power) for power in range(3))
    A, S_v, S_u, J_v, J_uv, J_u = (
        part.sum((0, 1)) for part in (area, area * strips.v, first, area * strips.v**2, first * strips.v, second)
    )
    c, s = frame.cos, frame.sin
    S_y, S_x = frame.moments(S_v, S_u)
    J_y = c * c * J_v - 2 * c * s * J_uv + s * s * J_u
    J_xy = c * s * (J_v - J_u) + (c * c - s * s) * J_uv
    return np.array([[A, S_y, S_x], [S_y, J_y, J_xy], [S_x, J_xy, J_v + J_u - J_y]]).transpose(2, 0, 1)


def _whole_stiffness(section: Section, n: float) -> tuple[Floats, Floats]:
    """Of all the concrete, and of the bars."""
    x, y, area = section.steel
    arms = np.stack([np.ones_like(x), y, x])
    upright = Frame(section, 0.0)
    return _concrete_stiffness(upright, upright.bottom), n * (arms * area) @ arms.T


def uncracked_tensions(section: Section, n: float, N: Floats, M: Floats, My: Floats) -> Floats:
    """The greatest tension while all the concrete reacts; negative where there is none."""
    gross, steel = _whole_stiffness(section, n)
    plane = Stresses(section, n, *np.linalg.solve(gross[0] + steel, np.stack([N, M, My])))
    return -plane.at(plane.frame.bottom)


def cracked_stresses(section: Section, n: float, N: Floats, M: Floats, My: Floats | None = None) -> Stresses:
    """Newton's method on the reacting section. With no `My` the neutral axis is held horizontal.

    An action that the section cannot balance gets a plane of NaN.
    """
    gross, steel = _whole_stiffness(section, n)
    unknowns = 2 if My is None or (section.mirrors_left_right and not My.any()) else 3
    loads = np.stack([N, M, np.zeros_like(M) if My is None else My], axis=1)[:, :unknowns, None]
    size = np.array([1, section.shape.h, section.shape.width])

    planes = np.zeros((N.size, 3))
    planes[:, :unknowns] = np.linalg.solve((gross + steel)[:, :unknowns, :unknowns], loads)[..., 0]
    moving = np.arange(N.size)
    for _ in range(200):
        previous = planes[moving]
        state = Stresses(section, n, *previous.T)
        stiffness = _concrete_stiffness(state.frame, state.neutral_level) + steel + _TRACE * gross
        planes[moving, :unknowns] = np.linalg.solve(stiffness[:, :unknowns, :unknowns], loads[moving])[..., 0]
        # Convergence is quadratic, so the plane is far closer than this last change.
        moving = moving[np.abs(planes[moving] - previous) @ size > 1e-6 * (np.abs(previous) @ size)]
        if not moving.size:
            break
    planes[moving] = np.nan
    if My is not None and section.mirrors_left_right:
        planes[My == 0, 2] = 0  # rounding would tilt a nearly uniform plane
    return Stresses(section, n, *planes.T)


@lru_cache(maxsize=8)
def neutral_axis_depth(section: Section, n: float, sagging: bool) -> float:
    """In pure bending, from the compressed face."""
    return float(cracked_stresses(section, n, np.zeros(1), np.array([1e6 if sagging else -1e6])).x[0])
