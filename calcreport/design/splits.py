"""The ways to part one face's bars, or the stirrups, into what runs all along and what is added."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..inputs.model import Member
from ..inputs.schema.bar_specs import BarSet
from ..mechanics.section import bar_area
from ..mechanics.stirrups import Stirrups
from ..mechanics.summation import add_up
from .catalogue import Catalogue
from .reinforcement import Layers, Reinforcement, counted, spaced
from .stretches import Stretches
from .weights import stirrup_volume

_MOST_SPLITS = 4
# Bars of another diameter are worth a look up to this much more area.
_LITTLE_MORE = 1.15


class Split(NamedTuple):
    """`part` is top, bottom or stirrups.

    For each unit of length, it `spares` that steel where nothing is added, and takes `extra` steel all along.
    """

    part: str
    spares: float
    bars: Layers = ()
    added_bars: BarSet | None = None
    stirrups: Stirrups | None = None
    extra: float = 0

    def saving(self, bare_share: float) -> float:
        return self.spares * bare_share - self.extra

    def through(self, steel: Reinforcement) -> Reinforcement:
        return steel._replace(stirrups=self.stirrups) if self.stirrups else steel.with_faces(**{self.part: self.bars})

    def put_in(self, steel: Reinforcement, stretches: Stretches) -> Reinforcement:
        zones = stretches.zones(**{self.part: self.added_bars or steel.stirrups})
        return self.through(steel)._replace(zones=(*steel.zones, *zones))


def splits_of(steel: Reinforcement, part: str, member: Member, catalogue: Catalogue) -> list[Split]:
    if part == "stirrups":
        return list(_of_stirrups(steel.stirrups, member, catalogue)) if steel.stirrups else []
    if not (layers := steel.face(part)):
        return []
    found = _some(list(_of_bars(steel, part, layers, member, catalogue)), _MOST_SPLITS)
    # The lightest bars may be too few to part. Where loads give the whole diagram, others may end up lighter.
    for row, extra in _other_rows(steel, layers, catalogue) if member.span and not steel.face("sides") else ():
        found += [each._replace(extra=extra) for each in _some(list(_of_bars(steel, part, row, member, catalogue)), 2)]
    return found


def _some(splits: list[Split], most: int) -> list[Split]:
    return splits[:: math.ceil(len(splits) / most) or 1]


def _area(layers: Layers) -> float:
    return add_up(count * bar_area(diameter) for bars in layers for count, diameter in bars.counted)


def _other_rows(steel: Reinforcement, layers: Layers, catalogue: Catalogue) -> Iterator[tuple[Layers, float]]:
    """For each other diameter, the single layer that just has as much steel; with how much more it has."""
    area, seen = _area(layers), {layers[0].largest}
    for row in catalogue.rows([steel.stirrups.diameter if steel.stirrups else 0]) if area else ():
        if len(row) == 1 and area <= _area(row) <= _LITTLE_MORE * area and row[0].largest not in seen:
            seen.add(row[0].largest)
            yield row, _area(row) - area


def _of_stirrups(stirrups: Stirrups, member: Member, catalogue: Catalogue) -> Iterator[Split]:
    """Only the spacing changes, so that one shape is bent for the whole member."""
    whole = stirrup_volume(member.section, stirrups)
    for spacing in sorted({each for each in catalogue.lists.stirrup_spacings if each > stirrups.spacing}):
        yield Split("stirrups", whole * (1 - stirrups.spacing / spacing), stirrups=replace(stirrups, spacing=spacing))


def _of_bars(steel: Reinforcement, part: str, layers: Layers, member: Member, catalogue: Catalogue) -> Iterator[Split]:
    """The added bars are some of the outermost layer's own. A slab's top bars may all be added ones."""
    outer, *inner = layers
    may_be_bare = member.kind == "slab" and part == "top" and bool(steel.face("bottom")) and not steel.stirrups
    for diameter, spacing in outer.spaced:
        area, half = bar_area(diameter) * member.section.shape.width / spacing, spaced(diameter, 2 * spacing)
        if may_be_bare:
            yield Split(part, area, (), outer)
        if 2 * spacing in catalogue.lists.slab_spacings:
            yield Split(part, area / 2, (half,), half)
    for count, diameter in outer.counted:
        # Each leg, and each bar of a second layer, needs a bar that runs all through.
        held = [number for layer in inner for number, _ in layer.counted] + [
            steel.stirrups.legs if steel.stirrups else 1
        ]
        for through in range(0 if may_be_bare else max(*held, 2 if member.kind == "beam" else 1), count):
            bars = (counted(through, diameter), *inner) if through else ()
            yield Split(part, (count - through) * bar_area(diameter), bars, counted(count - through, diameter))
