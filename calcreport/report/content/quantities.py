"""The chapter of a building's reinforcement: the bars and stirrups of each member, and the quantities."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...checks.along.schedule import Quantities, one_length, quantities
from ...checks.engine.result import MemberResult
from ...inputs.model import Family
from .blocks import Block, Numbering, chunks
from .cards import PLURALS
from .frame_data import hoop_words
from .member_data import reinforcement_facts
from .summaries import section_name

# A slab is known by a strip or a rib, and not by its extent.
_MEASURED: tuple[Family, ...] = ("column", "beam", "tie")
_ROWS_ON_A_PAGE, _ROWS_IN_A_BLOCK = 20, 400


class _Make(NamedTuple):
    """What the members of one row have in common."""

    section: str
    length: float
    facts: tuple[tuple[str, str], ...]
    each: Quantities


def _hoops(members: Sequence[MemberResult]) -> dict[str, list[str]]:
    joints = defaultdict(list)
    for member in members:
        if joint := member.subject.member.joint:
            joints[hoop_words(joint)].append(member.id)
    return dict(joints)


def quantity_blocks(members: Sequence[MemberResult], numbering: Numbering) -> list[Block]:
    """There is no such chapter where no member has a length."""
    makes: dict[str, dict[_Make, list[str]]] = defaultdict(lambda: defaultdict(list))
    left_out = []
    for subject in (each.subject for each in members if not each.subject.node):
        member, length = subject.member, one_length(subject)
        if length and member.family in _MEASURED:
            facts = tuple(reinforcement_facts(subject))
            make = _Make(section_name(member), length, facts, quantities(subject, length))
            makes[PLURALS[member.family]][make].append(member.id)
        else:
            left_out.append(member.id)
    if not makes:
        return []
    pieces = {name: [make.each for make, ids in rows.items() for _ in ids] for name, rows in makes.items()}
    if len(pieces) > 1:
        pieces["In tutto"] = [each for own in pieces.values() for each in own]
    totals = [(name, len(own), Quantities.total(own)) for name, own in pieces.items()]
    context, hoops = {"totals": totals, "left_out": left_out}, _hoops(members)
    blocks = [Block("quantities.html", context, numbering.title("Armature e quantità"), 0.2)]
    for name, rows in makes.items():
        for part in chunks(list(rows.items()), _ROWS_IN_A_BLOCK):
            blocks.append(Block("reinforcement.html", {"name": name, "rows": part}, pages=len(part) / _ROWS_ON_A_PAGE))
    return blocks + [Block("joint_hoops.html", {"hoops": hoops}, pages=len(hoops) / _ROWS_ON_A_PAGE)] * bool(hoops)
