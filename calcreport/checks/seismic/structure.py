"""A frame's members as their checks need them: each with its ends, and each joint with the members that meet in it."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from copy import copy
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ...analysis.curtailment import View
from ...codes.states import State
from ...formula import Sheet
from ...inputs.frame_model import AXES, END, START, Axis, Link
from ...inputs.model import Member
from ...mechanics.arrays import Floats, Indices
from ...mechanics.section import diameters
from ...mechanics.summation import add_up
from ..engine.subject import Subject
from ..existing.brittle import brittle_obstacle, brittle_values
from .capacities import ANGLES, Capacity, angles_of, extreme_capacities
from .nodes import BeamEnd, ColumnEnd, Face, MemberEnd, Node
from .roles import ductility_class, is_wall
from .zones import Zones

_SHEARS: dict[Axis, str] = {"M": "V", "My": "Vx"}
# Of a member's length: the rows that stand for one of its ends.
_NEAR = 0.2


@dataclass
class _Worked:
    """What is known of one member. Its neighbours' steel changes none of it."""

    member: Member
    subject: Subject | None = None
    capacities: dict[tuple[int, float, bytes], tuple[Capacity, Capacity]] = field(default_factory=dict)
    column_ends: dict[tuple[Link, bool], ColumnEnd] = field(default_factory=dict)
    beam_ends: dict[tuple[Link, bool], BeamEnd] = field(default_factory=dict)


