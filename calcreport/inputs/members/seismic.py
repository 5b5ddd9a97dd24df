"""The reasons for which a member's seismic keys, or those of an existing one, do not fit its others."""

from collections.abc import Iterator

from ...codes.design_code import DesignCode
from ...messages import Refusal
from ..schema.project_spec import MemberSpec
from .along import SAME_PLACE


def only_under_ntc(key: str, code: DesignCode) -> Refusal:
    return Refusal(
        f"`{key}` follows chapters 7 and 8 of the NTC, and {code.key} has no such rules; write `code: NTC2018`, or "
        "remove the key",
        f"`{key}` segue i capitoli 7 e 8 delle NTC, e {code.key} non ha regole analoghe; scrivere `code: NTC2018` "
        "oppure eliminare la chiave",
        (key,),
    )


def strength_conflicts(spec: MemberSpec) -> Iterator[Refusal]:
    """A nominal strength in place of a tested mean would understate the demand on shear and on joints."""
    means = (
        ("concrete", spec.concrete, spec.concrete and spec.concrete.f_cm, "{fcm: 20 MPa}"),
        ("steel", spec.steel, spec.steel and spec.steel.f_ym, "{fym: 380 MPa}"),
    )
    for key, material, mean, example in means:
        if material and spec.existing and not mean:
            yield Refusal(
                f"an existing member takes the mean strength from tests; write `{key}: {example}`, or `existing: "
                "false` if the member is new",
                f"un elemento esistente richiede la resistenza media dalle prove; scrivere `{key}: {example}`, oppure "
                "`existing: false` se l’elemento è nuovo",
                (key,),
            )
        elif mean and not spec.existing:
            yield Refusal(
                "a mean strength needs its confidence factor; add `existing: {knowledge: LC1}`, or LC2 or LC3",
                "una resistenza media richiede il fattore di confidenza; aggiungere `existing: {knowledge: LC1}`, "
                "oppure LC2 o LC3",
                (key,),
            )


def framing_conflicts(spec: MemberSpec, length: float | None) -> Iterator[Refusal]:
    if length and spec.clear_length and spec.clear_length > length + SAME_PLACE:
        yield Refusal(
            f"the `clear_length` exceeds the member's {length:g} mm; it runs between the faces of the joints",
            f"`clear_length` supera i {length:g} mm dell’elemento; si misura tra i fili dei nodi",
            ("clear_length",),
        )
    if spec.nodes and spec.nodes[0] == spec.nodes[1]:
        yield Refusal(
            "the two `nodes` are the same; give first the left or the lower one, then the other",
            "i due nodi (`nodes`) coincidono; indicare prima quello sinistro o inferiore, poi l’altro",
            ("nodes",),
        )
