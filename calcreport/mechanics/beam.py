"""A beam over any number of supports, by the three-moment equation with one stiffness all along.

z runs from the left end. Loads are positive downwards, and moments when they compress the top. The nodes are the ends
of the spans, counted from 0. Sums go in a fixed order, with no matrix product, so that every machine gets the same.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

import numpy as np

from .arrays import Floats, Indices

Support = Literal["pinned", "fixed", "free"]
# In mm: how far to one side of a load or a support its shear is read.
BESIDE = 1e-6


@dataclass(frozen=True)
class Beam:
    """The span at a free end is an overhang."""

    lengths: tuple[float, ...]
    left: Support = "pinned"
    right: Support = "pinned"

    @cached_property
    def nodes(self) -> tuple[float, ...]:
        return tuple(round(z, 6) for z in accumulate(self.lengths, initial=0.0))

    @property
    def length(self) -> float:
        return self.nodes[-1]

    @property
    def spans(self) -> range:
        return range(len(self.lengths))

    def support_at(self, node: int) -> Support:
        return self.left if node == 0 else self.right if node == len(self.lengths) else "pinned"

    @property
    def supports(self) -> list[int]:
        return [node for node in range(len(self.nodes)) if self.support_at(node) != "free"]

    @property
    def stands(self) -> bool:
        return len(self.supports) > 1 or "fixed" in (self.left, self.right)

    def root_of(self, span: int) -> int | None:
        """The node that an overhang hangs from; None for a span between two supports."""
        if self.support_at(span) == "free":
            return span + 1
        return span if self.support_at(span + 1) == "free" else None

    def spans_at(self, node: int) -> list[int]:
        return [span for span in (node - 1, node) if span in self.spans]

    @property
    def pinned_ends(self) -> list[int]:
        return [node for node in (0, len(self.lengths)) if self.support_at(node) == "pinned"]

    @cached_property
    def redundant(self) -> tuple[int, ...]:
        """The nodes whose moment equilibrium does not give."""
        known = {*self.pinned_ends, *map(self.root_of, self.spans)}
        return tuple(node for node in self.supports if node not in known)

    def span_at(self, z: Floats) -> Indices:
        return np.searchsorted(self.nodes[1:-1], z, side="right")


class Piece(NamedTuple):
    """A load within one span: uniform from `start` to `end`, or a point load where the two are the same."""

    span: int
    start: float
    end: float
    amount: float


def pieces_of(beam: Beam, start: float, end: float, amount: float) -> list[Piece]:
    if start == end:
        return [Piece(int(beam.span_at(np.array(start))), start, end, amount)]
    parts = (Piece(span, max(start, a), min(end, b), amount) for span, (a, b) in enumerate(pairwise(beam.nodes)))
    return [piece for piece in parts if piece.end - piece.start > BESIDE]


def solve_tridiagonal(
    below: Sequence[float], diagonal: Sequence[float], above: Sequence[float], known: Floats
) -> Floats:
    """By elimination, for each column of `known`."""
    pivots, found = list(diagonal), known.astype(float)
    for i in range(1, len(pivots)):
        factor = below[i] / pivots[i - 1]
        pivots[i] -= factor * above[i - 1]
        found[i] -= factor * found[i - 1]
    for i in reversed(range(len(pivots))):
        found[i] = (found[i] - (above[i] * found[i + 1] if i + 1 < len(pivots) else 0)) / pivots[i]
    return found


class Effects:
    """What each piece of load does when it acts alone. Arrays have a row for each piece."""

    def __init__(self, beam: Beam, pieces: Sequence[Piece]) -> None:
        self.beam, self.pieces = beam, tuple(pieces)
        self._span = np.array([piece.span for piece in pieces])
        start, end, amount = np.array([piece[1:] for piece in pieces], dtype=float).T
        self._L, origin = np.array(beam.lengths)[self._span], np.array(beam.nodes)[self._span]
        self._a, self._c = start - origin, end - origin
        self.weights = np.where(end > start, amount * (end - start), amount)
        self._right_share = (self._a + self._c) / 2 / self._L
        self.load_terms = self._load_term(self._L - self._c, self._L - self._a), self._load_term(self._a, self._c)
        self.node_moments = self._node_moments()

    def _load_term(self, a: Floats, c: Floats) -> Floats:
        """6·EJ/L times the rotation of a simple span's end, for a load from a to c measured from its other end."""
        return np.asarray(self.weights * (a + c) * (2 * self._L**2 - a**2 - c**2) / (4 * self._L**2))

    def _node_moments(self) -> Floats:
        beam = self.beam
        moments = np.zeros((len(beam.nodes), len(self.pieces)))
        for span in beam.spans:
            if (root := beam.root_of(span)) is not None:
                arm = self._L * (self._right_share if root == span else 1 - self._right_share)
                moments[root] -= np.where(self._span == span, self.weights * arm, 0)
        if unknown := beam.redundant:
            L, (t_left, t_right) = (0.0, *beam.lengths, 0.0), self.load_terms
            around = np.pad(moments, ((1, 1), (0, 0)))
            known = [
                -L[j] * (around[j] + t_right * (self._span == j - 1))
                - L[j + 1] * (around[j + 2] + t_left * (self._span == j))
                for j in unknown
            ]
            below, above = [L[j] for j in unknown], [L[j + 1] for j in unknown]
            diagonal = [2 * (L[j] + L[j + 1]) for j in unknown]
            moments[list(unknown)] = solve_tridiagonal(below, diagonal, above, np.array(known))
        return moments.T

    def redistributed(self, delta: float) -> Floats:
        """The node moments, with the redundant ones times δ."""
        shares = [delta if node in self.beam.redundant else 1 for node in range(len(self.beam.nodes))]
        return np.asarray(self.node_moments * shares)

    def simple(self, z: Floats) -> tuple[Floats, Floats]:
        """M and V as if every span were simply supported."""
        spans = self.beam.span_at(z)
        x, within = z - np.array(self.beam.nodes)[spans], self._span[:, None] == spans
        a, extent, W = self._a[:, None], (self._c - self._a)[:, None], self.weights[:, None]
        covered = np.clip(x - a, 0, extent)
        passed = W * np.where(extent > 0, covered / np.where(extent > 0, extent, 1), x > a)
        R = W * (1 - self._right_share[:, None])
        return within * (R * x - passed * (x - a - covered / 2)), within * (R - passed)

    def forces(self, z: Floats, node_moments: Floats) -> tuple[Floats, Floats]:
        simple, continuity = self.simple(z), between_nodes(self.beam, node_moments, z)
        return simple[0] + continuity[0], simple[1] + continuity[1]

    def reactions(self, node_moments: Floats) -> Floats:
        """Upwards, by piece and node."""
        shears = np.pad(np.diff(node_moments) / self.beam.lengths, ((0, 0), (1, 1)))
        found, each = np.diff(shears), np.arange(len(self.pieces))
        found[each, self._span] += self.weights * (1 - self._right_share)
        found[each, self._span + 1] += self.weights * self._right_share
        return found

    @cached_property
    def joints(self) -> list[float]:
        return sorted({*self.beam.nodes, *(z for piece in self.pieces for z in (piece.start, piece.end))})


