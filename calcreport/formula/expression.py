"""Expression trees, written in ordinary arithmetic and evaluated on floats or on NumPy arrays."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .symbols import UNIT_POWERS, identifier

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
# One for a single action, or an array with an entry for each action.
Values: TypeAlias = float | Floats
Flags: TypeAlias = bool | Mask
Operand: TypeAlias = "Expr | float"
Reader: TypeAlias = Callable[["Term"], Values]


class CalculationError(ArithmeticError):
    """A formula has no finite value. It is never turned into a number or a verdict."""


_own_value: Reader = operator.attrgetter("value")


def holds_for_all(mask: Mask) -> bool:
    """On a few rows `mask.all()` takes four times as long."""
    return bool(np.count_nonzero(mask) == mask.size)


class Expr:
    __slots__ = ()

    def compute(self, read: Reader) -> Values:
        """The value of the tree when each of its terms is worth `read(term)`."""
        raise NotImplementedError

    def children(self) -> tuple[Expr, ...]:
        return ()

    def terms(self) -> Iterator[Term]:
        """From left to right. Nested generators would pass each term up through the whole depth of the tree."""
        ahead: list[Expr] = [self]
        while ahead:
            if isinstance(expr := ahead.pop(), Term):
                yield expr
            else:
                ahead += expr.children()[::-1]

    def evaluate(self) -> Values:
        try:
            value = self._computed()
        except (ArithmeticError, ValueError) as error:
            raise CalculationError(f"{error} in a formula of {self._names()}") from error
        return self._finite(value)

    @np.errstate(all="ignore")
    def _computed(self) -> Values:
        return self.compute(_own_value)

    @property
    def number(self) -> float:
        """The value of a tree that is the same for all the actions."""
        value = self.evaluate()
        if isinstance(value, np.ndarray):
            raise TypeError(f"a formula of {self._names()} differs between the actions")
        return value

    def _finite(self, value: Values) -> Values:
        if not (holds_for_all(np.isfinite(value)) if isinstance(value, np.ndarray) else math.isfinite(value)):
            raise CalculationError(f"no finite value in a formula of {self._names()}")
        return value

    def _names(self) -> str:
        return ", ".join(dict.fromkeys(term.name for term in self.terms()))

    def __add__(self, other: Operand) -> Expr:
        return Binary("+", self, as_expr(other))

    def __radd__(self, other: float) -> Expr:
        return Binary("+", as_expr(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return Binary("-", self, as_expr(other))

    def __rsub__(self, other: float) -> Expr:
        return Binary("-", as_expr(other), self)

    def __mul__(self, other: Operand) -> Expr:
        return Binary("*", self, as_expr(other))

    def __rmul__(self, other: float) -> Expr:
        return Binary("*", as_expr(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return Binary("/", self, as_expr(other))

    def __rtruediv__(self, other: float) -> Expr:
        return Binary("/", as_expr(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return Binary("**", self, as_expr(other))

    def __neg__(self) -> Expr:
        return Negation(self)

    def __abs__(self) -> Expr:
        return Call("abs", (self,))

    def __le__(self, other: Operand) -> Relation:
        return Relation("<=", self, as_expr(other))

    def __lt__(self, other: Operand) -> Relation:
        return Relation("<", self, as_expr(other))

    def __ge__(self, other: Operand) -> Relation:
        return Relation(">=", self, as_expr(other))

    def __gt__(self, other: Operand) -> Relation:
        return Relation(">", self, as_expr(other))


class Number(Expr):
    """A literal, printed as `text`. Its unit, always made of N and mm, serves the proof of dimensions."""

    __slots__ = ("_text", "unit", "value")

    def __init__(self, value: float, unit: str = "", text: str = "") -> None:
        self.value = float(value)
        self.unit = unit
        self._text = text

    @property
    def text(self) -> str:
        return self._text or f"{self.value:.12g}"

    def compute(self, read: Reader) -> float:
        return self.value


class Term(Expr):
    """A symbol with its value in N and mm, and the unit in which it is printed.

    An `exact` term is a datum and keeps its digits. `decimals` fixes the printed ones, for a value near zero.
    """

    __slots__ = ("decimals", "exact", "notation", "unit", "value")

    def __init__(
        self, notation: str, value: Values, unit: str = "", *, exact: bool = False, decimals: int | None = None
    ) -> None:
        if isinstance(value, np.ndarray):
            self.value: Values = float(value.item()) if value.size == 1 else value
        else:
            self.value = float(value)
        self.notation = notation
        self.unit = unit
        self.exact = exact
        self.decimals = decimals

    @property
    def name(self) -> str:
        return identifier(self.notation)

    @property
    def shown(self) -> Values:
        """The value in the term's own unit."""
        return self.value / math.pow(10, UNIT_POWERS[self.unit])

    def compute(self, read: Reader) -> Values:
        return read(self)

    def evaluate(self) -> Values:
        return self._finite(self.value)


