"""A copy of a sheet of members or of joints, with some cells changed and the columns that they need."""

import csv
import io
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import PurePosixPath

from ...inputs.joints.joint_sheet import JOINT_COLUMNS
from ...inputs.tables.grid import Grid, is_blank, text_at
from ...inputs.tables.member_columns import MEMBER_COLUMNS
from ...inputs.tables.member_sheet import RowProblems
from ...inputs.tables.sources import is_workbook
from ...inputs.tables.structure.headings import name_key
from ...inputs.text.decoding import decode
from ...messages import Language
from .entries import Change, changed_cells

# By row and column of a grid.
Cells = dict[tuple[int, int], str]
_ITALIAN_IDS = ("elemento", "nome", "nodo")


def _cells_of(changes: Sequence[tuple[RowProblems, Change]]) -> Cells:
    """Of one grid, whose new columns come after its own, under each row of its headings."""
    first, change = changes[0]
    grid, headings = first.grid, first.grid.rows[first.heading_row]
    places = {place.column.keys: place.index for place in first.places}
    language: Language = "it" if name_key(text_at(headings, places["id",])) in _ITALIAN_IDS else "en"
    wanted = [(at.row, changed_cells(each)) for at, each in changes]
    cells, width = Cells(), len(headings)
    for column in MEMBER_COLUMNS if change.draft else JOINT_COLUMNS:
        if column.keys not in places and any(own.get(column.keys) for _, own in wanted):
            places[column.keys], width = width, width + 1
            repeats = (index for index, row in enumerate(grid.rows) if row == headings)
            cells |= {(index, places[column.keys]): column.heading.say(language) for index in repeats}
    for row, own in wanted:
        cells |= {
            (row, places[keys]): text
            for keys, text in own.items()
            if keys in places and text != text_at(grid.rows[row], places[keys])
        }
    return cells


def _rows_with(grid: Grid, cells: Cells) -> list[list[object]]:
    width = max(column + 1 for _, column in cells) if cells else 0
    rows: list[list[object]] = [[*row, *[""] * (width - len(row))] for row in grid.rows]
    for (row, column), text in cells.items():
        rows[row][column] = text
    return rows


def _as_text(content: bytes, grid: Grid, cells: Cells) -> bytes:
    """With a mark of UTF-8, without which Excel garbles each Φ. Lines above the headings stay as they are."""
    lines, stream = decode(content).split("\n"), io.StringIO()
    ending = "\r\n" if b"\r" in content else "\n"
    delimiter = grid.delimiter.strip(" ")
    writer = csv.writer(stream, delimiter=delimiter or ";", lineterminator=ending)
    first = min(row for row, _ in cells) if delimiter else 0
    stream.writelines(line + ending for line in lines[: grid.lines[first] - 1 if delimiter else 0])
    rows = _rows_with(grid, cells)[first:]
    while rows and is_blank(rows[-1]):
        rows.pop()
    writer.writerows(row if any(row) else [] for row in rows)
    return stream.getvalue().encode("utf-8-sig")


def _as_new_workbook(file: str, content: bytes, cells: Mapping[str | None, Cells]) -> bytes:
    """The values alone, of a format that cannot be written."""
    from ...export.sheets import new_workbook, saved, text_cell
    from ...inputs.tables.workbooks.opening import read_workbook

    book = new_workbook()
    for grid in read_workbook(file, content, None)[1]:
        sheet = book.create_sheet((grid.sheet or "")[:31])
        for row in _rows_with(grid, cells.get(grid.sheet, {})):
            sheet.append(
                [
                    text_cell(sheet, cell) if isinstance(cell, str) and cell else cell if cell != "" else None
                    for cell in row
                ]
            )
    return saved(book)


def changed_sheet(file: str, content: bytes, changes: Sequence[Change]) -> tuple[str, bytes]:
    """The suffix that it now needs, and its content."""
    by_sheet: dict[str | None, list[tuple[RowProblems, Change]]] = defaultdict(list)
    for change in changes:
        if row := change.row:
            by_sheet[row.grid.sheet].append((row, change))
    cells, suffix = {sheet: _cells_of(own) for sheet, own in by_sheet.items()}, PurePosixPath(file).suffix
    if not any(cells.values()):
        return suffix, content
    if not is_workbook(content):
        grid = by_sheet[None][0][0].grid
        return suffix if grid.delimiter.strip(" ") else ".csv", _as_text(content, grid, cells[None])
    from .xlsx import is_xlsx, patched_xlsx  # lxml is loaded only for a workbook

    if is_xlsx(content):
        grids = {sheet: own[0][0].grid for sheet, own in by_sheet.items()}
        return suffix, patched_xlsx(content, cells, grids)
    return ".xlsx", _as_new_workbook(file, content, cells)
