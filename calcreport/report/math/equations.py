"""A sheet's steps, equations and comparisons as lines that fit the page."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from ...formula.digits import digits
from ...formula.entries import Comparison, Equation, Step
from ...formula.expression import Binary, Call, Expr, Number, Term
from ...formula.substitution import substitute
from ..fonts import width
from . import boxes
from .boxes import Box, joined, text
from .typesetting import Typesetter, amount, is_symbol, prose_width

# In em, a little under the widths of content.css: the text block, and the same less a formula's indents.
_LINE, _PAGE_ROOM = 54.0, 51.6
# Where formulas start beside their descriptions, and how near to one they may come.
_COLUMN, _LEAST_GAP = 23.0, 1.0
_CLAUSE_SIZE = 0.82
_EQUALS = text(" = ")
_RELATIONS = {"<=": " ≤ ", "<": " < ", ">=": " ≥ ", ">": " > "}


@dataclass(frozen=True)
class Lines:
    """Each line with its indent, and the width of the first; in em."""

    lines: tuple[tuple[float, Markup], ...]
    width: float


def gap_after(lines: Lines, description: str, clause: str, follows: str = "") -> float | None:
    """The space between a description and its formula, where they fit on one line with what `follows`."""
    start = prose_width(description) + (_CLAUSE_SIZE * width(f" [{clause}]") if clause else 0)
    end = lines.width + (1.1 * width(f"   ⇒  {Markup(follows).striptags()}") if follows else 0)
    if len(lines.lines) > 1 or not description or start + _LEAST_GAP + end > _LINE:
        return None
    return round(max(min(_COLUMN, _LINE - end) - start, _LEAST_GAP), 2)


def _chain(head: Box, sides: Sequence[list[Box]]) -> Lines:
    """`head = side = side…`; what does not fit goes on under the first equals sign."""
    room = _PAGE_ROOM - head.width
    lines: list[tuple[float, Box]] = []
    for side in sides:
        row = [_EQUALS, *side]
        # After a side that was broken, the next would seem to equal its last piece alone.
        if lines and not lines[-1][0] and lines[-1][1].width + joined(row).width <= room:
            lines[-1] = 0, joined([lines[-1][1], *row])
        else:
            pieces = boxes.broken(row, room - _EQUALS.width)
            lines += [(_EQUALS.width if index else 0, piece) for index, piece in enumerate(pieces)]
    first = joined([head, lines[0][1]])
    rest = ((head.width + indent, Markup(line.html)) for indent, line in lines[1:])
    return Lines(((0, Markup(first.html)), *rest), first.width)


def _flowing(row: Sequence[Box]) -> Lines:
    pieces = boxes.broken(row, _PAGE_ROOM - 2)
    lines = tuple((2.0 if index else 0.0, Markup(piece.html)) for index, piece in enumerate(pieces))
    return Lines(lines, pieces[0].width)


def _is_a_product(expr: Expr) -> bool:
    if isinstance(expr, Binary):
        return expr.op in ("*", "**") and all(map(_is_a_product, expr.children()))
    return is_symbol(expr) or isinstance(expr, Number)


def _reads_in_line(expr: Expr) -> bool:
    """Each of its fractions is a product over one symbol or number, and no factor follows it."""
    if isinstance(expr, Binary) and expr.op == "/":
        return _is_a_product(expr.left) and (is_symbol(expr.right) or isinstance(expr.right, Number))
    if isinstance(expr, Binary) and expr.op == "*":
        return _is_a_product(expr.left) and _reads_in_line(expr.right)
    if isinstance(expr, Call) and expr.function == "sqrt":
        return False
    return all(map(_reads_in_line, expr.children()))


def step_lines(step: Step) -> Lines:
    head = boxes.symbol(step.term.notation)
    typesetter = Typesetter(_PAGE_ROOM - head.width - 2 * _EQUALS.width - 1)
    # A lone number would only repeat the result.
    shown = [expr for expr in (step.formula, step.numbers) if expr is not None and not isinstance(expr, Number)]
    if step.formula and _reads_in_line(step.formula):
        typesetter = replace(typesetter, stacks=False)
    sides = {joined(row).html: row for row in map(typesetter.row, shown)}
    result = amount(digits(step.term), step.term.unit)
    if step.boxed:
        result = replace(result, html=f'<span class="boxed">{result.html}</span>', width=result.width + 1)
    return _chain(head, [*sides.values(), [result]])


def equation_lines(equation: Equation) -> Lines:
    return _flowing([*Typesetter(_PAGE_ROOM - 5).row(equation.expr), text(" = 0")])


def comparison_lines(comparison: Comparison) -> Lines:
    relation, typesetter = comparison.relation, Typesetter(_PAGE_ROOM - 5, nesting=1)
    halves = []
    for expr, (literal, unit) in zip((relation.left, relation.right), comparison.sides(), strict=True):
        shown = [] if isinstance(expr, Number) else [expr]
        if isinstance(expr, Binary) and any(expr.terms()):
            shown.append(substitute(expr, Term("side", expr.evaluate(), unit, exact=True)))
        halves.append(
            [*(box for each in shown for box in (*typesetter.row(each), text(" = ", 1))), amount(literal, unit)]
        )
    return _flowing([*halves[0], text(f"\xa0{_RELATIONS[relation.op]}\xa0", 0), *halves[1]])
