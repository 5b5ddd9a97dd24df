"""The forces on a section, bar by bar, and their sums: what lets a solved plane be checked by hand."""

from dataclasses import dataclass

import numpy as np

from ..formula import Expr, Sheet, Term
from ..formula.entries import Cell
from .arrays import Floats
from .frame import Frame
from .ultimate import Resultant


@dataclass(frozen=True)
class Forces:
    """An axial force with its moments about the gross centroid, as formulas."""

    N: Expr
    M: Expr
    My: Expr


def bar_depths(frame: Frame) -> Floats:
    return np.asarray(frame.top[0] - frame.bar_v[:, 0])


def steel_forces(sheet: Sheet, frame: Frame, strains: Floats | None, stresses: Floats, skew: bool) -> Forces:
    """Tabulates the bars, singly where the neutral axis is `skew` and otherwise by level, and states their sums."""
    x, y, area = frame.section.steel
    depths, forces = bar_depths(frame), stresses * area
    if skew:
        groups = [np.array([index]) for index in np.lexsort((x, y))]
    else:
        groups = [np.flatnonzero(np.round(y, 6) == level) for level in np.unique(np.round(y, 6))]
    rows: list[list[Cell]] = []
    for number, bars in enumerate(groups, 1):
        first, force = bars[0], forces[bars].sum()
        cells: list[Cell] = [
            str(number),
            Term("A", area[bars].sum(), "mm2", decimals=1),
            Term("d", depths[first], "mm", decimals=1),
        ]
        cells += [] if strains is None else [Term("eps", strains[first], decimals=6)]
        cells += [Term("sigma", stresses[first], "MPa", decimals=2), Term("F", force, "kN", decimals=2)]
        for arm in (y, x) if skew else (y,):
            cells += [Term("z", arm[first], "mm", decimals=1), Term("M", force * arm[first], "kNm", decimals=2)]
        rows.append(cells)
    F_s, M_s, M_ys = Term("F_s", forces.sum(), "kN"), Term("M_s", forces @ y, "kNm"), Term("M_y,s", forces @ x, "kNm")
    headers = ["Barra" if skew else "Livello", "$A_i$ [mm²]", "$d_i$ [mm]", *([] if strains is None else ["$eps_i$"])]
    headers += ["$sigma_i$ [MPa]", "$F_i$ [kN]", "$y_i$ [mm]", "$F_i$·$y_i$ [kNm]"]
    headers += ["$x_i$ [mm]", "$F_i$·$x_i$ [kNm]"] if skew else []
    caption = (
        "Forze nelle armature: compressioni positive, $d_i$ dal lembo più compresso, bracci dal baricentro "
        "del calcestruzzo"
    )
    sheet.table(caption, headers, rows)
    sheet.state(F_s, "Somma delle forze nelle armature")
    sheet.state(M_s, "Somma dei loro momenti")
    if skew:
        sheet.state(M_ys, "Somma dei loro momenti attorno all’asse y")
    return Forces(F_s, M_s, M_ys)


def compressed_area(frame: Frame, x: float) -> float:
    """The concrete within x of the most compressed fibre; all of it where there is no neutral axis."""
    return float(frame.strips(frame.bottom if np.isnan(x) else frame.top - x, frame.top, 1).moment(0).sum())


def concrete_forces(sheet: Sheet, resultant: Resultant, area: float, peak: Term, skew: bool) -> Forces:
    """The integrated resultant, as a share of `peak` over the compressed area."""
    force, M, My = (float(part[0]) for part in resultant)
    A_cc = sheet.state(Term("A_cc", area, "mm2"), "Area del calcestruzzo compresso")
    text = f"Rapporto tra la tensione media su di essa e ${peak.notation}$, per integrazione di Gauss"
    beta = sheet.state(Term("beta", force / (area * peak.value)), text)
    F_c = sheet.derive("F_c", beta * A_cc * peak, "kN", "Risultante delle compressioni nel calcestruzzo")
    y_c = sheet.state(
        Term("y_c", round(M / force, 9), "mm"),
        "Braccio della risultante in direzione y, rispetto al baricentro del calcestruzzo",
    )
    x_c = Term("x_c", round(My / force, 9), "mm")
    if skew:
        sheet.state(x_c, "Braccio della risultante in direzione x")
    return Forces(F_c, F_c * y_c, F_c * x_c)


def together(concrete: Forces | None, steel: Forces) -> Forces:
    if concrete is None:
        return steel
    return Forces(concrete.N + steel.N, concrete.M + steel.M, concrete.My + steel.My)


def bar_levels(frame: Frame, strains: Floats, stresses: Floats) -> tuple[tuple[float, float, float], ...]:
    """(depth, strain, stress) at each distinct depth, for a drawing."""
    depths = bar_depths(frame)
    first = np.unique(np.round(depths, 3), return_index=True)[1]
    return tuple(zip(depths[first].tolist(), strains[first].tolist(), stresses[first].tolist(), strict=True))
