"""How an entry of `punching` is written."""

import re
from typing import Annotated, get_args

from pydantic import Field

from ...codes.materials import Concrete, Steel
from ...codes.states import State
from ...mechanics.punching import Position
from ...messages import Refusal
from ..text.decoding import quoted
from ..text.numbers import DecimalMark
from ..text.units import ANGLE, LENGTH
from .bar_specs import BarDiameter, read_bars
from .fields import Name, Spec, measured, one_of, ratio, read_state, reader, text
from .material_specs import ConcreteSpec, SteelSpec, read_concrete, read_steel
from .measures import Measure, read_bounded_ratio
from .quantities import Distance, Force, Moment
from .report_spec import WrittenDetail
from .section_spec import Size
from .seismic_spec import WrittenExisting

_Depth = Annotated[float, measured(Measure(LENGTH, 50, 5000, "mm", "22 cm", usual=(100, 1500)))]
_Step = Annotated[float, measured(Measure(LENGTH, 20, 3000, "mm", "15 cm", usual=(40, 390)))]
_PadSide = Annotated[float, measured(Measure(LENGTH, 0.3, 30, "m", "2,5 m", usual=(0.8, 7.9)))]
Pitched = tuple[tuple[float, float], ...]


def _read_count(value: object, _: DecimalMark | None) -> int:
    if not re.fullmatch("[1-9][0-9]?", str(value)):
        raise Refusal("write a whole number from 1 to 99", "scrivere un numero intero da 1 a 99")
    return int(str(value))


def _read_rho(value: object, decimal: DecimalMark | None) -> float:
    return read_bounded_ratio(value, decimal, 0.0001, 0.04, "0,8 %")


def _read_pitched(value: object, decimal: DecimalMark | None) -> Pitched:
    bars = read_bars(value, decimal)
    if bars.counted:
        raise Refusal(
            f"{quoted(value)} counts the bars; give their spacing here, as in Φ16/15 cm",
            f"{quoted(value)} dà il numero delle barre; indicarne qui il passo, ad esempio Φ16/15 cm",
        )
    return bars.spaced


class MeshSpec(Spec):
    outer: Annotated[Pitched, reader(_read_pitched)]
    inner: Annotated[Pitched, reader(_read_pitched)]


def _read_mesh(value: object, decimal: DecimalMark | None) -> tuple[Pitched, Pitched]:
    if isinstance(value, dict):
        spec = MeshSpec.model_validate(value, context={"decimal": decimal})
        return spec.outer, spec.inner
    both = _read_pitched(value, decimal)
    return both, both


class ColumnSpec(Spec):
    c1: Size | None = None
    c2: Size | None = None
    D: Size | None = None


class FootingSpec(Spec):
    l1: _PadSide
    l2: _PadSide


class RingsSpec(Spec):
    bar: BarDiameter
    legs: Annotated[int, reader(_read_count, int | str)]
    rings: Annotated[int, reader(_read_count, int | str)]
    first: _Step
    spacing: _Step
    angle: Annotated[float, measured(Measure(ANGLE, 45, 90, "°", "90°"))] = 90


class ReactionSpec(Spec):
    name: Name | None = None
    state: Annotated[State, one_of(*State, read=read_state)]
    V: Force
    M: Moment = 0
    My: Moment = 0


class PunchingSpec(Spec):
    id: Name
    description: Annotated[str, text(300)] = ""
    concrete: Annotated[Concrete, reader(read_concrete, str | ConcreteSpec)] | None = None
    steel: Annotated[Steel, reader(read_steel, str | SteelSpec)] | None = None
    existing: WrittenExisting = None
    position: Annotated[Position, one_of(*get_args(Position))]
    column: ColumnSpec
    footing: FootingSpec | None = None
    d: _Depth | None = None
    rho: Annotated[float, reader(_read_rho, float | str)] | None = None
    h: _Depth | None = None
    cover: Distance | None = None
    bars: Annotated[tuple[Pitched, Pitched], reader(_read_mesh, str | MeshSpec)] | None = None
    beta: Annotated[float, ratio(1, 10, "1,15")] | None = None
    reinforcement: RingsSpec | None = None
    actions: tuple[ReactionSpec, ...] = Field(min_length=1)
    detail: WrittenDetail | None = None
