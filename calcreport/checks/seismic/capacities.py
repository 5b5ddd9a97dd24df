"""The resisting moments that capacity design starts from, at a member's end."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...formula import CalculationError, Sheet, Term
from ...inputs.frame_model import Axis
from ...mechanics.arrays import Floats
from ...mechanics.domain import crossing
from ...mechanics.geometry import bar_words
from ...mechanics.laws import Laws
from ...mechanics.section import Bar, Layer, Section
from ..bending.design_moments import mirrors_about
from ..engine.subject import Subject

# Towards which the section is compressed, by a positive moment and by a negative one.
ANGLES: dict[Axis, tuple[float, float]] = {"M": (0, math.pi), "My": (math.pi / 2, -math.pi / 2)}
_FACES = {0: "inferiore", math.pi: "superiore", math.pi / 2: "sinistro", -math.pi / 2: "destro"}


class Capacity(NamedTuple):
    """The size of M_Rd, with what it takes to redo it. `face` is the stretched one."""

    M: float
    member: str
    bars: str
    face: str
    N: float
    x: float


def angles_of(section: Section, axis: Axis) -> Sequence[float]:
    return ANGLES[axis][: 1 if mirrors_about(section, axis) else 2]


def with_slab_bars(subject: Subject) -> Section:
    """They lie as deep as the beam's own top bars."""
    section, slab = subject.section, subject.member.framing.slab_bars
    if slab is None:
        return section
    top = section.tension_rows(sagging=False)
    bar = Bar(section.shape.x_G, top[0].y if top else 0.9 * section.shape.h, slab.area, None, "row")
    return replace(section, layers=(*section.layers, Layer("row", (bar,))))


def extreme_capacities(subject: Subject, angle: float, N: Floats) -> tuple[Capacity, Capacity]:
    """The least and the greatest under those axial forces. One that the section cannot carry leaves it no moment."""
    member, slab = subject.member, subject.member.framing.slab_bars
    section = with_slab_bars(subject) if member.kind == "beam" else subject.section
    bars = bar_words(subject.section) + (f"; {slab.name} in soletta" if slab and member.kind == "beam" else "")
    least, greatest = (
        Capacity(M, member.id, bars, _FACES[angle], force, x)
        for M, force, x in _extremes(section, subject.laws, angle, N.astype(float).tobytes())
    )
    return least, greatest


@lru_cache(maxsize=512)
def _extremes(section: Section, laws: Laws, angle: float, forces: bytes) -> tuple[tuple[float, float, float], ...]:
    """M, N and x of the least and of the greatest. A frame's beams repeat a few sections, with no axial force."""
    N = np.frombuffer(forces)
    M, x = _moments(section, laws, angle, N)
    return tuple((float(M[row]), float(N[row]), float(x[row])) for row in (np.argmin(M), np.argmax(M)))


def _moments(section: Section, laws: Laws, angle: float, N: Floats) -> tuple[Floats, Floats]:
    try:
        found = crossing(section, laws, N, np.full(N.size, angle))
    except CalculationError:
        return np.full(N.size, np.nan), np.full(N.size, np.nan)  # the check that meets it will fail
    with np.errstate(all="ignore"):
        return np.maximum(np.nan_to_num(found.greatest), 0), found.eps_top / found.curvature


def list_capacities(sheet: Sheet, caption: str, capacities: Iterable[tuple[str, str, Capacity]]) -> list[Term]:
    """Each is (notation, description, capacity). They are worked out as bending is, so a table lets one redo them."""
    listed = list(capacities)
    rows = (
        (
            each.member,
            each.bars,
            each.face,
            Term("N", each.N, "kN", decimals=2),
            Term("x", each.x, "mm", decimals=1) if math.isfinite(each.x) else None,
            Term("M", each.M, "kNm", decimals=2) if math.isfinite(each.M) else None,
        )
        for each in dict.fromkeys(capacity for _, _, capacity in listed)
    )
    headers = ("Elemento", "Barre", "Lembo teso", "$N$ [kN]", "$x$ [mm]", "$M_Rd$ [kNm]")
    sheet.table(f"{caption}, dall’equilibrio della sezione a rottura come nella verifica a flessione", headers, rows)
    return [sheet.state(Term(notation, each.M, "kNm"), text) for notation, text, each in listed]
