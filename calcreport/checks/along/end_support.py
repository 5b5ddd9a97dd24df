"""The bottom steel at an end that is free to turn, which the shift of the moments puts in tension."""

from functools import partial

import numpy as np

from ...analysis.anchorage import shift
from ...analysis.curtailment import View
from ...codes.rules import Limit
from ...formula import Number, Sheet, Term, maximum
from ...mechanics.arrays import Indices
from ...mechanics.section import diameters
from ...mechanics.summation import add_up
from ..engine.kind import Kind
from ..engine.plan import Case, Plan, Proposal, partition
from ..engine.sections import Part, Sections
from ..engine.subject import Subject

_TITLE = "Armatura inferiore agli appoggi di estremità"
# A given action is on an end that turns if it lies within this share of the length from it, and hogs by less than
# the unplanned fixity of EN 1992-1-1 §9.2.1.2(1), as a share of the greatest sagging moment.
_NEAR_THE_END, _UNPLANNED_FIXITY = 0.1, 0.15


def _end_rows(subject: Subject, along: Sections) -> Indices:
    actions, rows = subject.actions, subject.ultimate_rows
    rows = rows[actions.V[rows] != 0]
    if subject.beam:
        ends = [subject.beam.beam.nodes[node] for node in subject.beam.beam.pinned_ends]
        return np.extract((np.abs(actions.at[rows, None] - ends) < 1).any(axis=1) & (actions.M[rows] >= 0), rows)
    rows = rows[rows < along.first_interpolated]
    share = actions.at[rows] / np.array([along.length_of(row) for row in rows])
    least = -_UNPLANNED_FIXITY * actions.M[subject.ultimate_rows].max(initial=0)
    return np.extract((np.minimum(share, 1 - share) <= _NEAR_THE_END) & (actions.M[rows] >= least), rows)


def propose(subject: Subject) -> Proposal:
    along, kind = subject.along, subject.member.kind
    if along is None or kind not in ("beam", "slab"):
        return
    rows = _end_rows(subject, along)
    lengths = [along.length_of(row) for row in rows]
    shares, cases = subject.code.along.end_shares, []
    for alike, (length, on_the_right) in partition(rows, lengths, subject.actions.at[rows] > np.array(lengths) / 2):
        part, least = along.at(length, length * on_the_right, View.SHIFTED), None
        if shares:
            least = shares[kind == "slab"], _span_steel(subject, along, length, on_the_right)
        cases.append(Case(alike, partial(_check, subject, part, least)))
    if cases:
        yield Plan(_TITLE, subject.code.clauses.end_support, tuple(cases))


def _span_steel(subject: Subject, along: Sections, length: float, on_the_right: bool) -> float:
    """The most bottom steel that the end span has."""
    nodes = subject.beam.beam.nodes if subject.beam else (0, length)
    start, end = nodes[-2:] if on_the_right else nodes[:2]
    stretches = along.curtailment.layout(length, View.ANCHORED).stretches
    within = (makeup for a, b, makeup in stretches if a < end and start < b)
    return max(add_up(row.area for row in along.parts[each].subject.section.tension_rows(True)) for each in within)


def _check(subject: Subject, part: Part, least: tuple[Limit, float] | None, sheet: Sheet, rows: Indices) -> None:
    """A_s·f_yd ≥ V_Ed·a_l/z, with any axial tension: NTC 2018 §4.1.6.1.1, EN 1992-1-1 eq. 9.3."""
    section, clause = part.subject, subject.code.clauses.end_support
    assert subject.along is not None
    subject.along.introduce(sheet, part)
    V_Ed = subject.force(sheet, "V", rows)
    if not (chord := section.section.tension_rows(True)):
        sheet.reject("Nessuna barra inferiore giunge all’appoggio.")
        return
    A_s, d = section.geometry.chord(sheet, chord, True)
    formula = abs(V_Ed) * shift(sheet, subject.code, d, has_stirrups=section.member.stirrups is not None) / (0.9 * d)
    if (subject.actions.N[rows] < 0).any():
        formula += maximum(-subject.force(sheet, "N", rows), Number(0, "N"))
    F_Ed = sheet.derive("F_Ed", formula, "kN", "Trazione nelle barre inferiori all’appoggio", clause)
    F_Rd = sheet.derive(
        "F_Rd", A_s * subject.steel.f_yd, "kN", "Resistenza delle barre, ancorate oltre il filo dell’appoggio"
    )
    sheet.publish(V_Ed, F_Ed, F_Rd)
    sheet.require(F_Ed <= F_Rd, "Le barre devono assorbire tale trazione", clause)
    if subject.member.steel.ribbed and (sizes := diameters(bar for row in chord for bar in row.bars)):
        bond = subject.along.curtailment.bond
        Phi, basic = bond.basic_length(sheet, max(sizes), "bottom")
        sheet.publish(bond.anchorage_length(sheet, Phi, basic * F_Ed / F_Rd))
        sheet.note(
            "Tale lunghezza va garantita oltre il filo dell’appoggio, dritta o con una piega: ciò non è verificato."
        )
    if least:
        (share, rule), in_the_span = least[0], Term("A_s,c", least[1], "mm2")
        A_min = sheet.derive("A_s,min", share * in_the_span, "mm2", "Quota dell’armatura inferiore di campata", rule)
        sheet.require(A_s >= A_min, "Tale quota deve giungere all’appoggio", rule)


KIND = Kind(
    name="end_support",
    title=_TITLE,
    method="confronto tra la trazione dovuta alla traslazione del diagramma dei momenti e la resistenza delle barre",
    word=None,
    column="Fless.",
    runs_with="bending",
    sees_whole_member=True,
    row=("V_Ed", "N_Ed", "A_s", "d", "a_l", "F_Ed", "F_Rd", "l_bd", "A_s,min"),
    propose=propose,
)
