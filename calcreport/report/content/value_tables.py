"""Checks as rows of a table, with the values from which a reader can redo each by a worked one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...checks.engine.result import Check
from ...formula import Term
from ...formula.digits import digits
from ..math import boxes
from ..math.aligned import Band, Cells, bands, plain
from ..math.boxes import Box
from ..math.typesetting import number, ratio, unit
from .blocks import Title
from .routes import row_lines
from .summaries import action_name, tie

_NOTHING = plain("")
_VERDICTS = {
    True: replace(plain("verificato"), html='<span class="pass">verificato</span>'),
    False: Box('<span class="fail">NON VERIFICATO</span>', 8.7),
    None: plain("nessun confronto"),
}


class Row(NamedTuple):
    """`example` is the section that works out the same route; `member` is named where the table has several."""

    check: Check
    example: Title
    member: str = ""


@dataclass(frozen=True)
class ValueTable:
    bands: list[Band]
    ties: list[str]


def _references(examples: Sequence[Title]) -> Box:
    opening = "come ai par. " if examples[1:] else "come al par. "
    links = ", ".join(f'<a href="#{title.anchor}">{title.number}</a>' for title in examples)
    return replace(plain(opening + ", ".join(title.number for title in examples)), html=opening + links)


def _symbol(notation: str) -> Box:
    symbol = boxes.symbol(notation)
    return replace(symbol, html=f'<span class="formula">{symbol.html}</span>')


class _Line(NamedTuple):
    """Of a row, whose last line has the verdict."""

    row: Row
    name: str
    terms: dict[str, Term]
    is_last: bool = True

    def cells(self, columns: Iterable[str], *, names_example: bool) -> Cells:
        check, example, member = self.row
        values = [number(digits(self.terms[symbol])) if symbol in self.terms else plain("–") for symbol in columns]
        values += [plain(f"par. {example.number}")] * names_example
        if not check.informative:
            values += [plain(ratio(check.utilisation)), _VERDICTS[check.passed]] if self.is_last else [_NOTHING] * 2
        action = ", ".join(filter(None, [action_name(check), self.name.lower()])) or "–"
        return Cells([plain(label) for label in (member, action) if label], values)


def _lines(row: Row) -> list[_Line]:
    if row.check.is_rule:
        sides = zip(("Domanda", "Capacità"), row.check.sides() or (), strict=False)
        return [_Line(row, "", {name: side.term for name, side in sides})]
    found = row_lines(row.check)
    return [
        _Line(row, name, {step.term.notation: step.term for step in steps}, index == len(found))
        for index, (name, steps) in enumerate(found.items(), 1)
    ]


def _columns(lines: Sequence[_Line]) -> dict[str, str]:
    """Each symbol with its unit."""
    units = {symbol: term.unit for line in lines for symbol, term in line.terms.items()}
    listed = [symbol for symbol in lines[0].row.check.row_symbols if symbol in units]
    return {symbol: units[symbol] for symbol in (*listed, *units)}


def value_table(rows: Sequence[Row]) -> ValueTable:
    """The rows are of one title."""
    first, lines = rows[0].check, [line for row in rows for line in _lines(row)]
    columns = _columns(lines)
    examples = sorted({row.example for row in rows}, key=lambda title: (len(title.number), title.number))
    symbols = [plain(symbol) if first.is_rule else _symbol(symbol) for symbol in columns]
    closing = [plain("Esempio")] * (len(examples) > 1) + [_symbol("eta"), plain("Esito")] * (not first.informative)
    title = plain(first.title + " (informativa)" * first.informative)
    heading = [
        Cells([Box(f"<b>{title.html}</b>", 1.09 * title.width)], [*symbols, *closing]),
        Cells([_references(examples)], [*(unit(name) for name in columns.values()), *(_NOTHING for _ in closing)]),
    ]
    body = [line.cells(columns, names_example=len(examples) > 1) for line in lines]
    return ValueTable(bands(heading, body), [tie(line.row.check) for line in lines])
