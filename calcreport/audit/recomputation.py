"""A recorded result against the one that this release gives for the same inputs."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..checks.engine.result import MemberResult, Result
from ..checks.engine.verdict import Standing
from ..messages import Message
from ..version import __version__
from .change_words import newly_given
from .check_values import TOLERANCE
from .facts.recorded import recorded_members
from .findings import Caveat, Finding, printable
from .judgement import Judgement, judge
from .record import Record

_STANDINGS: dict[Standing, tuple[Caveat, Message]] = {
    Standing.FAILED: ("members_fail", Message("members that FAIL their checks", "elementi NON VERIFICATI")),
    Standing.PARTIAL: ("in_part", Message("members verified only IN PART", "elementi verificati solo IN PARTE")),
    Standing.IDLE: ("no_verdict", Message("members with NO VERDICT", "elementi SENZA ESITO")),
}


@dataclass(frozen=True)
class Recomputed:
    """By id: the members in which a value or a verdict `moved`, and those that were `extended` by new checks.

    A member may be in both. One that only a later rule puts in part is `extended`. The inputs are `reread` where
    this release draws other actions from them.
    """

    findings: tuple[Finding, ...]
    moved: frozenset[str] = frozenset()
    extended: frozenset[str] = frozenset()
    reread: bool = False


def recomputed(record: Record, result: Result) -> Recomputed:
    """Raises DamagedRecord where the recorded result is not laid out as a result."""
    version = record.manifest.version
    is_same = record.has_result(result)
    found = Judgement() if is_same else judge(record.result_lines(), result, version, version == __version__)
    findings = (_comparison(found, version), *_additions(found, version), *_standings(result, found))
    return Recomputed(findings, frozenset(found.moved), frozenset(found.extended), found.reread)


def as_far_as_recorded(result: Result, record: Record) -> Result:
    """Less the kinds and rules that the record lacks: they would change which steps the pages print, and where."""
    recorded = {
        member.head.id: {(check.kind, check.rule) for check in member.checks}
        for member in recorded_members(record.result_lines())
    }

    def narrowed(member: MemberResult) -> MemberResult:
        made = recorded.get(member.id, ())
        return replace(member, series=tuple(each for each in member.series if (each.kind.name, each.plan.rule) in made))

    return replace(result, members=tuple(map(narrowed, result.members)))


def _comparison(found: Judgement, version: str) -> Finding:
    if not found.differs:
        message = Message(
            f"calcreport {__version__} gives the recorded verdicts, and the recorded values to within {TOLERANCE:g}",
            f"calcreport {__version__} ritrova gli esiti e i valori registrati, a meno di {TOLERANCE:g}",
        )
        return Finding("results", "ok", message, found.texts.lines())
    corrections = [
        Message(f"corrected in {each.release}: {each.reason.en}", f"corretto nella {each.release}: {each.reason.it}")
        for each in found.corrections
    ]
    listings = (found.verdicts, found.checks, found.values, found.texts)
    details = (*corrections, *(line for listing in listings for line in listing.lines()))
    verdicts, checks, values, texts = (listing.total for listing in listings)
    counts = Message(
        f"verdicts changed: {verdicts}, values moved: {values}, checks added or removed: {checks}"
        + (f", other differences: {texts}" if texts else ""),
        f"esiti cambiati: {verdicts}, valori variati: {values}, verifiche in più o in meno: {checks}"
        + (f", altre differenze: {texts}" if texts else ""),
    )
    if found.failed:
        message = Message(
            f"calcreport {__version__} gives other results (recorded → today); {counts.en}",
            f"calcreport {__version__} dà risultati diversi (registrato → odierno); {counts.it}",
        )
        return Finding("results", "failed", message, details)
    cause = Message("it does not make the same checks", "non svolge le stesse verifiche")
    if found.corrected_values:
        cause = Message("some values have since been corrected", "alcuni valori sono stati corretti in seguito")
    message = Message(
        f"calcreport {__version__} cannot tell whether the recorded results are those that {version} gave, because "
        f"{cause.en}; verify with calcreport {version} (recorded → today; {counts.en})",
        f"calcreport {__version__} non può accertare che i risultati registrati siano quelli della {version}, perché "
        f"{cause.it}; ripetere il controllo con calcreport {version} (registrato → odierno; {counts.it})",
    )
    return Finding("results", "unconfirmed", message, details, ("corrected",) if found.corrected_values else ())


def _additions(found: Judgement, version: str) -> Iterator[Finding]:
    details = (*found.new_failures.lines(), *found.new_verdicts.lines(), *found.new_checks.lines())
    details += found.new_remarks.lines()
    details += (newly_given(found.new_keys),) if found.new_keys else ()
    if not details:
        return
    failing = found.new_failures.total
    if checks := failing + found.new_checks.total:
        outcome = Message("none of them fails", "nessuna ha esito negativo")
        if failing:
            outcome = Message(f"NOT SATISFIED: {failing}", f"NON SODDISFATTE: {failing}")
        message = Message(
            f"checks that calcreport {__version__} makes and the report of {version} lacks: {checks}; {outcome.en}",
            f"verifiche svolte da calcreport {__version__} e assenti dalla relazione della {version}: {checks}; "
            f"{outcome.it}",
        )
    else:
        message = Message(
            f"calcreport {__version__} says more of the same checks than {version} recorded",
            f"sulle stesse verifiche calcreport {__version__} dà più informazioni di quelle registrate dalla {version}",
        )
    yield Finding("results", "note", message, details, ("new_check_fails",) if failing else ())


def _standings(result: Result, found: Judgement) -> Iterator[Finding]:
    for standing, (caveat, words) in _STANDINGS.items():
        if members := [member.id for member in result.standing_as(standing)]:
            names = printable(", ".join(members))
            # The note on the new checks has its own caveat for those that fail only by them.
            caveats = (caveat,) if set(members) - found.failing_anew else ()
            yield Finding("results", "note", Message(f"{words.en}: {names}", f"{words.it}: {names}"), (), caveats)
