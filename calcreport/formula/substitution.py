"""A formula with numbers in place of its symbols, such that a pocket calculator gets the printed result."""

import math
from collections.abc import Callable

from .digits import digits, last_place
from .expression import Binary, Call, Expr, Magnitude, Negation, Number, Term
from .symbols import UNIT_POWERS

_MOST_EXTRA_DIGITS = 13


def substitute(formula: Expr, result: Term) -> Expr:
    """The tree of literals whose value is `result` in its own unit."""
    terms = set(formula.terms())
    texts = _enough_digits(formula, terms, result)
    result_power = UNIT_POWERS[result.unit]
    unit_free = not result_power and not any(UNIT_POWERS[term.unit] for term in terms)
    if unit_free or _common_power(formula) == result_power:
        return _rebuild(formula, lambda term: _literal(texts[term]))
    numbers = _rebuild(formula, lambda term: _scaled(_literal(texts[term]), UNIT_POWERS[term.unit]))
    return _scaled(numbers, -result_power)


def _enough_digits(formula: Expr, terms: set[Term], result: Term) -> dict[Term, str]:
    """Operands as they were printed, lengthened until the arithmetic rounds to the printed result."""
    printed, place = float(digits(result)), last_place(result)
    scale = 10.0 ** UNIT_POWERS[result.unit]
    for extra in range(_MOST_EXTRA_DIGITS + 1):
        texts = {term: digits(term, extra) for term in terms}
        rounded = {term: float(text) * 10.0 ** UNIT_POWERS[term.unit] for term, text in texts.items()}
        try:
            error = abs(float(formula.compute(rounded.__getitem__)) / scale - printed)
        except (ArithmeticError, ValueError):
            continue
        # A result that lies on a rounding tie would otherwise ask for digits without end.
        if error <= (0.5 if extra < 3 else 0.75) * place:
            break
    return texts


def _literal(text: str) -> Number:
    return Number(float(text), text=text)


def _scaled(expr: Expr, power: int) -> Expr:
    if power == 0 or (isinstance(expr, Number) and expr.value == 0):
        return expr
    factor = Number(10) ** abs(power)
    return expr * factor if power > 0 else expr / factor


def _common_power(expr: Expr) -> float:
    """The power of ten that the tree is worth when its terms keep their units; NaN if its addends disagree."""
    match expr:
        case Term():
            return UNIT_POWERS[expr.unit]
        case Number():
            return 0
        case Binary(op="*"):
            return _common_power(expr.left) + _common_power(expr.right)
        case Binary(op="/"):
            return _common_power(expr.left) - _common_power(expr.right)
        case Binary(op="**"):
            return _common_power(expr.left) * float(expr.right.evaluate())
        case Call(function="sqrt"):
            return _common_power(expr.arguments[0]) / 2
    powers = {_common_power(child) for child in expr.children()}
    if isinstance(expr, Magnitude) or (isinstance(expr, Call) and expr.function not in ("min", "max", "abs")):
        powers.add(0)
    return powers.pop() if len(powers) == 1 else math.nan


def _rebuild(expr: Expr, replace: Callable[[Term], Expr]) -> Expr:
    if isinstance(expr, Term):
        return replace(expr)
    if isinstance(expr, Binary):
        return Binary(expr.op, _rebuild(expr.left, replace), _rebuild(expr.right, replace))
    if isinstance(expr, Call):
        return Call(expr.function, tuple(_rebuild(argument, replace) for argument in expr.arguments))
    if isinstance(expr, Negation):
        return Negation(_rebuild(expr.operand, replace))
    if isinstance(expr, Magnitude):
        return _rebuild(expr.operand, replace)
    return expr
