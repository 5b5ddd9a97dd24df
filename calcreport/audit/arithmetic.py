"""The arithmetic of a recorded step, redone as on a pocket calculator. Nothing of it is run as code."""

import ast
import math
import operator
import re
from collections.abc import Callable
from decimal import Decimal

NUMERAL = re.compile(r"(?<![\w.])\d{1,40}(?:\.\d{1,40})?(?:e[-+]?\d{1,3})?")
_LONGEST = 20_000
_OPERATORS: dict[type[ast.AST], Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log", "sin", "tan", "acos", "cosh", "tanh", "asinh")},
}
_SOURCE = re.compile(rf"(?:(?>{NUMERAL.pattern})(?![\w.])|[-+*/(), ]|\b(?:pi|{'|'.join(_FUNCTIONS)})\b)*+")


def is_numeral(text: str) -> bool:
    return bool(NUMERAL.fullmatch(text.removeprefix("-"))) and math.isfinite(float(text))


def _last_place(numeral: str, coarsest: float) -> float:
    """What the last digit is worth, but never so much that 1 could stand for 1.49, or 2e2 for 164."""
    number = Decimal(numeral)
    place, third_digit = (float(f"1e{power}") for power in (number.as_tuple().exponent, number.adjusted() - 2))
    return min(place, max(third_digit, coarsest))


def agree(one: str, other: str) -> bool:
    """Whether two numerals can be the same number, printed to more digits or to fewer."""
    if not (is_numeral(one) and is_numeral(other)):
        return False
    place = max(_last_place(one, 0.01), _last_place(other, 0.01))
    return abs(float(one) - float(other)) <= 0.500001 * place


def adds_up(substituted: str, result: str) -> bool:
    if len(substituted) > _LONGEST or not (_SOURCE.fullmatch(substituted) and is_numeral(result)):
        return False
    try:
        value = _value(ast.parse(substituted.strip(), mode="eval").body)
    except (SyntaxError, ValueError, TypeError, LookupError, ArithmeticError, RecursionError, MemoryError):
        return False
    return abs(value - float(result)) <= _last_place(result, 0.1 if "." in result else 0.01)


def _value(node: ast.AST) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.Name(id="pi"):
            return math.pi
        case ast.UnaryOp():
            return _OPERATORS[type(node.op)](_value(node.operand))
        case ast.BinOp():
            return _OPERATORS[type(node.op)](_value(node.left), _value(node.right))
        case ast.Call(func=ast.Name(id=name), keywords=[]):
            return _FUNCTIONS[name](*map(_value, node.args))
    raise ValueError("not arithmetic")
