"""The ways to part one face's bars, or the stirrups, into what runs all along and what is added."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..inputs.model import Member
from ..inputs.schema.bar_specs import BarSet
from ..inputs.schema.design_spec import DesignSpec
from ..mechanics.section import bar_area
from ..mechanics.stirrups import Stirrups
from .reinforcement import Layers, Reinforcement, counted, spaced
from .stretches import Stretches
from .weights import stirrup_volume

_MOST_SPLITS = 4


class Split(NamedTuple):
    """`part` is top, bottom or stirrups. `saving` is the steel spared for each unit of length that gets no more."""

    part: str
    saving: float
    bars: Layers = ()
    added_bars: BarSet | None = None
    stirrups: Stirrups | None = None

    def through(self, steel: Reinforcement) -> Reinforcement:
        return steel._replace(stirrups=self.stirrups) if self.stirrups else steel.with_faces(**{self.part: self.bars})

    def put_in(self, steel: Reinforcement, stretches: Stretches) -> Reinforcement:
        zones = stretches.zones(**{self.part: self.added_bars or steel.stirrups})
        return self.through(steel)._replace(zones=(*steel.zones, *zones))


def splits_of(steel: Reinforcement, part: str, member: Member, lists: DesignSpec) -> list[Split]:
    if part == "stirrups":
        return list(_of_stirrups(steel.stirrups, member, lists)) if steel.stirrups else []
    found = list(_of_bars(steel, part, member, lists)) if steel.face(part) else []
    return found[:: max(len(found) // _MOST_SPLITS, 1)]


def _of_stirrups(stirrups: Stirrups, member: Member, lists: DesignSpec) -> Iterator[Split]:
    """Only the spacing changes, so that one shape is bent for the whole member."""
    whole = stirrup_volume(member.section, stirrups)
    for spacing in sorted({each for each in lists.stirrup_spacings if each > stirrups.spacing}):
        yield Split("stirrups", whole * (1 - stirrups.spacing / spacing), stirrups=replace(stirrups, spacing=spacing))


def _of_bars(steel: Reinforcement, part: str, member: Member, lists: DesignSpec) -> Iterator[Split]:
    """The added bars are some of the outermost layer's own. A slab's top bars may all be added ones."""
    outer, *inner = steel.face(part)
    may_be_bare = member.kind == "slab" and part == "top" and bool(steel.face("bottom"))
    for diameter, spacing in outer.spaced:
        area, half = bar_area(diameter) * member.section.shape.width / spacing, spaced(diameter, 2 * spacing)
        if may_be_bare:
            yield Split(part, area, (), outer)
        if 2 * spacing in lists.slab_spacings:
            yield Split(part, area / 2, (half,), half)
    for count, diameter in outer.counted:
        legs = steel.stirrups.legs if steel.stirrups else 1
        fewest = max(legs, *(number for layer in inner for number, _ in layer.counted), 0 if may_be_bare else 1)
        for through in range(
            0 if may_be_bare and not steel.stirrups else max(fewest, 1 + (member.kind == "beam")), count
        ):
            bars = (counted(through, diameter), *inner) if through else ()
            yield Split(part, (count - through) * bar_area(diameter), bars, counted(count - through, diameter))
