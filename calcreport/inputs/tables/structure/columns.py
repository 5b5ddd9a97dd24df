"""The meaning, the unit and the sign of each column, from its heading, the row of units and the project."""

from dataclasses import dataclass

from ....messages import InputError, Message, Problem
from ...model import FORCE_UNITS, ColumnReading, Layout
from ...text.decoding import quoted
from ...text.units import FORCE, LENGTH, MOMENT, Dimension
from ..grid import Grid, Row, text_at
from ..spec import TableSpec
from .advice import unknown_force
from .headings import Heading, is_unit, name_key
from .layouts import Mapped
from .resemblance import is_acting_force
from .robot import unit_of_points

DIMENSIONS: dict[str, Dimension] = {key: FORCE if unit == "kN" else MOMENT for key, unit in FORCE_UNITS.items()}
# Two columns that tell an element or a step apart are reported under one name.
_REPORTED_AS = {"unique_name": "element", "step_number": "step"}


@dataclass(frozen=True)
class Columns:
    """`places` and `readings` go by quantity. `width` counts the cells up to the last heading.

    `parts` are the labels that share one cell, in their order there.
    """

    layout: Layout
    places: dict[str, int]
    readings: dict[str, ColumnReading]
    headings: tuple[str, ...]
    units: tuple[str, ...]
    width: int
    parts: tuple[str, ...]

    @property
    def forces(self) -> list[str]:
        return [quantity for quantity in self.places if quantity in FORCE_UNITS]

    @property
    def ignored(self) -> tuple[str, ...]:
        return tuple(text for index, text in enumerate(self.headings) if text and index not in self.places.values())


def read_columns(grid: Grid, row: int, mapped: Mapped, units_row: Row, spec: TableSpec) -> Columns:
    headings = mapped.headings
    below = [text_at(units_row, index).strip("[](){}- ") for index in range(len(headings))]
    units = [heading.unit or unit for heading, unit in zip(headings, below, strict=True)]
    found = dict(mapped.places)
    problems = _settle_T(grid, row, headings, units, found) if mapped.layout == "plain" else []
    if mapped.layout == "plain" or (mapped.layout != "explicit" and FORCE_UNITS.keys() - found.keys()):
        problems += _stray_forces(grid, row, headings, units, found)
    reversed_signs = set(mapped.reversed)
    if spec.compression:
        reversed_signs = reversed_signs - {"N"} | ({"N"} if spec.compression == "negative" else set())

    places: dict[str, int] = {}
    readings = {}
    for quantity, (index, *others) in sorted(found.items(), key=lambda item: item[1]):
        heading, unit, from_project = headings[index], "", False
        if others or (index in places.values() and quantity not in mapped.parts):
            problems.append(grid.problem(_twice(quantity, heading), row, [index, *others][-1]))
        if quantity in FORCE_UNITS:
            if heading.unit and below[index] and name_key(heading.unit) != name_key(below[index]):
                problems.append(grid.problem(_two_units(heading, below[index]), row, index))
            given = spec.units and (spec.units.force if DIMENSIONS[quantity] is FORCE else spec.units.moment)
            unit, from_project = units[index] or given or "", bool(given and not units[index])
        elif quantity == "station" and mapped.parts:
            unit = unit_of_points(heading)
        elif quantity == "station" and is_unit(units[index], LENGTH):
            unit = units[index]
        elif quantity == "station" and spec.units and spec.units.length and not units[index]:
            unit, from_project = spec.units.length, True
        places[quantity] = index
        name = _REPORTED_AS.get(quantity, quantity)
        readings[quantity] = ColumnReading(heading.text, name, unit, from_project, quantity in reversed_signs)
    if problems:
        raise InputError(problems)
    width = max(index for index, heading in enumerate(headings) if heading.text) + 1
    return Columns(
        mapped.layout, places, readings, tuple(heading.text for heading in headings), tuple(units), width, mapped.parts
    )


def _settle_T(
    grid: Grid, row: int, headings: tuple[Heading, ...], units: list[str], found: dict[str, list[int]]
) -> list[Problem]:
    """In Italy T is often the shear, so its unit decides."""
    problems = []
    for index in [index for index in found.get("T", ()) if not headings[index].key.startswith(("m", "tor"))]:
        if is_unit(units[index], FORCE):
            found["V"] = [*found.get("V", ()), index]
            found["T"] = [other for other in found["T"] if other != index]
        elif not units[index] and "V" not in found:
            message = Message(
                f"{quoted(headings[index].text)} can be a shear or a torque; call it V or Mt, or add its unit",
                f"{quoted(headings[index].text)} può essere un taglio o un momento torcente; chiamarla V oppure Mt, "
                "o aggiungere l’unità di misura",
            )
            problems.append(grid.problem(message, row, index))
    if not found.get("T"):
        found.pop("T", None)
    return problems


def _stray_forces(
    grid: Grid, row: int, headings: tuple[Heading, ...], units: list[str], found: dict[str, list[int]]
) -> list[Problem]:
    """No column that may hold an acting force is passed over."""
    used = {index for indices in found.values() for index in indices}
    strays = [index for index, each in enumerate(headings) if index not in used and is_acting_force(each, units[index])]
    if not strays:
        return []
    return [grid.problem(unknown_force([headings[index] for index in strays], headings, found), row, strays[0])]


def _twice(quantity: str, heading: Heading) -> Message:
    return Message(
        f"the column of `{quantity}` is in doubt, as {quoted(heading.text)} is used twice or has a twin; "
        "say with `columns` which column holds what, or give each table a sheet of its own",
        f"la colonna di `{quantity}` è incerta, perché {quoted(heading.text)} è usata due volte o ha un doppione; "
        "indicare con `columns` il contenuto di ciascuna, oppure porre ogni tabella in un foglio a sé",
    )


def _two_units(heading: Heading, below: str) -> Message:
    return Message(
        f"{quoted(heading.text)} has another unit, {quoted(below)}, in the row below; keep the right one",
        f"{quoted(heading.text)} ha un’altra unità di misura, {quoted(below)}, nella riga sotto; "
        "lasciare quella giusta",
    )
