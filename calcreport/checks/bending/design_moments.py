"""The moments that bending is checked for: the given ones, or a column's with its minimum eccentricity."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...formula import Sheet, Term, maximum
from ...inputs.frame_model import OTHER_AXIS, Axis
from ...mechanics.arrays import Indices, Mask
from ...mechanics.section import Section
from ..engine.plan import partition
from ..engine.subject import Subject

DIRECTIONS: dict[Axis, str] = {"M": "y (altezza)", "My": "x (larghezza)"}


@dataclass(frozen=True)
class Demand:
    N: Term
    M: Term
    My: Term


@dataclass(frozen=True)
class Demands:
    """Some rows, and how their forces are written. With `by_sign`, each sign of the moment has its governing row."""

    rows: Indices
    write: Callable[[Sheet, Indices], Demand]
    by_sign: bool = False
    is_first_order: bool = True


def least_eccentricity(sheet: Sheet, subject: Subject, axis: Axis, l_0: Term | None = None) -> Term:
    """e_min for the moment about `axis`: NTC 2018 §4.1.2.3.4.2, EN 1992-1-1 §6.1(4)."""
    outline, lengths = subject.geometry.outline, subject.member.buckling_length
    if lengths and not l_0:
        l_0 = Term("l_0", lengths.about(axis), "mm", exact=True)
    text = f"Eccentricità minima in direzione {DIRECTIONS[axis]}"
    return subject.code.bending.least_eccentricity(sheet, outline.h if axis == "M" else outline.width, l_0, text)


def leading_demands(subject: Subject, rows: Indices) -> Iterator[Demands]:
    """The forces as they are given, but for the larger moment of a compressed column, which is raised to e·N."""
    is_eccentric = _is_eccentric(subject, rows)
    yield Demands(rows[~is_eccentric], partial(_design_forces, subject, None, 1), by_sign=True)
    for part, axis in _by_larger_moment(subject, rows[is_eccentric]):
        yield from _raised(subject, part, axis, leads=True)


def crosswise_demands(subject: Subject, rows: Indices) -> Iterator[Demands]:
    """The actions of a compressed column whose smaller moment is below e·N, with that one raised."""
    for part, axis in _by_larger_moment(subject, rows[_is_eccentric(subject, rows)]):
        yield from _raised(subject, part, OTHER_AXIS[axis], leads=False)


def _is_eccentric(subject: Subject, rows: Indices) -> Mask:
    return (subject.actions.N[rows] > 0) & (subject.member.kind == "column")


def _by_larger_moment(subject: Subject, rows: Indices) -> Iterator[tuple[Indices, Axis]]:
    actions = subject.actions
    for part, (lead_is_M,) in partition(rows, np.abs(actions.M[rows]) >= np.abs(actions.My[rows])):
        yield part, "M" if lead_is_M else "My"


def _raised(subject: Subject, rows: Indices, axis: Axis, *, leads: bool) -> Iterator[Demands]:
    """A moment below e·N may fall on either side, which matters unless the section is symmetric."""
    moment = getattr(subject.actions, axis)[rows]
    small = np.abs(moment) < least_eccentricity(Sheet(recording=False), subject, axis).value * subject.actions.N[rows]
    either_side = small & (not mirrors_about(subject.section, axis))
    for sign in (1, -1):
        chosen = ((moment >= 0) == (sign > 0)) | either_side
        yield Demands(rows[chosen if leads else chosen & small], partial(_design_forces, subject, axis, sign), leads)


def mirrors_about(section: Section, axis: Axis) -> bool:
    """Whether the two signs of that moment are alike to it."""
    return section.mirrors_top_bottom if axis == "M" else section.mirrors_left_right


def _design_forces(subject: Subject, raised: Axis | None, sign: int, sheet: Sheet, rows: Indices) -> Demand:
    """N_Ed, M_Ed and M_y,Ed, with the moment about `raised` at least e_min·N_Ed, and of that `sign`."""
    N = subject.force(sheet, "N", rows)
    moments: dict[str, Term] = {}
    for axis, notation, given in (("M", "M_Ed", "M_0"), ("My", "M_y,Ed", "M_y,0")):
        if raised and raised == axis:
            least = least_eccentricity(sheet, subject, raised) * N
            size = maximum(abs(subject.force(sheet, axis, rows, given)), least)
            text = "Momento di calcolo, con l’eccentricità minima"
            moments[axis] = sheet.derive(notation, size if sign > 0 else -size, "kNm", text)
        elif axis == "My" and not subject.actions.My[rows].any():
            moments[axis] = Term(notation, 0, "kNm")
        else:
            moments[axis] = subject.force(sheet, axis, rows)
    return Demand(N, moments["M"], moments["My"])
