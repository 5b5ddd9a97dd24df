"""A detailing rule: it works out its limit on a sheet and returns the relation that must hold."""

from collections.abc import Callable
from dataclasses import dataclass

from ...formula import Sheet
from ...formula.expression import Relation
from ...formula.sheet import Requirement
from ...mechanics.arrays import Indices
from ..engine.plan import NO_ACTION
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


def apply_rule(subject: Subject, rule: Rule, sheet: Sheet, _: Indices) -> None:
    relation = rule.work(sheet, subject)
    sheet.require(relation, "", ratio=False)
    sheet.publish(*relation.left.terms(), *relation.right.terms())


def requirement_of(subject: Subject, rule: Rule) -> Requirement:
    sheet = Sheet(recording=False)
    apply_rule(subject, rule, sheet, NO_ACTION)
    (requirement,) = sheet.requirements
    return requirement


def utilisation(subject: Subject, rule: Rule) -> float:
    return float(requirement_of(subject, rule).utilisation)
