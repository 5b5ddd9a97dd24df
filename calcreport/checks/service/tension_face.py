"""A stretched face: the bars that control its cracks, and the concrete around them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import assert_never

from ...formula import PI, Expr, Sheet, Term, minimum
from ...mechanics.geometry import equivalent_diameter
from ...mechanics.section import Row, diameters
from ...mechanics.shapes import Circle, Rectangle, Tee
from ..engine.subject import Subject


@dataclass(frozen=True)
class TensionZone:
    """The bars on a tension face, and their share of the concrete that they control."""

    Phi: Term
    rho: Term


@dataclass(frozen=True, eq=False)
class Face(ABC):
    subject: Subject
    sagging: bool

    @property
    def name(self) -> str:
        return "inferiore" if self.sagging else "superiore"

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        """Those near enough to the face to control its cracks."""
        section = self.subject.section
        rows = section.tension_rows(self.sagging)
        distances = [section.depth(row.y, not self.sagging) for row in rows]
        reach = max(2.5 * min(distances, default=0), section.shape.h / 4)
        return tuple(row for row, distance in zip(rows, distances, strict=True) if distance <= reach)

    def obstacle(self) -> str | None:
        """Why the crack formulas cannot be applied to this face, if they cannot."""
        if not self.rows:
            return f"il lembo {self.name} è teso e non ha barre"
        if any(bar.diameter is None for row in self.rows for bar in row.bars):
            return "l’armatura tesa è data per area, senza diametro"
        if self.axis_distance.number < max(diameters(self.rows[0].bars)) / 2:
            return "le barre tese non sono ricoperte dal calcestruzzo"
        return None

    @property
    @abstractmethod
    def axis_distance(self) -> Term:
        """From the face to its outermost bars."""

    @abstractmethod
    def has_bare_edges(self) -> bool:
        """Whether the face runs on beyond the reach of its outermost bars, as a flange does."""

    @abstractmethod
    def has_bare_sides(self) -> bool:
        """Whether the rows are too far apart to control the cracks of side faces that are stretched all the way up."""

    @abstractmethod
    def bar_spacing(self, sheet: Sheet) -> Term: ...

    @abstractmethod
    def zone(self, sheet: Sheet, x: Term | None, *, pulled: bool) -> TensionZone:
        """Φ and ρ_eff: Circolare §C4.1.2.2.4.5, EN 1992-1-1 eq. 7.10.

        Without `x` the effective depth is not limited by the neutral axis. `pulled`: both faces are stretched.
        """

    def _effective_depth(self, sheet: Sheet, d: Term, x: Term | None) -> Term:
        h = self.subject.geometry.h
        depths = [2.5 * (h - d), *([(h - x) / 3] if x else []), h / 2]
        return sheet.derive("h_c,ef", minimum(*depths), "mm", "Altezza efficace del calcestruzzo teso")


def _steel_ratio(sheet: Sheet, A_s: Term, area: Expr) -> Term:
    A_ef = sheet.derive("A_c,eff", area, "mm2", "Area efficace del calcestruzzo teso")
    return sheet.derive("rho_eff", A_s / A_ef, "", "Rapporto di armatura efficace")


class _FlatFace(Face):
    @property
    def axis_distance(self) -> Term:
        return self.subject.geometry.terms_of(self.rows)[0].a

    def has_bare_edges(self) -> bool:
        section, row = self.subject.section, self.rows[0]
        if self.subject.member.kind == "slab":
            return False
        shape = section.shape
        left, right = (0, shape.width) if shape.has_flange(on_top=not self.sagging) else shape.web_at(row.y, 0)
        overhang = max(row.bars[0].x - left, right - row.bars[-1].x)
        return 2 * overhang > max(5 * self.axis_distance.number, section.widest_spacing(row)) + 1

    def has_bare_sides(self) -> bool:
        section = self.subject.section
        if self.subject.member.kind == "slab":
            return False
        levels = [row.y for row in section.rows]
        a = min(section.shape.depth_inside(bar.x, bar.y) for bar in section.bars)
        return any(upper - lower > 5 * a + 1 for lower, upper in pairwise(levels))

    def bar_spacing(self, sheet: Sheet) -> Term:
        widest = self.subject.section.widest_spacing(self.rows[0])
        return sheet.given("s", round(widest, 6), "mm", "Interasse delle barre")

    def zone(self, sheet: Sheet, x: Term | None, *, pulled: bool) -> TensionZone:
        geometry = self.subject.geometry
        A_s, d = geometry.chord(sheet, self.rows, self.sagging)
        if pulled and self.rows == _FlatFace(self.subject, not self.sagging).rows:
            A_s = sheet.derive("A_s,l", A_s / 2, "mm2", "Le barre a metà altezza servono due lembi: metà per ciascuno")
        h_ef = self._effective_depth(sheet, d, x)
        rho = _steel_ratio(sheet, A_s, geometry.outline.band(sheet, not self.sagging, h_ef).area)
        return TensionZone(equivalent_diameter(sheet, [bar for row in self.rows for bar in row.bars]), rho)


class _RingFace(Face):
    """One bar of a ring, with its strip of the perimeter."""

    def obstacle(self) -> str | None:
        if [layer.position for layer in self.subject.section.layers] != ["ring"]:
            return "per la sezione circolare il metodo richiede una sola corona di barre"
        return super().obstacle()

    @property
    def axis_distance(self) -> Term:
        return self.subject.geometry.rows[0].a

    @property
    def _count(self) -> Term:
        return Term("n_b", len(self.subject.section.bars), exact=True)

    def has_bare_edges(self) -> bool:
        return False

    def has_bare_sides(self) -> bool:
        return False

    def bar_spacing(self, sheet: Sheet) -> Term:
        formula = PI * (self.subject.geometry.h - 2 * self.axis_distance) / self._count
        return sheet.derive("s", formula, "mm", "Interasse delle barre")

    def zone(self, sheet: Sheet, x: Term | None, *, pulled: bool) -> TensionZone:
        geometry, count = self.subject.geometry, self._count
        sheet.note("Per la sezione circolare si considera una barra con la striscia di perimetro che le compete.")
        A_s = sheet.derive("A_s", geometry.A_s_tot / count, "mm2", "Area di una barra")
        d = sheet.derive("d", geometry.h - self.axis_distance, "mm", "Altezza utile")
        rho = _steel_ratio(sheet, A_s, PI * geometry.h / count * self._effective_depth(sheet, d, x))
        return TensionZone(equivalent_diameter(sheet, self.subject.section.bars), rho)


def face_of(subject: Subject, sagging: bool) -> Face:
    """The face that a sagging or a hogging moment stretches."""
    match shape := subject.section.shape:
        case Rectangle() | Tee():
            return _FlatFace(subject, sagging)
        case Circle():
            return _RingFace(subject, sagging)
        case _:
            assert_never(shape)
