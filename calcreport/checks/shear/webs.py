"""The rectangle that stands for each shape in the shear formulas."""

from dataclasses import dataclass
from typing import assert_never

import numpy as np

from ...formula import PI, Sheet, Term
from ...mechanics.geometry import Geometry
from ...mechanics.section import Section
from ...mechanics.shapes import Circle, Rectangle, Shape, Tee
from ..engine.subject import Subject


@dataclass(frozen=True)
class Web:
    """`hooped`: the stirrups are circular."""

    b_w: Term
    d: Term
    A_sl: Term
    hooped: bool = False


def is_round(shape: Shape) -> bool:
    """Whether one web resists the resultant shear; if not, each direction has its own."""
    match shape:
        case Circle():
            return True
        case Rectangle() | Tee():
            return False
        case _:
            assert_never(shape)


def is_ring(section: Section) -> bool:
    """Whether the steel surrounds the centre, so that about half of it is stretched whichever way shear acts."""
    x, y, area = section.steel
    spread = [arm**2 @ area for arm in (x, y)]
    return bool(np.hypot(x @ area, y @ area) <= 0.05 * section.shape.h * area.sum() and min(spread) > max(spread) / 3)


def flat_web(sheet: Sheet, geometry: Geometry, sagging: bool) -> Web:
    """b_w, d and A_sl, with the bars of the stretched half as the chord: NTC 2018 §4.1.2.3.5.1."""
    A_s, d = geometry.chord(sheet, geometry.section.tension_rows(sagging), sagging)
    return Web(sheet.derive("b_w", geometry.b, "mm", "Larghezza resistente a taglio"), d, A_s)


def round_web(sheet: Sheet, subject: Subject) -> Web:
    """The equivalent rectangle of Clarke and Birjandi (1993), with half the ring as its chord."""
    D = subject.geometry.h
    x, y, area = subject.section.steel
    sheet.note("La sezione circolare è ricondotta a un rettangolo equivalente.", "Clarke e Birjandi (1993)")
    r_s = sheet.given(
        "r_s", round(float(np.hypot(x, y) @ area / area.sum()), 6), "mm", "Raggio medio della corona di barre"
    )
    d = sheet.derive("d", D / 2 + 2 * r_s / PI, "mm", "Altezza utile, al baricentro di metà corona")
    A_v = subject.geometry.outline.band(sheet, True, d).area
    b_w = sheet.derive("b_w", A_v / d, "mm", "Larghezza equivalente")
    return Web(b_w, d, sheet.derive("A_s", subject.geometry.A_s_tot / 2, "mm2", "Armatura tesa"), hooped=True)
