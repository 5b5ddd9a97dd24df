"""Pairs the members and the checks of two results as they come, holding only those that wait for their match."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterable, Iterator
from itertools import zip_longest

from ..inputs.files import MEGABYTE
from ..messages import Refusal
from .generated_actions import linked_actions
from .result_lines import Data, Label, MemberLines, label_of, parsed, raw_label
from .typed_names import TypedNames

MOST_UNMATCHED_BYTES = 500 * MEGABYTE

# For each side. With None its labels are taken as they stand, as they are between results of one release.
Names = tuple[TypedNames | None, TypedNames | None]
Pair = tuple[Data | None, Data | None]


class _Held:
    """Counts the bytes that wait."""

    def __init__(self) -> None:
        self._bytes = 0

    def take(self, text: bytes) -> bytes:
        self._bytes += len(text)
        if self._bytes > MOST_UNMATCHED_BYTES:
            raise Refusal(
                "the two results have too little in common to be compared; check that they are of the same work",
                "i due risultati sono troppo diversi per un confronto; controllare che riguardino lo stesso lavoro",
            )
        return text

    def release(self, text: bytes) -> bytes:
        self._bytes -= len(text)
        return text


class MemberPair:
    """One member on both sides. `in_order` and `old_labels` are whole once `differing` has no more pairs to give."""

    def __init__(self, old: MemberLines, new: MemberLines, names: Names, held: _Held) -> None:
        self.id: str = new.head["id"]
        self.old, self.new = old, new
        self.in_order = True
        self._names = [each.of(self.id) if each else None for each in names]
        self._held = held
        # Labels without their place, of which even a million lines have few.
        self._identical: set[tuple[bytes, ...]] = set()
        self._old_differing: set[tuple[bytes, ...]] = set()
        self._waiting: tuple[dict[Hashable, deque[bytes]], ...] = ({}, {})
        self._generated: tuple[list[bytes], ...] = ([], [])

    def old_labels(self) -> list[Label]:
        return list(map(label_of, self._identical | self._old_differing))

    def differing(self) -> Iterator[Pair]:
        """The checks that are on both sides, and then those that are on one."""
        for texts in zip_longest(self.old.checks, self.new.checks):
            if texts[0] == texts[1]:
                self._identical.add(_without_place(raw_label(texts[0])))
                continue
            labels = [None if text is None else raw_label(text) for text in texts]
            if not (labels[0] and labels[1] and labels[0][:-1] == labels[1][:-1]):
                self.in_order = False
            for side, raw in enumerate(labels):
                if raw and (pair := self._offer(side, raw, texts[side])):
                    yield pair
        yield from self._pair_generated()
        for side, waiting in enumerate(self._waiting):
            for text in (text for texts in waiting.values() for text in texts):
                data = parsed(self._held.release(text))
                yield (None, data) if side else (data, None)

    def _offer(self, side: int, raw: tuple[bytes, ...], text: bytes) -> Pair | None:
        label, names = label_of(raw), self._names[side]
        if not side:
            self._old_differing.add(_without_place(raw))
        if names and names.is_generated(label.action, label.state):
            self._generated[side].append(self._held.take(text))
            return None
        return self._match(side, self._identity(label, label.action), text)

    def _identity(self, label: Label, action: Hashable) -> Hashable:
        # Both sides are read by the same names, or equal places might be told apart.
        names = self._names[1] or self._names[0]
        return label.kind, label.rule, action, label.state, names.data_in(label.place) if names else label.place

    def _match(self, side: int, identity: Hashable, text: bytes) -> Pair | None:
        matches = self._waiting[1 - side].get(identity)
        if not matches:
            self._waiting[side].setdefault(identity, deque()).append(self._held.take(text))
            return None
        other = self._held.release(matches.popleft())
        if not matches:
            del self._waiting[1 - side][identity]
        if other == text:
            return None
        return (parsed(other), parsed(text)) if side else (parsed(text), parsed(other))

    def _pair_generated(self) -> Iterator[Pair]:
        if not any(self._generated):
            return
        old, new = ([parsed(text) for text in texts] for texts in self._generated)
        settled = {(label.action, label.state) for label in map(label_of, self._identical)}
        links = linked_actions(old, new, settled)
        taken = set(links.values())
        for side, texts in enumerate(self._generated):
            for text in texts:
                label = label_of(raw_label(self._held.release(text)))
                named = label.action, label.state
                action: Hashable = label.action
                if not side and (named in links or named in taken):
                    action = links[named][0] if named in links else named  # the second matches nothing
                if pair := self._match(side, self._identity(label, action), text):
                    yield pair


def _without_place(raw: tuple[bytes, ...]) -> tuple[bytes, ...]:
    return raw[0], raw[1], raw[2], raw[3], b"null", raw[5]


class Pairing:
    """`in_order` and `alone`, the members that only the old or only the new side has, are whole after `members`."""

    def __init__(self, old: Iterable[MemberLines], new: Iterable[MemberLines], names: Names) -> None:
        self._sides, self._names = (old, new), names
        self._held = _Held()
        self._waiting: tuple[dict[str, list[MemberLines]], ...] = (defaultdict(list), defaultdict(list))
        self.in_order = True

    def members(self) -> Iterator[MemberPair]:
        for old, new in zip_longest(*self._sides):
            if old and new and old.head["id"] == new.head["id"]:
                yield MemberPair(old, new, self._names, self._held)
                continue
            self.in_order = False
            for side, member in enumerate((old, new)):
                if member is None:
                    continue
                if matches := self._waiting[1 - side].get(member.head["id"]):
                    head, checks = matches.pop(0)
                    other = MemberLines(head, map(self._held.release, checks))
                    before, after = (other, member) if side else (member, other)
                    yield MemberPair(before, after, self._names, self._held)
                else:
                    self._held.take(repr(member.head).encode())
                    kept = MemberLines(member.head, list(map(self._held.take, member.checks)))
                    self._waiting[side][member.head["id"]].append(kept)

    def alone(self) -> Iterator[tuple[MemberLines, bool]]:
        """Each with whether it is the new side's."""
        for side, waiting in enumerate(self._waiting):
            yield from ((member, bool(side)) for members in waiting.values() for member in members)
