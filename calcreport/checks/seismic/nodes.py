"""What a joint knows of the members that meet in it, and a member of its two ends. They hold numbers, no subjects."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

from ...inputs.frame_model import Axis, Link
from ...mechanics.arrays import Floats
from ...mechanics.section import Section
from ...mechanics.shapes import is_solid_rectangle
from ...mechanics.stirrups import Stirrups
from ..existing.brittle import Acting
from .capacities import Capacity

# Of a column's face that a beam must cover, and of two opposite beams' depth: NTC 2018 §7.4.4.3.
COVERED = 0.75


class Face(NamedTuple):
    """The top or the bottom bars at a beam's end."""

    area: float
    largest: float | None
    d: float
    capacity: Capacity | None


@dataclass(frozen=True, eq=False)
class BeamEnd:
    """`M` has its seismic moments near this end, by `names`. An `obstacle` says why they are not those of q = 1,5.

    `f_y_upper` is f_ym·FC, for an existing beam.
    """

    link: Link
    section: Section
    top: Face
    bottom: Face
    M: Acting
    names: tuple[str, ...]
    f_yd: float
    f_y_upper: float | None
    obstacle: str | None

    @property
    def bar_spread(self) -> float:
        """A face with no bars is taken to mirror the other."""
        low, high, h = self.section.rows[0].y, self.section.rows[-1].y, self.section.shape.h
        return high - low if low < h / 2 < high else max(h - 2 * low, 2 * high - h, h / 2)


@dataclass(frozen=True, eq=False)
class ColumnEnd:
    """Its seismic actions, and its capacities where the frame is dissipative. Axes are those of the joint.

    `moments` has, by combination, the signed one at this very end, where the actions tell it.
    """

    link: Link
    section: Section
    f_cd: float
    stirrups: tuple[Stirrups, ...]
    is_wall: bool
    is_secondary: bool
    names: tuple[str, ...]
    axial: Acting
    shears: Mapping[Axis, Acting]
    moments: Mapping[Axis, Mapping[str, float]]
    least: Mapping[Axis, Capacity]
    greatest: Mapping[Axis, Capacity]
    obstacle: str | None

    @property
    def N(self) -> Floats:
        return self.axial.values

    def scaled(self, factor: float) -> "ColumnEnd":
        shears = {axis: each.scaled(factor) for axis, each in self.shears.items()}
        return replace(self, axial=self.axial.scaled(factor), shears=shears)


@dataclass(frozen=True, eq=False)
class Node:
    """One that `limits_moments` is whole and new, so that its weaker members limit what the others deliver."""

    below: ColumnEnd
    above: ColumnEnd | None
    beams: Mapping[Axis, tuple[BeamEnd, ...]]
    limits_moments: bool

    @property
    def columns(self) -> tuple[ColumnEnd, ...]:
        return (self.below, self.above) if self.above else (self.below,)

    @property
    def can_be_scaled(self) -> bool:
        forces = [beam.M for beams in self.beams.values() for beam in beams] + [each.axial for each in self.columns]
        return all(each.earthquake is not None for each in forces)

    def scaled(self, factor: float) -> "Node":
        """Under that share of the earthquake."""
        beams = {
            axis: tuple(replace(beam, M=beam.M.scaled(factor)) for beam in beams) for axis, beams in self.beams.items()
        }
        return replace(self, above=self.above.scaled(factor) if self.above else None, beams=beams)

    def sides(self, axis: Axis) -> tuple[float, float]:
        """The column's width across the beams of that axis, and its depth along them."""
        shape = self.below.section.shape
        return (shape.width, shape.h) if axis == "M" else (shape.h, shape.width)

    def senses(self, axis: Axis) -> list[list[tuple[BeamEnd, Face]]]:
        """For each sense of the earthquake, the stretched bars: the top of one beam, and the bottom of the other."""
        beams = self.beams[axis]
        return [
            [(beam, beam.top if (index + sense) % 2 == 0 else beam.bottom) for index, beam in enumerate(beams)]
            for sense in range(2)
        ]

    @property
    def is_confined(self) -> bool:
        """With the beams centred on the column and level at the top."""
        if not is_solid_rectangle(self.below.section.shape) or any(len(each) < 2 for each in self.beams.values()):
            return False
        return all(min(self.coverage(axis)) >= COVERED for axis in self.beams)

    def coverage(self, axis: Axis) -> tuple[float, float]:
        shapes = [beam.section.shape for beam in self.beams[axis]]
        widths, depths = [shape.web_width for shape in shapes], [shape.h for shape in shapes]
        return min(widths) / self.sides(axis)[0], min(depths) / max(depths)


@dataclass(frozen=True, eq=False)
class MemberEnd:
    """It `is_open` where one of its elements has no joint there. `depth` is the joint's, along the member, if known.

    Most checks need neither its nodes nor its capacities, which are found when first asked for.
    """

    is_open: bool
    depth: float | None
    find_nodes: Callable[[], tuple[tuple[Node, Link], ...]]
    find_capacities: Callable[[], Mapping[tuple[Axis, float], Capacity]]

    def __reduce__(self) -> tuple[object, ...]:
        """A report's worker gets what was found, and not the whole frame that finds it."""
        return MemberEnd, (self.is_open, self.depth, partial(tuple, self.nodes), partial(dict, self.capacities))

    @cached_property
    def nodes(self) -> tuple[tuple[Node, Link], ...]:
        """Each joint at this end, with the member's link to it."""
        return self.find_nodes()

    @cached_property
    def capacities(self) -> Mapping[tuple[Axis, float], Capacity]:
        """The greatest, by axis and sign."""
        return self.find_capacities()

    @property
    def limiting(self) -> tuple[tuple[Node, Link], ...]:
        """None if the end may deliver its whole moment."""
        return () if self.is_open or not all(node.limits_moments for node, _ in self.nodes) else self.nodes
