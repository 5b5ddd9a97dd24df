"""The route of a check: which formulas it goes through, whatever their numbers and however the bars lie."""

import re
from collections.abc import Hashable, Iterable, Iterator

from ...checks.engine.result import Check
from ...formula import Expr, Number
from ...formula.entries import Step

_LEVEL = re.compile(r"_(\d+|inf|sup)$")
# A sum over the bars has one of these for each level.
_OF_THE_LAYOUT = {"a", "h", "A_s"}


def _literals(expr: Expr) -> Iterator[str]:
    if isinstance(expr, Number):
        yield expr.text
    for child in expr.children():
        yield from _literals(child)


def shape(step: Step) -> Hashable:
    symbol = _LEVEL.sub("", step.term.name)
    if step.formula is None:
        return symbol
    operands = {_LEVEL.sub("", term.name) for term in step.formula.terms()} - _OF_THE_LAYOUT
    return symbol, frozenset(operands), frozenset(_literals(step.formula))


def route(steps: Iterable[Step]) -> set[Hashable]:
    return set(map(shape, steps))


def row_steps(check: Check) -> list[Step]:
    """The last step of each symbol that its kind lists; for a kind that lists none, of each value that it gives."""
    sheet = check.sheet()
    last = {step.term.notation: step for step in sheet.steps()}
    compared = (side.notation for each in sheet.requirements for side in (each.demand, each.capacity))
    given = (term.notation for term in sheet.values.values())
    symbols = dict.fromkeys([*(check.row_symbols or given), *compared])
    return [last[symbol] for symbol in symbols if symbol in last]
