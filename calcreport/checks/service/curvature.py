"""The code's mean curvature between the uncracked and the cracked section, along a span."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...formula import Expr, Sheet, Term, choose
from ...mechanics.arrays import Floats, Mask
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
from ...mechanics.span import Deflection, LoadedSpan, Moments, largest_deflection
from ..engine.subject import Subject

SIGN_NAMES = {True: "positivo", False: "negativo"}


def bent_ways(loading: LoadedSpan) -> list[bool]:
    """Whether the span sags, hogs or both; the larger moment comes first."""
    reach = {sagging: abs(loading.extreme_moment(1 if sagging else -1)[1]) for sagging in (True, False)}
    first, second = sorted(reach, key=lambda sagging: -reach[sagging])
    return [first, second] if reach[second] > 1 else [first]


@dataclass(frozen=True)
class _Stiffness:
    """`first` is the uncracked section that gives M_cr, which may be that of the first loading."""

    concrete: Gross
    whole: Uncracked
    first: Uncracked
    open: Cracked
    M_cr: Term
    shrinkage: tuple[Term, Term] | None


@dataclass(frozen=True)
class Duration:
    """The concrete under loads of some duration. With `n_0`, the section cracks as it was at first loading."""

    E: Term
    n: Term
    beta: Term
    n_0: Term | None = None
    eps_cs: Term | None = None


class MeanCurvature:
    """Built on a sheet, which gets the section's properties for each way in which the span bends."""

    def __init__(self, sheet: Sheet, subject: Subject, ways: list[bool], duration: Duration, N: Term | None) -> None:
        self.subject, self.duration, self.N = subject, duration, N
        self.ways = {}
        for sagging in ways:
            if len(ways) > 1:
                sheet.heading(f"Sezione con momento {SIGN_NAMES[sagging]}")
            self.ways[sagging] = self._stiffness(sheet, sagging)

    def _stiffness(self, sheet: Sheet, sagging: bool) -> _Stiffness:
        geometry, f_ctm, N = self.subject.geometry, self.subject.concrete.f_ctm, self.N
        n, n_0, eps_cs = self.duration.n, self.duration.n_0, self.duration.eps_cs
        concrete = gross(sheet, geometry, sagging)
        if n_0:
            sheet.note("Sezione interamente reagente al primo carico, dalla quale dipende la fessurazione:")
        whole = first = uncracked(sheet, geometry, sagging, n_0 or n, concrete, ",0" if n_0 else "")
        formula = f_ctm * first.J_id / first.x_i
        if N:
            formula = (f_ctm + N / first.A_id) * first.J_id / first.x_i - N * (first.y_id - concrete.y_G)
        M_cr = sheet.derive("M_cr", formula, "kNm", "Momento di fessurazione")
        if n_0:
            sheet.note("Sezione a lungo termine, dalla quale dipendono le curvature:")
            whole = uncracked(sheet, geometry, sagging, n, concrete)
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
        return _Stiffness(concrete, whole, first, opened, M_cr, shrinkage)

    def at(self, sheet: Sheet, sagging: bool, M: Term, M_k: Term) -> Term:
        """χ under a moment of size M, in a section that M_k has cracked: Circolare eq. C4.1.2, EN 1992-1-1 eq. 7.18.

        It is positive when it bends the same way.
        """
        way, N, E, clause = self.ways[sagging], self.N, self.duration.E, self.subject.code.clauses.deflection
        moment: Expr = M
        if N:
            formula = uncracked_tension(way.first, way.concrete, M_k, N)
            text = "Trazione al lembo della sezione interamente reagente dalla quale dipende la fessurazione"
            share = self.subject.concrete.f_ctm / sheet.derive("sigma_t", formula, "MPa", text)
            moment = M + N * (way.whole.y_id - way.concrete.y_G)
        else:
            share = way.M_cr / M_k
        text = "Coefficiente di distribuzione, nullo dove la sezione non è fessurata"
        zeta = sheet.derive("zeta", choose(way.M_cr < M_k, 1 - self.duration.beta * share**2, 0), "", text, clause)
        whole = moment / (E * way.whole.J_id)
        opened = self._cracked_with_axial_force(sheet, sagging, M, N) if N else M / (E * way.open.J)
        if way.shrinkage:
            whole, opened = whole + way.shrinkage[0], opened + way.shrinkage[1]
        chi_I = sheet.derive("chi_I", whole, "1/mm", "Curvatura della sezione integra")
        chi_II = sheet.derive("chi_II", opened, "1/mm", "Curvatura della sezione fessurata")
        return sheet.derive("chi", zeta * chi_II + (1 - zeta) * chi_I, "1/mm", "Curvatura media", clause)

    def _cracked_with_axial_force(self, sheet: Sheet, sagging: bool, M: Term, N: Term) -> Expr:
        sign, moments, h = 1 if sagging else -1, np.atleast_1d(M.value), self.subject.geometry.h
        plane = cracked_stresses(
            self.subject.section, self.duration.n.number, np.full(moments.size, N.value), sign * moments
        )
        text = "Salto tra i due lembi del piano delle tensioni nella sezione parzializzata, con lo sforzo normale"
        return sheet.state(Term("Delta_sigma", sign * plane.per_y * h.value, "MPa"), text) / (self.duration.E * h)


