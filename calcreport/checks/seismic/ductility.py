"""Ductility at the foot of the columns, and at both ends of secondary ones, by either of the code's two routes."""

from functools import partial

from ...codes.ntc2018.seismic import COLUMN_DETAILS, COLUMN_DUCTILITY, DUCTILITY_DEMAND
from ...codes.states import State
from ...formula import Sheet, Term
from ...inputs.frame_model import END, START, Seismic
from ...mechanics.arrays import Indices
from ...mechanics.hoops import Core, core_of
from ...mechanics.stirrups import Stirrups
from ..engine.kind import Kind
from ..engine.plan import Case, Gap, Plan, Proposal
from ..engine.sections import Part
from ..engine.subject import Subject
from ..stability.slenderness import axial_share
from .confinement import Hoops
from .curvature_ductility import responses, write_ductility
from .roles import ductility_class
from .zones import Zones, introduce


def propose(subject: Subject) -> Proposal:
    member, rows = subject.member, subject.rows_in(State.SEISMIC)
    is_due = member.kind == "column" and (member.framing.at_foundation or member.framing.secondary)
    if not (ductility_class(member) and member.seismic and is_due and rows.size):
        return
    ends, N = (START, END) if member.framing.secondary else (START,), subject.actions.N[rows]
    most, least, cases = rows[[N.argmax()]], rows[[N.argmin()]], []
    for part in Zones.of(subject).sections(*ends):
        stirrups = part.subject.member.stirrups
        core = core_of(part.subject.section, stirrups) if stirrups and stirrups.angle == 90 else None
        if stirrups is None or core is None:
            reason = (
                "richiede staffe ortogonali e una sezione piena, rettangolare o circolare, con barre di diametro noto"
            )
            yield Gap(KIND.title, reason, in_part=True)
            continue
        work = partial(_check, subject, member.seismic, part, core, stirrups)
        cases.append(Case(most, work))
        # The hoops' route, if it holds at the greatest compression, holds at any other; the curve's need not.
        if N.min() < N.max() and not _holds_by_hoops(subject, member.seismic, part.subject, core, stirrups, most):
            cases.append(Case(least, work))
    if cases:
        yield Plan(KIND.title, COLUMN_DUCTILITY, tuple(cases))


def ductility_demand(sheet: Sheet, seismic: Seismic) -> Term:
    """Eq. 7.4.3, whose 1,2 takes the demand to the collapse state."""
    with sheet.brace(
        "Valore base del fattore di comportamento, periodo fondamentale e periodo di inizio del tratto a velocità "
        "costante"
    ):
        q_0 = sheet.given("q_0", seismic.q0 or 0, "", "")
        T_1, T_C = sheet.given("T_1", seismic.T1 or 0, "s", ""), sheet.given("T_C", seismic.TC or 0, "s", "")
    formula = 2 * q_0 - 1 if T_1 >= T_C else 1 + 2 * (q_0 - 1) * T_C / T_1
    return sheet.derive(
        "mu_phi,Ed", 1.2 * formula, "", "Domanda di duttilità in curvatura allo SLC", f"{DUCTILITY_DEMAND}, eq. 7.4.3"
    )


def _by_hoops(sheet: Sheet, section: Subject, hoops: Hoops, alpha: Term, omega: Term, N_Ed: Term) -> Term:
    """The greatest demand that eq. 7.4.29 accepts."""
    nu, outline = axial_share(sheet, section, N_Ed), section.geometry.outline
    pairs = zip((outline.width, outline.h), hoops.sides, strict=False)
    b_c, b_0 = min(pairs, key=lambda pair: (pair[0].number, pair[1].number))
    formula = (alpha * omega + 0.035) / (30 * nu * section.steel.eps_yd * (b_c / b_0))
    text = "Massima domanda per cui vale $alpha$·$omega_wd$ ≥ 30·$mu_phi$·$nu$·$eps_yd$·$b_c$/$b_0$ − 0,035"
    return sheet.derive("mu_phi,omega", formula, "", text, "eq. 7.4.29", boxed=True)


def _holds_by_hoops(
    subject: Subject, seismic: Seismic, section: Subject, core: Core, stirrups: Stirrups, rows: Indices
) -> bool:
    sheet = Sheet(recording=False)
    hoops, N_Ed = Hoops(sheet, section, core, stirrups), subject.force(sheet, "N", rows)
    if N_Ed.number <= 0:
        return False
    accepted = _by_hoops(sheet, section, hoops, hoops.efficiency(), hoops.mechanical_ratio(), N_Ed)
    return bool(ductility_demand(sheet, seismic) <= accepted)


def _check(
    subject: Subject, seismic: Seismic, part: Part, core: Core, stirrups: Stirrups, sheet: Sheet, rows: Indices
) -> None:
    section = part.subject
    introduce(sheet, subject, part)
    sheet.passo("Domanda")
    N_Ed, demand = subject.force(sheet, "N", rows), ductility_demand(sheet, seismic)
    sheet.passo("Confinamento")
    hoops = Hoops(sheet, section, core, stirrups)
    omega, alpha = hoops.mechanical_ratio(), hoops.efficiency()
    confined = hoops.confined_laws(alpha)
    sheet.publish(N_Ed, demand, omega, alpha)
    found = responses(section.section, core, section.laws, confined, N_Ed.number)
    if found is None:
        sheet.publish_absent("", "mu_phi")
        sheet.reject("Con questo sforzo normale la sezione non porta alcun momento, e non ha duttilità.")
        return
    sheet.passo("Duttilità dalla curva momento-curvatura")
    routes = [write_ductility(sheet, found)]
    if N_Ed.number > 0:
        sheet.passo("In alternativa, dal rapporto meccanico delle staffe")
        routes.append(_by_hoops(sheet, section, hoops, alpha, omega, N_Ed))
    sheet.publish(*routes)
    sheet.passo("Verifica")
    by_curve, best = routes[0], max(routes, key=lambda each: each.number)
    if demand <= by_curve:
        best = by_curve
    elif demand <= best:
        sheet.warn(
            "La curva momento-curvatura dà una duttilità inferiore alla domanda: la verifica è soddisfatta soltanto "
            "con la formula 7.4.29, che la norma ammette in alternativa."
        )
    clause = COLUMN_DUCTILITY if best is by_curve else COLUMN_DETAILS
    sheet.require(demand <= best, "La domanda non deve superare la capacità, per almeno uno dei due criteri", clause)


KIND = Kind(
    name="ductility",
    title="Duttilità",
    method="curva momento-curvatura della sezione confinata oppure, in alternativa, rapporto meccanico delle staffe",
    word="duttilità",
    column="Duttil.",
    runs_with="bending",
    occasional=True,
    sees_whole_member=True,
    row=(
        "N_Ed", "mu_phi,Ed", "omega_wd", "alpha", "f_cd,c", "eps_cu2,c", "phi_yd", "phi_u", "phi_y,yd", "phi_y,u",
        "mu_phi", "nu", "mu_phi,omega",
    ),
    propose=propose,
)  # fmt: skip
