"""The result of checking a project. `to_dict` gives the JSON form."""

import dataclasses
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Any, NamedTuple

import numpy as np

from ...analysis.case_sums import write_sums
from ...codes.load_cases import CROSSED_FORCES, CaseSet
from ...codes.states import State
from ...formula import Expr, Sheet, Term
from ...formula.digits import digits
from ...formula.entries import Step
from ...formula.source import as_python
from ...formula.symbols import plain_text
from ...inputs.model import Project
from ...messages import Message
from .plan import Gap
from .series import Outcome, Series
from .subject import Subject
from .verdict import Standing, standing_of

RESULT_FORMAT = 1


class Value(NamedTuple):
    """Unrounded; None where the value does not exist."""

    value: float | None
    unit: str


class Side(NamedTuple):
    """The demand or the capacity that decided a check: as it is written, and its value."""

    label: Expr
    term: Term


def check_name(kind: str, rule: str | None, title: str) -> Message:
    """As the terminal calls it: by its keys in English, and by its title in Italian."""
    return Message(f"{kind}: {rule}" if rule else kind, title)


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _entry(values: Any, place: int) -> Any:
    return values.item(place if values.size > 1 else 0) if isinstance(values, np.ndarray) else values


@dataclass(frozen=True, slots=True)
class Check:
    """One check of one action. `passed` and `utilisation` are None where nothing is compared."""

    _member: "MemberResult" = dataclasses.field(repr=False)
    _series: Series = dataclasses.field(repr=False)
    _index: int

    @property
    def kind(self) -> str:
        return self._series.kind.name

    @property
    def rule(self) -> str | None:
        return self._series.plan.rule

    @property
    def title(self) -> str:
        return self._series.plan.title

    @property
    def clause(self) -> str:
        return self._series.plan.clause

    @property
    def informative(self) -> bool:
        return self._series.kind.informative

    @property
    def is_rule(self) -> bool:
        return self._series.kind.made_of_rules

    @property
    def column(self) -> str | None:
        return self._series.kind.column

    @property
    def subject(self) -> Subject:
        return self._member.subject

    @property
    def without_verdict(self) -> str:
        return self._series.kind.without_verdict

    @property
    def row_symbols(self) -> tuple[str, ...]:
        return self._series.kind.row

    @property
    def severity(self) -> float:
        return float(self._series.severity[self._index])

    @property
    def row(self) -> int:
        """Among the subject's actions; -1 for a check that needs none."""
        return int(self._series.rows[self._index])

    def _of_action(self, column: str) -> str | None:
        row = self.row
        return None if row < 0 else str(getattr(self._member.subject.actions, column)[row]) or None

    @property
    def action(self) -> str | None:
        return self._of_action("name")

    @property
    def place(self) -> str | None:
        return self._of_action("place")

    @property
    def state(self) -> State | None:
        name = self._of_action("state")
        return State(name) if name else self._series.plan.state

    @property
    def passed(self) -> bool | None:
        return not self._series.failed[self._index] if self._series.compared[self._index] else None

    @property
    def utilisation(self) -> float | None:
        return _finite(self._series.utilisation[self._index])

    @property
    def governing(self) -> bool:
        return self._index in self._series.governing

    def _outcome(self) -> tuple[Outcome, int]:
        series = self._series
        return series.outcomes[series.outcome_of[self._index]], int(series.place_in_outcome[self._index])

    @property
    def group(self) -> str:
        """What tells apart the governing checks of one kind: the moment's sign, or the state."""
        return self._outcome()[0].case.group

    @property
    def field(self) -> str | None:
        outcome, place = self._outcome()
        name: str | None = _entry(outcome.sheet.field, place)
        return name

    @property
    def values(self) -> dict[str, Value]:
        outcome, place = self._outcome()
        return {name: Value(_finite(_entry(shown, place)), unit) for name, shown, unit in outcome.published}

    @property
    def warnings(self) -> tuple[str, ...]:
        outcome, place = self._outcome()
        own = (plain_text(text) for text, when in outcome.sheet.warnings if _entry(when, place))
        return (*self._member.warnings, *dict.fromkeys(own))

    @property
    def steps(self) -> tuple[dict[str, str | None], ...]:
        """The printed lines of a governing check, after those of the member's data that they rest on."""
        if not self.governing:
            return ()
        own = list(self.sheet().steps())
        needed = {term for step in own if step.formula for term in step.formula.terms()}
        earlier = []
        for step in reversed(self._member.opening_steps):
            if step.term in needed:
                earlier.append(step)
                needed.update(step.formula.terms() if step.formula else ())
        return (*map(self._member.opening_line, reversed(earlier)), *map(_step_dict, own))

    def sheet(self) -> Sheet:
        """For the report: this check worked out in full."""
        return self._series.recorded(self._index)

    def place_in_result(self) -> tuple[str, int]:
        """For the report: the member's id, and this check's place among its `checks`."""
        before = takewhile(lambda series: series is not self._series, self._member.series)
        return self._member.id, sum(map(len, before)) + self._index

    def sides(self) -> tuple[Side, Side] | None:
        """For the report: the demand and the capacity with the highest ratio."""
        outcome, place = self._outcome()
        if not outcome.sheet.requirements:
            return None
        deciding = outcome.sheet.requirements[int(np.argmax(outcome.ratios[:, place]))]
        demand, capacity = (
            Side(label, Term(term.notation, _entry(term.value, place), term.unit, exact=term.exact))
            for label, term in zip(deciding.labels, (deciding.demand, deciding.capacity), strict=True)
        )
        return demand, capacity

    def headline(self) -> Term | None:
        """What a check that compares nothing has worked out."""
        outcome, place = self._outcome()
        for name in self._series.kind.headline:
            term = outcome.sheet.values.get(name)
            if term and math.isfinite(value := _entry(term.value, place)):
                return Term(term.notation, value, term.unit, decimals=term.decimals)
        return None

    def to_dict(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "rule": self.rule,
            "action": self.action,
            "state": self.state and self.state.value,
            "place": self.place,
            "passed": self.passed,
            "utilisation": self.utilisation,
            "clause": self.clause,
            "field": self.field,
            "values": {name: {"value": value, "unit": unit} for name, (value, unit) in self.values.items()},
            "warnings": list(self.warnings),
            "steps": list(self.steps),
        }


