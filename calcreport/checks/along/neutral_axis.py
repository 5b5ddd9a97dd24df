"""The depth of the neutral axis where a redundant beam forms its hinges, and the redistribution that it allows."""

from functools import partial

import numpy as np

from ...analysis.curtailment import View
from ...formula import Expr, Sheet, Term, maximum
from ...mechanics.arrays import Indices
from ...mechanics.domain import acting_direction, crossing
from ..bending.strain_plane import explain_plane
from ..engine.kind import Kind
from ..engine.plan import Case, Gap, Plan, Proposal
from ..engine.subject import Subject

_TITLE = "Profondità dell’asse neutro nelle sezioni critiche"
# In MPa: C50/60.
_ORDINARY = 50
# ε_uk of a steel of class B.
_DUCTILE = 0.05


def propose(subject: Subject) -> Proposal:
    found, along, clauses = subject.beam, subject.along, subject.code.clauses
    if along is None or subject.member.kind not in ("beam", "slab"):
        return
    if found is None:
        if (subject.actions.M < 0).any():
            yield Gap(_TITLE, "il limite di x/d vale per le travi continue, e lo schema statico non è noto", key="span")
        return
    beam, hinges = found.beam, [row for row, section in found.ultimate.items() if section.hinge]
    if beam.redundant and hinges:
        yield Plan(
            _TITLE, clauses.neutral_axis, tuple(Case(np.array([row]), partial(_limit, subject)) for row in hinges)
        )
    moved = [row for row in hinges if any(abs(found.ultimate[row].z - beam.nodes[node]) < 1 for node in beam.redundant)]
    if found.delta < 1 and moved:
        cases = tuple(Case(np.array([row]), partial(_redistribution, subject, found.delta)) for row in moved)
        yield Plan("Ridistribuzione dei momenti", clauses.redistribution, cases, rule="redistribution")


def _relative_depth(sheet: Sheet, subject: Subject, row: int, *, explained: bool) -> Term:
    """x/d at failure. Every anchored bar counts, since more tension steel is here the worse case."""
    along, actions = subject.along, subject.actions
    assert along is not None
    part = along.at(along.length_of(row), float(actions.at[row]), View.ANCHORED)
    section, sagging = part.subject.with_strengths_of(along.situation_of(row)), bool(actions.M[row] > 0)
    along.introduce(sheet, part)
    section.state_strengths(sheet)
    subject.force(sheet, "M", np.array([row]))
    found = crossing(section.section, section.laws, actions.N[[row]], acting_direction(actions.M[[row]], np.zeros(1)))
    x = Term("x", found.planes(section.section, section.laws, np.arange(1)).x, "mm")
    if sheet.recording and explained:
        x.evaluate()
        N_Ed = subject.force(sheet, "N", np.array([row]))
        explain_plane(sheet, section, float(found.angle[0]), N_Ed, not section.section.mirrors_left_right)
        sheet.passo("Verifica")
    else:
        sheet.state(x, "Profondità dell’asse neutro a rottura, dall’equilibrio della sezione")
    chord = section.section.tension_rows(sagging) or section.section.rows[:: 1 if sagging else -1][:1]
    d = section.geometry.chord(sheet, chord, sagging)[1]
    xi = sheet.derive("xi_u", x / d, "", "Profondità relativa dell’asse neutro a rottura")
    sheet.publish(x, xi=xi)
    return xi


def _limit(subject: Subject, sheet: Sheet, rows: Indices) -> None:
    """x/d ≤ 0,45, or 0,35 above C50/60: NTC 2018 §4.1.1.1."""
    xi, clause = _relative_depth(sheet, subject, int(rows[0]), explained=True), subject.code.clauses.neutral_axis
    limit = sheet.given(
        "xi_lim", 0.45 if subject.concrete.f_ck.number <= _ORDINARY else 0.35, "", "Limite per travi e solette continue"
    )
    sheet.publish(limit)
    sheet.require(xi <= limit, "La sezione critica deve essere duttile", clause)


def _redistribution(subject: Subject, given: float, sheet: Sheet, rows: Indices) -> None:
    """δ ≥ 0,44 + 1,25·(0,6 + 0,0014/ε_cu)·x/d: NTC 2018 eq. 4.1.1 and 4.1.2, EN 1992-1-1 eq. 5.10."""
    concrete, clause = subject.concrete, subject.code.clauses.redistribution
    xi = _relative_depth(sheet, subject, int(rows[0]), explained=False)
    delta = sheet.given("delta", given, "", "Rapporto tra il momento ridistribuito e quello elastico")
    is_ductile = (subject.member.steel.eps_uk or 0) >= _DUCTILE
    formula: Expr = (0.44 if concrete.f_ck.number <= _ORDINARY else 0.54) + 1.25 * (0.6 + 0.0014 / concrete.eps_cu) * xi
    text = "Minimo ammesso" + (
        "" if is_ductile else ", per un acciaio di duttilità bassa o non nota (EN 1992-1-1 §5.5)"
    )
    least = sheet.derive("delta_min", maximum(formula, 0.7 if is_ductile else 0.8), "", text, clause)
    sheet.publish(delta, least)
    sheet.require(delta >= least, "La sezione deve consentire la ridistribuzione adottata", clause)


KIND = Kind(
    name="neutral_axis",
    title=_TITLE,
    method="confronto di x/d a rottura con il limite per le travi continue e con quello della ridistribuzione adottata",
    word=None,
    column="Fless.",
    runs_with="bending",
    sees_whole_member=True,
    row=("M_Ed", "A_s", "d", "x", "xi_u", "xi_lim", "delta", "delta_min"),
    propose=propose,
)
