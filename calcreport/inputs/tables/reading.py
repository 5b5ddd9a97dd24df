"""One entry of `tables` to the rows of forces that its file holds."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...messages import InputError, Message, Problem
from ...progress import Progress, share, unobserved
from ..text.decoding import some
from ..text.numbers import DecimalMark
from .grid import MOST_ROWS, Grid, Row, is_blank
from .rows.forces import ForceRows, read_forces
from .rows.labels import Labels
from .rows.states import Rule, rules_of
from .sources import read_grids
from .spec import TableSpec
from .structure.beside import refuse_table_beside
from .structure.blocks import find_blocks
from .structure.layouts import recognise
from .structure.unrecognised import Unrecognised, continuation, not_a_table, unread_forces

_MOST_SHEETS_LISTED = 5
# The shares of the time that go to splitting the file, and to finding its tables.
_SPLITTING, _FINDING = 0.3, 0.15


@dataclass(frozen=True)
class TableFile:
    sheets: tuple[str, ...]
    tables: list[ForceRows]
    unrecognised: list[Unrecognised]

    @property
    def problems(self) -> list[Problem]:
        """Beside a table that was read, what is wrong with an unread one is for the caller to weigh."""
        if self.tables:
            return [problem for table in self.tables for problem in table.problems]
        telling = [each for each in self.unrecognised if each.looks_like_forces or each.is_known] or self.unrecognised
        problems = [each.problem for each in telling[:_MOST_SHEETS_LISTED]]
        if rest := [each.sheet or "" for each in telling[_MOST_SHEETS_LISTED:]]:
            more = Message(
                f"{len(rest)} more sheets or tables cannot be read: {some(rest)}",
                f"altri {len(rest)} fogli o tabelle non sono leggibili: {some(rest)}",
            )
            problems.append(Problem(more, problems[-1].file, problems[-1].line))
        return problems

    def rules(
        self, table: ForceRows, spec: TableSpec, is_of_a_frame: bool = False
    ) -> tuple[Labels[Rule], list[Problem]]:
        return rules_of(table, spec, not any(other.names_combinations for other in self.tables), is_of_a_frame)


def read_table_file(
    content: bytes, spec: TableSpec, decimal: DecimalMark | None, room: int = MOST_ROWS, progress: Progress = unobserved
) -> TableFile:
    """Raises Refusal for a file that cannot be opened; what is wrong inside it is in `problems`."""
    splitting = share(progress, 0, _SPLITTING)
    sheets, grids = read_grids(spec.file, content, spec.sheet, partial(_is_heading, spec), room, splitting)
    tables: list[ForceRows] = []
    unrecognised: list[Unrecognised] = []
    faults: list[Problem] = []
    rest, count = share(progress, _SPLITTING, 1), 1 if spec.sheet else len(sheets) or 1
    for done, grid in enumerate(grids):
        try:
            found, unread = _read_grid(grid, spec, decimal, share(rest, done / count, (done + 1) / count))
        except InputError as error:
            faults += error.problems
        else:
            goes_on = None if found or not tables else continuation(grid, tables[-1].block.columns)
            tables += found
            unrecognised += [goes_on] if goes_on and not any(each.looks_like_forces for each in unread) else unread
    if faults:
        faults += [each.problem for each in unrecognised if each.looks_like_forces]
        raise InputError([*faults, *(problem for table in tables for problem in table.problems)])
    if not tables and not unrecognised:
        message = Message("the table is empty; export it again", "la tabella è vuota; esportarla di nuovo")
        raise InputError([Problem(message, spec.file)])
    if tables and (names := some(each.sheet for each in unrecognised if not each.looks_like_forces)):
        note = f"Sheets with no table of forces, not read: {names}.", f"Fogli senza sollecitazioni, non letti: {names}."
        tables[0].notes.append(Message(*note))
    return TableFile(sheets, tables, unrecognised)


def _read_grid(
    grid: Grid, spec: TableSpec, decimal: DecimalMark | None, progress: Progress
) -> tuple[list[ForceRows], list[Unrecognised]]:
    blocks, unread_rows, notes = find_blocks(grid, spec, share(progress, 0, _FINDING))
    filled, reading = [block for block in blocks if block.rows], share(progress, _FINDING, 1)
    for block in filled:
        refuse_table_beside(block)
    tables = _joined_parts(
        [
            read_forces(block, spec, decimal, share(reading, done / len(filled), (done + 1) / len(filled)))
            for done, block in enumerate(filled)
        ]
    )
    unread = [unread_forces(grid, row, spec) for row in unread_rows]
    if tables:
        tables[0].notes += notes
    if tables or unread or all(map(is_blank, grid.rows)):
        return tables, unread
    if not blocks:
        return [], [not_a_table(grid, spec)]
    message = Message("there are no rows under the headings", "non ci sono righe sotto le intestazioni")
    return [], [Unrecognised(grid.sheet, blocks[0].columns.headings, grid.problem(message, blocks[0].heading_row))]


def _is_heading(spec: TableSpec, row: Row) -> bool:
    return recognise(row, spec.columns) is not None


def _joined_parts(tables: list[ForceRows]) -> list[ForceRows]:
    """A program prints a wide table in parts, each with all the rows and some of the forces."""
    joined: list[ForceRows] = []
    for table in tables:
        first = joined[-1] if joined else None
        if not first or table.block.columns.layout == "plain" or first.forces.keys() & table.forces.keys():
            joined.append(table)
            continue
        pairs = (first.elements, table.elements), (first.combinations, table.combinations)
        if any(a.distinct != b.distinct or not np.array_equal(a.codes, b.codes) for a, b in pairs):
            raise table.block.grid.refuse(
                "this part of the table does not have the rows of the part before it; export the table to Excel",
                "questa parte della tabella non ha le stesse righe della precedente; esportare la tabella in Excel",
                table.block.heading_row,
            )
        first.forces |= table.forces
        first.readings += [reading for reading in table.readings if reading.quantity in table.forces]
        first.notes += [note for note in table.notes if note not in first.notes]
        first.cautions += table.cautions
        first.problems += table.problems
    return joined
