"""Instantaneous deflection from Como's bond theory, beside the ACI's. The results decide no verdict."""

from dataclasses import replace
from functools import partial

import numpy as np

from ...codes.states import State
from ...drawings import Curve, Plot, Plots
from ...formula import Sheet, Term, sqrt
from ...mechanics.arrays import Indices
from ...mechanics.bond import equation, mean_stiffness
from ...mechanics.span import Loading, largest_deflection
from ..engine.kind import Kind
from ..engine.plan import Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from ..service.curvature import BentSpan, bent_ways
from ..service.deflection import instant_curvature, long_term_curvature, span_rows
from ..service.virtual_work import shape_plot, sum_virtual_work
from .bond_cracking import SOURCE, obstacle, stress_at_crack, work_out_cracking
from .redundant import beam_case
from .stiffness import Stiffness

_TITLE = "Freccia secondo la teoria dell’aderenza"
_DEFLECTION = "Freccia istantanea"


def propose(subject: Subject) -> Proposal:
    if subject.member.span is None:
        if subject.asks_for("bond_deflection"):
            yield Gap(_TITLE, "mancano la luce e i carichi", key="span")
        return
    if not subject.member.span.plain:
        found = beam_case(subject)
        yield (
            Gap(_TITLE, found) if isinstance(found, str) else Plan(_TITLE, SOURCE, (found,), state=State.CHARACTERISTIC)
        )
        return
    cases = []
    for row in span_rows(subject, State.CHARACTERISTIC):
        ways = bent_ways(subject.combinations[row].loading)
        if subject.member.span.N or len(ways) > 1:
            yield Gap(_TITLE, "la teoria è applicata solo senza sforzo normale e con momento di un solo segno")
        elif reason := obstacle(subject, ways[0]):
            yield Gap(_TITLE, reason)
        else:
            cases.append(Case(np.array([row]), partial(_check, subject, ways[0])))
    if cases:
        yield Plan(_TITLE, SOURCE, tuple(cases))


def _largest_moment(loading: Loading, sign: int) -> Term:
    return Term("M_a", abs(loading.extreme_moment(sign)[1]), "kNm")


def _elastic_work(loading: Loading) -> float:
    """E·J times the deflection of a uniform beam."""
    return abs(largest_deflection(loading, loading.moment).f)


def _check(subject: Subject, sagging: bool, sheet: Sheet, rows: Indices) -> None:
    """The instantaneous deflection, and the ACI's: Como (2003), eq. 71, 72, 81 and 82."""
    loading, sign, E = subject.combinations[rows[0]].loading, 1 if sagging else -1, subject.concrete.E_cm
    # The section's constants are printed once: with the cracking check when that is on the page.
    repeated = subject.member.checks is None or subject.asks_for("bond_cracking")
    constants = Sheet(recording=False) if repeated else sheet
    cracking = work_out_cracking(constants, subject, sagging)
    if repeated:
        sheet.note(
            "Le caratteristiche della sezione e la distanza tra le fessure sono quelle della fessurazione "
            "secondo la stessa teoria."
        )
        for text, _ in constants.warnings:
            sheet.warn(text)
    beam, theta_0 = cracking.beam, cracking.theta_0
    assert beam is not None
    sheet.passo("Rigidezza del tratto fessurato")
    M_a = sheet.state(_largest_moment(loading, sign), "Momento massimo, in valore assoluto")
    is_cracked = sheet.decide(M_a > cracking.first_crack, "Stato della trave", "fessurata", "non fessurata")
    sheet.publish_absent("", "Phi")
    sheet.publish_absent("kNm", "M_0")
    sheet.publish_absent("mm", "f")
    Phi = M_0 = None
    if theta_0:
        Phi, M_0 = mean_stiffness(sheet, cracking.bond, theta_0, beam.concrete.J, beam.open.J, beam.x_s)
        sheet.publish(Phi, M_0)
        if is_cracked:
            stress_at_crack(sheet, subject, cracking, theta_0, M_a)
    stiffness = Stiffness(sign, E, beam, cracking.first_crack, Phi, M_0)

    sheet.passo("Freccia")
    L = sheet.given("L", loading.length, "mm", "Luce")
    uniform = not loading.points and not loading.cantilever
    q = sheet.given("q", abs(loading.q), "kN/m", "Carico uniforme, in valore assoluto") if uniform else None
    if theta_0 or not is_cracked:
        sheet.publish(
            _closed_form(sheet, stiffness, q, L, is_cracked) if q else _integrated(sheet, stiffness, loading, M_a)
        )
        sheet.figure("Deformata istantanea", partial(_shape, loading, stiffness))
    sheet.passo("Confronto con la formula ACI 318")
    J_me = sheet.derive("J_me", stiffness.aci_inertia(M_a), "mm4", "Momento d’inerzia medio efficace", equation(82))
    if q:
        formula = 5 * q * L**4 / (384 * E * J_me)
    else:
        text = "Coefficiente elastico dello schema di carico, per integrazione"
        share = _elastic_work(loading) / (M_a.number * L.number**2) if M_a.number else 0
        formula = sheet.state(Term("k_f", share), text) * (M_a * L**2 / (E * J_me))
    sheet.publish(sheet.derive("f_aci", formula, "mm", _DEFLECTION, boxed=True))
    if theta_0 and M_a.number:
        caption = "Carico e freccia secondo i diversi metodi, al crescere in proporzione di tutti i carichi"
        sheet.figure(caption, partial(_load_deflection, subject, loading, stiffness, M_a.number))


