"""What hoops do for a column's core: NTC 2018 §4.1.2.1.2.1 and eq. 7.4.30 and 7.4.31."""

from dataclasses import replace

from ...codes.ntc2018.seismic import CONFINED_CONCRETE
from ...formula import Expr, Sheet, Term, choose, maximum, sqrt, total
from ...mechanics.hoops import Core
from ...mechanics.laws import Laws
from ...mechanics.section import bar_area_formula
from ...mechanics.shapes import is_solid_circle
from ...mechanics.stirrups import Stirrups
from ..engine.subject import Subject


class Hoops:
    """Writes the core and the hoops' volume on the sheet; each method adds its own steps."""

    sides: tuple[Term, ...]

    def __init__(self, sheet: Sheet, section: Subject, core: Core, stirrups: Stirrups) -> None:
        self._sheet, self._section, self._core = sheet, section, core
        self._is_round, bar = is_solid_circle(core.shape), bar_area_formula("Phi_w", stirrups.diameter)
        self._s = sheet.given("s", stirrups.spacing, "mm", "Passo delle staffe")
        if self._is_round:
            self.sides = (sheet.given("D_0", core.shape.h, "mm", "Diametro del nucleo, all’asse delle staffe"),)
            A_st = sheet.derive("A_st", bar, "mm2", "Area di una staffa")
            self._ratios: list[Expr] = [2 * A_st / (self.sides[0] * self._s)]
            return
        with sheet.brace("Lati del nucleo confinato, all’asse delle staffe"):
            self.sides = sheet.given("b_x", core.shape.width, "mm", ""), sheet.given("b_y", core.shape.h, "mm", "")
        with sheet.brace("Area dei bracci paralleli a x e a y"):
            areas = [
                sheet.derive(f"A_st,{axis}", Term(f"n_{axis}", legs, exact=True) * bar, "mm2", "")
                for axis, legs in (("x", stirrups.legs_x), ("y", stirrups.legs))
            ]
        self._ratios = [area / (side * self._s) for area, side in zip(areas, self.sides[::-1], strict=True)]

    def mechanical_ratio(self) -> Term:
        volume = 2 * self._ratios[0] if self._is_round else total(self._ratios)
        formula = volume * self._section.steel.f_yd / self._section.concrete.f_cd
        return self._sheet.derive("omega_wd", formula, "", "Rapporto meccanico delle staffe", "eq. 7.4.30")

    def efficiency(self) -> Term:
        sheet, factors = self._sheet, [maximum(1 - self._s / (2 * side), 0) for side in self.sides]
        text = "Efficienza del confinamento"
        if self._is_round:
            return sheet.derive("alpha", factors[0] ** 2, "", f"{text}, per staffe circolari singole", "eq. 4.1.12.i")
        if self._core.corners < 4:
            return sheet.given("alpha", 0, "", f"{text}, nulla se le staffe non legano i quattro spigoli")
        counts = {gap: self._core.gaps.count(gap) for gap in self._core.gaps}
        squares = total(
            Term(f"n_{i}", count, exact=True) * Term(f"b_{i}", gap, "mm") ** 2
            for i, (gap, count) in enumerate(counts.items(), 1)
        )
        squared = sheet.derive("S_b", squares, "mm2", "Somma dei quadrati delle distanze tra le barre legate")
        formula = maximum(1 - squared / (6 * self.sides[0] * self.sides[1]), 0)
        alpha_n = sheet.derive("alpha_n", formula, "", "Efficienza nel piano della sezione", "eq. 4.1.12.f")
        alpha_s = sheet.derive("alpha_s", factors[0] * factors[1], "", "Efficienza lungo l’asse", "eq. 4.1.12.g")
        return sheet.derive("alpha", alpha_n * alpha_s, "", text)

    def confined_laws(self, alpha: Term) -> Laws:
        """Eq. 4.1.8 to 4.1.12. The pressure takes f_yk."""
        sheet, concrete, f_ck = self._sheet, self._section.concrete, self._section.concrete.f_ck
        mean = self._ratios[0] if self._is_round else sqrt(self._ratios[0] * self._ratios[1])
        sigma_l = sheet.derive("sigma_l", mean * self._section.steel.f_yk, "MPa", "Pressione laterale delle staffe")
        sigma_2 = sheet.derive("sigma_2", alpha * sigma_l, "MPa", "Pressione laterale efficace")
        formula = choose(sigma_2 <= 0.05 * f_ck, f_ck + 5 * sigma_2, 1.125 * f_ck + 2.5 * sigma_2)
        f_ck_c = sheet.derive("f_ck,c", formula, "MPa", "Resistenza del calcestruzzo confinato", CONFINED_CONCRETE)
        with sheet.brace("Legame parabola-rettangolo del nucleo", "eq. 4.1.10 ÷ 4.1.12"):
            eps_c2 = sheet.derive("eps_c2,c", concrete.eps_c2 * (f_ck_c / f_ck) ** 2, "", "")
            eps_cu = sheet.derive("eps_cu2,c", concrete.eps_cu + 0.2 * sigma_2 / f_ck, "", "")
            f_cd = sheet.derive("f_cd,c", concrete.alpha_cc * f_ck_c / concrete.gamma_c, "MPa", "")
        return replace(self._section.laws, f_cd=f_cd.number, eps_c2=eps_c2.number, eps_cu=eps_cu.number)