class Structure:
    """Works each member and each joint out once, when it is first needed."""

    def __init__(self, members: Iterable[Member], prepare: Callable[[Member], Subject]) -> None:
        self._worked, self._prepare = {member.id: _Worked(member) for member in members}, prepare
        self._joints: dict[tuple[str, int], list[tuple[str, Link]]] = defaultdict(list)
        for member in (each.member for each in self._worked.values()):
            for link in member.joint.links if member.joint else ():
                self._joints[link.member, link.end].append((member.id, link))
        self._nodes: dict[str, Node] = {}

    def with_members(self, members: Iterable[Member]) -> "Structure":
        """They take the place of those of their ids, in the same joints. Work on the others is shared."""
        other = copy(self)
        other._worked, other._nodes = self._worked | {member.id: _Worked(member) for member in members}, {}
        return other

    def member(self, name: str) -> Member:
        return self._worked[name].member

    def joints_of(self, name: str) -> list[str]:
        return list(dict.fromkeys(joint for end in (START, END) for joint, _ in self._joints[name, end]))

    def subject_of(self, member: Member) -> Subject:
        if not (member.joint or (member.is_in_a_frame and member.family in ("beam", "column"))):
            return self._prepare(member)
        subject = self._subject(member.id)
        # An extract may have changed how the member is printed.
        if member.joint:
            return replace(subject, member=member, node=self._node(member.id))
        return replace(subject, member=member, ends=(self._end(subject, START), self._end(subject, END)))

    def _subject(self, name: str) -> Subject:
        worked = self._worked[name]
        worked.subject = worked.subject or self._prepare(worked.member)
        return worked.subject

    def _depth(self, member: Member, end: int) -> float | None:
        if member.kind == "column" and member.framing.at_foundation and end == START:
            return 0
        depths = []
        for name, link in self._joints[member.id, end]:
            joint = self.member(name).joint
            assert joint is not None
            if member.kind == "column":
                beams = (beam for beams in joint.beams.values() for beam in beams)
                depths += [self.member(beam.member).section.shape.h for beam in beams]
            else:
                column = self.member(joint.below.member).section.shape
                depths.append(column.h if link in joint.beams["M"] else column.width)
        return max(depths, default=None)

    def _sections(self, subject: Subject, end: int, view: View = View.PLACED) -> list[Subject]:
        zones = Zones(subject, [self._depth(subject.member, each) for each in (START, END)])
        return [part.subject for part in zones.sections(end, view=view)] or [subject]

    def _end(self, subject: Subject, end: int) -> MemberEnd:
        joints, elements = self._joints[subject.member.id, end], set(subject.actions.element.tolist()) - {""}
        return MemberEnd(
            is_open=len(joints) < max(len(elements), 1),
            depth=self._depth(subject.member, end),
            find_nodes=lambda: tuple((self._node(joint), link) for joint, link in joints),
            find_capacities=partial(self._greatest_capacities, subject, end),
        )

    def _greatest_capacities(self, subject: Subject, end: int) -> dict[tuple[Axis, float], Capacity]:
        member, capacities = subject.member, {}
        if ductility_class(member) and (N := self._axial_forces(subject, subject.rows_in(State.SEISMIC))).size:
            sections = self._sections(subject, end)
            for axis in AXES if member.kind == "column" else AXES[:1]:
                for angle in ANGLES[axis]:
                    capacities[axis, angle] = max(self._extremes(member, sections, axis, angle, N))
        return capacities

    @staticmethod
    def _axial_forces(subject: Subject, rows: Indices) -> Floats:
        """A beam's tension is left out, and its compression, which raises the moment, is counted."""
        N = subject.actions.N[rows]
        return np.unique(N if subject.member.kind == "column" else [0, N.max(initial=0)])

    def _extremes(self, member: Member, sections: list[Subject], axis: Axis, angle: float, N: Floats) -> list[Capacity]:
        found, known = list[Capacity](), self._worked[member.id].capacities
        for section in sections:
            own = angle if member.kind == "beam" or angle in angles_of(section.section, axis) else ANGLES[axis][0]
            if (key := (id(section.geometry), own, N.tobytes())) not in known:
                known[key] = extreme_capacities(section, own, N)
            found += known[key]
        return found

    def _node(self, name: str) -> Node:
        member = self.member(name)
        if member.id not in self._nodes and (joint := member.joint):
            is_designed = ductility_class(member) is not None
            below, *above = (self._column_end(link, is_designed) for link in joint.columns)
            beams = {axis: tuple(self._beam_end(link, is_designed) for link in joint.beams[axis]) for axis in AXES}
            is_whole = not member.cautions and all(each.greatest and not each.is_wall for each in (below, *above))
            self._nodes[member.id] = Node(below, next(iter(above), None), beams, is_designed and is_whole)
        return self._nodes[member.id]

    @staticmethod
    def _rows(subject: Subject, link: Link) -> Indices:
        """The seismic actions at that end of that element; with no row there, an action has all its others.

        Where the tables name the element otherwise, all of the member's count.
        """
        actions, rows = subject.actions, subject.rows_in(State.SEISMIC)
        if subject.along and subject.along.interpolated:
            rows = rows[rows < len(actions) - len(subject.along.interpolated.sources)]
        if link.element and (own := rows[actions.element[rows] == link.element]).size:
            rows = own
        distance = np.abs(actions.share[rows] - link.end)
        keys = list(zip(actions.name[rows].tolist(), actions.element[rows].tolist(), strict=True))
        placed = {key for key, is_near in zip(keys, distance <= _NEAR, strict=True) if is_near}
        is_far = (distance > _NEAR) & np.array([key in placed for key in keys], dtype=bool)
        return np.extract(~is_far, rows)

    def _column_end(self, link: Link, is_designed: bool) -> ColumnEnd:
        if (link, is_designed) not in (known := self._worked[link.member].column_ends):
            known[link, is_designed] = self._new_column_end(link, is_designed)
        return known[link, is_designed]

    def _beam_end(self, link: Link, is_designed: bool) -> BeamEnd:
        if (link, is_designed) not in (known := self._worked[link.member].beam_ends):
            known[link, is_designed] = self._new_beam_end(link, is_designed)
        return known[link, is_designed]

    def _new_column_end(self, link: Link, is_designed: bool) -> ColumnEnd:
        subject = self._subject(link.member)
        actions, rows, sections = subject.actions, self._rows(subject, link), self._sections(subject, link.end)
        least, greatest = dict[Axis, Capacity](), dict[Axis, Capacity]()
        if is_designed and rows.size:
            N, shifted = self._axial_forces(subject, rows), self._sections(subject, link.end, View.SHIFTED)
            for axis in AXES:
                own = link.own_axis(axis)
                for kept, among, pick in ((least, shifted, min), (greatest, sections, max)):
                    found = (self._extremes(subject.member, among, own, angle, N) for angle in ANGLES[own])
                    kept[axis] = pick(capacity for each in found for capacity in each)
        at_the_end = rows[(actions.share[rows] == link.end) & (actions.envelope[rows] == "") & (link.turned % 2 == 0)]
        signed = {axis: getattr(actions, axis)[at_the_end] * (-1 if link.turned else 1) for axis in AXES}
        return ColumnEnd(
            link=link,
            section=min((each.section for each in sections), key=lambda section: section.shape.area),
            f_cd=subject.laws.f_cd,
            stirrups=tuple(dict.fromkeys(filter(None, (each.member.stirrups for each in sections)))),
            is_wall=is_wall(subject.member),
            is_secondary=subject.member.framing.secondary,
            names=tuple(actions.name[rows].tolist()),
            axial=brittle_values(subject, "N", rows),
            shears={axis: brittle_values(subject, _SHEARS[link.own_axis(axis)], rows) for axis in AXES},
            moments={axis: dict(zip(actions.name[at_the_end], M.tolist(), strict=True)) for axis, M in signed.items()},
            least=least,
            greatest=greatest,
            obstacle=brittle_obstacle(subject),
        )

    def _new_beam_end(self, link: Link, is_designed: bool) -> BeamEnd:
        subject = self._subject(link.member)
        member, rows, sections = subject.member, self._rows(subject, link), self._sections(subject, link.end)
        N = self._axial_forces(subject, rows)
        M, names = brittle_values(subject, "M", rows), tuple(subject.actions.name[rows].tolist())
        faces = []
        for sagging, angle in zip((True, False), ANGLES["M"], strict=True):
            heaviest = max(sections, key=lambda each: add_up(row.area for row in each.section.tension_rows(sagging)))
            capacity = max(self._extremes(member, sections, "M", angle, N)) if is_designed else None
            faces.append(_face(heaviest, sagging, capacity))
        bottom, top = faces
        upper = member.steel.f_ym * member.existing.FC if member.existing and member.steel.f_ym else None
        narrowest = min((each.section for each in sections), key=lambda section: section.shape.web_width)
        return BeamEnd(link, narrowest, top, bottom, M, names, subject.laws.f_yd, upper, brittle_obstacle(subject))


def _face(section: Subject, sagging: bool, capacity: Capacity | None) -> Face:
    rows, slab = section.section.tension_rows(sagging), None if sagging else section.member.framing.slab_bars
    bars = [bar for row in rows for bar in row.bars]
    area = add_up(bar.area for bar in bars) + (slab.area if slab else 0)
    d = (
        section.geometry.chord(Sheet(recording=False), rows, sagging)[1].number
        if rows
        else 0.9 * section.section.shape.h
    )
    largest = max(diameters(bars), default=0) if section.section.has_diameters else None
    return Face(area, largest, d, capacity)
