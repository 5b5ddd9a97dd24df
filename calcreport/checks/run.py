"""Every check that a member asks for, or that its input allows."""

from collections.abc import Callable
from functools import partial

from ..codes import DesignCode
from ..codes.materials import Factors
from ..formula import CalculationError, Sheet
from ..inputs.model import Member, Project
from ..mechanics.arrays import Indices
from ..progress import Progress, unobserved
from .bending import bending
from .bond import bond_cracking, bond_deflection
from .detailing import detailing
from .detailing.fit_rules import fit_warnings
from .engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from .engine.result import MemberResult, Result
from .engine.scope import KIND_NAMES, not_asked_for, standing_gaps, unused_forces
from .engine.series import Series
from .engine.subject import Subject, prepare
from .service import crack_width, deflection, stress
from .shear import shear
from .stability import slenderness

# In the order of the report.
CHECKS: dict[str, Callable[[Subject], Proposal]] = {
    "bending": bending.propose,
    "slenderness": slenderness.propose,
    "shear": shear.propose,
    "stress": stress.propose,
    "crack_width": crack_width.propose,
    "deflection": deflection.propose,
    "bond_cracking": bond_cracking.propose,
    "bond_deflection": bond_deflection.propose,
    "detailing": detailing.propose,
}


def check_member(member: Member, code: DesignCode, factors: Factors) -> MemberResult:
    subject = prepare(member, code, factors)
    wanted = set(member.checks or CHECKS)
    if "bending" in wanted:
        wanted.add("slenderness")  # a compressed member's resistance means nothing without it
    proposed = [item for kind in CHECKS if kind in wanted for item in _proposed(kind, subject)]
    plans = [item for item in proposed if isinstance(item, Plan)]
    gaps = [item for item in proposed if isinstance(item, Gap)]
    gaps += [*not_asked_for(wanted), *unused_forces(subject, plans), *standing_gaps(subject)]
    return MemberResult(subject, tuple(map(Series, plans)), tuple(dict.fromkeys(gaps)), tuple(fit_warnings(member)))


def _proposed(kind: str, subject: Subject) -> list[Plan | Gap]:
    try:
        return list(CHECKS[kind](subject))
    except CalculationError as error:
        if kind.startswith("bond_"):
            return [Gap("Teoria dell’aderenza", "con questi dati non ha una soluzione finita")]
        return [Plan(kind, KIND_NAMES.get(kind, "Snellezza"), "", (Case(NO_ACTION, partial(_fail, error)),))]


def _fail(error: CalculationError, _sheet: Sheet, _rows: Indices) -> None:
    """Lets the series record the failure, as it does for one that comes up while a case is worked."""
    raise error


def check_project(project: Project, progress: Progress = unobserved) -> Result:
    members = []
    for member in project.members:
        members.append(check_member(member, project.code, project.factors))
        progress(len(members), len(project.members))
    return Result(project, tuple(members))
