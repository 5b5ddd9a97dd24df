"""A member's stirrups, and their terms on a sheet."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from ..formula import PI, Magnitude, Sheet, Term, italian, sin, tan
from .section import bar_area_formula


class Slope(NamedTuple):
    cot: Term
    sin: Term


@dataclass(frozen=True)
class Stirrups:
    """`legs` resist V and `legs_x` resist Vx; the angle to the member's axis is in degrees."""

    diameter: float
    spacing: float
    legs: int = 2
    legs_x: int = 2
    angle: float = 90

    @property
    def words(self) -> str:
        slope = "" if self.angle == 90 else f", inclinate di {italian(self.angle)}°"
        legs = "un braccio" if self.legs == 1 else f"{self.legs} bracci"
        return f"Φ{italian(self.diameter)} a {legs}, passo {italian(self.spacing)} mm{slope}"

    @property
    def across(self) -> "Stirrups":
        """As Vx meets them."""
        return replace(self, legs=self.legs_x)

    def area_and_spacing(self, sheet: Sheet) -> tuple[Term, Term]:
        """A_sw and s."""
        formula = Term("n_b", self.legs, exact=True) * bar_area_formula("Phi_w", self.diameter)
        A_sw = sheet.derive("A_sw", formula, "mm2", "Area dei bracci di una staffa")
        return A_sw, sheet.given("s", self.spacing, "mm", "Passo delle staffe")

    def slope(self, sheet: Sheet) -> Slope | None:
        """None where the stirrups are square to the axis."""
        if self.angle == 90:
            return None
        with sheet.brace("Inclinazione delle staffe rispetto all’asse"):
            radians = Magnitude(sheet.given("alpha", self.angle, "°", ""), "°") * PI / 180
            cot_alpha = sheet.derive("cot alpha", 1 / tan(radians), "", "")
            return Slope(cot_alpha, sheet.derive("sin alpha", sin(radians), "", ""))
