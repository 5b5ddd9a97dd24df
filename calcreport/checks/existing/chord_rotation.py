"""The chord rotations of an existing member at yield and at collapse. They inform: the demand is not known."""

from functools import partial

import numpy as np

from ...codes.ntc2018.existing import ROTATION
from ...codes.states import State
from ...formula import Expr, Magnitude, Number, Sheet, Term, maximum, minimum, sqrt
from ...inputs.frame_model import AXES, Axis
from ...mechanics.arrays import Indices
from ...mechanics.domain import crossing
from ...mechanics.hoops import core_of
from ...mechanics.section import diameters
from ...mechanics.shapes import is_solid_rectangle
from ...mechanics.summation import add_up
from ..bending.design_moments import DIRECTIONS
from ..bending.failure import sign_group
from ..engine.kind import Kind
from ..engine.plan import Case, Gap, Plan, Proposal, partition
from ..engine.subject import Subject
from ..seismic.capacities import ANGLES, angles_of
from ..seismic.confinement import Hoops
from ..seismic.roles import is_wall
from ..shear.webs import is_round
from .cyclic_shear import has_shear_span, safety_factor, shear_span

_MARKS: dict[Axis, str] = {"M": "", "My": ",x"}


def propose(subject: Subject) -> Proposal:
    member, actions = subject.member, subject.actions
    if not (member.existing and member.family in ("beam", "column")) or is_wall(member):
        return
    shaken = [each for each in subject.situations if (actions.state[each.ultimate_rows] == State.SEISMIC.value).all()]
    if not (shaken and has_shear_span(member)):
        return
    if not (subject.section.has_diameters and subject.section.shape.has_web):
        yield Gap(KIND.title, "richiede una sezione con un’anima e barre di diametro noto")
        return
    cases = []
    for each in shaken:
        is_symmetric, own = subject.section.mirrors_top_bottom, each.ultimate_rows
        for rows, (sagging,) in partition(own, (actions.M[own] >= 0) | is_symmetric):
            # The greatest compression leaves the least rotation.
            worst, group = rows[[actions.N[rows].argmax()]], "" if is_symmetric else sign_group(sagging)
            cases.append(Case(worst, partial(_rotations, each, sagging), group))
    yield Plan(KIND.title, ROTATION, tuple(cases))


def _rotations(subject: Subject, sagging: bool, sheet: Sheet, rows: Indices) -> None:
    member, sizes = subject.member, diameters(subject.section.bars)
    subject.state_strengths(sheet)
    N_Ed, L_v = subject.force(sheet, "N", rows), shear_span(sheet, member)
    d_b = sheet.state(Term("d_b", add_up(sizes) / len(sizes), "mm"), "Diametro medio delle barre longitudinali")
    has_two_planes = member.kind == "column" and is_solid_rectangle(subject.section.shape)
    for axis in AXES if has_two_planes else AXES[:1]:
        if has_two_planes:
            sheet.heading(f"Direzione {DIRECTIONS[axis]}")
        plane = partial(_in_plane, subject, axis, N_Ed, L_v, d_b)
        angles = angles_of(subject.section, axis) if axis == "My" else [ANGLES["M"][not sagging]]
        plane(min(angles, key=lambda angle: plane(angle, Sheet(recording=False))), sheet)


def _in_plane(subject: Subject, axis: Axis, N_Ed: Term, L_v: Term, d_b: Term, angle: float, sheet: Sheet) -> float:
    """Eq. C8.7.2.7a and C8.7.2.1. Gives the last rotation that it writes."""
    f_c, f_y, mark = subject.concrete.f_ck, subject.steel.f_yk, _MARKS[axis]
    h = subject.geometry.h if axis == "M" else subject.geometry.outline.width
    laws = (subject.laws_at_failure or subject.laws).at_first_yield
    curvature = crossing(subject.section, laws, np.array([N_Ed.number]), np.array([angle])).curvature
    if not curvature[0] > 0:
        sheet.note("Con questo sforzo normale la sezione non porta alcun momento.")
        sheet.publish_absent("", *(f"theta_{state}{mark.replace(',', '_')}" for state in "yu"))
        return 0
    text = "Curvatura per cui si snerva l’acciaio o, se avviene prima, il calcestruzzo raggiunge $eps_c2$"
    phi_y = sheet.state(Term("phi_y", curvature, "1/m"), text)
    slip = 0.13 * phi_y * d_b * Magnitude(f_y, "MPa") / sqrt(Magnitude(f_c, "MPa"))
    formula = phi_y * L_v / 3 + 0.0013 * (1 + 1.5 * h / L_v) + slip
    theta_y = sheet.derive(
        f"theta_y{mark}", formula, "", "Rotazione allo snervamento (SLD)", "eq. C8.7.2.7a", boxed=True
    )
    sheet.publish(theta_y)
    if is_round(subject.section.shape):
        sheet.note("La Circolare non dà la rotazione ultima delle sezioni circolari.")
        sheet.publish_absent("", "theta_u")
        return theta_y.number
    formula = _undamaged(sheet, subject, axis, angle, N_Ed, L_v / h)
    for factor in _reductions(sheet, subject, d_b):
        formula *= factor
    theta_u = sheet.derive(f"theta_u{mark}", formula, "", "Rotazione ultima (SLC)", "eq. C8.7.2.1", boxed=True)
    sheet.publish(theta_u, sheet.derive(f"theta_SLV{mark}", 0.75 * theta_u, "", "Capacità di rotazione allo SLV"))
    return theta_u.number


