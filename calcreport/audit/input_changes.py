"""What differs between the inputs of two records."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from ..inputs.tables.grid import cell_text
from ..inputs.tables.sources import is_workbook
from ..inputs.text.decoding import decode
from ..inputs.text.document import read_document
from ..messages import InputError, Message, Refusal
from .findings import Listing, printable
from .record import Record

# What names an item of a list, so that one put in the middle does not shift all the others.
_NAMING_KEYS = ("id", "name", "file", "revision")
_ABSENT = object()


# A key, an item's position, or an item's name.
Step: TypeAlias = str | int | tuple[str]
Steps: TypeAlias = Sequence[Step]


class InputWords:
    """Places and values as the project file writes them. The web page has words of its own."""

    def place(self, steps: Steps) -> str:
        written = (f".{s}" if isinstance(s, str) else f"[{s if isinstance(s, int) else s[0]}]" for s in steps)
        return "".join(written).lstrip(".")

    def value(self, _steps: Steps, value: Any) -> str:
        return _flat(value)


def compare_inputs(old: Record, new: Record, most: int | None, words: InputWords) -> Listing:
    changes = Listing(most)
    old_files, new_files = dict(old.files), dict(new.files)
    _compare_projects(
        new.manifest.project, old_files.pop(old.manifest.project), new_files.pop(new.manifest.project), changes, words
    )
    for name in dict.fromkeys([*old_files, *new_files]):
        if name not in old_files:
            changes.add(_at, name, "file added", "file aggiunto")
        elif name not in new_files:
            changes.add(_at, name, "file removed", "file tolto")
        elif old_files[name] != new_files[name]:
            _compare_files(name, old_files[name], new_files[name], changes)
    for key in ("detail", "pdfa", "custom_templates"):
        before, after = (getattr(each.manifest.options, key) for each in (old, new))
        _compare_values([f"--{key}"], before, after, changes, words)
    old_members, new_members = (", ".join(each.manifest.options.members) or None for each in (old, new))
    _compare_values(["--member"], old_members, new_members, changes, words)
    _compare_values(["calcreport"], old.manifest.version, new.manifest.version, changes, words)
    return changes


def _at(place: str, en: str, it: str) -> Message:
    return Message(f"{printable(place)}: {en}", f"{printable(place)}: {it}")


def _compare_projects(name: str, old: bytes, new: bytes, changes: Listing, words: InputWords) -> None:
    if old == new:
        return
    try:
        before, after = (read_document(decode(content), name).data for content in (old, new))
    except (InputError, Refusal):
        _compare_files(name, old, new, changes)
        return
    _compare_values([], before, after, changes, words)
    if not changes.total:
        changes.add(_at, name, "only comments or layout changed", "cambiano solo commenti o impaginazione")


def _named(old: list[Any], new: list[Any]) -> tuple[dict[Step, Any], dict[Step, Any]]:
    def by_name(items: list[Any]) -> dict[Step, Any]:
        named: dict[Step, Any] = {}
        seen: Counter[str] = Counter()
        for index, item in enumerate(items):
            name = next((str(item[key]) for key in _NAMING_KEYS if isinstance(item, dict) and key in item), "")
            seen[name] += 1
            named[(name if seen[name] == 1 else f"{name} #{seen[name]}",) if name else index] = item
        return named

    return by_name(old), by_name(new)


def _compare_values(path: Steps, old: Any, new: Any, changes: Listing, words: InputWords) -> None:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            _compare_values([*path, key], old.get(key, _ABSENT), new.get(key, _ABSENT), changes, words)
    elif isinstance(old, list) and isinstance(new, list):
        before, after = _named(old, new)
        for name in before | after:
            _compare_values([*path, name], before.get(name, _ABSENT), after.get(name, _ABSENT), changes, words)
        if [name for name in before if name in after] != [name for name in after if name in before]:
            changes.add(_at, words.place(path), "the order changed", "cambia l’ordine")
    elif isinstance(old, str) and isinstance(new, str) and "\n" in old + new:
        _compare_lines(words.place(path), old.splitlines(), new.splitlines(), changes)
    else:
        changes.add(_value_change, path, old, new, words)


def _flat(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flat(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flat, value)) + "]"
    return "null" if value is None else str(value)


def _value_change(steps: Steps, old: Any, new: Any, words: InputWords) -> Message:
    path, (before, after) = words.place(steps), (printable(words.value(steps, each)) for each in (old, new))
    if old is _ABSENT:
        return _at(path, f"added {after}", f"aggiunto {after}")
    if new is _ABSENT:
        return _at(path, f"removed {before}", f"tolto {before}")
    return _at(path, f"{before} → {after}", f"{before} → {after}")


def _lines_by_sheet(name: str, content: bytes) -> dict[str, list[str]]:
    """A text's lines, or the rows of each sheet of a workbook; nothing for a picture."""
    try:
        if not is_workbook(content):
            return {name: decode(content).splitlines()}
        from ..inputs.tables.workbooks.opening import read_workbook  # calamine is loaded only for a workbook

        return {
            f"{name}[{grid.sheet}]": ["; ".join(map(cell_text, row)).rstrip("; ") for row in grid.rows]
            for grid in read_workbook(name, content, None)[1]
        }
    except Refusal:
        return {}


def _compare_files(name: str, old: bytes, new: bytes, changes: Listing) -> None:
    before, after = _lines_by_sheet(name, old), _lines_by_sheet(name, new)
    sheets = [sheet for sheet in before | after if before.get(sheet) != after.get(sheet)]
    for sheet in sheets:
        _compare_lines(sheet, before.get(sheet, []), after.get(sheet, []), changes)
    if not sheets:
        changes.add(_at, name, "changed", "modificato")


def _unmatched(lines: list[str], others: list[str]) -> Iterator[tuple[int, str]]:
    left = Counter(others)
    for number, line in enumerate(lines, 1):
        left[line] -= 1
        if left[line] < 0:
            yield number, line


def _compare_lines(name: str, old: list[str], new: list[str], changes: Listing) -> None:
    """By content and not by position, in a time that grows only with the length."""
    marked = [(number, 0, line) for number, line in _unmatched(old, new)]
    marked += [(number, 1, line) for number, line in _unmatched(new, old)]
    for number, added, line in sorted(marked):
        changes.add(_line_change, f"{name}:{number}", "+" if added else "−", line)
    if not marked:
        changes.add(_at, name, "changed", "modificato")


def _line_change(place: str, sign: str, line: str) -> Message:
    return _at(place, f"{sign} {printable(line)}", f"{sign} {printable(line)}")
