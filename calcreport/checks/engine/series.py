"""Runs a plan: all its actions at once on silent sheets, and any one of them again on a recording sheet."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...formula import CalculationError, Sheet, Values
from ...mechanics.arrays import Floats, Indices, Mask
from .kind import Kind
from .plan import Case, Plan

_HIGHEST_RATIO = 1e6


def _worked(case: Case, rows: Indices, *, recording: bool) -> Sheet:
    sheet = Sheet(recording=recording)
    try:
        case.work(sheet, rows)
    except CalculationError:
        if rows.size > 1:
            raise
        sheet.reject(
            "Il calcolo non ha una soluzione finita con questi dati: controllare la sezione, le barre e le azioni."
        )
    return sheet


@dataclass(frozen=True)
class Outcome:
    """One case's sheet, with a verdict for each of its rows. A NaN ratio means that nothing was compared."""

    case: Case
    sheet: Sheet
    size: int

    @cached_property
    def published(self) -> list[tuple[str, Values, str]]:
        return [(name, term.shown, term.unit) for name, term in self.sheet.values.items()]

    @cached_property
    def ratios(self) -> Floats:
        """One row for each requirement."""
        ratios = [np.full(self.size, requirement.utilisation) for requirement in self.sheet.requirements]
        return np.array(ratios or [np.full(self.size, math.nan)])

    @cached_property
    def utilisation(self) -> Floats:
        return np.asarray(self.ratios.max(0))

    @cached_property
    def failed(self) -> Mask:
        return np.asarray((self.utilisation > 1) | np.full(self.size, self.sheet.rejected))

    def severity(self, kind: Kind) -> Floats:
        """Any failure outranks any pass. Where nothing is compared, the size of the kind's headline value ranks."""
        if self.sheet.requirements:
            rank = np.minimum(self.utilisation, _HIGHEST_RATIO)
        else:
            size = next((self.sheet.values[name].value for name in kind.headline[:1] if name in self.sheet.values), 0)
            rank = np.where(self.failed, _HIGHEST_RATIO, 1e-9 * np.fmax(np.abs(size), 0))
        return np.where(self.failed, rank + 10 * _HIGHEST_RATIO, rank)


def _outcomes(case: Case, *, recording: bool) -> list[Outcome]:
    """A row with no finite solution is singled out, so that it fails no other."""
    try:
        return [Outcome(case, _worked(case, case.rows, recording=recording), max(case.rows.size, 1))]
    except CalculationError:
        halves = (replace(case, rows=rows) for rows in np.array_split(case.rows, 2))
        return [outcome for half in halves for outcome in _outcomes(half, recording=recording)]


class Series:
    """The checks of one kind, or of one rule, on a member: one for each action, in the actions' order.

    `rows` are the actions' rows, or a single -1 where the check needs no action.
    """

    def __init__(self, kind: Kind, plan: Plan, *, silent: bool = False) -> None:
        self.kind = kind
        self.plan = plan
        self._recorded: dict[int, Sheet] = {}
        # A lone check is going to be printed, so it is recorded at once rather than worked out twice.
        lone = not silent and len(plan.cases) == 1 and plan.cases[0].rows.size <= 1
        self.outcomes = [outcome for case in plan.cases for outcome in _outcomes(case, recording=lone)]
        if lone:
            self._recorded[0] = self.outcomes[0].sheet

        rows = np.concatenate([each.case.rows if each.case.rows.size else [-1] for each in self.outcomes])
        severity = np.concatenate([outcome.severity(kind) for outcome in self.outcomes])
        order = np.lexsort((-severity, rows))
        kept = order[np.unique(rows[order], return_index=True)[1]]
        self.rows: Indices = rows[kept]
        self.severity: Floats = severity[kept]
        self.outcome_of: Indices = np.concatenate(
            [np.full(outcome.size, i) for i, outcome in enumerate(self.outcomes)]
        )[kept]
        self.place_in_outcome: Indices = np.concatenate([np.arange(outcome.size) for outcome in self.outcomes])[kept]
        self.utilisation: Floats = np.concatenate([outcome.utilisation for outcome in self.outcomes])[kept]
        self.failed: Mask = np.concatenate([outcome.failed for outcome in self.outcomes])[kept].astype(bool)
        self.compared: Mask = self.failed | ~np.isnan(self.utilisation)
        if kind.informative:
            self.failed[:] = self.compared[:] = False

    def __len__(self) -> int:
        return len(self.rows)

    @cached_property
    def governing(self) -> tuple[int, ...]:
        """The worst check of each group, in the actions' order."""
        groups = np.array([outcome.case.group for outcome in self.outcomes])[self.outcome_of]
        return tuple(
            sorted(int(np.argmax(np.where(groups == group, self.severity, -1))) for group in set(groups.tolist()))
        )

    def recorded(self, index: int) -> Sheet:
        if index not in self._recorded:
            case = self.outcomes[self.outcome_of[index]].case
            self._recorded[index] = _worked(case, self.rows[[index]] if case.rows.size else case.rows, recording=True)
        return self._recorded[index]
