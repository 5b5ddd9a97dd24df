"""The sheet on which a check is worked out.

A check is written once. On a recording sheet its terms are floats and every step is kept for the page; on a
silent sheet they may be arrays, one entry for each action, and only the outcome is kept.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .digits import digits, ratio_decimals
from .entries import Brace, Cell, Comparison, Entry, Equation, Figure, Heading, Note, Step, Table, steps_in
from .expression import CalculationError, Expr, Flags, Floats, Relation, Term, Values

# A spacing of exactly 0,8·d must not fail on the last bit of a float.
_EQUALITY = 1e-9


@dataclass(frozen=True)
class Requirement:
    """`labels` are the two sides as they were written; `demand` and `capacity` hold their values."""

    labels: tuple[Expr, Expr]
    demand: Term
    capacity: Term
    utilisation: Floats


class Sheet:
    def __init__(self, *, recording: bool = True) -> None:
        self.recording = recording
        self.entries: list[Entry] = []
        self.values: dict[str, Term] = {}
        self.requirements: list[Requirement] = []
        self.warnings: list[tuple[str, Flags]] = []
        self.rejected: Flags = False
        self.field: str | NDArray[np.str_] | None = None

    def _record(self, entry: Entry) -> None:
        if self.recording:
            self.entries.append(entry)

    def steps(self) -> Iterator[Step]:
        return steps_in(self.entries)

    def heading(self, text: str, name: str = "") -> None:
        self._record(Heading(text, name=name))

    def passo(self, text: str) -> None:
        """Opens the next numbered step of the method."""
        if self.recording:
            self.entries.append(Heading(text, numbered_step=True))

    def note(self, text: str, clause: str = "") -> None:
        if self.recording:
            self.entries.append(Note(text, clause))

    def table(
        self, caption: str, headers: Sequence[str | Expr], rows: Iterable[Sequence[Cell]], bold_row: int | None = None
    ) -> None:
        if self.recording:
            self.entries.append(Table(caption, tuple(headers), tuple(map(tuple, rows)), bold_row))

    def figure(self, caption: str, drawing: Callable[[], object]) -> None:
        self._record(Figure(caption, drawing))

    def given(self, notation: str, value: Values, unit: str, description: str, clause: str = "") -> Term:
        """A datum: an input or a value from a code's table."""
        return self.state(Term(notation, value, unit, exact=True), description, clause)

    def state(self, term: Term, description: str, clause: str = "", *, boxed: bool = False) -> Term:
        """A value that no printed formula gives, such as a root or an integral."""
        term.evaluate()
        if self.recording:
            self.entries.append(Step(term, None, description, clause, boxed))
        return term

    def derive(
        self,
        notation: str,
        formula: Expr,
        unit: str,
        description: str,
        clause: str = "",
        *,
        boxed: bool = False,
        decimals: int | None = None,
    ) -> Term:
        term = Term(notation, formula.evaluate(), unit, decimals=decimals)
        if self.recording:
            self.entries.append(Step(term, formula, description, clause, boxed))
        return term

    @contextmanager
    def brace(self, description: str, clause: str = "") -> Iterator[None]:
        """Joins the steps made inside it under one brace."""
        start = len(self.entries)
        yield
        inside = self.entries[start:]
        self.entries[start:] = []
        self._record(Brace(description, tuple(entry for entry in inside if isinstance(entry, Step)), clause))
        self.entries += [entry for entry in inside if not isinstance(entry, Step)]

    def decide(self, relation: Relation, description: str, if_true: str = "", if_false: str = "") -> bool:
        """Prints the relation or its opposite, whichever holds. It must be the same for all the actions."""
        holds = bool(relation)
        self._record(
            Comparison(relation if holds else relation.opposite(), description, if_true if holds else if_false)
        )
        return holds

    def solve(
        self,
        notation: str,
        unit: str,
        description: str,
        residual: Callable[["Sheet", Term], Expr],
        between: tuple[float, float],
        clause: str = "",
    ) -> Term:
        """The root of a dimensionless `residual`, with the solver's trials as a table.

        What `residual` derives on the sheet that it is handed becomes the table's columns.
        """
        from scipy.optimize import brentq  # half a second to import, and not every project needs it

        trials: dict[float, tuple[tuple[Term, ...], Expr]] = {}

        def attempt(value: float) -> float:
            scratch, unknown = Sheet(recording=self.recording), Term(notation, value, unit)
            expr = residual(scratch, unknown)
            imbalance = Term("r", expr.evaluate(), decimals=6)
            trials[value] = (unknown, *(step.term for step in scratch.steps()), imbalance), expr
            # A root on the very end of the bracket may come out with either sign.
            return 0.0 if abs(imbalance.number) < 1e-12 else imbalance.number

        try:
            root = float(brentq(attempt, *between, xtol=1e-12 * max(map(abs, between))))
        except (ValueError, RuntimeError) as error:
            raise CalculationError(f"no {notation} between {between[0]:g} and {between[1]:g}") from error
        last, expr = trials[root]
        if self.recording:
            self._record(Equation(expr, "Equazione da risolvere", clause))
            rows = _until_converged([row for row, _ in trials.values()], last)
            tried = f"${notation}$ di tentativo" + (f" [{unit}]" if unit else "")
            headers = [tried, *(f"${term.notation}$" for term in last[1:-1]), "Residuo"]
            self.table("Iterazioni del metodo di Brent", headers, rows, bold_row=len(rows) - 1)
        return self.state(last[0], description)

    def require(self, relation: Relation, description: str, clause: str = "", *, ratio: bool = True) -> None:
        """Decides the verdict. Both sides are magnitudes: `demand <= capacity`, or `provided >= least`."""
        sides = (relation.left, relation.right) if relation.op == "<=" else (relation.right, relation.left)
        demand, capacity = _as_term(sides[0], sides), _as_term(sides[1], sides)
        utilisation = _utilisation(demand.value, capacity.value)
        self.requirements.append(Requirement(sides, demand, capacity, utilisation))
        if self.recording:
            value = utilisation.item()
            if ratio and capacity.value > 0:
                text = "Rapporto tra domanda e capacità"
                self.derive("eta", sides[0] / sides[1], "", text, decimals=ratio_decimals(value))
            passed = value <= 1
            self._record(Comparison(relation if passed else relation.opposite(), description, "", clause, passed))

    def warn(self, text: str, when: Flags = True) -> None:
        if when is not False and np.count_nonzero(when):
            self.warnings.append((text, when))
            self._record(Note(text, warning=True))

    def reject(self, reason: str, when: Flags = True) -> None:
        """Fails the check whatever its ratio is."""
        self.rejected = self.rejected | when
        self.warn(reason, when)

    def publish(self, *terms: Term, **renamed: Term) -> None:
        """Puts terms among the result's values."""
        self.values.update({term.name: term for term in terms}, **renamed)

    def publish_absent(self, unit: str, *names: str) -> None:
        self.values.update({name: Term(name, math.nan, unit) for name in names})


