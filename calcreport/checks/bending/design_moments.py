"""The moments that bending is checked for: the given ones, or a column's with its minimum eccentricity."""

from dataclasses import dataclass

from ...formula import Sheet, Term, maximum
from ...inputs.model import Axis
from ...mechanics.arrays import Indices
from ..engine.subject import Subject

DIRECTIONS: dict[Axis, str] = {"M": "y (altezza)", "My": "x (larghezza)"}


@dataclass(frozen=True)
class Eccentricity:
    """The moment about `axis` is raised to e·N with this `sign`; it `leads` if it was the larger of the two."""

    axis: Axis
    sign: int
    leads: bool


@dataclass(frozen=True)
class Demand:
    N: Term
    M: Term
    My: Term


def least_eccentricity(sheet: Sheet, subject: Subject, axis: Axis) -> Term:
    """e_min for the moment about `axis`: NTC 2018 §4.1.2.3.4.2, EN 1992-1-1 §6.1(4)."""
    outline, lengths = subject.geometry.outline, subject.member.buckling_length
    size = outline.h if axis == "M" else outline.width
    text = f"Eccentricità minima in direzione {DIRECTIONS[axis]}"
    return subject.code.bending.least_eccentricity(sheet, size, lengths.about(axis) if lengths else None, text)


def design_forces(sheet: Sheet, subject: Subject, rows: Indices, eccentricity: Eccentricity | None) -> Demand:
    """N_Ed, M_Ed and M_y,Ed, with one moment raised to e_min·N_Ed where an `eccentricity` asks for it."""
    N = subject.force(sheet, "N", rows)
    moments: dict[str, Term] = {}
    for axis, notation, given in (("M", "M_Ed", "M_0"), ("My", "M_y,Ed", "M_y,0")):
        if eccentricity and eccentricity.axis == axis:
            least = least_eccentricity(sheet, subject, eccentricity.axis) * N
            size = maximum(abs(subject.force(sheet, axis, rows, given)), least)
            text = "Momento di calcolo, con l’eccentricità minima"
            moments[axis] = sheet.derive(notation, size if eccentricity.sign > 0 else -size, "kNm", text)
        elif axis == "My" and not subject.actions.My[rows].any():
            moments[axis] = Term(notation, 0, "kNm")
        else:
            moments[axis] = subject.force(sheet, axis, rows)
    return Demand(N, moments["M"], moments["My"])
