"""The text of another release's report, against its record and against the text that this release would print."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ...checks.engine.result import Check, MemberResult, Result
from ...messages import Message
from ...report.transcript.own_texts import own_texts
from ...report.transcript.passages import Passage
from ..findings import Listing, printable
from ..ink.wording import squeezed
from ..recomputation import Recomputed
from ..record import Record
from ..typed_names import TypedNames
from . import against_record
from .against_record import about
from .against_today import Known, Objection, objection
from .counterparts import Sides, misattributed, unmatched
from .reading import Said
from .recorded import Head, Recorded, RecordedCheck, recorded_members
from .substance import Names

ByMember = dict[str, list[Said]]


@dataclass
class Facts:
    """`reworded` counts the passages that this release would not print as they are."""

    faults: Listing = field(default_factory=Listing)
    doubts: Listing = field(default_factory=Listing)
    reworded: int = 0

    def fault(self, messages: Iterable[Message]) -> None:
        for message in messages:
            self.faults.add(Message, message.en, message.it)

    def object(self, objections: Iterable[Objection]) -> None:
        for message, certain in objections:
            (self.faults if certain else self.doubts).add(Message, message.en, message.it)


def said_in(passages: Iterable[Passage]) -> Iterator[Said]:
    for passage in passages:
        for text in passage.labels or (passage.text.split("\n") if passage.role == "lines" else [passage.text]):
            yield Said(text, passage.role, passage.member, passage.check)


def by_member(passages: Iterable[Said]) -> ByMember:
    grouped = defaultdict(list)
    for said in passages:
        grouped[said.member].append(said)
    return grouped


def _squeezed(passages: Iterable[Said]) -> str:
    return squeezed("".join(said.text for said in passages))


def _is_titled(name: str, passages: Iterable[Said]) -> bool:
    """The title of a card that members share is tied to none of them."""
    return any(said.role == "title" and squeezed(said.text).endswith(squeezed(name)) for said in passages)


def _identity(check: RecordedCheck | Check) -> tuple[object, ...]:
    """Neither its label nor its place, which a release may change. Checks that share it share their numbers."""
    return check.kind, check.rule, check.state, check.utilisation and round(check.utilisation, 5)


def _tied_as_recorded(today: list[Said], member: MemberResult, recorded: Recorded) -> Iterator[Said]:
    """Less those of the checks that the record does not have."""
    places = {_identity(check): place for place, check in reversed(list(enumerate(recorded.checks)))}
    for said in today:
        if said.check is None:
            yield said
        elif (place := places.get(_identity(member.checks[said.check]))) is not None:
            yield Said(said.text, said.role, said.member, place)


class _Comparison:
    def __init__(self, then: ByMember, today: ByMember, recomputed: Recomputed, record: Record, result: Result) -> None:
        self._typed, self._ids = TypedNames(result.project), {member.id for member in result.members}
        self.facts, self._then, self._today, self._recomputed = Facts(), then, today, recomputed
        self._are_tied = record.manifest.printed is not None
        self._has_every_step = record.manifest.repeats_steps and record.manifest.options.detail != "summary"
        self._general_text = _squeezed(then[""])

    def member(self, recorded: Recorded, member: MemberResult | None) -> None:
        name, facts = recorded.head.id, self.facts
        passages, today = self._then[name], self._today[name]
        # The engineer's own words may be anything, a verdict too.
        own_words = {member.subject.member.description} if member else set()
        ours = [said for said in passages if said.text not in own_words]
        facts.fault(against_record.wrong_verdicts(ours, recorded, are_tied=self._are_tied))
        facts.fault(against_record.missing_verdicts(ours, recorded, are_tied=self._are_tied))
        facts.fault(against_record.missing_remarks(_squeezed(passages) + self._general_text, recorded))
        facts.fault(self._missing_steps(recorded))
        if not _is_titled(name, passages) and (member is None or _is_titled(name, today)):
            facts.fault([about(name, "no title names this member", "nessun titolo nomina questo elemento")])
        if member is not None:
            self._against_today(passages, today, recorded, member)

    def _missing_steps(self, recorded: Recorded) -> list[Message]:
        """Where steps are said once or left to an example, those are due that this release prints for the member."""
        name = recorded.head.id
        missing = list(against_record.missing_steps(self._then[name], recorded))
        if self._has_every_step or not missing:
            return missing
        not_due = set(against_record.missing_steps(self._today[name], recorded))
        return [message for message in missing if message not in not_due]

    def _against_today(self, passages: list[Said], today: list[Said], recorded: Recorded, member: MemberResult) -> None:
        has_moved, has_new_checks = member.id in self._recomputed.moved, member.id in self._recomputed.extended
        tied = {said.check for said in passages}
        printed = [check for place, check in enumerate(recorded.checks) if check.steps or place in tied]
        around = Known(today, printed if self._are_tied else recorded.checks)
        of_check = defaultdict(list)
        for said in today:
            of_check[None if said.check is None else _identity(member.checks[said.check])].append(said)
        known: dict[int | None, Known] = {None: Known(of_check[None]) if self._are_tied else around}
        for said in passages:
            if said.check is not None and said.check not in known and 0 <= said.check < len(recorded.checks):
                check = recorded.checks[said.check]
                known[said.check] = Known(of_check[_identity(check)], [check])
            if not has_moved and said.check in known:
                self._examine(said, known[said.check], around, has_new_checks=has_new_checks)
        if self._are_tied and not has_moved:
            of_recorded = list(_tied_as_recorded(today, member, recorded))
            typed = self._typed.of(member.id)
            names = Names({member.id}, typed.typed if typed else ())
            sides = Sides(passages, of_recorded, names, recorded.checks, recorded.remarks, has_new_checks)
            self.facts.object(unmatched(sides))

    def general(self, result: Result, heads: list[Head]) -> None:
        passages, known = self._then[""], Known(self._today[""])
        written = [squeezed(text) for text in own_texts(result.project)]
        ours = [said for said in passages if squeezed(said.text) not in written]
        self.facts.fault(against_record.wrong_project_verdicts(ours, heads))
        has_changed = bool(self._recomputed.moved or self._recomputed.extended)
        for said in () if self._recomputed.reread else passages:
            self._examine(said, known, known, has_new_checks=has_changed)
        if self._are_tied and not self._recomputed.moved:
            self.facts.object(unmatched(Sides(passages, self._today[""], Names(self._ids, ()), [], [], has_changed)))
        then, today = (_squeezed(said for each in side.values() for said in each) for side in (self._then, self._today))
        for text in (text for text in written if text in today and text not in then):
            text = printable(text, 80)
            self.facts.faults.add(
                Message, f"the engineer's '{text}' is not on the pages", f"sulle pagine manca '{text}', del progettista"
            )
        for name in sorted(self._then.keys() - {"", *(head.id for head in heads)}):
            self.facts.fault([about(name, "the record has no such member", "l’elemento non è tra quelli registrati")])

    def _examine(self, said: Said, own: Known, around: Known, *, has_new_checks: bool) -> None:
        self.facts.reworded += said.text not in around.texts
        if not self._are_tied and around.has_in_a_row(said):  # lines read off a page are cut where the page cut them
            return
        if self._are_tied and said.role == "lines":  # there are thousands, and each must have its counterpart
            return
        self.facts.object(filter(None, [objection(said, own, around, has_new_checks=has_new_checks)]))


def compare_facts(then: ByMember, today: ByMember, record: Record, result: Result, recomputed: Recomputed) -> Facts:
    comparison, heads = _Comparison(then, today, recomputed, record, result), []
    members = {member.id: member for member in result.members}
    for recorded in recorded_members(record.result_lines()):
        comparison.member(recorded, members.get(recorded.head.id))
        heads.append(recorded.head)
    comparison.general(result, heads)
    comparison.facts.fault(
        misattributed(said_in(record.passages()), Names({*members, *(head.id for head in heads)}, ()))
    )
    return comparison.facts
