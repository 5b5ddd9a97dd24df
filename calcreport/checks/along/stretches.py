"""The page that says where each added bar counts, and what the member's sections are."""

from ...analysis.curtailment import View
from ...formula import Sheet, Term, italian
from ...formula.entries import Cell, Step
from ..engine.sections import Sections
from ..engine.subject import Subject
from .diagrams import Resistances


def stretches_sheet(subject: Subject) -> Sheet:
    """Empty unless the section changes."""
    sheet, along = Sheet(), subject.along
    if along is None or not along.curtailment.along.zones:
        return sheet
    if "" not in along.curtailment.along.lengths:
        sheet.note("Ogni asta della tabella è l’intero elemento, ed è lunga quanto l’ascissa della sua ultima sezione.")
    if along.curtailment.added:
        _added_bars(sheet, along)
    _list_sections(sheet, subject, along)
    if along.interpolated:
        sheet.note(
            "Tra le sezioni assegnate sono verificati i due lati di ogni cambio di sezione, e i possibili massimi del "
            "momento. Per ciascun segno il momento è il più gravoso tra la corda e le tangenti date dai tagli, che lo "
            "racchiudono se tra le due sezioni i carichi hanno un solo verso. Le altre sollecitazioni sono le peggiori "
            "tra quelle delle due sezioni."
        )
    return sheet


def _between(start: float, end: float) -> str:
    return f"da {italian(start, 0)} a {italian(end, 0)}" if start < end else "mai"


def _added_bars(sheet: Sheet, along: Sections) -> None:
    curtailment, length = along.curtailment, along.curtailment.lengths[0]
    sheet.note(
        "Una barra aggiunta è considerata efficace solo oltre $l_bd$ da ciascun suo estremo e, allo SLU, oltre $l_bd$ "
        "+ $a_l$. Un estremo che coincide con quello dell’elemento si suppone ancorato oltre di esso. Le barre sono "
        "dritte e tese a $f_yd$."
    )
    for face, diameter in sorted({(added.face, added.bars.largest) for _, added in curtailment.added}):
        curtailment.bond.l_bd(sheet, diameter, face)
    curtailment.shift(sheet)
    rows: list[tuple[Cell, ...]] = []
    for zone, added in sorted(curtailment.added, key=lambda each: each[0].on(length)):
        reaches = (_between(*curtailment.reach(zone, length, view)) for view in View)
        rows.append((added.words, Term("l_bd", curtailment.l_bd[zone], "mm"), *reaches))
    headers = ("Barre aggiunte", "$l_bd$ [mm]", "Estensione [mm]", "Efficaci allo SLE", "Efficaci allo SLU")
    sheet.table(
        "Tratti efficaci" + f", per la lunghezza di {italian(length)} mm" * bool(curtailment.lengths[1:]), headers, rows
    )


def _list_sections(sheet: Sheet, subject: Subject, along: Sections) -> None:
    layout = along.curtailment.layout(along.curtailment.lengths[0], View.SHIFTED)
    resistances, rows = Resistances(subject, along), list[tuple[Cell, ...]]()
    for makeup, part in along.parts.items():
        ends = ((a, b) for a, b, each in layout.stretches if each == makeup)
        where = "; ".join(f"{italian(a / 1e3, 2)}–{italian(b / 1e3, 2)}" for a, b in ends)
        moments = [
            Term("M", resistances.moment(makeup, way), "kNm", decimals=2) if where else None for way in (True, False)
        ]
        rows.append((part.name, part.words, where or "nessuno", *moments))
    caption = "Sezioni dell’elemento"
    if not set(along.parts) <= set(layout.makeups):
        caption += "; quelle senza tratti allo SLU intervengono allo SLE o nei dettagli costruttivi"
    headers = ("Sezione", "Armature efficaci", "Tratti allo SLU [m]", "$M_Rd$⁺ [kNm]", "$M_Rd$⁻ [kNm]")
    sheet.table(caption, headers, rows)
    said = {_as_printed(step) for step in subject.data_sheet.steps()}
    others = {part.subject.data_sheet: part.subject for part in along.parts.values()}
    for data in along.data_sheets:
        names = along.names_like(others[data])
        sheet.heading(f"{'Sezioni' if ',' in names else 'Sezione'} {names}")
        sheet.entries += [
            entry for entry in data.entries if not (isinstance(entry, Step) and _as_printed(entry) in said)
        ]


def _as_printed(step: Step) -> tuple[str, float]:
    return step.term.notation, step.term.number
