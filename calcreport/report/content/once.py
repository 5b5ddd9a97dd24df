"""Says each step once: one that is printed already is only recalled, with a link to where it stands."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count, groupby
from typing import NamedTuple

from ...formula import Expr, Term
from ...formula.entries import Brace, Comparison, Entry, Equation, Figure, Note, Step, Table, steps_in
from ...formula.source import as_python
from .blocks import Title


class Recalled(NamedTuple):
    term: Term
    anchor: str
    section: str


@dataclass(frozen=True)
class Recall:
    """One line that takes the place of steps printed before."""

    values: list[Recalled]


@dataclass
class Worked:
    """What is left to print of a sheet. `anchors` are those of the entries, by their place, that are recalled later."""

    entries: list[Entry | Recall] = field(default_factory=list)
    anchors: dict[int, str] = field(default_factory=dict)


class _Printed(NamedTuple):
    worked: Worked
    place: int
    section: str


def _value(term: Term) -> tuple[str, str, float]:
    return term.notation, term.unit, float(term.value)


def _tree(expr: Expr) -> Hashable:
    return as_python(expr), tuple(map(_value, expr.terms()))


def step_key(step: Step, brace: str = "") -> Hashable:
    """A datum or a root has no formula to tell it from another of the same symbol and value, so its words do."""
    return _value(step.term), _tree(step.formula) if step.formula else step.description or brace


def _remark_key(entry: Entry) -> Hashable | None:
    """Of what stands between the steps and may go with them. A heading, a warning and a verdict never do."""
    match entry:
        case Note(warning=False):
            return entry
        case Comparison(passed=None):
            return entry.description, entry.relation.op, _tree(entry.relation.left), _tree(entry.relation.right)
        case Equation():
            return _tree(entry.expr)
        case Table():
            cells = (_value(cell) if isinstance(cell, Term) else cell for row in entry.rows for cell in row)
            return entry.caption, *cells
    return None


class Ledger:
    """What a report has printed so far. Its sheets must come in the order of the pages.

    A step is known to its member; one that rests on the materials alone is known to the whole report.
    """

    def __init__(self) -> None:
        self._anchors = count(1)
        self._known: dict[Hashable, dict[Hashable, _Printed]] = defaultdict(dict)
        self._remarks: dict[Hashable, set[Hashable]] = defaultdict(set)
        self._to_all: dict[Hashable, _Printed] = {}
        self._material_values: set[Hashable] = set()

    def of_material(self, name: str, entries: Sequence[Entry], section: Title) -> Worked:
        self._material_values.update(_value(step.term) for step in steps_in(entries))
        worked = self._worked(("material", name), entries, section.number, is_members=False)
        self._to_all = self._known["material", name] | self._to_all
        return worked

    def of_member(self, member: str, entries: Sequence[Entry], section: Title) -> Worked:
        return self._worked(member, entries, section.number, is_members=True)

    def _worked(self, scope: Hashable, entries: Sequence[Entry], section: str, *, is_members: bool) -> Worked:
        known, worked = self._known[scope], Worked()
        for entry in self._without_repeated_remarks(scope, list(self._sifted(known, entries, is_members=is_members))):
            if isinstance(entry, Recalled):
                _add_recalled(worked, entry)
                continue
            printed = _Printed(worked, len(worked.entries), section)
            worked.entries.append(entry)
            for step in steps_in([entry]):
                key = step_key(step, entry.description if isinstance(entry, Brace) else "")
                known.setdefault(key, printed)
                if isinstance(entry, Step) and is_members and self._rests_on_materials(step):
                    self._to_all.setdefault(key, printed)
                    self._material_values.add(_value(step.term))
        return worked

    def _rests_on_materials(self, step: Step) -> bool:
        operands = set(map(_value, step.formula.terms())) if step.formula else set()
        return bool(operands) and operands <= self._material_values

    def _sifted(
        self, known: dict[Hashable, _Printed], entries: Sequence[Entry], *, is_members: bool
    ) -> Iterator[Entry | Recalled]:
        """A brace is one move of a method, which another member's page does not cut short."""
        for entry in entries:
            if isinstance(entry, Step):
                key = step_key(entry)
                printed = known.get(key) or (self._to_all.get(key) if is_members else None)
                yield self._recalled(entry, printed) if printed else entry
            elif isinstance(entry, Brace):
                found = [(step, known.get(step_key(step, entry.description))) for step in entry.steps]
                yield from (self._recalled(step, printed) for step, printed in found if printed)
                if new := tuple(step for step, printed in found if not printed):
                    yield replace(entry, steps=new)
            else:
                yield entry

    def _recalled(self, step: Step, printed: _Printed) -> Recalled:
        anchors = printed.worked.anchors
        if printed.place not in anchors:
            anchors[printed.place] = f"v{next(self._anchors)}"
        return Recalled(step.term, anchors[printed.place], printed.section)

    def _without_repeated_remarks(self, scope: Hashable, items: list[Entry | Recalled]) -> Iterator[Entry | Recalled]:
        """A remark made before goes where the steps on both sides of it are recalled; a figure, where most are."""
        made, recalled, printed = self._remarks[scope], 0, 0
        runs = [list(run) for _, run in groupby(items, key=lambda item: isinstance(item, Recalled | Step | Brace))]
        for index, run in enumerate(runs):
            is_last = index + 1 == len(runs)
            is_amid_recalled = index and isinstance(runs[index - 1][-1], Recalled)
            is_amid_recalled = is_amid_recalled and (is_last or isinstance(runs[index + 1][0], Recalled))
            for item in run:
                if isinstance(item, Recalled):
                    recalled += 1
                    yield item
                    continue
                printed += len(list(steps_in([item])))
                key = item.caption if isinstance(item, Figure) else _remark_key(item)
                may_go = recalled > printed if isinstance(item, Figure) else is_amid_recalled
                if key is None or key not in made or not may_go:
                    made.add(key)
                    yield item


def _add_recalled(worked: Worked, recalled: Recalled) -> None:
    last = worked.entries[-1] if worked.entries else None
    if isinstance(last, Recall):
        last.values.append(recalled)
    else:
        worked.entries.append(Recall([recalled]))
