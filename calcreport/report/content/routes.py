"""The route of a check: which formulas it goes through, whatever their numbers and however the bars lie."""

import re
from collections.abc import Hashable, Iterable, Iterator

from ...checks.engine.result import Check
from ...formula import Expr, Number, Term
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


def parts_of(check: Check) -> dict[str, dict[str, Step]]:
    """The last step of each symbol. A sheet that repeats itself under several headings has a part for each."""
    parts: list[tuple[str, dict[str, Step]]] = [("", {})]
    for entry in check.sheet().entries:
        if isinstance(entry, Heading) and not entry.numbered_step:
            parts.append((entry.text.partition(",")[0], dict(parts[0][1])))
        parts[-1][1].update({step.term.notation: step for step in steps_in([entry])})
    return dict(parts[1:]) if parts[2:] else {"": parts[-1][1]}


def row_symbols(check: Check) -> list[str]:
    """Those that its kind lists, or else those of its values; and what it compares, unless that is a ratio."""
    sheet = check.sheet()
    compared = (side.notation for each in sheet.requirements for side in (each.demand, each.capacity))
    listed = check.row_symbols or (term.notation for term in sheet.values.values())
    return list(dict.fromkeys([*listed, *(symbol for symbol in compared if not symbol.startswith("eta"))]))


def usual_strengths(check: Check) -> dict[str, Term]:
    return {term.notation: term for term in (check.subject.concrete.f_cd, check.subject.steel.f_yd)}


def own_strengths(check: Check) -> dict[str, Term]:
    """Those that it uses in place of its member's, as an accidental action does."""
    usual = usual_strengths(check)
    operands = (term for step in check.sheet().steps() if step.formula for term in step.formula.terms())
    return {term.notation: term for term in operands if usual.get(term.notation, term).value != term.value}


def assumed_values(check: Check) -> dict[str, Term]:
    """The data and coefficients that it takes as given, apart from the section's sizes."""
    sizes = {step.term.notation for step in check.subject.data_sheet.steps()}
    given = (step.term for step in check.sheet().steps() if step.formula is None and step.term.exact)
    return {term.notation: term for term in given if term.notation not in sizes and not term.name.startswith("a_")}


def row_route(check: Check) -> set[Hashable]:
    """With its field of failure and its strengths, which change the reasoning more than the formulas."""
    steps = (part[symbol] for part in parts_of(check).values() for symbol in row_symbols(check) if symbol in part)
    return route(steps) | {(check.field, bool(own_strengths(check)))}
