"""How concrete and steel are written."""

import re
from dataclasses import replace
from typing import Annotated

from pydantic import Field

from ...codes.materials import CONCRETE_CLASSES, STEEL_GRADES, Concrete, Steel
from ...messages import Refusal
from ..text.decoding import quoted
from ..text.numbers import DecimalMark
from ..text.units import STRESS
from .fields import Spec, measured, option_named, pick, ratio, reader
from .measures import Measure

_CUBE_STRENGTH = Measure(STRESS, 8, 110, "MPa", "30 MPa", usual=(10, 75))


def _named_concrete(value: object, decimal: DecimalMark | None) -> Concrete:
    cube = re.fullmatch(r"\s*R['’]?[cb]k\s*=?\s*(.+?)\s*", str(value), re.IGNORECASE)
    if cube:
        # Rck 30 is a class's name. Above 60 a bare number could be in kg/cm², and needs its unit.
        is_name = re.fullmatch(r"[1-5][0-9]|60", cube[1])
        before = cube.string[: cube.start(1)].lstrip()
        return Concrete(R_ck=float(cube[1]) if is_name else _CUBE_STRENGTH.read(cube[1], decimal, before))
    classes = {f"C{f_ck}/{R_ck}": (f_ck, R_ck) for f_ck, R_ck in CONCRETE_CLASSES.items()}
    name = option_named(value, classes)
    if name is None:
        listed = ", ".join(classes)
        raise Refusal(
            f"unknown value {quoted(value)}; write a cube strength, as in `Rck 30`, or one of: {listed}",
            f"valore {quoted(value)} non previsto; scrivere una resistenza cubica, ad esempio `Rck 30`, "
            f"oppure una classe tra: {listed}",
        )
    return Concrete(name, *classes[name])


def _named_steel(value: object, _: DecimalMark | None) -> Steel:
    grades = {grade.name or "": grade for grade in STEEL_GRADES}
    return grades[pick(re.sub(r"(?i)(?<=k)\s*/\s*s$", "", str(value).strip()), grades)]


class ConcreteSpec(Spec):
    named: Annotated[Concrete, reader(_named_concrete)] | None = Field(None, alias="class")
    Rck: Annotated[float, measured(_CUBE_STRENGTH)] | None = None
    fck: Annotated[float, measured(Measure(STRESS, 6, 90, "MPa", "25 MPa", usual=(8, 90)))] | None = None
    fcm: Annotated[float, measured(Measure(STRESS, 4, 90, "MPa", "20 MPa", usual=(6, 60)))] | None = None
    fct: Annotated[float, measured(Measure(STRESS, 0.3, 8, "MPa", "2,6 MPa", usual=(1, 6)))] | None = None
    Ec: Annotated[float, measured(Measure(STRESS, 5000, 60_000, "MPa", "31000 MPa", usual=(10_000, 50_000)))] | None = (
        None
    )


class SteelSpec(Spec):
    grade: Annotated[Steel, reader(_named_steel)] | None = None
    fyk: Annotated[float, measured(Measure(STRESS, 150, 750, "MPa", "450 MPa"))] | None = None
    fym: Annotated[float, measured(Measure(STRESS, 150, 750, "MPa", "380 MPa"))] | None = None
    Es: Annotated[float, measured(Measure(STRESS, 150_000, 230_000, "MPa", "210000 MPa"))] | None = None
    eps_su: Annotated[float, ratio(0.005, 0.2, "10‰")] | None = None
    ribbed: bool | None = None


def read_concrete(value: object, decimal: DecimalMark | None) -> Concrete:
    if not isinstance(value, dict):
        return _named_concrete(value, decimal)
    spec = ConcreteSpec.model_validate(value, context={"decimal": decimal})
    if [bool(spec.named), bool(spec.Rck or spec.fck), bool(spec.fcm)].count(True) != 1:
        raise Refusal(
            "give either `class` or a strength (`Rck`, `fck`), or else `fcm` alone for an existing concrete",
            "indicare `class` oppure una resistenza (`Rck`, `fck`), o soltanto `fcm` per un calcestruzzo esistente",
        )
    if spec.fck and spec.Rck and spec.fck > spec.Rck:
        raise Refusal(
            "`fck` exceeds `Rck`; check that they are not swapped", "`fck` supera `Rck`; forse sono scambiati"
        )
    return replace(spec.named or Concrete(f_ck=spec.fck, R_ck=spec.Rck, f_cm=spec.fcm), f_ct=spec.fct, E_c=spec.Ec)


def read_steel(value: object, decimal: DecimalMark | None) -> Steel:
    if not isinstance(value, dict):
        return _named_steel(value, decimal)
    spec = SteelSpec.model_validate(value, context={"decimal": decimal})
    if bool(spec.grade or spec.fym) == bool(spec.fyk):
        raise Refusal(
            "give either `grade` or `fyk`; an existing steel takes `fym`, with or without its `grade`",
            "indicare `grade` oppure `fyk`; un acciaio esistente richiede `fym`, con o senza `grade`",
        )
    steel = replace(spec.grade or Steel(spec.fyk or spec.fym or 0), f_ym=spec.fym)
    return replace(steel, E_s=spec.Es, eps_su=spec.eps_su, ribbed=steel.ribbed if spec.ribbed is None else spec.ribbed)
