"""SAP2000's and ETABS's tables of connectivity, coordinates and local axes. Only directions matter, so no unit does."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...mechanics.arrays import Floats, Mask
from ...messages import InputError, Message, Refusal
from ..model import Member
from ..tables.actions.claims import Claims
from ..tables.grid import Grid, Row, cell_text, is_blank, is_of_numbers, text_at
from ..tables.rows.cell_numbers import marks_shown
from ..tables.rows.forces import Element
from ..tables.structure.headings import headings_of
from ..tables.structure.titles import table_title
from ..text.decoding import quoted
from ..text.numbers import DecimalMark, read_number
from .topology import Stick

_FRAME, _POINT = ("frame", "uniquename"), ("joint", "uniquename")
# Each table's columns, with the headings that they go by, the likeliest first.
_TABLES: dict[str, dict[str, tuple[str, ...]]] = {
    "frames": {"name": _FRAME, "i": ("jointi", "uniquepti"), "j": ("jointj", "uniqueptj")},
    "points": {"name": _POINT, "x": ("globalx", "xorr", "x"), "y": ("globaly", "y"), "z": ("globalz", "z")},
    "angles": {"name": _FRAME, "angle": ("angle",)},
}
_OPTIONAL = {
    "story": ("story",),
    "label": ("label", "beambay", "columnbay", "bracebay"),
    "advanced": ("advanceaxes", "advancedaxes"),
}
# Past this sine both programs give a frame the local axes of a beam. A beam steeper than the other is a brace.
_PLUMB, _STEEPEST_BEAM = 1e-3, 0.5


class _Cells(NamedTuple):
    grid: Grid
    row: int
    columns: Mapping[str, int]

    def text(self, key: str) -> str:
        return text_at(self.grid.rows[self.row], self.columns.get(key))

    def number(self, key: str, decimal: DecimalMark | None) -> float:
        column, row = self.columns[key], self.grid.rows[self.row]
        try:
            cell = row[column] if column < len(row) else ""
            return cell if isinstance(cell, float) else read_number(cell_text(cell), decimal)
        except Refusal as refusal:
            raise InputError([self.grid.problem(refusal.message, self.row, column)]) from None


def _table_headed(row: Row) -> tuple[str, dict[str, int]] | None:
    if is_of_numbers(row):
        return None
    keys = [heading.key for heading in headings_of(row[:100])]
    for table, wanted in _TABLES.items():
        found = {
            column: next((keys.index(name) for name in names if name in keys), -1)
            for column, names in (wanted | _OPTIONAL).items()
        }
        if all(found[column] >= 0 for column in wanted):
            return table, {column: index for column, index in found.items() if index >= 0}
    return None


def is_heading(row: Row) -> bool:
    return _table_headed(row) is not None


@dataclass
class ModelTables:
    """The rows of each table, by the name in them. `decimal` is for numbers that do not show their own mark."""

    decimal: DecimalMark | None
    rows: dict[str, dict[str, _Cells]] = field(default_factory=dict)

    def read(self, grid: Grid) -> None:
        table, columns, title = "", dict[str, int](), ""
        for index, row in enumerate(grid.rows):
            if is_blank(row):
                continue
            if found := table_title(" ".join(map(cell_text, row[:2]))):
                table, title = "", found.casefold()
            elif not (table and isinstance(row[0], float)) and (headed := _table_headed(row)):
                table, columns = headed
                # Links, areas and points have tables with the same headings.
                table = table if table == "points" or not title or _is_of_frames(title) else ""
                self.rows.setdefault(table, {})
            elif table and (name := (cells := _Cells(grid, index, columns)).text("name")) not in ("", "Text"):
                if name in self.rows[table] and self._differs(self.rows[table][name], cells, table):
                    en, it = f"{quoted(name)} is listed twice", f"{quoted(name)} è elencato due volte"
                    raise grid.refuse(f"{en}; export the table again", f"{it}; esportare di nuovo la tabella", index)
                self.rows[table][name] = cells

    @staticmethod
    def _differs(first: _Cells, second: _Cells, table: str) -> bool:
        return any(first.text(key) != second.text(key) for key in _TABLES[table])

    def sticks(self, members: Sequence[Member]) -> Iterator[Stick]:
        """Raises InputError for a number that cannot be read, or a point that is not listed."""
        claims, points = Claims(members), self.rows["points"]
        texts = [[cells.text(key) for cells in points.values()] for key in "xyz"]
        shown = marks_shown(texts)
        decimal = shown.pop() if len(shown) == 1 else self.decimal
        ends = dict.fromkeys(cells.text(end) for cells in self.rows["frames"].values() for end in "ij")
        places = {node: [points[node].number(key, decimal) for key in "xyz"] for node in ends if node in points}
        names, every = np.array(list(places), dtype=object), np.array(list(places.values()))
        for name, cells in self.rows["frames"].items():
            nodes = cells.text("i"), cells.text("j")
            for node in (node for node in nodes if node not in points):
                raise cells.grid.refuse(
                    f"the point {quoted(node)} has no coordinates; export both tables for the whole model",
                    f"il punto {quoted(node)} non ha coordinate; esportare le due tabelle per l’intero modello",
                    cells.row,
                )
            start, end = (np.array(places[node]) for node in nodes)
            label, axes = cells.text("label"), self.rows.get("angles", {}).get(name)
            element = Element(label, cells.text("story"), name) if label else Element(name, "", "")
            owners = [members[index] for index in claims.owners(element)]
            angle = axes.number("angle", decimal) if axes else 0
            is_advanced = bool(axes and axes.text("advanced").casefold() in ("yes", "true"))
            stick = _stick(str(element), owners, nodes, (end - start).tolist(), math.nan if is_advanced else angle)
            yield stick._replace(through=tuple(names[_lie_between(every, start, end)]))


def _lie_between(points: Floats, start: Floats, end: Floats) -> Mask:
    run, offsets = end - start, points - start
    squared = float(run @ run) or 1
    share = offsets @ run / squared
    is_on_the_line = ((offsets - np.outer(share, run)) ** 2).sum(axis=1) <= _PLUMB**2 * squared
    return np.asarray(is_on_the_line & (np.abs(share - 0.5) < 0.5 - _PLUMB))


def _is_of_frames(title: str) -> bool:
    return any(word in title for word in ("frame", "beam", "column", "brace"))


def _stick(element: str, owners: Sequence[Member], nodes: tuple[str, str], run: list[float], angle: float) -> Stick:
    """An upright frame has its axis 2, which is our height h, along X, turned by its `angle`."""
    if not owners:
        return Stick(element, None, nodes)
    member, (x, y, z) = owners[0], run
    name = member.id if element == member.id else f"{member.id} ({element})"
    lean = math.hypot(x, y) / (math.hypot(x, y, z) or 1)
    doubt = None
    if owners[1:]:
        doubt = Message(f"{element} belongs to several members", f"l’asta {element} appartiene a più elementi")
    elif math.isnan(angle):
        doubt = Message(f"{name} has advanced local axes", f"{name} ha assi locali avanzati")
    elif member.kind == "column" and (lean > _PLUMB or z <= 0):
        doubt = Message(f"the column {name} does not run straight up", f"il pilastro {name} non sale in verticale")
    elif member.kind == "beam" and lean < math.sqrt(1 - _STEEPEST_BEAM**2):
        doubt = Message(f"the beam {name} is steep or upright", f"la trave {name} è molto inclinata o verticale")
    elif member.kind == "beam" and angle % 360:
        doubt = Message(f"the beam {name} is rotated about its axis", f"la trave {name} è ruotata attorno al suo asse")
    heading = angle if member.kind == "column" else math.degrees(math.atan2(y, x))
    return Stick(name, member, nodes, heading, element, doubt)
