"""The strengths that hold for each of a section's ultimate actions."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...codes.design_values import restate_strengths
from ...codes.materials import ConcreteTerms, SteelTerms
from ...codes.ntc2018.existing import STRENGTHS
from ...codes.states import ULTIMATE_STATES, State
from ...formula import CalculationError
from ...inputs.model import Actions
from ...mechanics.arrays import Mask
from ...mechanics.domain import acting_direction, crossing
from ...mechanics.laws import Laws
from ..existing.brittle import second_set
from ..seismic.roles import stays_elastic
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


class _Causes(NamedTuple):
    """Of strengths other than the member's own. Bending of an existing member under an earthquake is `ductile`."""

    accidental: bool
    spared: bool
    ductile: bool


class Situations:
    """Of one member, whose sheet of materials gets each set of strengths once, whichever sections use it."""

    def __init__(self) -> None:
        self._restated: dict[_Causes, Subject] = {}

    def under(self, subject: Subject, actions: Actions) -> Subject:
        """An accidental action has no partial factors on materials, and a thin flange in tension weakens nothing."""
        rows, member = np.flatnonzero(np.isin(actions.state, ULTIMATE_STATES)), subject.member
        subject = replace(subject, actions=actions, ultimate_rows=rows, situations=(), brittle_situations=())
        is_reduced = subject.section.is_thin and subject.code.materials.thin_factor is not None
        flange_pulled = _flange_in_tension(subject) if is_reduced else np.zeros(rows.size, dtype=bool)
        is_apart = (stays_elastic(member) or bool(member.existing)) and not member.punching
        states = actions.state[rows]
        keys = states == State.ACCIDENTAL.value, flange_pulled, is_apart & (states == State.SEISMIC.value)
        of_shear_alone, situations, brittle = second_set(subject, actions), [], []
        for part, (accidental, spared, seismic) in partition(rows, *keys):
            own = self._with_strengths(
                replace(subject, ultimate_rows=part), _Causes(accidental, spared, False), is_reduced
            )
            bent = own
            if seismic and member.existing:
                bent = replace(subject, ultimate_rows=part[~of_shear_alone[part]])
                bent = self._with_strengths(bent, _Causes(accidental, spared, True), is_reduced)
            if seismic and stays_elastic(member):
                bent = replace(bent, laws=bent.laws.at_first_yield, laws_at_failure=bent.laws)
            situations += [bent] if bent.ultimate_rows.size else []
            brittle.append(own if member.existing else bent)
        return replace(subject, situations=tuple(situations), brittle_situations=tuple(brittle))

    def _with_strengths(self, subject: Subject, causes: _Causes, is_reduced: bool) -> Subject:
        if not any(causes):
            return subject
        if causes not in self._restated:
            self._restated[causes] = _restated(subject, causes, is_reduced)
        return subject.with_strengths_of(self._restated[causes])


def _restated(subject: Subject, causes: _Causes, is_reduced: bool) -> Subject:
    words = ("la combinazione eccezionale", "le azioni che tendono l’ala sottile", "i meccanismi duttili sotto sisma")
    heading = "Resistenze per " + " e per ".join(cause for cause, holds in zip(words, causes, strict=True) if holds)
    sheet, thin = subject.materials_sheet, is_reduced and not causes.spared
    sheet.heading(heading)
    clause = STRENGTHS if causes.ductile else subject.code.clauses.accidental_factors if causes.accidental else None
    concrete, steel = restate_strengths(
        sheet, subject.code, subject.concrete, subject.steel, unfactored_by=clause, thin=thin
    )
    return replace(subject, concrete=concrete, steel=steel, laws=laws_of(concrete, steel), strengths_heading=heading)
