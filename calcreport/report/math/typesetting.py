"""Expressions, numbers and prose as HTML, in Italian notation."""

import re
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from ...formula.digits import digits, italian, ratio_decimals
from ...formula.expression import Binary, Call, Expr, Magnitude, Negation, Number, Term
from ...formula.source import ATOM, PRODUCT, SUM, operand_precedences, precedence
from ...formula.symbols import glyphs
from ...mechanics.summation import add_up
from ..fonts import width
from . import boxes
from .boxes import Box, bracketed, joined, text

_FUNCTION_NAMES = {"log": "ln", "acos": "arccos", "asinh": "arsinh"}
_SUM_COST, _PRODUCT_COST, _NESTING_COST = 1, 2, 2


def number(literal: str) -> Box:
    """`2.038e9` is 2,038·10⁹."""
    mantissa, _, power = literal.replace(".", ",").replace("-", "−").partition("e")
    if not power:
        return text("π" if literal == "pi" else mantissa)
    base = text(f"{mantissa}·10")
    exponent = re.sub(r"\+|(?<![0-9])0+(?=[0-9])", "", power)
    return joined([base, boxes.superscript(text(exponent), base)])


def unit(name: str) -> Box:
    html = re.sub("(?<=m)([234])", r"<sup>\1</sup>", name)
    return boxes.upright(replace(text(name), html=html)) if name else text("")


def amount(literal: str, unit_name: str) -> Box:
    space = "\xa0" if unit_name not in ("", "°") else ""
    return joined([number(literal), text(space), unit(unit_name)])


def is_symbol(expr: Expr) -> bool:
    """A symbol, or its absolute value."""
    return isinstance(expr.arguments[0] if isinstance(expr, Call) and expr.function == "abs" else expr, Term)


def _changes_unit(division: Binary) -> bool:
    """A whole formula over a power of ten, which reads better in line than as a fraction."""
    power = division.right
    base = power.left if isinstance(power, Binary) and power.op == "**" else None
    return isinstance(base, Number) and base.value == 10 and not isinstance(division.left, Number)


def _divides_in_line(expr: Expr, row: list[Box]) -> bool:
    return isinstance(expr, Binary) and expr.op == "/" and len(row) > 1


@dataclass(frozen=True)
class Typesetter:
    """A fraction or a root wider than `room` is written in line, where it can be broken; so is any in an exponent.

    Unless it `stacks`, every fraction is.
    """

    room: float
    nesting: int = 0
    stacks: bool = True

    def row(self, expr: Expr, least: int = SUM) -> list[Box]:
        if isinstance(expr, Magnitude):
            return self.row(expr.operand, least)
        scientific = isinstance(expr, Number) and "e" in expr.text
        if min(precedence(expr), PRODUCT if scientific else ATOM) < least:
            return bracketed(self._inner().row(expr))
        match expr:
            case Term():
                return [boxes.symbol(expr.notation)]
            case Number():
                return [number(expr.text)]
            case Negation():
                return [text("−"), *self.row(expr.operand, PRODUCT)]
            case Call():
                return self._call(expr)
        assert isinstance(expr, Binary)
        if expr.op == "**":
            return self._power(expr)
        if expr.op == "/" and self.stacks and not _changes_unit(expr):
            stacked = boxes.fraction(joined(self.row(expr.left)), joined(self.row(expr.right)))
            if stacked.width <= self.room:
                return [stacked]
        left, right = map(self.row, expr.children(), operand_precedences(expr))
        cost = self.nesting + (_SUM_COST if expr.op in "+-" else _PRODUCT_COST)
        # A reader could take a / b · c for a / (b · c).
        if expr.op == "*" and _divides_in_line(expr.left, left):
            left = bracketed(self._inner().row(expr.left))
        sign = {"+": "+", "-": "−", "*": "·", "/": "/"}[expr.op]
        spaced = f" {sign} " if self.room or expr.op in "+-" else sign
        return [*left, text(spaced, None if expr.op == "/" and _changes_unit(expr) else cost), *right]

    def _inner(self) -> "Typesetter":
        return Typesetter(max(self.room - 1.5, 0), self.nesting + _NESTING_COST, self.stacks)

    def _power(self, expr: Binary) -> list[Box]:
        operand = expr.left.operand if isinstance(expr.left, Magnitude) else expr.left
        base, over = self.row(operand, ATOM), 0.0
        if isinstance(operand, Call) or (isinstance(operand, Term) and glyphs(operand.notation).function):
            base = bracketed(base)
        elif isinstance(operand, Term) and not glyphs(operand.notation).primed:
            over = boxes.subscript_width(operand.notation)
        return [*base, boxes.superscript(joined(Typesetter(0).row(expr.right)), joined(base), over)]

    def _call(self, expr: Call) -> list[Box]:
        inner = self._inner()
        inside = inner.row(expr.arguments[0])
        for argument in expr.arguments[1:]:
            inside += [text("; "), text("", inner.nesting), *inner.row(argument)]
        if expr.function == "abs":
            return bracketed(inside, "||")
        if expr.function != "sqrt":
            return [boxes.upright(text(_FUNCTION_NAMES.get(expr.function, expr.function))), *bracketed(inside)]
        root = boxes.radical(joined(inside))
        return [root] if root.width <= self.room else [text("√"), *bracketed(inside)]


def _in_prose(formula: Box) -> str:
    return f'<span class="formula">{formula.html}</span>'


def prose(content: str | Expr) -> Markup:
    """Our own Italian, in which `$eps_s$` is a symbol. A user's text comes here only as Markup."""
    if isinstance(content, Markup):
        return content
    if isinstance(content, Expr):
        return Markup(_in_prose(joined(Typesetter(0).row(content))))
    parts = content.split("$")
    return Markup(
        "".join(_in_prose(boxes.symbol(part)) if index % 2 else escape(part) for index, part in enumerate(parts))
    )


def prose_width(text: str) -> float:
    parts = enumerate(text.split("$"))
    return add_up(boxes.symbol(part).width if index % 2 else width(part) for index, part in parts)


def figures_of(term: Term) -> Markup:
    """The number alone. A table keeps its trailing zeros, so that a column lines up."""
    if term.decimals is None:
        return Markup(number(digits(term)).html)
    return Markup(italian(float(term.shown), term.decimals))


def quantity(term: Term) -> Markup:
    return Markup(amount(digits(term), term.unit).html)


def ratio(value: float | None) -> str:
    return "–" if value is None else italian(value, ratio_decimals(value))
