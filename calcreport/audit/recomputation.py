"""A recorded result against the one that this release gives for the same inputs."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..checks.engine.result import Result
from ..checks.engine.verdict import Standing
from ..export.result_json import result_lines
from ..messages import Message
from ..version import __version__
from .findings import MOST_DETAILS, Finding, Status, printable
from .record import Record
from .result_changes import TOLERANCE, compare_results


@dataclass(frozen=True)
class Recomputed:
    """By id: the members in which a value or a verdict `moved`, and those that were `extended` by new checks."""

    findings: tuple[Finding, ...]
    moved: frozenset[str] = frozenset()
    extended: frozenset[str] = frozenset()


def recomputed(record: Record, result: Result) -> Recomputed:
    return Recomputed(tuple(_findings(record, result)))


def _findings(record: Record, result: Result) -> Iterator[Finding]:
    yield _results_finding(record, result)
    if failed := [member.id for member in result.standing_as(Standing.FAILED)]:
        names = printable(", ".join(failed))
        message = Message(f"members that FAIL their checks: {names}", f"elementi NON VERIFICATI: {names}")
        yield Finding("results", "note", message)
    if partial := [member.id for member in result.standing_as(Standing.PARTIAL)]:
        names = printable(", ".join(partial))
        message = Message(f"members verified only IN PART: {names}", f"elementi verificati solo IN PARTE: {names}")
        yield Finding("results", "note", message)


def _results_finding(record: Record, result: Result) -> Finding:
    changes = compare_results(record.result_lines(), result_lines(result), MOST_DETAILS)
    details = (*changes.verdicts.lines(), *changes.checks.lines(), *changes.values.lines(), *changes.texts.lines())
    status: Status = "failed" if changes.moved else "ok"
    if changes.moved:
        verdicts, checks, values = changes.verdicts.total, changes.checks.total, changes.values.total
        message = Message(
            f"calcreport {__version__} gives other results (recorded → today); verdicts changed: {verdicts}, "
            f"values moved: {values}, checks added or removed: {checks}",
            f"calcreport {__version__} dà risultati diversi (registrato → odierno); esiti cambiati: {verdicts}, "
            f"valori variati: {values}, verifiche in più o in meno: {checks}",
        )
    else:
        message = Message(
            f"calcreport {__version__} gives the recorded verdicts, and the recorded values to within {TOLERANCE:g}",
            f"calcreport {__version__} ritrova gli esiti e i valori registrati, a meno di {TOLERANCE:g}",
        )
    return Finding("results", status, message, details)
