"""Which bars count where: a member as a row of stretches, each of one section."""

from enum import Enum
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from ..codes.states import State
from ..formula import Sheet, Term
from ..inputs.members.along import AddedBars, Along, Makeup, Zone, covered
from ..mechanics.arrays import Floats, Indices
from ..mechanics.section import Section
from .anchorage import Bond, shift


class View(Enum):
    """An added bar counts where it lies, past l_bd from its ends, or past l_bd + a_l."""

    PLACED = "placed"
    ANCHORED = "anchored"
    SHIFTED = "shifted"

    @classmethod
    def of(cls, state: State) -> "View":
        return cls.SHIFTED if state.is_ultimate else cls.ANCHORED


class Stretch(NamedTuple):
    start: float
    end: float
    makeup: Makeup


class Layout(NamedTuple):
    """The stretches from left to right: there is a makeup between each of the `edges` and the next."""

    edges: list[float]
    makeups: list[Makeup]

    @property
    def cuts(self) -> list[float]:
        return self.edges[1:-1]

    @property
    def stretches(self) -> list[Stretch]:
        return [Stretch(*ends, makeup) for ends, makeup in zip(pairwise(self.edges), self.makeups, strict=True)]

    def without_stirrups(self) -> "Layout":
        """Only the cuts at which the bars or the concrete change. Each stretch has the first of its makeups."""
        alike = groupby(self.stretches, key=lambda each: each.makeup.without_stirrups())
        firsts = [next(group) for _, group in alike]
        return Layout([*(each.start for each in firsts), self.edges[-1]], [each.makeup for each in firsts])

    def index_at(self, z: Floats) -> Indices:
        return np.searchsorted(self.cuts, z)


class Curtailment:
    def __init__(self, along: Along, bond: Bond, base: Section) -> None:
        self.along, self.bond = along, bond
        self.lengths = sorted(set(along.lengths.values()), reverse=True)
        self.added = [(zone, zone.change) for zone in along.zones if isinstance(zone.change, AddedBars)]
        silent = Sheet(recording=False)
        self.l_bd = {zone: bond.l_bd(silent, added.bars.largest, added.face).number for zone, added in self.added}
        self._layouts: dict[tuple[float, View], Layout] = {}
        placed = dict.fromkeys(each for length in self.lengths for each in self.layout(length, View.PLACED).makeups)
        self.sections = {makeup: along.section(makeup) for makeup in placed}
        self._d = max(max(row.y, base.shape.h - row.y) for each in (base, *self.sections.values()) for row in each.rows)
        self.a_l = self.shift(silent).number

    def shift(self, sheet: Sheet) -> Term:
        d = sheet.given("d", round(self._d, 6), "mm", "Massima altezza utile")
        return shift(sheet, self.bond.code, d, has_stirrups=self.along.thickest_stirrup is not None)

    def reach(self, zone: Zone, length: float, view: View) -> tuple[float, float]:
        """Where the zone counts. A bar that gets to the member's end is taken as anchored beyond it."""
        start, end = zone.on(length)
        if zone not in self.l_bd or view is View.PLACED:
            return start, end
        # To the whole millimetre, on the safe side.
        loss = float(np.ceil(self.l_bd[zone] + (self.a_l if view is View.SHIFTED else 0)))
        return start + loss * (start > 0), end - loss * (end < length)

    def reaches(self, length: float, view: View) -> list[tuple[Zone, float, float]]:
        return [(zone, *self.reach(zone, length, view)) for zone in self.along.zones]

    def layout(self, length: float, view: View) -> Layout:
        if (length, view) not in self._layouts:
            reaches = [(zone, start, end) for zone, start, end in self.reaches(length, view) if start < end]
            edges, makeups = [0.0], list[Makeup]()
            for _, b, zones in covered(reaches, 0.0, length):
                makeup = self.along.makeup(zones)
                if makeups[-1:] == [makeup]:
                    edges[-1] = b
                else:
                    edges.append(b)
                    makeups.append(makeup)
            self._layouts[length, view] = Layout(edges, makeups)
        return self._layouts[length, view]

    def cuts(self, element: str, state: State) -> list[float]:
        return self.layout(self.along.lengths[element], View.of(state)).cuts
