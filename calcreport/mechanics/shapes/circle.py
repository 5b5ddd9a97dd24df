"""The circle."""

import math
from dataclasses import dataclass

from ...formula import PI, Expr, Sheet, Term, acos, italian, sqrt
from .outline import Band, Form, Outline, OutlineTerms


class CircleTerms(OutlineTerms):
    def area(self) -> Expr:
        return PI * self.h**2 / 4

    def centroid_depth(self, A_c: Term, sagging: bool) -> Expr:
        return self.h / 2

    def inertia(self, y_G: Term, sagging: bool) -> Expr:
        return PI * self.h**4 / 64

    def inertia_about_y(self) -> None:
        return None

    def band(self, sheet: Sheet, from_top: bool, depth: Term) -> Band:
        D = self.h
        e = sheet.derive("e_c", D / 2 - depth, "mm", "Distanza della corda dal centro")
        s = sheet.derive("s_c", sqrt(depth * (D - depth)), "mm", "Semicorda")
        A_cc = sheet.derive("A_cc", D**2 / 4 * acos(2 * e / D) - e * s, "mm2", "Area del segmento circolare")
        return Band(A_cc, 2 * s**3 / 3 - e * A_cc, A_cc * (D**2 / 16 + e**2) - 5 * e * s**3 / 6)

    def rectangular_zone(self, from_top: bool) -> None:
        return None


@dataclass(frozen=True)
class Circle(Outline):
    form = Form(
        key="circle", title="Circolare", words=("circolare", "cerchio"), sizes={"D": "Diametro"}, faces=("ring",)
    )

    D: float

    def describe(self, sheet: Sheet) -> CircleTerms:
        D = sheet.given("D", self.D, "mm", "Diametro della sezione")
        return CircleTerms(b=D, h=D, width=D)

    @property
    def name(self) -> str:
        return f"D {italian(self.D)}"

    @property
    def h(self) -> float:
        return self.D

    @property
    def width(self) -> float:
        return self.D

    @property
    def web_width(self) -> float:
        return self.D

    @property
    def area(self) -> float:
        return math.pi * self.D**2 / 4

    @property
    def x_G(self) -> float:
        return self.D / 2

    @property
    def y_G(self) -> float:
        return self.D / 2

    @property
    def perimeter(self) -> float:
        return math.pi * self.D

    @property
    def thickness(self) -> float:
        return self.D

    @property
    def plate_corners(self) -> None:
        return None

    @property
    def mirrors_left_right(self) -> bool:
        return True

    @property
    def mirrors_top_bottom(self) -> bool:
        return True

    def has_flange(self, *, on_top: bool) -> bool:
        return False

    def depth_inside(self, x: float, y: float) -> float:
        return self.D / 2 - math.hypot(x - self.D / 2, y - self.D / 2)

    def depth_inside_strip(self, x: float, y: float) -> float:
        return self.depth_inside(x, y)

    def web_at(self, y: float, inset: float) -> tuple[float, float]:
        half_chord = math.sqrt(max((self.D / 2 - inset) ** 2 - (y - self.D / 2) ** 2, 0))
        return self.D / 2 - half_chord, self.D / 2 + half_chord
