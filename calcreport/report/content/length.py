"""How long a report will be, told before any of it is written."""

from ...checks.engine.result import MemberResult, Result
from ...inputs.model import Detail

# In pages, as measured on generated buildings.
_A_WORKED_CHECK, _A_MEMBERS_OPENING, _A_CARD, _A_SUMMARY, _AN_EXAMPLE = 0.95, 1.5, 0.7, 0.5, 3
_ANNEX_LINES_ON_A_PAGE = 80


def _member_pages(member: MemberResult, detail: Detail) -> float:
    if detail in ("compact", "summary"):
        return _A_CARD if detail == "compact" else _A_SUMMARY
    checks = (series for series in member.series if not series.kind.made_of_rules)
    worked = sum(len(series) if detail == "all" else len(series.governing) for series in checks)
    return _A_MEMBERS_OPENING + _A_WORKED_CHECK * worked


def expected_pages(result: Result, detail: Detail) -> int:
    """To two significant digits."""
    pages, kinds = 0.0, set()
    for member in result.members:
        own = member.subject.member.detail or detail
        pages += _member_pages(member, own)
        pages += len(member.subject.actions) / _ANNEX_LINES_ON_A_PAGE if result.project.report.annex else 0
        kinds |= {series.kind.name for series in member.series if own == "compact"}
    pages += _AN_EXAMPLE * len(kinds)
    return round(round(pages), 2 - len(str(round(pages))))
