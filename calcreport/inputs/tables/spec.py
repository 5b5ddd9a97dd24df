"""The keys of an entry of `tables`."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from ...codes.states import State
from ...messages import Refusal
from ..model import FORCE_UNITS
from ..schema.fields import Spec, one_of, reader, text
from ..text.numbers import DecimalMark
from ..text.units import FORCE, MOMENT, Dimension, unit_factor

SKIP = "skip"
STATE_CHOICES: tuple[Any, ...] = (*(state.value for state in State), SKIP)
Text = Annotated[str, text(200, required=True)]
StateOrSkip = Annotated[str, one_of(*STATE_CHOICES), Field(json_schema_extra={"enum": [*STATE_CHOICES]})]


def _unit(value: object, dimension: Dimension) -> str:
    unit_factor(str(value), dimension)
    return str(value).strip()


class UnitsSpec(Spec):
    force: Annotated[str, reader(lambda value, _: _unit(value, FORCE))] | None = None
    moment: Annotated[str, reader(lambda value, _: _unit(value, MOMENT))] | None = None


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
        if not (self.combination or self.state) or not self.model_fields_set & FORCE_UNITS.keys():
            raise Refusal(
                "name the column of `combination` (or of `state`), and of at least one of N, M, My, V, Vx, T",
                "indicare la colonna di `combination` (o di `state`) e di almeno una tra N, M, My, V, Vx, T",
            )
        if self.N and self.N.startswith("-"):
            raise Refusal(
                "the sign of N is set by `compression: negative`; remove the minus",
                "il segno di N si indica con `compression: negative`; eliminare il meno",
            )
        return self


class SheetSpec(Spec):
    """A file in the project's folder, and one of its sheets."""

    file: Text
    sheet: Text | None = None
    decimal: Annotated[DecimalMark, one_of("comma", "point")] | None = None


class TableSpec(SheetSpec):
    states: dict[Text, StateOrSkip] | None = None
    units: UnitsSpec | None = None
    columns: ColumnsSpec | None = None
    compression: Annotated[Literal["positive", "negative"], one_of("positive", "negative")] | None = None
    empty_cells: Annotated[Literal["refuse", "zero"], one_of("refuse", "zero")] = "refuse"

    @model_validator(mode="after")
    def _signed(self) -> Self:
        if self.columns and self.columns.N and not self.compression:
            raise Refusal(
                "say which sign compression has in this table: add `compression: negative` or `compression: positive`",
                "indicare il segno della compressione nella tabella: `compression: negative` o `compression: positive`",
            )
        return self
