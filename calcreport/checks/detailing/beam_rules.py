"""Detailing of beams and slabs."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ...codes.rules import SpacingRule
from ...formula import Number, Sheet, Term, maximum, total
from ...formula.expression import Relation
from ...mechanics.domain import acting_direction, crossing
from ...mechanics.properties import centroid_depth
from ...mechanics.section import Bar, Section, diameters
from ...mechanics.stirrups import Stirrups
from ..engine.plan import Gap, gaps_of
from ..engine.subject import Subject
from .rule import Rule


def _face(sagging: bool) -> tuple[str, str]:
    return ("bottom", "inferiore") if sagging else ("top", "superiore")


def beam_rules(subject: Subject) -> Iterator[Rule | Gap]:
    member, section, clauses, M = subject.member, subject.section, subject.code.clauses, subject.actions.M
    rules = subject.code.beams
    stretched = [sagging for sagging, bends in ((True, M > 0), (False, M < 0)) if bends.any()]
    stretched = stretched or [bool(section.tension_rows(True))]
    for sagging in stretched:
        key, name = _face(sagging)
        yield Rule(
            f"least_steel_{key}",
            f"Armatura tesa minima, lembo {name}",
            clauses.beam_steel,
            partial(_least_steel, sagging),
        )
    yield Rule("greatest_steel", "Armatura massima, tesa o compressa", clauses.beam_steel, _greatest_steel)
    armed = [sagging for sagging in stretched if section.tension_rows(sagging)]
    if member.kind == "slab":
        yield Gap(
            "Armatura di ripartizione e punzonamento", "la soletta è verificata come striscia in una sola direzione"
        )
        if (spacing := rules.slab_bar_spacing) and section.has_diameters and armed:
            work = partial(_slab_spacing, spacing, armed)
            yield Rule("bar_spacing", "Interasse massimo delle barre", spacing.clause, work)
    else:
        yield from gaps_of(rules.omissions(section.shape.h))
    if member.stirrups is None:
        if member.kind != "slab":
            yield Gap("Staffe minime", "le staffe (stirrups) non sono indicate; le travi le richiedono sempre")
        return
    stirrups, clause = member.stirrups, clauses.beam_stirrups
    if member.kind == "slab" and (depth := rules.least_slab_depth_with_stirrups):
        work = partial(_slab_depth, depth.value)
        yield Rule("slab_depth", "Spessore minimo con armatura a taglio", depth.clause, work)
    yield Rule("stirrup_area", "Area minima delle staffe", clause, partial(_stirrup_area, stirrups))
    if armed:
        shallowest = min(armed, key=lambda sagging: _effective_depth(Sheet(), subject, sagging).number)
        yield Rule(
            "stirrup_spacing", "Passo massimo delle staffe", clause, partial(_stirrup_spacing, stirrups, shallowest)
        )
        if rules.leg_spacing and stirrups.legs > 1:
            work = partial(_leg_spacing, rules.leg_spacing, stirrups, shallowest)
            yield Rule("leg_spacing", "Distanza massima tra i bracci", rules.leg_spacing.clause, work)
        elif rules.leg_spacing:
            yield Gap("Distanza massima tra i bracci", "le staffe hanno un solo braccio")
    for sagging in armed:
        if diameters(_compression_bars(section, sagging)):
            key, name = _face(not sagging)
            title = f"Ritegno delle barre compresse, lembo {name}"
            yield Rule(
                f"compression_bars_{key}", title, clauses.compression_bars, partial(_restraint, stirrups, sagging)
            )


def _least_steel(sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    """A_s ≥ max(0,26·f_ctm/f_yk; 0,0013)·b_t·d: NTC 2018 eq. 4.1.45, EN 1992-1-1 eq. 9.1N."""
    geometry, rows = subject.geometry, subject.section.tension_rows(sagging)
    if rows:
        A_s, d = geometry.chord(sheet, rows, sagging)
    else:
        A_s, d = sheet.given("A_s", 0, "mm2", "Non vi sono barre nella metà tesa"), geometry.h
    b_t = geometry.b
    if subject.section.shape.has_flange(on_top=not sagging):
        height = sheet.derive(
            "h_t", geometry.h - centroid_depth(sheet, geometry, sagging), "mm", "Altezza della zona tesa"
        )
        b_t = sheet.derive(
            "b_t",
            geometry.outline.band(sheet, not sagging, height).area / height,
            "mm",
            "Larghezza media della zona tesa",
        )
    share = maximum(0.26 * (subject.concrete.f_ctm / subject.steel.f_yk), 0.0013)
    return A_s >= sheet.derive("A_s,min", share * b_t * d, "mm2", "")


def _greatest_steel(sheet: Sheet, subject: Subject) -> Relation:
    """A_s ≤ 0,04·A_c in either half: NTC 2018 §4.1.6.1.1, EN 1992-1-1 §9.2.1.1(3)."""
    geometry = subject.geometry
    halves = [
        total(areas) for top in (False, True) if (areas := [row.area for row in geometry.rows if row.near_top == top])
    ]
    A_s = sheet.derive("A_s", max(halves, key=lambda half: half.evaluate()), "mm2", "Armatura della metà più armata")
    return A_s <= sheet.derive("A_s,max", 0.04 * geometry.A_c, "mm2", "")


def _slab_spacing(rule: SpacingRule, faces: list[bool], sheet: Sheet, subject: Subject) -> Relation:
    """The widest spacing of a stretched face's bars: EN 1992-1-1 §9.3.1.1(3)."""
    section = subject.section
    widest = max(section.widest_spacing(section.tension_rows(sagging)[0]) for sagging in faces)
    limit = sheet.derive("s_max", rule.greatest(subject.geometry.h), "mm", "Nelle zone di momento massimo")
    return Term("s", widest, "mm", exact=True) <= limit


