"""Geometry and details of a column: NTC 2018 §7.4.6.1.2 and §7.4.6.2.2. A secondary one keeps those of its hoops."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from ...analysis.curtailment import View
from ...codes.ntc2018.seismic import COLUMN_DETAILS, COLUMN_GEOMETRY, COLUMN_STRENGTH, DuctilityClass
from ...codes.states import State
from ...formula import Expr, Number, Sheet, Term, maximum, minimum
from ...formula.expression import Relation
from ...inputs.frame_model import AXES, END, START
from ...mechanics.hoops import Core, core_of
from ...mechanics.section import diameters
from ...mechanics.shapes import is_solid_circle, is_solid_rectangle
from ...mechanics.stirrups import Stirrups
from ..detailing.bar_gaps import widest_bar_gap
from ..detailing.rule import Rule
from ..engine.plan import Gap
from ..engine.sections import Part
from ..engine.subject import Subject
from .capacities import ANGLES, extreme_capacities, list_capacities
from .confinement import Hoops
from .hoop_rules import LEAST_HOOP, thinnest_bar, with_zones
from .zones import Zones

_ON_THE_DRAWINGS = Gap(
    "Prescrizioni esecutive dei pilastri in zona sismica",
    "spettano ai disegni i ganci a 135°, le giunzioni e il maggiore ancoraggio dei pilastri tesi dal sisma; non sono "
    f"trattati l’effetto delle tamponature ({COLUMN_DETAILS}) e l’altezza minima della sezione quando l’indice di "
    f"sensibilità al secondo ordine supera 0,1 ({COLUMN_GEOMETRY})",
    routine=True,
)


def column_rules(subject: Subject, rules: DuctilityClass, zones: Zones) -> Iterator[tuple[Rule, Sequence[Part]] | Gap]:
    """Each with the sections that it is tried on."""
    framing, shape = subject.member.framing, subject.section.shape
    every, ends = zones.sections(START, END, None), zones.sections(START, END)

    def rule(name: str, title: str, work: Callable[[Sheet, Subject], Relation], clause: str = COLUMN_DETAILS) -> Rule:
        return Rule(f"seismic_{name}", title, clause, work)

    if not framing.secondary:
        yield rule("least_side", "Lato minimo del pilastro", _least_side, COLUMN_GEOMETRY), every
        yield rule("least_ratio", "Rapporto geometrico minimo del pilastro", _least_ratio), every
        yield rule("greatest_ratio", "Rapporto geometrico massimo del pilastro", _greatest_ratio), every
        yield rule("bar_spacing", "Interasse delle barre in zona sismica", _bar_spacing), every
        if framing.at_foundation and subject.rows_in(State.SEISMIC).size:
            work, feet = partial(_base_moment, subject, zones.sections(END)), zones.sections(START, view=View.SHIFTED)
            yield rule("base_moment", "Momento resistente al piede", work, COLUMN_STRENGTH), feet
    yield rule("hoop_diameter", "Diametro delle staffe di confinamento", partial(_hoop_diameter, rules)), ends
    work = partial(with_zones, subject, zones, partial(_hoop_pitch, rules))
    yield rule("hoop_pitch", "Passo delle staffe nelle zone dissipative del pilastro", work), ends
    if is_solid_rectangle(shape):
        yield rule("hoop_corners", "Barre d’angolo contenute dalle staffe", _corners), ends
        yield rule("hoop_held_bars", "Distanza tra le barre legate", partial(_held_bars, rules)), ends
    if not (is_solid_rectangle(shape) or is_solid_circle(shape)):
        yield Gap(
            "Barre legate e confinamento", "sono definiti per sezioni piene rettangolari o circolari", in_part=True
        )
    elif not framing.secondary:
        yield rule("hoop_ratio", "Rapporto meccanico minimo delle staffe", partial(_hoop_ratio, rules)), ends
    yield _ON_THE_DRAWINGS


def _stirrups(section: Subject) -> Stirrups:
    assert section.member.stirrups is not None
    return section.member.stirrups


def _core(section: Subject) -> Core:
    core = core_of(section.section, _stirrups(section))
    assert core is not None
    return core


def _least_side(_: Sheet, section: Subject) -> Relation:
    return section.geometry.outline.least_side() >= Number(250, "mm")


def _ratio(sheet: Sheet, section: Subject) -> Term:
    """Of eq. 7.4.28."""
    return sheet.derive("rho", section.geometry.A_s_tot / section.geometry.A_c, "", "")


def _least_ratio(sheet: Sheet, section: Subject) -> Relation:
    return _ratio(sheet, section) >= 0.01


def _greatest_ratio(sheet: Sheet, section: Subject) -> Relation:
    return _ratio(sheet, section) <= 0.04


def _bar_spacing(_: Sheet, section: Subject) -> Relation:
    return Term("i_max", round(widest_bar_gap(section.section), 6), "mm", exact=True) <= Number(250, "mm")


def _base_moment(whole: Subject, tops: Sequence[Part], sheet: Sheet, section: Subject) -> Relation:
    """The foot must carry the M_Rd of the top: in the worst plane, sign and extreme axial force."""
    seismic = whole.actions.N[whole.rows_in(State.SEISMIC)]
    others = [top.subject for top in tops if top.subject.section != section.section]
    pairs = [
        tuple(extreme_capacities(each, angle, np.array([N]))[0] for each in (section, top))
        for top in others or [section]
        for angle in ([angle for axis in AXES for angle in ANGLES[axis]] if others else [0])
        for N in ({seismic.min(), seismic.max()} if others else [seismic.max()])
    ]
    foot, top = max(pairs, key=lambda pair: pair[1].M - pair[0].M)
    listed = (
        ("M_Rd,i", "Momento resistente al piede", foot),
        ("M_Rd,j", "Momento resistente in testa, assunto come domanda minima al piede", top),
    )
    M_foot, M_top = list_capacities(sheet, "Momenti resistenti", listed)
    return M_foot >= M_top


def _hoop_diameter(rules: DuctilityClass, sheet: Sheet, section: Subject) -> Relation:
    """Bars and hoops are of one steel, so the root of their strengths' ratio is 1."""
    least: Expr = Number(LEAST_HOOP, "mm")
    if rules.is_high:
        thickest = Term("Phi_l,max", max(diameters(section.section.bars)), "mm", exact=True)
        least = sheet.derive("Phi_w,min", maximum(least, 0.4 * thickest), "mm", f"In {rules.name}")
    return Term("Phi_w", _stirrups(section).diameter, "mm", exact=True) >= least


