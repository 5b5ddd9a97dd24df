"""The longitudinal bars of beams and slabs."""

from collections.abc import Iterator
from functools import partial

from ...codes.rules import SpacingRule
from ...formula import Sheet, Term, maximum, total
from ...formula.expression import Relation
from ...mechanics.properties import centroid_depth
from ...mechanics.section import Section
from ..engine.plan import Gap, gaps_of
from ..engine.subject import Subject
from .faces import armed_faces, face_names, stretched_faces
from .rule import Rule
from .stirrup_rules import beam_stirrup_rules, restraint_rules


def beam_rules(subject: Subject) -> Iterator[Rule | Gap]:
    member, section, clauses, rules = subject.member, subject.section, subject.code.clauses, subject.code.beams
    for sagging in stretched_faces(subject):
        key, name = face_names(sagging)
        yield Rule(
            f"least_steel_{key}",
            f"Armatura tesa minima, lembo {name}",
            clauses.beam_steel,
            partial(_least_steel, sagging),
        )
    yield Rule("greatest_steel", "Armatura massima, tesa o compressa", clauses.beam_steel, _greatest_steel)
    if member.kind == "slab":
        yield Gap(
            "Armatura di ripartizione e punzonamento", "la soletta è verificata come striscia in una sola direzione"
        )
        is_ribbed = member.floor or section.shape != subject.whole.section.shape
        if section.has_diameters and not is_ribbed and (armed := armed_faces(subject)):
            spacing = rules.slab_bar_spacing
            work = partial(_slab_spacing, spacing, armed)
            yield Rule("bar_spacing", "Interasse massimo delle barre", spacing.clause, work, binding=spacing.binding)
    else:
        yield from gaps_of(rules.omissions(section.shape.h))
    yield from beam_stirrup_rules(subject)
    yield from restraint_rules(subject)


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
    A_s = sheet.derive(
        "A_s",
        max(halves, key=lambda half: half.evaluate()),
        "mm2",
        "La maggiore tra l’armatura tesa e quella compressa",
    )
    return A_s <= sheet.derive("A_s,max", 0.04 * geometry.A_c, "mm2", "")


def _slab_spacing(rule: SpacingRule, faces: list[bool], sheet: Sheet, subject: Subject) -> Relation:
    """The widest spacing of a stretched face's bars: EN 1992-1-1 §9.3.1.1(3)."""
    widest = max(_widest_gap(subject.section, sagging) for sagging in faces)
    limit = sheet.derive("s_max", rule.greatest(subject.geometry.h), "mm", "Nelle zone di momento massimo")
    return Term("s", widest, "mm", exact=True) <= limit


def _widest_gap(section: Section, sagging: bool) -> float:
    """Strips lie side by side, so the last bar of one has the first of the next as its neighbour."""
    row = section.outer_line(sagging)
    left, right = section.shape.web_at(row.y, 0)
    across_the_edges = (right - left) - (row.bars[-1].x - row.bars[0].x)
    has_pitch = any(layer.pitch and layer.bars[0] in row.bars for layer in section.layers)
    return max(section.widest_spacing(row), 0 if has_pitch else round(across_the_edges, 6))
