"""Every check that a member asks for, or that its input allows."""

from functools import partial

from ..formula import CalculationError, Sheet
from ..inputs.model import Member, Project
from ..mechanics.arrays import Indices
from ..progress import Progress, unobserved
from .detailing.fit_rules import fit_warnings
from .engine.by_section import propose_for
from .engine.kind import Kind
from .engine.plan import NO_ACTION, Advice, Case, Gap, Plan
from .engine.preparation import prepare
from .engine.result import MemberResult, Result
from .engine.scope import not_asked_for, standing_gaps, unused_forces
from .engine.scope_along import warnings_along
from .engine.series import Series
from .engine.subject import Subject
from .registry import KINDS
from .seismic.structure import Structure


def check_member(subject: Subject) -> MemberResult:
    member, code = subject.member, subject.code
    wanted = wanted_kinds(member)
    series, gaps = [], []
    warnings = [
        *(caution.text.it for caution in member.cautions if not caution.in_part),
    ]
    if not member.joint:
        warnings += [warning for section in subject.as_built for warning in fit_warnings(section.member)]
        warnings += (
            []
            if member.existing
            else code.materials.advice(member.concrete, subject.concrete.f_ck.number, member.steel)
        )
    for kind in wanted:
        for item in proposed(kind, subject):
            if isinstance(item, Gap):
                gaps.append(item)
            elif isinstance(item, Advice):
                warnings.append(item.text)
            else:
                series.append(Series(kind, item))
    gaps += not_asked_for([kind for kind in KINDS if kind.is_made_on(member) and kind not in wanted])
    gaps += unused_forces(subject, [each.plan for each in series])
    gaps += standing_gaps(subject)
    warnings += warnings_along(subject)
    return MemberResult(subject, tuple(series), tuple(dict.fromkeys(gaps)), tuple(dict.fromkeys(warnings)))


def wanted_kinds(member: Member) -> list[Kind]:
    return [kind for kind in KINDS if kind.is_made_on(member) and _is_wanted(kind, member)]


def _is_wanted(kind: Kind, member: Member) -> bool:
    return kind.always or member.checks is None or not {kind.name, kind.runs_with}.isdisjoint(member.checks)


def proposed(kind: Kind, subject: Subject) -> list[Plan | Gap | Advice]:
    try:
        return list(propose_for(kind, subject))
    except CalculationError as error:
        if kind.informative:
            return [Gap(kind.title, "con questi dati non ha una soluzione finita")]
        return [Plan(kind.title, "", (Case(NO_ACTION, partial(_fail, error)),))]


def _fail(error: CalculationError, _sheet: Sheet, _rows: Indices) -> None:
    """Lets the series record the failure, as it does for one that comes up while a case is worked."""
    raise error


def check_project(project: Project, progress: Progress = unobserved) -> Result:
    structure = Structure(
        project.frame or project.members, partial(prepare, code=project.code, factors=project.factors)
    )
    members = []
    for member in project.members:
        members.append(check_member(structure.subject_of(member)))
        progress(len(members), len(project.members))
    return Result(project, tuple(members))
