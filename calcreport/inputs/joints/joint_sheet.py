"""Joints from a spreadsheet, one row each. A row becomes the keys that a project file would have."""

from collections.abc import Iterator
from typing import Any

from ...messages import Message
from ..schema.problems import Problems
from ..tables.grid import Grid, Row, is_of_numbers, text_at
from ..tables.member_columns import MemberColumn, by_heading
from ..tables.member_sheet import RowProblems, rows_under
from ..tables.structure.headings import headings_of

_SIDES = (("ending", Message("ending", "che termina")), ("starting", Message("starting", "che inizia")))
JOINT_COLUMNS = (
    MemberColumn(("id",), Message("Joint", "Nodo")),
    MemberColumn(("description",), Message("Description", "Descrizione")),
    MemberColumn(("below",), Message("Column below", "Pilastro inferiore"), "", ("sotto",)),
    MemberColumn(("above",), Message("Column above", "Pilastro superiore"), "", ("sopra",)),
    *(
        MemberColumn((axis, f"{axis} {key}"), Message(f"Beam {axis} {side.en}", f"Trave {axis} {side.it}"))
        for axis in ("M", "My")
        for key, side in _SIDES
    ),
    MemberColumn(("stirrups",), Message("Stirrups", "Staffe")),
    MemberColumn(("stirrups", "legs"), Message("Legs", "Bracci")),
    MemberColumn(("stirrups", "legs_x"), Message("Legs along x", "Bracci in x"), "", ("bracci x",)),
    MemberColumn(("anchored",), Message("Anchored bars", "Barre ancorate")),
    MemberColumn(("detail",), Message("Report detail", "Dettaglio della relazione")),
)
_BY_HEADING = {key: column for key, column in by_heading(JOINT_COLUMNS).items() if key != "id"}


def is_heading(row: Row) -> bool:
    """One that only gives the stirrups of derived joints has no columns; a sheet of members names no `Joint`."""
    if is_of_numbers(row):
        return False
    keys = {_BY_HEADING[heading.key].keys[0] for heading in headings_of(row[:100]) if heading.key in _BY_HEADING}
    return "id" in keys and bool(keys & {"below", "stirrups"})


def read_joint_rows(grid: Grid, problems: Problems) -> Iterator[tuple[dict[str, Any], RowProblems]]:
    headings = next((row for row in grid.rows if is_heading(row)), ())
    for entry, at_row in rows_under(grid, is_heading, JOINT_COLUMNS, None, problems):
        for column in range(len(headings)):
            if text_at(grid.rows[at_row.row], column) and not text_at(headings, column):
                raise grid.refuse(
                    "the cell's column has no heading; give it one, or empty it",
                    "la colonna di questa cella non ha intestazione; assegnarla, oppure svuotarla",
                    at_row.row,
                    column,
                )
        for axis in {"M", "My"} & entry.keys():
            entry[axis] = [entry[axis].get(f"{axis} {key}") for key, _ in _SIDES]
        yield entry, at_row
