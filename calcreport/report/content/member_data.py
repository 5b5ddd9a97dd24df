"""The data that stand beside a member's drawing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from ...checks.engine.subject import Subject
from ...codes.states import State
from ...drawings import SectionOutline
from ...formula import Term, italian
from ...formula.entries import Entry, Step
from ...inputs.model import Load, Member, Span
from ...mechanics.geometry import layer_name
from ...mechanics.section import Layer
from ...mechanics.stirrups import Stirrups
from ..math.typesetting import prose, quantity
from .blocks import Title

_PLACES = {"bottom": " inferiori", "top": " superiori", "sides": " di parete", "ring": " in corona"}
_MOST_LAYERS = 5
_COVER = ("c", "Phi_w")


@dataclass(frozen=True)
class Panel:
    drawing: SectionOutline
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


def stirrup_words(stirrups: Stirrups) -> str:
    slope = "" if stirrups.angle == 90 else f", inclinate di {italian(stirrups.angle)}°"
    legs = "un braccio" if stirrups.legs == 1 else f"{stirrups.legs} bracci"
    return f"Φ{italian(stirrups.diameter)} a {legs}, passo {italian(stirrups.spacing)} mm{slope}"


def _layer(layer: Layer) -> str:
    return layer_name(layer) + _PLACES.get(layer.position, f" a y = {italian(round(layer.bars[0].y, 1))} mm")


def _bars(member: Member) -> str:
    layers = member.section.layers
    return "; ".join(map(_layer, layers)) if len(layers) <= _MOST_LAYERS else "come nel disegno"


def _load(load: Load) -> str:
    name: str = load.type
    if load.category:
        name += f" (cat. {load.category})"
    elif load.psi:
        name += f" (ψ {' / '.join(map(italian, load.psi))})"
    if load.at is None:
        return f"{name} {italian(load.amount)}\xa0kN/m"
    return f"{name} {italian(load.amount / 1e3)}\xa0kN a {italian(load.at)}\xa0mm"


def _span(span: Span, cracked_by: State) -> Iterator[tuple[str, str]]:
    cracked = "" if cracked_by is State.CHARACTERISTIC else f"; fessurata dalla combinazione {cracked_by.label}"
    yield "Luce", f"{italian(span.length)} mm, {'a sbalzo' if span.cantilever else 'in semplice appoggio'}{cracked}"
    loads = ["peso proprio"] * span.add_self_weight + [_load(load) for load in span.loads]
    loads += [f"sforzo normale {italian(span.N / 1e3)} kN"] * bool(span.N)
    yield "Carichi", "; ".join(loads)


def _facts(subject: Subject, materials: Sequence[Title]) -> Iterator[tuple[str, str]]:
    member = subject.member
    sizes = [step.term for step in _in_panel(subject)]
    yield "Sezione", _stated([term for term in sizes if term.notation not in _COVER])
    yield "Barre", _bars(member)
    if stirrups := member.stirrups:
        across = f"; bracci in direzione x: {stirrups.legs_x}" if subject.actions.Vx.any() else ""
        yield "Staffe", stirrup_words(stirrups) + across
    exposure = " + ".join(member.exposure)
    if cover := [term for term in sizes if term.notation in _COVER]:
        yield "Copriferro", _stated(cover) + (f"; esposizione {exposure}" if exposure else "")
    elif exposure:
        yield "Esposizione", exposure
    strengths = {"Calcestruzzo": subject.concrete.f_cd, "Acciaio": subject.steel.f_yd}
    names = (
        member.concrete.name,
        ", ".join(filter(None, [member.steel.name, "barre lisce" * (not member.steel.ribbed)])),
    )
    for index, (label, strength) in enumerate(strengths.items()):
        derived = Markup(" ({})").format(reference(materials[index])) if materials else ""
        yield label, escape(f"{names[index]}; " if names[index] else "") + _stated([strength]) + derived
    if lengths := member.buckling_length:
        length = f"{italian(lengths.M)} mm"
        if lengths.My != lengths.M:
            length += f" in direzione y, {italian(lengths.My)} mm in direzione x"
        yield "Inflessione", f"lunghezza libera {length}"
    yield from _span(member.span, member.cracked_by) if member.span else ()


def outline_of(member: Member) -> SectionOutline:
    return SectionOutline(member.section, member.stirrups.diameter if member.stirrups else None)


def panel(subject: Subject, materials: Sequence[Title]) -> Panel:
    """`materials` are the sections that derive its concrete and its steel, if the report has them."""
    return Panel(outline_of(subject.member), tuple((label, escape(text)) for label, text in _facts(subject, materials)))
