"""A confined section's ductility from its moment-curvature curve: NTC 2018 §4.1.2.3.4.2."""

from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from ...codes.ntc2018.seismic import CURVATURE
from ...drawings import Curve, Plot, Plots
from ...formula import Sheet, Term, minimum
from ...inputs.frame_model import AXES, Axis
from ...mechanics.domain import crossing
from ...mechanics.hoops import Core
from ...mechanics.laws import Laws
from ...mechanics.moment_curvature import RESIDUAL, Ending, MomentCurvature, moment_curvature
from ...mechanics.section import Section
from ..bending.design_moments import DIRECTIONS
from .capacities import angles_of

_ENDINGS: dict[Ending, str] = {
    "core": "il lembo del nucleo raggiunge $eps_cu2,c$",
    "steel": "l’acciaio teso raggiunge $eps_su$",
    "fall": "il momento scende per la prima volta del 15% sotto il massimo",
}
_MARKS: dict[Axis, str] = {"M": "", "My": "y,"}


class Response(NamedTuple):
    """First yield and the resistance are those of the section without confinement."""

    phi_y: float
    M_y: float
    M_Rd: float
    curve: MomentCurvature

    @property
    def phi_yd(self) -> float:
        return self.phi_y * self.M_Rd / self.M_y

    @property
    def ductility(self) -> float:
        return float(self.curve.points.curvature[-1]) / self.phi_yd


@lru_cache(maxsize=32)
def response(section: Section, core: Core, plain: Laws, confined: Laws, angle: float, N: float) -> Response | None:
    """None where the section has no moment left under that axial force."""
    first, last = (crossing(section, laws, np.array([N]), np.array([angle])) for laws in (plain.at_first_yield, plain))
    if not (first.greatest[0] > 0 and last.greatest[0] > 0 and first.curvature[0] > 0):
        return None
    curve = moment_curvature(section, core, plain, confined, angle, N)
    return Response(float(first.curvature[0]), float(first.greatest[0]), float(last.greatest[0]), curve)


def responses(section: Section, core: Core, plain: Laws, confined: Laws, N: float) -> dict[Axis, Response] | None:
    """About each axis, for the less ductile sign."""
    found = {}
    for axis in AXES:
        signs = [response(section, core, plain, confined, angle, N) for angle in angles_of(section, axis)]
        if None in signs:
            return None
        found[axis] = min(filter(None, signs), key=lambda each: each.ductility)
    return found


def write_ductility(sheet: Sheet, found: dict[Axis, Response]) -> Term:
    sheet.note(
        "La curva momento-curvatura è costruita per punti, in equilibrio con $N_Ed$: il nucleo segue il legame "
        "confinato, e il copriferro non reagisce oltre $eps_cu$. Snervamento e momento resistente sono quelli della "
        "sezione non confinata.",
        CURVATURE,
    )
    caption = "Curve momento-curvatura, con la curvatura convenzionale di snervamento e quella ultima"
    sheet.figure(caption, partial(_plots, found))
    headers = ("Direzione", "$eps_c,max$", "$eps_c$ nucleo", "$eps_s$", "Nucleo [kN]", "Copriferro [kN]", "Barre [kN]")
    rows = (_ultimate_row(axis, each.curve) for axis, each in found.items())
    sheet.table("Stato della sezione alla curvatura ultima", (*headers, "$M$ [kNm]", "$M_max$ [kNm]"), rows)
    ductilities = []
    for axis, each in found.items():
        mark = _MARKS[axis]
        with sheet.brace(f"Direzione {DIRECTIONS[axis]}: curvatura e momento al primo snervamento, momento resistente"):
            phi_y = sheet.state(Term(f"phi'_{mark}yd", each.phi_y, "1/m"), "")
            M_y = sheet.state(Term(f"M'_{mark}yd", each.M_y, "kNm"), "")
            M_Rd = sheet.state(Term(f"M_{mark}Rd", each.M_Rd, "kNm"), "")
        phi_yd = sheet.derive(f"phi_{mark}yd", phi_y * M_Rd / M_y, "1/m", "Curvatura convenzionale di snervamento")
        ultimate = Term(f"phi_{mark}u", float(each.curve.points.curvature[-1]), "1/m")
        phi_u = sheet.state(ultimate, f"Curvatura ultima: {_ENDINGS[each.curve.ending]}")
        ductilities.append(sheet.derive(f"mu_phi,{axis}", phi_u / phi_yd, "", "Duttilità in tale direzione"))
    return sheet.derive(
        "mu_phi", minimum(*ductilities), "", "Capacità di duttilità in curvatura", CURVATURE, boxed=True
    )


def _ultimate_row(axis: Axis, curve: MomentCurvature) -> tuple[str | Term, ...]:
    points = curve.points
    strains = (Term("eps", each[-1], decimals=5) for each in (points.eps_top, points.eps_core, points.eps_steel))
    forces = (Term("F", each[-1], "kN", decimals=1) for each in (points.F_core, points.F_cover, points.F_steel))
    moments = (Term("M", each, "kNm", decimals=2) for each in (points.M[-1], points.M.max()))
    return (DIRECTIONS[axis][0], *strains, *forces, *moments)


def _plots(found: dict[Axis, Response]) -> Plots:
    plots = []
    for axis, each in found.items():
        points, beyond = each.curve.points, each.curve.beyond
        phi, M = np.append(0, points.curvature) * 1e3, np.append(0, points.M) / 1e6
        reach = np.array([0, max(phi[-1], 1e3 * beyond.curvature.max(initial=0))])
        curves = [Curve(phi, M), Curve(reach, np.full(2, RESIDUAL * M.max()), "85% del massimo", "dashed")]
        if each.curve.ending == "fall" and beyond.M.size > 1:
            curves.append(Curve(1e3 * beyond.curvature, beyond.M / 1e6, "oltre la caduta", "dotted"))
        phi_yd, mark = 1e3 * each.phi_yd, _MARKS[axis]
        marks = (phi_yd, float(np.interp(phi_yd, phi, M)), f"$phi_{mark}yd$"), (phi[-1], M[-1], f"$phi_{mark}u$")
        plots.append(Plot("$phi$ [1/m]", "$M$ [kNm]" if axis == "M" else "$M_y$ [kNm]", tuple(curves), marks))
    return Plots(tuple(plots), height=48)
