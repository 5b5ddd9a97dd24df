"""A proposal in words, and as JSON."""

from collections.abc import Iterator
from typing import Any

from ..checks.engine.result import MemberResult, check_name
from ..formula import italian
from ..inputs.drafts import FACES
from ..inputs.schema.along_spec import ZoneSpec
from ..mechanics.stirrups import Stirrups
from ..messages import Language, Message
from .faults import MISFIT, Fault
from .proposal import Proposal, Proposed, Unsolved
from .reinforcement import Reinforcement, bars_text, length_text, stirrups_text, stirrups_value, zone_value
from .sizes import LARGEST, Sizes

_FACES = {
    "top": Message("top", "sup."),
    "bottom": Message("bottom", "inf."),
    "sides": Message("each side", "per lato"),
    "ring": Message("ring", "in cerchio"),
}
_ENDS = {
    "left": Message("from the left", "da sinistra"),
    "right": Message("from the right", "da destra"),
    "both": Message("from each end", "da ogni estremo"),
}
_SIZES = {"depth": Message("blocks", "blocchi"), "rib": Message("rib", "travetto")}
_SOLID_STRIP = Message(
    "Or give it solid strips at the supports, with `b` in `along`.",
    "In alternativa, prevedere fasce piene agli appoggi, con `b` in `along`.",
)
_TYPED = Message(
    "Steel that is typed or left out stays so, and may be the cause: try `auto` for all of it.",
    "L’armatura assegnata o omessa resta tale, e può esserne la causa: provare a indicarla tutta come `auto`.",
)


def _stirrup_words(stirrups: Stirrups, language: Language) -> str:
    legs = f"{stirrups.legs}×{stirrups.legs_x}" if stirrups.legs_x > 2 else stirrups.legs
    counted = Message(f", {legs} legs", f", {legs} bracci").say(language) * (legs != 2)
    angle = f", {stirrups.angle:g}°" * (stirrups.angle != 90)
    return f"{Message('stirrups', 'staffe').say(language)} {stirrups_text(stirrups)}{counted}{angle}"


def _zone_words(zone: ZoneSpec, language: Language) -> Iterator[str]:
    value = zone_value(zone)
    if zone.end:
        where = Message(f"for {value['length']} {_ENDS[zone.end].en}", f"per {value['length']} {_ENDS[zone.end].it}")
    else:
        where = Message(f"from {value['from']} to {value['to']}", f"da {value['from']} a {value['to']}")
    for face in (face for face in _FACES if face in value):
        yield f"+{value[face]} {_FACES[face].say(language)} {where.say(language)}"
    if zone.stirrups:
        yield f"{stirrups_text(zone.stirrups)} {where.say(language)}"


def steel_words(steel: Reinforcement, language: Language) -> str:
    words = [f"{bars_text(steel.face(face))} {_FACES[face].say(language)}" for face in FACES if steel.face(face)]
    words = words or [Message("bars as listed", "barre come da elenco").say(language)] * bool(steel.bars)
    words += [_stirrup_words(steel.stirrups, language)] if steel.stirrups else []
    return "; ".join([*words, *(each for zone in steel.zones for each in _zone_words(zone, language))])


def _fault_words(fault: Fault, own: str, language: Language) -> str:
    if fault.kind == MISFIT:
        return Message("room for the bars", "lo spazio per le barre").say(language)
    name = check_name(fault.kind, fault.rule, fault.title).say(language)
    places = [
        fault.owner if fault.owner != own else None,
        *((fault.check.action, fault.check.place) if fault.check else ()),
    ]
    where = ", ".join(filter(None, places))
    return f"{name} ({where})" if where else name


def _size_words(sizes: Sizes, language: Language) -> str:
    named = ((_SIZES[key].say(language) if key in _SIZES else key, size) for key, size in sizes.items())
    return Message(" and ", " e ").say(language).join(f"{key} = {length_text(size)}" for key, size in named)


