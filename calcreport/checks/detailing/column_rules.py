"""Detailing of columns, of circular members and of ties."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...codes.design_code import State
from ...formula import Number, Sheet, Term, maximum, minimum
from ...formula.expression import Relation
from ...inputs.model import Stirrups
from ...mechanics.section import diameters
from ..engine.plan import Gap
from ..engine.subject import Subject
from .rule import Rule


def column_rules(subject: Subject) -> Iterator[Rule | Gap]:
    clauses, stirrups = subject.code.clauses, subject.member.stirrups
    if subject.member.kind == "tie":
        yield Rule("least_steel", "Armatura minima contro la rottura fragile", "EN 1992-1-1 §7.3.2", _least_tie_steel)
        return
    clause = clauses["column_steel"]
    yield Rule("least_steel", "Armatura longitudinale minima", clause, _least_steel)
    yield Rule("greatest_steel", "Armatura longitudinale massima", clause, _greatest_steel)
    if not subject.section.has_diameters:
        yield Gap("Diametro e interasse delle barre, staffe", "l’armatura è data per area, senza diametro")
        return
    yield Rule("bar_diameter", "Diametro minimo delle barre", clause, _bar_diameter)
    if subject.code.rules == "NTC":
        yield Rule("bar_spacing", "Interasse massimo delle barre", clause, _bar_spacing)
    else:
        yield Rule("bar_count", "Numero minimo di barre", clause, _bar_count)
        if not (subject.geometry.is_circle or subject.geometry.flange):
            yield Rule("corner_bars", "Spigoli provvisti di una barra", clause, _corner_bars)
    if stirrups is None:
        yield Gap("Staffe minime", "le staffe (stirrups) non sono indicate; i pilastri le richiedono sempre")
        return
    yield Rule("tie_diameter", "Diametro minimo delle staffe", clauses["column_ties"], partial(_tie_diameter, stirrups))
    yield Rule("tie_spacing", "Passo massimo delle staffe", clauses["column_ties"], partial(_tie_spacing, stirrups))
    if subject.code.rules != "NTC":
        yield Gap("Infittimento delle staffe presso nodi e sovrapposizioni", "è nota la sola sezione corrente")
        yield Gap("Ritegno delle barre lontane dagli spigoli", "la forma di staffe e legature non è nota")


def _diameter(subject: Subject, which: str) -> Term:
    sizes = diameters(subject.section.bars)
    return Term(f"Phi_{which}", min(sizes) if which == "min" else max(sizes), "mm", exact=True)


def _least_tie_steel(sheet: Sheet, subject: Subject) -> Relation:
    formula = subject.geometry.A_c * subject.concrete.f_ctm / subject.steel.f_yk
    return subject.geometry.A_s_tot >= sheet.derive(
        "A_s,min", formula, "mm2", "L’armatura deve portare la trazione di fessurazione"
    )


def _least_steel(sheet: Sheet, subject: Subject) -> Relation:
    geometry = subject.geometry
    largest = subject.actions.N[subject.rows_in(State.ULS)].max(initial=0)
    N_Ed = sheet.given("N_Ed", float(largest), "kN", "Massima compressione allo SLU")
    share = 0.003 if subject.code.rules == "NTC" else 0.002
    return geometry.A_s_tot >= sheet.derive(
        "A_s,min", maximum(0.1 * N_Ed / subject.steel.f_yd, share * geometry.A_c), "mm2", ""
    )


def _greatest_steel(sheet: Sheet, subject: Subject) -> Relation:
    return subject.geometry.A_s_tot <= sheet.derive("A_s,max", 0.04 * subject.geometry.A_c, "mm2", "")


def _bar_diameter(_: Sheet, subject: Subject) -> Relation:
    return _diameter(subject, "min") >= Number(12 if subject.code.rules == "NTC" else 8, "mm")


def _bar_count(_: Sheet, subject: Subject) -> Relation:
    return Term("n_b", len(subject.section.bars), exact=True) >= 4


def _corner_bars(_: Sheet, subject: Subject) -> Relation:
    """A bar stands for the corner of the quadrant that it lies in."""
    x, y, _area = subject.section.steel
    corners = {(right > 0, up > 0) for right, up in zip(x, y, strict=True) if min(abs(right), abs(up)) > 1}
    return Term("n_sp", len(corners), exact=True) >= 4


def _bar_spacing(_: Sheet, subject: Subject) -> Relation:
    """Between neighbours around the perimeter: bars deep inside do not shorten it."""
    section = subject.section
    x, y, _area = section.steel
    depths = np.array([section.shape.depth_inside(bar.x, bar.y) for bar in section.bars])
    outer = depths <= depths.min() + 25
    bearings = np.arctan2(y[outer], x[outer])
    order = np.argsort(bearings)
    x, y, bearings = x[outer][order], y[outer][order], bearings[order]
    gaps = np.hypot(np.roll(x, -1) - x, np.roll(y, -1) - y)
    # Bars that do not surround the centroid leave the rest of the perimeter bare.
    bare = np.diff(bearings, append=bearings[0] + 2 * np.pi) > np.pi + 1e-6
    widest = section.shape.perimeter - gaps[~bare].sum() if bare.any() else gaps.max()
    return Term("i_max", round(float(widest), 6), "mm", exact=True) <= Number(300, "mm")


def _tie_diameter(stirrups: Stirrups, sheet: Sheet, subject: Subject) -> Relation:
    least = sheet.derive("Phi_w,min", maximum(Number(6, "mm"), _diameter(subject, "max") / 4), "mm", "")
    return Term("Phi_w", stirrups.diameter, "mm", exact=True) >= least


def _tie_spacing(stirrups: Stirrups, sheet: Sheet, subject: Subject) -> Relation:
    geometry, thinnest = subject.geometry, _diameter(subject, "min")
    if subject.code.rules == "NTC":
        formula = minimum(12 * thinnest, Number(250, "mm"))
    else:
        formula = minimum(20 * thinnest, min(geometry.b, geometry.h, key=lambda side: side.value), Number(400, "mm"))
    return Term("s", stirrups.spacing, "mm", exact=True) <= sheet.derive("s_max", formula, "mm", "")
