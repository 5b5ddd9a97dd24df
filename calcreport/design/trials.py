"""Puts one steel into a group of members, and asks the real checks, on silent sheets, what they find."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..checks.engine.kind import Kind
from ..checks.engine.plan import Advice, Gap, Plan
from ..checks.engine.preparation import prepare, with_other_steel
from ..checks.engine.result import MemberResult
from ..checks.engine.scope import standing_gaps
from ..checks.engine.series import Series
from ..checks.engine.subject import Subject
from ..checks.run import proposed, wanted_kinds
from ..checks.seismic.structure import Structure
from ..inputs.members.along import AddedBars
from ..inputs.members.building import restated
from ..inputs.model import Member, Project
from ..inputs.schema.project_spec import MemberSpec
from ..messages import Refusal
from .faults import IN_PART, MISFIT, Fault
from .reinforcement import Reinforcement

# Of a member's kinds, those that its stirrups touch only by where they put the bars.
_OF_THE_BARS = frozenset({
    "bending", "minimum_eccentricity", "slenderness", "second_order", "second_order_across", "neutral_axis",
    "axial_limit", "stress", "crack_width", "deflection",
})  # fmt: skip
# Those that its neighbours' steel can change.
_OF_THE_FRAME = frozenset({"capacity_shear", "strong_column", "joint"})
# The kinds whose gaps other steel may close.
_WITH_CURABLE_GAPS = ("shear", "crack_width")
# Of a joint, the kind that the bars of a beam and of a column answer for.
_AT_A_JOINT = {"beam": "detailing", "column": "strong_column"}


class Placed(NamedTuple):
    """A member as it was read, with its keys and the `lengths` of its elements. A joint has no keys.

    One that `is_along` is checked between its stations even with no zones.
    """

    member: Member
    spec: MemberSpec | None
    lengths: Mapping[str, float]
    is_along: bool = False

    def with_steel(self, steel: Reinforcement) -> Member:
        """Raises Refusal where it does not fit."""
        if joint := self.member.joint:
            return replace(self.member, joint=replace(joint, stirrups=steel.stirrups))
        assert self.spec is not None
        return restated(self.member, steel.put_in(self.spec), self.lengths, is_along=self.is_along)


class Preparer:
    """Makes a member's actions again only when its concrete, or a place where its section changes, is another."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._known: dict[str, dict[object, Subject]] = {}

    def afresh(self, member: Member, probes: Sequence[float] = ()) -> Subject:
        return prepare(member, self._project.code, self._project.factors, recording=False, probes=probes)

    def __call__(self, member: Member) -> Subject:
        zones = member.along.zones if member.along else ()
        if member.joint or any(isinstance(zone.change, AddedBars) for zone in zones):
            return self.afresh(member)
        cuts = tuple((zone.start, zone.end, zone.change == member.stirrups) for zone in zones)
        known, key = self._known.setdefault(member.id, {}), (member.section.shape, bool(member.along), cuts)
        if key in known:
            return with_other_steel(known[key], member)
        if len(known) > 1:
            known.popitem()
        known[key] = self.afresh(member)
        return known[key]


class _Task(NamedTuple):
    """One kind of check on a member or a joint, for the sake of the member `of`. With no kind: what is left out."""

    owner: str
    kind: Kind | None
    of: str


class Findings(NamedTuple):
    series: list[Series]
    faults: list[Fault]
    gaps: frozenset[str]


def findings(kind: Kind | None, subject: Subject) -> Findings:
    """`gaps` are those that deny a plain pass."""
    name, series, faults, gaps = subject.member.id, list[Series](), list[Fault](), set[str]()
    for item in proposed(kind, subject) if kind else standing_gaps(subject):
        if kind and isinstance(item, Plan):
            series.append(Series(kind, item, silent=True))
        elif isinstance(item, Advice) and item.rule:
            faults.append(Fault(name, "detailing", item.rule, item.rule, soft=True))
        elif isinstance(item, Gap) and item.in_part:
            gaps.add(item.subject)
            if kind.name in _WITH_CURABLE_GAPS if kind else item.key == "My":
                faults.append(Fault(name, IN_PART, kind.name if kind else None, item.subject, soft=True))
    for failing in (each for each in series if each.failed.any()):
        checks = (each for each in MemberResult(subject, (failing,), (), ()).governing if each.passed is False)
        faults += [
            Fault(name, each.kind, each.rule, each.title, each, rows=failing.rows[failing.failed]) for each in checks
        ]
    return Findings(series, faults, frozenset(gaps))


