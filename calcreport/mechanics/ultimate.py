"""Ultimate strain planes of any section, and the forces that they carry.

One number, the stage, walks through all the failure fields:
0 to 1, all in tension, turning about the steel at εsu; 1 to 2, the same pivot, until the concrete reaches εcu;
2 to 3, about the concrete at εcu, until the neutral axis leaves the section; 3 to 4, about the εc2 pivot.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .arrays import Floats, find_roots
from .frame import Frame
from .laws import Laws
from .section import Section

LAST_STAGE = 4.0
_GRID = np.linspace(0, LAST_STAGE, 257)


class Resultant(NamedTuple):
    N: Floats
    M: Floats
    My: Floats


@dataclass(frozen=True)
class Planes:
    """Strain planes, compression positive: `eps_top` at the most compressed fibre, falling by `curvature`."""

    frame: Frame
    laws: Laws
    eps_top: Floats
    curvature: Floats

    def strain_at(self, v: Floats) -> Floats:
        return self.eps_top - self.curvature * (self.frame.top - v)

    def strain_at_point(self, x: float, y: float) -> Floats:
        """x and y run from the bottom left of the bounding box."""
        frame, shape = self.frame, self.frame.section.shape
        return self.strain_at((x - shape.x_G) * frame.sin + (y - shape.y_G) * frame.cos)

    def _level_of(self, strain: float) -> Floats:
        return self.frame.top - (self.eps_top - strain) / np.maximum(self.curvature, 1e-30)

    @property
    def x(self) -> Floats:
        """The depth of the neutral axis; NaN where the strain is uniform."""
        return np.where(self.curvature > 1e-14, self.frame.top - self._level_of(0), np.nan)

    @property
    def bar_forces(self) -> Floats:
        return self.laws.steel_stress(self.strain_at(self.frame.bar_v)) * self.frame.bar_area[:, None]

    def _concrete(self, with_moments: bool) -> list[Floats]:
        # Three points are exact for the parabola; the high-strength exponents need more.
        points = 3 if self.laws.exponent == 2 else 8
        plateau_start = self._level_of(self.laws.eps_c2)
        curve = self.frame.strips(self._level_of(0), plateau_start, points)
        plateau = self.frame.strips(plateau_start, self.frame.top, 2 if with_moments else 1)
        sums = []
        for band, stress in ((curve, self.laws.concrete_stress(self.strain_at(curve.v))), (plateau, self.laws.f_cd)):
            force = stress * band.moment(0)
            parts = (force, force * band.v, stress * band.moment(1)) if with_moments else (force,)
            sums.append([part.sum((0, 1)) for part in parts])
        return [first + second for first, second in zip(*sums, strict=True)]

    def axial_force(self) -> Floats:
        return np.asarray(self._concrete(with_moments=False)[0] + self.bar_forces.sum(0))

    def concrete(self) -> Resultant:
        force, about_u, about_v = self._concrete(with_moments=True)
        return Resultant(force, *self.frame.moments(about_u, about_v))

    def resultant(self) -> Resultant:
        forces, concrete = self.bar_forces, self.concrete()
        x, y, _ = self.frame.section.steel
        return Resultant(concrete.N + forces.sum(0), concrete.M + y @ forces, concrete.My + x @ forces)

    def fields(self) -> NDArray[np.str_]:
        """The name of each plane's failure field."""
        laws, frame = self.laws, self.frame
        eps_steel, eps_bottom = self.strain_at(frame.top - frame.d), self.strain_at(frame.bottom)
        steel_fails = eps_steel <= -laws.eps_su * (1 - 1e-12)
        conditions = {
            "1": self.eps_top <= 0,
            "2a": steel_fails & (self.eps_top <= laws.eps_c2),
            "2b": steel_fails,
            "3": eps_steel <= -laws.eps_yd,
            "4": eps_steel <= 0,
            "5": eps_bottom <= 0,
        }
        return np.select(list(conditions.values()), list(conditions), "6")


def planes_at(frame: Frame, laws: Laws, stage: Floats) -> Planes:
    eps_cu, eps_c2, eps_su = laws.eps_cu, laws.eps_c2, laws.eps_su
    top_about_steel = np.where(stage < 1, (stage - 1) * eps_su, (stage - 1) * eps_cu)
    balanced_x = frame.d * eps_cu / (eps_cu + eps_su)
    x = balanced_x + np.maximum(stage - 2, 0) * (frame.height - balanced_x)
    unturned = LAST_STAGE - np.maximum(stage, 3)
    about_steel = stage <= 2
    eps_top = np.where(about_steel, top_about_steel, eps_c2 + unturned * (eps_cu - eps_c2))
    curvature = np.where(
        about_steel, (top_about_steel + eps_su) / frame.d, eps_cu * unturned / np.minimum(x, frame.height)
    )
    return Planes(frame, laws, eps_top, curvature)


def axial_limits(section: Section, laws: Laws) -> tuple[float, float]:
    """The tension load (negative) and the squash load."""
    steel = float(section.steel[2].sum())
    return -steel * laws.f_yd, section.shape.area * laws.f_cd + steel * min(laws.E_s * laws.eps_c2, laws.f_yd)


def spread_stages(points: int) -> Floats:
    """Stages that sample the domain evenly: little happens while all is in tension, much where the steel yields."""
    return np.interp(np.linspace(0, 1, points), (0, 0.03, 0.12, 0.22, 0.85, 1), (0, 0.8, 1, 2, 3, LAST_STAGE))


def planes_carrying(frame: Frame, laws: Laws, N: Floats, trials: list[Planes] | None = None) -> Planes:
    """The ultimate planes in equilibrium with N, which must lie within the axial limits."""
    return planes_at(frame, laws, stages_carrying(frame, laws, N, trials))


def stages_carrying(frame: Frame, laws: Laws, N: Floats, trials: list[Planes] | None = None) -> Floats:
    tension, squash = axial_limits(frame.section, laws)

    def imbalance(stage: Floats) -> Floats:
        planes = planes_at(frame, laws, stage)
        if trials is not None:
            trials.append(planes)
        return (planes.axial_force() - N) / (squash - tension)

    # The first crossing: with steel that is still elastic at εc2 the force can peak just before the last stage.
    if frame.sin.size == 1 and trials is None:
        stages = _GRID
        forces = planes_at(frame, laws, stages).axial_force()
        forces[0], forces[-1] = tension, squash
        upper = np.maximum(np.searchsorted(np.maximum.accumulate(forces), N), 1)
        ends = forces[upper - 1], forces[upper]
    else:
        stages, columns = np.arange(LAST_STAGE + 1), np.arange(N.size)
        inner = [planes_at(frame, laws, np.full(N.size, stage)).axial_force() for stage in stages[1:-1]]
        forces = np.array([np.full(N.size, tension), *inner, np.full(N.size, squash)])
        upper = np.maximum(np.argmax(forces >= N, axis=0), 1)
        ends = forces[upper - 1, columns], forces[upper, columns]
    if trials is not None:
        trials += [planes_at(frame, laws, stages[index]) for index in (upper - 1, upper)]
    low, high = ((force - N) / (squash - tension) for force in ends)
    return find_roots(imbalance, stages[upper - 1], stages[upper], low, high, 1e-11)
