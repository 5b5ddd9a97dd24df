"""A joint to a Member, with every reason for which it does not fit the members that it names."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from difflib import get_close_matches
from typing import Any

from ...codes.design_values import cylinder_strength
from ...codes.ntc2018 import NTC2018
from ...messages import Message, Refusal
from ..frame_model import AXES, END, START, Joint, Link
from ..members.building import member_of
from ..model import Caution, Member
from ..schema.joint_spec import JointSpec
from ..schema.project_spec import MemberSpec
from ..text.decoding import quoted, some

_MIXED = Caution(
    Message(
        "new and existing members meet at the joint, and the capacity design between them is not checked",
        "nel nodo concorrono elementi nuovi ed esistenti, e la gerarchia delle resistenze tra essi non è verificata",
    ),
    in_part="Gerarchia tra elementi nuovi ed esistenti",
)


def typed_joint(spec: JointSpec) -> Joint:
    assert spec.below is not None
    beams = {
        axis: tuple(Link(name, end) for name, end in zip(getattr(spec, axis), (END, START), strict=True) if name)
        for axis in AXES
    }
    return Joint(Link(spec.below, END), Link(spec.above, START) if spec.above else None, beams)


def joint_conflicts(
    spec: JointSpec, members: Mapping[str, Member], faulty: Collection[str | None]
) -> Iterator[Refusal]:
    """The `faulty` members were written, but have errors of their own."""
    named = [(key, name, "column") for key in ("below", "above") if (name := getattr(spec, key))]
    named += [(axis, name, "beam") for axis in AXES for name in getattr(spec, axis) if name]
    for key, name, kind in named:
        if name in members and members[name].family != kind:
            en, it = ("a column", "un pilastro") if kind == "column" else ("a beam", "una trave")
            yield Refusal(
                f"{quoted(name)} is not {en}; name another member, or give it `kind: {kind}`",
                f"{quoted(name)} non è {it}; indicare un altro elemento, oppure assegnargli `kind: {kind}`",
                (key,),
            )
        elif name not in members and name not in faulty:
            alike = [member.id for member in members.values() if member.family == kind]
            nearest = some(get_close_matches(name.upper(), alike, 5) or alike[:5]) or "…"
            yield Refusal(
                f"there is no member {quoted(name)}; give the id of one, such as {nearest}",
                f"l’elemento {quoted(name)} non esiste; indicare il nome di un elemento, ad esempio {nearest}",
                (key,),
            )
    if not any(kind == "beam" for _, _, kind in named):
        yield Refusal(
            "the joint has no beam; name them under `M` or `My`, as in `M: [T1, T2]`",
            "il nodo non ha travi; indicarle in `M` o in `My`, ad esempio `M: [T1, T2]`",
        )


def joint_member(spec: JointSpec, joint: Joint, cautions: tuple[Caution, ...], members: Mapping[str, Member]) -> Member:
    """It is cast with the beams, so it has the weakest concrete among theirs and that of the column below."""
    below = members[joint.below.member]
    met = [members[link.member] for link in joint.links]
    cast = [below, *(each for each in met if each.kind == "beam" and bool(each.existing) == bool(below.existing))]

    def strength(member: Member) -> float:
        return cylinder_strength(NTC2018, member.concrete) / (member.existing.FC if member.existing else 1)

    weakest = min(cast, key=strength)
    if below.seismic and below.seismic.is_dissipative and len({bool(each.existing) for each in met}) > 1:
        cautions += (_MIXED,)
    keys: dict[str, Any] = {"concrete": weakest.concrete, "steel": below.steel, "existing": weakest.existing}
    keys |= spec.model_dump(include={"id", "description", "detail"})
    member = member_of(MemberSpec.model_construct(kind="column", **keys), below.section)
    return replace(member, joint=joint, seismic=below.seismic, cautions=cautions)
