"""The moments along a beam as parabolas, and one span of it for its deflection."""

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Floats
from .beam import Beam, LoadedBeam, between_nodes
from .span import Curvature, shape_from_tangent


@dataclass(frozen=True, eq=False)
class MomentLine:
    """From each of the `edges` to the next, M + V·s − q·s²/2 at the distance s from it."""

    edges: Floats
    M: Floats
    V: Floats
    q: Floats
    joints: list[float]

    @classmethod
    def of(cls, loaded: LoadedBeam) -> "MomentLine":
        edges = np.array(loaded.effects.joints)
        length = np.diff(edges)
        V, later = (loaded.shear(edges[:-1] + share * length) for share in (0.25, 0.75))
        q = 2 * (V - later) / length
        return cls(edges, loaded.moment(edges[:-1]), V + q * length / 4, q, edges.tolist())

    @classmethod
    def through(cls, z: Floats, M: Floats, joints: list[float]) -> "MomentLine":
        return cls(z, M[:-1], np.diff(M) / np.diff(z), np.zeros(z.size - 1), joints)

    def plus(self, beam: Beam, node_moments: Floats) -> "MomentLine":
        M, V = between_nodes(beam, node_moments, self.edges[:-1])
        return replace(self, M=self.M + M, V=self.V + V)

    def times(self, factor: float) -> "MomentLine":
        return replace(self, M=factor * self.M, V=factor * self.V, q=factor * self.q)

    def moment(self, z: Floats) -> Floats:
        i = np.searchsorted(self.edges[1:-1], z, side="right")
        s = z - self.edges[i]
        return np.asarray(self.M[i] + s * (self.V[i] - self.q[i] * s / 2))

    def where_moment_is(self, level: float | list[float]) -> list[float]:
        """For one level, or for several."""
        excess = self.M - np.reshape(level, (-1, 1))
        with np.errstate(all="ignore"):
            # This form of the roots keeps its digits where q vanishes.
            half = (self.V + np.copysign(np.sqrt(self.V**2 + 2 * self.q * excess), self.V)) / 2
            s = np.array([2 * half / self.q, -excess / half])
        places: list[float] = (self.edges[:-1] + s)[(s > 0) & (s < np.diff(self.edges))].tolist()
        return places

    def extreme_between(self, start: float, end: float, sign: int) -> tuple[float, float]:
        with np.errstate(all="ignore"):
            peaks = self.edges[:-1] + np.nan_to_num(self.V / self.q, posinf=0, neginf=0)
        z = np.unique(np.clip([*self.edges, *peaks], start, end))
        moments = self.moment(z)
        index = int(np.argmax(np.round(sign * moments)))
        return float(z[index]), float(moments[index])


@dataclass(frozen=True)
class Bay:
    """A span of a beam. An overhang also turns with the span behind it, which then belongs to its `joints`."""

    beam: Beam
    span: int
    line: MomentLine

    @property
    def length(self) -> float:
        return self.beam.lengths[self.span]

    @property
    def ends(self) -> tuple[float, float]:
        return self.beam.nodes[self.span], self.beam.nodes[self.span + 1]

    @property
    def _held_at(self) -> tuple[float, ...]:
        """Two supports, with an overhang's root first; or one fixed end."""
        beam, root = self.beam, self.beam.root_of(self.span)
        if root is None:
            return self.ends
        behind = root + 1 if root > self.span else root - 1
        return (beam.nodes[root],) if beam.support_at(root) == "fixed" else (beam.nodes[root], beam.nodes[behind])

    @property
    def joints(self) -> list[float]:
        reach = (*self.ends, *self._held_at)
        return [z for z in self.line.joints if min(reach) <= z <= max(reach)]

    def moment(self, z: Floats) -> Floats:
        return self.line.moment(z)

    def where_moment_is(self, level: float) -> list[float]:
        return self.line.where_moment_is(level)

    def extreme_moment(self, sign: int) -> tuple[float, float]:
        return self.line.extreme_between(*self.ends, sign)

    def unit_moment(self, z: Floats, at: float) -> Floats:
        """On the span alone, simply supported: by virtual work any system in equilibrium will do."""
        start, end = self.ends
        if self.beam.root_of(self.span) is None:
            return (np.minimum(z, at) - start) * (end - np.maximum(z, at)) / self.length
        root, *behind = self._held_at
        points = sorted([(at, 0.0), (root, -abs(at - root)), *((each, 0.0) for each in behind)])
        return np.asarray(np.interp(z, *np.transpose(points)))

    def deflected_shape(self, curvature: Curvature) -> tuple[Floats, Floats]:
        start, end = self.ends
        if self.beam.root_of(self.span) is None:
            z, v = shape_from_tangent(start, end, curvature)
            return z, v - v[-1] * (z - start) / self.length
        root, *behind = self._held_at
        z, v = shape_from_tangent(root, start + end - root, curvature)
        for support in behind:
            v = v - shape_from_tangent(root, support, curvature)[1][-1] * (z - root) / (support - root)
        return z, v
