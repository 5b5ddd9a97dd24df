"""The ultimate envelope along a member, and the resistances of its sections beside it."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...analysis.curtailment import View
from ...codes.states import State
from ...formula import CalculationError, Sheet, Term
from ...inputs.members.along import Makeup
from ...mechanics.arrays import Floats, Indices
from ...mechanics.domain import crossing
from ..bending import simple_bending
from ..engine.sections import Sections
from ..engine.subject import Subject
from ..shear.resistance import shear_resistance
from ..shear.webs import flat_web, is_round, round_web


class Demands(NamedTuple):
    """At each z: the greatest and the least moment, and the same of the shear."""

    z: Floats
    M: tuple[Floats, Floats]
    V: tuple[Floats, Floats]

    @property
    def shear(self) -> Floats:
        return np.maximum(self.V[0], -self.V[1])


def given_demands(subject: Subject, rows: Indices) -> Demands:
    actions = subject.actions
    rows = rows[np.argsort(actions.at[rows], kind="stable")]
    z, firsts = np.unique(actions.at[rows], return_index=True)
    M, V = (
        (np.maximum.reduceat(each, firsts), np.minimum.reduceat(each, firsts))
        for each in (actions.M[rows], actions.V[rows])
    )
    return Demands(z, M, V)


class Resistances:
    """Of any of a member's sections, in the fundamental combination and at the worse of its extreme axial forces."""

    def __init__(self, subject: Subject, along: Sections) -> None:
        self._subject, self._along = subject, along
        rows = subject.rows_in(State.ULS, State.SEISMIC)
        N, M = subject.actions.N[rows], subject.actions.M[rows]
        self.N = np.unique([N.min(), N.max()]) if rows.size else np.zeros(1)
        worst = {True: np.argmax, False: np.argmin}
        self._strengths = {
            sagging: along.situation_of(int(rows[pick(M)])) if rows.size else subject for sagging, pick in worst.items()
        }

    def _section(self, makeup: Makeup, sagging: bool) -> Subject:
        return self._along.unloaded(makeup).with_strengths_of(self._strengths[sagging])

    def moment(self, makeup: Makeup, sagging: bool) -> float:
        """With its sign."""
        section = self._section(makeup, sagging)
        with suppress(CalculationError):
            if not self.N.any() and simple_bending.applies(section, sagging):
                return simple_bending.resisting_moment(Sheet(recording=False), section, sagging).number
            reach = crossing(
                section.section, section.laws, self.N, np.full(self.N.size, 0 if sagging else np.pi)
            ).greatest
            return max(float(np.nan_to_num(reach).min()), 0) * (1 if sagging else -1)
        return 0

    def shear(self, makeup: Makeup, sagging: bool) -> float:
        section = self._along.unloaded(makeup) if self._subject.member.existing else self._section(makeup, sagging)
        sheet = Sheet(recording=False)
        with suppress(CalculationError):
            if is_round(section.section.shape):
                web = round_web(sheet, section)
            elif section.section.tension_rows(sagging):
                web = flat_web(sheet, section.geometry, sagging)
            else:
                return 0
            N = Term("N_Ed", self.N, "kN") if self.N.any() else None
            return float(np.min(shear_resistance(sheet, section, web, N, "V_Rd", makeup.stirrups).value))
        return 0

    def along(self, length: float, z: Floats, of: Callable[[Makeup, bool], float]) -> tuple[Floats, Floats]:
        """One of the two resistances at each z, under a sagging moment and under a hogging one."""
        layout = self._along.curtailment.layout(length, View.SHIFTED)
        values = {makeup: (of(makeup, True), of(makeup, False)) for makeup in dict.fromkeys(layout.makeups)}
        sagging, hogging = np.array([values[makeup] for makeup in layout.makeups])[layout.index_at(z)].T
        return sagging, hogging


def with_acting_chord(M: tuple[Floats, Floats], resistances: tuple[Floats, Floats]) -> Floats:
    """The lesser shear resistance, of the faces that the moments stretch."""
    sagging, hogging = resistances
    return np.where(M[1] >= 0, sagging, np.where(M[0] <= 0, hogging, np.minimum(sagging, hogging)))
