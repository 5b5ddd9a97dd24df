"""Forces between a member's stations: where its section changes, and where the moment may have a peak.

Under downward loads the moment lies above its chord and below its tangents, whose slopes are the shears. Each sign
takes the bound that is worse for it. The other forces take the worse of their two stations.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import product
from typing import NamedTuple

import numpy as np

from ..codes.states import State
from ..formula import Expr, Sheet, Term, maximum, minimum
from ..inputs.members.along import SAME_PLACE
from ..inputs.model import FORCE_UNITS, Actions, abscissa_name
from ..mechanics.arrays import Floats, Indices
from ..mechanics.beam import BESIDE
from .curtailment import Curtailment

# Stations further apart, as shares of the length, get a warning; and then leave the member verified in part.
SPARSE, TOO_SPARSE = 0.255, 0.51
# A peak must exceed its stations by this factor to be worth a row.
_A_PEAK = 1.002


class _Rule(IntEnum):
    CHORD = 0
    TANGENTS = 1
    # The shear keeps its sign, so the moment has no peak.
    MONOTONE = 2
    # There are no shears to go by.
    WORSE_END = 3


class Between(NamedTuple):
    """A moment of this sign at z, from the stations a and b. The shears are sizes."""

    rule: _Rule
    sign: int
    z: float
    z_a: float
    z_b: float
    M_a: float
    M_b: float
    V_a: float
    V_b: float

    def terms(self) -> list[Term]:
        units = {"x": "mm", "x_a": "mm", "x_b": "mm", "M_a": "kNm", "M_b": "kNm", "V_a": "kN", "V_b": "kN"}
        return [
            Term(name, value, unit, exact=True) for (name, unit), value in zip(units.items(), self[2:], strict=True)
        ]

    def write(self, sheet: Sheet) -> None:
        terms = self.terms()
        headers = [f"${term.notation}$ [{term.unit}]" for term in terms]
        sheet.table(
            "Sezione intermedia e sezioni assegnate che la comprendono; tagli in valore assoluto", headers, [terms]
        )
        sheet.derive("M", _bound(self.rule, self.sign, terms), "kNm", "Momento interpolato a favore di sicurezza")


def _bound(rule: _Rule, sign: int, terms: list[Term]) -> Expr:
    z, z_a, z_b, M_a, M_b, V_a, V_b = terms
    worse, better = (maximum, minimum) if sign > 0 else (minimum, maximum)
    if rule is _Rule.WORSE_END:
        return worse(M_a, M_b)
    chord = M_a + (M_b - M_a) * (z - z_a) / (z_b - z_a)
    if rule is _Rule.CHORD:
        return chord
    from_a, from_b = V_a * (z - z_a), V_b * (z_b - z)
    tangents = [M_a + from_a, M_b + from_b] if sign > 0 else [M_a - from_a, M_b - from_b]
    return worse(chord, better(*tangents, *[worse(M_a, M_b)] * (rule is _Rule.MONOTONE)))


class _Run:
    """One combination along one element: at each station, the least and the greatest of each force."""

    def __init__(self, actions: Actions, rows: Indices, name: str, length: float) -> None:
        self.name, self.length = name, length
        self.state, self.element = State(actions.state[rows[0]]), str(actions.element[rows[0]])
        rows = rows[np.argsort(actions.at[rows], kind="stable")]
        firsts = np.flatnonzero(np.diff(actions.at[rows], prepend=-np.inf) > SAME_PLACE)
        self.z: list[float] = actions.at[rows[firsts]].tolist()
        forces = np.array([getattr(actions, key)[rows] for key in FORCE_UNITS])
        low, high = (
            dict(zip(FORCE_UNITS, way.reduceat(forces, firsts, axis=1).tolist(), strict=True))
            for way in (np.minimum, np.maximum)
        )
        self.ranges: dict[int, dict[str, list[float]]] = {-1: low, 1: high}
        self.V = [max(-least, most) for least, most in zip(low["V"], high["V"], strict=True)]
        self._signed = min(low["V"]) < 0 < max(high["V"])
        M, V = (np.add(low[key], high[key]) for key in ("M", "V"))
        # Programs differ on the sign of V, so it is told from how M changes.
        self._rising = np.sign((np.diff(M) * (V[:-1] + V[1:])).sum()) * np.diff(V) > 0.01 * max(self.V)

    @property
    def widest_gap(self) -> float:
        return float(np.diff([0, *self.z, self.length]).max() / self.length)

    def _rule(self, a: int, b: int, sign: int) -> _Rule:
        M = self.ranges[sign]["M"]
        if a == b:
            return _Rule.WORSE_END
        if sign < 0 and not self._rising[a]:
            return _Rule.CHORD
        if max(self.V[a], self.V[b]) * (self.z[b] - self.z[a]) <= 0.9 * abs(M[b] - M[a]):
            return _Rule.WORSE_END
        shears = [self.ranges[way]["V"][i] for way in (1, -1) for i in (a, b)]
        return _Rule.MONOTONE if self._signed and min(shears) * max(shears) >= 0 else _Rule.TANGENTS

    def between(self, a: int, b: int, z: float, sign: int) -> Between:
        M = self.ranges[sign]["M"]
        return Between(self._rule(a, b, sign), sign, z, self.z[a], self.z[b], M[a], M[b], self.V[a], self.V[b])

    def around(self, z: float) -> tuple[int, int] | None:
        a, b = int(np.searchsorted(self.z, z + SAME_PLACE)) - 1, int(np.searchsorted(self.z, z - SAME_PLACE))
        return (min(a, b), b) if a >= 0 and b < len(self.z) else None

    def peaks(self) -> Iterator[tuple[int, float, int]]:
        """(the station before, z, sign) where two tangents meet beyond their stations' moments."""
        for a, sign in product(range(len(self.z) - 1), (1, -1)):
            gap, shears = self.z[a + 1] - self.z[a], self.V[a] + self.V[a + 1]
            if shears and gap <= TOO_SPARSE * self.length and self._rule(a, a + 1, sign) is _Rule.TANGENTS:
                M_a, M_b = (sign * M for M in self.ranges[sign]["M"][a : a + 2])
                s = round((M_b - M_a + self.V[a + 1] * gap) / shears)
                if 0 < s < gap and M_a + self.V[a] * s > _A_PEAK * max(M_a, M_b, 0):
                    yield a, self.z[a] + s, sign

    def others(self, a: int, b: int) -> Iterator[dict[str, float]]:
        """All the forces but M, for each corner of the ranges of N and My."""
        values = {
            key: [self.ranges[way][key][i] for way in (-1, 1) for i in (a, b)] for key in FORCE_UNITS if key != "M"
        }
        sizes = {key: max(values[key], key=abs) for key in ("V", "Vx", "T")}
        for N, My in product(*(dict.fromkeys((min(values[key]), max(values[key]))) for key in ("N", "My"))):
            yield {**sizes, "N": N, "My": My}


