"""What a sheet records. Descriptions and notes are Italian prose in which `$eps_s$` is a symbol."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from .digits import digits
from .expression import Expr, Relation, Term
from .substitution import substitute


@dataclass(frozen=True)
class Heading:
    """`name` follows the text. It may come from the user, so it is never read as prose."""

    text: str
    numbered_step: bool = False
    name: str = ""


@dataclass(frozen=True)
class Note:
    text: str
    clause: str = ""
    warning: bool = False


@dataclass(frozen=True)
class Step:
    """symbol = formula = numbers = result; an input, a root or a table value has no formula."""

    term: Term
    formula: Expr | None
    description: str
    clause: str = ""
    boxed: bool = False

    @property
    def numbers(self) -> Expr | None:
        """Not kept: a building's would take as much memory as its sheets."""
        return None if self.formula is None else substitute(self.formula, self.term)


@dataclass(frozen=True)
class Equation:
    """An expression that the next root makes zero."""

    expr: Expr
    description: str
    clause: str = ""


@dataclass(frozen=True)
class Comparison:
    """A relation that holds, with what follows from it. `passed` is set where it decides the verdict."""

    relation: Relation
    description: str
    conclusion: str = ""
    clause: str = ""
    passed: bool | None = None

    def sides(self) -> tuple[tuple[str, str], tuple[str, str]]:
        """The digits and the unit of each side, with enough digits for the relation to read true."""
        unit = next(term.unit for side in (self.relation.left, self.relation.right) for term in side.terms())
        left, right = (
            side if isinstance(side, Term) else Term("side", side.evaluate(), unit, exact=True)
            for side in (self.relation.left, self.relation.right)
        )
        extra = 0
        while extra < 6 and not self.relation.holds_for(float(digits(left, extra)), float(digits(right, extra))):
            extra += 1
        return (digits(left, extra), unit), (digits(right, extra), unit)


@dataclass(frozen=True)
class Brace:
    description: str
    steps: tuple[Step, ...]
    clause: str = ""


# A text cell may come from the user, so it is never read as prose.
Cell: TypeAlias = Term | str | None


@dataclass(frozen=True)
class Table:
    caption: str
    headers: tuple[str | Expr, ...]
    rows: tuple[tuple[Cell, ...], ...]
    bold_row: int | None = None


@dataclass(frozen=True)
class Figure:
    """`drawing` gives the data to draw; it is called only when a page is made."""

    caption: str
    drawing: Callable[[], object]


Entry: TypeAlias = Heading | Note | Step | Equation | Comparison | Brace | Table | Figure


def steps_in(entries: Iterable[Entry]) -> Iterator[Step]:
    for entry in entries:
        if isinstance(entry, Step):
            yield entry
        elif isinstance(entry, Brace):
            yield from entry.steps