def _undamaged(sheet: Sheet, subject: Subject, axis: Axis, angle: float, N_Ed: Term, slenderness: Expr) -> Expr:
    geometry, f_c, f_y = subject.geometry, subject.concrete.f_ck, subject.steel.f_yk
    seen = subject.section if axis == "M" else subject.section.web_on_its_side
    area = add_up(row.area for row in seen.tension_rows(angle != ANGLES[axis][0]))
    A_comp = sheet.state(Term("A'_s", area, "mm2"), "Armatura compressa; le barre di parete contano tra quelle tese")
    with sheet.brace("Sforzo normale adimensionale, e percentuali meccaniche dell’armatura tesa e compressa"):
        nu = sheet.derive("nu", maximum(N_Ed, Number(0, "N")) / (geometry.A_c * f_c), "", "")
        omega = sheet.derive("omega", (geometry.A_s_tot - A_comp) * f_y / (geometry.A_c * f_c), "", "")
        omega_comp = sheet.derive("omega'", A_comp * f_y / (geometry.A_c * f_c), "", "")
    steel = (Magnitude(f_c, "MPa") * maximum(0.01, omega_comp) / maximum(0.01, omega)) ** 0.225
    formula = 0.016 / safety_factor(sheet, subject.member, 1.5) * Number(0.3) ** nu * steel * slenderness**0.35
    stirrups = subject.member.stirrups
    core = core_of(subject.section, stirrups) if stirrups and subject.member.framing.closed_hoops else None
    if stirrups is None or core is None:
        is_closed = stirrups and subject.member.framing.closed_hoops
        reason = "la sezione non è rettangolare" if is_closed else "le staffe non sono chiuse con ganci a 135°"
        sheet.note(f"Il confinamento è trascurato: {reason}.")
        return formula
    alpha = Hoops(sheet, subject, core, stirrups).efficiency()
    A_sw, s = (stirrups if axis == "M" else stirrups.across).area_and_spacing(sheet)
    rho = sheet.derive("rho_sx", A_sw / ((geometry.b if axis == "M" else geometry.h) * s), "", "Rapporto delle staffe")
    return formula * Number(25) ** (alpha * rho * f_y / f_c)


def _reductions(sheet: Sheet, subject: Subject, d_b: Term) -> list[Term]:
    framing, factors = subject.member.framing, []
    if not framing.seismic_details:
        factors.append(sheet.given("k_d", 0.85, "", "Riduzione in assenza di dettagli antisismici"))
    if framing.lap_length is None:
        return factors
    lapped = minimum(40, sheet.given("l_o", framing.lap_length, "mm", "Sovrapposizione all’estremità") / d_b)
    if subject.member.steel.ribbed:
        return [
            *factors,
            sheet.derive("k_o", 0.025 * lapped, "", "Riduzione per sovrapposizione di barre nervate", "eq. C8.7.2.3"),
        ]
    if framing.lap_hooks:
        text = "Riduzione per sovrapposizione di barre lisce con uncini"
        return [*factors, sheet.derive("k_o", 0.02 * (10 + lapped), "", text, "eq. C8.7.2.4")]
    return [*factors, sheet.given("k_o", 0, "", "Barre lisce sovrapposte senza uncini non danno capacità di rotazione")]


KIND = Kind(
    name="chord_rotation",
    title="Capacità di rotazione alla corda",
    method="rotazioni allo snervamento e al collasso degli elementi esistenti, a titolo informativo",
    word="rotazione",
    column=None,
    headline=("theta_u", "theta_y"),
    occasional=True,
    row=(
        "N_Ed",
        "L_v",
        "phi_y",
        "theta_y",
        "theta_y,x",
        "nu",
        "omega",
        "omega'",
        "alpha",
        "k_o",
        "theta_u",
        "theta_u,x",
    ),
    propose=propose,
)