@dataclass(frozen=True)
class BentSpan:
    """A span under `loading`, cracked by that and by the `earlier` ones. Its `laws` change at the `cuts`."""

    laws: Sequence[MeanCurvature]
    loading: LoadedSpan
    earlier: Sequence[Moments] = ()
    cuts: Sequence[float] = ()

    def law_at(self, z: float) -> MeanCurvature:
        return self.laws[int(np.searchsorted(self.cuts, z))]

    def _sags(self, z: Floats) -> Mask:
        ways = list(self.laws[0].ways)
        return np.full(z.shape, ways[0]) if len(ways) == 1 else self.loading.moment(z) >= 0

    def _stretches(self, z: Floats) -> Iterator[tuple[MeanCurvature, bool, Mask]]:
        index, sags = np.searchsorted(self.cuts, z), self._sags(z)
        for law in dict.fromkeys(self.laws):
            has_it = np.array([each is law for each in self.laws])[index]
            yield from ((law, sagging, rows) for sagging in law.ways if (rows := has_it & (sags == sagging)).any())

    def cracking_moment(self, z: Floats) -> Floats:
        """The size of the largest moment that has bent each section the way that it bends now."""
        sign = np.where(self._sags(z), 1, -1)
        return np.asarray(np.max([sign * each.moment(z) for each in (self.loading, *self.earlier)], axis=0))

    def _excess(self, z: Floats) -> Floats:
        """That moment over the one that cracks the section."""
        levels = np.zeros(z.size)
        for law, sagging, rows in self._stretches(z):
            levels[rows] = law.ways[sagging].M_cr.number
        return self.cracking_moment(z) - levels

    def is_cracked(self, z: Floats) -> Mask:
        return self._excess(z) > 0

    @property
    def levels(self) -> list[float]:
        """The moments, with their signs, at which some section cracks."""
        ways = (pair for law in dict.fromkeys(self.laws) for pair in law.ways.items())
        return [way.M_cr.number * (1 if sagging else -1) for sagging, way in ways]

    @property
    def breaks(self) -> list[float]:
        """Where the curvature is not smooth: at any load or cut, and at the ends of the cracked stretches."""
        places = [*self.cuts, *(z for each in self.earlier for z in each.joints)]
        if self.earlier and len(self.laws[0].ways) > 1:
            places += self.loading.where_moment_is(0)
        lines = (self.loading, *self.earlier)
        found = [(z, level) for level in self.levels for each in lines for z in each.where_moment_is(level)]
        z, levels = np.reshape(found, (-1, 2)).T
        is_an_end = np.isclose(self.cracking_moment(z), np.abs(levels))
        if self.cuts:
            is_an_end &= np.abs(self._excess(z)) <= 1e-5 * np.abs(levels)
        return places + list(z[is_an_end])

    def curvature(self, z: Floats) -> Floats:
        curvature, M, M_k = np.zeros(z.size), self.loading.moment(z), self.cracking_moment(z)
        for law, sagging, rows in self._stretches(z):
            sizes = Term("M", np.abs(M[rows]), "kNm"), Term("M_k", M_k[rows], "kNm")
            size = law.at(Sheet(recording=False), sagging, *sizes).value
            curvature[rows] = size if sagging else -size
        return curvature

    def deflection(self) -> Deflection:
        return largest_deflection(self.loading, self.curvature, self.breaks)
