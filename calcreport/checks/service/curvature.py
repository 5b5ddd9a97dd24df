"""The code's mean curvature between the uncracked and the cracked section, and deflections by virtual work."""

from dataclasses import dataclass

import numpy as np

from ...drawings import Curve, Plot, Plots
from ...formula import Expr, Sheet, Term, choose
from ...mechanics.arrays import Floats
from ...mechanics.elastic import cracked_stresses
from ...mechanics.properties import (
    Cracked,
    Gross,
    Uncracked,
    cracked,
    gross,
    steel_moment,
    uncracked,
    uncracked_tension,
)
from ...mechanics.span import Deflection, Loading, largest_deflection
from ..engine.subject import Subject


def bent_ways(loading: Loading) -> list[bool]:
    """Whether the span sags, hogs or both; the larger moment comes first."""
    reach = {sagging: abs(loading.extreme_moment(1 if sagging else -1)[1]) for sagging in (True, False)}
    first, second = sorted(reach, key=lambda sagging: -reach[sagging])
    return [first, second] if reach[second] > 1 else [first]


@dataclass(frozen=True)
class _Stiffness:
    concrete: Gross
    whole: Uncracked
    open: Cracked
    M_cr: Term
    shrinkage: tuple[Term, Term] | None


class MeanCurvature:
    """Built on a sheet, which gets the section's properties for each way in which the span bends."""

    def __init__(
        self,
        sheet: Sheet,
        subject: Subject,
        ways: list[bool],
        E: Term,
        n: Term,
        beta: Term,
        N: Term | None,
        eps_cs: Term | None,
    ) -> None:
        self.subject, self.E, self.n, self.beta, self.N = subject, E, n, beta, N
        self.ways = {}
        for sagging in ways:
            if len(ways) > 1:
                sheet.heading("Sezione con momento " + ("positivo" if sagging else "negativo"))
            self.ways[sagging] = self._stiffness(sheet, sagging, eps_cs)

    def _stiffness(self, sheet: Sheet, sagging: bool, eps_cs: Term | None) -> _Stiffness:
        geometry, f_ctm, n, N = self.subject.geometry, self.subject.concrete.f_ctm, self.n, self.N
        concrete = gross(sheet, geometry, sagging)
        whole = uncracked(sheet, geometry, sagging, n, concrete)
        formula = f_ctm * whole.J_id / whole.x_i
        if N:
            formula = (f_ctm + N / whole.A_id) * whole.J_id / whole.x_i - N * (whole.y_id - concrete.y_G)
        M_cr = sheet.derive("M_cr", formula, "kNm", "Momento di fessurazione")
        opened = cracked(sheet, geometry, sagging, n, whole)
        shrinkage = None
        if eps_cs:
            with sheet.brace(
                "Curvature da ritiro della sezione integra e di quella fessurata", "EN 1992-1-1 §7.4.3(6)"
            ):
                S_I = sheet.derive("S_I", steel_moment(geometry, sagging, whole.y_id), "mm3", "", decimals=0)
                S_II = sheet.derive("S_II", steel_moment(geometry, sagging, opened.x), "mm3", "", decimals=0)
                chi_I = sheet.derive("chi_cs,I", eps_cs * n * S_I / whole.J_id, "1/mm", "")
                shrinkage = chi_I, sheet.derive("chi_cs,II", eps_cs * n * S_II / opened.J, "1/mm", "")
        return _Stiffness(concrete, whole, opened, M_cr, shrinkage)

    @property
    def cracking_moments(self) -> list[float]:
        return [way.M_cr.number if sagging else -way.M_cr.number for sagging, way in self.ways.items()]

    def at(self, sheet: Sheet, sagging: bool, M: Term) -> Term:
        """χ under a moment of size M, positive the same way: Circolare eq. C4.1.2, EN 1992-1-1 eq. 7.18."""
        way, N, clause = self.ways[sagging], self.N, self.subject.code.clauses.deflection
        moment: Expr = M
        if N:
            formula = uncracked_tension(way.whole, way.concrete, M, N)
            sigma_t = sheet.derive("sigma_t", formula, "MPa", "Trazione al lembo della sezione interamente reagente")
            share, moment = self.subject.concrete.f_ctm / sigma_t, M + N * (way.whole.y_id - way.concrete.y_G)
        else:
            share = way.M_cr / M
        text = "Coefficiente di distribuzione, nullo dove la sezione non è fessurata"
        zeta = sheet.derive("zeta", choose(way.M_cr < M, 1 - self.beta * share**2, 0), "", text, clause)
        whole = moment / (self.E * way.whole.J_id)
        opened = self._cracked_with_axial_force(sheet, sagging, M, N) if N else M / (self.E * way.open.J)
        if way.shrinkage:
            whole, opened = whole + way.shrinkage[0], opened + way.shrinkage[1]
        chi_I = sheet.derive("chi_I", whole, "1/mm", "Curvatura della sezione integra")
        chi_II = sheet.derive("chi_II", opened, "1/mm", "Curvatura della sezione fessurata")
        return sheet.derive("chi", zeta * chi_II + (1 - zeta) * chi_I, "1/mm", "Curvatura media", clause)

    def _cracked_with_axial_force(self, sheet: Sheet, sagging: bool, M: Term, N: Term) -> Expr:
        sign, moments, h = 1 if sagging else -1, np.atleast_1d(M.value), self.subject.geometry.h
        plane = cracked_stresses(self.subject.section, self.n.number, np.full(moments.size, N.value), sign * moments)
        text = "Salto tra i due lembi del piano delle tensioni nella sezione parzializzata, con lo sforzo normale"
        return sheet.state(Term("Delta_sigma", sign * plane.per_y * h.value, "MPa"), text) / (self.E * h)

    def __call__(self, M: Floats) -> Floats:
        curvature = np.zeros(M.size)
        for sagging in self.ways:
            rows = np.ones(M.size, dtype=bool) if len(self.ways) == 1 else (M >= 0) == sagging
            if rows.any():
                size = self.at(Sheet(recording=False), sagging, Term("M", np.abs(M[rows]), "kNm")).value
                curvature[rows] = size if sagging else -size
        return curvature

    def deflection(self, loading: Loading) -> Deflection:
        return largest_deflection(loading, self, self.cracking_moments)


