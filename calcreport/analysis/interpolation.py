"""Forces between a member's stations: where its section changes, and where the moment may have a peak.

Under loads of one sense the moment lies between its chord and its tangents, whose slopes are the shears. Each sign
takes the bound that is worse for it. The other forces take the worse of their two stations.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import product
from typing import NamedTuple, TypeAlias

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
    """One combination along one element: at each station, the least and the greatest of each force.

    One that is `pooled` joins several, none of which it knows all along. One that is `partial` is among those.
    """

    def __init__(
        self, actions: Actions, rows: Indices, name: str, length: float, *, pooled: bool = False, partial: bool = False
    ) -> None:
        self.name, self.length, self.pooled, self.partial = name, length, pooled, partial
        self.state, self.element = State(actions.state[rows[0]]), str(actions.element[rows[0]])
        rows = rows[np.argsort(actions.at[rows], kind="stable")]
        firsts = np.flatnonzero(np.diff(actions.at[rows], prepend=-np.inf) > SAME_PLACE)
        self.z: list[float] = actions.at[rows[firsts]].tolist()
        forces = np.array([getattr(actions, key)[rows] for key in FORCE_UNITS])
        low, high = (
            dict(zip(FORCE_UNITS, way.reduceat(forces, firsts, axis=1).tolist(), strict=True))
            for way in (np.minimum, np.maximum)
        )
        self._least_change = np.maximum(
            np.subtract(low["M"][1:], high["M"][:-1]), np.subtract(low["M"][:-1], high["M"][1:])
        )
        if pooled:
            # The moment given at a station says nothing of the other sign's, under another combination.
            low["M"], high["M"] = [min(M, 0) for M in low["M"]], [max(M, 0) for M in high["M"]]
        self.ranges: dict[int, dict[str, list[float]]] = {-1: low, 1: high}
        self.V = [max(-least, most) for least, most in zip(low["V"], high["V"], strict=True)]
        self._signed = min(low["V"]) < 0 < max(high["V"])

    @property
    def widest_gap(self) -> float:
        return float(np.diff([0, *self.z, self.length]).max() / self.length)

    def _lacks_shear(self, a: int) -> bool:
        """Whether the shears are too small for the change of moment from this station to the next."""
        return bool(max(self.V[a : a + 2]) * (self.z[a + 1] - self.z[a]) < 0.9 * self._least_change[a])

    @property
    def lacks_some_shear(self) -> bool:
        return any(map(self._lacks_shear, range(len(self.z) - 1)))

    def _may_be_lifted(self, a: int) -> bool:
        """Whether the least moments turn upwards at either end of the interval, as under an upward load."""
        near = slice(max(a - 1, 0), a + 3)
        slopes = np.diff(self.ranges[-1]["M"][near]) / np.diff(self.z[near])
        return bool((np.diff(slopes) > 0.02 * np.abs(slopes).max()).any())

    def _rule(self, a: int, b: int, sign: int) -> _Rule:
        if a == b:
            return _Rule.WORSE_END
        if self._lacks_shear(a) or not any(self.V):
            return _Rule.CHORD if sign < 0 and not self._may_be_lifted(a) else _Rule.WORSE_END
        # From so far the tangents would invent a hogging moment; the member is then verified only in part.
        if sign < 0 and self.z[b] - self.z[a] > TOO_SPARSE * self.length:
            return _Rule.CHORD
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

    `beyond` has, for the ultimate actions (True) and the others, the changes of section past the first or the last
    station. The rest is of the ultimate ones: the `widest_gap` between stations as a share of the length, whether
    some are `pooled`, and whether one `lacks_shear` where its moment changes.
    """

    actions: Actions
    sources: list[Between]
    beyond: dict[bool, list[float]]
    widest_gap: float
    pooled: bool
    lacks_shear: bool


def _runs(actions: Actions, curtailment: Curtailment) -> Iterator[_Run]:
    """Where some name does not cover an element's stations, all its actions are also taken together."""
    groups: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    names = np.where(actions.envelope == "", actions.name, actions.envelope).tolist()
    for row, (element, state, name) in enumerate(zip(actions.element, actions.state.tolist(), names, strict=True)):
        groups[element, state][name.casefold()].append(row)
    for (element, state), by_name in groups.items():
        length, every = curtailment.along.lengths[element], np.concatenate(list(by_name.values()))
        reaches = [(rows, np.ptp(actions.at[rows])) for rows in by_name.values()]
        whole = np.ptp(actions.at[every]) - SAME_PLACE
        for rows, reach in reaches:
            if reach >= whole or reach > SAME_PLACE:
                yield _Run(actions, np.array(rows), names[rows[0]], length, partial=reach < whole)
        if any(reach < whole for _, reach in reaches):
            yield _Run(actions, every, f"{State(state).label}, inviluppo", length, pooled=True)


# A run, its two stations, the moment between them, and the sides of that place to check.
_Wanted: TypeAlias = tuple[_Run, int, int, Between, tuple[int, ...]]


def _moments(sources: list[Between]) -> Floats:
    moments, table = np.zeros(len(sources)), np.array(sources, dtype=float).reshape(-1, len(Between._fields))
    for rule, sign in product(_Rule, (1, -1)):
        if (chosen := (table[:, 0] == rule) & (table[:, 1] == sign)).any():
            moments[chosen] = _bound(rule, sign, [Term("v", column) for column in table[chosen, 2:].T]).evaluate()
    return moments


def interpolate(actions: Actions, curtailment: Curtailment, member: str) -> Interpolated:
    wanted: list[_Wanted] = []
    runs, beyond = list(_runs(actions, curtailment)), {True: set[float](), False: set[float]()}
    for run in runs:
        for z in curtailment.cuts(run.element, run.state):
            if stations := run.around(z):
                wanted += [(run, *stations, run.between(*stations, z, sign), (-1, 1)) for sign in (1, -1)]
            elif not run.partial:
                beyond[run.state.is_ultimate].add(z)
        wanted += [(run, a, a + 1, run.between(a, a + 1, z, sign), (0,)) for a, z, sign in run.peaks()]
    ultimate = [run for run in runs if run.state.is_ultimate]
    return Interpolated(
        *_rows(wanted, member),
        beyond={key: sorted(places) for key, places in beyond.items()},
        widest_gap=max((run.widest_gap for run in ultimate if not run.partial), default=0),
        pooled=any(run.pooled for run in ultimate),
        lacks_shear=any(any(run.V) and run.lacks_some_shear for run in ultimate),
    )


def _rows(wanted: list[_Wanted], member: str) -> tuple[Actions, list[Between]]:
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
    return made.told_apart(), sources
