"""A stretched face: the bars that control its cracks, and the concrete around them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...formula import PI, Expr, Sheet, Term, minimum, total
from ...mechanics.arrays import Floats, Indices
from ...mechanics.elastic import Stresses
from ...mechanics.geometry import Geometry, describe_side, equivalent_diameter
from ...mechanics.section import Row, Section, diameters
from ..engine.subject import Subject

# In mm. Up to this a ribbed floor acts as a slab: EN 1992-1-1 §5.3.1(6).
_WIDEST_RIB_SPACING = 1500


@dataclass(frozen=True)
class TensionZone:
    """The bars on a tension face, and their share of the concrete that they control."""

    Phi: Term
    rho: Term


class Obstacle(NamedTuple):
    """Why the crack formulas cannot be applied to a face: for want of a datum, or else because of the method."""

    reason: str
    lacks_datum: bool = False


def _rows_near(section: Section, sagging: bool) -> tuple[Row, ...]:
    rows = section.tension_rows(sagging)
    distances = [section.depth(row.y, not sagging) for row in rows]
    reach = max(2.5 * min(distances, default=0), section.shape.h / 4)
    return tuple(row for row, distance in zip(rows, distances, strict=True) if distance <= reach)


@dataclass(frozen=True, eq=False)
class Face(ABC):
    """The face of `geometry` that a sagging or a hogging moment stretches."""

    subject: Subject
    geometry: Geometry
    sagging: bool

    @property
    def name(self) -> str:
        return "lembo inferiore" if self.sagging else "lembo superiore"

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        """Those near enough to the face to control its cracks."""
        return _rows_near(self.geometry.section, self.sagging)

    def written_on(self, sheet: Sheet) -> "Face":
        """The face, once the sheet has whatever of it the member's data lack."""
        return self

    def obstacle(self) -> Obstacle | None:
        if not self.rows:
            return Obstacle(f"il {self.name} è teso e non ha barre")
        if any(bar.diameter is None for row in self.rows for bar in row.bars):
            # Where some bars have a diameter, a row given by area must not make their check vanish under a pass.
            if any(diameters(row.bars) for row in self.rows):
                return Obstacle("una parte dell’armatura tesa è data per area, senza diametro")
            return Obstacle("l’armatura tesa è data per area, senza diametro", lacks_datum=True)
        if self.axis_distance().number < max(diameters(self.rows[0].bars)) / 2:
            return Obstacle("le barre tese non sono ricoperte dal calcestruzzo")
        return None

    @abstractmethod
    def axis_distance(self) -> Term:
        """From the face to its outermost bars."""

    @abstractmethod
    def edge_stresses(self, plane: Stresses) -> tuple[Floats, Floats]:
        """The stress plane across from the face's most stretched point, and at that point."""

    @abstractmethod
    def has_bare_edges(self) -> bool:
        """Whether the face runs on beyond the reach of its outermost bars, as a flange does."""

    @abstractmethod
    def has_bare_sides(self) -> bool:
        """Whether the rows are too far apart to control the cracks of side faces that are stretched all the way up."""

    @abstractmethod
    def bar_spacing(self, sheet: Sheet) -> Term: ...

    @abstractmethod
    def rows_counted(self, x: Term | None) -> Indices:
        """How many of its rows lie within the effective depth. `zone` needs the same number for all its actions."""

    @abstractmethod
    def zone(self, sheet: Sheet, x: Term | None, *, pulled: bool) -> TensionZone:
        """Φ and ρ_eff: Circolare §C4.1.2.2.4.5, EN 1992-1-1 eq. 7.10.

        Without `x` the effective depth is not limited by the neutral axis. `pulled`: both faces are stretched.
        """

    def _effective_depth(self, sheet: Sheet, d: Term, x: Term | None) -> Term:
        h = self.geometry.h
        depths = [2.5 * (h - d), *([(h - x) / 3] if x else []), h / 2]
        return sheet.derive("h_c,ef", minimum(*depths), "mm", "Altezza efficace del calcestruzzo teso")


def _steel_ratio(sheet: Sheet, A_s: Term, area: Expr) -> Term:
    A_ef = sheet.derive("A_c,eff", area, "mm2", "Area efficace del calcestruzzo teso")
    return sheet.derive("rho_eff", A_s / A_ef, "", "Rapporto di armatura efficace")


