"""How the seismic design, an existing building and a member's part in the frame are written."""

import re
from typing import Annotated, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from ...codes.ntc2018.existing import CONFIDENCE_FACTORS
from ...mechanics.section import bar_area
from ...mechanics.summation import add_up
from ...messages import Refusal
from ..frame_model import AXES, Axis, Bars, Ductility, Existing, JointReading, Seismic
from ..text.decoding import quoted
from ..text.numbers import NUMBER, DecimalMark, read_number
from ..text.units import LENGTH, LINE_LOAD
from .bar_specs import read_bars
from .fields import Name, Spec, YesOrNo, is_no, listed, measured, one_of, pick, ratio, reader
from .measures import Measure, no_unit, within
from .quantities import SpanLength


def _read_period(value: object, decimal: DecimalMark | None) -> float:
    match = re.fullmatch(rf"\s*({NUMBER})\s*(s|sec|second[is]?)?\s*", str(value)[:100])
    if match is None:
        raise Refusal(
            f"{quoted(value)} is not understood; write a period in seconds, such as 0,5 s",
            f"{quoted(value)} non è riconosciuto; scrivere un periodo in secondi, ad esempio 0,5 s",
        )
    if not match[2]:
        raise no_unit(value, [f"{match[1]} s"])
    return within(read_number(match[1], decimal), value, 0.02, 10, "s")


_Period = Annotated[float, reader(_read_period)]


def _read_ductility(value: object) -> str:
    named = re.fullmatch(r"""(?i)\s*CD[\s"'“”‘’«»-]*([AB])[\s"'“”‘’«»]*""", str(value)[:100])
    return pick(named[1] if named else value, get_args(Ductility))


class SeismicSpec(Spec):
    ductility: Annotated[Ductility, one_of(*get_args(Ductility), read=_read_ductility)]
    q0: Annotated[float, ratio(1, 6.75, "3,9")] | None = None
    T1: _Period | None = None
    TC: _Period | None = None
    joints: Annotated[JointReading, one_of(*get_args(JointReading))] = "NTC"

    @model_validator(mode="after")
    def _complete(self) -> Self:
        missing = ", ".join(f"`{key}`" for key in ("q0", "T1", "TC") if getattr(self, key) is None)
        if missing and self.ductility != "non_dissipative":
            raise Refusal(
                f"the ductility demand needs {missing}; write for example `q0: 3,9`, `T1: 0,5 s`, `TC: 0,4 s`",
                f"la domanda di duttilità richiede {missing}; scrivere ad esempio `q0: 3,9`, `T1: 0,5 s`, `TC: 0,4 s`",
            )
        return self


def read_seismic(value: object, decimal: DecimalMark | None) -> Seismic:
    return Seismic(**dict(SeismicSpec.model_validate(value, context={"decimal": decimal})))


class ExistingSpec(Spec):
    knowledge: Annotated[str, one_of(*CONFIDENCE_FACTORS)] | None = None
    FC: Annotated[float, ratio(1, 2, "1,2")] | None = None
    q: Annotated[float, ratio(1, 3, "2,5")] | None = None
    brittle: Annotated[tuple[Name, ...], BeforeValidator(listed, json_schema_input_type=Name | list[Name])] = ()


def _read_existing(value: object, decimal: DecimalMark | None) -> Existing | None:
    """`false` makes a new member in an existing building."""
    if is_no(value):
        return None
    spec = ExistingSpec.model_validate(value, context={"decimal": decimal})
    if (spec.knowledge is None) == (spec.FC is None):
        raise Refusal(
            "give either `knowledge` (LC1, LC2 or LC3) or the confidence factor `FC`",
            "indicare il livello di conoscenza `knowledge` (LC1, LC2 o LC3) oppure il fattore di confidenza `FC`",
        )
    return Existing(spec.FC or CONFIDENCE_FACTORS[spec.knowledge or ""], spec.knowledge, spec.q, spec.brittle)


WrittenExisting = Annotated[Existing | None, reader(_read_existing, ExistingSpec | bool | str | None)]


def _read_counted(value: object, decimal: DecimalMark | None) -> Bars:
    bars = read_bars(value, decimal)
    if bars.spaced:
        raise Refusal(
            f"{quoted(value)} gives a spacing; count the bars here, as in 4Φ10",
            f"{quoted(value)} indica un passo; scrivere qui il numero delle barre, ad esempio 4Φ10",
        )
    return Bars(bars.name, add_up(count * bar_area(diameter) for count, diameter in bars.counted))


_Counted = Annotated[Bars, reader(_read_counted)]


class FramingSpec(Spec):
    """These keys stand in the member, among its others."""

    clear_length: SpanLength | None = None
    gravity_load: Annotated[float, measured(Measure(LINE_LOAD, 0, 2000, "kN/m", "30 kN/m", usual=(2, 150)))] | None = (
        None
    )
    at_foundation: YesOrNo = False
    secondary: YesOrNo = False
    slab_bars: _Counted | None = None
    diagonal_bars: _Counted | None = None
    ductility_demand: Annotated[float, ratio(0, 20, "2,5")] | None = None
    shear_span: SpanLength | None = None
    seismic_details: YesOrNo = False
    closed_hoops: YesOrNo = False
    lap_length: Annotated[float, measured(Measure(LENGTH, 50, 5000, "mm", "60 cm", usual=(150, 1500)))] | None = None
    lap_hooks: YesOrNo = False
    nodes: Annotated[tuple[Name, ...], Field(min_length=2, max_length=2)] = ()
    bends: Annotated[Axis, one_of(*AXES)] | None = None
