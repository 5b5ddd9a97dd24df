"""What the page shows while one types, as the workers make it. Numbers to be read leave here already as text."""

from contextlib import suppress
from dataclasses import replace
from typing import Any, assert_never

from ...api import check
from ...checks.bending.domain_figures import interaction_plot
from ...checks.engine.result import Check, MemberResult
from ...checks.engine.verdict import worst
from ...formula import CalculationError, Term
from ...formula.digits import digits, italian, ratio_decimals
from ...inputs.model import Member, Project
from ...inputs.tables.summary import table_summary
from ...mechanics.section import Layer
from ...mechanics.shapes import Round, Shape
from ...mechanics.shapes.outline import Polygon
from ...messages import InputError
from ...progress import Progress
from ..errors import Declined, faults
from ..workspace.sources import Draft

# In characters: what fits beside the drawing.
_LONGEST_LABEL = 15


def overview(draft: Draft, _: Progress) -> dict[str, Any]:
    try:
        result = check(draft.load())
    except InputError as error:
        return {"problems": faults(error.problems, "it"), "members": None}
    return {
        "problems": [],
        "members": [_summary(member) for member in result.members],
        "tables": [line.it for line in table_summary(result.project)],
        "unclaimed_rows": result.project.unclaimed_rows,
        "missing_texts": result.project.missing_texts,
    }


def member_view(draft: Draft, member_id: str, _: Progress) -> dict[str, Any]:
    member, problems = _checked_alone(draft, member_id)
    view = member and {
        **_summary(member),
        "section": None if member.subject.member.family in ("punching", "joint") else _section(member.subject.member),
        "domain": _domain(member),
        "checks": [_row(governing) for governing in member.governing],
        "warnings": list(dict.fromkeys(text for governing in member.governing for text in governing.warnings)),
        "not_checked": member.not_checked,
        "in_part_because": member.in_part_because,
    }
    return {"problems": problems, "member": view}


def steps(draft: Draft, member_id: str, index: int, _: Progress) -> str:
    from ...report.fragments import check_fragment

    member, _problems = _checked_alone(draft, member_id)
    if member is None or index >= len(member.governing):
        raise Declined(404, "the member has no such check", "l’elemento non ha questa verifica")
    return check_fragment(member.governing[index])


def steps_style(_: Progress) -> str:
    from ...report.fragments import fragment_css

    return fragment_css()


def _checked_alone(draft: Draft, member_id: str) -> tuple[MemberResult | None, list[dict[str, Any]]]:
    """One member's result, which a mistake in another member or in the heading does not hold up."""
    project: Project | None = None
    problems = []
    try:
        project = draft.load()
    except InputError as error:
        problems = faults(error.problems, "it")
        if draft.data and isinstance(entries := draft.data.get("members"), list):
            own = [entry for entry in entries if isinstance(entry, dict) and entry.get("id") == member_id]
            rest = {key: value for key, value in draft.data.items() if key not in ("report", "joints")}
            with suppress(InputError):
                project = Draft(draft.path, "", rest | {"members": own}).load()
    chosen = tuple(member for member in project.members if member.id.split() == member_id.split()) if project else ()
    return check(replace(project, members=chosen)).members[0] if project and chosen else None, problems


def _summary(member: MemberResult) -> dict[str, Any]:
    deciding = worst(member.governing)
    return {
        "id": member.id,
        "description": member.subject.member.description,
        "passed": member.passed,
        "in_part": member.passed_in_part,
        "unloaded": not (member.subject.ultimate_rows.size or member.subject.node),
        "worst": deciding and _row(deciding),
    }


def _amount(term: Term) -> str:
    unit = term.unit.translate(str.maketrans("234", "²³⁴"))
    return f"{digits(term).replace('.', ',').replace('-', '−')} {unit}".strip()


def _row(check: Check) -> dict[str, Any]:
    ratio = check.utilisation
    return {
        "informative": check.informative,
        "title": check.title,
        "action": ", ".join(filter(None, (check.action, check.place))),
        "clause": check.clause,
        "passed": None if check.informative else check.passed,
        "ratio": ratio,
        "ratio_text": "" if ratio is None else italian(ratio, ratio_decimals(ratio)),
        "amounts": _amounts(check),
    }


def _amounts(check: Check) -> str:
    if sides := check.sides():
        return " / ".join(_amount(side.term) for side in sides)
    headline = check.headline()
    return _amount(headline) if headline and not check.informative else ""


def _layer_name(layer: Layer) -> str:
    if layer.pitch:
        return f"Φ{italian(layer.groups[0][1])}/{italian(layer.pitch)} mm"
    named = " + ".join(f"{count}Φ{italian(diameter)}" for count, diameter in layer.groups)
    if len(named) > _LONGEST_LABEL:
        named = f"{sum(count for count, _ in layer.groups)} barre miste"
    return (named or f"{italian(layer.area, 0)} mm²") + (" per lato" if layer.position == "sides" else "")


def _outline(shape: Shape) -> dict[str, Any]:
    match shape:
        case Round():
            return {"corners": None, "holes": [], "bore": shape.bore}
        case Polygon():
            return {"corners": shape.corners.tolist(), "holes": [hole.tolist() for hole in shape.holes], "bore": 0}
        case _:
            assert_never(shape)


def _section(member: Member) -> dict[str, Any]:
    shape = member.section.shape
    return {
        "width": shape.width,
        "height": shape.h,
        **_outline(shape),
        "web": shape.web_at(shape.h / 2, 0) if shape.has_web else None,
        "stirrup": member.stirrups and member.stirrups.diameter,
        "layers": [
            {"name": _layer_name(layer), "bars": [(bar.x, bar.y, bar.diameter) for bar in layer.bars]}
            for layer in member.section.layers
        ],
    }


def _domain(member: MemberResult) -> dict[str, Any] | None:
    """In kN and kNm. A member of several sections has no one domain."""
    subject = member.subject
    if subject.member.family in ("punching", "joint") or (subject.along and len(subject.along.parts) > 1):
        return None
    try:
        plot = interaction_plot(subject)
    except CalculationError:
        return None
    boundary, *actions = (list(zip(curve.x.tolist(), curve.y.tolist(), strict=True)) for curve in plot.curves)
    return {
        "boundary": boundary,
        "actions": [point for curve in actions for point in curve],
        "biaxial": bool(member.subject.actions.My.any()),
    }
