"""Detailing rules, one check for each. The seismic ones are not among them."""

from collections.abc import Iterator
from functools import partial

from ...formula import Sheet
from ...mechanics.arrays import Indices
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from .beam_rules import beam_rules
from .column_rules import column_rules
from .fit_rules import fit_rules
from .material_rules import material_rules
from .rule import Rule


def propose(subject: Subject) -> Proposal:
    like_a_column = subject.member.kind in ("column", "tie") or subject.geometry.is_circle
    rules: Iterator[Rule | Gap] = column_rules(subject) if like_a_column else beam_rules(subject)
    for rule in (*rules, *fit_rules(subject), *material_rules(subject)):
        if isinstance(rule, Gap):
            yield rule
        else:
            case = Case(NO_ACTION, partial(_apply, subject, rule))
            yield Plan("detailing", rule.title, rule.clause, (case,), rule=rule.name)


def _apply(subject: Subject, rule: Rule, sheet: Sheet, _: Indices) -> None:
    relation = rule.work(sheet, subject)
    sheet.require(relation, "", ratio=False)
    sheet.publish(*relation.left.terms(), *relation.right.terms())
