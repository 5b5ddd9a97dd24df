"""Long-term deflection under the quasi-permanent combination."""

from functools import partial

import numpy as np

from ...codes.ntc2018.materials import CREEP_BY_NOTIONAL_SIZE, CREEP_CLAUSE
from ...codes.states import State
from ...drawings import Plots
from ...formula import Sheet, Term
from ...mechanics.arrays import Indices
from ...mechanics.span import Loading
from ..engine.kind import Kind
from ..engine.plan import Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from .curvature import MeanCurvature, bent_ways, shape_plot, sum_virtual_work

_TITLE = "Deformabilità"


def span_rows(subject: Subject, state: State) -> list[int]:
    return [row for row, combination in subject.combinations.items() if combination.state is state]


def propose(subject: Subject) -> Proposal:
    member = subject.member
    if member.span is None:
        if member.kind in ("beam", "slab") or subject.asks_for("deflection"):
            yield Gap(_TITLE, "mancano la luce e i carichi (span)")
        return
    cases = tuple(Case(np.array([row]), partial(_check, subject)) for row in span_rows(subject, State.QUASI_PERMANENT))
    yield Plan(_TITLE, subject.code.clauses.deflection, cases, ("N", "M"))
    if member.shrinkage is None:
        yield Gap("Freccia da ritiro", "la deformazione da ritiro (shrinkage) non è indicata")
    yield Gap("Integrità di tramezzi e finiture", "la quota di freccia successiva alla loro posa non è calcolata")


def _creep(sheet: Sheet, subject: Subject) -> Term:
    """φ as given, or from NTC 2018 Tab. 11.2.VII."""
    if subject.member.creep is not None:
        return sheet.given("phi", subject.member.creep, "", "Coefficiente di viscosità")
    shape = subject.section.shape
    exposed = 2 * shape.width if subject.member.kind == "slab" else shape.perimeter
    u = sheet.state(Term("u", exposed, "mm"), "Perimetro esposto all’aria")
    h_0 = sheet.derive("h_0", 2 * subject.geometry.A_c / u, "mm", "Dimensione fittizia")
    sheet.warn(
        "Il coefficiente di viscosità non è indicato: si assumono umidità relativa del 55% e messa in carico "
        "a 30 giorni."
    )
    value = np.interp(h_0.value, list(CREEP_BY_NOTIONAL_SIZE), list(CREEP_BY_NOTIONAL_SIZE.values()))
    return sheet.state(Term("phi", float(value)), "Coefficiente di viscosità, per interpolazione", CREEP_CLAUSE)


def long_term_curvature(sheet: Sheet, subject: Subject, ways: list[bool]) -> MeanCurvature:
    """With the effective modulus E_cm/(1 + φ): EN 1992-1-1 eq. 7.20."""
    member = subject.member
    E = sheet.derive(
        "E_c,eff", subject.concrete.E_cm / (1 + _creep(sheet, subject)), "MPa", "Modulo efficace del calcestruzzo"
    )
    n = sheet.derive("n", subject.steel.E_s / E, "", "Coefficiente di omogeneizzazione a lungo termine")
    beta = sheet.given("beta", 0.5, "", "Coefficiente per carichi permanenti o ripetuti")
    N = sheet.given("N", member.span.N, "kN", "Sforzo normale") if member.span and member.span.N else None
    eps_cs = sheet.given("eps_cs", member.shrinkage, "", "Deformazione da ritiro") if member.shrinkage else None
    return MeanCurvature(sheet, subject, ways, E, n, beta, N, eps_cs)


def _check(subject: Subject, sheet: Sheet, rows: Indices) -> None:
    """The long-term f ≤ f_lim, by integrating the mean curvature: Circolare eq. C4.1.2, EN 1992-1-1 eq. 7.18."""
    loading, clauses = subject.combinations[rows[0]].loading, subject.code.clauses
    subject.state_borrowed_rule(sheet)
    ways = bent_ways(loading)
    sheet.passo("Rigidezze a lungo termine")
    curvature = long_term_curvature(sheet, subject, ways)
    sheet.note(
        "L’estensione del tratto fessurato è quella di questa combinazione, con la sezione omogeneizzata a "
        "lungo termine: se un carico maggiore ha già fessurato la trave, la freccia è più alta."
    )
    if curvature.N and curvature.N.value > 0:
        sheet.warn("La freccia è del primo ordine: la compressione la amplifica in misura qui non calcolata.")
    sheet.passo("Curvatura nella sezione più sollecitata")
    largest = abs(loading.extreme_moment(1 if ways[0] else -1)[1])
    curvature.at(sheet, ways[0], sheet.state(Term("M", largest, "kNm"), "Momento massimo, in valore assoluto"))
    sheet.passo("Freccia")
    f = sum_virtual_work(sheet, curvature.deflection(loading), "Freccia a lungo termine")
    sheet.figure("Deformata a lungo termine", partial(_shape, loading, curvature))
    sheet.passo("Verifica")
    form, amount = subject.member.deflection_limit
    if form == "length":
        limit = sheet.given("f_lim", amount, "mm", "Freccia limite (valore assegnato dal progettista)")
    else:
        text = "Freccia limite" + ("" if amount == 250 else " (rapporto assegnato dal progettista)")
        limit = sheet.derive("f_lim", Term("L", loading.length, "mm", exact=True) / amount, "mm", text)
    sheet.publish(f, limit)
    sheet.require(f <= limit, "La freccia non deve superare il limite", clauses.deflection_limit)


def _shape(loading: Loading, curvature: MeanCurvature) -> Plots:
    return shape_plot(loading, loading.deflected_shape(curvature), curvature.cracking_moments)


KIND = Kind(
    name="deflection",
    title=_TITLE,
    method="integrazione della curvatura media tra lo stato non fessurato e quello fessurato, con la viscosità",
    word="deformabilità",
    column="Freccia",
    propose=propose,
)
