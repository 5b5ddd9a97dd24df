"""Reads a block column by column, and collects the cells that must be refused."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from operator import itemgetter

import numpy as np

from ....mechanics.arrays import Floats, Mask
from ....messages import Message, Problem, Refusal
from ...model import FORCE_UNITS
from ...text.decoding import quoted
from ...text.numbers import AMBIGUOUS, DecimalMark, read_number
from ...text.units import FORCE, LENGTH, read_quantity, unit_factor
from ..grid import Cell, Row, cell_text, refuse_error_value, starts_as_number
from ..spec import TableSpec
from ..structure.blocks import Block
from ..structure.columns import DIMENSIONS
from ..structure.robot import split_labels
from .cell_numbers import marks_shown, plain_numbers
from .labels import Labels
from .natures import without_side
from .written_once import filled_down

MOST_PROBLEMS_IN_TABLE = 20
LONGEST_NAME = 120
_DITTO = ('"', "''", "“", "”", "«", "»", "〃", "//", "idem", "id.")
# In kN and kNm. Six decimals drop a solver's noise, which would make a plane frame's 1.4E-14 a biaxial moment.
_LARGEST, _DECIMALS = 1e7, 6
_CONTROL = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff]")
_ACCOUNTING_MINUS = re.compile(r"^\(([0-9][^()]*)\)$|^([0-9].*)-$")
_INTEGER = re.compile("[-+]?[0-9]+")
_WHOLE = re.compile(r"[0-9]+[.,]0")  # the element 12 after a trip through a column of floats


class CellReader:
    def __init__(self, block: Block, spec: TableSpec, decimal: DecimalMark | None) -> None:
        self.block, self.spec, self.project_decimal = block, spec, decimal
        self.columns = block.columns
        width = self.columns.width
        rows = (block.grid.rows[index] for index in block.rows)
        self.rows: list[Row] = [row if len(row) >= width else (*row, *[""] * (width - len(row))) for row in rows]
        self.notes: list[Message] = []
        self.problems: list[Problem] = []
        self.unlisted = 0
        self._cells: dict[str, list[Cell]] = {}
        self.misshapen: set[int] = set()
        # Of the stations that are distances with a unit, by their name.
        self.abscissae: dict[str, float] = {}

    def note(self, en: str, it: str) -> None:
        self.notes.append(Message(en, it))

    def complain(self, message: Message, row: int | None, quantity: str | None = None) -> None:
        """`row` counts within the block; None is the heading."""
        if row in self.misshapen:
            return
        if len(self.problems) >= MOST_PROBLEMS_IN_TABLE:
            self.unlisted += 1
            return
        index = self.block.heading_row if row is None else self.block.rows[row]
        self.problems.append(self.block.grid.problem(message, index, self.columns.places.get(quantity or "")))

    def all_problems(self) -> list[Problem]:
        more = Message(f"{self.unlisted} more cells or rows are refused", f"altre {self.unlisted} celle o righe errate")
        return self.problems + ([self.block.grid.problem(more, self.block.rows[-1])] if self.unlisted else [])

    def cells(self, quantity: str) -> Sequence[Cell]:
        if quantity not in self._cells:
            self._cells[quantity] = list(map(itemgetter(self.columns.places[quantity]), self.rows))
        return self._cells[quantity]

    def check_row_lengths(self) -> None:
        """In a text file one delimiter too many or too few moves every later value to another column."""
        grid, columns = self.block.grid, self.columns
        if not grid.delimiter:
            return
        lengths = [len(grid.rows[index]) for index in self.block.rows]
        by_comma, uneven, headings = grid.delimiter == ",", len(set(lengths)) > 1, len(columns.headings)
        least = columns.width if columns.layout != "plain" or grid.delimiter == " " else 2
        for row in [row for row, length in enumerate(lengths) if not least <= length <= columns.width]:
            cells, length = self.rows[row], lengths[row]
            spilt = by_comma and (
                starts_as_number("".join(map(str, cells[columns.width :]))) or (uneven and length > headings)
            )
            if length < least or spilt or any(map(cell_text, cells[headings:])):
                message = Message(
                    f"the row has {length} cells under {columns.width} headings; check its separators or its "
                    "alignment, and put quotes around a value that holds the separator, such as a decimal comma",
                    f"la riga ha {length} celle sotto {columns.width} intestazioni; controllare i separatori o "
                    "l’allineamento, e racchiudere tra virgolette i valori che contengono il separatore",
                )
                self.complain(message, row)
                self.misshapen.add(row)

    def check_split_decimals(self) -> None:
        """Between commas an unquoted 120,5 is two cells, and an empty column of notes can take up the extra one."""
        columns = self.columns
        places = [columns.places[key] for key in columns.forces]
        after = max(places, default=columns.width) + 1
        if self.block.grid.delimiter != "," or after >= columns.width or after in columns.places.values():
            return
        spare = [cell_text(row[after]) for row in self.rows]
        if all(spare):
            return
        heading = columns.headings[after]
        for row, text in enumerate(spare):
            if _INTEGER.fullmatch(text) and all(_INTEGER.fullmatch(cell_text(self.rows[row][at])) for at in places):
                message = Message(
                    f"the number under `{heading}` may come from a decimal comma that split a force in two; "
                    "put quotes around decimals, or remove that column",
                    f"il numero sotto `{heading}` può derivare da una virgola decimale che ha diviso in due una "
                    "sollecitazione; racchiudere i decimali tra virgolette o eliminare quella colonna",
                )
                self.complain(message, row)

    def _written(self, quantity: str) -> Labels[str]:
        if quantity in self.columns.parts:
            return self._parts.map(lambda parts: dict(parts).get(quantity, ""))
        names = Labels.of(self.cells(quantity)).map(cell_text).map(lambda name: "" if name in _DITTO else name)
        if quantity in ("element", "unique_name") and all(_WHOLE.fullmatch(name) for name in names.distinct if name):
            return names.map(lambda name: name[:-2])
        return names

    @cached_property
    def _parts(self) -> Labels[tuple[tuple[str, str], ...]]:
        texts, heading = Labels.of(self.cells("element")).map(cell_text), self.columns.readings["element"].heading
        found = {}
        for text, row in zip(texts.distinct, texts.first_rows(), strict=True):
            try:
                found[text] = tuple(split_labels(text, self.columns.parts, heading).items())
            except Refusal as refusal:
                found[text] = ()
                self.complain(refusal.message, row, "element")
                self.misshapen.add(row)
        return texts.map(found.__getitem__)

    @cached_property
    def _filled(self) -> tuple[dict[str, Labels[str]], Mask]:
        names = {key: self._written(key) for key in self.columns.places if key not in (*FORCE_UNITS, "station")}
        # A subtitle may name another element.
        starts = np.zeros(len(self.rows) + 1, dtype=bool)
        starts[np.searchsorted(self.block.rows, self.block.remarks)] = True
        filled, count, continued = filled_down(names, starts[:-1])
        if count:
            self.note(
                f"Rows that take their element or their combination from the row above: {count}.",
                f"Righe che prendono l’asta o la combinazione dalla riga precedente: {count}.",
            )
        return filled, continued

    @property
    def continued(self) -> Mask:
        """The rows that take their combination, or else their element, from the row above."""
        return self._filled[1]

    def names(self, quantity: str) -> Labels[str]:
        if quantity not in self.columns.places:
            return Labels([""], np.zeros(len(self.rows), dtype=np.intp))
        names = self._written(quantity) if quantity == "station" else self._filled[0][quantity]
        required = quantity in ("element", "combination" if "combination" in self.columns.places else "state")
        faults = {}
        for code, name in enumerate(names.distinct):
            try:
                _require_name(name, self.columns.readings[quantity].heading, required)
            except Refusal as refusal:
                faults[code] = refusal.message
        for row in np.flatnonzero(np.isin(names.codes, list(faults))).tolist():
            self.complain(faults[names.codes[row]], row, quantity)
        return names

    @cached_property
    def decimal(self) -> DecimalMark | None:
        """What the table shows outranks the project's mark, which is that of another file."""
        keys = [key for key in (*self.columns.forces, "station") if key not in self.columns.parts]
        numeric = [self.cells(key) for key in keys if key in self.columns.places]
        shown = marks_shown(numeric)
        if self.spec.decimal and shown and self.spec.decimal not in shown:
            message = Message(
                f"the table's numbers contradict `decimal: {self.spec.decimal}`; correct or remove that key",
                f"i numeri della tabella contraddicono `decimal: {self.spec.decimal}`; "
                "correggere o eliminare la chiave",
            )
            self.complain(message, None)
        return self.spec.decimal or (shown.pop() if len(shown) == 1 else None if shown else self.project_decimal)

    def stations(self) -> Labels[str]:
        names = self.names("station")
        if "station" not in self.columns.places:
            return names
        reading = self.columns.readings["station"]
        heading = reading.heading
        if is_joined := "station" in self.columns.parts:
            heading = heading.split("/")[self.columns.parts.index("station")].strip()

        def written(cell: Cell) -> str:
            try:
                at = cell if isinstance(cell, float) else read_number(cell_text(cell), self.decimal)
            except Refusal:
                text = cell_text(cell)
                with suppress(Refusal):
                    distance = re.sub("^[xX] ?=", "", without_side(text))
                    self.abscissae[without_side(text)] = read_quantity(distance, LENGTH, self.decimal)
                return text
            number = f"{round(at, _DECIMALS) + 0:g}".replace(".", ",")
            if not reading.unit:
                return f"{heading} {number}"
            self.abscissae[name := f"x = {number} {reading.unit}"] = at * unit_factor(reading.unit, LENGTH)
            return name

        return names.map(written) if is_joined else Labels.of(self.cells("station")).map(written)

    def force(self, quantity: str) -> Floats:
        reading, dimension, cells = self.columns.readings[quantity], DIMENSIONS[quantity], self.cells(quantity)
        scale = 1e3 if dimension is FORCE else 1e6
        values = plain_numbers(cells, self.decimal)
        with_own_unit, empty = np.zeros(len(cells), dtype=bool), []
        for row in np.flatnonzero(np.isnan(values)).tolist():
            text, values[row] = cell_text(cells[row]), 0
            try:
                if text in ("", "-", "–", "—"):
                    empty.append(row)
                elif starts_as_number(text) and text[-1].isalpha():
                    with_own_unit[row] = True
                    values[row] = read_quantity(text, dimension, self.decimal) / scale
                else:
                    values[row] = self._number(text)
            except Refusal as refusal:
                self.complain(refusal.message, row, quantity)
        with np.errstate(over="ignore"):
            if len(empty) + with_own_unit.sum() < len(cells):
                values[~with_own_unit] *= self._factor(quantity) / scale
        self._empty_cells(quantity, empty)
        for row in np.flatnonzero(np.abs(values) > _LARGEST).tolist():
            message = Message(
                f"{quoted(cell_text(cells[row]))} is not a plausible force; check the number and the column's unit",
                f"{quoted(cell_text(cells[row]))} non è una sollecitazione plausibile; controllare il numero e l’unità",
            )
            self.complain(message, row, quantity)
            values[row] = 0
        steps = np.rint(values * (-1 if reading.sign_reversed else 1) * 10**_DECIMALS)
        return np.asarray(steps / (10**_DECIMALS / scale) + 0.0)

    def _number(self, text: str) -> float:
        refuse_error_value(text)
        if self.block.grid.delimiter == " " and re.search("[0-9] [0-9]", text):
            raise Refusal(
                f"{quoted(text)} can be one number or parts of two columns; put two spaces between the columns",
                f"{quoted(text)} può essere un numero o parte di due colonne; separare le colonne con due spazi",
            )
        text = _ACCOUNTING_MINUS.sub(r"-\1\2", text).replace("−", "-")
        if self.decimal is None and AMBIGUOUS.fullmatch(text):
            whole, small = re.sub("[.,]", "", text), f"{float(text.replace(',', '.')):g}"
            raise Refusal(
                f"{text} is ambiguous: it can be {whole} or {small}, and the table's other numbers do not tell; "
                "add `decimal: comma` or `decimal: point` to this table in the project",
                f"{text} è ambiguo: può valere {whole} oppure {small.replace('.', ',')}, e gli altri numeri della "
                "tabella non lo chiariscono; aggiungere `decimal: comma` o `decimal: point` alla tabella nel progetto",
            )
        return read_number(text, self.decimal)

    def _factor(self, quantity: str) -> float:
        reading = self.columns.readings[quantity]
        try:
            if not reading.unit:
                raise Refusal(
                    f"the column {quoted(reading.heading)} has no unit; write it in the heading or in the row below, "
                    "or add `units: {force: kN, moment: kNm}`, with the table's own units, to the project",
                    f"la colonna {quoted(reading.heading)} non ha unità di misura; scriverla nell’intestazione o nella "
                    "riga sotto, oppure aggiungere al progetto `units: {force: kN, moment: kNm}` con le unità giuste",
                )
            return unit_factor(reading.unit, DIMENSIONS[quantity])
        except Refusal as refusal:
            self.complain(refusal.message, None, quantity)
            return 0

    def _empty_cells(self, quantity: str, rows: list[int]) -> None:
        heading = quoted(self.columns.readings[quantity].heading)
        unused_column = len(rows) == len(self.rows) and any(
            cell_text(cell) for other in self.columns.forces for cell in self.cells(other)
        )
        if rows and (self.spec.empty_cells == "zero" or unused_column):
            self.note(
                f"Empty cells of {heading} taken as zero: {len(rows)}.",
                f"Celle vuote di {heading} assunte pari a zero: {len(rows)}.",
            )
            return
        message = Message(
            f"{heading} is empty; write its value or 0, or add `empty_cells: zero` to this table in the project",
            f"manca il valore di {heading}; scriverlo, anche se è 0, oppure aggiungere `empty_cells: zero` alla "
            "tabella nel progetto",
        )
        for row in rows:
            self.complain(message, row, quantity)


def _require_name(name: str, heading: str, required: bool) -> None:
    refuse_error_value(name)
    if required and not name:
        raise Refusal(
            f"{quoted(heading)} is empty; fill it in on every row, or remove the row",
            f"manca il valore di {quoted(heading)}; indicarlo in ogni riga, oppure eliminare la riga",
        )
    if len(name) > LONGEST_NAME or _CONTROL.search(name):
        raise Refusal(
            f"{quoted(name)} is not a name of at most {LONGEST_NAME} printable characters; correct it",
            f"{quoted(name)} non è un nome di al più {LONGEST_NAME} caratteri stampabili; correggerlo",
        )
