"""Statics and deflection of a simply supported beam or a cantilever.

z runs from the left support or from the fixed end. Loads and deflections are positive downwards, moments and
curvatures when they compress the top.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Protocol

import numpy as np

from .arrays import Floats, gauss_rule
from .summation import add_up

# The curvature at each z.
Curvature = Callable[[Floats], Floats]
_SHAPE_POINTS = 401
_GAUSS_POINTS = 4


class Moments(Protocol):
    """A bending moment diagram, which is smooth between its `joints`."""

    @property
    def joints(self) -> list[float]: ...
    def moment(self, z: Floats) -> Floats: ...
    def where_moment_is(self, level: float) -> list[float]: ...


class LoadedSpan(Moments, Protocol):
    """What a span's deflection is found from."""

    @property
    def length(self) -> float: ...
    def unit_moment(self, z: Floats, at: float) -> Floats: ...
    def extreme_moment(self, sign: int) -> tuple[float, float]: ...
    def deflected_shape(self, curvature: Curvature) -> tuple[Floats, Floats]: ...


def stations(edges: Iterable[float]) -> tuple[Floats, Floats]:
    """Gauss points and weights on each stretch between the edges."""
    ends = np.unique(np.round(list(edges), 6))
    nodes, weights = gauss_rule(_GAUSS_POINTS)
    lengths = np.diff(ends)[:, None]
    return (ends[:-1, None] + lengths * nodes).ravel(), (lengths * weights).ravel()


def shape_from_tangent(start: float, end: float, curvature: Curvature) -> tuple[Floats, Floats]:
    """The deflection from the tangent at `start`."""
    z = np.linspace(start, end, _SHAPE_POINTS)
    step = z[1] - z[0]
    turns = curvature(z[:-1] + step / 2) * step
    return z, np.concatenate([[0], -np.cumsum(np.cumsum(turns) - turns / 2) * step])


@dataclass(frozen=True)
class Loading:
    """A span under a uniform load q and point loads (P, z)."""

    length: float
    cantilever: bool
    q: float
    points: tuple[tuple[float, float], ...] = ()

    @property
    def reaction(self) -> float:
        """At z = 0."""
        if self.cantilever:
            return self.q * self.length + add_up(P for P, _ in self.points)
        return self.q * self.length / 2 + add_up(P * (1 - at / self.length) for P, at in self.points)

    def moment(self, z: Floats) -> Floats:
        L = self.length
        uniform = -((L - z) ** 2) / 2 if self.cantilever else z * (L - z) / 2
        return self.q * uniform + add_up(P * self.unit_moment(z, at) for P, at in self.points)

    def unit_moment(self, z: Floats, at: float) -> Floats:
        """The moment that a unit load at `at` gives."""
        if self.cantilever:
            return -np.maximum(at - z, 0)
        return np.minimum(z, at) * (1 - np.maximum(z, at) / self.length)

    def shear(self, z: Floats) -> Floats:
        """Just to the right of z."""
        return self.reaction - self.q * z - add_up(np.where(z >= at, P, 0.0) for P, at in self.points)

    @property
    def joints(self) -> list[float]:
        return sorted({0.0, self.length, *(at for _, at in self.points)})

    def extreme_moment(self, sign: int) -> tuple[float, float]:
        """Where sign·M is greatest, and M there."""
        places = self.joints
        for start, end in pairwise(self.joints):
            peak = start + float(self.shear(np.array(start))) / self.q if self.q else start
            places.append(min(max(peak, start), end))
        moments = self.moment(np.array(places))
        index = int(np.argmax(sign * moments))
        return places[index], float(moments[index])

    def extreme_shear(self) -> tuple[float, float, float]:
        """Where |V| is greatest, the joint at which its stretch starts, and V there."""
        candidates = []
        for start, end in pairwise(self.joints):
            shear = float(self.shear(np.array(start)))
            candidates += [(start, start, shear), (end, start, shear - self.q * (end - start))]
        return max(candidates, key=lambda candidate: round(abs(candidate[2]), 6))

    def where_moment_is(self, level: float) -> list[float]:
        places = []
        for start, end in pairwise(self.joints):
            at = np.array(start)
            roots = np.roots([-self.q / 2, float(self.shear(at)), float(self.moment(at)) - level])
            places += [start + float(root.real) for root in roots if root.imag == 0 and 0 < root.real < end - start]
        return places

    def deflected_shape(self, curvature: Curvature) -> tuple[Floats, Floats]:
        z, v = shape_from_tangent(0, self.length, curvature)
        return z, v if self.cantilever else v - v[-1] * z / self.length


@dataclass(frozen=True)
class Deflection:
    """The deflection at `at` by virtual work: the sum of weight·curvature·m over the stations."""

    at: float
    z: Floats
    weight: Floats
    M: Floats
    curvature: Floats
    m: Floats

    @property
    def shares(self) -> Floats:
        return self.weight * self.curvature * self.m

    @property
    def f(self) -> float:
        return float(self.shares.sum())


def place_of_largest(loading: LoadedSpan, curvature: Curvature) -> float:
    grid, shape = loading.deflected_shape(curvature)
    return float(grid[np.argmax(np.abs(shape))])


def deflection_at(loading: LoadedSpan, curvature: Curvature, breaks: Iterable[float], at: float) -> Deflection:
    """`curvature` is smooth but at the loads and at the `breaks`."""
    joints = loading.joints
    z, weight = stations([*joints, at, *(each for each in breaks if joints[0] < each < joints[-1])])
    return Deflection(at, z, weight, loading.moment(z), curvature(z), loading.unit_moment(z, at))


def largest_deflection(loading: LoadedSpan, curvature: Curvature, breaks: Iterable[float] = ()) -> Deflection:
    return deflection_at(loading, curvature, breaks, place_of_largest(loading, curvature))
