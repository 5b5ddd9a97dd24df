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
        "new and existing members meet at the joint, which is checked as an existing one, with no capacity design "
        "between them",
        "nel nodo concorrono elementi nuovi ed esistenti: è verificato come esistente, senza la gerarchia delle "
        "resistenze",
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
    """The `faulty` members were written, but have errors of their own; with None, any may have inherited one."""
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
        elif name not in members and name not in faulty and None not in faulty:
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


def foundation_conflicts(joint: Joint, members: Mapping[str, Member]) -> Iterator[Refusal]:
    """`at_foundation` among the defaults would take every beam out of capacity design."""
    for name in dict.fromkeys(link.member for links in joint.beams.values() for link in links):
        if name in members and members[name].framing.at_foundation:
            yield Refusal(
                f"{quoted(name)} is `at_foundation`, but meets the top of a column; keep that key for the columns and "
                "the foundation's own beams",
                f"{quoted(name)} è `at_foundation`, ma concorre in testa a un pilastro; riservare la chiave ai "
                "pilastri e alle travi di fondazione",
            )


def joint_member(spec: JointSpec, joint: Joint, cautions: tuple[Caution, ...], members: Mapping[str, Member]) -> Member:
    """It is cast with the beams, so it has the weakest concrete among theirs and that of the column below.

    It is an existing joint if any of its members is.
    """
    below = members[joint.below.member]
    met = [members[link.member] for link in joint.links]
    cast = [below, *(each for each in met if each.kind == "beam")]
    if old := [each for each in met if each.existing]:
        cast = [each for each in cast if each.existing] or old
        cautions += (_MIXED,) * (len(old) < len(met))

    def strength(member: Member) -> float:
        return cylinder_strength(NTC2018, member.concrete) / (member.existing.FC if member.existing else 1)

    weakest = min(cast, key=strength)
    keys: dict[str, Any] = {"concrete": weakest.concrete, "steel": cast[0].steel, "existing": weakest.existing}
    keys |= spec.model_dump(include={"id", "description", "detail"})
    member = member_of(MemberSpec.model_construct(kind="column", **keys), below.section)
    return replace(member, joint=joint, seismic=below.seismic, cautions=cautions)
