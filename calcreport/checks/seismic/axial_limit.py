"""The greatest compression of a primary column: NTC 2018 §7.4.4.2.1."""

from functools import partial

from ...codes.ntc2018.seismic import COLUMN_STRENGTH, DuctilityClass
from ...codes.states import State
from ...formula import Sheet
from ...mechanics.arrays import Indices
from ..engine.kind import Kind
from ..engine.plan import Case, Plan, Proposal
from ..engine.subject import Subject
from ..stability.slenderness import axial_share
from .roles import capacity_class


def propose(subject: Subject) -> Proposal:
    rules, rows = capacity_class(subject.member), subject.rows_in(State.SEISMIC)
    if rules and subject.member.kind == "column" and rows.size:
        worst = rows[[subject.actions.N[rows].argmax()]]
        yield Plan(KIND.title, COLUMN_STRENGTH, (Case(worst, partial(_check, subject, rules)),))


def _check(subject: Subject, rules: DuctilityClass, sheet: Sheet, rows: Indices) -> None:
    N_Ed = subject.force(sheet, "N", rows)
    nu = axial_share(sheet, subject, N_Ed)
    limit = sheet.given("nu_max", rules.greatest_nu, "", f"Limite in {rules.name}")
    sheet.publish(N_Ed, nu, limit)
    sheet.require(nu <= limit, "La compressione sismica non deve superare il limite", COLUMN_STRENGTH)


KIND = Kind(
    name="axial_limit",
    title="Compressione massima sotto sisma",
    method="confronto del massimo sforzo normale sismico dei pilastri con il limite della classe di duttilità",
    word=None,
    column="Compr.",
    runs_with="bending",
    occasional=True,
    row=("N_Ed", "nu", "nu_max"),
    propose=propose,
)
