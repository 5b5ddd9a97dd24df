"""Finds the steel of one group at a time, in a frame that holds what has been found so far."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..checks.seismic.roles import ductility_class
from ..checks.seismic.structure import Structure
from ..inputs.drafts import FACES, Drafts
from ..inputs.model import FORCE_UNITS, Member, Project
from ..inputs.schema.project_spec import MemberSpec
from ..messages import Refusal
from ..progress import Progress
from .catalogue import Catalogue
from .choices import Choices
from .groups import Group, placed_of
from .reinforcement import Reinforcement
from .search import Found, Impasse, cheapest_passing
from .trials import Placed, Preparer, Trials
from .wanted import Wanted, choices_for
from .weights import weighed
from .zoning import Zoning

_MOST_ROUNDS = 6
# The share of its section that a column is taken to have until it is designed, so that it spares its beams no shear.
_STRONG_COLUMN = 0.03


class Design(NamedTuple):
    group: Group
    outcome: Reinforcement | Impasse


def _needs_sides(member: Member) -> bool:
    """Side bars help against a torque, a moment about y or a pull."""
    forces = {key: getattr(member.actions, key) for key in FORCE_UNITS}
    if cases := member.case_forces:
        forces = {key: np.append(own, cases.forces[:, index]) for index, (key, own) in enumerate(forces.items())}
    is_pulled = (forces["N"] < -1).any() or bool(member.span and member.span.N < 0)
    return bool(
        is_pulled or np.abs(forces["My"]).max(initial=0) > 1e3 or (forces["T"].any() and not member.neglects_torsion)
    )


def as_read(placed: Placed) -> Member:
    """With its typed steel and its stand-ins, as the checks would see it."""
    return placed.with_steel(Reinforcement.of(placed.spec)) if placed.spec else placed.member


class Designer:
    def __init__(self, project: Project, drafts: Drafts) -> None:
        self.drafts, self._preparer = drafts, Preparer(project)
        every = project.frame or project.members
        self._placed = {member.id: placed_of(member, drafts) for member in every}
        self.structure = Structure(map(as_read, self._placed.values()), self._preparer)
        self._undesigned: set[str] = set()
        self._found: dict[str, Reinforcement] = {}
        self._choices: dict[object, Choices] = {}

    def placed(self, name: str) -> Placed:
        return self._placed[name]

    def steel_of(self, name: str) -> Reinforcement:
        """What a member has so far."""
        return self._found.get(name) or Reinforcement.of(self.drafts.members[name].spec)

    def design_all(self, groups: Sequence[Group], progress: Progress) -> list[Design]:
        """A group whose checks its neighbours' steel has upset is designed again, until nothing changes."""
        self._undesigned = {name for group in groups if group.open.intersection(FACES) for name in group.ids}
        for group in (each for each in groups if each.first.family == "column" and each.first.is_in_a_frame):
            self._stand_in(group)
        outcomes, done, total = [], 0, sum(len(group.members) for group in groups)
        for group in groups:
            outcomes.append(self.settle(group, self.solve(group)))
            progress(done := done + len(group.members), total)
        for _ in range(_MOST_ROUNDS):
            is_settled = True
            for index, group in enumerate(groups):
                is_joined = group.first.joint or any(map(self.structure.joints_of, group.ids))
                if (
                    is_joined
                    and isinstance(outcomes[index], Reinforcement)
                    and Trials(self.structure, group.members).is_upset()
                ):
                    outcomes[index], is_settled = self.settle(group, self.solve(group)), False
            if is_settled:
                break
        return list(map(Design, groups, outcomes))

    def _stand_in(self, group: Group) -> None:
        choices = self.choices(group, group.base)
        if choices.has_open_bars and len(choices.total):
            layout = int(np.argmin(np.abs(choices.total[:, 0] - _STRONG_COLUMN * group.first.section.shape.area)))
            self._put(group, choices.reinforcement_of(layout)._replace(stirrups=group.base.stirrups))

    def _put(self, group: Group, steel: Reinforcement) -> None:
        try:
            self.structure = self.structure.with_members([placed.with_steel(steel) for placed in group.members])
        except Refusal:
            return  # only a stand-in may not fit, and the thin one then stays

    def settle(self, group: Group, outcome: Reinforcement | Impasse) -> Reinforcement | Impasse:
        if isinstance(outcome, Reinforcement):
            self._put(group, outcome)
            self._undesigned.difference_update(group.ids)
            self._found |= dict.fromkeys(group.ids, outcome)
        return outcome

    def choices(self, group: Group, base: Reinforcement, *, repair: bool = False) -> Choices:
        member, spec = group.first, group.members[0].spec
        if member.joint:
            below = self._placed[member.joint.below.member]
            member, spec = self.structure.member(below.member.id), below.spec
        assert spec is not None
        wanted = Wanted(
            steel=group.open,
            sides=any(_needs_sides(placed.member) for placed in group.members),
            # An empty cell would bring back the stirrups of `defaults`.
            may_lack_stirrups=member.family == "slab" and not any(each.inherits_stirrups for each in group.drafts),
            legs=group.typed_legs,
            repair=repair,
        )
        key = _placing(spec), member.section, member.framing.slab_bars, base, wanted, bool(group.first.joint)
        if key not in self._choices:
            catalogue = Catalogue(self.drafts.lists, spec, member.section.shape, member.family == "slab")
            if len(self._choices) > 50:
                self._choices.clear()
            self._choices[key] = choices_for(member, catalogue, base, wanted)
        return self._choices[key]

    def _twins(self, group: Group) -> list[Placed]:
        if group.first.family != "column":
            return []
        joints = (self.structure.member(name).joint for own in group.ids for name in self.structure.joints_of(own))
        met = dict.fromkeys(link.member for joint in joints if joint for link in joint.columns)
        others = (self._placed[name] for name in met if name in self._undesigned and name not in group.ids)
        return [each for each in others if each.member.section.shape == group.first.section.shape]

    def trials(self, group: Group, *, along: bool = False, beside: Iterable[Member] = ()) -> Trials:
        """`along` has the members checked between their stations too, as they will be once they have zones."""
        members = [placed._replace(is_along=along) for placed in group.members]
        return Trials(self.structure.with_members(beside), members, self._twins(group))

    def search(self, group: Group, trials: Trials) -> Found | Impasse:
        return cheapest_passing(self.choices(group, group.base), trials.faults, group.first.id)

    def solve(self, group: Group) -> Reinforcement | Impasse:
        parts = group.parts_to_zone if self.drafts.lists.zones else []
        # A dissipative member nearly always gains by zones.
        along = bool(parts and ductility_class(group.first))
        found = self.search(group, trials := self.trials(group, along=along))
        if isinstance(found, Impasse) and along:
            found, parts = self.search(group, trials := self.trials(group)), []
        if isinstance(found, Impasse) or not parts:
            return found if isinstance(found, Impasse) else found.steel
        zoning = self._zoning(group, trials, found)
        steel = zoning.lightened(parts, found.tolerated)
        if along or steel != found.steel or not zoning.has_tried:
            return steel
        # The zones may have failed only because a peak between two stations came to light.
        again = self.search(group, trials := self.trials(group, along=True))
        if isinstance(again, Impasse) or again.steel == found.steel:
            return steel
        zoned = self._zoning(group, trials, again).lightened(parts, again.tolerated)
        return min((steel, zoned), key=lambda each: self._weight(group, each)) if zoned.zones != steel.zones else steel

    def _zoning(self, group: Group, trials: Trials, found: Found) -> Zoning:
        return Zoning(
            trials,
            self._preparer,
            found.steel,
            self.choices(group, group.base).catalogue,
            at_ends_only=group.is_in_a_sheet,
        )

    def _weight(self, group: Group, steel: Reinforcement) -> float:
        placed = group.members[0]
        return weighed(self._preparer(placed.with_steel(steel)), max(placed.lengths.values())).weight


def _placing(spec: MemberSpec) -> tuple[object, ...]:
    return spec.kind, spec.cover, spec.axis_distance, spec.aggregate, spec.along
