"""Whether second-order effects may be ignored. Where they may not and cannot be computed, the member fails."""

from functools import partial

import numpy as np

from ...codes.rules import Compressed
from ...formula import Expr, Sheet, Term
from ...inputs.frame_model import Axis
from ...mechanics.arrays import Floats, Indices, Mask
from ..bending.design_moments import DIRECTIONS
from ..engine.kind import Kind
from ..engine.plan import Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from ..shear.webs import is_ring, is_round
from .plane import BucklingPlane

_SECOND_ORDER = "Effetti del secondo ordine"
# Of the diameter: the steel of a ring of an odd number of bars is centred, though it does not mirror.
_CENTRED = 1e-3


def propose(subject: Subject) -> Proposal:
    rows = subject.ultimate_rows
    rows = rows[subject.actions.N[rows] > 0]
    if not rows.size:
        is_compressed_elsewhere = (subject.whole.actions.N[subject.whole.ultimate_rows] > 0).any()
        if not is_compressed_elsewhere and (subject.asks_for("slenderness") or subject.member.kind == "column"):
            yield Gap("Snellezza", "nessuna azione allo SLU comprime l’elemento")
        return
    if subject.member.buckling_length is None:
        reason = "manca la lunghezza libera di inflessione; la resistenza è verificata al primo ordine"
        yield Gap(f"Snellezza ed {_SECOND_ORDER.lower()}", reason, key="buckling_length")
        return
    is_too_slender = any(slender_under(each, each.ultimate_rows).any() for each in subject.situations)
    obstacle = curvature_obstacle(subject) if is_too_slender else None
    for axis, direction in DIRECTIONS.items():
        cases = []
        for each in subject.situations:
            if (ratios := slenderness_ratios(each, axis, each.ultimate_rows)).any():
                # A check with no verdict would not govern beside one that passes, so it has a group of its own.
                defers = bool(ratios.max() > 1) and not obstacle
                row = each.ultimate_rows[[np.argmax(ratios)]]
                cases.append(Case(row, partial(_check, each, axis, defers), "snello" * defers))
        title = f"Snellezza in direzione {direction}"
        yield Plan(title, subject.code.clauses.slenderness, tuple(cases), rule=f"slenderness_{axis}")
    if obstacle:
        yield Gap(_SECOND_ORDER, f"l’elemento è snello, e il metodo della curvatura nominale {obstacle}")


def curvature_obstacle(subject: Subject) -> str | None:
    """What the method of nominal curvature needs and the member lacks: EN 1992-1-1 §5.8.8.1 and §5.8.8.3(1)."""
    section, (x, y, area) = subject.section, subject.section.steel
    is_centred = np.hypot(x @ area, y @ area) <= _CENTRED * section.shape.h * area.sum()
    is_even_ring = is_round(section.shape) and is_centred and is_ring(section)
    if not (is_even_ring or (section.mirrors_left_right and section.mirrors_top_bottom)):
        return "richiede sezione e barre simmetriche rispetto a entrambi gli assi"
    if any(each.section != section for each in subject.whole.as_built):
        return "richiede sezione e barre costanti lungo l’asse"
    if subject.member.checks and not subject.asks_for("bending"):
        return "fa parte della verifica a flessione, che non è richiesta"
    return None


def slenderness_ratios(subject: Subject, axis: Axis, rows: Indices) -> Floats:
    """λ over its limit, for some of the ultimate actions; 0 for one that does not compress."""
    if axis not in (known := subject.slenderness_ratios):
        ratios, ultimate = np.zeros(len(subject.actions)), subject.ultimate_rows
        if subject.member.buckling_length and (compressed := ultimate[subject.actions.N[ultimate] > 0]).size:
            sheet = Sheet(recording=False)
            slenderness, limit = _slenderness_and_limit(sheet, subject, axis, compressed)
            sheet.require(slenderness <= limit, "")
            ratios[compressed] = sheet.requirements[0].utilisation
        known[axis] = ratios
    return known[axis][rows]


