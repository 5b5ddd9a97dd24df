"""The members that get one design, and the order in which they get it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.interpolation import SPARSE
from ..inputs.drafts import FACES, Drafts, MemberDraft
from ..inputs.members.along import SAME_PLACE
from ..inputs.model import Member, Project
from ..messages import Message, Problem
from .reinforcement import Reinforcement
from .trials import Placed

# Each kind of member rests on the steel of those before it.
_ORDER = ("slab", "tie", "beam", "column", "joint")
# The keys that place the bars.
_SHARED_KEYS = ("kind", "section", "floor", "cover", "axis_distance", "aggregate", "along")


class Group(NamedTuple):
    """`open` names the faces, and the stirrups, that are to be found. A joint has no `drafts`."""

    members: tuple[Placed, ...]
    open: frozenset[str]
    drafts: tuple[MemberDraft, ...] = ()

    @property
    def first(self) -> Member:
        return self.members[0].member

    @property
    def ids(self) -> list[str]:
        return [placed.member.id for placed in self.members]

    @property
    def base(self) -> Reinforcement:
        """As it was read."""
        if (spec := self.members[0].spec) and not self.first.joint:
            return Reinforcement.of(spec)
        return Reinforcement((), self.first.joint.stirrups if self.first.joint else None)

    @property
    def is_in_a_sheet(self) -> bool:
        return any(draft.origin.row for draft in self.drafts)

    @property
    def typed_legs(self) -> tuple[int, int] | None:
        """A sheet has one cell of legs for all of a member's stirrups, so typed end stirrups settle them."""
        zoned = (zone.stirrups for zone in self.base.zones if zone.stirrups and self.is_in_a_sheet)
        return next(((each.legs, each.legs_x) for each in zoned), None)

    @property
    def has_typed_steel(self) -> bool:
        """A face that is left without bars counts too."""
        return bool(self.drafts) and not self.open >= {*self.first.section.shape.form.faces, "stirrups"} - {"sides"}

    @property
    def parts_to_zone(self) -> list[str]:
        """Those that are open, that the user gave no zones, and that may change along the member."""
        if not self.drafts or not all(map(_has_positions, self.members)):
            return []
        # A zone in a sheet would take the place of those of `defaults`.
        if any(draft.origin.row and draft.defaults.get("along") for draft in self.drafts):
            return []
        zones, member = self.base.zones, self.first
        has_added_bars = any(zone.top or zone.bottom for zone in zones)
        may_stop_bars = member.kind in ("beam", "slab") and not has_added_bars
        may_stop_bars &= all(placed.member.steel.ribbed for placed in self.members)
        parts = ["top", "bottom"] * may_stop_bars + ["stirrups"] * (not any(zone.stirrups for zone in zones))
        return [part for part in parts if part in self.open]


def _has_positions(placed: Placed) -> bool:
    """Whether its actions tell enough of every part of it."""
    member, lengths = placed.member, placed.lengths
    if not (member.along and member.along.needs_positions and lengths):
        return False
    if member.is_in_a_frame and not (member.framing.clear_length or np.inf) <= min(lengths.values()) + SAME_PLACE:
        return False
    at, elements = member.actions.at, member.actions.element
    if cases := member.case_forces:
        at, elements = np.append(at, cases.at), np.append(elements, np.array(cases.elements, dtype=object))
    if not (np.isfinite(at).all() and (at.size or member.span)):
        return False
    for element in dict.fromkeys(elements.tolist()):
        if not (length := lengths.get(element) or lengths.get("")):
            return False
        if np.diff(np.unique([0, *at[elements == element], length])).max() > SPARSE * length:
            return False
    return True


def placed_of(member: Member, drafts: Drafts) -> Placed:
    spec = drafts.members[member.id].spec if member.id in drafts.members else None
    return Placed(member, spec, dict(member.along.lengths) if member.along else {})


def _height(member: Member, below: dict[str, str]) -> int:
    name, count = member.id, 0
    while name in below and count < len(below):
        name, count = below[name], count + 1
    return count


def groups_of(project: Project, drafts: Drafts) -> list[Group]:
    """Those with `auto` steel: beams first, then columns from the ground up, then joints."""
    every = project.frame or project.members
    by_name: dict[tuple[bool, str], list[Member]] = defaultdict(list)
    for member in every:
        if (draft := drafts.members.get(member.id)) and draft.auto:
            by_name[bool(draft.spec.group), draft.spec.group or member.id].append(member)
    groups = []
    for members in by_name.values():
        own = tuple(drafts.members[member.id] for member in members)
        groups.append(Group(tuple(placed_of(member, drafts) for member in members), own[0].auto, own))
    joints = [each for each in every if each.joint and drafts.joints[each.id].is_auto]
    groups += [Group((Placed(each, None, {}),), frozenset({"stirrups"})) for each in joints]
    below = {each.joint.above.member: each.joint.below.member for each in every if each.joint and each.joint.above}
    return sorted(groups, key=lambda group: (_ORDER.index(group.first.family), _height(group.first, below)))


def unlike_members(groups: Sequence[Group], file: str) -> Iterator[Problem]:
    """Members of one group that could not take the same steel."""
    for group in groups:
        for draft in group.drafts[1:]:
            if key := _first_difference(group.drafts[0], draft):
                first, name = group.first.id, draft.spec.group
                message = Message(
                    f"the members of the group {name} get one design, but `{key}` is not as in {first}; make them "
                    "alike, or give this one another `group`",
                    f"gli elementi del gruppo {name} ricevono la stessa armatura, ma `{key}` non è come in {first}; "
                    "renderli uguali, o assegnare a questo un altro `group`",
                )
                yield draft.origin.problem(message, file, draft.spec.id)


def _first_difference(one: MemberDraft, other: MemberDraft) -> str | None:
    if (one.auto ^ other.auto).intersection(FACES):
        return "bars"
    if one.auto != other.auto:
        return "stirrups"
    return next(
        (key for key in (*_SHARED_KEYS, "bars", "stirrups") if getattr(one.spec, key) != getattr(other.spec, key)), None
    )
