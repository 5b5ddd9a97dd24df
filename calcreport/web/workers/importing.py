"""What an uploaded spreadsheet holds. Nothing here touches the workspace."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...inputs.joints import joint_sheet, model_tables
from ...inputs.project import refusing
from ...inputs.schema.problems import Problems
from ...inputs.tables import member_sheet
from ...inputs.tables.grid import Grid, Row, cell_text
from ...inputs.tables.member_columns import BY_HEADING, MEMBER_COLUMNS
from ...inputs.tables.sources import read_grids
from ...inputs.tables.structure.headings import headings_of, read_heading
from ...inputs.tables.structure.layouts import recognise
from ...inputs.text.document import Document
from ...inputs.text.numbers import DecimalMark
from ...progress import Progress
from ..errors import page_faults
from ..workspace.sheet_members import as_entries
from ..workspace.sources import Upload

# A sheet of members or of joints has its headings near the top.
_HEAD = 200


def _is_heading(row: Row) -> bool:
    tests = (member_sheet.is_heading, joint_sheet.is_heading, model_tables.is_heading)
    return any(test(row) for test in tests) or recognise(row, None) is not None


def _renamed(cell: object, names: Mapping[str, str]) -> object:
    """It keeps the unit of its heading."""
    text = cell_text(cell)
    unit = read_heading(text).unit
    return names[text] + f" [{unit}]" * bool(unit) if text in names else cell


def _members(grid: Grid, start: int, names: Mapping[str, str], decimal: DecimalMark | None) -> dict[str, Any]:
    own = grid.rows[start]
    mapped = replace(grid, rows=[[_renamed(cell, names) for cell in row] if row == own else row for row in grid.rows])
    problems = Problems(grid.file, Document(None, []), decimal, {})
    read = as_entries(
        member_sheet.rows_under(mapped, member_sheet.is_heading, MEMBER_COLUMNS, None, problems), problems
    )
    return {
        "sheet": grid.sheet,
        "entries": read.entries,
        "unknown": [each.text for each in headings_of(own) if member_sheet.is_unknown(each, BY_HEADING)],
        "problems": page_faults(read.problems),
    }


def _parts(grid: Grid, names: Mapping[str, str], decimal: DecimalMark | None) -> Iterator[tuple[str, dict[str, Any]]]:
    start = next((index for index, row in enumerate(grid.rows[:_HEAD]) if member_sheet.is_heading(row)), None)
    if start is not None and recognise(grid.rows[start], None) is None:
        yield "members", _members(grid, start, names, decimal)
        return
    model = model_tables.ModelTables(decimal)
    model.read(grid)
    of_joints = any(map(joint_sheet.is_heading, grid.rows[:_HEAD]))
    has_joints = of_joints or any(model.rows.values())
    if has_joints:
        yield "joints", {"sheet": grid.sheet, "tables": ["joints"] * of_joints + [key for key in model.rows if key]}
    if any(recognise(row, None) for row in grid.rows):
        yield "forces", {"sheet": grid.sheet}
    elif not has_joints and any(cell_text(cell) for row in grid.rows for cell in row):
        yield "other", {"sheet": grid.sheet}


def contents(upload: Upload, names: Mapping[str, str], decimal: DecimalMark | None, _: Progress) -> dict[str, Any]:
    """Its sheets, by what they are of. `names` maps the headings of a members' sheet to those that are known."""
    found: dict[str, Any] = {"members": [], "joints": [], "forces": [], "other": []}
    with refusing(upload.name):
        for grid in read_grids(upload.name, upload.content, None, _is_heading)[1]:
            for kind, part in _parts(grid, names, decimal):
                found[kind].append(part)
    return found
