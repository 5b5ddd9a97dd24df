"""Detailing of beams and slabs."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ...codes.design_code import State
from ...formula import Magnitude, Number, Sheet, Term, maximum, minimum, sqrt, total
from ...formula.expression import Relation
from ...inputs.model import Stirrups
from ...mechanics.domain import acting_direction, crossing
from ...mechanics.properties import band_moment, centroid_depth
from ...mechanics.section import Bar, Section, diameters
from ..engine.plan import Gap
from ..engine.subject import Subject
from ..shear.shear import stirrup_slope, stirrup_terms
from .rule import Rule


def _face(sagging: bool) -> tuple[str, str]:
    return ("bottom", "inferiore") if sagging else ("top", "superiore")


def beam_rules(subject: Subject) -> Iterator[Rule | Gap]:
    member, section, clauses, M = subject.member, subject.section, subject.code.clauses, subject.actions.M
    stretched = [sagging for sagging, bends in ((True, M > 0), (False, M < 0)) if bends.any()]
    stretched = stretched or [bool(section.tension_rows(True))]
    for sagging in stretched:
        key, name = _face(sagging)
        yield Rule(
            f"least_steel_{key}",
            f"Armatura tesa minima, lembo {name}",
            clauses["beam_steel"],
            partial(_least_steel, sagging),
        )
    yield Rule("greatest_steel", "Armatura massima, tesa o compressa", clauses["beam_steel"], _greatest_steel)
    armed = [sagging for sagging in stretched if section.tension_rows(sagging)]
    if member.kind == "slab":
        yield Gap(
            "Armatura di ripartizione e punzonamento", "la soletta è verificata come striscia in una sola direzione"
        )
        if "slab_spacing" in clauses and section.has_diameters and armed:
            yield Rule(
                "bar_spacing", "Interasse massimo delle barre", clauses["slab_spacing"], partial(_slab_spacing, armed)
            )
    elif subject.code.rules != "NTC" and section.shape.h >= 1000:
        yield Gap("Armatura di pelle", "è richiesta nelle travi alte almeno 1 m (EN 1992-1-1 §7.3.3) e non è calcolata")
    if member.stirrups is None:
        if member.kind != "slab":
            yield Gap("Staffe minime", "le staffe (stirrups) non sono indicate; le travi le richiedono sempre")
        return
    stirrups, clause = member.stirrups, clauses["beam_stirrups"]
    if member.kind == "slab" and subject.code.rules != "NTC":
        yield Rule("slab_depth", "Spessore minimo con armatura a taglio", "EN 1992-1-1 §9.3.2", _slab_depth)
    yield Rule("stirrup_area", "Area minima delle staffe", clause, partial(_stirrup_area, stirrups))
    if armed:
        shallowest = min(
            armed, key=lambda sagging: subject.geometry.chord(Sheet(), section.tension_rows(sagging), sagging)[1].value
        )
        yield Rule(
            "stirrup_spacing", "Passo massimo delle staffe", clause, partial(_stirrup_spacing, stirrups, shallowest)
        )
        if subject.code.rules != "NTC" and stirrups.legs > 1:
            yield Rule(
                "leg_spacing", "Distanza massima tra i bracci", clause, partial(_leg_spacing, stirrups, shallowest)
            )
        elif subject.code.rules != "NTC":
            yield Gap("Distanza massima tra i bracci", "le staffe hanno un solo braccio")
    for sagging in armed:
        if diameters(_compression_bars(section, sagging)):
            key, name = _face(not sagging)
            title = f"Ritegno delle barre compresse, lembo {name}"
            yield Rule(
                f"compression_bars_{key}", title, clauses["compression_bars"], partial(_restraint, stirrups, sagging)
            )


def _least_steel(sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    geometry, rows = subject.geometry, subject.section.tension_rows(sagging)
    if rows:
        A_s, d = geometry.chord(sheet, rows, sagging)
    else:
        A_s, d = sheet.given("A_s", 0, "mm2", "Non vi sono barre nella metà tesa"), geometry.h
    b_t = geometry.b
    if geometry.flange and not sagging:
        height = sheet.derive(
            "h_t", geometry.h - centroid_depth(sheet, geometry, sagging), "mm", "Altezza della zona tesa"
        )
        b_t = sheet.derive(
            "b_t", band_moment(geometry, True, height, 0) / height, "mm", "Larghezza media della zona tesa"
        )
    share = maximum(0.26 * (subject.concrete.f_ctm / subject.steel.f_yk), 0.0013)
    return A_s >= sheet.derive("A_s,min", share * b_t * d, "mm2", "")


def _greatest_steel(sheet: Sheet, subject: Subject) -> Relation:
    geometry = subject.geometry
    halves = [
        total(areas) for top in (False, True) if (areas := [row.area for row in geometry.rows if row.near_top == top])
    ]
    A_s = sheet.derive("A_s", max(halves, key=lambda half: half.evaluate()), "mm2", "Armatura della metà più armata")
    return A_s <= sheet.derive("A_s,max", 0.04 * geometry.A_c, "mm2", "")


def _slab_spacing(faces: list[bool], sheet: Sheet, subject: Subject) -> Relation:
    section = subject.section
    widest = max(section.widest_spacing(section.tension_rows(sagging)[0]) for sagging in faces)
    limit = sheet.derive(
        "s_max", minimum(2 * subject.geometry.h, Number(250, "mm")), "mm", "Nelle zone di momento massimo"
    )
    return Term("s", widest, "mm", exact=True) <= limit


def _slab_depth(_: Sheet, subject: Subject) -> Relation:
    return subject.geometry.h >= Number(200, "mm")


def _stirrup_area(stirrups: Stirrups, sheet: Sheet, subject: Subject) -> Relation:
    A_sw, s = stirrup_terms(sheet, stirrups)
    b = subject.geometry.b
    if subject.code.rules == "NTC":
        return sheet.derive("A_st", A_sw / s, "mm2/m", "") >= sheet.derive("A_st,min", 1.5 * b / 1000, "mm2/m", "")
    slope = stirrup_slope(sheet, stirrups)
    rho_w = sheet.derive("rho_w", A_sw / (s * b * slope[1] if slope else s * b), "", "")
    least = Number(0.08, "MPa") * sqrt(Magnitude(subject.concrete.f_ck, "MPa")) / subject.steel.f_yk
    return rho_w >= sheet.derive("rho_w,min", least, "", "")


def _effective_depth(sheet: Sheet, subject: Subject, sagging: bool) -> Term:
    return subject.geometry.chord(sheet, subject.section.tension_rows(sagging), sagging)[1]


def _stirrup_spacing(stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    d = _effective_depth(sheet, subject, sagging)
    if subject.code.rules == "NTC":
        limit = sheet.derive("s_max", minimum(0.8 * d, Number(1000, "mm") / 3), "mm", "Almeno tre staffe al metro")
    else:
        slope = stirrup_slope(sheet, stirrups)
        limit = sheet.derive("s_max", 0.75 * d * (1 + slope[0]) if slope else 0.75 * d, "mm", "")
    return Term("s", stirrups.spacing, "mm", exact=True) <= limit


def _leg_spacing(stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    bars = subject.section.tension_rows(sagging)[0].bars
    reach = bars[-1].x - bars[0].x + max(diameters(bars), default=0) + stirrups.diameter
    b_s = sheet.given("b_s", round(reach, 6), "mm", "Distanza tra i bracci esterni")
    s_t = sheet.derive("s_t", b_s / (Term("n_b", stirrups.legs, exact=True) - 1), "mm", "")
    return s_t <= sheet.derive(
        "s_t,max", minimum(0.75 * _effective_depth(sheet, subject, sagging), Number(600, "mm")), "mm", ""
    )


def _compression_bars(section: Section, sagging: bool) -> list[Bar]:
    return [
        bar for bar in section.bars if bar.position != "sides" and section.depth(bar.y, sagging) < section.shape.h / 2
    ]


def _restraint(stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    """The rule binds only bars that the resistance relies on, so a section that can do without them meets it."""
    section, actions = subject.section, subject.actions
    bars = _compression_bars(section, sagging)
    limit = sheet.derive("s_max", 15 * Term("Phi'", min(diameters(bars)), "mm", exact=True), "mm", "")
    held = Term("s", stirrups.spacing, "mm", exact=True) <= limit
    rows = subject.rows_in(State.ULS)
    rows = rows[actions.M[rows] > 0 if sagging else actions.M[rows] < 0]
    if held or not rows.size:
        return held
    layers = [
        replace(layer, bars=kept) for layer in section.layers if (kept := tuple(b for b in layer.bars if b not in bars))
    ]
    M, My = actions.M[rows], actions.My[rows]
    found = crossing(Section(section.shape, tuple(layers)), subject.laws, actions.N[rows], acting_direction(M, My))
    size = np.hypot(M, My)
    if not ((found.least <= size) & (size <= found.greatest)).all():
        sheet.note("Senza le barre compresse la sezione non sarebbe verificata: le staffe devono trattenerle.")
        return held
    worst = np.argmax(size / found.greatest)
    sheet.decide(held, "Le staffe sono troppo rade per trattenere le barre compresse")
    text = "Momento resistente senza tali barre, per l’azione più gravosa: se basta, la regola non si applica"
    return Term("M_Ed", size[worst], "kNm") <= sheet.state(Term("M_Rd,0", found.greatest[worst], "kNm"), text)
