"""Every pairing of bars and stirrups that is open to a member, with its cost and the measures that compare them.

Bars go down the rows of each array, and stirrups across its columns.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..checks.along.schedule import stirrup_length
from ..inputs.drafts import FACES
from ..inputs.model import Member
from ..mechanics.arrays import Floats, Indices, Mask
from ..mechanics.section import bar_area
from ..mechanics.stirrups import Stirrups
from ..mechanics.summation import add_up
from .catalogue import Catalogue
from .reinforcement import Layers, Reinforcement

# Of nearly one weight, fewer bars, one layer and plain stirrups are easier to place. In mm² for a bar; then shares.
_OF_A_BAR, _AT_MOST, _OF_A_LAYER, _OF_LINKS = 7, 0.045, 0.025, 0.04
# Of the present steel: what it costs to touch a face or the stirrups, and to change one of their measures.
_OF_A_CHANGE, _OF_ANOTHER_SIZE = 0.2, 0.1
# In mm, between the axes of two layers: near enough to compare depths.
_LAYER_PITCH = 45


class Pick(NamedTuple):
    bars: int
    stirrups: int


class FaceMeasures(NamedTuple):
    """`in_a_row` counts the bars of the outermost layer, and `pieces` all. `depth` runs from the other face."""

    area: Floats
    in_a_row: Floats
    pieces: Floats
    size: Floats
    depth: Floats


class StirrupMeasures(NamedTuple):
    """`one_leg` is the area of a leg for each unit of length."""

    size: Floats
    spacing: Floats
    legs: Floats
    legs_x: Floats
    one_leg: Floats


class Layouts(NamedTuple):
    """Each face's options, and which of them each layout takes."""

    options: dict[str, list[Layers]]
    taken: dict[str, Indices]

    @classmethod
    def listed(cls, layouts: Sequence[dict[str, Layers]]) -> "Layouts":
        options, taken = {}, {}
        for face in FACES:
            places: dict[Layers, int] = {}
            indices = [places.setdefault(each.get(face, ()), len(places)) for each in layouts]
            options[face], taken[face] = list(places), np.array(indices, dtype=np.intp)
        return cls(options, taken)

    @classmethod
    def crossed(cls, options: dict[str, list[Layers]]) -> "Layouts":
        """Side bars bring no third diameter into a beam."""
        indices = np.indices([len(options[face]) for face in FACES]).reshape(len(FACES), -1)
        taken = dict(zip(FACES, indices, strict=True))
        top, bottom, sides = (
            np.array([layers[0].largest if layers else 0 for layers in options[face]])[taken[face]]
            for face in ("top", "bottom", "sides")
        )
        kept = (top > 0) | (bottom > 0)
        kept &= (taken["sides"] == 0) | (sides == np.minimum(top, bottom)) | (top == bottom)
        return cls(options, {face: each[kept] for face, each in taken.items()})


