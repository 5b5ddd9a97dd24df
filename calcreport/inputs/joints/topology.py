"""The joints that lie where the beams meet the top of a column."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...messages import Message, Refusal
from ..frame_model import AXES, END, START, Axis, Joint, Link
from ..model import Caution, Member
from ..text.decoding import quoted, some

# In degrees: a beam this little off a column's axis still bends it in that plane.
_SQUARE = 5.0


class Stick(NamedTuple):
    """A line between two nodes. One with no `member` is in the model but not in the project.

    `heading` is the direction in plan, in degrees, of a beam or of a column's height h. A `doubt` voids it.
    It passes `through` those other nodes.
    """

    name: str
    member: Member | None
    nodes: tuple[str, str]
    heading: float = 0
    element: str = ""
    doubt: Message | None = None
    through: tuple[str, ...] = ()

    def is_a(self, kind: str) -> bool:
        return bool(self.member and self.member.kind == kind)


class Derived(NamedTuple):
    """With `doubts` the joint is not to be trusted, and the engineer is asked."""

    id: str
    joint: Joint
    cautions: tuple[Caution, ...]
    doubts: tuple[Message, ...]


def sticks_of(members: Iterable[Member]) -> Iterator[Stick]:
    """From their own `nodes`."""
    for member in members:
        if member.framing.nodes:
            first, second = member.framing.nodes
            doubt = Message(
                f"the beam {member.id} does not say how it bends its columns: add `bends: M` to it if it runs along "
                "their height h, or `bends: My`",
                f"la trave {member.id} non dice come inflette i pilastri: aggiungervi `bends: M` se corre lungo la "
                "loro altezza h, altrimenti `bends: My`",
            )
            is_unsaid = member.kind == "beam" and member.framing.bends is None
            heading = 90 if member.kind == "beam" and member.framing.bends == "My" else 0
            yield Stick(member.id, member, (first, second), heading, doubt=doubt if is_unsaid else None)


def refuse_near_names(sticks: Iterable[Stick]) -> None:
    """A slip of the keyboard would leave a beam out of its joint."""
    spelt: dict[str, str] = {}
    for node in (node for stick in sticks for node in stick.nodes):
        if (other := spelt.setdefault(node.casefold().replace(" ", ""), node)) != node:
            raise Refusal(
                f"the nodes {quoted(other)} and {quoted(node)} differ only in case or spaces; spell them alike, or "
                "apart",
                f"i nodi {quoted(other)} e {quoted(node)} differiscono solo per maiuscole o spazi; scriverli uguali, o "
                "ben distinti",
            )


def crossed_columns(sticks: Sequence[Stick]) -> Iterator[tuple[str, Caution]]:
    """Those that a beam meets between their ends, where no joint is derived."""
    met = {node for stick in sticks if not stick.is_a("column") for node in stick.nodes}
    for stick in sticks:
        if stick.member and stick.is_a("column") and (nodes := some(node for node in stick.through if node in met)):
            text = Message(
                f"another frame meets the column between its ends, at {nodes}; split it there in the model",
                f"un’altra asta incontra il pilastro tra le sue estremità, nel punto {nodes}, dove non è ricavato un "
                "nodo",
            )
            yield stick.member.id, Caution(text, in_part="Nodo intermedio del pilastro", key="joints")


def derive_joints(sticks: Iterable[Stick]) -> Iterator[Derived]:
    meeting: dict[str, list[tuple[Stick, int]]] = defaultdict(list)
    for stick in sticks:
        for end, node in enumerate(stick.nodes):
            meeting[node].append((stick, end))
        for node in stick.through:
            meeting[node].append((stick._replace(member=None, doubt=None), END))
    for node, ends in meeting.items():
        tops = [stick for stick, end in ends if stick.is_a("column") and end == END]
        primary = [stick for stick in tops if stick.member and not stick.member.framing.secondary]
        if primary and any(not stick.is_a("column") for stick, _ in ends):
            yield _at_node("N" * node[0].isdigit() + node, primary[0], ends)


def _quarters(stick: Stick, below: Stick) -> int | None:
    """The right angles between the two, if they make a whole number."""
    turn = (stick.heading - below.heading) / 90
    return round(turn) % 4 if abs(turn - round(turn)) * 90 <= _SQUARE else None


def _link(stick: Stick, end: int, turned: int = 0) -> Link:
    assert stick.member is not None
    return Link(stick.member.id, end, stick.element, turned)


def _at_node(name: str, below: Stick, ends: Sequence[tuple[Stick, int]]) -> Derived:
    doubts = [stick.doubt for stick, _ in ends if stick.doubt]
    beams: dict[Axis, list[Link]] = {axis: [] for axis in AXES}
    columns, strangers = [], []
    for stick, end in sorted(ends, key=lambda pair: -pair[1]):
        if stick is below or stick.doubt:
            continue
        if not (stick.is_a("beam") or stick.is_a("column")):
            strangers.append(stick.name)
        elif (quarters := _quarters(stick, below)) is None:
            doubts.append(_skew(stick, below))
        elif stick.is_a("column"):
            columns.append(_link(stick, end, quarters))
        else:
            beams[AXES[quarters % 2]].append(_link(stick, end))
    if columns[1:] or any(link.end != START for link in columns) or any(links[2:] for links in beams.values()):
        names = some(stick.name for stick, _ in ends)
        doubts.append(
            Message(
                f"more members meet there than a joint has faces for, or a column runs downwards ({names})",
                f"vi concorrono più aste di quante sono le facce di un nodo, o un pilastro è capovolto ({names})",
            )
        )
    by_axis = {axis: tuple(links) for axis, links in beams.items()}
    joint = Joint(_link(below, END), columns[0] if columns else None, by_axis)
    return Derived(name, joint, (_left_out(strangers),) if strangers else (), tuple(doubts))


def _skew(stick: Stick, below: Stick) -> Message:
    angle = f"{(stick.heading - below.heading) % 90:.0f}°"
    return Message(
        f"{stick.name} lies at {angle} to the axes of the column {below.name}, so its plane is in doubt",
        f"{stick.name} forma un angolo di {angle} con gli assi del pilastro {below.name}, e il suo piano è incerto",
    )


def _left_out(names: Sequence[str]) -> Caution:
    text = Message(
        f"{some(names)} also meets the joint, but does not end there as a beam or a column among the `members`",
        f"nel nodo concorre anche l’asta {some(names)}, che lo attraversa o non è tra le travi e i pilastri descritti",
    )
    return Caution(text, in_part="Aste del nodo non descritte", key="members")
