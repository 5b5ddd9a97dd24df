"""The T, with its flange on top."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...formula import Expr, Sheet, Term, choose, italian
from ..arrays import Floats
from .outline import Band, Form, OutlineTerms, Polygon, RectangularZone, rectangular_band


@dataclass(frozen=True)
class TeeTerms(OutlineTerms):
    """The wings are the parts of the flange that stand out of the web."""

    h_f: Term

    def _wing_depth(self, sagging: bool) -> Expr:
        return self.h_f / 2 if sagging else self.h - self.h_f / 2

    def area(self) -> Expr:
        return self.b * self.h + (self.width - self.b) * self.h_f

    def centroid_depth(self, A_c: Term, sagging: bool) -> Expr:
        return (self.b * self.h**2 / 2 + (self.width - self.b) * self.h_f * self._wing_depth(sagging)) / A_c

    def inertia(self, y_G: Term, sagging: bool) -> Expr:
        b, h, b_f, h_f = self.b, self.h, self.width, self.h_f
        wings = (b_f - b) * h_f**3 / 12 + (b_f - b) * h_f * (self._wing_depth(sagging) - y_G) ** 2
        return b * h**3 / 12 + b * h * (h / 2 - y_G) ** 2 + wings

    def inertia_about_y(self) -> Expr:
        return (self.h - self.h_f) * self.b**3 / 12 + self.h_f * self.width**3 / 12

    def band(self, sheet: Sheet, from_top: bool, depth: Term) -> Band:
        b, h, b_f, h_f = self.b, self.h, self.width, self.h_f
        if from_top:
            parts = zip(rectangular_band(b_f, depth), rectangular_band(b_f - b, depth - h_f), strict=True)
            return Band(*(choose(depth <= h_f, flange, flange - missing) for flange, missing in parts))
        parts = zip(rectangular_band(b, depth), rectangular_band(b_f - b, depth - (h - h_f)), strict=True)
        return Band(*(choose(depth <= h - h_f, web, web + wings) for web, wings in parts))

    def rectangular_zone(self, from_top: bool) -> RectangularZone:
        if from_top:
            return RectangularZone(self.width, self.h_f.number)
        return RectangularZone(self.b, self.h.number - self.h_f.number)


@dataclass(frozen=True)
class Tee(Polygon):
    form = Form(
        key="T",
        title="A T",
        words=(),
        sizes={"b": "Anima", "h": "Altezza", "b_f": "Larghezza ala", "h_f": "Spessore ala"},
        faces=("bottom", "top", "sides"),
    )

    b: float
    h: float
    b_f: float
    h_f: float

    def describe(self, sheet: Sheet) -> TeeTerms:
        return TeeTerms(
            b=sheet.given("b", self.b, "mm", "Larghezza dell’anima"),
            h=sheet.given("h", self.h, "mm", "Altezza della sezione"),
            width=sheet.given("b_f", self.b_f, "mm", "Larghezza dell’ala"),
            h_f=sheet.given("h_f", self.h_f, "mm", "Spessore dell’ala"),
        )

    @property
    def name(self) -> str:
        return f"T {italian(self.b)} × {italian(self.h)}, ala {italian(self.b_f)} × {italian(self.h_f)}"

    @property
    def width(self) -> float:
        return self.b_f

    @property
    def web_width(self) -> float:
        return self.b

    @property
    def area(self) -> float:
        return self.b * self.h + (self.b_f - self.b) * self.h_f

    @property
    def x_G(self) -> float:
        return self.b_f / 2

    @property
    def y_G(self) -> float:
        return (self.b * self.h**2 / 2 + (self.b_f - self.b) * self.h_f * (self.h - self.h_f / 2)) / self.area

    @property
    def thickness(self) -> float:
        return self.h_f

    @property
    def plate_corners(self) -> Floats:
        return np.array([(x, y) for x in (0, self.b_f) for y in (self.h - self.h_f, self.h)], dtype=float)

    @property
    def mirrors_left_right(self) -> bool:
        return True

    @property
    def mirrors_top_bottom(self) -> bool:
        return False

    @cached_property
    def corners(self) -> Floats:
        left, right = self.web_at(0, 0)
        soffit = self.h - self.h_f
        xs = (left, right, right, self.b_f, self.b_f, 0, 0, left)
        return np.array([xs, (0, 0, soffit, soffit, self.h, self.h, soffit, soffit)], dtype=float).T

    def has_flange(self, *, on_top: bool) -> bool:
        return on_top

    def depth_inside(self, x: float, y: float) -> float:
        half_width = (self.b_f if y >= self.h - self.h_f else self.b) / 2
        inside = 0 <= y <= self.h and abs(x - self.b_f / 2) <= half_width
        distance = self._distance_to_outline(x, y)
        return distance if inside else -distance

    def depth_inside_strip(self, x: float, y: float) -> float:
        return replace(self, b_f=self.b_f + 2 * self.h).depth_inside(x + self.h, y)

    def web_at(self, y: float, inset: float) -> tuple[float, float]:
        return (self.b_f - self.b) / 2 + inset, (self.b_f + self.b) / 2 - inset
