"""The sections of a beam at which the envelope is worst for each stretch of constant section."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..mechanics.arrays import Floats, Indices, Mask
from ..mechanics.beam import BESIDE
from .envelope import Envelope, Extreme, Pattern

_CELLS_IN_A_SPAN, _NEWTON_STEPS = 24, 4
# In Nmm: a smaller moment is none.
_NO_MOMENT = 50
# A monolithic support's least moment, over the fixed-end moment: EN 1992-1-1 §5.3.2.2(3).
LEAST_AT_FACE = 0.65


@dataclass(frozen=True)
class Critical:
    """The envelope's moment of this `sign` at z, and its greatest shear, each with its pattern if it has one.

    It is a `hinge` where it is the greatest of its span, or lies on a redundant support.
    """

    span: int
    z: float
    sign: int
    M: float
    V: float
    of_moment: Pattern | None
    of_shear: Pattern | None
    hinge: bool
    at_face: bool


class Face(NamedTuple):
    """A support's least moments: at its axis, at each face with its pattern, and of its spans if they were fixed."""

    node: int
    axis: float
    sides: tuple[tuple[float, Pattern], ...]
    fixed: float

    @property
    def M(self) -> float:
        return max(self.axis, min(*(M for M, _ in self.sides), LEAST_AT_FACE * self.fixed))


def faces_of(envelope: Envelope, width: float) -> Iterator[Face]:
    effects, beam = envelope.effects, envelope.effects.beam
    spans, (t_left, t_right) = np.array([piece.span for piece in effects.pieces]), effects.load_terms
    for node in beam.supports:
        z = beam.nodes[node]
        found = envelope.moment(
            np.array([z, *(z + (width if j == node else -width) / 2 for j in beam.spans_at(node))]), -1
        )
        if found.values[0] < -_NO_MOMENT:
            clamped = [
                (spans == j) * ((t_right - 2 * t_left) if j == node else (t_left - 2 * t_right)) / 3
                for j in beam.spans_at(node)
                if beam.root_of(j) is None
            ]
            fixed = envelope.extreme(np.transpose(clamped), -1).values.min() if clamped else 0.0
            sides = tuple((float(found.values[i]), envelope.pattern(found, i)) for i in range(1, found.values.size))
            yield Face(node, float(found.values[0]), sides, float(fixed))


def _crossings(z: Floats, values: Floats) -> tuple[Indices, Floats]:
    cells = np.flatnonzero((values[:-1] * values[1:] < 0) & (np.diff(z) > 4 * BESIDE))
    return cells, z[cells] + np.diff(z)[cells] * values[cells] / (values[cells] - values[cells + 1])