@dataclass(frozen=True, eq=False)
class Choices:
    """What is not among the `layouts` and the `stirrups` stays as in `base`.

    To `repair` it, the cost is that of the change, and no longer the weight.
    """

    member: Member
    catalogue: Catalogue
    base: Reinforcement
    layouts: Layouts
    stirrups: Sequence[Stirrups | None]
    has_open_bars: bool
    repair: bool = False

    def reinforcement(self, pick: Pick) -> Reinforcement:
        return self.reinforcement_of(pick.bars)._replace(stirrups=self.stirrups[pick.stirrups])

    def reinforcement_of(self, layout: int) -> Reinforcement:
        options, taken = self.layouts
        if not self.has_open_bars:
            return self.base
        return self.base.with_faces(**{face: options[face][taken[face][layout]] for face in FACES})

    def _measured(self, layers: Layers) -> tuple[float, ...]:
        shape = self.member.section.shape
        each = [[*bars.counted, *((shape.width / pitch, size) for size, pitch in bars.spaced)] for bars in layers]
        counts = [add_up(count for count, _ in groups) for groups in each]
        areas = [add_up(count * bar_area(size) for count, size in groups) for groups in each]
        if not layers:
            return 0, 0, 0, 0, shape.h
        size, inwards = layers[0].largest, _LAYER_PITCH * add_up(areas[1:]) / add_up(areas)
        return add_up(areas), counts[0], add_up(counts), size, shape.h - self.catalogue.inset(size, 0) - inwards

    @cached_property
    def faces(self) -> dict[str, FaceMeasures]:
        """The two sides count together. Half of a ring counts as the top, and half as the bottom."""
        options, taken = self.layouts
        tables = {face: np.array(list(map(self._measured, options[face])))[taken[face]] for face in FACES}
        tables["sides"] *= (2, 1, 2, 1, 1)
        if (ring := tables.pop("ring"))[:, 0].any():
            tables["top"] = tables["bottom"] = ring * (0.5, 0.5, 0.5, 1, 1)
        return {face: FaceMeasures(*np.ascontiguousarray(table.T)[:, :, None]) for face, table in tables.items()}

    @cached_property
    def total(self) -> Floats:
        return self.faces["top"].area + self.faces["bottom"].area + self.faces["sides"].area

    @cached_property
    def hoops(self) -> StirrupMeasures:
        def measured(each: Stirrups | None) -> tuple[float, ...]:
            if each is None:
                return 0, np.inf, 0, 0, 0
            return each.diameter, each.spacing, each.legs, each.legs_x, bar_area(each.diameter) / each.spacing

        return StirrupMeasures(*np.array(list(map(measured, self.stirrups))).T[:, None, :])

    @cached_property
    def buildable(self) -> Mask:
        """A leg needs a bar to hold, and in a column the held bars are symmetric."""
        top, bottom, sides = (self.faces[face].in_a_row for face in ("top", "bottom", "sides"))
        holds = np.ones((len(top), len(self.stirrups)), dtype=bool)
        for legs, bars in ((self.hoops.legs, np.minimum(top, bottom)), (self.hoops.legs_x, sides + 2)):
            is_even = (legs % 2 == 0) | (bars % 2 == 1) | (self.member.kind != "column")
            is_typed = legs == legs[0, 0] if self.repair or len(self.stirrups) == 1 else False
            holds &= (legs <= 2) | ((legs <= bars) & is_even) | (is_typed & (self.repair or not self.has_open_bars))
        if self.catalogue.is_slab and self.has_open_bars and not self.repair:
            return self.hoops.legs <= np.ceil(np.minimum(top, bottom))
        return holds

    @cached_property
    def _weights(self) -> tuple[Floats, Floats]:
        """Of each layout and of each stirrup, as a volume for each unit of length."""
        lengths: dict[tuple[float, int, int], float] = {}
        for each in filter(None, self.stirrups):
            if (key := (each.diameter, each.legs, each.legs_x)) not in lengths:
                lengths[key] = stirrup_length(self.member.section, each)
        pieces = [lengths[each.diameter, each.legs, each.legs_x] if each else 0 for each in self.stirrups]
        return self.total[:, 0], self.hoops.one_leg[0] * pieces

    @cached_property
    def _costs(self) -> tuple[Floats, Floats]:
        bars, stirrups = self._weights
        if self.repair:
            return self._changes(bars[0] + stirrups[0])
        for face in self.faces.values():
            handling = np.minimum(_OF_A_BAR * face.pieces, _AT_MOST * face.area)
            bars = bars + handling[:, 0]
        for face in (self.faces["top"], self.faces["bottom"]):
            bars = bars + (_OF_A_LAYER * face.area * (face.pieces > face.in_a_row))[:, 0]
        return bars, stirrups * (1 + _OF_LINKS * (self.hoops.legs + self.hoops.legs_x > 4)[0])

    def _changes(self, present: float) -> tuple[Floats, Floats]:
        """From the first layout and the first stirrups, which are the present ones."""

        def cost(amount: Floats, is_changed: Mask, size: Floats) -> Floats:
            touching = is_changed * (_OF_A_CHANGE + _OF_ANOTHER_SIZE * (size != size[0]))
            return np.asarray(np.abs(amount - amount[0]) + present * touching)

        taken, bars = self.layouts.taken, np.zeros(len(self.total))
        for name, face in self.faces.items():
            bars += cost(face.area[:, 0], (taken[name] > 0) | (taken["ring"] > 0), face.size[:, 0])
        hoops = self.hoops
        others = np.sum([each[0] != each[0, 0] for each in (hoops.spacing, hoops.legs, hoops.legs_x)], axis=0)
        stirrups = cost(self._weights[1], np.arange(len(self.stirrups)) > 0, hoops.size[0])
        return bars, stirrups + present * _OF_ANOTHER_SIZE * others

    @cached_property
    def _by_cost(self) -> Indices:
        return np.argsort(self._costs[1], kind="stable")

    def cheapest(self, among: Mask) -> Pick | None:
        rows = np.flatnonzero(among.any(axis=1))
        if not rows.size:
            return None
        columns = self._by_cost[among[rows][:, self._by_cost].argmax(axis=1)]
        best = np.argmin(np.round(self._costs[0][rows] + self._costs[1][columns], 6))
        return Pick(int(rows[best]), int(columns[best]))
