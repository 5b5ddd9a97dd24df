"""The page's summary as a workbook."""

from ...api import check
from ...checks.engine.subject import Subject
from ...formula.digits import italian
from ...mechanics.section import Section
from ...progress import Progress
from ..workspace.sources import Draft


def _sizes(section: Section) -> str:
    shape = section.shape
    return f"{shape.form.title}, {italian(shape.width / 10)} × {italian(shape.h / 10)} cm"


def _steel(subject: Subject) -> str:
    from ...report.content.member_data import reinforcement_facts

    if joint := subject.member.joint:
        return f"Staffe: {joint.stirrups.words}" if joint.stirrups else ""
    return (
        "" if subject.member.punching else ". ".join(f"{name}: {words}" for name, words in reinforcement_facts(subject))
    )


def workbook(draft: Draft, progress: Progress) -> bytes:
    from ...export.verdict_workbook import verdict_workbook  # openpyxl is loaded only here

    result = check(draft.load())
    subjects = [member.subject for member in result.members]
    more = {
        "Sezione": ["" if each.member.joint or each.member.punching else _sizes(each.section) for each in subjects],
        "Armatura": list(map(_steel, subjects)),
    }
    return verdict_workbook(result, "it", progress, more)
