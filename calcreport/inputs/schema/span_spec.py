"""How a span is written: its lengths, its supports and its loads."""

import re
from typing import Annotated, Any, Literal, NamedTuple, get_args

from pydantic import BeforeValidator, Field, TypeAdapter

from ...codes.ntc2018.surface_loads import HEAVIEST_PARTITION, SNOW_EXPOSURES, SNOW_ZONES, USES
from ...mechanics.beam import Support
from ...messages import Refusal
from ..text.decoding import quoted
from ..text.numbers import DecimalMark
from ..text.units import ANGLE, LENGTH, LINE_LOAD, SURFACE_LOAD, UNIT_WEIGHT, is_in, read_ratio
from .fields import Name, Spec, listed, measured, one_of, pick, reader, spellings
from .load_fields import Category, PsiFactors
from .measures import Measure
from .quantities import SPAN_LENGTH, Abscissa, Force, SpanLength, WrittenMark
from .words import ITALIAN_WORDS

MOST_SPANS = 50
_LINE_LOAD = Measure(LINE_LOAD, -1e4, 1e4, "kN/m", "15 kN/m", usual=(1, 199))
_SURFACE_LOAD = Measure(SURFACE_LOAD, -500, 500, "kN/mq", "2 kN/mq", usual=(0.1, 20))
SURFACE_WEIGHT = Measure(SURFACE_LOAD, 0, 50, "kN/mq", "0,4 kN/mq", usual=(0.05, 9))
VOLUME_WEIGHT = Measure(UNIT_WEIGHT, 0.05, 120, "kN/mc", "20 kN/mc", usual=(0.2, 80))


class Uniform(NamedTuple):
    amount: float
    per_area: bool


def _read_uniform(value: object, decimal: DecimalMark | None) -> Uniform:
    per_area = is_in(value, SURFACE_LOAD)
    return Uniform((_SURFACE_LOAD if per_area else _LINE_LOAD).read(value, decimal), per_area)


def _read_span_number(value: object, _: DecimalMark | None) -> int:
    if not re.fullmatch("[1-9][0-9]?", str(value)):
        raise Refusal(
            f"{quoted(value)} is not a span; count them from 1 at the left, overhangs too, as in [1, 3]",
            f"{quoted(value)} non è una campata; contarle da 1 a sinistra, sbalzi compresi, ad esempio [1, 3]",
        )
    return int(str(value))


class PlySpec(Spec):
    name: Name
    thickness: Annotated[float, measured(Measure(LENGTH, 0.1, 3000, "mm", "5 cm", usual=(5, 300)))] | None = None
    weight: Annotated[float, measured(VOLUME_WEIGHT)] | None = None
    q: Annotated[float, measured(SURFACE_WEIGHT)] | None = None


class SnowSpec(Spec):
    zone: Annotated[str, one_of(*SNOW_ZONES)]
    altitude: Annotated[float, measured(Measure(LENGTH, 0, 1500, "m", "350 m"))]
    slope: Annotated[float, measured(Measure(ANGLE, 0, 60, "°", "20°"))] = 0
    exposure: Annotated[str, one_of(*SNOW_EXPOSURES)] = "normal"


_SpanNumber = Annotated[int, reader(_read_span_number, int | str)]


class LoadSpec(Spec):
    name: Name | None = None
    type: Annotated[Literal["G1", "G2", "Q"], one_of("G1", "G2", "Q")]
    category: Category | None = None
    psi: PsiFactors | None = None
    q: Annotated[Uniform, reader(_read_uniform)] | None = None
    P: Force | None = None
    at: Abscissa | None = None
    start: WrittenMark | None = Field(None, alias="from")
    to: WrittenMark | None = None
    spans: Annotated[
        tuple[_SpanNumber, ...],
        Field(min_length=1, max_length=MOST_SPANS),
        BeforeValidator(listed, json_schema_input_type=int | str | list[int | str]),
    ] = ()
    layers: Annotated[tuple[PlySpec, ...], Field(min_length=1, max_length=20)] = ()
    partitions: Annotated[float, measured(Measure(LINE_LOAD, 0.01, HEAVIEST_PARTITION, "kN/m", "2,5 kN/m"))] | None = (
        None
    )
    use: Annotated[str, one_of(*USES)] | None = None
    snow: SnowSpec | None = None


