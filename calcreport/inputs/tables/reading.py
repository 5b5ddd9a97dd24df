"""One entry of `tables` to the rows of forces that its file holds."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...messages import InputError, Message, Problem
from ..text.decoding import quoted, some
from ..text.numbers import DecimalMark
from .blocks import find_blocks
from .forces import ForceRows, read_forces
from .grid import Grid, Row, cell_text, is_blank, starts_as_number
from .layouts import headings_of, is_joint_table, places_named, recognise
from .sources import read_grids
from .spec import TableSpec

_ROWS_SEARCHED = 200


@dataclass(frozen=True)
class Unrecognised:
    """A sheet or a text with no table of forces. `headings` is its likeliest row of headings."""

    sheet: str | None
    headings: tuple[str, ...]
    problem: Problem
    is_joint_table: bool = False


@dataclass(frozen=True)
class TableFile:
    sheets: tuple[str, ...]
    tables: list[ForceRows]
    unrecognised: list[Unrecognised]

    @property
    def problems(self) -> list[Problem]:
        if self.tables:
            return [problem for table in self.tables for problem in table.problems]
        joints = [each for each in self.unrecognised if each.is_joint_table]
        return [each.problem for each in (joints or self.unrecognised)[:5]]


def read_table_file(content: bytes, spec: TableSpec, decimal: DecimalMark | None) -> TableFile:
    """Raises Refusal for a file that cannot be opened; what is wrong inside it is in `problems`."""
    sheets, grids = read_grids(spec.file, content, spec.sheet, partial(_is_heading, spec))
    tables: list[ForceRows] = []
    unrecognised: list[Unrecognised] = []
    faults: list[Problem] = []
    for grid in grids:
        try:
            blocks, notes = find_blocks(grid, spec)
            found = _joined_parts([read_forces(block, spec, decimal) for block in blocks if block.rows])
        except InputError as error:
            faults += error.problems
            continue
        if found:
            found[0].notes += notes
            tables += found
        elif blocks:
            message = Message("there are no rows under the headings", "non ci sono righe sotto le intestazioni")
            problem = grid.problem(message, blocks[0].heading_row)
            unrecognised.append(Unrecognised(grid.sheet, blocks[0].columns.headings, problem))
        elif not all(map(is_blank, grid.rows)):
            unrecognised.append(_unrecognised(grid, spec))
    if faults:
        raise InputError([*faults, *(problem for table in tables for problem in table.problems)])
    if not tables and not unrecognised:
        message = Message("the table is empty; export it again", "la tabella è vuota; esportarla di nuovo")
        raise InputError([Problem(message, spec.file)])
    if tables and unrecognised:
        names = some(each.sheet for each in unrecognised)
        note = f"Sheets with no table of forces, not read: {names}.", f"Fogli senza sollecitazioni, non letti: {names}."
        tables[0].notes.append(Message(*note))
    return TableFile(sheets, tables, unrecognised)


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
        first.problems += table.problems
    return joined


def _unrecognised(grid: Grid, spec: TableSpec) -> Unrecognised:
    def words(index: int) -> int:
        return sum(cell != "" and not starts_as_number(cell) for cell in grid.rows[index])

    searched = range(min(len(grid.rows), _ROWS_SEARCHED))
    joints = [index for index in searched if is_joint_table(headings_of(grid.rows[index]))]
    index = joints[0] if joints else max(searched, key=words)
    texts = tuple(filter(None, map(cell_text, grid.rows[index])))
    seen = some(texts, 15)
    if joints:
        message = Message(
            "this is a table of joint forces, which are along the global axes; export the frames' internal forces "
            "(Element Forces - Frames, Beams or Columns)",
            "questa è una tabella di forze ai nodi (joint forces), riferite agli assi globali; esportare le "
            "sollecitazioni delle aste (Element Forces - Frames, Beams o Columns)",
        )
    elif spec.columns:
        headings = headings_of(grid.rows[index])
        missing = ", ".join(quoted(name) for _, name in spec.columns if name and not places_named(headings, name))
        message = Message(
            f"no column is called {missing}; correct `columns`. The headings seem to be: {seen}",
            f"nessuna colonna si chiama {missing}; correggere `columns`. Le intestazioni sembrano essere: {seen}",
        )
    else:
        message = Message(
            f"no known headings were found (the likeliest: {seen}); use Element, Combination and N, M, My or V, "
            "or a frame-force table of SAP2000, ETABS or Midas, or name the columns with `columns`",
            f"non sono state trovate intestazioni note (le più probabili: {seen}); usare Elemento, Combinazione e "
            "N, M, My o V, o una tabella di SAP2000, ETABS o Midas, oppure indicare le colonne con `columns`",
        )
    return Unrecognised(grid.sheet, texts, grid.problem(message, index), bool(joints))
