"""Gross, uncracked and cracked properties of a section, worked out on a sheet.

Depths run from the compressed face. The symbols are Como's: x_ct and x_i reach the tension face.
"""

from dataclasses import dataclass

from ..formula import CalculationError, Expr, Sheet, Term, sqrt, total
from .elastic import neutral_axis_depth
from .geometry import Geometry


@dataclass(frozen=True)
class Gross:
    y_G: Term
    J: Term


@dataclass(frozen=True)
class Uncracked:
    A_id: Term
    S_s: Term
    y_id: Term
    x_i: Term
    J_id: Term


@dataclass(frozen=True)
class Cracked:
    x: Term
    J: Term


def centroid_depth(sheet: Sheet, geometry: Geometry, sagging: bool) -> Term:
    formula = geometry.outline.centroid_depth(geometry.A_c, sagging)
    return sheet.derive("y_G", formula, "mm", "Baricentro della sezione di solo calcestruzzo, dal lembo compresso")


def gross(sheet: Sheet, geometry: Geometry, sagging: bool) -> Gross:
    y_G = centroid_depth(sheet, geometry, sagging)
    inertia = geometry.outline.inertia(y_G, sagging)
    return Gross(y_G, sheet.derive("J", inertia, "mm4", "Momento d’inerzia della sezione di solo calcestruzzo"))


def steel_moment(geometry: Geometry, sagging: bool, axis: Term | None, power: int = 1) -> Expr:
    """The first or second moment of the bars about the depth `axis`, or about the compressed face."""
    arms = [
        geometry.depth(row, sagging) if axis is None else geometry.depth(row, sagging) - axis for row in geometry.rows
    ]
    return total(row.area * (arm if power == 1 else arm**power) for row, arm in zip(geometry.rows, arms, strict=True))


def _steel_about_face(sheet: Sheet, geometry: Geometry, sagging: bool) -> Term:
    text = "Momento statico delle armature rispetto al lembo compresso"
    return sheet.derive("S_s", steel_moment(geometry, sagging, None), "mm3", text)


def uncracked(sheet: Sheet, geometry: Geometry, sagging: bool, n: Term, concrete: Gross, mark: str = "") -> Uncracked:
    """`mark` ends each subscript, to tell this section from another on the same page."""
    A_c = geometry.A_c
    A_id = homogenised_area(sheet, geometry, n, mark)
    S_s = _steel_about_face(sheet, geometry, sagging)
    text = "Baricentro della sezione omogeneizzata, dal lembo compresso"
    y_id = sheet.derive(f"y_id{mark}", (A_c * concrete.y_G + n * S_s) / A_id, "mm", text)
    x_i = sheet.derive(f"x_i{mark}", geometry.h - y_id, "mm", "Distanza del lembo teso dal baricentro")
    text = "Momento d’inerzia delle armature rispetto al baricentro"
    J_s = sheet.derive(f"J_s{mark}", steel_moment(geometry, sagging, y_id, 2), "mm4", text)
    text = "Momento d’inerzia della sezione omogeneizzata interamente reagente"
    J_id = sheet.derive(f"J_id{mark}", concrete.J + A_c * (y_id - concrete.y_G) ** 2 + n * J_s, "mm4", text)
    return Uncracked(A_id, S_s, y_id, x_i, J_id)


def uncracked_tension(state: Uncracked, concrete: Gross, M: Expr, N: Term | None) -> Expr:
    """The stress at the tension face under a moment of size M and a compression N at the gross centroid."""
    if N is None:
        return M * state.x_i / state.J_id
    return (M + N * (state.y_id - concrete.y_G)) * state.x_i / state.J_id - N / state.A_id


def homogenised_area(sheet: Sheet, geometry: Geometry, n: Term, mark: str = "") -> Term:
    return sheet.derive(f"A_id{mark}", geometry.A_c + n * geometry.A_s_tot, "mm2", "Area della sezione omogeneizzata")


def cracked(sheet: Sheet, geometry: Geometry, sagging: bool, n: Term, whole: Uncracked | None = None) -> Cracked:
    """The section that reacts to pure bending. `whole` is the uncracked one, where it is already on the sheet."""
    if max(geometry.section.depth(row.y, sagging) for row in geometry.section.rows) < 1:
        raise CalculationError("bars on the compressed face have no lever arm")
    if width := _compressed_width(geometry, sagging, n):
        A_s = geometry.A_s_tot
        S_s = whole.S_s if whole else _steel_about_face(sheet, geometry, sagging)
        formula = n * A_s / width * (sqrt(1 + 2 * width * S_s / (n * A_s**2)) - 1)
        x = sheet.derive("x", formula, "mm", "Profondità dell’asse neutro della sezione parzializzata")
        concrete = width * x**3 / 3
    else:
        x, concrete = _solved_zone(sheet, geometry, sagging, n)
    text = "Momento d’inerzia delle armature rispetto all’asse neutro"
    J_s = sheet.derive("J~_s", steel_moment(geometry, sagging, x, 2), "mm4", text)
    return Cracked(x, sheet.derive("J~", concrete + n * J_s, "mm4", "Momento d’inerzia della sezione parzializzata"))


def _compressed_width(geometry: Geometry, sagging: bool, n: Term) -> Term | None:
    """The width of the compressed concrete, where that is one rectangle."""
    zone = geometry.outline.rectangular_zone(from_top=sagging)
    if zone is None:
        return None
    if zone.reach >= geometry.h.number or neutral_axis_depth(geometry.section, n.number, sagging) <= zone.reach:
        return zone.width
    return None


def _solved_zone(sheet: Sheet, geometry: Geometry, sagging: bool, n: Term) -> tuple[Term, Expr]:
    """x as a root, with its proof, and the compressed concrete's moment of inertia about it."""
    text = "Profondità dell’asse neutro della sezione parzializzata, che ne annulla il momento statico"
    x = sheet.state(Term("x", neutral_axis_depth(geometry.section, n.number, sagging), "mm"), text)
    zone = geometry.outline.band(sheet, sagging, x)
    if sheet.recording:
        text = "Controllo: momento statico del calcestruzzo compresso rispetto all’asse neutro"
        sheet.derive("S_c", zone.first_moment, "mm3", text)
        text = "Momento statico delle armature omogeneizzate, che lo uguaglia"
        sheet.derive("S_s,id", n * steel_moment(geometry, sagging, x), "mm3", text)
    return x, zone.second_moment
