"""Says each step once: one that is printed already is only recalled, with a link to where it stands."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count, groupby
from typing import NamedTuple

from ...formula import Expr, Term
from ...formula.entries import Brace, Comparison, Entry, Equation, Figure, Heading, Note, Step, Table, steps_in
from ...formula.source import as_python
from .blocks import Title

# In characters. A short note states what this calculation found; a longer one explains the method.
_LONGEST_FINDING = 130
# In the printed unit: what is left of a sum that cancels.
_ZERO = 1e-11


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
    """What is left to print of a sheet. `anchors` are those of the entries that are recalled later."""

    entries: list[Entry | Recall] = field(default_factory=list)
    anchors: dict[Entry, str] = field(default_factory=dict)


class _Printed(NamedTuple):
    worked: Worked
    entry: Entry
    section: str


class _Repeat(NamedTuple):
    step: Step
    printed: _Printed


@dataclass(frozen=True)
class Keys:
    """What makes two entries the same. The last bits of a value are the processor's, and so do not count."""

    last_bits_count: bool = False

    def value(self, term: Term) -> tuple[str, str, float]:
        value = float(term.value)
        if not self.last_bits_count:
            value = 0 if abs(float(term.shown)) < _ZERO else float(f"{value:.9e}")
        return term.notation, term.unit, value

    def _tree(self, expr: Expr) -> Hashable:
        return as_python(expr), tuple(map(self.value, expr.terms()))

    def step(self, step: Step, brace: str = "") -> Hashable:
        """A datum or a root has no formula to tell it from another of the same symbol and value, so its words do."""
        return self.value(step.term), self._tree(step.formula) if step.formula else step.description or brace

    def remark(self, entry: Entry) -> Hashable | None:
        """Of what stands between the steps and may go with them. A heading, a warning and a verdict never do."""
        match entry:
            case Note(warning=False):
                return entry
            case Comparison(passed=None, relation=relation):
                return entry.description, relation.op, self._tree(relation.left), self._tree(relation.right)
            case Figure():
                return entry.caption
            case Equation():
                return self._tree(entry.expr)
            case Table():
                cells = (self.value(cell) if isinstance(cell, Term) else cell for row in entry.rows for cell in row)
                return entry.caption, *cells
        return None


