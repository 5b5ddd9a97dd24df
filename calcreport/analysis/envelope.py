"""The exact envelope of all the load patterns of a beam, by superposition.

Each load is solved alone on each span. Wherever its effect is adverse it takes its greater factor, and elsewhere its
lesser: that is the worst of the 2ⁿ patterns, section by section.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..codes.load_factors import LOAD_RULES, Factor, factor_of, source_of
from ..codes.rules import LoadRules
from ..codes.states import State
from ..inputs.span_model import Load
from ..mechanics.arrays import Floats, Indices, Mask
from ..mechanics.beam import Beam, Effects, LoadedBeam, pieces_of

# An effect under this share of the greatest at its section is rounding.
_NOISE = 1e-9


class BeamLoads:
    """`owners` has, for each piece of `effects`, the index of its load."""

    def __init__(self, beam: Beam, loads: Sequence[Load]) -> None:
        self.beam, self.loads = beam, loads
        owned = [
            (index, piece)
            for index, load in enumerate(loads)
            for start, end in ([(load.at, load.at)] if load.at is not None else load.reach or [(0, beam.length)])
            for piece in pieces_of(beam, start, end, load.amount)
        ]
        self.owners = [index for index, _ in owned]
        self.of_pieces = [loads[index] for index in self.owners]
        self.effects = Effects(beam, [piece for _, piece in owned])


@dataclass(frozen=True, eq=False)
class Pattern:
    """A factor for each piece of load. The pieces that are `adverse` have their greater one."""

    name: str
    factors: tuple[Factor, ...]
    adverse: tuple[bool, ...]
    leading: str | None
    loaded: LoadedBeam


class Extreme(NamedTuple):
    """By section: the value, and the index of the leading action. By piece and section: the factors that give it."""

    values: Floats
    leading: Indices
    factors: Floats
    adverse: Mask


class Envelope:
    """Of one limit state. Its `patterns` are named as they are first asked for."""

    def __init__(self, loads: BeamLoads, state: State, rules: LoadRules, delta: float = 1) -> None:
        self.loads, self.state, self.delta = loads, state, delta
        self.effects, self.node_moments = loads.effects, loads.effects.redistributed(delta)
        self.patterns: dict[tuple[float, ...], Pattern] = {}
        rule, of_pieces = LOAD_RULES[state], loads.of_pieces
        sources = [source_of(load, rules) if load.type == "Q" else None for load in of_pieces]
        self.sources: list[str | None] = [*dict.fromkeys(filter(None, sources))] or [None]
        # By leading action, by adverse or not, and by piece.
        self._factors = [
            [
                [
                    factor_of(load, rule, rules, adverse=adverse, leading=source == leading)
                    for load, source in zip(of_pieces, sources, strict=True)
                ]
                for adverse in (False, True)
            ]
            for leading in self.sources
        ]
        self._values = np.array(
            [[[factor.value for factor in row] for row in pair] for pair in self._factors], dtype=float
        )
        # The pieces that have one factor: those of a load on a span, or all the permanent ones of a type and a sense.
        keys = [
            (owner, piece.span) if load.type == "Q" or rules.varies_permanent_by_span else (load.type, load.amount > 0)
            for owner, load, piece in zip(loads.owners, of_pieces, loads.effects.pieces, strict=True)
        ]
        self._tied = [np.array([each == key for each in keys]) for key, count in Counter(keys).items() if count > 1]

    def extreme(self, by_piece: Floats, sign: int) -> Extreme:
        """The greatest of an effect times `sign`, at each of its sections."""
        pull = sign * by_piece
        for tied in self._tied:
            pull[tied] = pull[tied].sum(axis=0)
        adverse = pull > _NOISE * np.abs(by_piece).max(axis=0)
        totals = np.array(
            [(np.where(adverse, high[:, None], low[:, None]) * by_piece).sum(axis=0) for low, high in self._values]
        )
        leading = np.argmax(sign * totals, axis=0)
        factors = np.where(adverse, self._values[leading, 1].T, self._values[leading, 0].T)
        return Extreme(totals[leading, np.arange(leading.size)], leading, factors, adverse)

    def forces(self, z: Floats) -> tuple[Floats, Floats]:
        """M and V of each piece."""
        return self.effects.forces(z, self.node_moments)

    def moment(self, z: Floats, sign: int) -> Extreme:
        return self.extreme(self.forces(z)[0], sign)

    def reactions(self, sign: int) -> Floats:
        return self.extreme(self.effects.reactions(self.node_moments), sign).values

    def pattern(self, found: Extreme, section: int) -> Pattern:
        values, leading = found.factors[:, section], int(found.leading[section])
        if (key := tuple(values.tolist())) not in self.patterns:
            adverse = tuple(found.adverse[:, section].tolist())
            factors = tuple(self._factors[leading][flag][piece] for piece, flag in enumerate(adverse))
            loaded = LoadedBeam.elastic(self.effects, values, self.delta)
            self.patterns[key] = Pattern(f"D{len(self.patterns) + 1}", factors, adverse, self.sources[leading], loaded)
        return self.patterns[key]
