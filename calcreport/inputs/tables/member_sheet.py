"""Members from a spreadsheet, one row each. A row becomes the keys that a project file would have."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...mechanics.shapes import FORMS
from ...messages import InputError, Keys, Message, Problem, Refusal
from ..files import Files, relative_name
from ..schema.bar_specs import is_auto
from ..schema.fields import suggestion
from ..schema.problems import Problems
from ..text.decoding import quoted
from ..text.numbers import NUMBER, DecimalMark, read_number, unambiguous
from ..text.units import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS
from .grid import Cell, Grid, IsHeading, Row, cell_text, is_blank, refuse_error_value, starts_as_number, text_at
from .member_columns import BY_HEADING, MEMBER_COLUMNS, MemberColumn, by_heading
from .rows.cell_numbers import marks_shown
from .sources import MOST_TABLE_BYTES, read_grids
from .spec import SheetSpec
from .structure.headings import Heading, headings_of, is_unit, name_key
from .structure.titles import is_total

_FREE_TEXT = ("note", "nota", "comment", "remark", "osservazion", "piano", "story", "storey")
_LEGS_ALONE = Message(
    "the legs go with stirrups typed in the same row, such as Φ8/15 cm; type those, or empty this cell",
    "i bracci si riferiscono alle staffe scritte nella stessa riga, come Φ8/15 cm; scriverle, o svuotare questa cella",
)


@dataclass(frozen=True)
class _Place:
    column: MemberColumn
    index: int
    unit: str


class RowProblems(Problems):
    """Reports a member's faults at the cells that they come from."""

    def __init__(self, project: Problems, grid: Grid, row: int, places: list[_Place], heading_row: int) -> None:
        super().__init__(project.file, project.document, project.decimal, project.checks)
        self.found = project.found
        self.grid, self.row, self.places, self.heading_row = grid, row, places, heading_row
        # The columns that each item of `along` came from.
        self.zones: list[str] = []

    def where(self, keys: Keys) -> str:
        return f"{self.grid.file}:{self.grid.lines[self.row]}"

    def add(self, message: Message, keys: Keys, line: int | None = None) -> None:
        if keys[:1] == ("along",) and keys[1:] and isinstance(keys[1], int):
            keys = ("along", self.zones[keys[1]], *keys[2:]) if self.zones else keys
        within = [place for place in self.places if keys[: len(place.column.keys)] == place.column.keys]
        column = max(within, key=lambda place: len(place.column.keys)).index if within else None
        name = next(text_at(self.grid.rows[self.row], p.index) for p in self.places if p.column.keys == ("id",))
        self.include(replace(self.grid.problem(message, self.row, column), member=quoted(name)[1:-1], keys=keys))


def read_member_rows(spec: SheetSpec, files: Files, problems: Problems) -> Iterator[tuple[dict[str, Any], RowProblems]]:
    """Each row's keys, and where to report on them. Raises Refusal or InputError for the file as a whole."""
    name, found, faults = relative_name(spec.file), False, len(problems.found)
    for grid in read_grids(name, files.read(name, MOST_TABLE_BYTES), spec.sheet, is_heading)[1]:
        for entry, at_row in rows_under(grid, is_heading, MEMBER_COLUMNS, spec.decimal, problems):
            found = True
            yield entry, at_row
    if not (found or len(problems.found) > faults):
        raise Refusal(
            "no members were found: the headings must have Member, and sizes or bars; `calcreport new NAME.xlsx` "
            "writes such a sheet",
            "non sono stati trovati elementi: le intestazioni devono comprendere Elemento e le dimensioni o le barre; "
            "`calcreport new NOME.xlsx` crea un foglio da compilare",
        )


