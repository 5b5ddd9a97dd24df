"""The lengths in which a bar takes up its force, and the shift of the moment diagram."""

from dataclasses import dataclass

from ..codes.design_code import DesignCode
from ..codes.materials import ConcreteTerms, SteelTerms
from ..formula import Expr, Magnitude, Number, Sheet, Term, italian, maximum, minimum
from ..inputs.members.along import FACE_NAMES, Face

# In mm. In a section no deeper every bar has good bond: EN 1992-1-1 figure 8.2.
_SHALLOW = 250
# f_ctk of C60/75, in MPa: EN 1992-1-1 §8.4.2(2).
_GREATEST_F_CTK = 3.05
_FLATTEST_STRUTS, _ALL_LAPPED = 2.5, 1.5


@dataclass(frozen=True)
class Bond:
    """Of a member's straight ribbed bars, stressed to f_yd."""

    code: DesignCode
    concrete: ConcreteTerms
    steel: SteelTerms
    h: float

    def is_poor(self, face: Face) -> bool:
        return face == "top" and self.h > _SHALLOW

    def basic_length(self, sheet: Sheet, diameter: float, face: Face) -> tuple[Term, Term]:
        """Φ and l_b,rqd: NTC 2018 eq. 4.1.6, EN 1992-1-1 eq. 8.2 and 8.3."""
        concrete, poor = self.concrete, self.is_poor(face)
        Phi, formula = Term("Phi", diameter, "mm", exact=True), 0.7 * concrete.f_ctm
        if formula.number > _GREATEST_F_CTK:
            formula = minimum(formula, Number(_GREATEST_F_CTK, "MPa"))
        f_ctk = sheet.derive("f_ctk", formula, "MPa", "Resistenza caratteristica a trazione, per l’aderenza")
        eta = 2.25 * Term("eta_1", 0.7 if poor else 1, exact=True)
        if diameter > 32:
            eta *= (132 - Magnitude(Phi, "mm")) / 100
        where = f"non buone (barre superiori, con $h$ > {_SHALLOW} mm)" if poor else "buone"
        text = f"Tensione di aderenza di calcolo; $eta_1$ per condizioni {where}"
        f_bd = sheet.derive("f_bd", eta * f_ctk / concrete.gamma_c, "MPa", text, self.code.clauses.bond_strength)
        text = f"Lunghezza di base delle barre Φ{italian(diameter)} {FACE_NAMES[face]}"
        return Phi, sheet.derive("l_b,rqd", Phi / 4 * self.steel.f_yd / f_bd, "mm", text)

    def anchorage_length(self, sheet: Sheet, Phi: Term, basic: Expr) -> Term:
        """l_bd with every α = 1: EN 1992-1-1 eq. 8.4, with the code's least length."""
        diameters, length = self.code.along.least_anchorage
        formula = maximum(basic, diameters * Phi, Number(length, "mm"))
        return sheet.derive("l_bd", formula, "mm", "Lunghezza di ancoraggio", self.code.clauses.anchorage)

    def lap_length(self, sheet: Sheet, Phi: Term, basic: Term) -> Term:
        """l_0 with all the bars lapped in one section: EN 1992-1-1 eq. 8.10."""
        diameters, length = self.code.along.least_lap
        formula = maximum(Term("alpha_6", _ALL_LAPPED, exact=True) * basic, diameters * Phi, Number(length, "mm"))
        return sheet.derive(
            "l_0",
            formula,
            "mm",
            "Lunghezza di sovrapposizione; $alpha_6$ per barre giuntate tutte insieme",
            self.code.clauses.laps,
        )

    def l_bd(self, sheet: Sheet, diameter: float, face: Face) -> Term:
        return self.anchorage_length(sheet, *self.basic_length(sheet, diameter, face))


def shift(sheet: Sheet, code: DesignCode, d: Term, *, has_stirrups: bool) -> Term:
    """a_l: NTC 2018 eq. 4.1.30, EN 1992-1-1 eq. 9.2 and §6.2.2(5)."""
    text = "Traslazione del diagramma dei momenti"
    if not has_stirrups:
        return sheet.derive("a_l", d, "mm", f"{text}, senza staffe", code.clauses.shift)
    formula = 0.9 * d * Term("cot theta", _FLATTEST_STRUTS, exact=True) / 2
    return sheet.derive(
        "a_l", formula, "mm", f"{text}, con il massimo $cot theta$, a favore di sicurezza", code.clauses.shift
    )
