"""Whether the code admits the member's materials."""

from collections.abc import Iterator
from functools import partial

from ...formula import Number, Sheet, Term
from ...formula.expression import Relation
from ...mechanics.section import diameters
from ..engine.plan import Gap
from ..engine.subject import Subject
from .rule import Rule

_LEAST_F_CK = 16
_THICKEST_BAR = {"B450A": 10, "B450C": 40}


def material_rules(subject: Subject) -> Iterator[Rule | Gap]:
    """Ordinary materials meet these rules, so they take a line only where they are broken."""
    member = subject.member
    if member.exposure:
        reason = "la classe minima e la composizione richieste dall’esposizione (UNI EN 206) non sono controllate"
        yield Gap("Durabilità del calcestruzzo", reason)
    if subject.code.rules != "NTC":
        return
    if subject.concrete.f_ck.value < _LEAST_F_CK:
        yield Rule("concrete_class", "Classe minima per il calcestruzzo armato", "NTC 2018 Tab. 4.1.II", _least_class)
    grade = member.steel.name or ""
    thickest = max([*diameters(member.section.bars), member.stirrups.diameter if member.stirrups else 0])
    if thickest > _THICKEST_BAR.get(grade, thickest):
        work = partial(_grade_diameter, thickest, _THICKEST_BAR[grade])
        yield Rule("grade_diameter", f"Diametro massimo per l’acciaio {grade}", "NTC 2018 §11.3.2.4", work)


def _least_class(_: Sheet, subject: Subject) -> Relation:
    return subject.concrete.f_ck >= Number(_LEAST_F_CK, "MPa")


def _grade_diameter(thickest: float, limit: int, _sheet: Sheet, _subject: Subject) -> Relation:
    return Term("Phi_max", thickest, "mm", exact=True) <= Number(limit, "mm")
