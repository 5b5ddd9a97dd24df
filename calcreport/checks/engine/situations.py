"""The strengths that hold for each of a section's ultimate actions."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...codes.design_values import restate_strengths
from ...codes.materials import ConcreteTerms, SteelTerms
from ...codes.states import ULTIMATE_STATES, State
from ...formula import CalculationError
from ...inputs.model import Actions
from ...mechanics.arrays import Mask
from ...mechanics.domain import acting_direction, crossing
from ...mechanics.laws import Laws
from .plan import partition
from .subject import Subject


def laws_of(concrete: ConcreteTerms, steel: SteelTerms) -> Laws:
    design = (concrete.f_cd, concrete.eps_c2, concrete.eps_cu, concrete.exponent, steel.f_yd, steel.E_s, steel.eps_su)
    return Laws(*(term.number for term in design))


def _flange_in_tension(subject: Subject) -> Mask:
    """The ultimate actions whose plane at failure compresses no part of the flange."""
    actions, section, rows = subject.actions, subject.section, subject.ultimate_rows
    corners, pulled = section.shape.plate_corners, np.zeros(rows.size, dtype=bool)
    N, M, My = actions.N[rows], actions.M[rows], actions.My[rows]
    # A column's least eccentricity may bend it the other way.
    bent = np.flatnonzero((M != 0) & ((N <= 0) | (subject.member.kind != "column")))
    if corners is not None and bent.size:
        with suppress(CalculationError):  # the check that meets it will fail
            found = crossing(section, subject.laws, N[bent], acting_direction(M[bent], My[bent]))
            planes = found.planes(section, subject.laws, np.arange(bent.size))
            pulled[bent] = np.all([planes.strain_at_point(x, y) <= 0 for x, y in corners], axis=0)
    return pulled


class Situations:
    """Of one member, whose sheet of materials gets each set of strengths once, whichever sections use it."""

    def __init__(self) -> None:
        self._restated: dict[tuple[bool, bool], Subject] = {}

    def under(self, subject: Subject, actions: Actions) -> Subject:
        """An accidental action has no partial factors on materials, and a thin flange in tension weakens nothing."""
        rows = np.flatnonzero(np.isin(actions.state, ULTIMATE_STATES))
        subject = replace(subject, actions=actions, ultimate_rows=rows, situations=())
        is_reduced = subject.section.is_thin and subject.code.materials.thin_factor is not None
        flange_pulled = _flange_in_tension(subject) if is_reduced else np.zeros(rows.size, dtype=bool)
        situations = []
        for part, (accidental, spared) in partition(rows, actions.state[rows] == State.ACCIDENTAL.value, flange_pulled):
            situation = replace(subject, ultimate_rows=part)
            if accidental or spared:
                if (accidental, spared) not in self._restated:
                    self._restated[accidental, spared] = _restated(subject, accidental, spared, is_reduced)
                situation = situation.with_strengths_of(self._restated[accidental, spared])
            situations.append(situation)
        return replace(subject, situations=tuple(situations))


def _restated(subject: Subject, accidental: bool, spared: bool, is_reduced: bool) -> Subject:
    causes = {"la combinazione eccezionale": accidental, "le azioni che tendono l’ala sottile": spared}
    heading = "Resistenze per " + " e per ".join(cause for cause, holds in causes.items() if holds)
    sheet, thin = subject.materials_sheet, is_reduced and not spared
    sheet.heading(heading)
    concrete, steel = restate_strengths(
        sheet, subject.code, subject.concrete, subject.steel, accidental=accidental, thin=thin
    )
    return replace(subject, concrete=concrete, steel=steel, laws=laws_of(concrete, steel), strengths_heading=heading)