class Diagram:
    """An envelope at many sections: both sides of every load, support and cut, and each peak and zero of M."""

    def __init__(self, envelope: Envelope, cuts: Sequence[float], faces: Sequence[Face] = (), width: float = 0) -> None:
        self.envelope, self.beam = envelope, envelope.effects.beam
        edges = np.unique(
            [
                *envelope.effects.joints,
                *cuts,
                *(self.beam.nodes[face.node] + way * width / 2 for face in faces for way in (-1, 1)),
            ]
        )
        even = np.concatenate([np.linspace(a, b, _CELLS_IN_A_SPAN + 1) for a, b in pairwise(self.beam.nodes)])
        even = even[np.abs(even[:, None] - edges).min(axis=1) > 1]
        grid = np.sort(np.concatenate([even, edges - BESIDE, edges + BESIDE]))
        grid = grid[(grid > 0) & (grid < self.beam.length)]
        found = {sign: self._peaks_and_zeros(grid, sign) for sign in (1, -1)}
        self.z = np.unique(np.concatenate([grid, *found[1], *found[-1]]))
        M, V = envelope.forces(self.z)
        self.moments = {sign: envelope.extreme(M, sign) for sign in (1, -1)}
        self.shears = {sign: envelope.extreme(V, sign) for sign in (1, -1)}
        self.bent: dict[int, Mask] = {
            sign: (sign * self.moments[sign].values > 0) | np.isin(self.z, found[sign][1]) for sign in (1, -1)
        }
        # The design moments, which stop at the supports' faces.
        self.M = {sign: self.moments[sign].values.copy() for sign in (1, -1)}
        for face in faces:
            within = np.abs(self.z - self.beam.nodes[face.node]) < width / 2
            self.M[-1][within] = np.maximum(self.M[-1][within], face.M)

    def _with_slope(self, z: Floats, sign: int) -> tuple[Floats, Floats]:
        M, V = self.envelope.forces(z)
        found = self.envelope.extreme(M, sign)
        return found.values, (found.factors * V).sum(axis=0)

    def _peaks_and_zeros(self, grid: Floats, sign: int) -> tuple[Floats, Floats]:
        M, slope = self._with_slope(grid, sign)
        cells, zeros = _crossings(grid, M)
        for _ in range(_NEWTON_STEPS if cells.size and self.envelope.state.is_ultimate else 0):
            value, rate = self._with_slope(zeros, sign)
            zeros = np.clip(zeros - value / np.where(rate == 0, np.inf, rate), grid[cells], grid[cells + 1])
        return _crossings(grid, slope)[1], zeros

    @property
    def shear_sizes(self) -> Floats:
        return np.maximum(self.shears[1].values, -self.shears[-1].values)

    def between(self, start: float, end: float) -> Indices:
        return np.flatnonzero((start < self.z) & (self.z < end))

    def worst(self, points: Indices, sign: int) -> int:
        """Where the moment is greatest; over a support, where it would be so but for the faces."""
        keys = (np.round(-sign * values[points]) for values in (self.moments[sign].values, self.M[sign]))
        return int(points[np.lexsort(tuple(keys))[0]])

    def critical_sections(self, cuts: Sequence[float]) -> list[Critical]:
        """From left to right. At the ultimate state they include, for each sign of M, that of the greatest shear."""
        beam, is_ultimate, sections = self.beam, self.envelope.state.is_ultimate, []
        for span, (start, end) in enumerate(pairwise(beam.nodes)):
            whole, hinges, chosen = self.between(start, end), set(), set()
            on_supports = [
                int(point) for point, node in ((whole[0], span), (whole[-1], span + 1)) if node in beam.redundant
            ]
            for sign in (1, -1):
                peaks = [self.worst(whole, sign), *on_supports * is_ultimate]
                hinges |= {(point, sign) for point in peaks if sign * self.M[sign][point] > _NO_MOMENT}
                for a, b in pairwise(sorted({start, end, *(z for z in cuts if start < z < end)})):
                    points = self.between(a, b)
                    if points.size and sign * self.M[sign][peak := self.worst(points, sign)] > _NO_MOMENT:
                        chosen.add((peak, sign))
                        if is_ultimate:
                            bent = points[self.bent[sign][points]]
                            chosen.add((int(bent[np.argmax(np.round(self.shear_sizes[bent], 2))]), sign))
            if is_ultimate:
                chosen |= {
                    self._at_end(int(whole[-1 if node else 0])) for node in beam.pinned_ends if node in (span, span + 1)
                }
            sections += [self._section(span, *key, hinge=key in hinges) for key in sorted(chosen | hinges)]
        return sections

    def _at_end(self, point: int) -> tuple[int, int]:
        return point, 1 if self.bent[1][point] else -1

    def _section(self, span: int, point: int, sign: int, *, hinge: bool) -> Critical:
        envelope, M = self.envelope, float(round(self.M[sign][point]))
        M = M if sign * M > _NO_MOMENT else 0.0
        of_moment, of_shear, V = envelope.pattern(self.moments[sign], point) if M else None, None, 0.0
        if envelope.state.is_ultimate:
            shear: Extreme = max(self.shears.values(), key=lambda each: round(abs(each.values[point]), 2))
            V = round(float(shear.values[point]), 3)
            of_shear = envelope.pattern(shear, point) if V or not M else None
        at_face = bool(self.M[sign][point] != self.moments[sign].values[point])
        return Critical(span, float(self.z[point]), sign, M, V, of_moment, of_shear, hinge, at_face)