def _as_term(side: Expr, sides: tuple[Expr, Expr]) -> Term:
    if isinstance(side, Term):
        return side
    return Term("side", side.evaluate(), next(term.unit for each in sides for term in each.terms()))


@np.errstate(all="ignore")
def _utilisation(demand: Values, capacity: Values) -> Floats:
    quotient = _where(capacity > 0, np.divide(demand, capacity), math.inf)
    utilisation = _where((demand <= 0) & (capacity >= demand), 0.0, quotient)
    return np.asarray(_where(np.abs(utilisation - 1) < _EQUALITY, 1.0, utilisation))


def _where(holds: Flags, then: Values, otherwise: Values) -> Values:
    """Most requirements compare two plain numbers, on which NumPy is slow."""
    if isinstance(holds, np.ndarray):
        return np.where(holds, then, otherwise)
    return then if holds else otherwise


def _until_converged(rows: list[tuple[Term, ...]], root: tuple[Term, ...]) -> list[tuple[Term, ...]]:
    """The trials before the root's, less those that print as it does, and then the root's."""
    printed = [digits(term) for term in root[:-1]]
    before = rows[: rows.index(root)]
    return [row for row in before if abs(row[-1].number) >= 5e-7 or list(map(digits, row[:-1])) != printed] + [root]
