"""From a project with `auto` steel to one that has it all, with the verdicts of the files as they will be written."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..checks.engine.result import MemberResult, Result
from ..checks.registry import CHECK_WORDS
from ..checks.run import check_project
from ..inputs.drafts import Drafts
from ..inputs.files import Files
from ..inputs.model import Member, Project
from ..inputs.project import read_project
from ..messages import InputError, Message, Problem
from ..progress import Progress, share, unobserved
from .designer import Design, Designer, as_read
from .groups import Group, groups_of, placed_of, unlike_members
from .reinforcement import Reinforcement
from .repair import group_to_repair, repaired
from .search import Impasse
from .sizes import Sizes, least_sizes
from .weights import Weighed, weighed
from .writing.entries import Change
from .writing.project import written_files

# Of the whole time, roughly: where the reading ends, and where the search does.
_READ, _SEARCHED = 0.05, 0.8
_NOTHING_IS_AUTO = Message(
    "no steel is left to propose; write `bars: auto` or `stirrups: auto`, or name a failing member with `--member`",
    "non vi è armatura da proporre; scrivere `bars: auto` o `stirrups: auto`, oppure indicare con `--member` un "
    "elemento non verificato",
)
_NOT_REPAIRED = Message(
    "no change is proposed for an existing member or joint, nor for punching; name a new beam, slab, column or joint",
    "non si propongono modifiche per elementi e nodi esistenti, né per il punzonamento; indicare una trave, una "
    "soletta, un pilastro o un nodo di nuova costruzione",
)
_NOT_AS_MEANT = Message(
    "the copy would give this member other steel than is meant, so nothing was written; "
    "give it cells or keys of its own",
    "nella copia questo elemento avrebbe un’armatura diversa da quella voluta, e non è stato scritto nulla; "
    "assegnargli celle o chiavi proprie",
)


class Proposed(NamedTuple):
    """`before` is the typed steel of a member that was to be repaired."""

    result: MemberResult
    steel: Reinforcement
    quantities: Weighed
    before: Reinforcement | None = None


class Unsolved(NamedTuple):
    """Any one of the `sizes` would do. For a joint they are its columns'."""

    members: tuple[Member, ...]
    impasse: Impasse
    sizes: Sequence[Sizes]
    has_typed_steel: bool


@dataclass(frozen=True)
class Proposal:
    """`files` are all those of the new project. `result` covers what it does not leave `auto`.

    Where only some members were named, it covers them, and those beside them that passed before.
    """

    files: Mapping[str, bytes]
    proposed: tuple[Proposed, ...]
    unsolved: tuple[Unsolved, ...]
    result: Result
    left_auto: tuple[str, ...]


def propose(
    name: str, content: bytes, files: Files, new_name: str, members: Sequence[str] = (), progress: Progress = unobserved
) -> Proposal:
    """With `members`, only those: designed if they are `auto`, and otherwise repaired. Raises InputError."""
    drafts = Drafts()
    project = read_project(name, content, files, CHECK_WORDS, share(progress, 0, _READ), drafts)
    groups, to_repair = _wanted(project, drafts, members)
    designer = Designer(project, drafts)
    watched = _watched(project, drafts, designer, members)
    designs = designer.design_all(groups, share(progress, _READ, _SEARCHED))
    designs += [Design(group, designer.settle(group, repaired(designer, group))) for group in to_repair]
    unsolved = tuple(
        Unsolved(
            tuple(each.member for each in group.members), outcome, least_sizes(designer, group), group.has_typed_steel
        )
        for group, outcome in designs
        if isinstance(outcome, Impasse)
    )
    changes = [change for design in designs for change in _changes(design, drafts, is_repair=design.group in to_repair)]
    written = written_files(
        project, drafts, [each for each in changes if each.open or each.after != each.before], new_name
    )
    done = {change.id for change in changes}
    left_auto = tuple(each for each in drafts.auto_ids if each not in done)
    lengths = {each.id: max(designer.placed(each.id).lengths.values(), default=None) for each in changes}
    del designer
    new = _read_back(written, new_name, drafts, changes)
    wanted = {each.id for each in new.members if watched is None or each.id in watched}.difference(left_auto)
    result = check_project(_only(new, wanted), share(progress, _SEARCHED, 1))
    by_id = {change.id: change for change in changes}
    proposed = tuple(
        Proposed(each, change.after, weighed(each.subject, lengths[each.id]), None if change.open else change.before)
        for each in result.members
        if (change := by_id.get(each.id))
    )
    return Proposal(written, proposed, unsolved, result, left_auto)


