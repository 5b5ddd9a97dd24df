"""The rectangle that stands for each shape in the shear formulas."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, assert_never

import numpy as np

from ...formula import PI, Sheet, Term
from ...mechanics.arrays import Indices
from ...mechanics.geometry import Geometry, describe_side
from ...mechanics.section import Section
from ...mechanics.shapes import Annulus, Circle, Ell, FreeForm, Hollow, InvertedTee, Rectangle, Shape, Tee
from ..engine.plan import partition
from ..engine.subject import Subject


@dataclass(frozen=True)
class Web:
    """`h` is the section's size along the shear. `hooped`: the stirrups are circular."""

    b_w: Term
    d: Term
    A_sl: Term
    h: Term
    hooped: bool = False


class Chords(NamedTuple):
    """The tension chords under V and under Vx. `left` is None where there is no Vx."""

    sagging: bool
    left: bool | None


def is_round(shape: Shape) -> bool:
    """Whether one web resists the resultant shear; if not, each direction has its own."""
    match shape:
        case Circle() | Annulus():
            return True
        case Rectangle() | Tee() | InvertedTee() | Ell() | Hollow() | FreeForm():
            return False
        case _:
            assert_never(shape)


def is_ring(section: Section) -> bool:
    """Whether the steel surrounds the centre, so that about half of it is stretched whichever way shear acts."""
    x, y, area = section.steel
    spread = [arm**2 @ area for arm in (x, y)]
    return bool(np.hypot(x @ area, y @ area) <= 0.05 * section.shape.h * area.sum() and min(spread) > max(spread) / 3)


def web_obstacle(section: Section) -> str | None:
    """Why no rectangle stands for the section."""
    if not section.shape.has_web:
        return "una sezione poligonale non ha un’anima a cui applicare le formule della norma"
    if is_round(section.shape) and not is_ring(section):
        return "per la sezione circolare il metodo richiede barre distribuite lungo il perimetro"
    return None


def flat_web(sheet: Sheet, geometry: Geometry, sagging: bool) -> Web:
    """b_w, d and A_sl, with the bars of the stretched half as the chord: NTC 2018 §4.1.2.3.5.1."""
    A_s, d = geometry.chord(sheet, geometry.section.tension_rows(sagging), sagging)
    return Web(sheet.derive("b_w", geometry.outline.web(), "mm", "Larghezza resistente a taglio"), d, A_s, geometry.h)


def round_web(sheet: Sheet, subject: Subject) -> Web:
    """The equivalent rectangle of Clarke and Birjandi (1993), with half the ring as its chord."""
    D = subject.geometry.h
    x, y, area = subject.section.steel
    sheet.note("La sezione circolare è ricondotta a un rettangolo equivalente.", "Clarke e Birjandi (1993)")
    r_s = sheet.given(
        "r_s", round(float(np.hypot(x, y) @ area / area.sum()), 6), "mm", "Raggio medio della corona di barre"
    )
    d = sheet.derive("d", D / 2 + 2 * r_s / PI, "mm", "Altezza utile, al baricentro di metà corona")
    outline = subject.geometry.outline
    if subject.section.shape.wall:
        b_w = sheet.derive("b_w", outline.web(), "mm", "Larghezza minima, somma delle due pareti")
    else:
        b_w = sheet.derive("b_w", outline.band(sheet, True, d).area / d, "mm", "Larghezza equivalente")
    return Web(b_w, d, sheet.derive("A_s", subject.geometry.A_s_tot / 2, "mm2", "Armatura tesa"), D, hooped=True)


def web_across(sheet: Sheet, section: Section, left: bool) -> Web:
    """For Vx, with the `left` side or the right as its chord."""
    turned = section.web_on_its_side
    return flat_web(sheet, describe_side(sheet, turned, turned.tension_rows(left)), left)


def chords(section: Section, moment: float) -> list[bool]:
    """The faces that may be the tension chord, as the sagging or hogging that stretches each. With no moment, both."""
    if moment:
        return [moment > 0]
    return [sagging for sagging in (True, False) if section.tension_rows(sagging)] or [True]


def by_chords(subject: Subject, rows: Indices) -> Iterator[tuple[Indices, Chords]]:
    """The rows with each chord that they may have under V, and under Vx where there is one."""
    actions, section = subject.actions, subject.section
    sideways = actions.Vx[rows] != 0
    # Where the two sides are alike, either will do.
    sides_differ = sideways & (not (section.mirrors_left_right or is_round(section.shape)))
    My_sign = np.where(sides_differ, np.sign(actions.My[rows]), 1)
    for part, (M, has_Vx, My) in partition(rows, subject.moment_signs[rows], sideways, My_sign):
        for sagging in chords(section, M):
            for left in chords(section.web_on_its_side, My) if has_Vx else [None]:
                yield part, Chords(sagging, left)
