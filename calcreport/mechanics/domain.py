"""The resistance domain: its boundary, and where an action's line of moments crosses it at constant N."""

import math
from dataclasses import dataclass

import numpy as np

from ..formula import Values
from .arrays import Floats, Indices, Mask
from .frame import Frame
from .laws import Laws
from .section import Section
from .skew import skew_planes
from .ultimate import Planes, Resultant, axial_limits, planes_at, planes_carrying, spread_stages

# Actions solved together: more would only take memory, and leave the processor's cache.
_BATCH = 1024


@dataclass(frozen=True)
class Crossing:
    """Moments along the acting direction that the section carries at N: from `least` to `greatest`.

    `least` is -inf where N is known to be carried with no moment. Both are NaN where the line misses the domain.
    The other three give the strain plane that reaches `greatest`.
    """

    least: Floats
    greatest: Floats
    angle: Floats
    eps_top: Floats
    curvature: Floats

    def planes(self, section: Section, laws: Laws, rows: Indices) -> Planes:
        return Planes(Frame(section, self.angle[rows]), laws, self.eps_top[rows], self.curvature[rows])


def acting_direction(M: Values, My: Values) -> Floats:
    """The angle of a moment, in the sense of a frame's; no moment counts as sagging."""
    return np.arctan2(My + 0.0, M + 0.0)


def bends_in_plane(section: Section, direction: Floats) -> Mask:
    """Whether the neutral axis is square to the moment, as it is in a plane of symmetry."""
    vertical, horizontal = np.abs(np.sin(direction)) < 1e-12, np.abs(np.cos(direction)) < 1e-12
    return (vertical & section.mirrors_left_right) | (horizontal & section.mirrors_top_bottom)


def crossing(section: Section, laws: Laws, N: Floats, direction: Floats) -> Crossing:
    tension, squash = axial_limits(section, laws)
    within = (tension <= N) & (squash >= N)
    farthest = np.full((4, N.size), np.nan)
    farthest[:, within] = _farthest(section, laws, N[within], direction[within])
    greatest = farthest[0]
    least = np.where(np.isfinite(greatest), -np.inf, np.nan)
    if not (section.mirrors_left_right and section.mirrors_top_bottom):
        # Up to half its own strength the concrete alone carries a centred compression.
        doubtful = np.isfinite(greatest) & ((N < 0) | (0.5 * section.shape.area * laws.f_cd < N))
        least[doubtful] = -_farthest(section, laws, N[doubtful], direction[doubtful] + math.pi)[0]
        greatest[np.isnan(least)] = np.nan
    return Crossing(least, *farthest)


def _farthest(section: Section, laws: Laws, N: Floats, direction: Floats) -> Floats:
    """Four rows: the moment reached along `direction`, and its plane's angle, top strain and curvature."""
    found = np.full((4, N.size), np.nan)

    def keep(rows: Indices, angle: Floats | float, planes: Planes) -> None:
        forces = planes.resultant()
        found[0, rows] = forces.M * np.cos(direction[rows]) + forces.My * np.sin(direction[rows])
        found[1, rows], found[2, rows], found[3, rows] = angle, planes.eps_top, planes.curvature

    in_plane = bends_in_plane(section, direction)
    for towards in set(direction[in_plane].tolist()):
        for rows in _batches(direction == towards):
            keep(rows, towards, planes_carrying(Frame(section, towards), laws, N[rows]))
    for rows in _batches(~in_plane):
        angle, stage = skew_planes(section, laws, N[rows], direction[rows])
        if (met := np.isfinite(angle)).any():
            keep(rows[met], angle[met], planes_at(Frame(section, angle[met]), laws, stage[met]))
    return found


def _batches(chosen: Mask) -> list[Indices]:
    rows = np.flatnonzero(chosen)
    return [rows[start : start + _BATCH] for start in range(0, rows.size, _BATCH)]


def interaction_curve(section: Section, laws: Laws, points: int, angle: float = 0.0) -> Resultant:
    """The closed N-M boundary for compression towards `angle` and opposite to it, `points` on each branch."""
    stages = spread_stages(points)
    branches = ((angle, stages), (angle + math.pi, stages[::-1]))
    forces = [planes_at(Frame(section, towards), laws, walk).resultant() for towards, walk in branches]
    return Resultant(*np.concatenate(forces, axis=1))


def moment_contour(section: Section, laws: Laws, N: float, points: int) -> Resultant:
    """The closed M-My boundary at N, which must lie within the axial limits."""
    frame = Frame(section, np.linspace(0, 2 * math.pi, points))
    return planes_carrying(frame, laws, np.full(points, N)).resultant()
