"""The keys of a project file."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, BeforeValidator, Field

from ...codes import CODES
from ...codes.categories import EXPOSURE_CLASSES
from ...codes.materials import Concrete, Steel
from ...codes.states import SERVICE_STATES, State
from ...messages import Refusal
from ..frame_model import Seismic
from ..model import BucklingLengths, DeflectionLimit, MemberKind
from ..tables.spec import SheetSpec, TableSpec, Text
from ..text.decoding import quoted
from ..text.numbers import DecimalMark, read_number
from ..text.units import LENGTH, STRESS
from .along_spec import ZoneSpec
from .bar_specs import FacesSpec, PlacedSpec, WrittenStirrups, read_reinforcement
from .design_spec import DesignSpec
from .fields import (
    Name,
    Spec,
    YesOrNo,
    check_name,
    listed,
    measured,
    one_of,
    pick,
    ratio,
    read_state,
    reader,
    spellings,
    text,
    words_of_checks,
)
from .floor_spec import FloorSpec
from .joint_spec import JointSourceSpec, JointSpec
from .material_specs import ConcreteSpec, SteelSpec, read_concrete, read_steel
from .measures import Measure, read_bounded_ratio, within
from .punching_spec import PunchingSpec
from .quantities import SPAN_LENGTH, Abscissa, Distance, Force, Moment, SpanLength
from .report_spec import ReportSpec, WrittenDetail
from .section_spec import WrittenSection
from .seismic_spec import FramingSpec, SeismicSpec, WrittenExisting, read_seismic
from .span_spec import SpanSpec

FORMAT = 1

_DEFLECTION = Measure(LENGTH, 0.5, 500, "mm", "20 mm", usual=(5, 49))


class ActionSpec(Spec):
    name: Name | None = None
    state: Annotated[State, one_of(*State, read=read_state)]
    N: Force = 0
    M: Moment = 0
    My: Moment = 0
    V: Force = 0
    Vx: Force = 0
    T: Moment = 0
    M01: Moment | None = None
    My01: Moment | None = None
    at: Abscissa | None = None


class BondSpec(Spec):
    tau_1: Annotated[float, measured(Measure(STRESS, 0.1, 20, "MPa", "3 MPa", usual=(1, 9)))] | None = None
    tau_0: Annotated[float, measured(Measure(STRESS, 0.2, 60, "MPa", "10 MPa", usual=(3, 29)))] | None = None
    G: Annotated[float, measured(Measure(STRESS, 5, 20_000, "MPa", "230 MPa", usual=(70, 700)))] | None = None


class BucklingSpec(Spec):
    M: SpanLength
    My: SpanLength


def _read_buckling(value: object, decimal: DecimalMark | None) -> BucklingLengths:
    if isinstance(value, dict):
        spec = BucklingSpec.model_validate(value, context={"decimal": decimal})
        return BucklingLengths(spec.M, spec.My)
    length = SPAN_LENGTH.read(value, decimal)
    return BucklingLengths(length, length)


def _read_exposure(value: object, _: DecimalMark | None) -> tuple[str, ...]:
    names = value if isinstance(value, list) and value else re.split("[+,;/]", str(value))
    return tuple(dict.fromkeys(pick(name, EXPOSURE_CLASSES) for name in names))


def _read_deflection_limit(value: object, decimal: DecimalMark | None) -> DeflectionLimit:
    if match := re.fullmatch(r"\s*[Ll1]\s*/(.+)", str(value)):
        return DeflectionLimit("ratio", within(read_number(match[1], decimal), value, 50, 5000, ""))
    if re.fullmatch(r"\s*[1-9][0-9]{2,3}\s*", str(value)):
        raise Refusal(
            f"{quoted(value)} has no unit; write a fraction of the span, as in `L/{value}`, or a length with its unit",
            f"{quoted(value)} è senza unità di misura; scrivere una frazione della luce, ad esempio `L/{value}`, "
            "oppure una lunghezza con la sua unità",
        )
    return DeflectionLimit("length", _DEFLECTION.read(value, decimal))


def _read_shrinkage(value: object, decimal: DecimalMark | None) -> float:
    return abs(read_bounded_ratio(value, decimal, -0.002, 0.002, "0,3‰"))


def _read_format(value: object, _: DecimalMark | None) -> int:
    if value not in (str(FORMAT), f"{FORMAT}.0"):
        raise Refusal(
            f"this release reads `format: {FORMAT}`, not {quoted(value)}; correct it, or update calcreport",
            f"questa versione legge `format: {FORMAT}` e non {quoted(value)}; correggerlo o aggiornare calcreport",
        )
    return FORMAT


def _element(name: str) -> str:
    """YAML reads a list with Word's dashes as one name, which no table has."""
    if re.match(r"[–—•·]\s", name):
        raise Refusal(
            f"{quoted(name)} is a list with a word processor's dashes; write the keyboard's `-` before each name",
            f"{quoted(name)} è un elenco con i trattini di Word; scrivere il `-` della tastiera prima di ogni nome",
        )
    return name


