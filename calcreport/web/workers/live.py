"""One member's results, which follow the typing. Numbers to be read leave here already as text."""

from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from ...checks.engine.preparation import prepare
from ...checks.engine.result import Check, MemberResult
from ...checks.engine.subject import Subject
from ...checks.engine.verdict import ActionVerdicts, worst, worst_by_action
from ...checks.run import check_member
from ...checks.seismic.structure import Structure
from ...codes.states import State
from ...formula import CalculationError, Term
from ...formula.digits import digits, italian, ratio_decimals
from ...inputs.frame_model import Joint
from ...inputs.memo import Memo, Recent
from ...inputs.model import FORCE_UNITS, Member, Project
from ...mechanics.arrays import Indices
from ...progress import Progress
from ..errors import Declined, page_faults
from ..workspace.sources import Draft
from .plots import domain_plots, elevation_plots, gravest, section_plot
from .reading import Reading, read_draft

_MEMO = Memo(members=Recent(2000), rows=Recent(2), tables=Recent(2), joint_files=Recent(4))
_SUBJECTS: Recent[Subject] = Recent(30)


def _checked(draft: Draft, member_id: str) -> tuple[MemberResult | None, Reading]:
    reading = read_draft(draft, _MEMO)
    project = reading.project
    chosen = tuple(member for member in project.members if member.id.split() == member_id.split()) if project else ()
    if not (project and chosen):
        return None, reading
    structure = Structure(project.frame or project.members, partial(_prepared, project))
    return check_member(structure.subject_of(chosen[0])), reading


def _prepared(project: Project, member: Member) -> Subject:
    """An edit in a frame leaves the member's neighbours the very objects that they were."""
    key = id(member), project.code.key, repr(project.factors)
    subject = _SUBJECTS.get(key) or prepare(member, project.code, project.factors)
    _SUBJECTS.put(key, subject)  # it holds the member, whose id is thus not given to another
    return subject


def member_verdict(draft: Draft, member_id: str, _: Progress) -> dict[str, Any]:
    member, reading = _checked(draft, member_id)
    summary = member_summary(member, reading.project) if member and reading.project else None
    return _faults(reading, member_id) | {"member": summary}


def _faults(reading: Reading, member_id: str) -> dict[str, Any]:
    name = " ".join(member_id.split())
    return {"problems": page_faults(reading.problems), "wrong": name in reading.wrong, "auto": name in reading.auto}


def member_view(draft: Draft, member_id: str, typed: int, listed: int, _: Progress) -> dict[str, Any]:
    """`typed` counts the rows of the member's own grid, and `listed` those of its other actions that are wanted."""
    member, reading = _checked(draft, member_id)
    found = _faults(reading, member_id)
    if not (member and reading.project):
        return found | {"member": None}
    verdicts = worst_by_action(member.series, len(member.subject.actions))
    view = {
        **member_summary(member, reading.project),
        **_plots(member, verdicts),
        **_actions(member, verdicts, typed, listed),
        "checks": [_row(governing) for governing in member.governing],
        "warnings": list(dict.fromkeys(text for governing in member.governing for text in governing.warnings)),
        "not_checked": member.not_checked,
        "in_part_because": member.in_part_because,
        "unclaimed": [name for table in reading.project.tables for name, _ in table.unclaimed],
        "steel": (joint := member.subject.member.joint) and _steel_words(joint),
    }
    return found | {"member": view}


def _steel_words(joint: Joint) -> str:
    hoops = f"con staffe {each.words}, bracci in x: {each.legs_x}" if (each := joint.stirrups) else "senza staffe"
    return f"Il nodo è calcolato {hoops}; l’ancoraggio delle barre {'è' if joint.anchored else 'non è'} dichiarato."


def steps(draft: Draft, member_id: str, index: int, _: Progress) -> str:
    from ...report.fragments import check_fragment

    member = _checked(draft, member_id)[0]
    if member is None or index >= len(member.governing):
        raise Declined(404, "the member has no such check", "l’elemento non ha questa verifica")
    return check_fragment(member.governing[index])


def steps_style(_: Progress) -> str:
    from ...report.fragments import fragment_css

    return fragment_css()


def member_summary(member: MemberResult, project: Project) -> dict[str, Any]:
    deciding = worst(member.governing)
    return {
        "id": member.id,
        "family": member.subject.member.family,
        "standing": member.standing.value,
        "unloaded": not (member.subject.ultimate_rows.size or member.subject.node),
        "without_rows": member.id in project.members_without_rows,
        "worst": deciding and _row(deciding),
    }


def _plots(member: MemberResult, verdicts: ActionVerdicts) -> dict[str, Any]:
    subject = member.subject
    plots: dict[str, Any] = {"section": None, "domains": [], "elevations": []}
    if subject.member.family not in ("punching", "joint"):
        plots["section"] = section_plot(subject.member)
        with suppress(CalculationError):
            plots["domains"] = domain_plots(subject, verdicts)
        with suppress(CalculationError):
            plots["elevations"] = elevation_plots(subject)
    return plots


def _ratio(ratio: float | None, passed: bool | None) -> dict[str, Any]:
    text = "" if ratio is None else italian(ratio, ratio_decimals(ratio))
    return {"passed": passed, "ratio": ratio, "ratio_text": text}


def _action_ratio(member: MemberResult, verdicts: ActionVerdicts, row: int) -> dict[str, Any]:
    series, ratio = int(verdicts.series[row]), float(verdicts.utilisation[row])
    if series < 0:
        return _ratio(None, None) | {"title": "Nessuna verifica usa questa azione"}
    passed = not verdicts.failed[row]
    return _ratio(ratio if np.isfinite(ratio) else None, passed) | {"title": member.series[series].plan.title}


def _actions(member: MemberResult, verdicts: ActionVerdicts, typed: int, most: int) -> dict[str, Any]:
    """The typed actions come first in a member; of the others, the gravest are listed."""
    actions = member.subject.actions
    typed = min(typed, len(actions))
    others: Indices = np.arange(typed, len(actions))
    forces = {key: unit for key, unit in FORCE_UNITS.items() if getattr(actions, key)[others].any()}
    listed = [
        {
            "name": ", ".join(filter(None, (actions.name[row], actions.place[row]))),
            "state": State(actions.state[row]).short_label,
            **{
                key: _signed(italian(float(getattr(actions, key)[row]) / (1e3 if unit == "kN" else 1e6), 1))
                for key, unit in forces.items()
            },
            "verdict": _action_ratio(member, verdicts, row),
        }
        for row in gravest(others, verdicts, most).tolist()
    ]
    own = [_action_ratio(member, verdicts, row) for row in range(typed)]
    return {"typed": own, "others": listed, "other_count": others.size}


def _signed(number: str) -> str:
    return number.replace("-", "−")


def _amount(term: Term) -> str:
    unit = term.unit.translate(str.maketrans("234", "²³⁴"))
    return f"{_signed(digits(term).replace('.', ','))} {unit}".strip()


def _row(check: Check) -> dict[str, Any]:
    return {
        "informative": check.informative,
        "title": check.title,
        "action": ", ".join(filter(None, (check.action, check.place))),
        "clause": check.clause,
        **_ratio(check.utilisation, None if check.informative else check.passed),
        "amounts": _amounts(check),
    }


def _amounts(check: Check) -> str:
    if sides := check.sides():
        return " / ".join(_amount(side.term) for side in sides)
    headline = check.headline()
    return _amount(headline) if headline and not check.informative else ""