def _power(base: Values, exponent: Values) -> Values:
    # Unlike **, math.pow refuses a negative base instead of returning a complex number.
    return math.pow(base, exponent) if isinstance(base, float) and isinstance(exponent, float) else base**exponent


_OPERATORS: dict[str, Callable[[Values, Values], Values]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": _power,
}  # fmt: skip
_COMPARISONS: dict[str, Callable[[Values, Values], Flags]] = {
    "<=": operator.le, "<": operator.lt, ">=": operator.ge, ">": operator.gt,
}  # fmt: skip


class Binary(Expr):
    __slots__ = ("left", "op", "right")

    def __init__(self, op: str, left: Expr, right: Expr) -> None:
        self.op = op
        self.left = left
        self.right = right

    def compute(self, read: Reader) -> Values:
        return _OPERATORS[self.op](self.left.compute(read), self.right.compute(read))

    def children(self) -> tuple[Expr, ...]:
        return self.left, self.right


class Negation(Expr):
    __slots__ = ("operand",)

    def __init__(self, operand: Expr) -> None:
        self.operand = operand

    def compute(self, read: Reader) -> Values:
        return -self.operand.compute(read)

    def children(self) -> tuple[Expr, ...]:
        return (self.operand,)


_ON_FLOATS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log", "sin", "tan", "acos", "cosh", "tanh", "asinh")},
}
_ON_ARRAYS: dict[str, Callable[..., Values]] = {name: getattr(np, name) for name in _ON_FLOATS} | {
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}


class Call(Expr):
    __slots__ = ("arguments", "function")

    def __init__(self, function: str, arguments: tuple[Expr, ...]) -> None:
        self.function = function
        self.arguments = arguments

    def compute(self, read: Reader) -> Values:
        values = [argument.compute(read) for argument in self.arguments]
        if np.ndarray in map(type, values):
            return _ON_ARRAYS[self.function](*values)
        if any(map(math.isnan, values)):
            raise ValueError("not a number")  # min and max would drop it
        return _ON_FLOATS[self.function](*values)

    def children(self) -> tuple[Expr, ...]:
        return self.arguments


class Magnitude(Expr):
    """The bare number of `operand` in `unit`: how an empirical formula declares the units that it assumes."""

    __slots__ = ("operand", "unit")

    def __init__(self, operand: Expr, unit: str) -> None:
        self.operand = operand
        self.unit = unit

    def compute(self, read: Reader) -> Values:
        return self.operand.compute(read)

    def children(self) -> tuple[Expr, ...]:
        return (self.operand,)


class _Choice(Expr):
    """Two branches over many actions. It is never printed: for one action `choose` returns the branch itself."""

    __slots__ = ("mask", "otherwise", "then")

    def __init__(self, mask: Mask, then: Expr, otherwise: Expr) -> None:
        self.mask = mask
        self.then = then
        self.otherwise = otherwise

    def compute(self, read: Reader) -> Values:
        return np.where(self.mask, self.then.compute(read), self.otherwise.compute(read))

    def children(self) -> tuple[Expr, ...]:
        return self.then, self.otherwise


class Relation:
    __slots__ = ("left", "op", "right")

    def __init__(self, op: str, left: Expr, right: Expr) -> None:
        self.op = op
        self.left = left
        self.right = right

    def holds_for(self, left: Values, right: Values) -> Flags:
        return _COMPARISONS[self.op](left, right)

    def holds(self) -> Flags:
        return self.holds_for(self.left.evaluate(), self.right.evaluate())

    def opposite(self) -> Relation:
        return Relation({"<=": ">", "<": ">=", ">=": "<", ">": "<="}[self.op], self.left, self.right)

    def __bool__(self) -> bool:
        return bool(self.holds())


PI = Number(math.pi, text="pi")


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Number(operand)


def choose(condition: Relation, then: Operand, otherwise: Operand) -> Expr:
    mask = condition.holds()
    if isinstance(mask, np.ndarray):
        return _Choice(mask, as_expr(then), as_expr(otherwise))
    return as_expr(then if mask else otherwise)


def total(addends: Iterable[Expr]) -> Expr:
    return reduce(operator.add, addends)


def fraction(numerator: int, denominator: int) -> Expr:
    return Number(numerator) / denominator


def _function(name: str) -> Callable[..., Expr]:
    return lambda *arguments: Call(name, tuple(map(as_expr, arguments)))


minimum, maximum, sqrt, exp, log, sin, tan, acos, cosh, tanh, asinh = map(
    _function, ("min", "max", "sqrt", "exp", "log", "sin", "tan", "acos", "cosh", "tanh", "asinh")
)