class Trials:
    """`twins` are columns yet to be designed, which are taken to get the same bars as the ones that they meet."""

    def __init__(self, structure: Structure, group: Sequence[Placed], twins: Sequence[Placed] = ()) -> None:
        self._structure, self.group, self._twins = structure, group, twins
        self._tasks = [task for placed in group for task in self._tasks_of(placed.member)]
        self._known: dict[tuple[str, str, object], Findings] = {}
        self._is_first = True
        # Of the last steel that passed: what stays unchecked, with its member.
        self.gaps = frozenset[tuple[str, str]]()

    def _tasks_of(self, member: Member) -> Iterator[_Task]:
        kinds = [kind for kind in wanted_kinds(member) if not kind.informative]
        if member.joint:
            yield from (_Task(member.id, kind, member.id) for kind in kinds if kind.name != "strong_column")
            return
        # The rules are quick, and teach the most.
        yield from (
            _Task(member.id, kind, member.id) for kind in sorted(kinds, key=lambda each: not each.made_of_rules)
        )
        yield _Task(member.id, None, member.id)
        for joint in map(self._structure.member, self._structure.joints_of(member.id)):
            for kind in wanted_kinds(joint) if joint.has_joints_checked else ():
                if kind.name == _AT_A_JOINT.get(member.kind):
                    yield _Task(joint.id, kind, member.id)

    def frame_with(self, steel: Reinforcement) -> Structure:
        """Raises Refusal where it does not fit."""
        members = [placed.with_steel(steel) for placed in self.group]
        members += [replace(twin.member, section=members[0].section, along=None) for twin in self._twins]
        return self._structure.with_members(members)

    def faults(self, steel: Reinforcement, tolerated: frozenset[str] | None) -> list[Fault]:
        """Of the first check that has any; the checks that failed last are asked first. With none, it passes.

        The soft faults whose titles are `tolerated` do not count; with None, no soft one does.
        """
        try:
            frame = self.frame_with(steel)
        except Refusal as refusal:
            return [Fault(self.group[0].member.id, MISFIT, None, refusal.message.it)]
        subjects, found, gaps = dict[str, Subject](), list[Fault](), set[tuple[str, str]]()
        thorough, self._is_first = self._is_first, False
        for task in list(self._tasks):
            if found and not (thorough and task.owner == found[0].owner):
                break
            name = task.kind.name if task.kind else ""
            key = task.owner, name, self._bars_of(steel) if name in _OF_THE_BARS else steel
            if key not in self._known:
                subjects[task.owner] = subjects.get(task.owner) or frame.subject_of(frame.member(task.owner))
                self._known[key] = findings(task.kind, subjects[task.owner])._replace(series=[])
            gaps.update((task.owner, gap) for gap in self._known[key].gaps)
            if own := [each for each in self._known[key].faults if _counts(each, task, frame, tolerated)]:
                self._tasks.remove(task)
                self._tasks.insert(0, task)
                found += own
        if not found:
            self.gaps = frozenset(gaps)
        return found

    def _bars_of(self, steel: Reinforcement) -> object:
        """What places them. A zone of stirrups adds no section worth a check, once the peaks between stations are."""
        if steel.zones and not self.group[0].is_along:
            return steel
        stirrups = (each.diameter for each in (steel.stirrups, *(zone.stirrups for zone in steel.zones)) if each)
        return (
            steel.bars,
            max(stirrups, default=0),
            tuple(zone for zone in steel.zones if zone.top or zone.bottom or zone.b),
        )

    def breaks_a_rule(self, steel: Reinforcement) -> bool:
        """Even one that is not its own to answer for, as the size of the beams' bars is not a joint's."""
        frame, member = self.frame_with(steel), self.group[0].member
        subject, kinds = frame.subject_of(frame.member(member.id)), wanted_kinds(member)
        return any(not each.soft for kind in kinds if kind.made_of_rules for each in findings(kind, subject).faults)

    def is_upset(self) -> bool:
        """Whether the steel that the group has fails a check that depends on its neighbours."""
        frame = self._structure
        for task in self._tasks:
            if task.kind and (task.kind.name in _OF_THE_FRAME or frame.member(task.owner).joint):
                faults = findings(task.kind, frame.subject_of(frame.member(task.owner))).faults
                if any(_counts(each, task, frame, None) for each in faults):
                    return True
        return False


def _counts(fault: Fault, task: _Task, frame: Structure, tolerated: frozenset[str] | None) -> bool:
    """Of a joint's rules, a beam answers only for the size of its own bars, and the joint only for its hoops."""
    if fault.soft:
        return tolerated is not None and fault.title not in tolerated
    if fault.kind != "detailing" or not frame.member(task.owner).joint:
        return True
    if task.owner == task.of:
        return (fault.rule or "").startswith("seismic_joint")
    joint, beam = frame.member(task.owner).joint, frame.member(task.of)
    assert joint is not None
    rules = {
        f"seismic_bar_size_{axis}" for axis, links in joint.beams.items() if task.of in (each.member for each in links)
    }
    return fault.rule in rules and fault.value("Phi") in (bar.diameter for bar in beam.section.bars)
