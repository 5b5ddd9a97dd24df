"""Changes cells inside an .xlsx file, and leaves every other part of it byte for byte.

Saving through a workbook library would drop each formula's value, which the reader needs, and any chart.
"""

import io
import posixpath
import string
import zipfile
from collections.abc import Mapping
from typing import Any

from lxml import etree

from ...inputs.tables.grid import Grid, column_letters, text_at

_WORKBOOK, _RELATIONS, _TYPES = "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml"
_CHAIN = "xl/calcChain.xml"


def is_xlsx(content: bytes) -> bool:
    return content.startswith(b"PK") and _WORKBOOK in zipfile.ZipFile(io.BytesIO(content)).namelist()


def _parsed(part: bytes) -> Any:
    return etree.fromstring(part, etree.XMLParser(resolve_entities=False, huge_tree=True))


def _written(root: Any) -> bytes:
    part: bytes = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
    return part


def _sheet_parts(parts: Mapping[str, bytes]) -> dict[str, str]:
    targets = {each.get("Id"): each.get("Target") for each in _parsed(parts[_RELATIONS])}
    found = {}
    for sheet in _parsed(parts[_WORKBOOK]).iterfind("{*}sheets/{*}sheet"):
        target = next(targets[value] for name, value in sheet.items() if name.endswith("}id"))
        found[sheet.get("name")] = posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")
    return found


def _column_of(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789").upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _place_of(reference: str) -> tuple[int, int]:
    return int(reference.lstrip(string.ascii_letters)) - 1, _column_of(reference)


def _put(row: Any, line: int, column: int, text: str) -> None:
    """The cell keeps its style, and a new one takes that of the cell before it."""
    space, before, place = row.tag.removesuffix("row"), None, -1
    cell = etree.Element(f"{space}c", r=f"{column_letters(column)}{line}")
    for each in row.findall(f"{space}c"):
        place = _column_of(each.get("r")) if each.get("r") else place + 1
        each.set("r", f"{column_letters(place)}{line}")
        before = each if place <= column else before
    if before is None:
        row.insert(0, cell)
    else:
        cell.attrib.update({"s": before.get("s")} if before.get("s") else {})
        before.addnext(cell)
        if before.get("r") == cell.get("r"):
            row.remove(before)
    if text:
        cell.set("t", "inlineStr")
        etree.SubElement(etree.SubElement(cell, f"{space}is"), f"{space}t").text = text
    row.attrib.pop("spans", None)


def _unmerged(root: Any, cells: Mapping[tuple[int, int], str], grid: Grid) -> dict[tuple[int, int], str]:
    """Parts the merged cells that would hide a change or spread it, and gives each row the value that it had."""
    kept: dict[tuple[int, int], str] = {}
    for merge in root.findall("{*}mergeCells/{*}mergeCell"):
        corners = merge.get("ref").split(":")
        (top, bottom), (left, right) = zip(*map(_place_of, (corners[0], corners[-1])), strict=True)
        if any(top <= row <= bottom and left <= column <= right for row, column in cells):
            covered = enumerate(grid.rows[top + 1 : bottom + 1], top + 1)
            kept |= {(index, left): text for index, row in covered if (text := text_at(row, left))}
            merge.getparent().remove(merge)
    for merges in root.findall("{*}mergeCells"):
        merges.set("count", str(len(merges)))
        if not len(merges):
            root.remove(merges)
    return kept | dict(cells)


def _patched_sheet(part: bytes, cells: Mapping[tuple[int, int], str], grid: Grid) -> bytes:
    root, rows, line = _parsed(part), {}, 0
    for row in root.iterfind("{*}sheetData/{*}row"):
        line = int(row.get("r") or line + 1)
        rows[line] = row
    for (index, column), text in sorted(_unmerged(root, cells, grid).items()):
        _put(rows[index + 1], index + 1, column, text)
    for dimension in root.findall("{*}dimension"):
        root.remove(dimension)
    return _written(root)


def _without_chain(parts: dict[str, bytes]) -> None:
    """Excel calls a file damaged if its list of formulas names a cell that no longer has one. It makes a new list."""
    if parts.pop(_CHAIN, None) is not None:
        for name, key in ((_RELATIONS, "Target"), (_TYPES, "PartName")):
            root = _parsed(parts[name])
            for each in [each for each in root if each.get(key, "").endswith("calcChain.xml")]:
                root.remove(each)
            parts[name] = _written(root)


def patched_xlsx(
    content: bytes, cells: Mapping[str | None, Mapping[tuple[int, int], str]], grids: Mapping[str | None, Grid]
) -> bytes:
    """`cells` go by sheet, and then by row and column from 0. The workbook has been read before, so it is sound."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        listed = archive.infolist()
        parts = {each.filename: archive.open(each).read(each.file_size) for each in listed}
    for sheet, name in _sheet_parts(parts).items():
        if own := cells.get(sheet):
            parts[name] = _patched_sheet(parts[name], own, grids[sheet])
    _without_chain(parts)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for each in (each for each in listed if each.filename in parts):
            archive.writestr(zipfile.ZipInfo(each.filename, each.date_time), parts[each.filename], zipfile.ZIP_DEFLATED)
    return packed.getvalue()
