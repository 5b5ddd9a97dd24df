"""A detailing rule: it works out its limit on a sheet and returns the relation that must hold."""

from collections.abc import Callable
from dataclasses import dataclass

from ...formula import Sheet
from ...formula.expression import Relation
from ..engine.subject import Subject


@dataclass(frozen=True)
class Rule:
    """One that is `quiet` takes a line only where it is broken. One that is not `binding` is then only a warning."""

    name: str
    title: str
    clause: str
    work: Callable[[Sheet, Subject], Relation]
    quiet: bool = False
    binding: bool = True
