"""A result as text for the terminal."""

from argparse import ArgumentParser
from collections.abc import Iterator, Sequence

from ..checks.engine.plan import Gap
from ..checks.engine.result import Check, MemberResult, Result, check_name
from ..checks.engine.verdict import Standing, worst
from ..formula.digits import digits, ratio_decimals
from ..formula.expression import Term
from ..inputs.model import Project
from ..inputs.tables.summary import table_summary
from ..messages import user_language
from .terminal import Exit, tr

_VERDICTS = {True: ("ok", "verificato"), False: ("FAILS", "NON VERIFICATO"), None: ("-", "-")}


def localised(number: str) -> str:
    return number.replace(".", tr(".", ","))


def _amount(term: Term) -> str:
    return f"{localised(digits(term))} {term.unit}".strip()


def _cells(member: str, check: Check) -> tuple[str, ...]:
    ratio, sides = check.utilisation, check.sides()
    if sides:
        amounts = " / ".join(_amount(side.term) for side in sides)
    elif headline := check.headline():
        amounts = f"{headline.name} = {localised(f'{headline.shown:.5g}')} {headline.unit}"
    else:
        amounts = ""
    verdict = tr(*_VERDICTS[check.passed])
    name = check_name(check.kind, check.rule, check.title).say(user_language())
    return (
        member,
        name,
        ", ".join(filter(None, (check.action or (check.state and check.state.label), check.place))),
        amounts,
        "" if ratio is None else localised(f"{ratio:.{ratio_decimals(ratio)}f}"),
        verdict,
    )


def table_lines(project: Project) -> list[str]:
    return [line.say(user_language()) for line in table_summary(project)]


def closing_line(result: Result) -> str:
    """The verdict of the whole project, after what became of its tables' rows."""
    return "\n".join([*table_lines(result.project), _overall_verdict(result)])


def add_strict_argument(parser: ArgumentParser) -> None:
    text = tr(
        "exit 1 also for a member verified only in part or given no rows, or for a row that no member claims",
        "termina con 1 anche per un elemento verificato solo in parte o senza righe, o per una riga non attribuita",
    )
    parser.add_argument("--strict", action="store_true", help=text)


def exit_status(result: Result, *, strict: bool) -> Exit:
    project = result.project
    incomplete = result.passed_in_part or project.members_without_rows or project.unclaimed_rows
    return Exit.SATISFIED if result.passed and not (strict and incomplete) else Exit.FAILED


def _names(members: list[MemberResult]) -> str:
    return ", ".join(member.id for member in members[:10]) + (", …" if members[10:] else "")


def _overall_verdict(result: Result) -> str:
    if failed := _names(result.standing_as(Standing.FAILED)):
        return tr(f"NOT SATISFIED: {failed}", f"VERIFICHE NON SODDISFATTE: {failed}")
    idle = len(result.standing_as(Standing.IDLE))
    if idle == len(result.members):
        return tr("Nothing was compared with a limit.", "Nessuna grandezza è stata confrontata con un limite.")
    verdict = tr("Every check made is satisfied.", "Tutte le verifiche svolte sono soddisfatte.")
    if partial := _names(result.standing_as(Standing.PARTIAL)):
        verdict = tr(
            f"VERIFIED ONLY IN PART: {partial}. No check fails, but some that matter were not made.",
            f"VERIFICATI SOLO IN PARTE: {partial}. Nessun esito è negativo, ma mancano verifiche necessarie.",
        )
    if idle:
        verdict += tr(f" Members with nothing compared: {idle}.", f" Elementi senza alcun confronto: {idle}.")
    if without := len(result.project.members_without_rows):
        verdict += tr(f" Members with no rows: {without}.", f" Elementi senza righe nelle tabelle: {without}.")
    if rows := result.project.unclaimed_rows:
        verdict += tr(f" Rows that no member claims: {rows}.", f" Righe non attribuite ad alcun elemento: {rows}.")
    return verdict


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _with_key(gap: Gap) -> str:
    return f"{gap} (`{gap.key}`)" if gap.key else str(gap)


def standing_word(standing: Standing) -> str:
    return {
        Standing.FAILED: tr("FAILS", "NON VERIFICATO"),
        Standing.IDLE: tr("no verdict", "nessun esito"),
        Standing.PARTIAL: tr("IN PART", "IN PARTE"),
        Standing.PASSED: tr("ok", "verificato"),
    }[standing]