@dataclass(frozen=True)
class Interpolated:
    """`sources` go by the row of `actions`.

    Of the ultimate actions: the `widest_gap` between stations as a share of the length, and the changes of section
    that lie beyond the first or the last station.
    """

    actions: Actions
    sources: list[Between]
    widest_gap: float
    beyond: list[float]


def _runs(actions: Actions, curtailment: Curtailment) -> Iterator[_Run]:
    """Actions that do not cover an element's stations under one name are taken together, as an envelope."""
    groups: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row, (element, state, name) in enumerate(
        zip(actions.element, actions.state.tolist(), actions.name, strict=True)
    ):
        groups[element, state][name].append(row)
    for (element, state), by_name in groups.items():
        length, every = curtailment.along.lengths[element], np.concatenate(list(by_name.values()))
        reach = np.ptp(actions.at[every])
        whole = {name: rows for name, rows in by_name.items() if np.ptp(actions.at[rows]) >= reach - SAME_PLACE}
        yield from (_Run(actions, np.array(rows), name, length) for name, rows in whole.items())
        if len(whole) < len(by_name):
            yield _Run(actions, every, f"{State(state).label}, inviluppo", length)


def _moments(sources: list[Between]) -> Floats:
    moments, table = np.zeros(len(sources)), np.array(sources, dtype=float).reshape(-1, len(Between._fields))
    for rule, sign in product(_Rule, (1, -1)):
        if (chosen := (table[:, 0] == rule) & (table[:, 1] == sign)).any():
            moments[chosen] = _bound(rule, sign, [Term("v", column) for column in table[chosen, 2:].T]).evaluate()
    return moments


def interpolate(actions: Actions, curtailment: Curtailment, member: str) -> Interpolated:
    wanted: list[tuple[_Run, int, int, Between, tuple[int, ...]]] = []
    widest, beyond = 0.0, set()
    for run in _runs(actions, curtailment):
        for z in curtailment.cuts(run.element, run.state):
            if stations := run.around(z):
                wanted += [(run, *stations, run.between(*stations, z, sign), (-1, 1)) for sign in (1, -1)]
            elif run.state.is_ultimate:
                beyond.add(z)
        wanted += [(run, a, a + 1, run.between(a, a + 1, z, sign), (0,)) for a, z, sign in run.peaks()]
        widest = max(widest, run.widest_gap * run.state.is_ultimate)
    rows, places, elements, sources = [], [], [], []
    for (run, a, b, source, sides), M in zip(wanted, _moments([each[3] for each in wanted]).tolist(), strict=True):
        # With no moment of either sign, one row still carries the other forces.
        for side, others in (
            product(sides, run.others(a, b)) if source.sign * M > 0 or (M == 0 and source.sign > 0) else ()
        ):
            rows.append((run.name, run.state, {**others, "M": M, "at": source.z + side * BESIDE}))
            where = abscissa_name(source.z) + {-1: " sx", 0: "", 1: " dx"}[side]
            places.append(("" if run.element in ("", member) else f"el. {run.element}, ") + f"{where}, interpolata")
            elements.append(run.element)
            sources.append(source)
    made = replace(Actions.of(rows), place=np.array(places, dtype=object), element=np.array(elements, dtype=object))
    return Interpolated(made.told_apart(), sources, widest, sorted(beyond))
