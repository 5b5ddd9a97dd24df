"""XLSX. calamine reads it, after two things that it would get wrong are dealt with.

It gives an error value and a formula with no saved value as empty cells, so those are first turned into text; and it
allocates the whole rectangle around a sheet's cells, so that is measured first.
"""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum

from ...messages import Refusal
from ..files import MEGABYTE
from ..schema.fields import suggestion
from ..text.decoding import quoted
from .grid import MOST_CELLS, UNCALCULATED, Cell, Grid, cell_text, require_size

MOST_UNPACKED_BYTES = 300 * MEGABYTE
MOST_PARTS = 5000
_SMALL_SHEET = (9999, 15)
_SHORT_TEXT = 200

# A pattern that starts with a letter and then looks behind is several times faster than one that starts with `<`.
_TAG = rb"(?:\w{1,20}:)?"
_SHEET_DATA = re.compile(rb"sheetData(?<=[<:]sheetData)")
_ERROR_TYPE = re.compile(rb"""t(?<=\st)\s*=\s*["']e["']""")
_FORMULA = re.compile(rb"f(?<=[<:]f)[\s>/]")
_FORMULA_CELL = re.compile(
    rb"<(?P<prefix>%s)c(?P<attributes>\s[^<>]*)?(?<!/)>\s*<(?P=prefix)f\b(?:[^<>]*/>|[^<>]*>[^<]*</(?P=prefix)f>)\s*"
    rb"(?:<(?P=prefix)v\s*/>|<(?P=prefix)v>(?P<value>[^<]*)</(?P=prefix)v>)?\s*</(?P=prefix)c>" % _TAG
)
_TYPE = re.compile(rb"""\st\s*=\s*["'](\w+)["']""")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad\s*=\s*["'](?:1|true)""")
# Cells and rows with content; a far cell that has only a style costs nothing.
_COLUMNS = re.compile(rb"""r\s*=\s*["']([P-Zp-z]|[A-Za-z]{2,})[0-9]+["'][^<>/]*>""")
_ROWS = re.compile(rb"""r\s*=\s*["'][A-Za-z]*([0-9]{5,})["'][^<>/]*>""")
_SHARED_STRING = re.compile(rb"<" + _TAG + rb"si[\s>/]")
_SHARED_STRING_USE = re.compile(rb"""t=["']s["'][^<>]*>\s*<[^<>]*>([0-9]{1,9})<""")
_CELL = re.compile(rb"<" + _TAG + rb"c[\s>]")


def read_workbook(file: str, content: bytes, sheet: str | None) -> tuple[tuple[str, ...], Iterator[Grid]]:
    """The names of all the sheets, and the grid of the one asked for or else of each in turn."""
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(_prepared(content)))
    except Refusal:
        raise
    except (zipfile.BadZipFile, zlib.error, CalamineError, EOFError, RuntimeError, OSError, KeyError, ValueError):
        raise _damaged() from None
    names = tuple(each.name for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet)
    chosen = [name for name in names if sheet is None or cell_text(name).casefold() == sheet.casefold()]
    if sheet and not chosen:
        hint = suggestion(sheet, names)
        raise Refusal(f"there is no sheet {quoted(sheet)}; {hint.en}", f"manca il foglio {quoted(sheet)}; {hint.it}")
    return names, (_grid(file, book, name) for name in chosen)


def _damaged() -> Refusal:
    return Refusal(
        "this is not a whole XLSX workbook; open it in Excel or LibreOffice and save it again as .xlsx",
        "il file non è una cartella di lavoro XLSX integra; aprirlo in Excel o LibreOffice e salvarlo come .xlsx",
    )


def _too_large() -> Refusal:
    return Refusal(
        f"unpacked, the workbook is over the limit of {MOST_UNPACKED_BYTES // MEGABYTE} MB or {MOST_CELLS} cells; "
        "keep only the sheet that is needed, or save it as CSV",
        f"decompresso, il file supera il limite di {MOST_UNPACKED_BYTES // MEGABYTE} MB o di {MOST_CELLS} celle; "
        "conservare il solo foglio necessario, oppure salvarlo come CSV",
    )


