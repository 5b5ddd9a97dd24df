"""A sheet or a text file as rows of cells, and what a single cell can hold."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...messages import InputError, Message, Problem, Refusal
from ..text.decoding import quoted

MOST_ROWS = 1_200_000
MOST_COLUMNS = 1000
MOST_CELLS = 20_000_000
UNCALCULATED = "#UNCALCULATED!"

# A text; from a workbook also a number, a date or a truth value.
Cell = object
Row = Sequence[Cell]
IsHeading = Callable[[Row], bool]

_ERROR_VALUE = re.compile(r"#(?:[A-Z_/0.]+[!?]|N/[AD]|N\.?D\.?|#+)|Err:[0-9]{3}", re.IGNORECASE)
_STARTS_AS_NUMBER = re.compile(r"""[\s'"=(]*[+\-−–]?\s?[.,]?[0-9]""")
_LONE_NUMBER = re.compile(r"(?<![^\s;,|])[+\-−]?[0-9][0-9.,]*(?:[eE][+-]?[0-9]+)?(?![^\s;,|])")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\xad"))


@dataclass(frozen=True, eq=False)
class Grid:
    """`lines` has the number that an editor or Excel shows for each row. Only delimited text has a `delimiter`.

    It `has_cells` that a message can name, unless its columns were made up in reading it. The `hidden` ones, by row
    and column, hold a value that a merged cell covers with another.
    """

    file: str
    sheet: str | None
    rows: Sequence[Row]
    lines: Sequence[int]
    delimiter: str = ""
    has_cells: bool = True
    hidden: frozenset[tuple[int, int]] = frozenset()

    def problem(self, message: Message, row: int | None = None, column: int | None = None) -> Problem:
        line = None if row is None else self.lines[row]
        places = [Message(f"sheet {quoted(self.sheet)}", f"foglio {quoted(self.sheet)}")] if self.sheet else []
        if column is not None and self.has_cells:
            places.append(Message(f"cell {column_letters(column)}{line}", f"cella {column_letters(column)}{line}"))
        if places:
            en, it = ", ".join(place.en for place in places), ", ".join(place.it for place in places)
            message = Message(f"{en}: {message.en}", f"{it}: {message.it}")
        return Problem(message, self.file, line)

    def refuse(self, en: str, it: str, row: int | None = None, column: int | None = None) -> InputError:
        return InputError([self.problem(Message(en, it), row, column)])


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def past_limit(count: int, limit: int, en: str, it: str) -> Refusal:
    return Refusal(
        f"the table takes up {count} {en}, and the limit is {limit}; export fewer results, and clear any stray cell "
        "far from the data",
        f"la tabella occupa {count} {it}, e il limite è {limit}; esportare meno risultati e svuotare le eventuali "
        "celle isolate lontane dai dati",
    )


def require_size(rows: int, columns: int) -> None:
    if rows > MOST_ROWS:
        raise past_limit(rows, MOST_ROWS, "rows", "righe")
    if columns > MOST_COLUMNS:
        raise past_limit(columns, MOST_COLUMNS, "columns", "colonne")
    if rows * columns > MOST_CELLS:
        raise past_limit(rows * columns, MOST_CELLS, "cells", "celle")


def require_rows_in_all(rows: int, room: int) -> None:
    """`room` is what the project's other tables leave."""
    if rows > room:
        count = rows + MOST_ROWS - room
        raise Refusal(
            f"together the tables have at least {count} rows, and the limit is {MOST_ROWS}; split the project",
            f"nel complesso le tabelle hanno almeno {count} righe, e il limite è {MOST_ROWS}; dividere il progetto",
        )


def cell_text(cell: Cell) -> str:
    """On one line, and without the `'12` or `="12"` by which a spreadsheet keeps a number as text."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    text = str(cell)
    text = " ".join((text if text.isascii() else unicodedata.normalize("NFC", text).translate(_INVISIBLE)).split())
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    return text[1:] if text.startswith("'") and not text.endswith("'") else text


def text_at(row: Row, column: int | None) -> str:
    return cell_text(row[column]) if column is not None and column < len(row) else ""


def is_of_numbers(row: Row) -> bool:
    """A quick way to tell that it is no heading."""
    return 2 * sum(map(starts_as_number, row)) > len(row)


def cells_at(rows: Sequence[Row], column: int) -> list[Cell]:
    return [row[column] if column < len(row) else "" for row in rows]


def words_among(cells: Sequence[Cell]) -> list[str]:
    """The distinct cells that hold text, as they are written."""
    return [cell for cell in set(cells) if isinstance(cell, str) and cell and not starts_as_number(cell)]


def first_text(row: Row) -> str:
    return next((cell_text(cell) for cell in row if cell != ""), "")


def is_blank(row: Row) -> bool:
    """Empty, or only a ruled line."""
    return not any(cell != "" and cell_text(cell).strip("-=_+|:─ ") for cell in row)


def starts_as_number(cell: Cell) -> bool:
    return bool(_STARTS_AS_NUMBER.match(cell)) if isinstance(cell, str) else type(cell) in (int, float)


def has_numbers(line: str, count: int = 2) -> bool:
    """Whether a line of text holds that many numbers, as a row of data does and a title does not."""
    return any(found >= count for found, _ in enumerate(_LONE_NUMBER.finditer(line), 1))


def refuse_error_value(text: str) -> None:
    if text == UNCALCULATED:
        raise Refusal(
            "the formula has no saved value; open the workbook in Excel or LibreOffice, recalculate it and save it",
            "la formula non ha un valore salvato; aprire il file in Excel o LibreOffice, ricalcolarlo e salvarlo",
        )
    if _ERROR_VALUE.fullmatch(text):
        raise Refusal(
            f"{quoted(text)} is a spreadsheet's error value; correct the cell and save the table again",
            f"{quoted(text)} è un valore di errore del foglio di calcolo; correggere la cella e salvare di nuovo",
        )
