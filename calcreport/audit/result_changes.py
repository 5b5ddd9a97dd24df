"""What differs between two results, each read as a stream of lines."""

import json
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from ..checks.registry import KIND_TITLES
from ..inputs.files import MEGABYTE
from ..messages import Message, Refusal
from .findings import Listing, printable
from .record import damaged_result
from .result_lines import Line, read_lines

# Relative, and absolute in the value's own unit: above what another processor or NumPy does to a root, and far
# below the last printed digit.
TOLERANCE = 1e-7
MOST_UNMATCHED_BYTES = 500 * MEGABYTE

_IDENTITY = ("kind", "rule", "action", "state", "place")
_VERDICTS = {
    True: Message("satisfied", "verificato"),
    False: Message("FAILS", "NON VERIFICATO"),
    None: Message("no verdict", "senza esito"),
}
# A project passes even when nothing in it was compared, so it is never called satisfied.
_NONE_FAILS = Message("no check fails", "nessun esito negativo")
_IN_PART = Message("satisfied in part", "verificato in parte")
_NONE_FAILS_IN_PART = Message("no check fails, but some are missing", "nessun esito negativo, ma mancano verifiche")
_TEXTS = {
    "passed_in_part": Message("the verdict in part", "esito parziale"),
    "in_part_because": Message("reasons for a verdict in part", "motivi dell’esito parziale"),
    "steps": Message("steps", "passaggi"),
    "load_steps": Message("load analysis", "analisi dei carichi"),
    "warnings": Message("warnings", "avvertenze"),
    "not_checked": Message("checks not made", "verifiche non svolte"),
    "clause": Message("clause", "riferimento normativo"),
    "field": Message("failure field", "campo di rottura"),
    "values": Message("list of values", "elenco delle grandezze"),
}

Data = dict[str, Any]


@dataclass(frozen=True)
class ResultChanges:
    """`checks` are those on one side only; `texts` are differences in neither a value nor a verdict."""

    verdicts: Listing
    checks: Listing
    values: Listing
    texts: Listing

    @property
    def moved(self) -> bool:
        return bool(self.verdicts.total or self.checks.total or self.values.total)


def compare_results(old: Iterable[bytes], new: Iterable[bytes], most: int | None) -> ResultChanges:
    changes = ResultChanges(Listing(most), Listing(most), Listing(most), Listing(most))
    try:
        for before, after in _differing(read_lines(old), read_lines(new)):
            if before and after:
                _compare(before, json.loads(before.text), json.loads(after.text), changes)
            elif line := before or after:
                data = json.loads(line.text)
                changes.checks.add(_on_one_side, line, data, line is after)
                if data["passed"] is False:
                    changes.verdicts.add(_on_one_side, line, data, line is after)
    except Refusal:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
        raise damaged_result() from None
    return changes


def _differing(old: Iterator[Line], new: Iterator[Line]) -> Iterator[tuple[Line | None, Line | None]]:
    """Pairs the lines as they come, so that only those still waiting for their match are held."""
    waiting: tuple[dict[tuple[object, ...], list[Line]], ...] = ({}, {})
    held = 0
    for pair in zip_longest(old, new):
        if pair[0] == pair[1]:
            continue
        for side, line in enumerate(pair):
            if line is None:
                continue
            data = json.loads(line.text)
            key = (line.member, line.is_check, *map(data.get, _IDENTITY))
            if matches := waiting[1 - side].get(key):
                other = matches.pop(0)
                held -= len(other.text)
                if not matches:
                    del waiting[1 - side][key]
                if other != line:
                    yield (other, line) if side else (line, other)
            else:
                waiting[side].setdefault(key, []).append(line)
                held += len(line.text)
        if held > MOST_UNMATCHED_BYTES:
            raise Refusal(
                "the two results have too little in common to be compared; check that they are of the same work",
                "i due risultati sono troppo diversi per un confronto; controllare che riguardino lo stesso lavoro",
            )
    yield from ((line, None) for lines in waiting[0].values() for line in lines)
    yield from ((None, line) for lines in waiting[1].values() for line in lines)


def _numbers(data: Data) -> dict[tuple[str, str], float | None]:
    values = {(name, value["unit"]): value["value"] for name, value in data.get("values", {}).items()}
    return values | {("utilisation", ""): data.get("utilisation")}


def _equal(old: float | None, new: float | None) -> bool:
    if old is None or new is None:
        return old is new
    return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=TOLERANCE)


def _compare(line: Line, old: Data, new: Data, changes: ResultChanges) -> None:
    # A result that does not say whether it passed in part is compared on `passed` alone.
    in_part = old.get("passed_in_part"), new.get("passed_in_part")
    if old["passed"] is not new["passed"] or (None not in in_part and in_part[0] != in_part[1]):
        changes.verdicts.add(_verdict_change, line, old, new)
    before, after = _numbers(old), _numbers(new)
    moved = [key for key in before if key in after and not _equal(before[key], after[key])]
    for key in moved:
        changes.values.add(_value_change, line, old, *key, before[key], after[key])
    texts = [key for key in _TEXTS if key != "values" and old.get(key) != new.get(key)]
    if "steps" in texts and (moved or not old["steps"] or not new["steps"]):
        texts.remove("steps")  # they follow from the values, or from which action governs
    if "passed_in_part" in texts and None not in in_part:
        texts.remove("passed_in_part")  # it is among the verdicts
    texts += ["values"] if before.keys() != after.keys() else []
    if texts:
        changes.texts.add(_text_change, line, old, texts)


def _at(line: Line, data: Data, en: str, it: str) -> Message:
    if not line.member:
        return Message(f"whole project: {en}", f"intero progetto: {it}")
    kind = data.get("kind") or ""
    rest = [data.get(key) for key in ("rule", "action", "place")]
    english, italian = (
        ", ".join(printable(part) for part in (line.member, name, *rest) if part)
        for name in (kind, KIND_TITLES.get(kind, kind).lower())
    )
    return Message(f"{english}: {en}", f"{italian}: {it}")


def _verdict_change(line: Line, old: Data, new: Data) -> Message:
    words = _VERDICTS if line.member else _VERDICTS | {True: _NONE_FAILS}
    in_part = _IN_PART if line.member else _NONE_FAILS_IN_PART
    before, after = (in_part if data.get("passed_in_part") else words[data["passed"]] for data in (old, new))
    return _at(line, old, f"{before.en} → {after.en}", f"{before.it} → {after.it}")


def _on_one_side(line: Line, data: Data, added: bool) -> Message:
    verdict = _VERDICTS[data["passed"]]
    what = Message("added", "in più") if added else Message("removed", "non più presente")
    return _at(line, data, f"{what.en} ({verdict.en})", f"{what.it} ({verdict.it})")


def _value_change(line: Line, data: Data, name: str, unit: str, old: float | None, new: float | None) -> Message:
    for digits in range(5, 11):
        before, after = ("–" if value is None else f"{value:.{digits}g}" for value in (old, new))
        if before != after:
            break
    share = f" ({(new - old) / abs(old) * 100:+.3g}%)" if old and new is not None else ""
    amounts = f"{before} → {after} {printable(unit)}".rstrip() + share
    italian_name = "sfruttamento" if name == "utilisation" else printable(name)
    return _at(line, data, f"{printable(name)} {amounts}", f"{italian_name} {amounts.replace('.', ',')}")


def _text_change(line: Line, data: Data, keys: list[str]) -> Message:
    names = [_TEXTS[key] for key in keys]
    english, italian = ", ".join(name.en for name in names), ", ".join(name.it for name in names)
    return _at(line, data, f"differs in {english}", f"differenze in {italian}")
