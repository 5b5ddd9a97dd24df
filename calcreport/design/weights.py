"""How much steel a member or a joint has, as the bar schedule counts it."""

from typing import NamedTuple

from ..checks.along.schedule import STEEL_DENSITY, quantities, stirrup_length
from ..checks.engine.subject import Subject
from ..mechanics.section import Section, bar_area
from ..mechanics.stirrups import Stirrups
from ..mechanics.summation import add_up

# In mm: where the length is not known, so long a piece that its first stirrup does not count.
_A_METRE, _VERY_LONG = 1000, 1_000_000


class Weighed(NamedTuple):
    """In kg and m³: of one piece of that `length` in mm, or with None, of a metre. A joint has no volume of its own."""

    weight: float
    volume: float | None
    length: float | None

    @property
    def density(self) -> float | None:
        return self.weight / self.volume if self.volume else None


def stirrup_volume(section: Section, stirrups: Stirrups) -> float:
    return bar_area(stirrups.diameter) * stirrup_length(section, stirrups) / stirrups.spacing


def volume_for_a_length(section: Section, stirrups: Stirrups | None) -> float:
    return add_up(layer.area for layer in section.layers) + (stirrup_volume(section, stirrups) if stirrups else 0)


def weighed(subject: Subject, length: float | None) -> Weighed:
    if subject.node and (joint := subject.member.joint):
        depth = max((beam.section.shape.h for beams in subject.node.beams.values() for beam in beams), default=0)
        volume = stirrup_volume(subject.node.below.section, joint.stirrups) * depth if joint.stirrups else 0
        return Weighed(STEEL_DENSITY * volume, None, depth)
    own = subject.along.curtailment.lengths[0] if subject.along else length
    share = 1 if own else _A_METRE / _VERY_LONG
    whole = quantities(subject, own or _VERY_LONG)
    return Weighed(share * whole.weight, share * whole.volume, own)
