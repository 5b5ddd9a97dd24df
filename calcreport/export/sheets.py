"""Writing workbooks in which a text is always a text, whatever it starts with."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter

MOST_ROWS_IN_SHEET = 1_048_575  # Excel's, less the headings
Value = str | float | None


def text_cell(sheet: Any, text: str) -> Any:
    cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", text))
    cell.data_type = "s"
    if text.startswith(("=", "+", "-", "@")):
        cell.quotePrefix = True  # it stays a text when the cell is edited, too
    return cell


class SheetWriter:
    """A sheet that is written row by row under frozen headings, each given with its column's width.

    In the columns `as_text`, Excel will not turn a name such as 1-2 into a date.
    """

    def __init__(
        self, book: Workbook, title: str, headings: Sequence[tuple[str, float]], as_text: Iterable[int] = ()
    ) -> None:
        self.sheet: Any = book.create_sheet(title)
        self.sheet.freeze_panes = "B2"
        self.sheet.auto_filter.ref = f"A1:{get_column_letter(len(headings))}{MOST_ROWS_IN_SHEET + 1}"
        for index, (_, width) in enumerate(headings, 1):
            self.sheet.column_dimensions[get_column_letter(index)].width = width
        for index in as_text:
            self.sheet.column_dimensions[get_column_letter(index + 1)].number_format = "@"
        cells = [text_cell(self.sheet, heading) for heading, _ in headings]
        for cell in cells:
            cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E7E6E6")
        self.sheet.append(cells)

    def add(self, row: Iterable[Value]) -> None:
        self.sheet.append([self._cell(value) for value in row])

    def _cell(self, value: Value) -> Any:
        if not isinstance(value, str):
            return value
        if value[:1].isalnum() and value.isprintable():
            return value  # openpyxl takes this for nothing else, and writes it faster
        return text_cell(self.sheet, value) if value else None


def new_workbook() -> Workbook:
    book = Workbook(write_only=True)
    book.properties.creator = "calcreport"
    return book


def saved(book: Workbook) -> bytes:
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
