"""Shear in both directions."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ...codes.ntc2018.existing import SHEAR_AND_JOINTS
from ...codes.states import State
from ...formula import Sheet, choose, sqrt
from ...mechanics.arrays import Indices
from ...mechanics.section import Section
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from ..existing.brittle import brittle_force
from ..existing.cyclic_shear import acting_shear_span, cyclic_resistance, has_shear_span, is_of_cyclic_shear
from .resistance import shear_resistance
from .webs import by_chords, chords, flat_web, is_round, round_web, web_across, web_obstacle


def propose(subject: Subject) -> Proposal:
    section = subject.section
    obstacle = web_obstacle(section)
    if subject.whole.is_sheared and not subject.is_sheared:
        return
    if not subject.is_sheared:
        if subject.asks_for("shear") and not obstacle:
            work = partial(_check, subject, chords(section, 0)[0], None)
            yield Plan("Taglio resistente", _clause(subject), (Case(NO_ACTION, work),))
        yield Gap("Taglio", "nessuna azione allo SLU ha sforzo di taglio")
        return
    if obstacle:
        yield Gap("Taglio", obstacle, in_part=True)
        return
    if section.shape.has_flange(on_top=True) or section.shape.has_flange(on_top=False):
        yield Gap("Taglio tra anima e ali", "l’armatura trasversale delle ali non è nota")
    cases = tuple(case for situation in subject.brittle_situations for case in _cases(situation))
    clauses = dict.fromkeys(map(_clause, subject.brittle_situations))
    yield Plan("Taglio", "; ".join(clauses), cases, ("V", "Vx"))
    if any(map(_needs_its_shear_span, subject.brittle_situations)):
        reason = (
            "è assunta pari a metà della lunghezza netta, ma le azioni danno un rapporto M/V maggiore, con il quale la "
            "verifica a taglio non sarebbe soddisfatta"
        )
        yield Gap("Luce di taglio", reason, in_part=True, key="shear_span")
    if _too_sparse_across(subject) and any(map(_needs_truss_across, subject.brittle_situations)):
        reason = (
            "il calcestruzzo da solo non basta, e le staffe sono troppo rade per l’altezza utile di quella direzione"
        )
        yield Gap("Traliccio per il taglio in direzione x", reason, in_part=True)


def _too_sparse_across(subject: Subject) -> bool:
    """Whether a beam's stirrups break its rule on spacing once it lies on its side. Columns have their own rule."""
    stirrups, section = subject.member.stirrups, subject.section
    if not stirrups or subject.member.kind == "column" or is_round(section.shape):
        return False
    if not subject.actions.Vx[subject.ultimate_rows].any():
        return False
    sheet, turned, square = Sheet(recording=False), section.web_on_its_side, replace(stirrups, angle=90)
    depths = [web_across(sheet, section, left).d for left in (True, False) if turned.tension_rows(left)]
    return any(stirrups.spacing > subject.code.beams.stirrup_spacing(sheet, square, d).evaluate() for d in depths)


def _needs_truss_across(subject: Subject) -> bool:
    return _fail(case for case in _cases(subject, truss_across=False) if subject.actions.Vx[case.rows].any())


def _needs_its_shear_span(subject: Subject) -> bool:
    """Whether the cyclic shear passes at half the clear length, and would fail at the actions' own M/V."""
    member = subject.member
    if not _is_cyclic(subject) or (span := acting_shear_span(subject)) is None:
        return False
    longer = replace(subject, member=replace(member, framing=replace(member.framing, shear_span=span)))
    return _fail(_cases(longer)) and not _fail(_cases(subject))


def _fail(cases: Iterable[Case]) -> bool:
    sheet = Sheet(recording=False)
    for case in cases:
        case.work(sheet, case.rows)
    return any(np.any(requirement.utilisation > 1) for requirement in sheet.requirements)


def _cases(subject: Subject, *, truss_across: bool = True) -> Iterator[Case]:
    actions, rows = subject.actions, subject.ultimate_rows
    for part, (sagging, left) in by_chords(subject, rows[(actions.V[rows] != 0) | (actions.Vx[rows] != 0)]):
        yield Case(part, partial(_check, subject, sagging, left, truss_across=truss_across))


def _is_cyclic(subject: Subject) -> bool:
    """Of one situation. Without a shear span the static resistance stands in, and the member is verified in part."""
    member, rows = subject.member, subject.ultimate_rows
    is_shaken = rows.size and (subject.actions.state[rows] == State.SEISMIC.value).all()
    return bool(member.existing and is_shaken and is_of_cyclic_shear(member) and has_shear_span(member))


def _clause(subject: Subject) -> str:
    if _is_cyclic(subject):
        return SHEAR_AND_JOINTS
    clauses = subject.code.clauses
    return clauses.shear_stirrups if subject.member.stirrups else clauses.shear_plain


