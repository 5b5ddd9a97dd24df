"""Whether the bars fit in the concrete: their clear spacing and their cover."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...codes.rules import Exposed
from ...formula import Number, Sheet, Term, maximum
from ...formula.expression import Relation
from ...inputs.model import Member
from ...mechanics.section import Bar, Section, diameters
from ..engine.plan import Gap
from ..engine.subject import Subject
from .rule import Rule


def least_clear_distance(section: Section) -> float | None:
    """Between any two bars of known diameter; negative where they overlap."""
    bars = [bar for layer in section.layers if not layer.pitch for bar in layer.bars if bar.diameter]
    distances = []
    if len(bars) > 1:
        x, y, size = np.array([(bar.x, bar.y, bar.diameter) for bar in bars]).T
        first, second = np.triu_indices(len(bars), 1)
        distances.append(
            (np.hypot(x[first] - x[second], y[first] - y[second]) - (size[first] + size[second]) / 2).min()
        )
    for row in section.rows:
        # Bars at a pitch are spread evenly among whatever else their row holds.
        layers = [layer for layer in section.layers if layer.bars[0] in row.bars]
        if any(layer.pitch for layer in layers):
            per_mm = sum(1 / layer.pitch if layer.pitch else len(layer.bars) / section.shape.width for layer in layers)
            distances.append(1 / per_mm - max(diameters(row.bars)))
    return round(float(min(distances)), 6) if distances else None


def bar_cover(member: Member, bar: Bar) -> float:
    """From the bar's surface to the nearest face. A slab is a strip, and has no sides."""
    shape = member.section.shape
    axis = min(bar.y, shape.h - bar.y) if member.kind == "slab" else shape.depth_inside(bar.x, bar.y)
    return round(axis - (bar.diameter or 0) / 2, 6)


def fit_warnings(member: Member) -> Iterator[str]:
    if any(bar_cover(member, bar) < 0 for bar in member.section.bars):
        yield "Alcune barre sporgono dalla sezione: il calcestruzzo non le ricopre."
    if (least_clear_distance(member.section) or 0) < 0:
        yield "Alcune barre si sovrappongono: così disposte non trovano posto nella sezione."


def fit_rules(subject: Subject) -> Iterator[Rule | Gap]:
    member, clauses, rules = subject.member, subject.code.clauses, subject.code.cover
    if not subject.section.has_diameters:
        yield Gap("Interferro e copriferro", "l’armatura è data per area, senza diametro")
        return
    if (clear := least_clear_distance(subject.section)) is not None:
        yield Rule("clear_spacing", "Interferro", clauses.clear_spacing, partial(_clear_spacing, clear))
        if member.aggregate is None:
            yield Gap("Interferro rispetto agli inerti", "manca il diametro massimo dell’aggregato (aggregate)")
    if not member.exposure:
        yield Gap("Copriferro", "manca la classe di esposizione (exposure)")
    elif reason := rules.obstacle(member.exposure):
        yield Gap("Copriferro", reason)
    else:
        yield Rule("cover", "Copriferro", clauses.cover, _cover)
        if rules.bond_clause:
            yield Rule("bond_cover", "Ricoprimento per l’aderenza", rules.bond_clause, _bond_cover)


def _clear_spacing(distance: float, sheet: Sheet, subject: Subject) -> Relation:
    """i ≥ max(Φ_max; 20 mm; d_g + 5 mm): EN 1992-1-1 §8.2(2)."""
    limits = [Term("Phi_max", max(diameters(subject.section.bars)), "mm", exact=True), Number(20, "mm")]
    if subject.member.aggregate:
        limits.append(Term("d_g", subject.member.aggregate, "mm", exact=True) + Number(5, "mm"))
    clear = sheet.given("i", distance, "mm", "Minima distanza netta tra le barre")
    return clear >= sheet.derive("i_min", maximum(*limits), "mm", "")


def _tolerance() -> Term:
    return Term("Delta_c,dev", 10, "mm", exact=True)


def _cover(sheet: Sheet, subject: Subject) -> Relation:
    """The outermost steel's cover ≥ c_min + Δc_dev: Circolare §C4.1.6.1.3, EN 1992-1-1 eq. 4.1."""
    member = subject.member
    exposed = Exposed(member.exposure, member.concrete, subject.concrete.f_ck.number, is_slab=member.kind == "slab")
    least = subject.code.cover.for_durability(sheet, exposed)
    nominal = sheet.derive("c_nom", least + _tolerance(), "mm", "Con la tolleranza di posa")
    cover = sheet.given(
        "c_l", min(bar_cover(member, bar) for bar in member.section.bars), "mm", "Ricoprimento delle barre"
    )
    if member.stirrups:
        outside = cover - Term("Phi_w", member.stirrups.diameter, "mm", exact=True)
        cover = sheet.derive("c_w", outside, "mm", "Ricoprimento delle staffe")
    return cover >= nominal


def _bond_cover(sheet: Sheet, subject: Subject) -> Relation:
    """A bar's cover ≥ Φ + Δc_dev: EN 1992-1-1 Table 4.2."""
    member = subject.member
    bar = min(member.section.bars, key=lambda bar: bar_cover(member, bar) - (bar.diameter or 0))
    nominal = sheet.derive("c_b", Term("Phi", bar.diameter or 0, "mm", exact=True) + _tolerance(), "mm", "")
    return Term("c_l", bar_cover(member, bar), "mm", exact=True) >= nominal
