"""A detailing rule: it works out its limit on a sheet and returns the relation that must hold."""

from collections.abc import Callable
from dataclasses import dataclass

from ...formula import Sheet
from ...formula.expression import Relation
from ..engine.subject import Subject


@dataclass(frozen=True)
class Rule:
    name: str
    title: str
    clause: str
    work: Callable[[Sheet, Subject], Relation]
