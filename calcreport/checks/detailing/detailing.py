"""Detailing rules, one check for each."""

from collections.abc import Iterator
from functools import partial
from typing import assert_never

import numpy as np

from ...codes.ntc2018.existing import NEW_WORK_RULES
from ...formula import Sheet, italian
from ...formula.entries import Comparison
from ...formula.sheet import Requirement
from ...mechanics.shapes import Annulus, Circle, Ell, FreeForm, Hollow, InvertedTee, Rectangle, Tee
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Advice, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from ..seismic.joint_rules import joint_rules
from ..seismic.rules import seismic_rules
from .beam_rules import beam_rules
from .column_rules import column_rules, column_tie_rules, tie_rules
from .cover_rules import cover_rules
from .fit_rules import fit_rules
from .floor_rules import floor_rules
from .material_rules import material_rules
from .punching_rules import punching_rules
from .rule import Rule, apply_rule, requirement_of
from .stirrup_rules import beam_stirrup_rules
from .torsion_rules import torsion_rules


def propose(subject: Subject) -> Proposal:
    member, shape = subject.member, subject.section.shape
    if member.existing and not (member.punching or member.joint):
        yield from _for_information(subject)
        return
    if member.family == "slab" and member.stirrups is None and shape.width < shape.h:
        yield Advice(
            "La sezione è più alta che larga, ma è trattata come soletta o travetto, senza obbligo di staffe: "
            "ciò vale solo se i carichi possono ripartirsi trasversalmente."
        )
    for rule in _rules(subject):
        if isinstance(rule, Gap | Advice):
            yield rule
        elif rule.binding and not rule.quiet:
            yield _plan(subject, rule)
        elif broken := _broken(subject, rule):
            yield _plan(subject, rule) if rule.binding else _advice(rule, broken)


def _rules(subject: Subject) -> Iterator[Rule | Gap | Advice]:
    member = subject.member
    of_members = (floor_rules, _steel_rules, torsion_rules, fit_rules, cover_rules, material_rules)
    for topic in (
        (joint_rules,) if member.joint else (punching_rules, material_rules) if member.punching else of_members
    ):
        yield from topic(subject)


def _for_information(subject: Subject) -> Proposal:
    """The rules for new work do not bind an existing member, so one that it breaks is only a warning."""
    for rule in (rule for rule in _rules(subject) if isinstance(rule, Rule) and rule.binding):
        if _broken(subject, rule):
            relation = rule.work(Sheet(recording=False), subject).opposite()
            found, limit = (
                f"{number.replace('.', ',')} {unit}".strip() for number, unit in Comparison(relation, "").sides()
            )
            words = f"{found} {relation.op} {limit}".replace("mm2", "mm²")
            yield Advice(
                f"{rule.title}: {words} ({rule.clause}). La regola vale per le nuove opere, e qui non vincola."
            )
    reason = f"non vincolano un elemento esistente ({NEW_WORK_RULES}); quelli non rispettati sono tra le avvertenze"
    yield Gap("Dettagli costruttivi delle nuove opere", reason, routine=True)


def _plan(subject: Subject, rule: Rule) -> Plan:
    return Plan(rule.title, rule.clause, (Case(NO_ACTION, partial(apply_rule, subject, rule)),), rule=rule.name)


def _broken(subject: Subject, rule: Rule) -> Requirement | None:
    requirement = requirement_of(subject, rule)
    return requirement if requirement.utilisation > 1 else None


def _advice(rule: Rule, broken: Requirement) -> Advice:
    found, limit = (f"{italian(side.number, 0)} {side.unit}" for side in (broken.demand, broken.capacity))
    excess = f"{found} superano i {limit} indicati dalla {rule.clause}"
    return Advice(f"{rule.title}: {excess}. La norma applicata non fissa un limite.", rule.name)


def _steel_rules(subject: Subject) -> Iterator[Rule | Gap]:
    kind = subject.member.kind
    match shape := subject.section.shape:
        case Rectangle() | Tee() | InvertedTee() | Ell() | Hollow() | FreeForm():
            like_a_column = kind == "column"
            like_a_beam = kind != "tie" or _is_mostly_bent(subject)
            stirrup_rules = beam_stirrup_rules
        case Circle() | Annulus():
            like_a_column = kind != "tie"
            like_a_beam = False
            stirrup_rules = column_tie_rules
        case _:
            assert_never(shape)
    if kind == "tie":
        yield from tie_rules(subject)
    if like_a_column:
        yield from column_rules(subject)
    elif like_a_beam:
        yield from beam_rules(subject)
    elif subject.is_sheared:
        yield from stirrup_rules(subject)


def _is_mostly_bent(subject: Subject) -> bool:
    """Whether some ultimate moment is more than its tension would give by acting on a face."""
    N, M = subject.actions.N[subject.ultimate_rows], subject.actions.M[subject.ultimate_rows]
    return bool((np.abs(M) > np.maximum(-N, 0) * subject.section.shape.h / 2).any())


KIND = Kind(
    name="detailing",
    title="Dettagli costruttivi",
    method="limiti di armatura, interferro e copriferro",
    word="dettagli",
    column="Dettagli",
    made_of_rules=True,
    of_punching=True,
    of_joints=True,
    of_the_whole=seismic_rules,
    propose=propose,
)