def _slab_depth(least: float, _: Sheet, subject: Subject) -> Relation:
    """The least depth of a slab with stirrups: EN 1992-1-1 §9.3.2(1)."""
    return subject.geometry.h >= Number(least, "mm")


def _stirrup_area(stirrups: Stirrups, sheet: Sheet, subject: Subject) -> Relation:
    """The least area of stirrups: NTC 2018 §4.1.6.1.1, EN 1992-1-1 eq. 9.5N."""
    return subject.code.beams.stirrup_area(sheet, stirrups, subject.geometry.b, subject.concrete, subject.steel)


def _effective_depth(sheet: Sheet, subject: Subject, sagging: bool) -> Term:
    return subject.geometry.chord(sheet, subject.section.tension_rows(sagging), sagging)[1]


def _stirrup_spacing(stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    """The greatest spacing of stirrups: NTC 2018 §4.1.6.1.1, EN 1992-1-1 eq. 9.6N."""
    limit = subject.code.beams.stirrup_spacing(sheet, stirrups, _effective_depth(sheet, subject, sagging))
    return Term("s", stirrups.spacing, "mm", exact=True) <= limit


def _leg_spacing(rule: SpacingRule, stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    """The greatest distance between legs: EN 1992-1-1 eq. 9.8N."""
    bars = subject.section.tension_rows(sagging)[0].bars
    reach = bars[-1].x - bars[0].x + max(diameters(bars), default=0) + stirrups.diameter
    b_s = sheet.given("b_s", round(reach, 6), "mm", "Distanza tra i bracci esterni")
    s_t = sheet.derive("s_t", b_s / (Term("n_b", stirrups.legs, exact=True) - 1), "mm", "")
    return s_t <= sheet.derive("s_t,max", rule.greatest(_effective_depth(sheet, subject, sagging)), "mm", "")


def _compression_bars(section: Section, sagging: bool) -> list[Bar]:
    return [
        bar for bar in section.bars if bar.position != "sides" and section.depth(bar.y, sagging) < section.shape.h / 2
    ]


def _restraint(stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    """Stirrups at 15·Φ or closer: NTC 2018 §4.1.6.1.1, EN 1992-1-1 §9.2.1.2(3).

    The rule binds only bars that the resistance relies on, so a section that can do without them meets it.
    """
    section, actions = subject.section, subject.actions
    bars = _compression_bars(section, sagging)
    limit = sheet.derive("s_max", 15 * Term("Phi'", min(diameters(bars)), "mm", exact=True), "mm", "")
    held = Term("s", stirrups.spacing, "mm", exact=True) <= limit
    rows = subject.ultimate_rows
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
