"""The spacing of the stirrups and of the bars that carry a torque: EN 1992-1-1 §9.2.3."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...formula import Number, Sheet, Term, minimum
from ...formula.expression import Relation
from ...mechanics.stirrups import Stirrups
from ..engine.plan import Gap
from ..engine.subject import Subject
from ..shear.webs import chords, flat_web, is_round, round_web
from ..torsion.routes import needs_truss
from ..torsion.tube import WebBars, corner_depth, outer_perimeter
from .rule import Rule

_CLAUSE = "EN 1992-1-1 §9.2.3"
_WIDEST_BAR_SPACING = 350
# In mm: bars this much deeper than the corner ones still lie along the stirrup.
_ALONG_THE_STIRRUP = 10


def torsion_rules(subject: Subject) -> Iterator[Rule | Gap]:
    binding, stirrups = subject.code.torsion.binds_spacing, subject.member.stirrups
    if not (stirrups and needs_truss(subject)):
        return
    work = partial(_stirrup_spacing, stirrups)
    yield Rule("torsion_stirrups", "Passo delle staffe per la torsione", _CLAUSE, work, binding=binding)
    title = "Interasse delle barre per la torsione"
    if subject.section.has_diameters:
        yield Rule("torsion_bars", title, _CLAUSE, _bar_spacing, binding=binding)
    else:
        yield Gap(title, "l’armatura è data per area, senza diametro")


def _stirrup_spacing(stirrups: Stirrups, sheet: Sheet, subject: Subject) -> Relation:
    """s ≤ min(u/8; 0,75·d; the least side): §9.2.3(3)."""
    geometry = subject.geometry
    if is_round(subject.section.shape):
        d = round_web(sheet, subject).d
    else:
        sagging = min(
            chords(subject.section, 0), key=lambda way: flat_web(Sheet(recording=False), geometry, way).d.number
        )
        d = geometry.chord(sheet, subject.section.tension_rows(sagging), sagging)[1]
    u = sheet.derive("u", outer_perimeter(subject), "mm", "Perimetro esterno della sezione resistente a torsione")
    limit = sheet.derive("s_max", minimum(u / 8, 0.75 * d, geometry.outline.least_side()), "mm", "")
    return Term("s", stirrups.spacing, "mm", exact=True) <= limit


def _bar_spacing(_: Sheet, subject: Subject) -> Relation:
    """The widest gap between the bars along the stirrup: §9.2.3(4)."""
    bars = WebBars.of(subject.section)
    offsets = bars.offsets[:, bars.depth <= (corner_depth(subject.section) or 0) + _ALONG_THE_STIRRUP]
    offsets = offsets[:, np.argsort(np.arctan2(*offsets))]
    widest = np.hypot(*(np.roll(offsets, -1, axis=1) - offsets)).max()
    return Term("i_max", round(float(widest), 6), "mm", exact=True) <= Number(_WIDEST_BAR_SPACING, "mm")
