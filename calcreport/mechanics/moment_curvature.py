"""The moment-curvature curve of a section with a confined core, whose cover spalls past its ultimate strain."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from .arrays import Floats, find_roots
from .frame import Frame
from .hoops import Core
from .laws import Laws
from .section import Section

# What is left of the peak when the section counts as spent: NTC 2018 §4.1.2.3.4.2.
RESIDUAL = 0.85
Ending = Literal["core", "steel", "fall"]
_ENDINGS: tuple[Ending, ...] = ("core", "steel", "fall")
_COARSE, _FINE, _REFINEMENTS, _STRAINS = 90, 18, 3, 10
# The first curvature, as a share of the greatest that the two ultimate strains allow.
_FIRST = 2e-3


class Point(NamedTuple):
    """Strains are at the most compressed fibre, at the core's edge and at the farthest bar; compression is positive."""

    curvature: Floats
    M: Floats
    eps_top: Floats
    eps_core: Floats
    eps_steel: Floats
    F_core: Floats
    F_cover: Floats
    F_steel: Floats


class MomentCurvature(NamedTuple):
    """The `points` end at the ultimate one. `beyond` goes on after a fall, for the figure."""

    points: Point
    beyond: Point
    ending: Ending


@dataclass(frozen=True)
class _Model:
    whole: Frame
    core: Frame
    offset: float
    plain: Laws
    confined: Laws

    def _concrete(self, frame: Frame, offset: float, laws: Laws, eps_top: Floats, curvature: Floats) -> Floats:
        """Force and moment. Only the plain concrete spalls."""

        def level(strain: float) -> Floats:
            return self.whole.top - (eps_top - strain) / curvature - offset

        last = level(laws.eps_cu) if laws is self.plain else frame.top + 0 * curvature
        points, peak, sums = 3 if laws.exponent == 2 else 8, level(laws.eps_c2), np.zeros((2, curvature.size))
        for band in (frame.strips(level(0), peak, points), frame.strips(peak, last, 2)):
            v = band.v + offset
            force = laws.concrete_stress(eps_top - curvature * (self.whole.top - v)) * band.moment(0)
            sums += force.sum((0, 1)), (force * v).sum((0, 1))
        return sums

    def point(self, eps_top: Floats, curvature: Floats) -> Point:
        whole, plane = self.whole, (eps_top, curvature)
        core = self._concrete(self.core, self.offset, self.confined, *plane)
        cover = self._concrete(whole, 0, self.plain, *plane) - self._concrete(
            self.core, self.offset, self.plain, *plane
        )
        strains = eps_top - curvature * (whole.top - whole.bar_v)
        bars = self.plain.steel_stress(strains) * whole.bar_area[:, None]
        eps_core = eps_top - curvature * (whole.top - self.core.top - self.offset)
        M = core[1] + cover[1] + (bars * whole.bar_v).sum(0)
        return Point(curvature, M, eps_top, eps_core, strains.min(0), core[0], cover[0], bars.sum(0))

    def axial_force(self, eps_top: Floats, curvature: Floats) -> Floats:
        point = self.point(eps_top, curvature)
        return point.F_core + point.F_cover + point.F_steel

    def carrying(self, N: float, curvature: Floats) -> Point:
        """The least strain in equilibrium. Where there is none the core is crushed, and the moment is nil."""
        cover_depth = self.whole.top - self.core.top - self.offset
        highest = 1.05 * self.confined.eps_cu + curvature * cover_depth
        trials = np.array([-2 * self.plain.eps_yd + 0 * highest, *np.outer(np.linspace(0, 1, _STRAINS) ** 2, highest)])
        forces = self.axial_force(trials.ravel(), np.tile(curvature, len(trials))).reshape(trials.shape)
        scale, columns = self.whole.section.shape.area * self.plain.f_cd, np.arange(curvature.size)
        excess = (forces - N) / scale
        carries, upper = (excess >= 0).any(0), np.maximum(np.argmax(excess >= 0, axis=0), 1)
        low, high = (np.where(carries, excess[index, columns], 0) for index in (upper - 1, upper))
        bracket = trials[upper - 1, columns], trials[upper, columns]
        eps_top = find_roots(lambda each: (self.axial_force(each, curvature) - N) / scale, *bracket, low, high, 1e-8)
        point = self.point(np.where(carries, eps_top, highest), curvature)
        return point._replace(M=np.where(carries, point.M, 0))

    def spent(self, points: Point) -> Floats:
        """For each ending, by point: how far it has gone, 1 being its limit."""
        peak = np.maximum.accumulate(points.M)
        # An unsymmetrical section may start with a moment of the other sign.
        fallen = np.divide(peak - points.M, (1 - RESIDUAL) * peak, out=np.zeros_like(peak), where=peak > 0)
        return np.array([points.eps_core / self.confined.eps_cu, -points.eps_steel / self.plain.eps_su, fallen])


def moment_curvature(
    section: Section, core: Core, plain: Laws, confined: Laws, angle: float, N: float
) -> MomentCurvature:
    """With compression towards `angle`, a multiple of a right angle. The curve stops at the first fall."""
    whole, inner = Frame(section, angle), Frame(Section(core.shape, section.layers), angle)
    model = _Model(whole, inner, float(core.x * whole.sin[0] + core.y * whole.cos[0]), plain, confined)
    lever = max(float(inner.top[0] + model.offset - whole.bar_v.min()), 1.0)
    points = model.carrying(N, 1.05 * (confined.eps_cu + plain.eps_su) / lever * np.geomspace(_FIRST, 1, _COARSE))
    for _ in range(_REFINEMENTS):
        # A coarse step would miss the peak, or the dip as the cover spalls.
        last, rise = _first_spent(model.spent(points)), np.diff(points.M)
        turns = np.flatnonzero(rise[:-1] * rise[1:] < 0)
        steps = sorted({last - 1, *(step for turn in turns[turns < last][:6] for step in (turn, turn + 1))})
        added = np.linspace(points.curvature[steps], points.curvature[np.add(steps, 1)], _FINE)[1:-1].ravel()
        merged = np.concatenate([points, model.carrying(N, added)], axis=1)
        points = Point(*merged[:, np.argsort(merged[0])])
    spent, table = model.spent(points), np.array(points)
    last = _first_spent(spent)
    # The last point within every limit: the next is a few hundred-thousandths further on.
    intact = np.flatnonzero(spent[:2].max(0) < 1)
    beyond = table[:, intact[intact >= last - 1]]
    return MomentCurvature(Point(*table[:, :last]), Point(*beyond), _ENDINGS[int(np.argmax(spent[:, last]))])


def _first_spent(spent: Floats) -> int:
    reached = np.flatnonzero(spent.max(0) >= 1)
    return max(int(reached[0]), 1) if reached.size else spent.shape[1] - 1
