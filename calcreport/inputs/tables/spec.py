"""The keys of an entry of `tables`."""

from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from ...codes.load_cases import CASE_TYPES
from ...codes.states import State
from ...messages import Refusal
from ..model import FORCE_UNITS
from ..schema.fields import Spec, one_of, read_state, reader, text
from ..text.decoding import quoted
from ..text.numbers import DecimalMark
from ..text.units import FORCE, LENGTH, MOMENT, Dimension, unit_factor
from .case_spec import SKIP, CaseSpec, read_case

Text = Annotated[str, text(200, required=True)]
StateOrSkip = Annotated[str, one_of(*State, SKIP, read=lambda value: read_state(value, SKIP))]
CaseOrSkip = Annotated[Any, reader(read_case, Annotated[str, one_of(*CASE_TYPES, SKIP)] | CaseSpec)]


def _unit(value: object, dimension: Dimension) -> str:
    unit_factor(str(value), dimension)
    return str(value).strip()


class UnitsSpec(Spec):
    force: Annotated[str, reader(lambda value, _: _unit(value, FORCE))] | None = None
    moment: Annotated[str, reader(lambda value, _: _unit(value, MOMENT))] | None = None
    length: Annotated[str, reader(lambda value, _: _unit(value, LENGTH))] | None = None


class ColumnsSpec(Spec):
    """The heading of each column. A minus before that of a moment or a shear reverses its sign."""

    element: Text
    story: Text | None = None
    combination: Text | None = None
    state: Text | None = None
    station: Text | None = None
    step: Text | None = None
    N: Text | None = None
    M: Text | None = None
    My: Text | None = None
    V: Text | None = None
    Vx: Text | None = None
    T: Text | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not self.model_fields_set & FORCE_UNITS.keys():
            raise Refusal(
                "name the column of at least one of N, M, My, V, Vx, T",
                "indicare la colonna di almeno una tra N, M, My, V, Vx, T",
            )
        if self.N and self.N.startswith("-"):
            raise Refusal(
                "the sign of N is set by `compression: negative`; remove the minus",
                "il segno di N si indica con `compression: negative`; eliminare il meno",
            )
        return self


class SheetSpec(Spec):
    """A file in the project's folder, and one of its sheets."""

    file: Annotated[str, text(200, required=True, exact=True)]
    sheet: Text | None = None
    decimal: Annotated[DecimalMark, one_of("comma", "point")] | None = None


class TableSpec(SheetSpec):
    states: dict[Text, StateOrSkip] | None = None
    cases: dict[Text, CaseOrSkip] | None = None
    units: UnitsSpec | None = None
    columns: ColumnsSpec | None = None
    compression: Annotated[Literal["positive", "negative"], one_of("positive", "negative")] | None = None
    empty_cells: Annotated[Literal["refuse", "zero"], one_of("refuse", "zero")] = "refuse"
    envelopes: Annotated[Literal["corners", "concurrent"], one_of("corners", "concurrent")] = "corners"
    end_forces: bool | None = None

    @cached_property
    def meanings(self) -> Mapping[str, str | CaseSpec]:
        return {**(self.states or {}), **(self.cases or {})}

    @cached_property
    def specific_meanings(self) -> Mapping[str, str | CaseSpec]:
        """Less `*`, which is for what nothing else settles."""
        return {pattern: meaning for pattern, meaning in self.meanings.items() if pattern != "*"}

    @model_validator(mode="after")
    def _unambiguous(self) -> Self:
        for pattern, state in (self.states or {}).items():
            if self.meanings[pattern] != state:
                raise Refusal(
                    f"{quoted(pattern)} is under both `states` and `cases`; keep one",
                    f"{quoted(pattern)} compare sia in `states` sia in `cases`; lasciarlo in uno solo",
                )
        return self

    @model_validator(mode="after")
    def _signed(self) -> Self:
        if self.columns and self.columns.N and not self.compression:
            raise Refusal(
                "say which sign compression has in this table: add `compression: negative` or `compression: positive`",
                "indicare il segno della compressione nella tabella: `compression: negative` o `compression: positive`",
            )
        return self