def _grid(file: str, book: CalamineWorkbook, name: str) -> Grid:
    try:
        rows = _cells(book.get_sheet_by_name(name))
    except BaseException as error:
        # A panic inside calamine arrives as a BaseException that cannot be imported.
        if isinstance(error, CalamineError | ValueError | OverflowError) or type(error).__name__ == "PanicException":
            raise _damaged() from None
        raise
    return Grid(file, name, rows, range(1, len(rows) + 1))


def _cells(sheet: CalamineSheet) -> list[list[Cell]]:
    """A cell merged downwards holds its value in each of its rows."""
    rows: list[list[Cell]] = sheet.to_python(skip_empty_area=False)  # type: ignore[assignment]
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row) and row[left] == "" and any(cell != "" for cell in row):
                row[left] = rows[top][left]
    return rows


def _prepared(content: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if len(parts) > MOST_PARTS or sum(part.file_size for part in parts) > MOST_UNPACKED_BYTES:
            raise _too_large()
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise _damaged()
        # Reading by the declared size stops a part that unpacks to more than it says.
        unpacked = {part.filename: archive.open(part).read(part.file_size) for part in parts}
    zeros_are_stale = _NEVER_CALCULATED.search(unpacked["xl/workbook.xml"]) is not None
    sheets = {name: xml for name, xml in unpacked.items() if _SHEET_DATA.search(xml)}
    _require_room(list(sheets.values()), [xml for name, xml in unpacked.items() if "sharedstrings" in name.lower()])
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, xml in unpacked.items():
            archive.writestr(name, _with_errors_as_text(xml, zeros_are_stale) if name in sheets else xml)
    return packed.getvalue()


def _require_room(sheets: list[bytes], shared_strings: list[bytes]) -> None:
    """A few bytes can stand for a huge rectangle of empty cells, or for a long text copied into every cell."""
    extents = [_extent(xml) for xml in sheets]
    for extent in extents:
        require_size(*extent)
    if sum(rows * columns for rows, columns in extents if (rows, columns) != _SMALL_SHEET) > MOST_CELLS:
        raise _too_large()
    lengths = [len(text) for xml in shared_strings for text in _SHARED_STRING.split(xml)[1:]]
    if max(lengths, default=0) > _SHORT_TEXT:
        uses = (int(index) for xml in sheets for index in _SHARED_STRING_USE.findall(xml))
        if sum(lengths[index] for index in uses if index < len(lengths)) > MOST_UNPACKED_BYTES:
            raise _too_large()


def _extent(xml: bytes) -> tuple[int, int]:
    """At least the rows and the columns in use; a small sheet needs no closer look."""
    rows = max((int(digits[:12]) for digits in set(_ROWS.findall(xml))), default=_SMALL_SHEET[0])
    letters = max(set(_COLUMNS.findall(xml)), key=lambda name: (len(name), name.upper()), default=b"")
    columns = sum(26**place * (letter - ord("A") + 1) for place, letter in enumerate(reversed(letters[:5].upper())))
    if xml.count(b"<c r=") != xml.count(b"<c ") or b"<c>" in xml or b":c>" in xml:
        # A cell may leave out its address, and then follows the one before it.
        lines = re.split(rb"<" + _TAG + rb"row\b", xml)
        rows, columns = max(rows, len(lines)), max(columns, *(len(_CELL.findall(line)) for line in lines))
    return rows, max(columns, _SMALL_SHEET[1])


def _with_errors_as_text(xml: bytes, zeros_are_stale: bool) -> bytes:
    """A library that writes formulas leaves their value out, or puts 0 and asks Excel to calculate on opening."""

    def marked(cell: re.Match[bytes]) -> bytes:
        attributes, value = cell["attributes"] or b"", (cell["value"] or b"").strip()
        is_text = _TYPE.findall(attributes) == [b"str"]
        if (value or is_text) and not (zeros_are_stale and value in (b"0", b"")):
            return cell[0]
        p = cell["prefix"]
        return b'<%sc%s t="str"><%sv>%s</%sv></%sc>' % (p, _TYPE.sub(b"", attributes), p, UNCALCULATED.encode(), p, p)

    if _FORMULA.search(xml):
        xml = _FORMULA_CELL.sub(marked, xml)
    return _ERROR_TYPE.sub(b't="str"', xml)