class FlatFace(Face):
    def axis_distance(self) -> Term:
        return self.geometry.terms_of(self.rows)[0].a

    @property
    def _ends(self) -> tuple[float, float]:
        shape = self.geometry.section.shape
        return (0, shape.width) if shape.has_flange(on_top=not self.sagging) else shape.web_at(0, 0)

    def _stress_at(self, plane: Stresses, x: float, y: float) -> Floats:
        return plane.at_point(x, y)

    def edge_stresses(self, plane: Stresses) -> tuple[Floats, Floats]:
        h = self.geometry.section.shape.h
        across, own = (h, 0.0) if self.sagging else (0.0, h)
        opposite, at_face = (np.minimum(*(self._stress_at(plane, x, y) for x in self._ends)) for y in (across, own))
        return opposite, at_face

    def has_bare_edges(self) -> bool:
        section, (left, right) = self.geometry.section, self._ends
        is_topping = self.subject.member.kind == "slab" and section.shape.has_flange(on_top=not self.sagging)
        if is_topping and right - left <= _WIDEST_RIB_SPACING:
            return False
        row = section.outer_line(self.sagging)
        overhang = max(row.bars[0].x - left, right - row.bars[-1].x)
        return 2 * overhang > max(5 * self.axis_distance().number, section.widest_spacing(row)) + 1

    def has_bare_sides(self) -> bool:
        section = self.geometry.section
        if self.subject.member.kind == "slab":
            return False
        levels = [row.y for row in section.rows]
        a = min(section.shape.depth_inside(bar.x, bar.y) for bar in section.bars)
        return any(upper - lower > 5 * a + 1 for lower, upper in pairwise(levels))

    def bar_spacing(self, sheet: Sheet) -> Term:
        section = self.geometry.section
        widest = section.widest_spacing(section.outer_line(self.sagging))
        return sheet.given("s", round(widest, 6), "mm", "Interasse delle barre")

    def rows_counted(self, x: Term | None) -> Indices:
        """The outermost always counts, though in a thin slab its axis may lie past that depth."""
        silent = Sheet(recording=False)
        h_ef = self._effective_depth(silent, self.geometry.chord(silent, self.rows, self.sagging)[1], x)
        distances = [row.a.number for row in self.geometry.terms_of(self.rows)]
        return np.asarray(np.maximum(np.searchsorted(distances, np.atleast_1d(h_ef.value) + 1e-6), 1))

    def zone(self, sheet: Sheet, x: Term | None, *, pulled: bool) -> TensionZone:
        geometry = self.geometry
        A_s, d = geometry.chord(sheet, self.rows, self.sagging)
        if pulled and self.rows == _rows_near(geometry.section, not self.sagging):
            A_s = sheet.derive("A_s,l", A_s / 2, "mm2", "Le barre a metà altezza servono due lembi: metà per ciascuno")
        h_ef = self._effective_depth(sheet, d, x)
        counted = self.rows[: self.rows_counted(x).min()] if self.rows[1:] else self.rows
        if counted != self.rows:
            formula = total(row.area for row in geometry.terms_of(counted))
            A_s = sheet.derive("A_s,eff", formula, "mm2", "Sole barre comprese nell’altezza efficace")
        rho = _steel_ratio(sheet, A_s, geometry.outline.band(sheet, not self.sagging, h_ef).area)
        return TensionZone(equivalent_diameter(sheet, [bar for row in counted for bar in row.bars]), rho)


class SideFace(FlatFace):
    """A side of the web, seen as a face of the web turned on its side: sagging stretches the left one."""

    @property
    def name(self) -> str:
        return "lato sinistro" if self.sagging else "lato destro"

    def written_on(self, sheet: Sheet) -> Face:
        return replace(self, geometry=describe_side(sheet, self.geometry.section, self.rows))

    def _stress_at(self, plane: Stresses, x: float, y: float) -> Floats:
        left, _ = self.subject.section.shape.web_at(0, 0)
        return plane.at_point(left + y, x)


class RingFace(Face):
    """One bar of a ring with its strip of the perimeter, whichever way the section bends."""

    @property
    def name(self) -> str:
        return "lembo più teso"

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        return self.geometry.section.rows

    @cached_property
    def _radii(self) -> Floats:
        x, y, _ = self.geometry.section.steel
        return np.hypot(x, y)

    def obstacle(self) -> Obstacle | None:
        x, y, _ = self.geometry.section.steel
        bearings = np.sort(np.arctan2(y, x))
        gaps = np.diff(bearings, append=bearings[0] + 2 * np.pi)
        if np.ptp(self._radii) > 5 or gaps.max() > 1.1 * gaps.mean():
            return Obstacle("per la sezione circolare il metodo richiede una sola corona di barre equidistanti")
        return super().obstacle()

    def axis_distance(self) -> Term:
        return Term("a", round(self.geometry.h.number / 2 - float(self._radii.min()), 6), "mm", exact=True)

    @property
    def _count(self) -> Term:
        return Term("n_b", len(self.geometry.section.bars), exact=True)

    def edge_stresses(self, plane: Stresses) -> tuple[Floats, Floats]:
        return plane.at(plane.frame.top), plane.at(plane.frame.bottom)

    def has_bare_edges(self) -> bool:
        return False

    def has_bare_sides(self) -> bool:
        return False

    def bar_spacing(self, sheet: Sheet) -> Term:
        formula = PI * (self.geometry.h - 2 * self.axis_distance()) / self._count
        return sheet.derive("s", formula, "mm", "Interasse delle barre")

    def rows_counted(self, x: Term | None) -> Indices:
        return np.ones(1, dtype=np.intp)

    def zone(self, sheet: Sheet, x: Term | None, *, pulled: bool) -> TensionZone:
        geometry, count = self.geometry, self._count
        sheet.note("Per la sezione circolare si considera una barra con la striscia di perimetro che le compete.")
        A_s = sheet.derive("A_s", geometry.A_s_tot / count, "mm2", "Area di una barra")
        d = sheet.derive("d", geometry.h - self.axis_distance(), "mm", "Altezza utile")
        rho = _steel_ratio(sheet, A_s, PI * geometry.h / count * self._effective_depth(sheet, d, x))
        return TensionZone(equivalent_diameter(sheet, geometry.section.bars), rho)
