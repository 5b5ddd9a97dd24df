"""A workbook's sheets as grids."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

from ....messages import Refusal
from ...schema.fields import suggestion
from ...text.decoding import quoted
from ..grid import MOST_ROWS, Cell, Grid, cell_text, require_rows_in_all
from .ods import prepared_ods
from .refusals import MOST_UNPACKED_BYTES, damaged, too_large
from .xlsb import prepared_xlsb
from .xlsx import prepared_xlsx

MOST_PARTS = 5000
# The first and the last cell, each as (row, column).
Merged = tuple[tuple[int, int], tuple[int, int]]


class Sheet(NamedTuple):
    """Its height is known before its cells are built."""

    height: int
    cells: Callable[[], list[list[Cell]]]
    merged: Sequence[Merged]


class Book(NamedTuple):
    names: tuple[str, ...]
    sheet: Callable[[str], Sheet]


def read_workbook(
    file: str, content: bytes, sheet: str | None, room: int = MOST_ROWS
) -> tuple[tuple[str, ...], Iterator[Grid]]:
    """The names of all the sheets, and the grid of the one asked for or else of each in turn."""
    with _refusing_damage():
        book = _zipped(content) if content.startswith(b"PK") else _binary(content)
    chosen = [name for name in book.names if sheet is None or cell_text(name).casefold() == sheet.casefold()]
    if sheet and not chosen:
        hint = suggestion(sheet, book.names)
        raise Refusal(f"there is no sheet {quoted(sheet)}; {hint.en}", f"manca il foglio {quoted(sheet)}; {hint.it}")
    with _refusing_damage():
        sheets = {name: book.sheet(name) for name in chosen}
    require_rows_in_all(sum(each.height for each in sheets.values()), room)
    return book.names, (_grid(file, name, sheets.pop(name)) for name in list(sheets))


@contextmanager
def _refusing_damage() -> Iterator[None]:
    kinds = zipfile.BadZipFile | zlib.error | CalamineError | EOFError | RuntimeError | OSError | LookupError
    try:
        yield
    except Refusal:
        raise
    except BaseException as error:
        # A panic inside calamine arrives as a BaseException that cannot be imported.
        if isinstance(error, kinds | ValueError | OverflowError) or type(error).__name__ == "PanicException":
            raise damaged() from None
        raise


def _grid(file: str, name: str, sheet: Sheet) -> Grid:
    """A cell merged downwards holds its value in each of its rows."""
    with _refusing_damage():
        rows = sheet.cells()
    hidden = set()
    for (top, left), (bottom, right) in sheet.merged:
        for index, row in enumerate(rows[top : bottom + 1], top):
            covered = enumerate(row[left : right + 1], left)
            hidden |= {(index, column) for column, cell in covered if cell not in ("", rows[top][left])}
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row) and row[left] == "" and any(cell != "" for cell in row):
                row[left] = rows[top][left]
    return Grid(file, name, rows, range(1, len(rows) + 1), hidden=frozenset(hidden))


def _binary(content: bytes) -> Book:
    from .xls import cells_of, open_xls  # xlrd is loaded only for this format

    book = open_xls(content)

    def sheet(name: str) -> Sheet:
        found = book.sheet_by_name(name)
        merged = [((top, left), (below - 1, past - 1)) for top, below, left, past in found.merged_cells]
        return Sheet(found.nrows, partial(cells_of, found, book), merged)

    return Book(tuple(book.sheet_names()), sheet)


def _zipped(content: bytes) -> Book:
    book = CalamineWorkbook.from_filelike(io.BytesIO(_prepared(content)))

    def sheet(name: str) -> Sheet:
        found = book.get_sheet_by_name(name)
        cells: Callable[[], list[list[Cell]]] = partial(found.to_python, skip_empty_area=False)  # type: ignore[assignment]
        return Sheet(found.height, cells, found.merged_cell_ranges or ())

    return Book(tuple(each.name for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet), sheet)


def _prepared(content: bytes) -> bytes:
    """calamine gives an error value as an empty cell, and allocates the whole rectangle around a sheet's cells."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        listed = archive.infolist()
        if len(listed) > MOST_PARTS or sum(part.file_size for part in listed) > MOST_UNPACKED_BYTES:
            raise too_large()
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in listed):
            raise damaged()
        # Reading by the declared size stops a part that unpacks to more than it says.
        parts = {part.filename: archive.open(part).read(part.file_size) for part in listed}
    formats = {"xl/workbook.xml": prepared_xlsx, "xl/workbook.bin": prepared_xlsb, "content.xml": prepared_ods}
    found = [prepare for mark, prepare in formats.items() if mark in parts]
    if len(found) != 1:
        raise damaged()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, part in (parts | found[0](parts)).items():
            archive.writestr(name, part)
    return packed.getvalue()
