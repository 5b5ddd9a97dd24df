"""Any section under any N, M and My: where the line of the acting moment leaves the domain at constant N."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from ...codes.ntc2018.seismic import GENERAL
from ...formula import Sheet, Term, choose, minimum, sqrt
from ...mechanics.arrays import Indices
from ...mechanics.domain import Crossing, acting_direction, bends_in_plane, crossing
from ...mechanics.ultimate import axial_limits
from ..engine.plan import Case, partition
from ..engine.subject import Subject
from ..stability.slenderness import judge_first_order
from .design_moments import Demand, Demands
from .domain_figures import Failing, add_domain_figures
from .failure import MOMENT_RULE, is_beam_like, judge_failure, magnitude, sign_group
from .strain_plane import explain_plane

_OUTSIDE = "L’azione è esterna al dominio di resistenza"
_AXIAL_RULE = "Lo sforzo normale non deve superare la resistenza"
_LEAST_MOMENT = (
    "Con questo sforzo normale la sezione, non simmetrica, richiede nella direzione agente almeno il momento"
)
# Below one newton-metre a resistance is rounding, not something to divide by.
_NO_RESISTANCE = 1e3
ROW = (
    "N_Ed", "M_0", "M_Ed", "M_y,0", "M_y,Ed", "theta", "A_s", "d", "A'_s", "omega_s", "eps_c,max", "x", "xi",
    "A_cc", "beta", "F_c", "y_c", "x_c", "F_s", "M_s", "M_y,s", "M_Rd", "M_y,Rd", "M_Ed,ris", "M_Rd,ris",
    "M'_yd", "M'_y,yd", "M'_yd,ris",
)  # fmt: skip


class _Limit(NamedTuple):
    """The moment that an action is compared with: its name in the result, its symbols, and the rule."""

    name: str
    M: str
    My: str
    rule: str


_AT_FAILURE = _Limit("Rd", "M_Rd", "M_y,Rd", MOMENT_RULE)
_AT_FIRST_YIELD = _Limit(
    "yd", "M'_yd", "M'_y,yd", "Il momento di calcolo non deve superare quello massimo in campo sostanzialmente elastico"
)


def _limit(subject: Subject) -> _Limit:
    return _AT_FIRST_YIELD if subject.at_first_yield else _AT_FAILURE


@dataclass(frozen=True, eq=False)
class _Solved:
    """The domain's answer for some rows, found once and shared by their cases.

    `failing` is shared by all the demands that are checked together, for the figure.
    """

    subject: Subject
    demands: Demands
    found: Crossing
    failing: list[Failing]

    def places(self, rows: Indices) -> Indices:
        return np.searchsorted(self.demands.rows, rows)


def general_cases(subject: Subject, all_demands: Iterable[Demands]) -> list[Case]:
    failing: list[Failing] = []
    return [case for demands in all_demands if demands.rows.size for case in _cases(subject, demands, failing)]


def _cases(subject: Subject, demands: Demands, failing: list[Failing]) -> Iterator[Case]:
    """Solves the rows together, and parts them by the page that each needs."""
    rows = demands.rows
    demand = demands.write(Sheet(recording=False), rows)
    N, M, My = (np.broadcast_to(term.value, rows.shape) for term in (demand.N, demand.M, demand.My))
    direction, size = acting_direction(M, My), np.hypot(M, My)
    found = crossing(subject.section, subject.laws, N, direction)
    solved = _Solved(subject, demands, found, failing)
    skew = (My != 0) | ~bends_in_plane(subject.section, direction)
    tension, squash = axial_limits(subject.section, subject.laws)
    beyond = (tension > N) | (squash < N)
    outside = ~(found.greatest > _NO_RESISTANCE) | (size < found.least)
    if (too_large := ~outside & (size > found.greatest)).any():
        failing.append(Failing(direction[too_large], size[too_large] / found.greatest[too_large]))
    keys = beyond, outside, skew, M >= 0, size == 0
    for part, (is_beyond, is_outside, is_skew, sagging, centred) in partition(rows, *keys):
        if is_beyond:
            work = partial(_beyond_axial_limit, solved)
        elif is_outside:
            work = partial(_off_the_domain, solved, is_skew)
        else:
            work = partial(_within_reach, solved, skew=is_skew, sagging=sagging, centred=centred)
        yield Case(part, work, sign_group(sagging) if demands.by_sign else "")


def _open(solved: _Solved, sheet: Sheet, rows: Indices) -> tuple[Demand, Term]:
    """The forces, and the axial resistance on their side."""
    subject = solved.subject
    geometry, steel, concrete = subject.geometry, subject.steel, subject.concrete
    subject.state_strengths(sheet)
    sheet.passo("Sollecitazioni e limiti dello sforzo normale")
    demand = solved.demands.write(sheet, rows)
    sheet.publish(N_Ed=demand.N, M_Ed=demand.M, My_Ed=demand.My)
    squash = geometry.A_c * concrete.f_cd + geometry.A_s_tot * minimum(steel.E_s * concrete.eps_c2, steel.f_yd)
    formula = choose(demand.N >= 0, squash, geometry.A_s_tot * steel.f_yd)
    side = "compressione" if np.all(demand.N.value >= 0) else "trazione"
    N_max = sheet.derive("N_max", formula, "kN", f"Resistenza a {side} con deformazione uniforme")
    sheet.publish(N_max)
    if solved.demands.is_first_order:
        judge_first_order(sheet, subject, rows)
    return demand, N_max


def _within_reach(solved: _Solved, sheet: Sheet, rows: Indices, *, skew: bool, sagging: bool, centred: bool) -> None:
    """M_Ed ≤ M_Rd(N_Ed), along the acting direction: NTC 2018 eq. 4.1.18a, EN 1992-1-1 §6.1."""
    subject, found, places = solved.subject, solved.found, solved.places(rows)
    clause, limit = subject.code.clauses.bending, _limit(subject)
    demand, N_max = _open(solved, sheet, rows)
    plane = found.planes(subject.section, subject.laws, places)
    direction = acting_direction(demand.M.value, demand.My.value)
    M_Rd = Term(limit.M, found.greatest[places] * np.round(np.cos(direction), 15), "kNm")
    My_Rd = Term(limit.My, found.greatest[places] * np.round(np.sin(direction), 15), "kNm")
    if sheet.recording:
        forces = explain_plane(sheet, subject, float(found.angle[places[0]]), demand.N, skew)
        M_Rd = sheet.derive(
            limit.M,
            forces.M,
            "kNm",
            "Equilibrio alla rotazione, a sforzo normale costante",
            clause,
            boxed=True,
            decimals=2,
        )
        if skew:
            My_Rd = sheet.derive(limit.My, forces.My, "kNm", "Equilibrio attorno all’asse y", boxed=True, decimals=2)
        add_domain_figures(sheet, subject, demand, skew, solved.failing)
    sheet.field = None if subject.at_first_yield else plane.fields()
    sheet.publish(
        **{f"M_{limit.name}": M_Rd, "x": Term("x", plane.x, "mm")} | ({f"My_{limit.name}": My_Rd} if skew else {})
    )

    sheet.passo("Verifica")
    acting, resisting = magnitude(demand.M, sagging), magnitude(M_Rd, sagging)
    if skew:
        acting = sheet.derive("M_Ed,ris", sqrt(demand.M**2 + demand.My**2), "kNm", "Momento agente risultante")
        resisting = sheet.derive(
            f"{limit.M},ris", sqrt(M_Rd**2 + My_Rd**2), "kNm", "Momento resistente nella stessa direzione"
        )
    if subject.member.kind != "column":
        beam_like = is_beam_like(subject, demand.N.value)
        judge_failure(
            sheet, subject, sagging, brittle=beam_like & (sheet.field == "4"), bent=beam_like & (demand.M.value != 0)
        )
    if sheet.recording and found.least[places[0]] > 0:
        M_min = sheet.state(Term("M_Rd,min", found.least[places], "kNm"), _LEAST_MOMENT)
        sheet.decide(acting >= M_min, "Il momento di calcolo raggiunge tale minimo")
    if centred:
        sheet.require(abs(demand.N) <= N_max, _AXIAL_RULE, clause)
    else:
        sheet.require(acting <= resisting, limit.rule, GENERAL if subject.at_first_yield else clause)


def _open_outside(solved: _Solved, sheet: Sheet, rows: Indices, skew: bool) -> tuple[Demand, Term]:
    demand, N_max = _open(solved, sheet, rows)
    sheet.publish_absent("kNm", *(f"{key}_{_limit(solved.subject).name}" for key in ("M", "My")))
    sheet.publish_absent("mm", "x")
    add_domain_figures(sheet, solved.subject, demand, skew, solved.failing)
    sheet.passo("Verifica")
    return demand, N_max


def _beyond_axial_limit(solved: _Solved, sheet: Sheet, rows: Indices) -> None:
    """N_Ed against the resistance under a uniform strain: NTC 2018 §4.1.2.3.4.2, EN 1992-1-1 §6.1(5)."""
    demand, N_max = _open_outside(solved, sheet, rows, skew=False)
    sheet.reject(f"{_OUTSIDE}: lo sforzo normale supera la resistenza della sezione.")
    sheet.require(abs(demand.N) <= N_max, _AXIAL_RULE, solved.subject.code.clauses.bending)


def _off_the_domain(solved: _Solved, skew: bool, sheet: Sheet, rows: Indices) -> None:
    """An unsymmetrical section carries a large N only with a moment; there is then no ratio to give."""
    _open_outside(solved, sheet, rows, skew)
    found, places = solved.found, solved.places(rows)
    reaches = found.greatest[places] > _NO_RESISTANCE
    M_min = Term("M_Rd,min", np.where(reaches, found.least[places], np.nan), "kNm")
    sheet.publish(M_min)
    if sheet.recording and reaches.all():
        sheet.state(M_min, _LEAST_MOMENT)
    sheet.reject(f"{_OUTSIDE}: il momento è troppo piccolo perché la sezione porti questo sforzo normale.", reaches)
    sheet.reject(
        f"{_OUTSIDE}: con questo sforzo normale la sezione non porta alcun momento in tale direzione.", ~reaches
    )
