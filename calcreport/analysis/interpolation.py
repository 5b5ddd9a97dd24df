"""Forces between a member's stations: where its section changes, and where the moment may have a peak.

Under loads of one sense the moment lies between its chord and its tangents, whose slopes are the shears. Each sign
takes the bound that is worse for it. The other forces take the worse of their two stations.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import chain, product
from typing import NamedTuple

import numpy as np

from ..codes.states import State
from ..formula import Expr, Sheet, Term, maximum, minimum
from ..inputs.members.along import SAME_PLACE
from ..inputs.model import FORCE_UNITS, Actions, abscissa_name
from ..mechanics.arrays import Floats, Indices, Mask
from ..mechanics.beam import BESIDE
from .curtailment import Curtailment

# Stations further apart, as shares of the length, get a warning; and then leave the member verified in part.
SPARSE, TOO_SPARSE = 0.255, 0.51
# A peak must exceed its stations by this factor to be worth a row.
_A_PEAK = 1.002
_SIDES = {-1: " sx", 0: "", 1: " dx"}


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


class _Run(NamedTuple):
    """One combination along one element, with its `rows` among the actions.

    One that is `pooled` joins several, none of which it knows all along. One that is `partial` is among those.
    """

    name: str
    element: str
    state: State
    rows: list[int]
    pooled: bool = False
    partial: bool = False


def _runs(actions: Actions) -> Iterator[_Run]:
    """Where some name does not cover an element's stations, all its actions are also taken together."""
    groups: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    names = np.where(actions.envelope == "", actions.name, actions.envelope).tolist()
    for row, (element, state, name) in enumerate(zip(actions.element, actions.state.tolist(), names, strict=True)):
        groups[element, state][name.casefold()].append(row)
    for (element, word), by_name in groups.items():
        state, every = State(word), list(chain(*by_name.values()))
        at, starts = actions.at[every], np.cumsum([0, *map(len, by_name.values())])[:-1]
        reaches = (np.maximum.reduceat(at, starts) - np.minimum.reduceat(at, starts)).tolist()
        whole = float(np.ptp(at)) - SAME_PLACE
        for rows, reach in zip(by_name.values(), reaches, strict=True):
            if reach >= whole or reach > SAME_PLACE:
                yield _Run(names[rows[0]], element, state, rows, partial=reach < whole)
        if any(reach < whole for reach in reaches):
            yield _Run(f"{state.label}, inviluppo", element, state, every, pooled=True)


class _Places(NamedTuple):
    """Where moments of a `sign` are wanted: at z, between the stations a and b, which may be the same."""

    a: Indices
    b: Indices
    z: Floats
    sign: Indices
    is_a_cut: Mask


