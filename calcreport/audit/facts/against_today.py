"""Passages against those that this release prints from the same inputs: the words may differ, the numbers may not."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from ...messages import Message
from .against_record import about, quoted
from .numbers import Numbers, agree, is_number
from .reading import Said
from .recorded import RecordedCheck

_LEAST_TOKENS_TO_MATCH = 3


class Objection(NamedTuple):
    """One that is not `certain` may come from the other release's own wording."""

    message: Message
    certain: bool


class Known:
    """What today's passages say, with what the record's checks say."""

    def __init__(self, passages: list[Said], checks: Iterable[RecordedCheck] = ()) -> None:
        self.passages, self._checks = passages, list(checks)
        self.texts = {said.text for said in passages}

    @cached_property
    def by_words(self) -> dict[str, list[Said]]:
        grouped = defaultdict(list)
        for said in self.passages:
            grouped[said.words].append(said)
        return dict(grouped)

    @cached_property
    def tokens(self) -> set[tuple[str, ...]]:
        return {said.tokens for said in self.passages}

    def has_in_a_row(self, said: Said) -> bool:
        return len(said.tokens) >= _LEAST_TOKENS_TO_MATCH and f"|{'|'.join(said.tokens)}|" in self._all_tokens

    @cached_property
    def _all_tokens(self) -> str:
        return "|".join(["", *(token for said in self.passages for token in said.tokens), ""])

    @cached_property
    def values(self) -> dict[str, set[str]]:
        values = defaultdict(set)
        for source in (*(said.statements for said in self.passages), *(check.statements() for check in self._checks)):
            for symbol, number in source:
                values[symbol].add(number)
        return dict(values)

    @cached_property
    def numbers(self) -> Numbers:
        recorded = (number for check in self._checks for number in check.numbers())
        return Numbers([*(number for said in self.passages for number in said.numbers), *recorded])


def contradiction(said: Said, today: Said) -> Objection:
    found, due = quoted(said), quoted(today)
    return Objection(
        about(said.member, f"{found}, where the inputs give {due}", f"{found}, ma i dati danno {due}"), True
    )


def _differences(said: Said, other: Said) -> int:
    """A verdict and its sign change together, and count as one."""
    differing = [token for token, own in zip(said.tokens, other.tokens, strict=True) if not agree(token, own)]
    return len(list(filter(is_number, differing))) + (not all(map(is_number, differing)))


def _nearest(said: Said, others: Iterable[Said]) -> Said | None:
    alike = [other for other in others if len(other.tokens) == len(said.tokens)]
    return min(alike, key=lambda other: _differences(said, other), default=None)


def objection(said: Said, own: Known, around: Known, *, has_new_checks: bool) -> Objection | None:
    """`own` is about the passage's check, or else its member; `around` is about the whole member.

    New checks change the counts and the verdicts that sum checks up, which are then left to the record.
    """
    if said.text in own.texts or not said.tokens:
        return None
    sums_up = has_new_checks and said.check is None and not all(map(is_number, said.tokens))
    if not sums_up and (nearest := _nearest(said, own.by_words.get(said.words, ()))):
        is_prose = has_new_checks and said.quantities == nearest.quantities
        is_same = not _differences(said, nearest) or (is_prose and said.without_counts == nearest.without_counts)
        return None if is_same else contradiction(said, nearest)
    for symbol, number in said.statements:
        values = own.values.get(symbol) or around.values.get(symbol)
        if values and not any(agree(number, value) for value in values):
            text = quoted(said)
            en, it = f"{text}: the inputs give another {symbol}", f"{text}: i dati danno un altro valore di {symbol}"
            return Objection(about(said.member, en, it), True)
    if said.tokens in around.tokens:
        return None
    if (
        not sums_up
        and len(said.quantities) >= _LEAST_TOKENS_TO_MATCH - 1
        and len(said.tokens) >= _LEAST_TOKENS_TO_MATCH
    ):
        nearest = _nearest(said, own.passages)
        if nearest and _differences(said, nearest) == 1 and not (has_new_checks and said.verdict):
            return contradiction(said, nearest)
    unknown = [number for number in said.quantities if number not in own.numbers and number not in around.numbers]
    if not unknown:
        return None
    text, number = quoted(said), unknown[0]
    message = about(
        said.member,
        f"{text}: {number} is not in the record, nor does this release find it",
        f"{text}: {number} non è tra i dati registrati e questa versione non lo ritrova",
    )
    return Objection(message, certain=said.verdict is not None or (said.role == "row" and said.check is None))
