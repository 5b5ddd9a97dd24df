"""Whether the bars fit in the concrete: the clear distance between them."""

from collections.abc import Iterator
from functools import lru_cache, partial

import numpy as np

from ...formula import Expr, Number, Sheet, Term, maximum
from ...formula.expression import Relation
from ...inputs.model import Member
from ...mechanics.section import Section, diameters
from ...mechanics.summation import add_up
from ..engine.plan import Gap
from ..engine.subject import Subject
from .cover_rules import bar_cover
from .rule import Rule


@lru_cache(maxsize=64)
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
            per_mm = add_up(
                1 / layer.pitch if layer.pitch else len(layer.bars) / section.shape.width for layer in layers
            )
            distances.append(1 / per_mm - max(diameters(row.bars)))
    return round(float(min(distances)), 6) if distances else None


def fit_warnings(member: Member) -> Iterator[str]:
    if any(bar_cover(member, bar) < 0 for bar in member.section.bars):
        yield "Alcune barre sporgono dalla sezione: il calcestruzzo non le ricopre."
    if (least_clear_distance(member.section) or 0) < 0:
        yield "Alcune barre si sovrappongono: così disposte non trovano posto nella sezione."


def fit_rules(subject: Subject) -> Iterator[Rule | Gap]:
    member, clauses = subject.member, subject.code.clauses
    if not subject.section.has_diameters:
        yield Gap("Interferro e copriferro", "l’armatura è data per area, senza diametro")
    if (clear := least_clear_distance(subject.section)) is not None:
        yield Rule("clear_spacing", "Interferro", clauses.clear_spacing, partial(_clear_spacing, clear))
        if member.aggregate is None:
            yield Gap("Interferro rispetto agli inerti", "manca il diametro massimo dell’aggregato", key="aggregate")


def _clear_spacing(distance: float, sheet: Sheet, subject: Subject) -> Relation:
    """i ≥ max(Φ_max; 20 mm; d_g + 5 mm): EN 1992-1-1 §8.2(2)."""
    clear = sheet.given("i", distance, "mm", "Minima distanza netta tra le barre")
    return clear >= sheet.derive(
        "i_min", least_gap(max(diameters(subject.section.bars)), subject.member.aggregate), "mm", ""
    )


def least_gap(thickest: float, aggregate: float | None) -> Expr:
    limits = [Term("Phi_max", thickest, "mm", exact=True), Number(20, "mm")]
    if aggregate:
        limits.append(Term("d_g", aggregate, "mm", exact=True) + Number(5, "mm"))
    return maximum(*limits)
