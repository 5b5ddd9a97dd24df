"""Checks as rows of a table, with the values from which a reader can redo each by a worked one."""

from collections.abc import Sequence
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
from .routes import row_steps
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


def _link(title: Title, text: str) -> Box:
    return replace(plain(text), html=f'<a href="#{title.anchor}">{text}</a>')


def _symbol(notation: str) -> Box:
    symbol = boxes.symbol(notation)
    return replace(symbol, html=f'<span class="formula">{symbol.html}</span>')


def _terms(check: Check) -> dict[str, Term]:
    if check.is_rule:
        sides = check.sides()
        return dict(zip(("Domanda", "Capacità"), (side.term for side in sides), strict=True)) if sides else {}
    return {step.term.notation: step.term for step in row_steps(check)}


def _columns(rows: Sequence[Row], terms: list[dict[str, Term]]) -> dict[str, str]:
    """Each symbol with its unit."""
    units = {symbol: term.unit for own in terms for symbol, term in own.items()}
    listed = [symbol for symbol in rows[0].check.row_symbols if symbol in units]
    return {symbol: units[symbol] for symbol in (*listed, *units)}


def value_table(rows: Sequence[Row]) -> ValueTable:
    """The rows are of one title."""
    first, terms = rows[0].check, [_terms(row.check) for row in rows]
    columns, examples = _columns(rows, terms), list(dict.fromkeys(row.example for row in rows))
    symbols = [plain(symbol) if first.is_rule else _symbol(symbol) for symbol in columns]
    closing = ["Par."] * (len(examples) > 1) + ["Rapporto", "Esito"] * (not first.informative)
    links = [_link(title, f"par. {title.number}") for title in examples]
    reference = boxes.joined([plain("come al"), *(box for link in links for box in (Box(" ", 0.25), link))])
    title = plain(first.title + " (informativa)" * first.informative)
    heading = [
        Cells([Box(f"<b>{title.html}</b>", 1.09 * title.width)], [*symbols, *map(plain, closing)]),
        Cells([reference], [*(unit(name) for name in columns.values()), *(_NOTHING for _ in closing)]),
    ]
    lines = []
    for row, own in zip(rows, terms, strict=True):
        check = row.check
        cells = [number(digits(own[symbol])) if symbol in own else plain("–") for symbol in columns]
        cells += [plain(row.example.number)] * (len(examples) > 1)
        cells += [plain(ratio(check.utilisation)), _VERDICTS[check.passed]] * (not check.informative)
        labels = [row.member] * bool(row.member) + [action_name(check) or "–"]
        lines.append(Cells(list(map(plain, labels)), cells))
    return ValueTable(list(bands(heading, lines)), [tie(row.check) for row in rows])
