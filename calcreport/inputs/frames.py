"""A project's members and its joints together, with the doubts that only the two together raise."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..codes.states import State
from ..messages import Message
from .model import Caution, Member, Project

_NO_BEHAVIOUR = Caution(
    Message(
        "a new member under an earthquake follows chapter 7, which needs `seismic`",
        "un elemento nuovo soggetto al sisma segue il capitolo 7, ma il comportamento strutturale non è indicato",
    ),
    in_part="Regole sismiche dell’elemento nuovo",
    key="seismic",
)
_IN_NO_JOINT = Caution(
    Message(
        "a primary beam is in none of the `joints`, which are then checked without it; add it, or mark it `secondary`",
        "la trave è primaria ma non figura in alcun nodo, e i nodi sono quindi verificati senza di essa",
    ),
    in_part="Nodi alle estremità della trave",
    key="joints",
)
_SHARED_TOP = Caution(
    Message(
        "another joint has the same column below; join the two, or give each a column of its own",
        "un altro nodo ha lo stesso pilastro inferiore, e le sue travi non sono contate in questo",
    ),
    in_part="Travi del nodo",
    key="joints",
)


@dataclass(frozen=True)
class Joints:
    """`notes` say what was derived, and from what. `cautions` are on the other members, by id."""

    members: Sequence[Member] = ()
    notes: Sequence[Message] = ()
    cautions: Mapping[str, Caution] = field(default_factory=dict)


def with_joints(project: Project, joints: Joints) -> Project:
    """A joint that the chosen text does not check stays in the `frame` alone."""
    if not (joints.members or any(member.existing for member in project.members)):
        return project
    joined = {link.member for each in joints.members if each.joint for link in each.joint.links}
    tops = Counter(each.joint.below for each in joints.members if each.joint)
    members = [_cautioned(member, *_doubts(member, joints, joined)) for member in project.members]
    members += [
        _cautioned(each, *[_SHARED_TOP] * (tops[each.joint.below] > 1)) for each in joints.members if each.joint
    ]
    checked = tuple(member for member in members if not member.joint or member.has_joints_checked)
    return replace(project, members=checked, frame=tuple(members) if joined else (), joint_notes=tuple(joints.notes))


def _cautioned(member: Member, *cautions: Caution) -> Member:
    return replace(member, cautions=(*member.cautions, *cautions)) if cautions else member


def _doubts(member: Member, joints: Joints, joined: set[str]) -> Iterator[Caution]:
    cases = member.case_forces.case_set.cases if member.case_forces else ()
    is_shaken = (member.actions.state == State.SEISMIC.value).any() or any(case.is_seismic for case in cases)
    if is_shaken and not member.is_in_a_frame:
        yield _NO_BEHAVIOUR
    if not member.has_joints_checked:
        return
    if member.id in joints.cautions:
        yield joints.cautions[member.id]
    is_of_the_frame = member.family == "beam" and not (member.framing.secondary or member.framing.at_foundation)
    if joined and is_of_the_frame and member.id not in joined:
        yield _IN_NO_JOINT
