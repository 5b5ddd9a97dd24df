"""The data that a frame adds beside a member's drawing, and those of a joint."""

from collections.abc import Iterator

from ...checks.engine.subject import Subject
from ...checks.seismic.nodes import ColumnEnd, Node
from ...drawings import BeamInPlan, JointPlan
from ...formula import italian
from ...inputs.frame_model import END, Bars, Existing, Joint, Link
from ...inputs.model import Member
from ...mechanics.geometry import bar_words

DIRECTION_NAMES = {"M": "y", "My": "x"}


def link_name(link: Link) -> str:
    return link.member + (f" (asta {link.element})" if link.element not in ("", link.member) else "")


def knowledge_words(existing: Existing) -> str:
    return (f"{existing.knowledge}, " if existing.knowledge else "") + f"FC = {italian(existing.FC)}"


def framing_facts(subject: Subject) -> Iterator[tuple[str, str]]:
    member, framing = subject.member, subject.member.framing
    if member.family in ("beam", "column"):
        is_column = member.kind == "column"
        words = ["elemento secondario" if framing.secondary else "elemento primario"]
        words += ["allo spiccato" if is_column else "di fondazione"] * framing.at_foundation
        if framing.clear_length:
            words.append(f"{'altezza' if is_column else 'luce'} netta {italian(framing.clear_length)} mm")
        if framing.gravity_load is not None and not is_column:
            words.append(f"carico verticale {italian(framing.gravity_load)}\xa0kN/m")
        words += [f"{bars.name} {where}" for bars, where in _added_bars(member) if bars]
        yield "Telaio", "; ".join(words)
    if member.existing:
        words = [knowledge_words(member.existing)]
        words += ["con dettagli antisismici"] * framing.seismic_details + ["staffe chiuse"] * framing.closed_hoops
        if framing.lap_length:
            words.append(f"sovrapposizioni di {italian(framing.lap_length)} mm" + " con uncini" * framing.lap_hooks)
        yield "Esistente", "; ".join(words)


def _added_bars(member: Member) -> list[tuple[Bars | None, str]]:
    framing = member.framing
    return [(framing.slab_bars, "in soletta"), (framing.diagonal_bars, "diagonali")] if member.kind == "beam" else []


def _column_words(column: ColumnEnd) -> str:
    turned = f", ruotato di {90 * column.link.turned}°" if column.link.turned else ""
    return f"{link_name(column.link)}{turned}: {column.section.shape.name}; {bar_words(column.section)}"


def hoop_words(joint: Joint) -> str:
    stirrups = joint.stirrups
    return f"{stirrups.words}; bracci in direzione x: {stirrups.legs_x}" if stirrups else "non indicate"


def joint_facts(member: Member, node: Node) -> Iterator[tuple[str, str]]:
    assert member.joint is not None
    yield "Sotto", _column_words(node.below)
    yield "Sopra", _column_words(node.above) if node.above else "nessun pilastro: nodo di sommità"
    for axis, beams in node.beams.items():
        for index, beam in enumerate(beams, 1):
            end = "destro" if beam.link.end == END else "sinistro"
            words = f"{link_name(beam.link)}, estremo {end}: {beam.section.shape.name}; {bar_words(beam.section)}"
            yield f"Trave {index} in {DIRECTION_NAMES[axis]}", words
    yield "Staffe", hoop_words(member.joint)
    if member.existing:
        yield "Esistente", knowledge_words(member.existing)


def joint_plan(node: Node) -> JointPlan:
    beams = (
        BeamInPlan(beam.link.member, beam.section.shape.web_width, axis == "M", -1 if is_first else 1)
        for axis, beams in node.beams.items()
        for beam in beams
        for is_first in [beam is beams[0] if beams[1:] else beam.link.end == END]
    )
    return JointPlan(node.below.section, tuple(beams))
