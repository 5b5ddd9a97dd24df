"""Why a trial was turned down."""

from typing import NamedTuple

from ..checks.engine.plan import NO_ACTION
from ..checks.engine.result import Check
from ..mechanics.arrays import Indices

# The kinds of two faults that no check gives: steel that cannot be placed, and a verdict that is only in part.
MISFIT, IN_PART = "misfit", "in_part"
_USUAL_EXCESS = 1.0


class Fault(NamedTuple):
    """`owner` is the member or the joint that has it. With no `check`, it is a gap, a piece of advice or a misfit.

    One that is `soft` fails nothing, and is put up with where no steel removes it.
    """

    owner: str
    kind: str
    rule: str | None
    title: str
    check: Check | None = None
    soft: bool = False
    # Every action that fails the check.
    rows: Indices = NO_ACTION

    @property
    def ratio(self) -> float:
        """1 where the check gives none."""
        ratio = self.check.utilisation if self.check else None
        return max(ratio or _USUAL_EXCESS, _USUAL_EXCESS)

    def value(self, name: str) -> float:
        """One that the check publishes; 0 if it has none."""
        found = self.check.values.get(name) if self.check else None
        return (found.value or 0) if found else 0

    def force(self, key: str) -> float:
        """Of the failing action; 0 if the check has none."""
        if self.check is None or self.check.row < 0:
            return 0
        subject = self.check.subject
        return float((subject.moment_signs if key == "sign" else getattr(subject.actions, key))[self.check.row])

    @property
    def demand(self) -> str:
        """The name of what exceeds its limit."""
        sides = self.check.sides() if self.check else None
        return sides[0].term.name if sides else ""
