"""Each passage that this release would not print must have a counterpart among those that it would, and the reverse.

Without this, a number could be changed for any other of the same member, along with a word beside it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher

from ...messages import Message
from ..ink.wording import squeezed
from .against_record import about, quoted
from .against_today import Objection, contradiction
from .numbers import Numbers, agree, literals
from .reading import Said
from .recorded import RecordedCheck
from .substance import Names, Substance, is_plain_number, same_token, stands_in

_LEAST_LIKENESS = 0.6
_MOST_COMPARED = 50


@dataclass(frozen=True)
class Sides:
    """A member's passages, or the general ones. `today` lacks those of the checks that the record does not have.

    `remarks` are the recorded warnings and checks not made. New checks change the passages that sum checks up.
    """

    then: list[Said]
    today: list[Said]
    names: Names
    checks: list[RecordedCheck]
    remarks: list[str]
    has_new_checks: bool


def _apart(own: list[Said], other: list[Said], names: Names) -> list[Substance]:
    texts = {said.text for said in other}
    return [each for said in own if said.text not in texts and not (each := Substance(said, names)).is_empty]


def _unmatched(own: list[Substance], others: list[Substance]) -> list[Substance]:
    by_shape = defaultdict(list)
    for other in others:
        by_shape[other.shape].append(other)
    return [each for each in own if not any(map(each.is_that_of, by_shape[each.shape]))]


def _stream(substances: Iterable[Substance]) -> list[str]:
    return [token for each in substances for token in each.tokens]


def _is_row(each: Substance) -> bool:
    return each.said.role in ("row", "lines")


def _is_extended_to(old: Substance, new: Substance, ratios: Numbers, failing: Numbers) -> bool:
    """The same row with the ratios of new checks in it: it keeps its forces, and whatever failed still does."""
    forces, following = (
        [token for token in each.tokens if not (is_plain_number(token) and "," in token and token in ratios)]
        for each in (old, new)
    )
    rest = iter(following)
    if not all(any(same_token(token, other) for other in rest) for token in forces if token[-1].isdigit()):
        return False
    if not any("," in number and number in failing for number in new.said.numbers):
        return True
    has_failure = any("," in number and number in failing for number in old.said.numbers)
    return has_failure and old.tokens[-1] == new.tokens[-1]


def _without_sums(old: list[Substance], new: list[Substance], sides: Sides) -> tuple[list[Substance], list[Substance]]:
    """Less what new checks have changed. The record vouches for a member's verdict, and for a check that no longer
    governs.
    """
    ratios = Numbers(check.ratio for check in sides.checks if check.ratio)
    failing = Numbers(check.ratio for check in sides.checks if check.ratio and check.passed is False)
    by_names, paired = defaultdict(list), set()
    for each in new:
        by_names[each.names, each.said.role, each.said.check is None].append(each)
    printed = {said.check for said in sides.today}
    for each in old:
        said = each.said
        rivals = by_names[each.names, said.role, said.check is None]
        is_sum = said.role == "lines" or (said.role == "row" and said.check is None and said.member and said.verdict)
        for other in rivals[:_MOST_COMPARED]:
            if _is_extended_to(each, other, ratios, failing) if is_sum else _same_but_for_counts(said, other.said):
                rivals.remove(other)
                paired |= {each, other}
                break
        if said.check not in printed or (said.is_proclaimed and said.check is None):
            paired.add(each)
    new = [each for each in new if each.said.check is None and not each.said.is_proclaimed]
    return [each for each in old if each not in paired], [each for each in new if each not in paired]


def _same_but_for_counts(said: Said, other: Said) -> bool:
    own, others = said.without_counts, other.without_counts
    has_counts = own != said.tokens and (said.verdict is not None or said.words == other.words)
    return has_counts and len(own) == len(others) and all(map(agree, own, others))


def _most_alike(each: Substance, others: list[Substance]) -> Substance | None:
    def likeness(other: Substance) -> float:
        return SequenceMatcher(None, each.said.text[:400], other.said.text[:400], autojunk=False).ratio()

    rivals = [other for other in others if other.said.role == each.said.role]
    nearest = max(rivals[:_MOST_COMPARED], key=likeness, default=None)
    return nearest if nearest and likeness(nearest) >= _LEAST_LIKENESS else None


def _same_row(each: Substance, others: list[Substance]) -> Substance | None:
    def form(row: Substance) -> tuple[object, ...]:
        return row.names, row.said.role, row.said.text.count("\t")

    return next((other for other in others if form(other) == form(each)), None) if each.names else None


def _unaccounted(said: Said) -> Message:
    text = quoted(said)
    en, it = f"{text}: this release prints no such data", f"{text}: questa versione non riporta tali dati"
    return about(said.member, en, it)


def _left_out(said: Said) -> Message:
    text = quoted(said)
    return about(said.member, f"{text} is not on the pages", f"sulle pagine manca {text}")


class _Leftovers:
    """`new` are today's passages with no counterpart; the `lacking` among them are not even part of an old one."""

    def __init__(self, old: list[Substance], new: list[Substance], sides: Sides) -> None:
        self._new, self._sides, self._new_stream = new, sides, _stream(new)
        old_stream = _stream(old)
        self.lacking = [
            each
            for each in new
            if each.names or each.has_verdict or not (each.tokens and stands_in(each.tokens, old_stream))
        ]

    def objection(self, each: Substance) -> Objection | None:
        said = each.said
        if rival := _same_row(each, self._new):
            return contradiction(said, rival.said)
        if not each.has_verdict and (stands_in(each.tokens, self._new_stream) or self._is_other_working(said)):
            return None
        is_count = not (each.has_data or each.has_verdict)
        if is_count and self._sides.has_new_checks:
            return None
        if rival := _most_alike(each, self.lacking):
            return contradiction(said, rival.said)._replace(certain=not is_count)
        if is_count or self._is_remark(said) or (not each.has_verdict and self._is_repetition(each)):
            return None
        return Objection(_unaccounted(said), certain=False)

    def _is_other_working(self, said: Said) -> bool:
        """A recorded step that reaches today's value in another way. That it adds up is told with the results."""
        if said.check is None or said.check not in range(len(self._sides.checks)) or len(said.statements) != 1:
            return False
        ((symbol, number),), (caption, _, working) = said.statements, said.text.partition("\n")
        caption, working = (caption, working) if working else ("", caption)
        figures = {token.lstrip("−") for token in self._tokens(working) if any(map(str.isdigit, token))}
        steps = (step for step in self._sides.checks[said.check].steps if step.statement == (symbol, number))
        if not any(figures <= set(literals(f"{step.formula} {step.substituted} {step.result}")) for step in steps):
            return False
        return any(
            stands_in(self._tokens(caption), self._tokens(other.text))
            for other in self._sides.today
            if any(symbol == name and agree(number, value) for name, value in other.statements)
        )

    def _tokens(self, text: str) -> tuple[str, ...]:
        return Substance(Said(text), self._sides.names).tokens

    def _is_remark(self, said: Said) -> bool:
        return any(squeezed(remark) in squeezed(said.text) for remark in self._sides.remarks)

    def _is_repetition(self, each: Substance) -> bool:
        """Of what today says elsewhere. With no data of today's lacking, it has not taken the place of any."""
        if any(other.has_data for other in self.lacking):
            return False
        return stands_in(each.tokens, _stream(Substance(said, self._sides.names) for said in self._sides.today))


def unmatched(sides: Sides) -> Iterator[Objection]:
    old, new = _apart(sides.then, sides.today, sides.names), _apart(sides.today, sides.then, sides.names)
    old, new = _unmatched(old, new), _unmatched(new, old)
    if sides.has_new_checks:
        old, new = _without_sums(old, new, sides)
    leftovers = _Leftovers(old, new, sides)
    yield from filter(None, map(leftovers.objection, old))
    for each in leftovers.lacking:
        is_due = each.has_verdict or (each.names and not sides.has_new_checks)
        if each.said.role == "watermark" or (_is_row(each) and is_due):
            yield Objection(_left_out(each.said), certain=False)


def misattributed(passages: Iterable[Said], names: Names) -> Iterator[Message]:
    """A tie cannot be seen, so wherever the text turns to another member it must name it."""
    before = ""
    for said in passages:
        if said.member not in ("", before) and names.member_in(said.text.partition("\t")[0]) != said.member:
            text = quoted(said)
            yield about(said.member, f"{text} does not stand under its name", f"{text} non è sotto il suo nome")
        before = said.member
