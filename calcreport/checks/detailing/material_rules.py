"""Whether the code admits the member's materials."""

from collections.abc import Iterator
from functools import partial

from ...formula import Number, Sheet, Term
from ...formula.expression import Relation
from ...mechanics.section import diameters
from ..engine.plan import Gap
from ..engine.subject import Subject
from .rule import Rule


def material_rules(subject: Subject) -> Iterator[Rule | Gap]:
    """Ordinary materials meet these rules, so they take a line only where they are broken."""
    member = subject.member
    if member.exposure:
        reason = "la classe minima e la composizione richieste dall’esposizione (UNI EN 206) non sono controllate"
        yield Gap("Durabilità del calcestruzzo", reason)
    rules, grade = subject.code.materials, member.steel.name or ""
    if least := rules.least_f_ck:
        work = partial(_least_class, least.value)
        yield Rule("concrete_class", "Classe minima per il calcestruzzo armato", least.clause, work, quiet=True)
    used = [*diameters(member.section.bars), *([member.stirrups.diameter] if member.stirrups else [])]
    if used and (made := rules.diameters.get(grade)):
        work = partial(_thickest_bar, max(used), made.greatest)
        yield Rule("grade_diameter", f"Diametro massimo per l’acciaio {grade}", made.clause, work, quiet=True)
        work = partial(_thinnest_bar, min(used), made.least)
        yield Rule("grade_least_diameter", f"Diametro minimo per l’acciaio {grade}", made.clause, work, quiet=True)


def _least_class(least: float, _: Sheet, subject: Subject) -> Relation:
    """The least class of reinforced concrete: NTC 2018 Tab. 4.1.II."""
    return subject.concrete.f_ck >= Number(least, "MPa")


def _thickest_bar(thickest: float, limit: float, _sheet: Sheet, _subject: Subject) -> Relation:
    """The greatest diameter that a grade is made in: NTC 2018 §11.3.2.4."""
    return Term("Phi_max", thickest, "mm", exact=True) <= Number(limit, "mm")


def _thinnest_bar(thinnest: float, limit: float, _sheet: Sheet, _subject: Subject) -> Relation:
    """The least diameter that a grade is made in: NTC 2018 §11.3.2.4."""
    return Term("Phi_min", thinnest, "mm", exact=True) >= Number(limit, "mm")