def unsolved_words(unsolved: Unsolved, language: Language) -> str:
    (binding, ceiling), first = unsolved.impasse, unsolved.members[0]
    own = first.id if len(unsolved.members) == 1 else ""
    check = _fault_words(binding, own, language)
    sentences = [
        Message(f"Nothing passes. What binds: {check}.", f"Nessuna armatura è sufficiente. Lo impedisce: {check}.")
    ]
    if ceiling:
        limit = _fault_words(ceiling, own, language)
        sentences.append(Message(f"What limits the steel: {limit}.", f"Limita l’armatura: {limit}."))
    sizes = Message(", or ", ", oppure ").say(language).join(_size_words(each, language) for each in unsolved.sizes)
    if not sizes:
        sentences.append(
            Message(
                f"No section up to {LARGEST} times as large would do: look at the data of that check.",
                f"Non basta una sezione fino a {italian(LARGEST)} volte maggiore: controllare i dati di tale verifica.",
            )
        )
    elif first.joint:
        sentences.append(Message(f"Its columns would do with {sizes}.", f"Bastano pilastri con {sizes}."))
    else:
        sentences.append(Message(f"It would do with {sizes}.", f"Basta {sizes}."))
    if first.floor and binding.kind == "shear":
        sentences.append(_SOLID_STRIP)
    if unsolved.has_typed_steel:
        sentences.append(_TYPED)
    return " ".join(each.say(language) for each in sentences)


def still_failing_words(result: MemberResult, language: Language) -> str:
    """Of one whose own steel was found: what is left depends on its neighbours'."""
    failed = (each for each in result.governing if each.passed is False)
    checks = "; ".join(dict.fromkeys(check_name(each.kind, each.rule, each.title).say(language) for each in failed))
    joint = result.subject.member.joint
    beside = ", ".join(link.member for link in joint.links) if joint else None
    return Message(
        f"It still fails: {checks}. Change the steel or the sizes of {beside or 'the members beside it'}.",
        f"Resta non verificato: {checks}. Modificare l’armatura o le dimensioni "
        f"{f'di {beside}' if beside else 'degli elementi vicini'}.",
    ).say(language)


def _steel_dict(steel: Reinforcement) -> dict[str, Any]:
    """In the words of the project file."""
    return {
        "bars": {face: bars_text(steel.face(face)) for face in FACES if steel.face(face)},
        "stirrups": steel.stirrups and stirrups_value(steel.stirrups),
        "along": list(map(zone_value, steel.zones)),
    }


def _proposed_dict(proposed: Proposed) -> dict[str, Any]:
    result, steel, quantities, before = proposed
    return {
        **{
            key: value
            for key, value in result.head().items()
            if key in ("id", "passed", "passed_in_part", "in_part_because")
        },
        **_steel_dict(steel),
        "before": before and _steel_dict(before),
        "length": quantities.length,
        "kg": quantities.weight,
        "kg_per_m3": quantities.density,
    }


def _fault_dict(fault: Fault) -> dict[str, str | None]:
    return {
        "member": fault.owner,
        "kind": fault.kind,
        "rule": fault.rule,
        "action": fault.check.action if fault.check else None,
    }


def proposal_dict(proposal: Proposal) -> dict[str, Any]:
    unsolved = (
        {
            "ids": [member.id for member in each.members],
            "binding": _fault_dict(each.impasse.binding),
            "ceiling": each.impasse.ceiling and _fault_dict(each.impasse.ceiling),
            "sizes": list(map(dict, each.sizes)),
        }
        for each in proposal.unsolved
    )
    return {
        "format": 1,
        "passed": proposal.result.passed and not proposal.unsolved,
        "members": list(map(_proposed_dict, proposal.proposed)),
        "unsolved": list(unsolved),
        "failing": [each.id for each in proposal.result.members if each.passed is False],
        "left_auto": list(proposal.left_auto),
    }
