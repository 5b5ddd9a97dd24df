"""One of the two planes in which a member may buckle: its length, its radius of gyration and its end moments."""

from dataclasses import dataclass

import numpy as np

from ...formula import Sheet, Term, sqrt
from ...inputs.frame_model import AXES, Axis
from ...mechanics.arrays import Indices, Mask
from ...mechanics.properties import gross
from ..engine.subject import Subject


@dataclass(frozen=True)
class BucklingPlane:
    """That of the moment about `axis`. A `marked` one has symbols of its own, for a page that has both planes."""

    subject: Subject
    axis: Axis
    marked: bool = False

    def symbol(self, notation: str) -> str:
        if not self.marked:
            return notation
        if notation.startswith("M_"):
            return notation.replace("M_", "M_y,")
        return notation + (",x" if "_" in notation else "_x")

    def length(self, sheet: Sheet) -> Term:
        lengths = self.subject.member.buckling_length
        assert lengths is not None
        return sheet.given(self.symbol("l_0"), lengths.about(self.axis), "mm", "Lunghezza libera di inflessione")

    def slenderness(self, sheet: Sheet, l_0: Term) -> Term:
        formula = sqrt(self._inertia(sheet) / self.subject.geometry.A_c)
        i = sheet.derive(self.symbol("i"), formula, "mm", "Raggio d’inerzia")
        return sheet.derive(self.symbol("lambda"), l_0 / i, "", "Snellezza")

    def _inertia(self, sheet: Sheet) -> Term:
        geometry = self.subject.geometry
        about_y, product = geometry.outline.inertia_about_y(), geometry.outline.product_of_inertia()
        if about_y is None or (self.axis == "M" and product is None):
            return gross(sheet, geometry, True).J
        J_y = sheet.derive("J_y", about_y, "mm4", "Momento d’inerzia del calcestruzzo attorno all’asse y")
        if product is None:
            return J_y
        J, J_xy = gross(sheet, geometry, True).J, sheet.derive("J_xy", product, "mm4", "Momento centrifugo")
        text = "Momento principale minimo, assunto in entrambe le direzioni: gli assi principali sono inclinati"
        return sheet.derive("J_min", (J + J_y) / 2 - sqrt((J - J_y) ** 2 / 4 + J_xy**2), "mm4", text)

    def imperfection(self, sheet: Sheet, l_0: Term, N_Ed: Term) -> Term:
        """N_Ed·e_i: NTC 2018 §4.1.2.3.9.3, EN 1992-1-1 §5.2(9)."""
        divisor, clause = self.subject.code.bending.imperfection
        e_i = sheet.derive(self.symbol("e_i"), l_0 / divisor, "mm", "Eccentricità per le imperfezioni", clause)
        return sheet.derive(self.symbol("M_i"), N_Ed * e_i, "kNm", "Momento dovuto alle imperfezioni")

    def has_ends(self, rows: Indices) -> Mask:
        return np.asarray(np.isfinite(self.subject.actions.ends[rows, AXES.index(self.axis)]).all(axis=1))

    def end_moments(self, sheet: Sheet, rows: Indices) -> tuple[Term, Term]:
        """M_01 and M_02. A row whose ends are not known has its own moment at both."""
        actions = self.subject.actions
        own = getattr(actions, self.axis)[rows]
        one, other = np.where(self.has_ends(rows), actions.ends[rows, AXES.index(self.axis)].T, own)
        larger, smaller = np.where(np.abs(one) >= np.abs(other), [one, other], [other, one])
        with sheet.brace(
            "Momenti del primo ordine agli estremi, tra i quali si suppone che non vi siano carichi trasversali: il "
            "minore è positivo se tende lo stesso lembo del maggiore"
        ):
            M_02 = sheet.given(self.symbol("M_02"), np.abs(larger), "kNm", "")
            return sheet.given(self.symbol("M_01"), smaller * np.sign(larger) + 0.0, "kNm", ""), M_02
