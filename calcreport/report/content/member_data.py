"""The data that stand beside a member's drawing."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from ...analysis.three_moments import scheme_words
from ...checks.engine.subject import Subject
from ...codes.load_factors import with_category
from ...codes.states import State
from ...drawings import JointPlan, PunchingPlan, SectionOutline
from ...formula import Term, italian
from ...formula.entries import Entry, Step
from ...inputs.members.along import AddedBars, Along, Web
from ...inputs.model import Member
from ...inputs.schema.quantities import Mark
from ...inputs.span_model import Load, Span
from ...mechanics.geometry import bar_words
from ...mechanics.punching import POSITIONS, Punching
from ..math.typesetting import prose, quantity
from .blocks import Title
from .frame_data import framing_facts, joint_facts, joint_plan

_COVER = ("c", "Phi_w")


@dataclass(frozen=True)
class Panel:
    drawing: SectionOutline | PunchingPlan | JointPlan | None
    facts: tuple[tuple[str, Markup], ...]


def _in_panel(subject: Subject) -> list[Step]:
    """The section's sizes, and the cover if it places the bars. Their levels are worked out with their areas."""
    steps = list(subject.data_sheet.steps())
    used = {term for step in steps if step.formula for term in step.formula.terms()}
    given = (step for step in steps if not step.formula and not step.term.notation.startswith(("a_", "A_s")))
    return [step for step in given if step.term.notation not in _COVER or step.term in used]


def geometry_entries(subject: Subject) -> list[Entry]:
    """What the panel leaves of the data."""
    shown = _in_panel(subject)
    return [entry for entry in subject.data_sheet.entries if entry not in shown]


def _stated(terms: Sequence[Term]) -> Markup:
    return Markup("; ").join(prose(term) + " = " + quantity(term) for term in terms)


def reference(title: Title) -> Markup:
    return Markup('<a href="#{}">par.\xa0{}</a>').format(title.anchor, title.number)


def _load(load: Load) -> str:
    # No altitude: to `verify`, a number that earlier reports lack here would be a change of substance.
    name = with_category(load.type, load.category).replace("oltre 1000 m", "in alta quota")
    if load.psi and not load.category:
        name += f" (ψ {' / '.join(map(italian, load.psi))})"
    if load.at is None:
        reach = "; ".join(f"da {italian(start / 1e3)} a {italian(end / 1e3)}" for start, end in load.reach)
        return (
            f"{name} {italian(round(load.amount, 3) if load.surface else load.amount)}\xa0kN/m"
            + f" ({reach}\xa0m)" * bool(reach)
        )
    return f"{name} {italian(load.amount / 1e3)}\xa0kN a {italian(load.at)}\xa0mm"


def _span(span: Span, cracked_by: State) -> Iterator[tuple[str, str]]:
    cracked = "" if cracked_by is State.CHARACTERISTIC else f"; fessurata dalla combinazione {cracked_by.label}"
    lengths = " + ".join(map(italian, span.beam.lengths))
    scheme = scheme_words(span.beam) if not span.plain else "a sbalzo" if span.cantilever else "in semplice appoggio"
    yield "Luci" if span.beam.lengths[1:] else "Luce", f"{lengths} mm, {scheme}{cracked}"
    loads = ["peso proprio"] * span.add_self_weight + [_load(load) for load in span.loads]
    loads += [f"sforzo normale {italian(span.N / 1e3)} kN"] * bool(span.N)
    yield "Carichi", "; ".join(loads)
    options = [f"ridistribuiti del {italian(100 * span.redistribution)}%"] * bool(span.redistribution)
    options += [f"a filo di appoggi larghi {italian(span.support_width)} mm"] if span.support_width else []
    least = zip(span.least_moments, ("in campata", "agli estremi"), strict=True)
    options += [f"almeno qL²/{italian(divisor)} {where} (pratica)" for divisor, where in least if divisor]
    if options:
        yield "Momenti", "; ".join(options)


def _mark(mark: Mark, length: float | None) -> str:
    if length or not mark.share:
        return italian(mark.on(length or 0) / 1e3)
    share = "L" if mark.share == 1 else f"{italian(mark.share)}·L"
    return share + f" − {italian(-mark.distance / 1e3)}" * bool(mark.distance)


def _zones(along: Along) -> Iterator[tuple[str, str]]:
    """Each change once, with all the places that have it."""
    lengths, places = sorted(set(along.lengths.values())), defaultdict(list)
    for zone in along.zones:
        match change := zone.change:
            case AddedBars():
                words = change.words
            case Web():
                words = change.words(of_a_floor=bool(along.spec.floor))
            case _:
                words = f"staffe {change.words}"
        places[words].append(
            "da " + " a ".join(_mark(mark, None if lengths[1:] else lengths[0]) for mark in (zone.start, zone.end))
        )
    if places:
        yield "Lungo l’asse", "; ".join(f"{words} ({'; '.join(each)}\xa0m)" for words, each in places.items())


