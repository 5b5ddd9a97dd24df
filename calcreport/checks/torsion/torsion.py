"""Torsion, alone and with the shears; and then its longitudinal steel together with bending."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...formula import Sheet, Term
from ...mechanics.arrays import Indices
from ...mechanics.stirrups import Stirrups
from ..bending import general_bending
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from ..existing.brittle import amplification, earthquake_share
from ..shear.webs import Chords, by_chords
from .routes import Routes, choose_routes, closed_stirrups, twisted_rows
from .space_truss import SpaceTruss
from .tube import Tube, corner_depth, describe_tube
from .with_bending import pulled_demands

_NO_CORNER = (
    "Il traliccio resistente a torsione non può formarsi: occorre una barra in ogni spigolo delle staffe, o in ogni "
    "quarto di una sezione circolare."
)
_CRUSHED = "La compressione media raggiunge $f_cd$: ai puntoni non resta alcuna resistenza per la torsione."
_ALL_THE_SHEAR = 0.95
_CLOSURE = Gap(
    "Chiusura delle staffe e ancoraggio delle barre per la torsione",
    "la staffa esterna si suppone chiusa con ganci o sovrapposizione, e le barre ancorate oltre la sezione",
)


def propose(subject: Subject) -> Proposal:
    rows, clause = twisted_rows(subject), subject.code.clauses.torsion
    is_asked_alone = subject.asks_for("torsion") and not subject.whole.actions.T[subject.whole.ultimate_rows].any()
    if not (rows.size or is_asked_alone):
        return
    stirrups, a = closed_stirrups(subject), corner_depth(subject.section)
    if isinstance(stirrups, Gap):
        yield stirrups if rows.size else Gap(stirrups.subject, stirrups.reason)
    elif is_asked_alone:
        if a is not None:
            yield Plan("Momento torcente resistente", clause, (Case(NO_ACTION, partial(_alone, subject, stirrups, a)),))
        yield Gap("Torsione", "nessuna azione allo SLU ha momento torcente")
    elif a is None:
        yield Plan("Torsione", clause, (Case(rows, partial(_without_truss, subject, _NO_CORNER)),), ("T",))
    else:
        all_routes = [choose_routes(situation, stirrups, a) for situation in subject.brittle_situations]
        yield Plan("Torsione", clause, tuple(case for routes in all_routes for case in _cases(routes)), ("T",))
        bent = [
            case for each in all_routes for case in general_bending.general_cases(each.subject, pulled_demands(each))
        ]
        if bent:
            yield Plan("Torsione con flessione", clause, tuple(bent), rule="bending")
            yield _CLOSURE
        yield from _apart_from_the_span(subject.whole)
        if amplification(subject) > 1 and earthquake_share(subject, "T", rows).any():
            reason = "è verificata con il sisma dell’analisi, e non con quello per q = 1,5 dei meccanismi fragili"
            yield Gap("Torsione sotto sisma", reason, in_part=True, key="brittle")


def _apart_from_the_span(whole: Subject) -> Iterator[Gap]:
    """The loads of a span make no torque, so a given one meets only the forces of its own action."""
    shears = np.abs(whole.actions.V)
    if whole.member.span and shears[twisted_rows(whole)].max() < _ALL_THE_SHEAR * shears[whole.ultimate_rows].max():
        reason = (
            "il momento torcente è combinato con le sole sollecitazioni della sua azione, che non comprendono il "
            "taglio massimo dovuto ai carichi"
        )
        yield Gap("Torsione con il taglio e la flessione della campata", reason, in_part=True, key="actions")


def _cases(routes: Routes) -> Iterator[Case]:
    for rows, check, group in (
        (routes.uncracked, _check_uncracked, "non fessurata"),
        (routes.by_truss, _check_truss, ""),
    ):
        for part, chords in by_chords(routes.subject, rows):
            yield Case(part, partial(check, routes, chords), group)
    if routes.crushed.size:
        yield Case(routes.crushed, partial(_without_truss, routes.subject, _CRUSHED))


def _without_truss(subject: Subject, reason: str, sheet: Sheet, rows: Indices) -> None:
    sheet.publish(subject.force(sheet, "T", rows))
    sheet.publish_absent("kNm", "T_Rd")
    sheet.reject(reason)


def _alone(subject: Subject, stirrups: Stirrups, a: float, sheet: Sheet, rows: Indices) -> None:
    _open(subject, stirrups, _tube(sheet, subject, a), sheet, rows)


def _tube(sheet: Sheet, subject: Subject, a: float) -> Tube:
    subject.state_borrowed_rule(sheet)
    subject.state_strengths(sheet)
    sheet.passo("Sezione cava equivalente")
    return describe_tube(sheet, subject, a)


def _open(subject: Subject, stirrups: Stirrups, tube: Tube, sheet: Sheet, rows: Indices) -> tuple[SpaceTruss, Term]:
    """The truss, and T_Rd."""
    sheet.passo("Resistenza alla sola torsione")
    truss = SpaceTruss.on(sheet, subject, rows, stirrups, tube)
    T_Rd = truss.resistance_alone()
    sheet.publish(T_Rd, tube.t, tube.A_k, tube.u_k)
    return truss, T_Rd


def _open_route(routes: Routes, sheet: Sheet, rows: Indices) -> tuple[SpaceTruss, Term]:
    tube = _tube(sheet, routes.subject, routes.a) if sheet.recording else routes.tube
    return _open(routes.subject, routes.stirrups, tube, sheet, rows)


def _check_truss(routes: Routes, chords: Chords, sheet: Sheet, rows: Indices) -> None:
    """T_Ed ≤ T_Rd, and the sums on the stirrups and on the struts: NTC 2018 eq. 4.1.40, EN 1992-1-1 eq. 6.29."""
    subject, clause = routes.subject, routes.subject.code.clauses.torsion
    truss, T_Rd = _open_route(routes, sheet, rows)
    T_Ed = subject.force(sheet, "T", rows)
    sheet.require(abs(T_Ed) <= T_Rd, "Il momento torcente di calcolo non deve superare quello resistente", clause)
    sheet.passo("Staffe e puntoni, con il taglio concomitante")
    cot_theta = routes.angle(sheet, rows)
    shares = truss.shares(T_Ed, chords, cot_theta)
    sheet.publish(T_Ed, cot_theta, shares.struts)
    for share in shares.stirrups:
        sheet.require(share <= 1, "Verifica delle staffe a torsione e taglio", ratio=False)
    sheet.require(shares.struts <= 1, "Verifica dei puntoni a torsione e taglio", clause, ratio=False)


def _check_uncracked(routes: Routes, chords: Chords, sheet: Sheet, rows: Indices) -> None:
    """EN 1992-1-1 eq. 6.31."""
    subject = routes.subject
    truss, _ = _open_route(routes, sheet, rows)
    sheet.passo("Sezione non fessurata, con il taglio concomitante")
    T_Ed = subject.force(sheet, "T", rows)
    sheet.publish(T_Ed)
    text = "Una sezione rettangolare piena che non si fessura richiede la sola armatura minima"
    clause = subject.code.torsion.uncracked_clause or ""
    sheet.require(truss.uncracked_share(T_Ed, chords) <= 1, text, clause, ratio=False)


KIND = Kind(
    name="torsion",
    title="Torsione",
    method=(
        "traliccio spaziale nella sezione cava equivalente, con la stessa inclinazione dei puntoni per il taglio; la "
        "trazione longitudinale si aggiunge alla flessione"
    ),
    word="torsione",
    column="Tors.",
    headline=("T_Rd",),
    occasional=True,
    row=(
        "T_Ed", "V_Ed", "V_x,Ed", "t_ef", "A_k", "u_k", "A_l", "alpha_c", "T_Rd",
        "T_Rd,c", "V_Rd,c", "V_x,Rd,c", "eta_0",
        "cot theta", "T_Rcd", "T_Rsd", "V_Rcd", "V_Rsd", "V_x,Rcd", "V_x,Rsd", "eta_w", "eta_x,w", "eta_c",
        "F_l", "y_k", "x_k", "N_Ed,T", "M_Ed,T", "M_y,Ed,T", *general_bending.ROW,
    ),
    propose=propose,
)  # fmt: skip