def rows_under(
    grid: Grid, heads: IsHeading, columns: Sequence[MemberColumn], mark: DecimalMark | None, problems: Problems
) -> Iterator[tuple[dict[str, Any], RowProblems]]:
    """Of a sheet with those `columns`, less the rows whose faults it reports. Raises InputError for its headings."""
    start = next((index for index, row in enumerate(grid.rows) if heads(row)), None)
    if start is None:
        return
    rows = [
        i for i in range(start + 1, len(grid.rows)) if not (is_blank(grid.rows[i]) or grid.rows[i] == grid.rows[start])
    ]
    units = grid.rows[rows.pop(0)] if rows and _holds_units(grid.rows[rows[0]]) else ()
    rows = rows[:-1] if rows and is_total(grid.rows[rows[-1]]) else rows
    places = _places(grid, start, units, columns)
    lengths = [place.index for place in places if place.column.unit]
    shown = marks_shown([cell for i in lengths for cell in grid.rows[row][i : i + 1]] for row in rows)
    decimal = mark or (shown.pop() if len(shown) == 1 else None if shown else problems.decimal)
    for row in rows:
        at_row = RowProblems(problems, grid, row, places, start)
        if (entry := _entry(at_row, len(grid.rows[start]), decimal)) is not None:
            yield entry, at_row


def is_heading(row: Row) -> bool:
    groups = {BY_HEADING[heading.key].keys[0] for heading in headings_of(row[:100]) if heading.key in BY_HEADING}
    return "id" in groups and bool(groups & {"section", "bars"})


def _holds_units(row: Row) -> bool:
    texts = [text for cell in row if (text := cell_text(cell).strip("[]()- "))]
    return bool(texts) and all(is_unit(text, FORCE, MOMENT, LENGTH, LINE_LOAD, STRESS) for text in texts)


def _column_headed(heading: Heading, known: Mapping[str, MemberColumn]) -> MemberColumn | None:
    # The end of `BRACCI IN X` or of `Bracci (x)` is no unit.
    whole = known.get(name_key(heading.text))
    return whole if whole and not whole.unit else known.get(heading.key)


def is_unknown(heading: Heading, known: Mapping[str, MemberColumn]) -> bool:
    return bool(heading.text) and not (_column_headed(heading, known) or heading.key.startswith(_FREE_TEXT))


def _places(grid: Grid, row: int, units: Row, columns: Sequence[MemberColumn]) -> list[_Place]:
    known = by_heading(columns)
    places: list[_Place] = []
    problems: list[Problem] = []
    for index, heading in enumerate(headings_of(grid.rows[row])):
        column = _column_headed(heading, known)
        if column and all(place.column is not column for place in places):
            places.append(_Place(column, index, heading.unit or text_at(units, index).strip("[]()- ")))
        elif column:
            message = Message(
                f"the column {quoted(heading.text)} is there twice; keep one",
                f"la colonna {quoted(heading.text)} è ripetuta; lasciarne una sola",
            )
            problems.append(grid.problem(message, row, index))
        elif is_unknown(heading, known):
            en = suggestion(heading.text, [*(each.heading.en for each in columns), "Notes"]).en
            it = suggestion(heading.text, [*(each.heading.it for each in columns), "Note"]).it
            message = Message(
                f"unknown column {quoted(heading.text)}; {en}", f"colonna {quoted(heading.text)} sconosciuta; {it}"
            )
            problems.append(grid.problem(message, row, index))
    if problems:
        raise InputError(problems)
    return places


