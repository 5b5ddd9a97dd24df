"""The route of a check: which formulas it goes through, whatever their numbers and however the bars lie."""

import re
from collections.abc import Hashable, Iterable, Iterator

from ...checks.engine.result import Check
from ...formula import Expr, Number
from ...formula.entries import Heading, Step, steps_in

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


def row_lines(check: Check) -> dict[str, list[Step]]:
    """The last step of each symbol that its kind lists, or else of each value that it gives, and of what it compares.

    A sheet that goes through the same symbols under several headings has a line for each, named after it.
    """
    sheet = check.sheet()
    compared = (side.notation for each in sheet.requirements for side in (each.demand, each.capacity))
    given = (term.notation for term in sheet.values.values())
    symbols = list(dict.fromkeys([*(check.row_symbols or given), *compared]))
    parts: list[tuple[str, dict[str, Step]]] = [("", {})]
    for entry in sheet.entries:
        if isinstance(entry, Heading) and not entry.numbered_step:
            parts.append((entry.text.partition(",")[0], dict(parts[0][1])))
        parts[-1][1].update({step.term.notation: step for step in steps_in([entry])})
    lines = dict(parts[1:]) if parts[2:] else {"": parts[-1][1]}
    return {name: [last[symbol] for symbol in symbols if symbol in last] for name, last in lines.items()}


def row_route(check: Check) -> set[Hashable]:
    return route(step for steps in row_lines(check).values() for step in steps)