def _member_cells(member: MemberResult) -> tuple[str, ...]:
    check = worst(member.governing)
    _, name, action, _, ratio, _ = _cells(member.id, check) if check else ("",) * 6
    remarks = []
    if others := sum(each.passed is False for each in member.governing if each is not check):
        remarks.append(tr(f"other failures: {others}", f"altri esiti negativi: {others}"))
    if missing := "; ".join(dict.fromkeys(gap.subject for gap in member.gaps if gap.in_part)):
        remarks.append(tr(f"not checked: {missing}", f"da svolgere: {missing}"))
    if warnings := len(set(_warnings(member))):
        remarks.append(tr(f"warnings: {warnings}", f"avvertenze: {warnings}"))
    return member.id, standing_word(member.standing), ratio, name, action, "; ".join(remarks)


def member_table(result: Result) -> str:
    """One line for each member, the gravest first."""
    heading = tr("member|verdict|ratio|worst check|action|", "elemento|esito|rapporto|verifica più gravosa|azione|")
    by_standing = {standing: result.standing_as(standing) for standing in Standing}
    rows = [_member_cells(member) for members in by_standing.values() for member in members]
    counts = ", ".join(f"{standing_word(standing)}: {len(found)}" for standing, found in by_standing.items() if found)
    return "\n".join(
        [
            *aligned([heading.split("|"), *rows]),
            "",
            tr(f"Members: {len(rows)} ({counts}).", f"Elementi: {len(rows)} ({counts})."),
            tr(
                "`--all` lists every governing check, the warnings and what is not checked.",
                "`--all` elenca ogni verifica determinante, le avvertenze e le verifiche non svolte.",
            ),
            closing_line(result),
        ]
    )


def verdict_table(result: Result) -> str:
    heading = tr(
        "member|check|action|demand / capacity|ratio|verdict",
        "elemento|verifica|azione|domanda / capacità|rapporto|esito",
    )
    rows = [tuple(heading.split("|")), *(_cells(m.id, check) for m in result.members for check in m.governing)]
    lines = aligned(rows)
    if sums := list(_governing_sums(result)):
        lines += ["", tr("Governing combinations", "Combinazioni determinanti"), *sums]
    warnings = {member.id: _warnings(member) for member in result.members}
    decisive = {m.id: [_with_key(gap) for gap in m.gaps if gap.in_part] for m in result.members}
    others = {m.id: [_with_key(gap) for gap in m.gaps if not gap.in_part] for m in result.members}
    for title, texts in (
        (tr("Warnings", "Avvertenze"), warnings),
        (tr("Not checked", "Verifiche non svolte"), others),
        (
            tr("Not checked, and needed for a full pass", "Verifiche non svolte, necessarie per un esito pieno"),
            decisive,
        ),
    ):
        members_of: dict[str, dict[str, None]] = {}
        for member, member_texts in texts.items():
            for text in member_texts:
                members_of.setdefault(text, {})[member] = None
        lines += ["", title] if members_of else []
        lines += [f"  {text} [{_some(list(members), len(texts))}]" for text, members in members_of.items()]
    return "\n".join([*lines, "", closing_line(result)])


def _warnings(member: MemberResult) -> list[str]:
    """Those about its forces stand with the tables' lines."""
    about_tables = {caution.text.it for caution in member.subject.member.cautions}
    return [warning for check in member.governing for warning in check.warnings if warning not in about_tables]


def _governing_sums(result: Result) -> Iterator[str]:
    if sets := result.project.case_sets:
        names = {check.action for member in result.members for check in member.governing}
        for case_set in sets:
            for each in (each for each in case_set.combinations if each.name in names):
                pairs = zip(each.coefficients, case_set.cases, strict=True)
                addends = " ".join(f"{localised(f'{factor:+g}')} {case.name}" for factor, case in pairs if factor)
                yield f"  {each.name} = {addends}" + (f" ± E ({each.written_signs})" if each.signs else "")


def _some(members: list[str], total: int) -> str:
    if len(members) == total > 1:
        return tr("all", "tutti")
    return ", ".join(members[:6]) + (f" +{len(members) - 6}" if members[6:] else "")