def _entry(problems: RowProblems, width: int, decimal: DecimalMark | None) -> dict[str, Any] | None:
    row, entry, whole = problems.grid.rows[problems.row], dict[str, Any](), True
    if any(map(cell_text, row[width:])) or (problems.grid.delimiter == "," and len(row) != width):
        message = Message(
            f"the row has {len(row)} cells under {width} headings; check its separators",
            f"la riga ha {len(row)} celle sotto {width} intestazioni; controllare i separatori",
        )
        problems.add(message, ())
        return None
    values = {}
    for place in problems.places:
        try:
            if (problems.row, place.index) in problems.grid.hidden:
                raise _hidden(text_at(row, place.index))
            if text_at(row, place.index) not in ("", "-"):
                values[place.column.keys] = _value(row[place.index], place, decimal)
        except Refusal as refusal:
            problems.add(refusal.message, place.column.keys)
            whole = False
    legs = {key: values.pop(("stirrups", key)) for key in ("legs", "legs_x") if ("stirrups", key) in values}
    if legs and whole and (is_auto(own := values.get(("stirrups",), "")) or not own):
        problems.add(_LEGS_ALONE, ("stirrups", *list(legs)[:1]))
        return None
    for material, mean, named in (("concrete", "fcm", "class"), ("steel", "fym", "grade")):
        if (material, mean) in values and (material,) in values:
            values[material, named] = values.pop((material,))
    zones = (
        _zones({keys: values.pop(keys) for keys in list(values) if keys[0] == "along"}, legs, problems) if whole else []
    )
    for (key, *inner), value in values.items():
        entry[key] = {**entry.get(key, {}), inner[0]: value} if inner else value
    if legs:
        entry["stirrups"] = _with_legs(entry.get("stirrups", ""), legs)
    if zones:
        entry["along"] = zones
    if section := entry.get("section"):
        nearest = max(FORMS, key=lambda key: len(section.keys() & FORMS[key].sizes.keys()))
        section.setdefault("shape", nearest)
    return entry if whole and zones is not None else None


def _hidden(text: str) -> Refusal:
    return Refusal(
        f"a merged cell hides {quoted(text)} here; unmerge it, and keep the right value",
        f"una cella unita nasconde qui {quoted(text)}; dividerla, e lasciare il valore giusto",
    )


def _with_legs(stirrups: str, legs: dict[str, str]) -> dict[str, str]:
    bar, _, spacing = stirrups.partition("/")
    return {"bar": bar, "spacing": spacing, **legs}


def _zones(
    values: dict[tuple[str, ...], Any], legs: dict[str, str], problems: RowProblems
) -> list[dict[str, Any]] | None:
    """The items of `along`, each from a pair of columns. None if one of a pair is empty."""
    zones, names = [], list(dict.fromkeys(keys[1] for keys in values))
    for name in names:
        what, length = values.get(("along", name)), values.get(("along", name, "length"))
        key, _, end = name.partition(" ")
        if what and length:
            zones.append(
                {"end": end or "both", "length": length, key: _with_legs(what, legs) if legs and not end else what}
            )
        else:
            message = Message(
                "added bars and end stirrups need their length, and a length its bars; fill in both cells or neither",
                "monconi e staffe di estremità richiedono la loro lunghezza, e viceversa; compilare entrambe le celle "
                "o nessuna",
            )
            problems.add(message, ("along", name, *(["length"] if length else [])))
    problems.zones = names
    return zones if len(zones) == len(names) else None


def _value(cell: Cell, place: _Place, decimal: DecimalMark | None) -> Any:
    text, key = cell_text(cell), place.column.keys[-1]
    refuse_error_value(text)
    if not isinstance(cell, str) and not (
        starts_as_number(cell) and (key not in ("elements", "nodes") or text.isdigit())
    ):
        raise Refusal(
            f"the spreadsheet has turned this into {quoted(text)}; format the cell as text and type it again",
            f"il foglio di calcolo ha trasformato il valore in {quoted(text)}; "
            "formattare la cella come testo e riscriverlo",
        )
    if place.column.unit:
        # The sheet's decimal mark settles its own numbers here; the project's is left to settle the defaults.
        if not (match := re.fullmatch(rf"({NUMBER})(.*)", text)):
            return text
        number = cell if isinstance(cell, float) else read_number(match[1], decimal)
        return f"{unambiguous(number)} {match[2].strip() or place.unit}".strip()
    if key in ("checks", "elements", "nodes"):
        return [item for item in re.split(r"\s*[,;]\s*", text) if item]
    return text