def between_nodes(beam: Beam, node_moments: Floats, z: Floats) -> tuple[Floats, Floats]:
    """M and V of the node moments alone, which are on the last axis."""
    spans = beam.span_at(z)
    left = node_moments[..., spans]
    V = (node_moments[..., spans + 1] - left) / np.array(beam.lengths)[spans]
    return left + V * (z - np.array(beam.nodes)[spans]), V


def weighted(factors: Floats, by_piece: Floats) -> Floats:
    return np.asarray((factors[:, None] * by_piece).sum(axis=0))


@dataclass(frozen=True, eq=False)
class LoadedBeam:
    """The pieces together, each times its factor, in equilibrium with these node moments."""

    effects: Effects
    factors: Floats
    node_moments: Floats

    @classmethod
    def elastic(cls, effects: Effects, factors: Floats, delta: float = 1) -> "LoadedBeam":
        return cls(effects, factors, weighted(factors, effects.redistributed(delta)))

    def moment(self, z: Floats) -> Floats:
        return weighted(self.factors, self.effects.simple(z)[0]) + between_nodes(self.beam, self.node_moments, z)[0]

    def shear(self, z: Floats) -> Floats:
        return weighted(self.factors, self.effects.simple(z)[1]) + between_nodes(self.beam, self.node_moments, z)[1]

    @property
    def beam(self) -> Beam:
        return self.effects.beam
