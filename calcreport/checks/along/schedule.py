"""The bar schedule: each position with its length and its weight."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ...analysis.curtailment import View
from ...drawings import Run
from ...formula import Sheet, Term, italian
from ...formula.entries import Cell
from ...inputs.members.along import AddedBars, Zone
from ...mechanics.geometry import layer_words
from ...mechanics.section import Section, bar_area
from ...mechanics.stirrups import Stirrups
from ...mechanics.summation import add_up
from ..engine.subject import Subject
from ..shear.webs import is_round

# In kg/mm³.
STEEL_DENSITY = 7.85e-6
_HOOK_IN_DIAMETERS = 10


class Position(NamedTuple):
    """Bars of one `area` in all; or a `number` of stirrups, each `piece` long. `zone` is that of added bars."""

    run: Run
    area: float
    piece: float
    number: int | None = None
    on_top: bool = False
    zone: Zone | None = None
    stirrups: Stirrups | None = None

    @property
    def weight(self) -> float:
        return STEEL_DENSITY * self.area * self.piece * (self.number or 1)


def stirrup_length(section: Section, stirrups: Stirrups) -> float:
    """Round the outermost bars, with two hooks; each further leg is a link with its own."""
    shape, hooks = section.shape, 2 * _HOOK_IN_DIAMETERS * stirrups.diameter
    inset = (
        min(shape.depth_from_outside(bar.x, bar.y) - (bar.diameter or 0) / 2 for bar in section.bars)
        - stirrups.diameter / 2
    )
    height, width = (shape.h - 2 * inset) / math.sin(math.radians(stirrups.angle)), shape.web_width - 2 * inset
    if is_round(shape):
        return math.pi * height + hooks
    if not shape.has_web:
        return shape.perimeter + hooks
    if stirrups.legs == 1:
        return height + hooks
    links = (stirrups.legs - 2) * (height + hooks) + max(stirrups.legs_x - 2, 0) * (width + hooks)
    return 2 * (height + width) + hooks + links


def _added(subject: Subject, zone: Zone, added: AddedBars, length: float) -> Position:
    start, end = zone.on(length)
    areas = [count * bar_area(diameter) for count, diameter in added.bars.counted]
    areas += [subject.section.shape.width / pitch * bar_area(diameter) for diameter, pitch in added.bars.spaced]
    return Position(Run(start, end, added.words), add_up(areas), end - start, on_top=added.face == "top", zone=zone)


def _stretches(subject: Subject, length: float) -> list[tuple[float, float, Subject]]:
    if (along := subject.along) is None:
        return [(0, length, subject)]
    return [
        (a, b, along.parts[makeup].subject) for a, b, makeup in along.curtailment.layout(length, View.PLACED).stretches
    ]


def positions(subject: Subject, length: float) -> Iterator[Position]:
    """The bars that run all through, the added ones from the left, and the stirrups."""
    section = subject.section
    for layer in section.layers:
        yield Position(
            Run(0, length, layer_words(layer)), layer.area, length, on_top=layer.bars[0].y > section.shape.h / 2
        )
    added = subject.along.curtailment.added if subject.along else []
    yield from sorted((_added(subject, *each, length) for each in added), key=lambda each: each.run[:2])
    placed = _stretches(subject, length)
    for (stirrups, _), alike in groupby(placed, key=lambda each: (each[2].member.stirrups, each[2].section.shape)):
        if stirrups:
            stretches = list(alike)
            (start, _, part), end = stretches[0], stretches[-1][1]
            piece = 10 * round(stirrup_length(part.section, stirrups) / 10)
            count = math.ceil(round((end - start) / stirrups.spacing, 6)) + (start == 0)
            run = Run(start, end, f"staffe {stirrups.words}")
            yield Position(run, bar_area(stirrups.diameter), piece, count, stirrups=stirrups)


class Quantities(NamedTuple):
    """Of concrete in m³, and of steel in kg."""

    volume: float
    weight: float

    @classmethod
    def total(cls, parts: Sequence["Quantities"]) -> "Quantities":
        return cls(add_up(each.volume for each in parts), add_up(each.weight for each in parts))

    @property
    def density(self) -> float:
        return self.weight / self.volume


def quantities(subject: Subject, length: float) -> Quantities:
    """The totals of its bar schedule."""
    volume = add_up(part.section.shape.area * (b - a) for a, b, part in _stretches(subject, length)) / 1e9
    return Quantities(volume, add_up(each.weight for each in positions(subject, length)))


def one_length(subject: Subject) -> float | None:
    """None where it is not known, or where the member stands for several elements of a table."""
    if len(set(subject.actions.element.tolist()) - {""}) > 1:
        return None
    lengths = subject.along.curtailment.lengths if subject.along else [subject.member.length]
    return lengths[0] if len(lengths) == 1 else None


def write_schedule(sheet: Sheet, subject: Subject, length: float, listed: list[Position]) -> None:
    rows: list[tuple[Cell, ...]] = []
    for number, each in enumerate(listed, 1):
        ends = (Term("x", z / 1e3, decimals=2) for z in (*each.run[:2], each.piece))
        name = f"{each.number} {each.run.label}" if each.number else each.run.label
        rows.append(
            (
                str(number),
                name,
                *ends,
                Term("p", 1e3 * STEEL_DENSITY * each.area, decimals=3),
                Term("P", each.weight, decimals=1),
            )
        )
    total = quantities(subject, length)
    rows.append(
        (
            "",
            f"Totale, su {italian(total.volume, 3)} m³: {italian(total.density, 0)} kg/m³",
            None,
            None,
            None,
            None,
            Term("P", total.weight, decimals=1),
        )
    )
    headers = ("Pos.", "Armatura", "Da [m]", "A [m]", "Lunghezza [m]", "Peso [kg/m]", "Peso [kg]")
    caption = (
        f"Distinta delle armature{' di un travetto' * bool(subject.member.floor)}, senza sovrapposizioni né ancoraggi "
        "oltre gli estremi"
    )
    sheet.table(
        caption + "; staffe misurate in asse, con due ganci di 10 diametri" * any(each.number for each in listed),
        headers,
        rows,
    )
