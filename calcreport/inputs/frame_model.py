"""What a frame's seismic and existing members, and its joints, add to the model: frozen, valid, in N and mm."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..mechanics.stirrups import Stirrups

Axis = Literal["M", "My"]
AXES: tuple[Axis, ...] = ("M", "My")
OTHER_AXIS: dict[Axis, Axis] = {"M": "My", "My": "M"}
Ductility = Literal["non_dissipative", "B", "A"]
JointReading = Literal["NTC", "Circolare"]
# A beam's left end and a column's foot; and the other.
START, END = 0, 1


@dataclass(frozen=True)
class Seismic:
    """The periods are in seconds. `joints` says whose text chooses the joints to check."""

    ductility: Ductility
    q0: float | None = None
    T1: float | None = None
    TC: float | None = None
    joints: JointReading = "NTC"

    @property
    def is_dissipative(self) -> bool:
        return self.ductility != "non_dissipative"

    @property
    def checks_joints(self) -> bool:
        return self.is_dissipative or self.joints == "NTC"


@dataclass(frozen=True)
class Existing:
    """`q` is the behaviour factor of the seismic forces. `brittle` names, with wildcards, those of a second set."""

    FC: float
    knowledge: str | None = None
    q: float | None = None
    brittle: tuple[str, ...] = ()


class Bars(NamedTuple):
    name: str
    area: float


@dataclass(frozen=True)
class Framing:
    """A member's part in the frame. A beam `bends` its columns by that moment."""

    clear_length: float | None = None
    gravity_load: float | None = None
    at_foundation: bool = False
    secondary: bool = False
    slab_bars: Bars | None = None
    diagonal_bars: Bars | None = None
    ductility_demand: float | None = None
    shear_span: float | None = None
    seismic_details: bool = False
    closed_hoops: bool = False
    lap_length: float | None = None
    lap_hooks: bool = False
    nodes: tuple[str, ...] = ()
    bends: Axis | None = None


class Link(NamedTuple):
    """One end of a member at a joint. With an `element`, only that one of its elements in the tables.

    A column that is `turned` by that many quarters has other axes than the one below the joint.
    """

    member: str
    end: int
    element: str = ""
    turned: int = 0

    def own_axis(self, axis: Axis) -> Axis:
        return OTHER_AXIS[axis] if self.turned % 2 else axis


@dataclass(frozen=True)
class Joint:
    """`beams` go by the moment with which they bend the column `below`: none, one or two.

    With `anchored`, the bars that end in it have a stub, end plates or a bend with ties.
    """

    below: Link
    above: Link | None
    beams: Mapping[Axis, tuple[Link, ...]]
    stirrups: Stirrups | None = None
    anchored: bool = False

    @property
    def columns(self) -> tuple[Link, ...]:
        return (self.below, self.above) if self.above else (self.below,)

    @property
    def links(self) -> Iterator[Link]:
        yield from self.columns
        yield from (link for links in self.beams.values() for link in links)