def _closed_form(sheet: Sheet, stiffness: Stiffness, q: Term, L: Term, is_cracked: bool) -> Term:
    """f of a simple span under a uniform load: Como (2003), eq. 75 and 81."""
    E, J_id, Phi, M_0 = stiffness.E, stiffness.beam.whole.J_id, stiffness.Phi, stiffness.M_0
    if not (is_cracked and Phi and M_0):
        return sheet.derive(
            "f", 5 * q * L**4 / (384 * E * J_id), "mm", _DEFLECTION + " della trave integra", boxed=True
        )
    text = "Lunghezza dei due tratti non fessurati"
    d = sheet.derive("d_f", L / 2 * (1 - sqrt(1 - 8 * stiffness.M_f / (q * L**2))), "mm", text, equation(75))
    J_m = sheet.derive("J_m", stiffness.beam.concrete.J * Phi, "mm4", "Momento d’inerzia medio del tratto fessurato")
    with sheet.brace(
        "Freccia della trave tutta fessurata, e riduzioni dovute all’aderenza e ai tratti integri", equation(81)
    ):
        f_1 = sheet.derive("f_1", 5 * q * L**4 / (384 * E * J_m), "mm", "")
        f_2 = sheet.derive("f_2", M_0 / (2 * E * J_m) * (L**2 / 4 - d**2), "mm", "")
        f_3 = sheet.derive("f_3", q * d**3 / (12 * E) * (1 / J_m - 1 / J_id) * (2 * L - 1.5 * d), "mm", "")
    sheet.publish(d_f=d)
    return sheet.derive("f", f_1 - f_2 - f_3, "mm", _DEFLECTION, equation(81), boxed=True)


def _integrated(sheet: Sheet, stiffness: Stiffness, loading: Loading, M_a: Term) -> Term:
    """f under any loads, by virtual work on the curvature of Como (2003), eq. 72."""
    text = "Curvatura media nella sezione più sollecitata; dove $M$ non supera $M_f$ vale quella della sezione integra"
    sheet.derive("chi_max", stiffness.curvature_under(M_a), "1/mm", text, equation(72))
    return sum_virtual_work(sheet, stiffness.deflection(loading), _DEFLECTION)


def _shape(loading: Loading, stiffness: Stiffness) -> Plots:
    return shape_plot(
        loading, partial(stiffness.curvature, loading), lambda z: np.abs(loading.moment(z)) > stiffness.M_f.number
    )


def _load_deflection(subject: Subject, loading: Loading, stiffness: Stiffness, M_a: float) -> Plots:
    silent, ways, E = Sheet(recording=False), [stiffness.sign > 0], stiffness.E
    instant = instant_curvature(silent, subject, ways)
    lasting = long_term_curvature(silent, subject, ways)
    factors = np.linspace(1e-3, 1.2, 37)
    scaled = [replace(loading, q=k * loading.q, points=tuple((k * P, at) for P, at in loading.points)) for k in factors]
    como = [stiffness.deflection(each).f for each in scaled]
    aci = (
        factors
        * _elastic_work(loading)
        / (E.number * stiffness.aci_inertia(Term("M_a", factors * M_a, "kNm")).evaluate())
    )
    curves = (
        Curve(np.abs(como), factors, "Como, istantanea"),
        Curve(aci, factors, "ACI, istantanea", "dashed"),
        Curve(
            np.abs([BentSpan([instant], each).deflection().f for each in scaled]),
            factors,
            "norma, istantanea",
            "dotted",
        ),
        Curve(
            np.abs([BentSpan([lasting], each).deflection().f for each in scaled]),
            factors,
            "norma, a lungo termine",
            "thick",
        ),
    )
    return Plots((Plot("$f$ [mm]", "carico / carico in combinazione rara", curves),), height=46)


KIND = Kind(
    name="bond_deflection",
    title=_TITLE,
    method="freccia istantanea secondo Como (2003), a solo titolo informativo",
    word="freccia con aderenza",
    column=None,
    headline=("f",),
    row=("M_a", "M_0", "Phi", "d_f", "J_m", "f_1", "f_2", "f_3", "f", "f_aci"),
    sees_whole_member=True,
    propose=propose,
)
