"""The chapter of a frame: its seismic data, the assumptions that its checks rest on, its joints and its indices."""

from collections.abc import Iterator, Sequence

from ...checks.engine.result import MemberResult, Result
from ...checks.seismic.assumptions import assumptions_on
from ...checks.seismic.roles import ductility_class
from ...codes.ntc2018.existing import INDICES
from ...codes.ntc2018.seismic import CLASSES, GENERAL, JOINTS_EXEMPT
from ...codes.states import State
from ...formula import Sheet, Term, italian
from ...inputs.frame_model import AXES, Seismic
from ...inputs.model import Member, Project
from .blocks import Block, Numbering, Title, chunks
from .frame_data import knowledge_words, link_name
from .member_blocks import sheet_block
from .once import Worked

_ROWS_IN_A_BLOCK, _ROWS_ON_A_PAGE, _MOST_INDICES = 900, 45, 15


def frame_title(project: Project) -> str | None:
    if any(member.seismic for member in project.members):
        return "Criteri e ipotesi delle verifiche sismiche"
    return "Criteri e ipotesi per la costruzione esistente" if any(each.existing for each in project.members) else None


def frame_blocks(result: Result, chapter: Title) -> Iterator[Block]:
    project, sections = result.project, Numbering(chapter)
    context = {"data": list(_data(project)), "assumptions": assumptions_on(set(_topics(result.members)))}
    yield Block("frame.html", context, chapter, 0.8)
    if joints := [member for member in project.members if member.joint]:
        title: Title | None = sections.title("Nodi trave-pilastro")
        for part in chunks(joints, _ROWS_IN_A_BLOCK):
            notes = [note.it for note in project.joint_notes] if title else []
            yield Block(
                "joints.html", {"notes": notes, "rows": list(map(_joint_row, part))}, title, len(part) / _ROWS_ON_A_PAGE
            )
            title = None
    if entries := _indices(result.members).entries:
        yield sheet_block(Worked(list(entries)), sections.title("Indici di sicurezza"))


def _data(project: Project) -> Iterator[tuple[str, str]]:
    if seismic := next((member.seismic for member in project.members if member.seismic), None):
        yield from _seismic_data(seismic)
    existing = [member.existing for member in project.members if member.existing]
    if existing:
        yield "Conoscenza", "; ".join(dict.fromkeys(map(knowledge_words, existing)))
    if factors := sorted({each.q for each in existing if each.q}):
        yield "Azioni sismiche", f"calcolate con q = {' ; '.join(map(italian, factors))}"
    if patterns := dict.fromkeys(pattern for each in existing for pattern in each.brittle):
        yield "Meccanismi fragili", f"azioni {', '.join(patterns)}, calcolate con q = 1,5 e non verificate a flessione"


def _seismic_data(seismic: Seismic) -> Iterator[tuple[str, str]]:
    rules = CLASSES.get(seismic.ductility)
    yield "Comportamento", f"dissipativo, classe di duttilità {rules.name}" if rules else "non dissipativo"
    if rules:
        values = (italian(each or 0) for each in (seismic.q0, seismic.T1, seismic.TC))
        yield "Analisi", "q₀ = {}; T₁ = {} s; TC = {} s".format(*values)
    if seismic.joints == "NTC" or (rules and rules.is_high):
        yield "Nodi da verificare", f"tutti{'' if rules else ', con le regole della CD“B”'} ({GENERAL} e §7.4.4.3)"
    else:
        which = "i soli non interamente confinati" if rules else "nessuno"
        yield "Nodi da verificare", f"{which}, per scelta del progettista ({JOINTS_EXEMPT}); le NTC li richiedono tutti"


def _topics(members: Sequence[MemberResult]) -> Iterator[str]:
    for each in members:
        subject, member = each.subject, each.subject.member
        yield from (series.kind.name for series in each.series)
        yield from ["first_yield"] * any(situation.at_first_yield for situation in subject.situations)
        if rules := ductility_class(member):
            yield from ("dissipative", "class_a") if rules.is_high else ("dissipative",)
        yield from ["existing"] * bool(member.existing)
        yield from ["existing_seismic"] * bool(member.existing and subject.rows_in(State.SEISMIC).size)
        if member.joint:
            yield "existing_joint" if member.existing else "new_joint"


def _joint_row(member: Member) -> tuple[str, ...]:
    joint = member.joint
    assert joint is not None
    beams = (", ".join(map(link_name, joint.beams[axis])) or "–" for axis in AXES)
    return member.id, link_name(joint.below), link_name(joint.above) if joint.above else "–", *beams


def _indices(members: Sequence[MemberResult]) -> Sheet:
    sheet = Sheet()
    for name, action in (("zeta_E", "il sisma"), ("zeta_V", "il sovraccarico")):
        found = [
            (check.values[name].value or 0, member.id)
            for member in members
            for check in member.governing
            if check.rule == name
        ]
        if not found:
            continue
        found.sort(key=lambda pair: pair[0])
        caption = f"Indici per {action}" + (
            f": i {_MOST_INDICES} minori su {len(found)}" if found[_MOST_INDICES:] else ""
        )
        rows = ((member, Term(name, value, decimals=2)) for value, member in found[:_MOST_INDICES])
        others = sum(bool(each.subject.member.existing) for each in members) - len(found)
        sheet.note(
            f"Per {action} l’indice minore, ${name}$ = {italian(found[0][0], 2)}, è soltanto un limite superiore "
            "dell’indice della costruzione: riguarda la resistenza dei singoli elementi e nodi, e non le fondazioni, "
            "gli spostamenti o "
            "ciò che qui non è verificato." + f" Elementi e nodi esistenti privi di indice: {others}." * bool(others),
            INDICES,
        )
        sheet.table(
            f"{caption}; la ricerca si arresta a 3, che vale quindi «almeno 3»", ("Elemento", f"${name}$"), rows
        )
    return sheet
