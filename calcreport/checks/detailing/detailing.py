"""Detailing rules, one check for each. The seismic ones are not among them."""

from collections.abc import Iterator
from functools import partial
from typing import assert_never

from ...formula import Sheet
from ...mechanics.arrays import Indices
from ...mechanics.shapes import Circle, Rectangle, Tee
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from .beam_rules import beam_rules
from .column_rules import column_rules
from .fit_rules import fit_rules
from .material_rules import material_rules
from .rule import Rule


def propose(subject: Subject) -> Proposal:
    for rule in (*_steel_rules(subject), *fit_rules(subject), *material_rules(subject)):
        if isinstance(rule, Gap):
            yield rule
        else:
            case = Case(NO_ACTION, partial(_apply, subject, rule))
            yield Plan(rule.title, rule.clause, (case,), rule=rule.name)


def _steel_rules(subject: Subject) -> Iterator[Rule | Gap]:
    match shape := subject.section.shape:
        case Rectangle() | Tee():
            return column_rules(subject) if subject.member.kind in ("column", "tie") else beam_rules(subject)
        case Circle():
            return column_rules(subject)
        case _:
            assert_never(shape)


def _apply(subject: Subject, rule: Rule, sheet: Sheet, _: Indices) -> None:
    relation = rule.work(sheet, subject)
    sheet.require(relation, "", ratio=False)
    sheet.publish(*relation.left.terms(), *relation.right.terms())


KIND = Kind(
    name="detailing",
    title="Dettagli costruttivi",
    method="limiti di armatura, interferro e copriferro, escluse le regole per le zone sismiche",
    word="dettagli",
    column="Dettagli",
    made_of_rules=True,
    propose=propose,
)