class _OwnKeys(Spec):
    kind: Annotated[MemberKind, one_of(*get_args(MemberKind))] = "beam"
    description: Annotated[str, text(300)] = ""
    concrete: Annotated[Concrete, reader(read_concrete, str | ConcreteSpec)] | None = None
    steel: Annotated[Steel, reader(read_steel, str | SteelSpec)] | None = None
    section: WrittenSection | None = None
    floor: FloorSpec | None = None
    bars: Annotated[Any, reader(read_reinforcement, FacesSpec | list[PlacedSpec] | Literal["auto"])] = None
    axis_distance: Distance | None = None
    cover: Distance | None = None
    stirrups: WrittenStirrups | None = None
    group: Name | None = None
    length: SpanLength | None = None
    along: tuple[ZoneSpec, ...] = Field((), max_length=200)
    exposure: Annotated[tuple[str, ...], reader(_read_exposure, str | list[str])] = ()
    aggregate: Annotated[float, measured(Measure(LENGTH, 4, 80, "mm", "20 mm", usual=(8, 63)))] | None = None
    checks: (
        Annotated[tuple[Annotated[str, BeforeValidator(check_name)], ...], Field(min_length=1), BeforeValidator(listed)]
        | None
    ) = None
    actions: tuple[ActionSpec, ...] = ()
    span: SpanSpec | None = None
    modular_ratio: Annotated[float, ratio(3, 40, "15")] | None = None
    creep: Annotated[float, ratio(0, 8, "2,5")] | None = None
    shrinkage: Annotated[float, reader(_read_shrinkage, float | str)] | None = None
    load_duration: Annotated[Literal["sustained", "short"], one_of("sustained", "short")] = "sustained"
    crack_formation: Annotated[Literal["assumed", "checked"], one_of("assumed", "checked")] = "assumed"
    cracked_by: Annotated[State, one_of(*SERVICE_STATES)] = State.CHARACTERISTIC
    deflection_limit: Annotated[DeflectionLimit, reader(_read_deflection_limit)] = DeflectionLimit("ratio", 250)
    partition_limit: Annotated[DeflectionLimit, reader(_read_deflection_limit)] | None = None
    bond: BondSpec | None = None
    buckling_length: Annotated[BucklingLengths, reader(_read_buckling, str | BucklingSpec)] | None = None
    braced: YesOrNo = False
    effective_creep: Annotated[float, ratio(0, 8)] | None = None
    torsion: Annotated[Literal["equilibrium", "compatibility"], one_of("equilibrium", "compatibility")] = "equilibrium"
    detail: WrittenDetail | None = None
    elements: Annotated[
        tuple[Annotated[Text, AfterValidator(_element)], ...],
        Field(min_length=1),
        BeforeValidator(listed, json_schema_input_type=Text | list[Text]),
    ] = ()
    existing: WrittenExisting = None


class DefaultsSpec(FramingSpec, _OwnKeys):
    pass


class MemberSpec(DefaultsSpec):
    id: Name


class FactorsSpec(Spec):
    alpha_cc: Annotated[float, ratio(0.5, 1, "0,85")] | None = None
    gamma_c: Annotated[float, ratio(1, 3)] | None = None
    gamma_s: Annotated[float, ratio(1, 2, "1,15")] | None = None


class HeadSpec(Spec):
    """A project less its members and its tables, which are validated one by one so that each gets all its errors."""

    format: Annotated[int, reader(_read_format, Literal[1])]
    code: Annotated[str, one_of(*CODES)]
    decimal: Annotated[DecimalMark, one_of("comma", "point")] | None = None
    factors: FactorsSpec | None = None
    report: ReportSpec | None = None
    seismic: Annotated[Seismic, reader(read_seismic, SeismicSpec)] | None = None
    existing: WrittenExisting = None
    design: DesignSpec | None = None
    defaults: Any = None
    members: Any = None
    punching: Any = None
    joints: Any = None
    tables: Any = None


class ProjectSpec(HeadSpec):
    """A calcreport project."""

    defaults: DefaultsSpec | None = None
    members: list[MemberSpec | SheetSpec] | SheetSpec | str | None = None
    punching: list[PunchingSpec] = Field(default_factory=list)
    joints: list[JointSpec | JointSourceSpec] | JointSourceSpec | str | None = None
    tables: list[TableSpec] = Field(default_factory=list)


def json_schema(checks: Mapping[str, str]) -> dict[str, Any]:
    """The project file's JSON Schema, for editors. `checks` are the names that the key of that name takes."""
    schema = ProjectSpec.model_json_schema()
    schema["properties"]["$schema"] = {"type": "string"}
    schema["anyOf"] = [{"required": ["members"]}, {"required": ["punching"]}]
    one_check = {"enum": spellings(*checks, words=words_of_checks(checks)), "type": "string"}
    for holder in ("DefaultsSpec", "MemberSpec"):
        forms = [one_check, {"items": one_check, "minItems": 1, "type": "array"}, {"type": "null"}]
        schema["$defs"][holder]["properties"]["checks"]["anyOf"] = forms
    keys = schema["$defs"]["MemberSpec"]["properties"]
    for key in keys.keys() - {"id"}:
        if {"type": "null"} not in keys[key].get("anyOf", ()):
            keys[key] = {"anyOf": [keys[key], {"type": "null"}]}  # a null takes a default away
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