def sum_virtual_work(sheet: Sheet, found: Deflection, description: str) -> Term:
    """Tabulates the integral of curvature times the unit load's moment, and states its size."""
    sheet.state(Term("z_f", found.at, "mm"), "Ascissa della sezione di massimo spostamento")
    sheet.note(
        "Per il principio dei lavori virtuali la freccia è l’integrale di $chi$·$m$ lungo la trave, dove $m$ "
        "è il momento "
        "di un carico unitario in $z_f$. L’integrale è una somma di Gauss, di pesi $p$, su ogni tratto regolare."
    )
    columns = (
        (found.z, "mm", 1),
        (found.weight, "mm", 1),
        (found.M, "kNm", 2),
        (found.curvature, "1/mm", None),
        (found.m, "mm", 1),
        (found.shares, "mm", 4),
    )
    rows = (
        [Term("v", values[i], unit, decimals=decimals) for values, unit, decimals in columns]
        for i in range(found.z.size)
    )
    headers = ("$z$ [mm]", "$p$ [mm]", "$M$ [kNm]", "$chi$ [1/mm]", "$m$ [mm]", "$p$·$chi$·$m$ [mm]")
    sheet.table("Integrazione della curvatura", headers, rows)
    direction = "" if found.f >= 0 else ", verso l’alto"
    return sheet.state(
        Term("f", abs(found.f), "mm"), f"{description}{direction}: somma dell’ultima colonna", boxed=True
    )


def shape_plot(loading: Loading, shape: tuple[Floats, Floats], cracking_moments: list[float]) -> Plots:
    z, v = shape
    M = loading.moment(z)
    is_cracked = np.any([level < M if level > 0 else level > M for level in cracking_moments], axis=0)
    curves = [Curve(z / 1e3, v, "deformata")]
    if is_cracked.any():
        curves.append(Curve(z / 1e3, np.where(is_cracked, v, np.nan), "tratto fessurato", "thick"))
    return Plots((Plot("$z$ [m]", "$v$ [mm]", tuple(curves), downwards=True),), height=42)
