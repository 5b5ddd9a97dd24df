"""Writes a member's data, materials and loads out once, and makes its Subject."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...analysis.anchorage import Bond
from ...analysis.combinations import combine_loads
from ...analysis.continuous import ContinuousBeam
from ...analysis.curtailment import Curtailment
from ...analysis.end_moments import with_end_moments
from ...analysis.interpolation import Interpolated, interpolate
from ...analysis.load_cases import combine_cases
from ...analysis.span_loads import characteristic_loads
from ...analysis.three_moments import describe_scheme, explain_analysis
from ...codes.design_code import DesignCode
from ...codes.design_values import describe_concrete, describe_steel
from ...codes.load_factors import LOAD_RULES
from ...codes.materials import Factors
from ...drawings import Curve, Plot, Plots
from ...formula import Sheet
from ...inputs.model import FORCE_UNITS, Actions, Member
from ...inputs.span_model import Span
from ...mechanics.geometry import Geometry, describe_section
from ...mechanics.laws import Laws
from .plan import NO_ACTION
from .sections import Sections
from .situations import Situations, laws_of
from .subject import Subject

# Half the last digit that a page can print, in N and Nmm. Analysis programs write 1e-13 where they mean zero.
_ROUNDING = {"kN": 0.05, "kNm": 50.0}


def prepare(
    member: Member, code: DesignCode, factors: Factors, *, recording: bool = True, probes: Sequence[float] = ()
) -> Subject:
    """Its spans' loads also give actions at the `probes`."""
    data, materials = Sheet(recording=recording), Sheet(recording=recording)
    # Punching and joints write their own data, and need nothing of the section.
    is_a_point, FC = bool(member.punching or member.joint), member.existing.FC if member.existing else 1
    geometry = _geometry(Sheet(recording=False) if is_a_point else data, member)

    materials.heading(f"Calcestruzzo {member.concrete.label}".strip())
    concrete = describe_concrete(materials, code, member.concrete, factors, member.section.is_thin, FC)
    materials.heading(f"Acciaio {member.steel.label}".strip() + ("" if member.steel.ribbed else ", barre lisce"))
    steel = describe_steel(materials, code, member.steel, factors, FC)
    laws = laws_of(concrete, steel)
    if not is_a_point:
        materials.figure("Leggi costitutive di calcolo del calcestruzzo e dell’acciaio", partial(_law_plots, laws))

    subject = Subject(
        member=member,
        code=code,
        factors=factors,
        geometry=geometry,
        concrete=concrete,
        steel=steel,
        laws=laws,
        actions=member.actions,
        combinations={},
        data_sheet=data,
        materials_sheet=materials,
        loads_sheet=Sheet(recording=recording),
        loadings=None,
        cases=None,
        ultimate_rows=NO_ACTION,
    )
    curtailment = _curtailment(subject)
    if member.span:
        subject = _with_span(subject, member.span, curtailment, probes)
    actions, combined = subject.actions, Actions.of(())
    if member.case_forces:
        subject = replace(subject, cases=(cases := combine_cases(member.case_forces, len(actions))))
        combined = cases.actions()
        actions += combined
    interpolated = None
    if curtailment and curtailment.along.zones and len(given := member.actions + combined):
        interpolated = interpolate(_without_rounding(given), curtailment, member.id)
        actions += interpolated.actions
    actions = with_end_moments(_without_rounding(actions), member.buckling_length)
    return _under(subject, actions, curtailment, interpolated)


def with_other_steel(silent: Subject, member: Member) -> Subject:
    """Spares a trial the making of its actions. The concrete, and each place where the section changes, must stay."""
    subject = replace(silent, member=member, geometry=_geometry(silent.data_sheet, member), along=None)
    return _under(subject, silent.actions, _curtailment(subject), silent.along.interpolated if silent.along else None)


def _geometry(sheet: Sheet, member: Member) -> Geometry:
    return describe_section(sheet, member.section, member.cover, member.placing_stirrup)


def bond_of(subject: Subject) -> Bond:
    return Bond(subject.code, subject.concrete, subject.steel, subject.section.shape.h)


def _curtailment(subject: Subject) -> Curtailment | None:
    along = subject.member.along
    return Curtailment(along, bond_of(subject), subject.section) if along else None


def _under(
    subject: Subject, actions: Actions, curtailment: Curtailment | None, interpolated: Interpolated | None
) -> Subject:
    situations = Situations()
    subject = situations.under(subject, actions)
    return replace(subject, along=Sections(subject, curtailment, interpolated, situations)) if curtailment else subject


def _with_span(subject: Subject, span: Span, curtailment: Curtailment | None, probes: Sequence[float]) -> Subject:
    """With the actions that its loads make."""
    member, code, sheet, first_row = subject.member, subject.code, subject.loads_sheet, len(subject.actions)
    cuts = {state: [*(curtailment.cuts("", state) if curtailment else ()), *probes] for state in LOAD_RULES}
    if span.plain:
        combined, loadings, loads = combine_loads(sheet, member, span, code, subject.geometry)
        return replace(
            subject,
            actions=subject.actions + Actions.of((each.name, each.state, each.forces) for each in combined),
            combinations=dict(enumerate(combined, first_row)),
            loadings=loadings,
            beam=ContinuousBeam(span, loads, code, cuts) if span.listed else None,
        )
    describe_scheme(sheet, span.beam)
    beam = ContinuousBeam(span, characteristic_loads(sheet, member, span, code, subject.geometry), code, cuts)
    explain_analysis(sheet, beam, code)
    return replace(subject, actions=subject.actions + beam.actions(sheet, first_row), beam=beam)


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
