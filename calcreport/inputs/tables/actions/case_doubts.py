"""What may be missing from an analysis's load cases, or be wrongly declared."""

import re
from collections.abc import Iterator, Sequence

from ....codes.load_cases import PERMANENT, LoadCase, is_spectral
from ....messages import Message
from ...model import Caution
from ...text.decoding import quoted, some
from ..case_spec import CaseSpec
from ..rows.misfits import has_no_signs
from ..rows.natures import Nature
from ..rows.ruled import RuledTable, Share


def absent_cases(tables: Sequence[RuledTable]) -> Iterator[Caution]:
    """A load that the project lists and the export left out."""
    found = {rule.pattern for table in tables for rule in table.rules.distinct if rule.case}
    listed = (item for table in tables for item in (table.spec.cases or {}).items())
    if absent := some(dict.fromkeys(name for name, case in listed if isinstance(case, CaseSpec) and name not in found)):
        text = Message(
            f"the table has no rows for some of `cases`, so no combination holds them: {absent}",
            f"sono dichiarati, ma la tabella non li contiene e non entrano in alcuna combinazione: {absent}",
        )
        yield Caution(text, in_part="Casi di carico mancanti")


def absent_forces(shares: Sequence[Share]) -> Iterator[Caution]:
    """A force that a member has from one table's cases, and that another table leaves out of the sums."""
    given = {key: None for table, rows in shares for key, values in table.rows.forces.items() if values[rows].any()}
    for table, _ in shares:
        if absent := ", ".join(key for key in given if key not in table.rows.forces):
            file, cases = quoted(table.rows.block.grid.file), some(_names([table]))
            text = Message(
                f"{file} has no column for {absent}, which other cases have; zero is taken for: {cases}",
                f"{file} non riporta {absent}, a differenza degli altri casi; si assume un valore nullo per: {cases}",
            )
            yield Caution(text, in_part="Sollecitazioni mancanti nei casi di carico")


def _names(tables: Sequence[RuledTable], *types: str) -> dict[str, None]:
    """Those of the tables' cases, or of the cases of these types."""
    return {name: None for table in tables for name, case in table.cases if not types or case.type in types}


def cases_elsewhere(
    tables: Sequence[RuledTable], analyses: Sequence[Sequence[RuledTable]], all_tables: Sequence[RuledTable]
) -> Iterator[Caution]:
    """Members with the same permanent cases seem to be of one model, and should all have its other cases.

    A table with no permanent case, such as the earthquake's, is plainly meant to complete others.
    """
    own, permanent = _names(tables), _names(tables, *PERMANENT)
    alike = [table for each in analyses if _names(each, *PERMANENT).keys() & permanent for table in each]
    unclaimed = [table for table in all_tables if not any(table in each for each in analyses)]
    completing = _names([table for table in (*alike, *unclaimed) if not _names([table], *PERMANENT)])
    if names := some(name for name in completing if name not in own):
        text = Message(
            f"another table has cases with no rows for this member: {names}",
            f"un’altra tabella contiene casi privi di righe per questo elemento: {names}",
        )
        yield Caution(text, in_part="Casi di carico mancanti")
    if names := some(name for name in _names(alike) if name not in own and name not in completing):
        yield Caution(
            Message(
                f"Other members have load cases that this one lacks: {names}.",
                f"Altri elementi hanno casi di carico che per questo mancano: {names}.",
            )
        )


def doubts_about(tables: Sequence[RuledTable], cases: Sequence[LoadCase]) -> Iterator[Caution]:
    combined = (
        name
        for table in tables
        for (name, nature), rule in table.rows.combinations.paired(table.rows.natures).paired(table.rules).distinct
        if rule.case and nature is Nature.COMBINATION
    )
    if names := some(dict.fromkeys(combined)):
        yield Caution(
            Message(
                f"Combinations of the analysis that are taken as load cases, and factored again: {names}.",
                f"Combinazioni dell’analisi assunte come casi di carico, e quindi di nuovo combinate: {names}.",
            )
        )
    horizontal = {case.type for case in cases} & {"seismic_x", "seismic_y"}
    if len(horizontal) < 2 and any(case.is_seismic for case in cases):
        yield Caution(
            Message(
                "The earthquake is not given in both horizontal directions, which only a plane model can justify.",
                "L’azione sismica non è assegnata in entrambe le direzioni orizzontali: ciò è lecito solo in un "
                "modello piano.",
            )
        )
    if len({case.type for case in cases} & {"torque_x", "torque_y"}) == 1 and len(horizontal) == 2:
        yield Caution(
            Message(
                "The accidental torque goes with one direction only; if it serves both, its type is `torque`.",
                "Il momento torcente accidentale accompagna una sola direzione del sisma.",
            )
        )
    if names := some(_opposed(cases)):
        yield Caution(
            Message(
                f"Cases that act `together`, though their names differ only in a sign: {names}.",
                f"Casi assunti come contemporanei, benché i loro nomi differiscano solo per il segno: {names}.",
            )
        )
    if not is_spectral(cases) and (names := some(dict.fromkeys(_all_positive(tables)))):
        yield Caution(
            Message(
                f"Seismic cases with no negative force, read as static; say which with `spectrum`: {names}.",
                f"Casi sismici senza valori negativi, letti come statici; se derivano da uno spettro di risposta "
                f"occorre dichiararlo: {names}.",
            ),
            key="spectrum",
        )


def _opposed(cases: Sequence[LoadCase]) -> list[str]:
    keys = [(case.bundle, re.sub(r"[\s+−-]", "", case.name)) for case in cases]
    return [case.name for case, key in zip(cases, keys, strict=True) if keys.count(key) > 1]


def _all_positive(tables: Sequence[RuledTable]) -> Iterator[str]:
    """With one force alone, the two readings come to the same."""
    for table in tables:
        for (name, rule), rows in table.rows.combinations.paired(table.rules).groups():
            if rule.case and rule.case.type.startswith("seismic") and rule.case.spectrum is None:
                forces = sum(bool(values[rows].any()) for values in table.rows.forces.values())
                yield from [name] if forces > 1 and has_no_signs(table.rows, rows) else []
