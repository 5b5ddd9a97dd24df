"""A stretched face: the bars that control its cracks, and the concrete around them."""

from dataclasses import dataclass
from itertools import pairwise

from ...formula import PI, Number, Sheet, Term, minimum
from ...mechanics.geometry import equivalent_diameter
from ...mechanics.properties import band_moment
from ...mechanics.section import Row, diameters
from ..engine.subject import Subject


@dataclass(frozen=True)
class TensionZone:
    """The bars on a tension face, and their share of the concrete that they control."""

    Phi: Term
    rho: Term


def face_rows(subject: Subject, sagging: bool) -> tuple[Row, ...]:
    """The rows near enough to the tension face to control its cracks."""
    section = subject.section
    rows = section.tension_rows(sagging)
    distances = [section.depth(row.y, not sagging) for row in rows]
    reach = max(2.5 * min(distances, default=0), section.shape.h / 4)
    return tuple(row for row, distance in zip(rows, distances, strict=True) if distance <= reach)


def obstacle(subject: Subject, sagging: bool) -> str | None:
    """Why the crack formulas cannot be applied to a face, if they cannot."""
    section, rows = subject.section, face_rows(subject, sagging)
    if subject.geometry.is_circle and [layer.position for layer in section.layers] != ["ring"]:
        return "per la sezione circolare il metodo richiede una sola corona di barre"
    if not rows:
        return f"il lembo {'inferiore' if sagging else 'superiore'} è teso e non ha barre"
    if any(bar.diameter is None for row in rows for bar in row.bars):
        return "l’armatura tesa è data per area, senza diametro"
    a = section.rows[0].y if subject.geometry.is_circle else section.depth(rows[0].y, not sagging)
    if a < max(diameters(rows[0].bars)) / 2:
        return "le barre tese non sono ricoperte dal calcestruzzo"
    return None


def has_bare_edges(subject: Subject, sagging: bool) -> bool:
    """Whether the tension face runs on beyond the reach of its outermost bars, as a flange does."""
    section = subject.section
    if subject.geometry.is_circle or subject.member.kind == "slab":
        return False
    row = face_rows(subject, sagging)[0]
    left, right = section.shape.web_at(row.y, 0) if sagging else (0, section.shape.width)
    overhang = max(row.bars[0].x - left, right - row.bars[-1].x)
    return 2 * overhang > max(5 * section.depth(row.y, not sagging), section.widest_spacing(row)) + 1


def has_bare_sides(subject: Subject) -> bool:
    """Whether the rows are too far apart to control the cracks of side faces that are stretched all the way up."""
    section = subject.section
    if subject.geometry.is_circle or subject.member.kind == "slab":
        return False
    levels = [row.y for row in section.rows]
    a = min(section.shape.depth_inside(bar.x, bar.y) for bar in section.bars)
    return any(upper - lower > 5 * a + 1 for lower, upper in pairwise(levels))


def tension_zone(sheet: Sheet, subject: Subject, sagging: bool, x: Term | None, *, pulled: bool) -> TensionZone:
    """Without `x` the effective depth is not limited by the neutral axis. `pulled`: both faces are stretched."""
    geometry, rows = subject.geometry, face_rows(subject, sagging)
    h = geometry.h
    if geometry.is_circle:
        bars = subject.section.bars
        sheet.note("Per la sezione circolare si considera una barra con la striscia di perimetro che le compete.")
        count = Term("n_b", len(bars), exact=True)
        A_s = sheet.derive("A_s", geometry.A_s_tot / count, "mm2", "Area di una barra")
        d = sheet.derive("d", h - geometry.rows[0].a, "mm", "Altezza utile")
    else:
        bars = tuple(bar for row in rows for bar in row.bars)
        A_s, d = geometry.chord(sheet, rows, sagging)
        if pulled and rows == face_rows(subject, not sagging):
            A_s = sheet.derive("A_s,l", A_s / 2, "mm2", "Le barre a metà altezza servono due lembi: metà per ciascuno")
    depths = [2.5 * (h - d), *([(h - x) / 3] if x else []), h / 2]
    h_ef = sheet.derive("h_c,ef", minimum(*depths), "mm", "Altezza efficace del calcestruzzo teso")
    area = PI * h / count * h_ef if geometry.is_circle else band_moment(geometry, not sagging, h_ef, 0)
    A_ef = sheet.derive("A_c,eff", area, "mm2", "Area efficace del calcestruzzo teso")
    rho = sheet.derive("rho_eff", A_s / A_ef, "", "Rapporto di armatura efficace")
    return TensionZone(equivalent_diameter(sheet, bars), rho)


def bond_factor(sheet: Sheet, subject: Subject) -> Term:
    ribbed = subject.member.steel.ribbed
    return sheet.given(
        "k_1", 0.8 if ribbed else 1.6, "", f"Coefficiente per barre {'ad aderenza migliorata' if ribbed else 'lisce'}"
    )


def env_spacing(sheet: Sheet, subject: Subject, zone: TensionZone, k_2: Term) -> Term:
    formula = Number(50, "mm") + 0.25 * bond_factor(sheet, subject) * k_2 * (zone.Phi / zone.rho)
    return sheet.derive("s_rm", formula, "mm", "Distanza media tra le fessure", "ENV 1992-1-1 §4.4.2.4")
