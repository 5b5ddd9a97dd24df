"""What differs between two results, each read as a stream of lines."""

from collections.abc import Container, Iterable
from dataclasses import dataclass

from . import change_words as words
from .findings import Listing
from .line_changes import LineChanges
from .pairing import Names, Pairing
from .result_lines import Data, parsed, read_result, refusing_malformed


@dataclass(frozen=True)
class ResultChanges:
    """`checks` are those on one side only; `texts` are differences in neither a value nor a verdict."""

    verdicts: Listing
    checks: Listing
    values: Listing
    texts: Listing


def compare_results(
    old: Iterable[bytes],
    new: Iterable[bytes],
    most: int | None,
    names: Names,
    same_inputs: bool,
    values: Container[str] | None = None,
) -> ResultChanges:
    changes = ResultChanges(Listing(most), Listing(most), Listing(most), Listing(most))
    with refusing_malformed():
        (old_head, old_members), (new_head, new_members) = read_result(old), read_result(new)
        _on_both_sides(LineChanges("", old_head, new_head, False), changes)
        pairing = Pairing(old_members, new_members, names)
        for pair in pairing.members():
            _on_both_sides(LineChanges(pair.id, pair.old.head, pair.new.head, False, same_inputs), changes)
            for before, after in pair.differing():
                if before and after:
                    _on_both_sides(LineChanges(pair.id, before, after, True, same_inputs), changes, values)
                elif check := before or after:
                    _on_one_side(pair.id, check, check is after, changes)
        for member, added in pairing.alone():
            _on_one_side(member.head["id"], member.head, added, changes)
            for text in member.checks:
                _on_one_side(member.head["id"], parsed(text), added, changes)
    return changes


def _on_one_side(member: str, data: Data, added: bool, changes: ResultChanges) -> None:
    changes.checks.add(words.on_one_side, member, data, added)
    if data["passed"] is False:
        changes.verdicts.add(words.on_one_side, member, data, added)


def _on_both_sides(line: LineChanges, changes: ResultChanges, values: Container[str] | None = None) -> None:
    if line.verdict:
        changes.verdicts.add(words.verdict_change, line.member, line.old, line.new)
    line.list_moved(changes.values, values)
    texts = [*line.texts, *line.keys_alone(False), *line.keys_alone(True)]
    if "steps" in texts and not (line.old.get("steps") and line.new.get("steps")):
        texts.remove("steps")  # they follow from which action governs
    texts += ["values"] if line.values_alone(False) or line.values_alone(True) else []
    if texts:
        changes.texts.add(words.text_change, line.member, line.old, texts)