def _step_dict(step: Step) -> dict[str, str | None]:
    return {
        "symbol": step.term.name,
        "formula": as_python(step.formula) if step.formula else None,
        "substituted": as_python(numbers) if (numbers := step.numbers) else None,
        "result": digits(step.term),
        "unit": step.term.unit,
    }


@dataclass(frozen=True, eq=False)
class MemberResult:
    """`passed` is None where no check compared anything."""

    subject: Subject = dataclasses.field(repr=False)
    series: tuple[Series, ...] = dataclasses.field(repr=False)
    gaps: tuple[Gap, ...] = dataclasses.field(repr=False)
    warnings: tuple[str, ...]

    @property
    def id(self) -> str:
        return self.subject.member.id

    @cached_property
    def standing(self) -> Standing:
        return standing_of(self.series, self.gaps)

    @property
    def passed(self) -> bool | None:
        return None if self.standing is Standing.IDLE else self.standing is not Standing.FAILED

    @property
    def passed_in_part(self) -> bool:
        """No check fails, but a plain pass would mislead: `in_part_because` says why."""
        return self.standing is Standing.PARTIAL

    @property
    def in_part_because(self) -> tuple[str, ...]:
        """Those lines of `not_checked` that deny the member a plain pass."""
        return tuple(str(gap) for gap in self.gaps if gap.in_part)

    @property
    def not_checked(self) -> tuple[str, ...]:
        return tuple(map(str, self.gaps))

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(check for series in self.series for check in self.checks_of(series))

    @cached_property
    def governing(self) -> tuple[Check, ...]:
        return tuple(Check(self, series, index) for series in self.series for index in series.governing)

    def checks_of(self, series: Series) -> Iterator[Check]:
        return (Check(self, series, index) for index in range(len(series)))

    @cached_property
    def opening_steps(self) -> list[Step]:
        subject = self.subject
        sheets = (subject.data_sheet, *(subject.along.data_sheets if subject.along else ()), subject.materials_sheet)
        return [step for sheet in sheets for step in sheet.steps()]

    @cached_property
    def _opening_lines(self) -> dict[Step, dict[str, str | None]]:
        return {}

    def opening_line(self, step: Step) -> dict[str, str | None]:
        """Worked out once, since most of the member's checks repeat it."""
        if step not in self._opening_lines:
            self._opening_lines[step] = _step_dict(step)
        return dict(self._opening_lines[step])

    @cached_property
    def sums_sheet(self) -> Sheet:
        """How the governing actions that come from load cases add up, for N and the forces that their checks use."""
        sheet = Sheet()
        if self.subject.cases:
            forces_by_row: dict[int, set[str]] = defaultdict(set)
            for series in (each for each in self.series if not (each.kind.informative or each.kind.made_of_rules)):
                for index in series.governing:
                    forces_by_row[int(series.rows[index])].update(series.plan.uses or CROSSED_FORCES, ["N"])
            write_sums(sheet, self.subject.cases, forces_by_row)
        return sheet

    def to_dict(self) -> dict[str, Any]:
        return self.head() | {"checks": [check.to_dict() for series in self.series for check in self.checks_of(series)]}

    def head(self) -> dict[str, Any]:
        """The JSON form, less its checks."""
        return {
            "id": self.id,
            "passed": self.passed,
            "passed_in_part": self.passed_in_part,
            "in_part_because": list(self.in_part_because),
            "not_checked": list(self.not_checked),
            "warnings": list(self.warnings),
            "load_steps": [_step_dict(step) for step in (*self.subject.loads_sheet.steps(), *self.sums_sheet.steps())],
        }


@dataclass(frozen=True, eq=False)
class Result:
    """`passed` is true when no check fails."""

    project: Project = dataclasses.field(repr=False)
    members: tuple[MemberResult, ...]

    @property
    def passed(self) -> bool:
        return not self.standing_as(Standing.FAILED)

    @property
    def passed_in_part(self) -> bool:
        """No check fails, but some member is verified only in part, or has had nothing compared."""
        return self.passed and len(self.standing_as(Standing.PASSED)) < len(self.members)

    def standing_as(self, standing: Standing) -> list[MemberResult]:
        return [member for member in self.members if member.standing is standing]

    def to_dict(self) -> dict[str, Any]:
        return self.head() | {"members": [member.to_dict() for member in self.members]}

    def head(self) -> dict[str, Any]:
        """The JSON form, less its members."""
        head = {"format": RESULT_FORMAT, "passed": self.passed, "passed_in_part": self.passed_in_part}
        sets = self.project.case_sets
        return head | ({"load_cases": list(map(_case_set_dict, sets))} if sets else {})


def _case_set_dict(case_set: CaseSet) -> dict[str, Any]:
    return {
        "cases": [{"name": case.name, "type": case.type, "category": case.category} for case in case_set.cases],
        "combinations": [
            {
                "name": each.name,
                "state": each.state.value,
                "factors": each.coefficients,
                "signs": dict(zip(CROSSED_FORCES, each.signs, strict=True)) if each.signs else None,
            }
            for each in case_set.combinations
        ],
    }
