"""The stirrups of beams, of slabs and of ties under shear."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ...codes.rules import SpacingRule
from ...formula import Number, Sheet, Term
from ...formula.expression import Relation
from ...mechanics.arrays import Indices
from ...mechanics.domain import acting_direction, crossing
from ...mechanics.section import Bar, Section, diameters
from ...mechanics.stirrups import Stirrups
from ..engine.plan import Gap
from ..engine.subject import Subject
from .faces import armed_faces, face_names
from .rule import Rule


def beam_stirrup_rules(subject: Subject) -> Iterator[Rule | Gap]:
    stirrups, rules, clause = subject.member.stirrups, subject.code.beams, subject.code.clauses.beam_stirrups
    if stirrups is None:
        return
    if not subject.section.shape.has_web:
        yield Gap("Area minima e passo delle staffe", "una sezione poligonale non ha un’anima definita", in_part=True)
        return
    if subject.member.kind == "slab" and (depth := rules.least_slab_depth_with_stirrups):
        work = partial(_slab_depth, depth.value)
        yield Rule("slab_depth", "Spessore minimo con armatura a taglio", depth.clause, work)
    yield Rule("stirrup_area", "Area minima delle staffe", clause, partial(_stirrup_area, stirrups))
    if armed := armed_faces(subject):
        shallowest = min(armed, key=lambda sagging: _effective_depth(Sheet(recording=False), subject, sagging).number)
        work = partial(_stirrup_spacing, stirrups, shallowest)
        yield Rule("stirrup_spacing", "Passo massimo delle staffe", clause, work)
        legs = rules.leg_spacing
        work = partial(_leg_spacing, legs, stirrups, shallowest)
        yield Rule("leg_spacing", "Distanza massima tra i bracci", legs.clause, work, binding=legs.binding)


def restraint_rules(subject: Subject) -> Iterator[Rule | Gap]:
    stirrups, section = subject.member.stirrups, subject.section
    for sagging in (True, False):
        has_both = section.tension_rows(sagging) and diameters(_compression_bars(section, sagging))
        if stirrups and has_both and _compressing_rows(subject, sagging).size:
            key, name = face_names(not sagging)
            title, work = f"Ritegno delle barre compresse, lembo {name}", partial(_restraint, stirrups, sagging)
            yield Rule(f"compression_bars_{key}", title, subject.code.clauses.compression_bars, work)


def _slab_depth(least: float, _: Sheet, subject: Subject) -> Relation:
    """The least depth of a slab with stirrups: EN 1992-1-1 §9.3.2(1)."""
    return subject.geometry.h >= Number(least, "mm")


def _stirrup_area(stirrups: Stirrups, sheet: Sheet, subject: Subject) -> Relation:
    """The least area of stirrups: NTC 2018 §4.1.6.1.1, EN 1992-1-1 eq. 9.5N."""
    web = subject.geometry.outline.web()
    b_w = web if isinstance(web, Term) else sheet.derive("b_w", web, "mm", "Larghezza complessiva delle anime")
    return subject.code.beams.stirrup_area(sheet, stirrups, b_w, subject.concrete, subject.steel)


def _effective_depth(sheet: Sheet, subject: Subject, sagging: bool) -> Term:
    return subject.geometry.chord(sheet, subject.section.tension_rows(sagging), sagging)[1]


def _stirrup_spacing(stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    """The greatest spacing of stirrups: NTC 2018 §4.1.6.1.1, EN 1992-1-1 eq. 9.6N."""
    limit = subject.code.beams.stirrup_spacing(sheet, stirrups, _effective_depth(sheet, subject, sagging))
    return Term("s", stirrups.spacing, "mm", exact=True) <= limit


def _leg_spacing(rule: SpacingRule, stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    """The greatest distance between legs: EN 1992-1-1 eq. 9.8N."""
    reach = _stirrup_width(subject.section, stirrups)
    b_s = sheet.given("b_s", round(reach, 6), "mm", "Larghezza delle staffe, tra gli assi dei bracci esterni")
    s_t = b_s  # a single leg answers for the whole width
    if stirrups.legs > 1:
        s_t = sheet.derive("s_t", b_s / (Term("n_b", stirrups.legs, exact=True) - 1), "mm", "")
    return s_t <= sheet.derive("s_t,max", rule.greatest(_effective_depth(sheet, subject, sagging)), "mm", "")


def _stirrup_width(section: Section, stirrups: Stirrups) -> float:
    """A stirrup goes round the web's widest row. Lone bars say nothing of it, so the web's own width then stands."""
    left, right = section.shape.web_at(section.shape.h / 2, 0)
    rows = [[bar for bar in row.bars if left <= bar.x <= right] for row in section.rows]
    spans = [bars[-1].x - bars[0].x + max(diameters(bars), default=0) for bars in rows if len(bars) > 1]
    return max(spans) + stirrups.diameter if spans else right - left


def _compression_bars(section: Section, sagging: bool) -> list[Bar]:
    rows = section.tension_rows(not sagging)
    return [bar for row in rows if section.depth(row.y, sagging) < section.shape.h / 2 - 1e-6 for bar in row.bars]


def _compressing_rows(subject: Subject, sagging: bool) -> Indices:
    """The ultimate actions under which the bars of the face that this moment compresses may count."""
    actions, rows = subject.actions, subject.ultimate_rows
    M = actions.M[rows] if sagging else -actions.M[rows]
    otherwise_compressed = (actions.N[rows] > 0) | (actions.My[rows] != 0)
    return np.extract((M > 0) | ((M == 0) & otherwise_compressed), rows)


def _restraint(stirrups: Stirrups, sagging: bool, sheet: Sheet, subject: Subject) -> Relation:
    """Stirrups at 15·Φ or closer: NTC 2018 §4.1.6.1.1, EN 1992-1-1 §9.2.1.2(3).

    The rule binds only bars that the resistance relies on, so a section that can do without them meets it.
    """
    section, actions = subject.section, subject.actions
    bars = _compression_bars(section, sagging)
    limit = sheet.derive("s_max", 15 * Term("Phi'", min(diameters(bars)), "mm", exact=True), "mm", "")
    held = Term("s", stirrups.spacing, "mm", exact=True) <= limit
    if held:
        return held
    layers = [
        replace(layer, bars=kept) for layer in section.layers if (kept := tuple(b for b in layer.bars if b not in bars))
    ]
    without, sizes, reaches = Section(section.shape, tuple(layers)), [], []
    for situation in subject.situations:
        rows = _compressing_rows(situation, sagging)
        M, My = actions.M[rows], actions.My[rows]
        found = crossing(without, situation.laws, actions.N[rows], acting_direction(M, My))
        sizes.append(np.hypot(M, My))
        reaches.append(np.where(found.least <= sizes[-1], found.greatest, np.nan))
    size, greatest = np.concatenate(sizes), np.concatenate(reaches)
    if not (size < greatest).all():
        sheet.note("Senza le barre compresse la sezione non sarebbe verificata: le staffe devono trattenerle.")
        return held
    worst = np.argmax(size / greatest)
    sheet.decide(held, "Le staffe sono troppo rade per trattenere le barre compresse")
    text = "Momento resistente senza tali barre, per l’azione più gravosa: se basta, la regola non si applica"
    return Term("M_Ed", size[worst], "kNm") <= sheet.state(Term("M_Rd,0", greatest[worst], "kNm"), text)
