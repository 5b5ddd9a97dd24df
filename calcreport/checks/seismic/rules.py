"""A member's seismic rules, each tried on the sections that it governs."""

from collections.abc import Iterator, Sequence
from functools import partial

from ...codes.ntc2018.seismic import MATERIALS
from ...formula import Number, Sheet, Term
from ...formula.expression import Relation
from ...inputs.frame_model import END, START
from ...mechanics.arrays import Indices
from ..detailing.rule import Rule, apply_rule
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.sections import Part
from ..engine.subject import Subject
from .beam_rules import beam_rules
from .column_rules import column_rules
from .roles import ductility_class, is_primary
from .zones import Zones, introduce, obstacle

_TITLE = "Dettagli delle zone dissipative"


def seismic_rules(subject: Subject) -> Proposal:
    member = subject.member
    if member.seismic is None or member.existing or member.family not in ("beam", "column"):
        return
    for found in (*_material_rules(subject), *_member_rules(subject)):
        if isinstance(found, Gap):
            yield found
        elif parts := found[1]:
            cases = tuple(Case(NO_ACTION, partial(_apply, subject, found[0], part)) for part in parts)
            yield Plan(found[0].title, found[0].clause, cases, rule=found[0].name)


def _member_rules(subject: Subject) -> Iterator[tuple[Rule, Sequence[Part]] | Gap]:
    member, rules = subject.member, ductility_class(subject.member)
    if rules is None or (member.kind == "beam" and not is_primary(member)):
        return
    if not (subject.section.has_diameters and subject.section.shape.has_web):
        yield Gap(_TITLE, "richiedono una sezione con un’anima e barre di diametro noto", in_part=True)
        return
    zones = Zones.of(subject)
    hoops = [part.subject.member.stirrups for part in zones.sections(START, END)]
    has_hoops = all(each and each.angle == 90 for each in hoops)
    if not has_hoops:
        yield Gap(_TITLE, "non sono indicate staffe ortogonali all’asse", in_part=True, key="stirrups")
    for found in (column_rules if member.kind == "column" else beam_rules)(subject, rules, zones):
        # Without the zones' place only the rules that hold all along can be judged.
        is_of_zones = not isinstance(found, Gap) and found[0].name.startswith(("seismic_hoop", "seismic_compression"))
        if not (is_of_zones and (obstacle(subject) or not has_hoops)):
            yield found


def _apply(whole: Subject, rule: Rule, part: Part, sheet: Sheet, rows: Indices) -> None:
    if rule.name.startswith("seismic_hoop") or any(each.section != whole.section for each in whole.as_built):
        introduce(sheet, whole, part)
    apply_rule(part.subject, rule, sheet, rows)


def _material_rules(subject: Subject) -> Iterator[tuple[Rule, Sequence[Part]] | Gap]:
    whole = [Part("", subject, NO_ACTION)]
    yield Rule("seismic_concrete", "Classe del calcestruzzo in zona sismica", MATERIALS, _concrete_class), whole
    if subject.member.steel.name is None:
        yield Gap(
            "Acciaio in zona sismica", f"deve essere B450C ({MATERIALS}), e il tipo non è indicato", True, "grade"
        )
    else:
        yield Rule("seismic_steel", "Acciaio B450C in zona sismica", MATERIALS, _steel_grade), whole


def _concrete_class(_: Sheet, subject: Subject) -> Relation:
    return subject.concrete.f_ck >= Number(20, "MPa")


def _steel_grade(sheet: Sheet, subject: Subject) -> Relation:
    steel = subject.member.steel
    sheet.reject(f"L’acciaio {steel.name} non è ammesso per le barre longitudinali.", steel.name != "B450C")
    if steel.eps_uk is None:
        return subject.steel.f_yk >= Number(450, "MPa")
    return Term("eps_uk", steel.eps_uk, exact=True) >= 0.075
