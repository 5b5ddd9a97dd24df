"""How bars and stirrups are written."""

import re
from dataclasses import dataclass
from typing import Annotated

from pydantic import TypeAdapter

from ...formula import italian
from ...mechanics.stirrups import Stirrups
from ...messages import Message, Refusal
from ..text.decoding import quoted
from ..text.numbers import DecimalMark, read_number
from ..text.units import ANGLE, AREA, LENGTH, read_quantity
from .fields import Spec, measured, reader
from .measures import Measure, within

MOST_BARS, MOST_LAYERS = 200, 4
AUTO = "auto"
STILL_AUTO = Message(
    "`auto` is not a reinforcement; `calcreport design PROJECT -o NEW.yaml` fills it in, where it stands for "
    "the whole of `bars`, of a face or of `stirrups`, outside `along`",
    "`auto` non è un’armatura; la propone `calcreport design PROGETTO -o NUOVO.yaml`, dove `auto` sta per "
    "l’intero valore di `bars`, di un lembo o di `stirrups`, fuori da `along`",
)
DIAMETER_SIGN = "(?:[Φφϕɸ∅⌀ØøФф]|phi|fi|d|f)"
_BARS = re.compile(
    rf"\s*(?:n[.°]?\s*)?([0-9]{{1,4}})?\s*{DIAMETER_SIGN}\s*([0-9]{{1,3}}(?:[.,][0-9])?)\s*(?:mm)?\s*(?:[/@](.+))?",
    re.IGNORECASE,
)
_PITCH = Measure(LENGTH, 25, 1500, "mm", "15 cm", usual=(45, 400))
Pitch = Annotated[float, measured(_PITCH)]
Coordinate = Annotated[float, measured(Measure(LENGTH, 0, 20_000, "mm", "5 cm", usual=(15, 1400)))]


@dataclass(frozen=True)
class BarSet:
    """`counted` is (count, diameter); `spaced` is (diameter, pitch)."""

    counted: tuple[tuple[int, float], ...]
    spaced: tuple[tuple[float, float], ...]

    @property
    def name(self) -> str:
        names = [f"{count}Φ{italian(diameter)}" for count, diameter in self.counted]
        return " + ".join(names + [f"Φ{italian(diameter)}/{italian(pitch)} mm" for diameter, pitch in self.spaced])

    @property
    def largest(self) -> float:
        return max([diameter for _, diameter in self.counted] + [diameter for diameter, _ in self.spaced])


def is_auto(value: object) -> bool:
    return isinstance(value, str) and value.strip().casefold() == AUTO


def _refuse_auto(value: object) -> None:
    if is_auto(value):
        raise Refusal(STILL_AUTO.en, STILL_AUTO.it)


def _parts(value: object, example: str, decimal: DecimalMark | None) -> tuple[int | None, float, float | None]:
    _refuse_auto(value)
    match = _BARS.fullmatch(value) if isinstance(value, str) else None
    if match is None or (match[3] and not re.match(r"\s*[+.,]?\s?[0-9]", match[3])):
        raise Refusal(
            f"{quoted(value)} is not understood; write it as {example} (Ø or fi may stand for Φ)",
            f"{quoted(value)} non è riconosciuto; scrivere ad esempio {example} (al posto di Φ vanno bene Ø o fi)",
        )
    diameter = within(read_number(match[2], decimal), value, 4, 60, "mm")
    pitch = match[3] and _PITCH.read(match[3], decimal, before=match.string[: match.start(3)].lstrip())
    return int(match[1]) if match[1] else None, diameter, pitch or None


def read_bars(value: object, decimal: DecimalMark | None) -> BarSet:
    counted, spaced = [], []
    for part in value.split("+", 10) if isinstance(value, str) else [value]:
        count, diameter, pitch = _parts(part, "4Φ16, 3Φ16 + 2Φ20, Φ12/20 cm", decimal)
        if pitch and count in (None, 1):
            spaced.append((diameter, pitch))
        elif count and count <= MOST_BARS and not pitch:
            counted.append((count, diameter))
        else:
            raise Refusal(
                f"{quoted(value)} needs either a number of bars from 1 to {MOST_BARS} (4Φ16) or a spacing (Φ12/20 cm)",
                f"{quoted(value)} richiede un numero di barre da 1 a {MOST_BARS} (4Φ16) oppure un passo (Φ12/20 cm)",
            )
    return BarSet(tuple(counted), tuple(spaced))


Bars = Annotated[BarSet, reader(read_bars)]