def _has_chords(section: Section, sagging: bool, left: bool | None) -> bool:
    return bool(section.tension_rows(sagging) and (left is None or section.web_on_its_side.tension_rows(left)))


def _check(
    subject: Subject, sagging: bool, left: bool | None, sheet: Sheet, rows: Indices, *, truss_across: bool = True
) -> None:
    """V_Ed ≤ V_Rd in each direction: NTC 2018 eq. 4.1.22 and 4.1.26, EN 1992-1-1 §6.2.1.

    `left` says which side is the chord under Vx, and is None where there is no Vx.
    """
    stirrups, circle = subject.member.stirrups, is_round(subject.section.shape)
    clause = _clause(subject)
    subject.state_borrowed_rule(sheet)
    subject.state_strengths(sheet)
    resistance = cyclic_resistance if _is_cyclic(subject) and rows.size else shear_resistance
    N_Ed = brittle_force(subject, sheet, "N", rows) if subject.actions.N[rows].any() else None
    V_Ed = brittle_force(subject, sheet, "V", rows) if rows.size else None
    Vx_Ed = brittle_force(subject, sheet, "Vx", rows) if left is not None else None
    if V_Ed:
        sheet.publish(V_Ed, **({"Vx_Ed": Vx_Ed} if Vx_Ed else {}))
    if not (circle or _has_chords(subject.section, sagging, left)):
        sheet.publish_absent("kN", "V_Rd")
        sheet.reject(
            "Non vi sono barre nella metà tesa della sezione: il meccanismo resistente a taglio non può formarsi."
        )
        return
    if not stirrups and subject.member.kind != "slab":
        sheet.warn("Non sono indicate staffe: travi e pilastri richiedono comunque l’armatura trasversale minima.")

    # Stirrups lean in the vertical plane only: to a horizontal shear they are square.
    square = stirrups and replace(stirrups, angle=90)
    if stirrups and stirrups.angle != 90:
        sheet.note("Le staffe si suppongono inclinate nel piano di $V_Ed$, nel verso che attraversa le fessure.")
    if Vx_Ed and not circle:
        sheet.heading("Direzione y, lungo l’altezza della sezione")
    web = round_web(sheet, subject) if circle else flat_web(sheet, subject.geometry, sagging)
    V_Rd = resistance(sheet, subject, web, N_Ed, "V_Rd", square if circle and Vx_Ed else stirrups)
    sheet.publish(V_Rd)
    text = "Il taglio di calcolo non deve superare il taglio resistente"
    if V_Ed is None:
        return
    if Vx_Ed is None or left is None:
        sheet.require(abs(V_Ed) <= V_Rd, text, clause)
    elif circle:
        sheet.require(
            sheet.derive("V_Ed,ris", sqrt(V_Ed**2 + Vx_Ed**2), "kN", "Taglio risultante") <= V_Rd, text, clause
        )
    else:
        sheet.require(abs(V_Ed) <= V_Rd, text, clause)
        sheet.heading("Direzione x, lungo la larghezza della sezione")
        across = square.across if square and truss_across else None
        sheet.note(
            f"L’armatura tesa è quella del lato {'sinistro' if left else 'destro'}; eventuali ali sono trascurate."
        )
        web = web_across(sheet, subject.section, left)
        Vx_Rd = resistance(sheet, subject, web, N_Ed, "V_x,Rd", across)
        sheet.publish(Vx_Rd=Vx_Rd)
        sheet.require(abs(Vx_Ed) <= Vx_Rd, text, clause)
        if np.any(V_Ed.value):
            shares = [choose(capacity > 0, demand / capacity, 0) for demand, capacity in ((V_Ed, V_Rd), (Vx_Ed, Vx_Rd))]
            text = "Interazione ellittica tra le due direzioni: è un’ipotesi aggiuntiva, che la norma non prescrive"
            both = sheet.derive("eta_V", sqrt(shares[0] ** 2 + shares[1] ** 2), "", text)
            sheet.require(both <= 1, "I due tagli insieme non devono superare la resistenza", ratio=False)


KIND = Kind(
    name="shear",
    title="Taglio",
    method="la maggiore tra la resistenza del solo calcestruzzo e quella del traliccio a inclinazione variabile",
    word="taglio",
    column="Taglio",
    headline=("V_Rd",),
    row=(
        "N_Ed", "V_Ed", "V_x,Ed", "b_w", "d", "A_s", "sigma_cp",
        "V_Rd,c", "alpha_c", "A_sw", "cot theta", "V_Rsd", "V_Rcd",
        "L_v", "x", "V_N", "V_c", "V_w", "mu_pl", "V_R", "V_Rcd,45", "V_Rd",
    ),
    propose=propose,
)  # fmt: skip