class _Stations:
    """Those of all the runs, one run after another: at each, the least and the greatest of each force.

    An interval goes by the station at its left. A run's last station has none, and a gap of NaN.
    """

    def __init__(self, actions: Actions, runs: list[_Run], lengths: Mapping[str, float]) -> None:
        rows = np.array([row for run in runs for row in run.rows])
        run_of_row = np.repeat(np.arange(len(runs)), [len(run.rows) for run in runs])
        rows = rows[np.lexsort((actions.at[rows], run_of_row))]
        opens_run = np.diff(run_of_row, prepend=-1) > 0
        firsts = np.flatnonzero(opens_run | (np.diff(actions.at[rows], prepend=-np.inf) > SAME_PLACE))
        self.run, self.z = run_of_row[firsts], actions.at[rows[firsts]]
        self._starts = np.flatnonzero(opens_run[firsts])
        self._ends = np.append(self._starts[1:], firsts.size)
        self._length = np.array([lengths[run.element] for run in runs])[self.run]
        self._gap = _following(self.z) - self.z
        self._gap[self._ends - 1] = np.nan

        forces = np.array([getattr(actions, key)[rows] for key in FORCE_UNITS])
        low, high = (
            dict(zip(FORCE_UNITS, way.reduceat(forces, firsts, axis=1), strict=True))
            for way in (np.minimum, np.maximum)
        )
        least_change = np.maximum(_following(low["M"]) - high["M"], low["M"] - _following(high["M"]))
        # The moment given at a station says nothing of the other sign's, under another combination.
        pooled = np.array([run.pooled for run in runs])[self.run]
        low["M"][pooled & (low["M"] > 0)] = high["M"][pooled & (high["M"] < 0)] = 0
        self._low, self._high = low, high
        self._V = np.where(high["V"] > -low["V"], high["V"], -low["V"])
        # The shears are too small for the change of moment along the interval.
        self._lacks_shear = np.maximum(self._V, _following(self._V)) * self._gap < 0.9 * least_change
        self._sheared = self._in_each_run(self._V != 0)
        self._signed = self._in_each_run(low["V"] < 0) & self._in_each_run(high["V"] > 0)

    def _in_each_run(self, anywhere: Mask) -> Mask:
        return np.asarray(np.logical_or.reduceat(anywhere, self._starts))

    @property
    def widest_gaps(self) -> Floats:
        """By run, as a share of the length."""
        first, last = self._starts, self._ends - 1
        at_the_ends = np.maximum(self.z[first], self._length[last] - self.z[last])
        return np.asarray(np.fmax(np.fmax.reduceat(self._gap, first), at_the_ends) / self._length[first])

    @property
    def lack_some_shear(self) -> Mask:
        """By run."""
        return self._sheared & self._in_each_run(self._lacks_shear)

    @property
    def _may_be_lifted(self) -> Mask:
        """Whether the least moments turn upwards at either end of each interval, as under an upward load."""
        slope = (_following(self._low["M"]) - self._low["M"]) / self._gap
        before, after = np.append(np.nan, slope[:-1]), _following(slope)
        steepest = np.fmax.reduce(np.abs([before, slope, after]))
        return np.asarray(np.fmax(slope - before, after - slope) > 0.02 * steepest)

    def _rules(self, a: Indices, b: Indices, sign: Indices) -> Indices:
        run, shears = self.run[a], self._corners("V", a, b)
        unguided = self._lacks_shear[a] | ~self._sheared[run]
        # From so far the tangents would invent a hogging moment; the member is then verified only in part.
        too_far = self.z[b] - self.z[a] > TOO_SPARSE * self._length[a]
        in_order = (
            (a == b, _Rule.WORSE_END),
            (unguided & ((sign > 0) | self._may_be_lifted[a]), _Rule.WORSE_END),
            (unguided | ((sign < 0) & too_far), _Rule.CHORD),
            (self._signed[run] & (shears.min(0) * shears.max(0) >= 0), _Rule.MONOTONE),
        )
        return np.select([holds for holds, _ in in_order], [rule for _, rule in in_order], _Rule.TANGENTS)

    def _corners(self, key: str, a: Indices, b: Indices) -> Floats:
        return np.array([forces[key][station] for forces in (self._low, self._high) for station in (a, b)])

    def _M(self, station: Indices, sign: Indices) -> Floats:
        return np.asarray(np.where(sign > 0, self._high["M"][station], self._low["M"][station]))

    def around(self, run: Indices, z: Floats) -> tuple[_Places, Mask]:
        """Both signs at each z that lies within its run's stations, and which do."""
        # Complex numbers are ordered by their real part first, so each search stays within its run.
        stations = self.run + 1j * self.z
        a = np.searchsorted(stations, run + 1j * (z + SAME_PLACE)) - 1
        b = np.searchsorted(stations, run + 1j * (z - SAME_PLACE))
        within = (a >= self._starts[run]) & (b < self._ends[run])
        twice, sign = _with_both_signs(within)
        return _Places(np.minimum(a, b)[twice], b[twice], z[twice], sign, np.ones(twice.size, dtype=bool)), within

    def peaks(self) -> _Places:
        """Where two tangents meet beyond their stations' moments."""
        V, shears = self._V, self._V + _following(self._V)
        a, sign = _with_both_signs((shears != 0) & (self._gap <= TOO_SPARSE * self._length))
        M_a, M_b, gap = sign * self._M(a, sign), sign * self._M(a + 1, sign), self._gap[a]
        s = np.rint((M_b - M_a + V[a + 1] * gap) / shears[a])
        is_beyond = M_a + V[a] * s > _A_PEAK * np.maximum(np.maximum(M_a, M_b), 0)
        found = (self._rules(a, a + 1, sign) == _Rule.TANGENTS) & (s > 0) & (s < gap) & is_beyond
        a, s, sign = a[found], s[found], sign[found]
        return _Places(a, a + 1, self.z[a] + s, sign, np.zeros(a.size, dtype=bool))

    def sources(self, places: _Places) -> Floats:
        """A row for each place, with the fields of `Between`."""
        a, b, z, sign, _ = places
        M_a, M_b = self._M(a, sign), self._M(b, sign)
        return np.array([self._rules(a, b, sign), sign, z, self.z[a], self.z[b], M_a, M_b, self._V[a], self._V[b]]).T

    def greatest(self, key: str, places: _Places) -> Floats:
        """In size, with its sign."""
        corners = self._corners(key, places.a, places.b)
        return np.asarray(corners[np.abs(corners).argmax(0), np.arange(places.a.size)])

    def ranges(self, key: str, places: _Places) -> Floats:
        """For each place, the least and the greatest."""
        corners = self._corners(key, places.a, places.b)
        return np.array([corners.min(0), corners.max(0)]).T


def _following(values: Floats) -> Floats:
    return np.append(values[1:], np.nan)


