"""A result as text for the terminal."""

from ..checks.engine.result import Check, Result
from ..checks.engine.verdict import Standing
from ..formula.digits import digits, ratio_decimals
from ..formula.expression import Term
from ..inputs.model import Project
from ..inputs.tables.summary import table_summary
from ..messages import user_language
from .terminal import tr


def _localised(number: str) -> str:
    return number.replace(".", tr(".", ","))


def _amount(term: Term) -> str:
    return f"{_localised(digits(term))} {term.unit}".strip()


def _cells(member: str, check: Check) -> tuple[str, ...]:
    ratio, sides = check.utilisation, check.sides()
    if sides:
        amounts = " / ".join(_amount(side.term) for side in sides)
    elif headline := check.headline():
        amounts = f"{headline.name} = {_localised(f'{headline.shown:.5g}')} {headline.unit}"
    else:
        amounts = ""
    verdict = {True: tr("ok", "verificato"), False: tr("FAILS", "NON VERIFICATO"), None: "-"}[check.passed]
    name = tr(check.kind + (f": {check.rule}" if check.rule else ""), check.title)
    return (
        member,
        name,
        ", ".join(filter(None, (check.action, check.place))),
        amounts,
        "" if ratio is None else _localised(f"{ratio:.{ratio_decimals(ratio)}f}"),
        verdict,
    )


def table_lines(project: Project) -> list[str]:
    return [line.say(user_language()) for line in table_summary(project)]


def closing_line(result: Result) -> str:
    """The verdict of the whole project, after what became of its tables' rows."""
    return "\n".join([*table_lines(result.project), _overall_verdict(result)])


def _overall_verdict(result: Result) -> str:
    failed = [member.id for member in result.standing_as(Standing.FAILED)]
    if failed:
        names = ", ".join(failed[:10]) + (", …" if failed[10:] else "")
        return tr(f"NOT SATISFIED: {names}", f"VERIFICHE NON SODDISFATTE: {names}")
    idle = len(result.standing_as(Standing.IDLE))
    if idle == len(result.members):
        return tr("Nothing was compared with a limit.", "Nessuna grandezza è stata confrontata con un limite.")
    rest = tr(f" Members with nothing compared: {idle}.", f" Elementi senza alcun confronto: {idle}.") if idle else ""
    if partial := len(result.standing_as(Standing.PARTIAL)):
        rest += tr(
            f" Members whose bending strength was NOT checked: {partial}.",
            f" Elementi senza verifica di resistenza a flessione: {partial}.",
        )
    if rows := sum(table.unclaimed_rows for table in result.project.tables):
        rest += tr(f" Rows that no member claims: {rows}.", f" Righe non attribuite ad alcun elemento: {rows}.")
    return tr("Every check made is satisfied.", "Tutte le verifiche svolte sono soddisfatte.") + rest


def verdict_table(result: Result) -> str:
    heading = tr(
        "member|check|action|demand / capacity|ratio|verdict",
        "elemento|verifica|azione|domanda / capacità|rapporto|esito",
    )
    rows = [tuple(heading.split("|")), *(_cells(m.id, check) for m in result.members for check in m.governing)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    warnings = {m.id: [warning for check in m.governing for warning in check.warnings] for m in result.members}
    for title, texts in (
        (tr("Warnings", "Avvertenze"), warnings),
        (tr("Not checked", "Verifiche non svolte"), {m.id: m.not_checked for m in result.members}),
    ):
        members_of: dict[str, dict[str, None]] = {}
        for member, member_texts in texts.items():
            for text in member_texts:
                members_of.setdefault(text, {})[member] = None
        lines += ["", title] if members_of else []
        lines += [f"  {text} [{_some(list(members), len(texts))}]" for text, members in members_of.items()]
    return "\n".join([*lines, "", closing_line(result)])


def _some(members: list[str], total: int) -> str:
    if len(members) == total > 1:
        return tr("all", "tutti")
    return ", ".join(members[:6]) + (f" +{len(members) - 6}" if members[6:] else "")