def slender_under(subject: Subject, rows: Indices) -> Mask:
    return np.asarray(np.maximum(*(slenderness_ratios(subject, axis, rows) for axis in DIRECTIONS)) > 1)


def judge_first_order(sheet: Sheet, subject: Subject, rows: Indices) -> None:
    """Says, in a check of bending, that it is not enough for a slender member."""
    if subject.member.buckling_length is None or not (is_slender := slender_under(subject, rows)).any():
        return
    if curvature_obstacle(subject):
        text = "L’elemento è snello: la verifica con le sole sollecitazioni del primo ordine non è sufficiente."
        sheet.reject(text, is_slender)
    else:
        sheet.note("L’elemento è snello: a questa verifica, del primo ordine, si aggiunge quella del secondo ordine.")


def _moment_ratio(plane: BucklingPlane, rows: Indices, l_0: Term, N_Ed: Term, sheet: Sheet) -> Term | None:
    """r_m of a braced member. With the imperfection in both moments it tends to 1 as they vanish: §5.8.3.1(1)."""
    if not (plane.subject.member.braced and plane.has_ends(rows).any()):
        return None
    M_01, M_02 = plane.end_moments(sheet, rows)
    M_i = plane.imperfection(sheet, l_0, N_Ed)
    return sheet.derive("r_m", (M_01 + M_i) / (M_02 + M_i), "", "Rapporto tra i momenti di un elemento a nodi fissi")


def axial_share(sheet: Sheet, subject: Subject, N_Ed: Term) -> Term:
    formula = N_Ed / (subject.geometry.A_c * subject.concrete.f_cd)
    return sheet.derive("nu", formula, "", "Sforzo normale adimensionale")


def steel_share(subject: Subject) -> Expr:
    """ω"""
    geometry = subject.geometry
    return geometry.A_s_tot * subject.steel.f_yd / (geometry.A_c * subject.concrete.f_cd)


def _slenderness_and_limit(sheet: Sheet, subject: Subject, axis: Axis, rows: Indices) -> tuple[Term, Term]:
    """λ = l_0/i and λ_lim: NTC 2018 eq. 4.1.41 and 4.1.42, EN 1992-1-1 eq. 5.13N and 5.14."""
    plane = BucklingPlane(subject, axis)
    N_Ed, l_0 = subject.force(sheet, "N", rows), plane.length(sheet)
    slenderness = plane.slenderness(sheet, l_0)
    column = Compressed(
        nu=axial_share(sheet, subject, N_Ed),
        omega=steel_share(subject),
        effective_creep=subject.member.effective_creep,
        moment_ratio=partial(_moment_ratio, plane, rows, l_0, N_Ed),
    )
    formula = subject.code.bending.slenderness_limit(sheet, column)
    limit = sheet.derive("lambda_lim", formula, "", "Snellezza limite", subject.code.clauses.slenderness)
    sheet.publish(N_Ed, slenderness, limit)
    return slenderness, limit


def _check(subject: Subject, axis: Axis, defers: bool, sheet: Sheet, rows: Indices) -> None:
    """One that `defers` is past the limit, and leaves the verdict to the second order."""
    subject.state_borrowed_rule(sheet)
    subject.state_strengths(sheet)
    slenderness, limit = _slenderness_and_limit(sheet, subject, axis, rows)
    if defers:
        text = f"Confronto in direzione {DIRECTIONS[axis]}"
        sheet.decide(slenderness <= limit, text, if_false="si considerano gli effetti del secondo ordine")
    else:
        text = "Gli effetti del secondo ordine sono trascurabili entro la snellezza limite"
        sheet.require(slenderness <= limit, text, subject.code.clauses.slenderness)


KIND = Kind(
    name="slenderness",
    title="Snellezza",
    method="confronto con la snellezza limite, entro la quale gli effetti del secondo ordine sono trascurabili",
    word="snellezza",
    column="Snell.",
    runs_with="bending",
    headline=("lambda",),
    without_verdict="L’esito è dato dalla verifica del secondo ordine.",
    row=("N_Ed", "l_0", "i", "lambda", "nu", "r_m", "lambda_lim"),
    propose=propose,
)