def _hoop_pitch(rules: DuctilityClass, sheet: Sheet, section: Subject) -> Relation:
    formula = minimum(
        section.geometry.outline.least_side() / rules.column_pitch_divisor,
        Number(rules.column_pitch, "mm"),
        rules.pitch_in_diameters * thinnest_bar(section.section.bars),
    )
    limit = sheet.derive("s_max", formula, "mm", f"In {rules.name}")
    return Term("s", _stirrups(section).spacing, "mm", exact=True) <= limit


def _corners(_: Sheet, section: Subject) -> Relation:
    return Term("n_sp", _core(section).corners, exact=True) >= 4


def _held_bars(rules: DuctilityClass, sheet: Sheet, section: Subject) -> Relation:
    core, stirrups = _core(section), _stirrups(section)
    text = f"Con {stirrups.legs} barre legate nelle file superiore e inferiore, e {stirrups.legs_x} su ogni lato"
    widest = max(core.gaps) if core.corners == 4 else max(core.shape.width, core.shape.h)
    return sheet.state(Term("i_leg", widest, "mm"), text) <= Number(rules.held_bar_spacing, "mm")


def _hoop_ratio(rules: DuctilityClass, sheet: Sheet, section: Subject) -> Relation:
    return Hoops(sheet, section, _core(section), _stirrups(section)).mechanical_ratio() >= rules.least_omega
