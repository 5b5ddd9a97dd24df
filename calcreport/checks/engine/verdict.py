"""The one rule for a member's verdict, and the one for the worst of some checks."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...mechanics.arrays import Floats, Indices, Mask
from .plan import Gap
from .series import Series

if TYPE_CHECKING:
    from .result import Check


class Standing(StrEnum):
    """The gravest first. An idle member has had nothing compared with a limit."""

    FAILED = "failed"
    IDLE = "idle"
    PARTIAL = "partial"
    PASSED = "passed"


def standing_of(series: Sequence[Series], gaps: Sequence[Gap]) -> Standing:
    compared = [each for each in series if each.compared.any()]
    if any(each.failed.any() for each in compared):
        return Standing.FAILED
    if not compared:
        return Standing.IDLE
    if any(gap.in_part for gap in gaps) or not any(each.kind.essential for each in compared):
        return Standing.PARTIAL
    return Standing.PASSED


def worst(checks: Iterable["Check"]) -> "Check | None":
    """Of those that compared something: a failure before a pass, and then the highest ratio.

    A failure with no ratio is the highest. A detailing rule comes after the others of the same verdict, since a cover
    that is just met says nothing of how hard a member works.
    """
    compared = (check for check in checks if check.passed is not None)
    return max(compared, key=lambda check: (not check.passed, not check.is_rule, check.severity), default=None)


class ActionVerdicts(NamedTuple):
    """For each action, its worst check: the index of its series, or -1 where nothing was compared."""

    series: Indices
    utilisation: Floats
    failed: Mask


def worst_by_action(series: Sequence[Series], actions: int) -> ActionVerdicts:
    """The rule of `worst`, for all of a member's actions at once."""
    found = ActionVerdicts(np.full(actions, -1), np.full(actions, np.nan), np.zeros(actions, dtype=bool))
    severity = np.full(actions, -1.0)
    for index, each in enumerate(series):
        places = np.flatnonzero(each.compared & (each.rows >= 0))
        places = places[each.severity[places] > severity[each.rows[places]]]
        rows = each.rows[places]
        severity[rows] = each.severity[places]
        found.series[rows] = index
        found.utilisation[rows] = each.utilisation[places]
        found.failed[rows] = each.failed[places]
    return found