def _read_layers(value: object, decimal: DecimalMark | None) -> tuple[BarSet, ...]:
    layers = value.split("|") if isinstance(value, str) else value if isinstance(value, list) else [value]
    if not 1 <= len(layers) <= MOST_LAYERS:
        raise Refusal(
            f"give from 1 to {MOST_LAYERS} layers, the outermost first, as in 4Φ20 | 2Φ20",
            f"indicare da 1 a {MOST_LAYERS} strati, dal più esterno, ad esempio 4Φ20 | 2Φ20",
        )
    return tuple(read_bars(layer, decimal) for layer in layers)


Layers = Annotated[tuple[BarSet, ...], reader(_read_layers, str | list[str])]


class FacesSpec(Spec):
    """`layer_gap` is the clear distance between the layers of a face."""

    top: Layers = ()
    bottom: Layers = ()
    layer_gap: Annotated[float, measured(Measure(LENGTH, 10, 100, "mm", "3 cm", usual=(15, 80)))] | None = None
    sides: Bars | None = None
    ring: Bars | None = None


class PlacedSpec(Spec):
    bars: Bars | None = None
    area: Annotated[float, measured(Measure(AREA, 10, 1_000_000, "mm2", "12,5 cm2", usual=(100, 10_000)))] | None = None
    x: Coordinate | None = None
    y: Coordinate


_PLACED = TypeAdapter(tuple[PlacedSpec, ...], config={"defer_build": True})


def read_reinforcement(value: object, decimal: DecimalMark | None) -> FacesSpec | tuple[PlacedSpec, ...]:
    _refuse_auto(value)
    if not value or not isinstance(value, dict | list):
        raise Refusal(
            "say where the bars are, as in {bottom: 4Φ16, top: 2Φ12} or [{bars: 4Φ16, y: 5 cm}]",
            "indicare dove sono le barre, ad esempio {bottom: 4Φ16, top: 2Φ12} oppure [{bars: 4Φ16, y: 5 cm}]",
        )
    if isinstance(value, list):
        return _PLACED.validate_python(value, context={"decimal": decimal})
    return FacesSpec.model_validate(value, context={"decimal": decimal})


def _read_stirrup_bar(value: object, decimal: DecimalMark | None) -> float:
    if isinstance(value, str) and re.fullmatch(r"[0-9.,]+\s*mm", value):
        return within(read_quantity(value, LENGTH, decimal), value, 4, 60, "mm")
    example = f"Φ{value}" if re.fullmatch("[0-9]{1,2}", str(value)) else "Φ8"
    count, diameter, pitch = _parts(value, example, decimal)
    if count or pitch:
        raise Refusal("give the diameter alone here, as in Φ8", "indicare qui il solo diametro, ad esempio Φ8")
    return diameter


BarDiameter = Annotated[float, reader(_read_stirrup_bar)]


def _read_legs(value: object, _: DecimalMark | None) -> int:
    if not (whole := re.fullmatch(r"([1-9][0-9]?)([.,]00?)?", str(value))):
        raise Refusal("the legs are a whole number from 1 to 99", "i bracci sono un numero intero da 1 a 99")
    return int(whole[1])


class StirrupsSpec(Spec):
    bar: BarDiameter
    spacing: Pitch
    legs: Annotated[int, reader(_read_legs, int | str)] = 2
    legs_x: Annotated[int, reader(_read_legs, int | str)] | None = None
    angle: Annotated[float, measured(Measure(ANGLE, 45, 90, "°", "90°"))] = 90


def _not_stirrups(value: object) -> Refusal:
    return Refusal(
        f"{quoted(value)} is not understood; write stirrups as Φ8/15 cm, "
        "or as {bar: Φ8, spacing: 15 cm, legs: 4} for more than two legs",
        f"{quoted(value)} non è riconosciuto; scrivere le staffe come Φ8/15 cm, "
        "oppure {bar: Φ8, spacing: 15 cm, legs: 4} per più di due bracci",
    )


def read_stirrups(value: object, decimal: DecimalMark | None) -> Stirrups:
    if isinstance(value, dict):
        spec = StirrupsSpec.model_validate(value, context={"decimal": decimal})
        return Stirrups(spec.bar, spec.spacing, spec.legs, spec.legs_x or min(spec.legs, 2), spec.angle)
    if re.search(r"(?i)(?<![a-z])(br|legs?\b)", str(value)):
        raise _not_stirrups(value)
    count, diameter, pitch = _parts(value, "Φ8/15 cm", decimal)
    if pitch is None or count not in (None, 1):
        raise _not_stirrups(value)
    return Stirrups(diameter, pitch)


WrittenStirrups = Annotated[Stirrups, reader(read_stirrups, str | StirrupsSpec)]
