"""Stresses in the cracked section under a service action, shared by the stress and the crack checks."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...codes.states import State
from ...drawings import SectionState
from ...formula import Number, Sheet, Term, maximum
from ...mechanics.arrays import Indices, Mask
from ...mechanics.equilibrium import bar_levels, compressed_area, concrete_forces, steel_forces, together
from ...mechanics.properties import cracked
from ..engine.plan import Gap
from ..engine.subject import USUAL_MODULAR_RATIO, Subject

_CONCRETE = "Massima compressione nel calcestruzzo"
_STEEL = "Massima trazione nell’acciaio"


@dataclass(frozen=True)
class ServiceState:
    """`x` is there in pure bending; otherwise `edges` has the stress plane at the two extreme fibres."""

    M: Term
    N: Term | None
    sigma_c: Term
    sigma_s: Term
    x: Term | None = None
    edges: tuple[Term, Term] | None = None


def modular_ratio(sheet: Sheet, subject: Subject) -> Term:
    own = subject.member.modular_ratio
    if own is not None:
        return sheet.given("n", own, "", "Coefficiente di omogeneizzazione (valore assegnato dal progettista)")
    text = "Coefficiente di omogeneizzazione convenzionale"
    return sheet.given("n", USUAL_MODULAR_RATIO, "", text, subject.code.clauses.modular_ratio)


def is_skew(subject: Subject, rows: Indices) -> Mask:
    return np.asarray((subject.actions.My[rows] != 0) | (not subject.section.mirrors_left_right))


def is_pure_bending(subject: Subject, rows: Indices) -> Mask:
    return np.asarray((subject.actions.N[rows] == 0) & ~is_skew(subject, rows))


def service_state(
    sheet: Sheet, subject: Subject, rows: Indices, n: Term, *, pure: bool, skew: bool, sagging: bool
) -> ServiceState:
    if pure:
        return _in_pure_bending(sheet, subject, rows, n, sagging)
    return _with_axial_force(sheet, subject, rows, n, skew)


def _in_pure_bending(sheet: Sheet, subject: Subject, rows: Indices, n: Term, sagging: bool) -> ServiceState:
    """σ_c = M·x/J and σ_s = n·M·(d − x)/J on the cracked section: Circolare §C4.1.2.2.5."""
    geometry = subject.geometry
    M = subject.force(sheet, "M", rows)
    size = M if sagging else abs(M)
    section = cracked(sheet, geometry, sagging, n)
    outermost = geometry.depth(geometry.rows[0 if sagging else -1], sagging)
    sigma_c = sheet.derive("sigma_c", size * section.x / section.J, "MPa", _CONCRETE, boxed=True)
    sigma_s = sheet.derive("sigma_s", n * size * (outermost - section.x) / section.J, "MPa", _STEEL, boxed=True)
    return ServiceState(M, None, sigma_c, sigma_s, x=section.x)


def _with_axial_force(sheet: Sheet, subject: Subject, rows: Indices, n: Term, skew: bool) -> ServiceState:
    """σ_c and σ_s from the stress plane of the cracked section, with the proof of its equilibrium."""
    N, M = subject.force(sheet, "N", rows), subject.force(sheet, "M", rows)
    if skew:
        subject.force(sheet, "My", rows)
    plane = subject.stresses(rows)
    frame = plane.frame
    sheet.note(
        "Il piano delle tensioni è trovato per iterazione sulla sezione reagente, con il calcestruzzo privo di "
        "resistenza a trazione; le compressioni sono positive. L’equilibrio è controllato di seguito."
    )
    if skew:
        angle = np.degrees(np.arctan2(plane.per_x, plane.per_y))
        sheet.state(Term("theta", angle, "°", decimals=2), "Direzione della compressione, dall’asse y in senso orario")
    with sheet.brace(
        "Piano delle tensioni al lembo più compresso e a quello opposto, distanti $h_n$; $d$ è la profondità "
        "della barra più tesa"
    ):
        first = sheet.state(Term("sigma_1", plane.at(frame.top), "MPa"), "")
        second = sheet.state(Term("sigma_2", plane.at(frame.bottom), "MPa"), "")
        h_n, d = sheet.state(Term("h_n", frame.height, "mm"), ""), sheet.state(Term("d", frame.d, "mm"), "")
    zero = Number(0, "MPa")
    sigma_c = sheet.derive("sigma_c", maximum(first, zero), "MPa", _CONCRETE, boxed=True)
    sigma_s = sheet.derive(
        "sigma_s", maximum(n * ((first - second) * (d / h_n) - first), zero), "MPa", _STEEL, boxed=True
    )
    if sheet.recording:
        steel = steel_forces(sheet, frame, None, plane.bar_stresses[:, 0], skew)
        area, resultant = compressed_area(frame, float(plane.x[0])), plane.concrete()
        concrete = concrete_forces(sheet, resultant, area, sigma_c, skew) if resultant.N[0] > 1e-6 else None
        forces = together(concrete, steel)
        with sheet.brace("Controllo: le risultanti uguagliano le sollecitazioni"):
            sheet.derive("N", forces.N, "kN", "", decimals=2)
            sheet.derive("M", forces.M, "kNm", "", decimals=2)
            if skew:
                sheet.derive("M_y", forces.My, "kNm", "", decimals=2)
    return ServiceState(M, N, sigma_c, sigma_s, edges=(first, second))


def missing_states(subject: Subject, title: str, states: Iterable[State]) -> Iterator[Gap]:
    if missing := [state.label for state in states if not subject.whole.rows_in(state).size]:
        yield Gap(title, f"nessuna azione in combinazione {' né '.join(missing)}")


def add_stress_figure(sheet: Sheet, subject: Subject, rows: Indices) -> None:
    caption = "Deformazioni e tensioni in esercizio nella sezione parzializzata (compressioni positive, quote in mm)"
    sheet.figure(caption, partial(_drawing, subject, rows))


def _drawing(subject: Subject, rows: Indices) -> SectionState:
    plane = subject.stresses(rows)
    frame, x, per_stress = plane.frame, float(plane.x[0]), plane.n / subject.laws.E_s
    height = float(frame.height[0])
    depths = np.array([0, height if math.isnan(x) else min(max(x, 0), height)])
    stresses = plane.bar_stresses[:, 0]
    edges = float(plane.at(frame.top)[0]) * per_stress, float(plane.at(frame.bottom)[0]) * per_stress
    angle = float(np.arctan2(plane.per_x, plane.per_y)[0])
    bars = bar_levels(frame, stresses / subject.laws.E_s, stresses)
    return SectionState(subject.section, angle, x, edges, depths, np.maximum(plane.at(frame.top - depths), 0), bars)
