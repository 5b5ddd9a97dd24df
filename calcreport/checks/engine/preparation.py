"""Writes a member's data, materials and loads out once, and makes its Subject."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...analysis.combinations import combine_loads
from ...analysis.load_cases import combine_cases
from ...codes.design_code import DesignCode
from ...codes.design_values import describe_concrete, describe_steel, restate_strengths
from ...codes.materials import ConcreteTerms, Factors, SteelTerms
from ...codes.states import ULTIMATE_STATES, State
from ...drawings import Curve, Plot, Plots
from ...formula import CalculationError, Sheet
from ...inputs.model import FORCE_UNITS, Actions, Member
from ...mechanics.arrays import Mask
from ...mechanics.domain import acting_direction, crossing
from ...mechanics.geometry import describe_section
from ...mechanics.laws import Laws
from .plan import partition
from .subject import Subject

# Half the last digit that a page can print, in N and Nmm. Analysis programs write 1e-13 where they mean zero.
_ROUNDING = {"kN": 0.05, "kNm": 50.0}


def prepare(member: Member, code: DesignCode, factors: Factors) -> Subject:
    data, materials, loads = Sheet(), Sheet(), Sheet()
    stirrup = member.stirrups.diameter if member.stirrups else None
    geometry = describe_section(data, member.section, member.cover, stirrup)

    materials.heading(f"Calcestruzzo {member.concrete.name or ''}".strip())
    concrete = describe_concrete(materials, code, member.concrete, factors, member.section.is_thin)
    materials.heading(f"Acciaio {member.steel.name or ''}".strip() + ("" if member.steel.ribbed else ", barre lisce"))
    steel = describe_steel(materials, code, member.steel, factors)
    laws = _laws(concrete, steel)
    materials.figure("Leggi costitutive di calcolo del calcestruzzo e dell’acciaio", partial(_law_plots, laws))

    actions, combinations, loadings = member.actions, {}, None
    if member.span:
        combined, loadings = combine_loads(loads, member.span, code, geometry)
        combinations = dict(enumerate(combined, len(actions)))
        actions += Actions.of((each.name, each.state, each.forces) for each in combined)
    cases = combine_cases(member.case_forces, len(actions)) if member.case_forces else None
    if cases:
        actions += cases.actions()
    subject = Subject(
        member=member,
        code=code,
        geometry=geometry,
        concrete=concrete,
        steel=steel,
        laws=laws,
        actions=_without_rounding(actions),
        combinations=combinations,
        data_sheet=data,
        materials_sheet=materials,
        loads_sheet=loads,
        loadings=loadings,
        cases=cases,
        ultimate_rows=np.flatnonzero(np.isin(actions.state, ULTIMATE_STATES)),
    )
    return replace(subject, situations=tuple(_situations(subject)))


def _laws(concrete: ConcreteTerms, steel: SteelTerms) -> Laws:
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


def _situations(subject: Subject) -> Iterator[Subject]:
    """An accidental action has no partial factors on the materials, and a thin flange in tension weakens nothing."""
    actions, section, rows = subject.actions, subject.section, subject.ultimate_rows
    is_reduced = section.is_thin and subject.code.materials.thin_factor is not None
    flange_pulled = _flange_in_tension(subject) if is_reduced else np.zeros(rows.size, dtype=bool)
    for part, (accidental, spared) in partition(rows, actions.state[rows] == State.ACCIDENTAL.value, flange_pulled):
        situation = replace(subject, ultimate_rows=part)
        if accidental or spared:
            causes = {"la combinazione eccezionale": accidental, "le azioni che tendono l’ala sottile": spared}
            heading = "Resistenze per " + " e per ".join(cause for cause, holds in causes.items() if holds)
            sheet, thin = subject.materials_sheet, is_reduced and not spared
            sheet.heading(heading)
            concrete, steel = restate_strengths(
                sheet, subject.code, subject.concrete, subject.steel, accidental=accidental, thin=thin
            )
            laws = _laws(concrete, steel)
            situation = replace(situation, concrete=concrete, steel=steel, laws=laws, strengths_heading=heading)
        yield situation


def _without_rounding(actions: Actions) -> Actions:
    """Left in, it would make a moment biaxial, or stretch a face that has no bars."""
    forces = ((key, getattr(actions, key), _ROUNDING[unit]) for key, unit in FORCE_UNITS.items())
    cleaned: dict[str, Any] = {key: np.where(np.abs(force) < least, 0.0, force) for key, force, least in forces}
    return replace(actions, **cleaned)


def _law_plots(laws: Laws) -> Plots:
    eps_c = np.append(np.linspace(0, laws.eps_c2, 30), laws.eps_cu)
    eps_s = np.array([0, laws.eps_yd, laws.eps_su])
    concrete = Plot(
        "$eps_c$ [‰]",
        "$sigma_c$ [MPa]",
        (Curve(1e3 * eps_c, laws.concrete_stress(eps_c), style="area"),),
        marks=(
            (1e3 * laws.eps_c2, laws.f_cd, "$eps_c2$" if laws.eps_cu - laws.eps_c2 > 3e-4 else ""),
            (1e3 * laws.eps_cu, laws.f_cd, "$eps_cu$"),
        ),
    )
    steel = Plot(
        "$eps_s$ [‰]",
        "$sigma_s$ [MPa]",
        (Curve(1e3 * eps_s, laws.steel_stress(eps_s), style="area"),),
        marks=((1e3 * laws.eps_yd, laws.f_yd, "$eps_yd$"), (1e3 * laws.eps_su, laws.f_yd, "$eps_su$")),
    )
    return Plots((concrete, steel), height=32)
