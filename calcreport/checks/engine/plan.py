"""How a check tells what it will do: which actions go through which calculation, and what is left out."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ...codes.rules import Omission
from ...codes.states import State
from ...formula import Sheet
from ...mechanics.arrays import Indices

NO_ACTION: Indices = np.empty(0, dtype=np.intp)


@dataclass(frozen=True)
class Case:
    """Rows of a member's actions that share one page of formulas; with no rows, a check that needs no action.

    `work` gets all the rows on a silent sheet, and then the governing one alone on a recording sheet. Each `group`
    has its own governing row. Where a row stands in several cases, the worst outcome counts.
    """

    rows: Indices
    work: Callable[[Sheet, Indices], None]
    group: str = ""


@dataclass(frozen=True)
class Plan:
    """`uses` names the forces that the check accounts for; `rule` tells apart the plans of one kind.

    `state` is that of a check that speaks of a limit state but of no one action.
    """

    title: str
    clause: str
    cases: tuple[Case, ...]
    uses: tuple[str, ...] = ()
    rule: str | None = None
    state: State | None = None


@dataclass(frozen=True)
class Gap:
    """Something that is not checked, and why. Both are plain text.

    With a gap that is `in_part`, the member is at best verified in part: an ultimate force is left unchecked, or a
    check that the data allow lies outside the method. A check that merely lacks a datum is no such gap.

    `key` is what to write in the project to close the gap; only the terminal shows it. A `routine` gap is one that
    nearly every member has, and a report states it once.
    """

    subject: str
    reason: str
    in_part: bool = False
    key: str = ""
    routine: bool = False

    def __str__(self) -> str:
        return f"{self.subject}: {self.reason}"


@dataclass(frozen=True)
class Advice:
    """A warning on the member as a whole, in plain text. It decides no verdict.

    It may be about a `rule` that is broken, but does not bind under the member's code.
    """

    text: str
    rule: str | None = None


Proposal: TypeAlias = Iterator[Plan | Gap | Advice]


def gaps_of(omissions: Iterable[Omission]) -> Iterator[Gap]:
    return (Gap(omission.subject, omission.reason) for omission in omissions)


def partition(rows: Indices, *keys: ArrayLike) -> Iterator[tuple[Indices, tuple[Any, ...]]]:
    """The rows that agree in every key, with those keys' values. Each key has one entry for each row."""
    columns = [np.asarray(key) for key in keys]
    left = np.ones(rows.size, dtype=bool)
    while np.count_nonzero(left):
        first = left.argmax()
        values = tuple(column[first].item() for column in columns)
        same = left.copy()
        for column, value in zip(columns, values, strict=True):
            same &= column == value
        left ^= same
        yield rows[same], values