def _with_both_signs(chosen: Mask) -> tuple[Indices, Indices]:
    indices = np.flatnonzero(chosen)
    return np.repeat(indices, 2), np.tile([1, -1], indices.size)


@dataclass(frozen=True)
class Interpolated:
    """`sources` has, by the row of `actions`, the fields of a `Between`.

    `beyond` has, for the ultimate actions (True) and the others, the changes of section past the first or the last
    station. The rest is of the ultimate ones: the `widest_gap` between stations as a share of the length, whether
    some are `pooled`, and whether one `lacks_shear` where its moment changes.
    """

    actions: Actions
    sources: Floats
    beyond: dict[bool, list[float]]
    widest_gap: float
    pooled: bool
    lacks_shear: bool

    def source(self, row: int) -> Between:
        rule, sign, *values = self.sources[row].tolist()
        return Between(_Rule(int(rule)), int(sign), *values)


def _moments(sources: Floats) -> Floats:
    moments = np.zeros(len(sources))
    for rule, sign in product(_Rule, (1, -1)):
        if (chosen := (sources[:, 0] == rule) & (sources[:, 1] == sign)).any():
            moments[chosen] = _bound(rule, sign, [Term("v", column) for column in sources[chosen, 2:].T]).evaluate()
    return moments


def interpolate(actions: Actions, curtailment: Curtailment, member: str) -> Interpolated:
    runs = list(_runs(actions))
    if not runs:
        return Interpolated(Actions.of(()), np.empty((0, len(Between._fields))), {True: [], False: []}, 0, False, False)
    stations = _Stations(actions, runs, curtailment.along.lengths)
    cuts = [curtailment.cuts(run.element, run.state) for run in runs]
    run_of_cut, z = np.repeat(np.arange(len(runs)), list(map(len, cuts))), np.array(list(chain(*cuts)))
    at_cuts, within = stations.around(run_of_cut, z)
    columns = [np.concatenate(pair) for pair in zip(at_cuts, stations.peaks(), strict=True)]
    by_run = np.argsort(stations.run[columns[0]], kind="stable")
    places = _Places(*(column[by_run] for column in columns))

    ultimate, complete = np.array([(run.state.is_ultimate, not run.partial) for run in runs]).T
    missed = ~within & complete[run_of_cut]
    return Interpolated(
        *_rows(runs, stations, places, member),
        beyond={key: sorted(set(z[missed & (ultimate[run_of_cut] == key)].tolist())) for key in (True, False)},
        widest_gap=max(stations.widest_gaps[ultimate & complete].tolist(), default=0),
        pooled=any(run.pooled and run.state.is_ultimate for run in runs),
        lacks_shear=bool(stations.lack_some_shear[ultimate].any()),
    )


def _rows(runs: list[_Run], stations: _Stations, places: _Places, member: str) -> tuple[Actions, Floats]:
    """One for each side of a cut, and for each corner of the ranges of N and My."""
    sources = stations.sources(places)
    M, N, My = _moments(sources), stations.ranges("N", places), stations.ranges("My", places)
    # With no moment of either sign, one row still carries the other forces.
    counts = (places.sign * M > 0) | ((M == 0) & (places.sign > 0))
    wanted = np.tile(counts[:, None, None, None], (1, 2, 2, 2))
    wanted[~places.is_a_cut, 1] = wanted[N[:, 0] == N[:, 1], :, 1] = wanted[My[:, 0] == My[:, 1], :, :, 1] = False
    place, is_right, of_N, of_My = np.nonzero(wanted)
    z, side = places.z[place], np.where(places.is_a_cut[place], 2 * is_right - 1, 0)

    named = Actions.of((run.name, run.state, {}) for run in runs)
    named = replace(named, element=np.array([run.element for run in runs], dtype=object))
    named = named.take(stations.run[places.a[place]])
    keys = list(zip(named.element.tolist(), z.tolist(), side.tolist(), strict=True))
    words = {key: _place_name(*key, member) for key in set(keys)}
    V, Vx, T = (stations.greatest(key, places)[place] for key in ("V", "Vx", "T"))
    made = replace(
        named,
        place=np.array([words[key] for key in keys], dtype=object),
        at=z + side * BESIDE,
        N=N[place, of_N],
        M=M[place],
        My=My[place, of_My],
        V=V,
        Vx=Vx,
        T=T,
    )
    # Most places come again in every combination, and in other members.
    shared = np.array(list(map(sys.intern, made.told_apart().place.tolist())), dtype=object)
    return replace(made, place=shared), sources[place]


def _place_name(element: str, z: float, side: int, member: str) -> str:
    return ("" if element in ("", member) else f"el. {element}, ") + f"{abscissa_name(z)}{_SIDES[side]}, interpolata"
