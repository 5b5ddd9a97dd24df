"""The ultimate plane whose moment lies along a given direction, where the neutral axis is not square to it.

Two unknowns, the neutral axis' angle and the stage, meet two conditions: the axial force and the moment's line.
Newton's method from a coarse map of the domain settles nearly every action; nested brackets settle the rest.
"""

import math
from functools import lru_cache

import numpy as np

from .arrays import Floats, find_roots
from .frame import Frame
from .laws import Laws
from .section import Section
from .ultimate import LAST_STAGE, Resultant, axial_limits, planes_at, spread_stages, stages_carrying

_MAP_ANGLES = np.linspace(0, 2 * math.pi, 33)
_MAP_STAGES = spread_stages(34)
_NEWTON_STEPS = 10
_NUDGE = 1e-7
_TOLERANCE = 1e-10


def skew_planes(section: Section, laws: Laws, N: Floats, direction: Floats) -> tuple[Floats, Floats]:
    """Each plane's angle and stage; NaN where the line of moments misses the domain."""
    angle, stage = _refined(section, laws, N, direction, *_from_map(section, laws, N, direction))
    unsettled = np.flatnonzero(np.isnan(angle))
    if unsettled.size:
        angle[unsettled] = _bracketed_angle(section, laws, N[unsettled], direction[unsettled])
        met = unsettled[np.isfinite(angle[unsettled])]
        if met.size:
            stage[met] = stages_carrying(Frame(section, angle[met]), laws, N[met])
    return (angle + math.pi) % (2 * math.pi) - math.pi, stage


def _off_line(M: Floats, My: Floats, direction: Floats) -> Floats:
    return np.asarray(My * np.cos(direction) - M * np.sin(direction))


@lru_cache(maxsize=64)
def _domain_map(section: Section, laws: Laws) -> Resultant:
    """The forces for each angle (rows) and stage (columns). N is the greatest up to that stage."""
    angles, stages = np.meshgrid(_MAP_ANGLES, _MAP_STAGES, indexing="ij")
    forces = planes_at(Frame(section, angles.ravel()), laws, stages.ravel()).resultant()
    N, M, My = (part.reshape(angles.shape) for part in forces)
    return Resultant(np.maximum.accumulate(N, axis=1), M, My)


def _from_map(section: Section, laws: Laws, N: Floats, direction: Floats) -> tuple[Floats, Floats]:
    """A first guess, or NaN unless the line leaves the map's contour exactly once."""
    forces = _domain_map(section, laws)
    stages = np.array([np.interp(N, rising, _MAP_STAGES) for rising in forces.N])
    M, My = (
        np.array([np.interp(at, _MAP_STAGES, moments) for at, moments in zip(stages, part, strict=True)])
        for part in (forces.M, forces.My)
    )
    off_line = _off_line(M, My, direction)
    off_line[-1] = off_line[0]
    leaves = (off_line[:-1] <= 0) & (off_line[1:] > 0)
    before, columns = leaves.argmax(0), np.arange(N.size)
    low, high = off_line[before, columns], off_line[before + 1, columns]
    share = np.divide(low, low - high, out=np.full(N.size, np.nan), where=leaves.sum(0) == 1)
    stage = (1 - share) * stages[before, columns] + share * stages[before + 1, columns]
    return (before + share) * _MAP_ANGLES[1], stage


def _refined(
    section: Section, laws: Laws, N: Floats, direction: Floats, angle: Floats, stage: Floats
) -> tuple[Floats, Floats]:
    tension, squash = axial_limits(section, laws)
    settled = np.full((2, N.size), np.nan)
    rows = np.flatnonzero(np.isfinite(angle))
    angle, stage = angle[rows], stage[rows]
    for _ in range(_NEWTON_STEPS if rows.size else 0):
        frame = Frame(section, np.concatenate([angle, angle + _NUDGE, angle]))
        forces = planes_at(frame, laws, np.concatenate([stage, stage, stage - _NUDGE])).resultant()
        axial, M, My = (part.reshape(3, -1) / (squash - tension) for part in forces)
        f, g = axial - N[rows] / (squash - tension), _off_line(M, My, direction[rows]) / section.shape.h
        f_angle, g_angle = (f[1] - f[0]) / _NUDGE, (g[1] - g[0]) / _NUDGE
        f_stage, g_stage = (f[0] - f[2]) / _NUDGE, (g[0] - g[2]) / _NUDGE
        determinant = f_stage * g_angle - f_angle * g_stage
        # These signs tell the far side of the domain from the near one, and the first stage that carries N.
        sound = (determinant > 1e-12) & (f_stage > 0)
        done = sound & (np.maximum(np.abs(f[0]), np.abs(g[0])) <= _TOLERANCE)
        settled[:, rows[done]] = angle[done], stage[done]
        moving = sound & ~done
        if not moving.any():
            break
        turn = (f[0] * g_stage - g[0] * f_stage)[moving] / determinant[moving]
        advance = (g[0] * f_angle - f[0] * g_angle)[moving] / determinant[moving]
        rows = rows[moving]
        angle = angle[moving] + np.clip(turn, -0.1, 0.1)
        stage = np.clip(stage[moving] + np.clip(advance, -0.2, 0.2), _NUDGE, LAST_STAGE)
    return settled[0], settled[1]


def _bracketed_angle(section: Section, laws: Laws, N: Floats, direction: Floats) -> Floats:
    tension, squash = axial_limits(section, laws)
    scale = (squash - tension) * section.shape.h

    def off_line(angle: Floats) -> Floats:
        frame = Frame(section, angle)
        forces = planes_at(frame, laws, stages_carrying(frame, laws, N)).resultant()
        return _off_line(forces.M, forces.My, direction) / scale

    # A quarter turn either way gives the two flanks of the contour; a line outside them misses it.
    middle = off_line(direction)
    flank = direction - np.where(middle > 0, 1, -1) * math.pi / 2
    at_flank = off_line(flank)
    misses = (middle * at_flank > 0) & (np.abs(middle) > _TOLERANCE)
    angle = find_roots(off_line, direction, flank, np.where(misses, 0, middle), at_flank, _TOLERANCE)
    return np.where(misses, np.nan, angle)
