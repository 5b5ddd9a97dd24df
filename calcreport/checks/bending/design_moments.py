"""The moments that bending is checked for: the given ones, or a column's with its minimum eccentricity."""

from dataclasses import dataclass
from typing import Literal

from ...formula import Expr, Number, Sheet, Term, maximum
from ...mechanics.arrays import Indices
from ..engine.subject import Subject

Axis = Literal["M", "My"]
DIRECTIONS: dict[Axis, str] = {"M": "y (altezza)", "My": "x (larghezza)"}


@dataclass(frozen=True)
class Eccentricity:
    """The moment about `axis` is raised to e·N with this `sign`; `alone`, it is the only moment."""

    axis: Axis
    sign: int
    alone: bool = False


@dataclass(frozen=True)
class Demand:
    N: Term
    M: Term
    My: Term


def least_eccentricity(sheet: Sheet, subject: Subject, axis: Axis) -> Term:
    geometry, lengths = subject.geometry, subject.member.buckling_length
    floor = Number(20, "mm")
    text = f"Eccentricità minima in direzione {DIRECTIONS[axis]}"
    clause = subject.code.clauses["eccentricity"]
    if subject.code.rules != "NTC":
        size = geometry.h if axis == "M" else geometry.flange[0] if geometry.flange else geometry.b
        return sheet.derive("e_min", maximum(size / 30, floor), "mm", text, clause)
    if lengths is None:
        sheet.warn("La lunghezza libera di inflessione non è indicata: l’eccentricità minima è assunta pari a 20 mm.")
        return sheet.given("e_min", 20, "mm", text, clause)
    l_0 = sheet.given("l_0", lengths[axis == "My"], "mm", "Lunghezza libera di inflessione")
    return sheet.derive("e_min", maximum(l_0 / 200, floor), "mm", text, clause)


def design_forces(sheet: Sheet, subject: Subject, rows: Indices, eccentricity: Eccentricity | None) -> Demand:
    N = subject.force(sheet, "N", rows)
    moments: dict[str, Term] = {}
    for axis, notation, given in (("M", "M_Ed", "M_0"), ("My", "M_y,Ed", "M_y,0")):
        if eccentricity and eccentricity.axis == axis:
            size: Expr = least_eccentricity(sheet, subject, eccentricity.axis) * N
            if not eccentricity.alone:
                size = maximum(abs(subject.force(sheet, axis, rows, given)), size)
            text = "Momento di calcolo, con l’eccentricità minima"
            moments[axis] = sheet.derive(notation, size if eccentricity.sign > 0 else -size, "kNm", text)
        elif (eccentricity and eccentricity.alone) or not (axis == "M" or subject.actions.My[rows].any()):
            moments[axis] = Term(notation, 0, "kNm")
        else:
            moments[axis] = subject.force(sheet, axis, rows)
    return Demand(N, moments["M"], moments["My"])
