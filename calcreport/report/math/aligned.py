"""A table of values as lines of text, padded into columns by the font's metrics.

A building has tens of thousands of such cells, and a line lays out many times faster than a row of boxes.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup, escape

from ...mechanics.summation import add_up
from ..fonts import width
from .boxes import Box

# In em of the `.aligned` lines of report.css. Cells are at least two spaces apart, by which a transcript parts them.
_ROOM, _GAP, _SPACE = 62.2, 0.7, width(" ")


class Cells(NamedTuple):
    """`labels` stand to the left and `values` to the right of their columns."""

    labels: Sequence[Box]
    values: Sequence[Box]


@dataclass(frozen=True)
class Band:
    """Some of a table's columns. Labels too long to stand beside them have a line of their own."""

    heading: Markup
    rows: list[Markup]
    lines: int


def plain(text: str) -> Box:
    text = " ".join(text.split())
    return Box(str(escape(text)), width(text))


_CONTINUED = plain("(segue)")


def _widths(lines: Sequence[Sequence[Box]]) -> list[float]:
    return [max(cell.width for cell in column) + _GAP for column in zip(*lines, strict=True)]


def _parted(widths: list[float], room: float) -> Iterator[slice]:
    """Into the fewest bands, of about one width."""
    count = math.ceil(add_up(widths) / room)
    start, used = 0, 0.0
    for index, each in enumerate(widths):
        if index > start and (used + each > room or used + each / 2 > add_up(widths) / count):
            yield slice(start, index)
            start, used = index, 0.0
        used += each
    yield slice(start, None)


def _line(placed: Iterable[tuple[Box, float]]) -> str:
    html, at = "", 0.0
    for cell, start in placed:
        if cell.html:
            spaces = max(round((start - at) / _SPACE), 2 if html else 0)
            html += " " * spaces + cell.html
            at += spaces * _SPACE + cell.width
    return html


def _lefts(cells: Sequence[Box], widths: Sequence[float]) -> Iterator[tuple[Box, float]]:
    return ((cell, add_up(widths[:index])) for index, cell in enumerate(cells))


def _rights(cells: Sequence[Box], ends: Sequence[float]) -> Iterator[tuple[Box, float]]:
    return ((cell, end - cell.width) for cell, end in zip(cells, ends, strict=True))


def bands(heading: Sequence[Cells], rows: Sequence[Cells]) -> list[Band]:
    """Each line of the `heading` has one label. The first band prints them; the others say that they go on."""
    indent = add_up(_widths([row.labels for row in rows]))
    layouts = [list(_bands(heading, rows, each)) for each in (indent, 0) if each < _ROOM / 2]
    return min(layouts, key=lambda layout: add_up(band.lines + 1 for band in layout))


def _bands(heading: Sequence[Cells], rows: Sequence[Cells], indent: float) -> Iterator[Band]:
    labels = _widths([row.labels for row in rows])
    values = _widths([line.values for line in (*heading, *rows)])
    for index, part in enumerate(_parted(values, _ROOM - indent)):
        widths = values[part]
        titles = [[] if index else list(line.labels) for line in heading]
        if index and _CONTINUED.width + _GAP <= indent:
            titles[0] = [_CONTINUED]
        wanted = max([indent, *(cell.width + _GAP for title in titles for cell in title)])
        left = wanted if wanted + add_up(widths) <= _ROOM else indent
        spare = (_ROOM - left - add_up(widths)) / len(widths)
        ends = [left + add_up(widths[: column + 1]) + spare * (column + 1) for column in range(len(widths))]
        top = []
        if left < wanted:
            top, titles = [" ".join(cell.html for title in titles for cell in title)], [[] for _ in heading]
        for title, line in zip(titles, heading, strict=True):
            top.append(_line([*_lefts(title, [0]), *_rights(line.values[part], ends)]))
        top = [line for line in top if line]
        body = [_row(row, part, labels if indent else None, ends) for row in rows]
        yield Band(Markup("\n".join(top)), body, len(top) + len(body) * (1 if indent else 2))


def _row(row: Cells, part: slice, labels: Sequence[float] | None, ends: Sequence[float]) -> Markup:
    values = _rights(row.values[part], ends)
    if labels is None:
        return Markup("  ".join(cell.html for cell in row.labels) + "\n" + _line(values))
    return Markup(_line([*_lefts(row.labels, labels), *values]))