class Ledger:
    """What a report has printed so far. Its sheets must come in the order of the pages.

    A step is known to its member; one that rests on the materials alone is known to the whole report.
    """

    def __init__(self, keys: Keys) -> None:
        self.keys = keys
        self._anchors = count(1)
        self._known: dict[Hashable, dict[Hashable, _Printed]] = defaultdict(dict)
        self._remarks: dict[Hashable, set[Hashable]] = defaultdict(set)
        self._to_all: dict[Hashable, _Printed] = {}
        self._material_values: set[Hashable] = set()

    def of_material(self, name: str, entries: Sequence[Entry], section: Title, *, restates: bool) -> Worked:
        """A material stands whole, whatever it has in common with another, unless it only `restates` strengths."""
        self._material_values.update(self.keys.value(step.term) for step in steps_in(entries))
        worked = self._worked(("material", name), entries, section.number, sees_all=restates)
        self._to_all = self._known["material", name] | self._to_all
        return worked

    def of_member(self, member: str, entries: Sequence[Entry], section: Title) -> Worked:
        return self._worked(member, entries, section.number, sees_all=True)

    def _worked(self, scope: Hashable, entries: Sequence[Entry], section: str, *, sees_all: bool) -> Worked:
        worked = Worked()
        sifted = self._sifted(
            self._known[scope], entries, partial(_Printed, worked, section=section), sees_all=sees_all
        )
        worked.entries += self._with_recalls(list(self._without_repeated_remarks(scope, list(sifted))))
        return worked

    def _rests_on_materials(self, step: Step) -> bool:
        """One that only takes a material's value is the member's own finding, and no longer than its recall."""
        is_worked = step.formula and not isinstance(step.formula, Term)
        operands = set(map(self.keys.value, _operands(step))) if is_worked else set()
        return bool(operands) and operands <= self._material_values

    def _sifted(
        self,
        known: dict[Hashable, _Printed],
        entries: Sequence[Entry],
        here: Callable[[Entry], _Printed],
        *,
        sees_all: bool,
    ) -> Iterator[Entry | _Repeat]:
        """A brace is one move of a method, which another member's page does not cut short."""
        for entry in entries:
            if isinstance(entry, Step):
                key = self.keys.step(entry)
                if printed := known.get(key) or (self._to_all.get(key) if sees_all else None):
                    yield _Repeat(entry, printed)
                    continue
                known[key] = here(entry)
                if self._rests_on_materials(entry):
                    self._to_all.setdefault(key, known[key])
                    self._material_values.add(self.keys.value(entry.term))
                yield entry
            elif isinstance(entry, Brace):
                steps = {self.keys.step(step, entry.description): step for step in entry.steps}
                yield from (_Repeat(step, known[key]) for key, step in steps.items() if key in known)
                if new := {key: step for key, step in steps.items() if key not in known}:
                    brace = replace(entry, steps=tuple(new.values()))
                    known.update(dict.fromkeys(new, here(brace)))
                    yield brace
            else:
                yield entry

    def _with_recalls(self, items: list[Entry | _Repeat]) -> Iterator[Entry | Recall]:
        """Recalls the acting forces, and whatever a printed formula uses."""
        used = {self.keys.value(term) for item in items if not isinstance(item, _Repeat) for term in _operands(item)}
        for _, run in groupby(items, key=lambda item: isinstance(item, Heading)):
            group = list(run)
            own = set(map(id, group))
            repeats = [item for item in group if isinstance(item, _Repeat) and id(item.printed.entry) not in own]
            due = [
                each for each in repeats if _is_a_force(each.step) or self.keys.value(each.step.term) in used
            ] or repeats[-1:]
            yield from self._gathered(group, {self.keys.value(each.step.term): each for each in reversed(due)}.values())

    def _gathered(self, group: list[Entry | _Repeat], due: Iterable[_Repeat]) -> list[Entry | Recall]:
        """A value joins the line above, unless a step since then bears on it or has its symbol."""
        entries: list[Entry | Recall] = []
        line, since, wanted = None, set[str](), set(map(id, due))
        for item in group:
            if not isinstance(item, _Repeat):
                entries.append(item)
                since.update(step.term.notation for step in steps_in([item]))
            elif id(item) in wanted:
                if line is None or since & {term.notation for term in (item.step.term, *_operands(item.step))}:
                    line, since = Recall([]), set()
                    entries.append(line)
                line.values.append(self._recalled(item))
        return entries

    def _recalled(self, repeat: _Repeat) -> Recalled:
        worked, entry, section = repeat.printed
        if entry not in worked.anchors:
            worked.anchors[entry] = f"v{next(self._anchors)}"
        return Recalled(repeat.step.term, worked.anchors[entry], section)

    def _without_repeated_remarks(self, scope: Hashable, items: list[Entry | _Repeat]) -> Iterator[Entry | _Repeat]:
        """A remark made before goes where the steps on both sides of it are recalled. An explanation always does, and
        so does a figure, unless it belongs to a method's numbered steps.
        """
        made = self._remarks[scope]
        is_numbered = any(isinstance(item, Heading) and item.numbered_step for item in items)
        runs = [list(run) for _, run in groupby(items, key=lambda item: isinstance(item, _Repeat | Step | Brace))]
        for index, run in enumerate(runs):
            neighbours = [runs[index - 1][-1], *(after[0] for after in runs[index + 1 : index + 2])]
            is_amid_repeats = index > 0 and all(isinstance(each, _Repeat) for each in neighbours)
            for item in run:
                key = None if isinstance(item, _Repeat) else self.keys.remark(item)
                is_explanation = isinstance(item, Note) and len(item.text) > _LONGEST_FINDING
                may_go = not is_numbered if isinstance(item, Figure) else is_amid_repeats or is_explanation
                if key is None or key not in made or not may_go:
                    made.add(key)
                    yield item


def _is_a_force(step: Step) -> bool:
    return step.term.exact and step.term.unit in ("kN", "kNm")


def _operands(entry: Entry) -> Iterator[Term]:
    formulas = [step.formula for step in steps_in([entry]) if step.formula]
    if isinstance(entry, Comparison):
        formulas = [entry.relation.left, entry.relation.right]
    elif isinstance(entry, Equation):
        formulas = [entry.expr]
    return (term for formula in formulas for term in formula.terms())