def _wanted(project: Project, drafts: Drafts, names: Sequence[str]) -> tuple[list[Group], list[Group]]:
    """Those to design, and those to repair. A member that is `auto` brings its whole group."""
    groups = groups_of(project, drafts)
    if problems := list(unlike_members(groups, project.name)):
        raise InputError(problems)
    if not names:
        if not groups:
            raise InputError([Problem(_NOTHING_IS_AUTO, project.name)])
        return groups, []
    typed = [each for each in project.only(names).members if each.id not in drafts.auto_ids]
    if refused := [each for each in typed if each.existing or each.punching]:
        raise InputError(Problem(_NOT_REPAIRED, project.name, member=each.id) for each in refused)
    return [each for each in groups if set(each.ids) & set(names)], [group_to_repair(each, drafts) for each in typed]


def _watched(project: Project, drafts: Drafts, designer: Designer, names: Sequence[str]) -> set[str] | None:
    """The named members with their groups, and the neighbours that their steel could make fail. None stands for all."""
    if not names:
        return None
    frame = designer.structure
    own = {*names, *(name for each in groups_of(project, drafts) if set(each.ids) & set(names) for name in each.ids)}
    joints = [frame.member(joint) for name in own for joint in frame.joints_of(name)]
    near = {each.id for each in joints} | {link.member for each in joints if each.joint for link in each.joint.links}
    before = check_project(_only(_as_read(project, drafts), near - own - set(drafts.auto_ids)))
    return own | {each.id for each in before.members if each.passed is not False}


def _changes(design: Design, drafts: Drafts, *, is_repair: bool) -> list[Change]:
    group, after = design
    if isinstance(after, Impasse):
        return []
    auto = frozenset[str]() if is_repair else group.open
    if group.first.joint:
        return [Change(group.first.id, group.base, after, auto, drafts.joints[group.first.id].origin)]
    return [Change(draft.spec.id, group.base, after, auto, draft.origin, draft) for draft in group.drafts]


def _as_read(project: Project, drafts: Drafts) -> Project:
    by_id = {each.id: as_read(placed_of(each, drafts)) for each in project.frame or project.members}
    members, frame = (tuple(by_id[each.id] for each in own) for own in (project.members, project.frame))
    return replace(project, members=members, frame=frame)


def _only(project: Project, names: set[str]) -> Project:
    return replace(project, members=tuple(each for each in project.members if each.id in names))


def _read_back(files: Mapping[str, bytes], name: str, old: Drafts, changes: Sequence[Change]) -> Project:
    """As `check` would read the new files, so that no verdict rests on the search."""
    meant = {key: Reinforcement.of(draft.spec) for key, draft in old.members.items()}
    meant |= {change.id: change.after for change in changes if change.draft}
    drafts = Drafts()
    project = read_project(name, files[name], Files(files), CHECK_WORDS, drafts=drafts)
    found = {key: Reinforcement.of(draft.spec) for key, draft in drafts.members.items()}
    if altered := [key for key, steel in meant.items() if key not in found or not steel.is_same(found[key])]:
        raise InputError(old.members[key].origin.problem(_NOT_AS_MEANT, name, key) for key in altered)
    if drafts.auto_ids:
        return _as_read(project, drafts)
    return read_project(name, files[name], Files(files), CHECK_WORDS)