_SUPPORTS = get_args(Support)
# These two words also name a whole scheme, which an end cannot have.
_END_WORDS = {
    **ITALIAN_WORDS,
    "pinned": ("appoggio", *ITALIAN_WORDS["pinned"]),
    "free": (*ITALIAN_WORDS["free"], "sbalzo"),
}
_End = Annotated[str, Field(json_schema_extra={"enum": [*spellings(*_SUPPORTS, words=_END_WORDS)]})]
_Support = Annotated[Support, reader(lambda value, _: pick(value, _SUPPORTS, _END_WORDS), _End)]


class EndsSpec(Spec):
    left: _Support = "pinned"
    right: _Support = "pinned"


_SCHEMES = ("simple", "cantilever")
_Scheme = Annotated[str, Field(json_schema_extra={"enum": [*spellings(*_SCHEMES)]})]


def _read_supports(value: object, _: DecimalMark | None) -> str | EndsSpec:
    return EndsSpec.model_validate(value) if isinstance(value, dict) else pick(value, _SCHEMES)


_LENGTHS: TypeAdapter[tuple[float, ...]] = TypeAdapter(
    Annotated[tuple[SpanLength, ...], Field(min_length=1, max_length=MOST_SPANS)], config={"defer_build": True}
)


def _read_lengths(value: object, decimal: DecimalMark | None) -> float | tuple[float, ...]:
    if isinstance(value, list):
        return _LENGTHS.validate_python(value, context={"decimal": decimal})
    return SPAN_LENGTH.read(value, decimal)


def _read_redistribution(value: object, decimal: DecimalMark | None) -> float:
    share = read_ratio(value, decimal, "15 %")
    if not 0 <= share <= 0.3:
        raise Refusal(
            f"{quoted(value)} is not between 0 and 30 %; give the share taken off the moments, as in `15 %` for δ = "
            "0,85",
            f"{quoted(value)} non è tra 0 e 30 %; indicare la quota tolta ai momenti, ad esempio `15 %` per δ = 0,85",
        )
    return share


def _read_divisor(value: object, _: DecimalMark | None) -> float:
    match = re.fullmatch(r"(?:[qp]\s*[·*]?\s*l\s*(?:²|\^?2)|1)\s*/\s*([0-9]{1,2})", str(value).strip(), re.IGNORECASE)
    if not (match and int(match[1]) >= 8):
        raise Refusal(
            f"{quoted(value)} is not understood; write a moment of at most qL²/8, as in `qL²/16` or `qL2/24`",
            f"{quoted(value)} non è riconosciuto; scrivere un momento non oltre qL²/8, ad esempio `qL²/16` o `qL2/24`",
        )
    return float(match[1])


class LeastMomentsSpec(Spec):
    span: Annotated[float, reader(_read_divisor)] | None = None
    end: Annotated[float, reader(_read_divisor)] | None = None


class SpanSpec(Spec):
    length: Annotated[Any, reader(_read_lengths, str | list[str])]
    supports: Annotated[Any, reader(_read_supports, _Scheme | EndsSpec)] = "simple"
    self_weight: Annotated[Literal["add", "included"], one_of("add", "included")]
    loads: tuple[LoadSpec, ...] = Field((), max_length=60)
    N: Force = 0
    width: Annotated[float, measured(Measure(LENGTH, 0.1, 30, "m", "50 cm", usual=(0.3, 9)))] | None = None
    redistribution: Annotated[float, reader(_read_redistribution, float | str)] = 0
    support_moment: Annotated[Literal["axis", "face"], one_of("axis", "face")] = "axis"
    support_width: Annotated[float, measured(Measure(LENGTH, 100, 2000, "mm", "30 cm", usual=(200, 900)))] | None = None
    least_moments: LeastMomentsSpec | None = None
