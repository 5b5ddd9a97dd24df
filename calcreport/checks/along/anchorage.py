"""Whether each added bar is long enough to be anchored, and the lap length of every bar."""

from functools import partial

from ...analysis.curtailment import Curtailment, View
from ...formula import Sheet, Term, italian
from ...inputs.members.along import FACE_NAMES, AddedBars, Face, Zone
from ...mechanics.arrays import Indices
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Advice, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from .free_ends import free_end_gaps

_TITLE = "Ancoraggio"


def propose(subject: Subject) -> Proposal:
    if subject.along is None:
        return
    curtailment, clauses = subject.along.curtailment, subject.code.clauses
    every = ((zone, added, length) for length in curtailment.lengths for zone, added in curtailment.added)
    cut = [(zone, added, length) for zone, added, length in every if zone.on(length) != (0, length)]
    if cut:
        cases = tuple(Case(NO_ACTION, partial(_check, curtailment, *each)) for each in cut)
        yield Plan(f"{_TITLE} delle barre aggiunte", clauses.anchorage, cases)
    for zone, added, length in cut:
        start, end = curtailment.reach(zone, length, View.SHIFTED)
        if start >= end:
            yield Advice(f"Barre troppo corte per essere efficaci allo SLU: {_words(zone, added, length)}.")
    yield from free_end_gaps(subject)
    if not (subject.member.steel.ribbed and subject.section.has_diameters):
        yield Gap(
            "Lunghezze di ancoraggio e di sovrapposizione", "sono calcolate solo per barre nervate di diametro noto"
        )
    else:
        case = Case(NO_ACTION, partial(_lengths, curtailment))
        yield Plan("Lunghezze di ancoraggio e di sovrapposizione", clauses.laps, (case,), rule="lengths")


def _words(zone: Zone, added: AddedBars, length: float) -> str:
    start, end = (italian(z / 1e3) for z in zone.on(length))
    return f"{added.words} da {start} a {end} m"


def _check(curtailment: Curtailment, zone: Zone, added: AddedBars, length: float, sheet: Sheet, _: Indices) -> None:
    """A bar has room for l_bd at each end that lies within the member."""
    start, end = zone.on(length)
    sheet.note(f"Armatura aggiunta più corta rispetto al suo ancoraggio: {_words(zone, added, length)}.")
    sheet.note(
        "Che le barre si estendano abbastanza risulta dalle verifiche di resistenza, svolte con i soli tratti efficaci."
    )
    l_bd = curtailment.bond.l_bd(sheet, added.bars.largest, added.face)
    ends = sheet.given("n_a", (start > 0) + (end < length), "", "Estremi della barra che cadono entro l’elemento")
    least = sheet.derive("l_min", ends * l_bd, "mm", "Lunghezza necessaria perché la barra raggiunga $f_yd$")
    own = sheet.given("l", round(end - start, 6), "mm", "Lunghezza della barra")
    sheet.publish(l_bd, least, own, a_l=Term("a_l", curtailment.a_l, "mm"))
    sheet.require(own >= least, "La barra deve potersi ancorare", curtailment.bond.code.clauses.anchorage)


def _lengths(curtailment: Curtailment, sheet: Sheet, _: Indices) -> None:
    """l_bd and l_0 of each diameter on each face; the result has the greatest."""
    bond, bars = curtailment.bond, set[tuple[Face, float]]()
    for section in curtailment.sections.values():
        bars |= {("top" if bar.y > section.shape.h / 2 else "bottom", bar.diameter or 0) for bar in section.bars}
    sheet.note(
        "Le lunghezze valgono per barre dritte tese a $f_yd$, senza le riduzioni per copriferro e confinamento, e per "
        "sovrapposizioni tutte nella stessa sezione, con distanza netta tra le barre non oltre 4 diametri né 50 mm."
    )
    silent, found = Sheet(recording=False), {}
    for face, diameter in sorted(bars):
        basic = bond.basic_length(silent, diameter, face)
        found[face, diameter] = basic[1], bond.anchorage_length(silent, *basic), bond.lap_length(silent, *basic)
    face, diameter = max(found, key=lambda key: found[key][1].number)
    basic = bond.basic_length(sheet, diameter, face)
    sheet.publish(bond.anchorage_length(sheet, *basic), bond.lap_length(sheet, *basic))
    rows = (
        (f"Φ{italian(diameter)} {FACE_NAMES[face]}", "non buona" if bond.is_poor(face) else "buona", *lengths)
        for (face, diameter), lengths in found.items()
    )
    sheet.table("Lunghezze di ogni barra", ("Barre", "Aderenza", "$l_b,rqd$ [mm]", "$l_bd$ [mm]", "$l_0$ [mm]"), rows)


KIND = Kind(
    name="anchorage",
    title=_TITLE,
    method="lunghezze di ancoraggio e di sovrapposizione di barre dritte, dalla tensione di aderenza di calcolo",
    word="ancoraggio",
    column="Dettagli",
    runs_with="bending",
    sees_whole_member=True,
    headline=("l_bd",),
    row=("f_bd", "l_b,rqd", "l_bd", "l_0", "n_a", "l_min", "l"),
    propose=propose,
)