def reinforcement_facts(subject: Subject) -> Iterator[tuple[str, str]]:
    member = subject.member
    yield "Barre", bar_words(member.section)
    if stirrups := member.stirrups:
        shows_legs_x = subject.actions.Vx.any() or (member.is_in_a_frame and member.kind == "column")
        across = f"; bracci in direzione x: {stirrups.legs_x}" if shows_legs_x else ""
        yield "Staffe", stirrups.words + across
    yield from _zones(member.along) if member.along else ()


def _facts(subject: Subject, materials: Sequence[Title]) -> Iterator[tuple[str, str]]:
    member = subject.member
    sizes = [step.term for step in _in_panel(subject)]
    if member.floor:
        shape = member.section.shape
        depth = f"{italian((shape.h - shape.thickness) / 10)}+{italian(shape.thickness / 10)}"
        yield "Solaio", f"in laterocemento, {depth} cm; si verifica un travetto"
    yield "Sezione", _stated([term for term in sizes if term.notation not in _COVER])
    yield from member.section.shape.facts
    yield from reinforcement_facts(subject)
    exposure = " + ".join(member.exposure)
    if cover := [term for term in sizes if term.notation in _COVER]:
        yield "Copriferro", _stated(cover) + (f"; esposizione {exposure}" if exposure else "")
    elif exposure:
        yield "Esposizione", exposure
    yield from _materials(subject, materials)
    if lengths := member.buckling_length:
        length = f"{italian(lengths.M)} mm"
        if lengths.My != lengths.M:
            length += f" in direzione y, {italian(lengths.My)} mm in direzione x"
        yield "Inflessione", f"lunghezza libera {length}" + "; a nodi fissi" * member.braced
    if member.along and not member.span:
        yield "Lunghezza", " ; ".join(map(italian, sorted(set(member.along.lengths.values())))) + " mm"
    yield from _span(member.span, member.cracked_by) if member.span else ()
    yield from framing_facts(subject) if member.is_in_a_frame else ()


def _punching_facts(punching: Punching) -> Iterator[tuple[str, str]]:
    sides = " × ".join(map(italian, punching.sides))
    size = f"circolare, diametro {italian(punching.sides[0])}" if punching.is_round else sides
    yield "Pilastro", f"{POSITIONS[punching.position]}; {size} mm"
    depth = [Term("h", punching.h, "mm", exact=True)] if punching.h else []
    depth += [Term("d", punching.d, "mm", exact=True), Term("rho", punching.rho, exact=not punching.mesh)]
    if punching.pad:
        yield "Plinto", escape(" × ".join(map(italian, punching.pad)) + " mm; ") + _stated(depth)
    else:
        yield "Soletta", _stated(depth)
    if mesh := punching.mesh:
        yield "Barre tese", f"{mesh.words}; copriferro {italian(mesh.cover)} mm"
    yield "Cuciture", punching.rings.words if punching.rings else "nessuna"


def _materials(subject: Subject, materials: Sequence[Title]) -> Iterator[tuple[str, str]]:
    member = subject.member
    strengths = {"Calcestruzzo": subject.concrete.f_cd, "Acciaio": subject.steel.f_yd}
    names = (
        member.concrete.name,
        ", ".join(filter(None, [member.steel.name, "barre lisce" * (not member.steel.ribbed)])),
    )
    for index, (label, strength) in enumerate(strengths.items()):
        derived = Markup(" ({})").format(reference(materials[index])) if materials else ""
        yield label, escape(f"{names[index]}; " if names[index] else "") + _stated([strength]) + derived


def outline_of(member: Member) -> SectionOutline:
    return SectionOutline(member.section, member.stirrups.diameter if member.stirrups else None)


def panel(subject: Subject, materials: Sequence[Title]) -> Panel:
    """`materials` are the sections that derive its concrete and its steel, if the report has them."""
    drawing: SectionOutline | PunchingPlan | JointPlan
    if node := subject.node:
        drawing, facts = joint_plan(node), [*joint_facts(subject.member, node), *_materials(subject, materials)]
    elif punching := subject.member.punching:
        drawing = PunchingPlan(punching, () if punching.pad else ((2 * punching.d, "$u_1$"),), small=True)
        facts = [*_punching_facts(punching), *_materials(subject, materials)]
    else:
        drawing, facts = outline_of(subject.member), list(_facts(subject, materials))
    return Panel(drawing, tuple((label, escape(text)) for label, text in facts))
