"""Quantities as engineers spell them. pint sees only a normalised unit: it reads `1,5 m` as 15 m."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from ...messages import Message, Refusal
from .decoding import quoted
from .numbers import NUMBER, DecimalMark, read_number

if TYPE_CHECKING:
    import pint

# A registry of these alone loads in milliseconds; pint's own takes half a second.
_DEFINITIONS = (
    "millimeter = [length]",
    "newton = [force]",
    "degree = [angle]",
    "radian = 57.29577951308232 * degree",
    "centimeter = 10 * millimeter",
    "decimeter = 100 * millimeter",
    "meter = 1000 * millimeter",
    "inch = 25.4 * millimeter",
    "foot = 12 * inch",
    "decanewton = 10 * newton",
    "kilonewton = 1000 * newton",
    "meganewton = 1000000 * newton",
    "kilogram_force = 9.80665 * newton",
    "tonne_force = 1000 * kilogram_force",
    "pound_force = 0.45359237 * kilogram_force",
    "kip = 1000 * pound_force",
    "megapascal = newton / millimeter ** 2",
    "gigapascal = 1000 * megapascal",
    "kilopascal = 0.001 * megapascal",
    "pascal = 0.000001 * megapascal",
)
_LENGTHS = {
    "mm": "millimeter", "cm": "centimeter", "dm": "decimeter", "ml": "meter", "mt": "meter", "m": "meter",
    "in": "inch", "ft": "foot",
}  # fmt: skip
_US_CUSTOMARY = ("inch", "foot", "pound_force", "kip")
_OTHERS = {
    "kips": "kip", "kip": "kip", "lbf": "pound_force", "lbs": "pound_force", "lb": "pound_force",
    "kgf": "kilogram_force", "kg": "kilogram_force", "kp": "kilogram_force",
    "tonf": "tonne_force", "ton": "tonne_force", "tf": "tonne_force", "t": "tonne_force",
    "dan": "decanewton", "kn": "kilonewton", "mn": "meganewton", "n": "newton",
    "gpa": "gigapascal", "mpa": "megapascal", "kpa": "kilopascal", "pa": "pascal",
    "gradi": "degree", "deg": "degree", "°": "degree", "º": "degree", "rad": "radian",
}  # fmt: skip
_POWERS = {"q": 2, "2": 2, "²": 2, "c": 3, "3": 3, "³": 3}
_FACTOR = re.compile(
    rf"(?:({'|'.join(_OTHERS)})|({'|'.join(_LENGTHS)})(?:\s?(?:\^|\*\*)?([{''.join(_POWERS)}]))?)[\s*·⋅∙•×x.\-]*"
)
_QUANTITY = re.compile(rf"\s*({NUMBER})\s*(.*?)\s*", re.DOTALL)


@dataclass(frozen=True)
class Dimension:
    name: Message
    internal: str
    example: str


LENGTH = Dimension(Message("a length", "una lunghezza"), "millimeter", "30 cm")
AREA = Dimension(Message("an area", "un’area"), "millimeter**2", "12,5 cm2")
FORCE = Dimension(Message("a force", "una forza"), "newton", "90 kN")
MOMENT = Dimension(Message("a moment", "un momento"), "newton*millimeter", "120,5 kNm")
STRESS = Dimension(Message("a stress", "una tensione"), "megapascal", "25 MPa")
LINE_LOAD = Dimension(Message("a load per length", "un carico per unità di lunghezza"), "newton/millimeter", "15 kN/m")
SURFACE_LOAD = Dimension(Message("a load per area", "un carico per unità di superficie"), "megapascal", "2 kN/mq")
UNIT_WEIGHT = Dimension(
    Message("a weight per volume", "un peso per unità di volume"), "newton/millimeter**3", "20 kN/mc"
)
ANGLE = Dimension(Message("an angle", "un angolo"), "degree", "90°")


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    import pint

    registry: pint.UnitRegistry[Any] = pint.UnitRegistry(None)
    for definition in _DEFINITIONS:
        registry.define(definition)
    return registry


def _product(text: str) -> str | None:
    factors, position = [], 0
    while match := _FACTOR.match(text, position):
        factors.append(_OTHERS[match[1]] if match[1] else f"{_LENGTHS[match[2]]}**{_POWERS.get(match[3], 1)}")
        position = match.end()
    # `min` is no metre times inch, and the ton of `ton-ft` is not ours.
    if len({factor.startswith(_US_CUSTOMARY) for factor in factors}) > 1:
        return None
    return f"({'*'.join(factors)})" if 0 < len(factors) <= 3 and position == len(text) else None


@lru_cache(maxsize=1024)
def unit_factor(unit: str, dimension: Dimension) -> float:
    """What one of `unit` is worth in N and mm."""
    name, example = dimension.name, dimension.example
    written = unit.lower().strip("[]() ").split("/")
    sides = [_product(side.strip()) or _product(side.replace(" ", "")) for side in written]
    if None in sides or len(sides) > 2:
        raise Refusal(
            f"unknown unit {quoted(unit)}; write {name.en} such as {example}",
            f"unità di misura {quoted(unit)} sconosciuta; scrivere {name.it}, ad esempio {example}",
        )
    one = _registry().Quantity(1.0, "/".join(filter(None, sides)))
    if not one.is_compatible_with(dimension.internal):
        raise Refusal(
            f"{quoted(unit)} is not the unit of {name.en}; write it as in {example}",
            f"{quoted(unit)} non è l’unità di misura di {name.it}; scrivere ad esempio {example}",
        )
    return float(one.m_as(dimension.internal))


def _split(text: object, example: str) -> tuple[str, str]:
    match = _QUANTITY.fullmatch(text) if isinstance(text, str) and len(text) < 100 else None
    if match is None:
        if text == "":
            raise Refusal(
                f"the value is missing; write one, such as {example}, or remove the key",
                f"manca il valore; scriverne uno, ad esempio {example}, oppure eliminare la chiave",
            )
        raise Refusal(
            f"{quoted(text)} is not understood; write a value such as {example}",
            f"{quoted(text)} non è riconosciuto; scrivere un valore come {example}",
        )
    return match[1], match[2]


def read_quantity(text: object, dimension: Dimension, decimal: DecimalMark | None) -> float:
    number, unit = _split(text, dimension.example)
    if not unit:
        raise Refusal(
            f"{quoted(text)} has no unit; write {dimension.name.en} with its unit, such as {dimension.example}",
            f"{quoted(text)} è senza unità di misura; scrivere {dimension.name.it} con la sua unità, "
            f"ad esempio {dimension.example}",
        )
    factor = unit_factor(unit, dimension)
    # Twelve digits drop the conversion's noise: 4,5 cm and 45 mm are the same float.
    return float(f"{read_number(number, decimal) * factor:.12g}")


def is_in(text: object, dimension: Dimension) -> bool:
    """Whether the text is a number with a unit of that dimension."""
    try:
        return bool(unit_factor(_split(text, "")[1], dimension))
    except Refusal:
        return False


def read_ratio(text: object, decimal: DecimalMark | None, example: str = "1,5") -> float:
    """A pure number, perhaps in % or ‰."""
    number, unit = _split(text, example)
    divisor = {"": 1, "%": 100, "‰": 1000, "%o": 1000, "permille": 1000, "per mille": 1000}.get(unit.lower())
    if divisor is None:
        raise Refusal(
            f"{quoted(text)} must be a pure number, with no unit but % or ‰",
            f"{quoted(text)} deve essere un numero puro, eventualmente in % o in ‰",
        )
    return float(f"{read_number(number, decimal, dimensional=False) / divisor:.12g}")
