"""Checks as rows of a table, with the values from which a reader can redo each by a worked one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...checks.engine.result import Check
from ...checks.registry import KIND_TITLES
from ...codes.states import State
from ...formula import Term
from ...formula.digits import digits
from ..math import boxes
from ..math.aligned import Band, Cells, bands, plain
from ..math.boxes import Box
from ..math.typesetting import number, ratio, unit
from .blocks import Title
from .routes import assumed_values, own_strengths, parts_of, row_symbols, usual_strengths
from .summaries import action_name, fails_by_a_warning, tie

_NOTHING = plain("")
_VERDICTS = {
    True: replace(plain("verificato"), html='<span class="pass">verificato</span>'),
    False: Box('<span class="fail">NON VERIFICATO</span>', 8.7),
    None: plain("nessun confronto"),
}


class Example(NamedTuple):
    """A check that is worked out, and its section."""

    check: Check
    title: Title


class Row(NamedTuple):
    """`member` is named where the table has several."""

    check: Check
    example: Example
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
    """A row has one, or else one for each of its parts and a last one for its verdict."""

    row: Row
    name: str
    terms: dict[str, Term]
    has_verdict: bool = True

    def cells(self, columns: Iterable[str], *, names_example: bool) -> Cells:
        check, example, member = self.row
        lacking = plain("–") if self.terms else _NOTHING
        values = [number(digits(self.terms[symbol])) if symbol in self.terms else lacking for symbol in columns]
        values += [plain(f"par. {example.title.number}")] * names_example
        if not check.informative:
            values += self._outcome()
        action = ", ".join(filter(None, [_action(check), self.name])) or "–"
        return Cells([plain(label) for label in (member, action) if label], values)

    def _outcome(self) -> list[Box]:
        check = self.row.check
        if self.has_verdict:
            return [plain(ratio(check.utilisation)), _VERDICTS[check.passed]]
        return [number(digits(self.terms["eta"])) if "eta" in self.terms else _NOTHING, _NOTHING]


def _letters(text: str) -> str:
    return "".join(filter(str.isalpha, text.casefold()))


def _action(check: Check) -> str:
    """With its limit state, unless that is the usual one or its name tells; and with what else fails it."""
    state = check.state
    words = [action_name(check) or (state.label if state else "")]
    if state and state is not State.ULS:
        label = state.label.removeprefix("SLE ").removeprefix("SLU ")
        if not any(_letters(word) in _letters(words[0]) for word in (label, state.short_label)):
            words.append(label)
    if fails_by_a_warning(check):
        words.append("si veda l’avvertenza")
    return ", ".join(filter(None, words))


def _unlike_the_example(row: Row) -> list[str]:
    """The symbols that a reader would get wrong by copying them from the example or from the member's data."""
    copied = assumed_values(row.example.check)
    own = assumed_values(row.check).items()
    differing = [symbol for symbol, term in own if symbol not in copied or copied[symbol].value != term.value]
    return [*own_strengths(row.check), *differing]


def _lines(row: Row) -> list[_Line]:
    check = row.check
    if check.is_rule:
        sides = zip(("Domanda", "Capacità"), check.sides() or (), strict=False)
        return [_Line(row, "", {name: side.term for name, side in sides})]
    strengths = usual_strengths(check) | own_strengths(check)
    if not check.row_symbols:
        strengths |= {term.notation: term for term in check.sheet().values.values()}
    parts = parts_of(check)
    lines = [
        _Line(row, name.lower(), strengths | {symbol: step.term for symbol, step in steps.items()}, len(parts) == 1)
        for name, steps in parts.items()
    ]
    return lines + [_Line(row, "nel complesso", {})] * (len(parts) > 1 and not check.informative)


def _columns(rows: Sequence[Row], lines: Sequence[_Line]) -> dict[str, str]:
    """Each symbol with its unit."""
    units = {symbol: term.unit for line in lines for symbol, term in line.terms.items()}
    if rows[0].check.is_rule:
        return units
    listed = list(dict.fromkeys(symbol for row in rows for symbol in row_symbols(row.check)))
    others = [symbol for row in rows for symbol in _unlike_the_example(row) if symbol not in listed]
    return {symbol: units[symbol] for symbol in (*others, *listed) if symbol in units}


def table_title(check: Check) -> str:
    """The envelopes of all the states share a table."""
    is_an_envelope = check.state not in (None, State.SEISMIC) and not check.action
    return KIND_TITLES[check.kind] if is_an_envelope else check.title


def value_table(rows: Sequence[Row]) -> ValueTable:
    """The rows are of one title."""
    first, lines = rows[0].check, [line for row in rows for line in _lines(row)]
    columns = _columns(rows, lines)
    examples = sorted({row.example.title for row in rows}, key=lambda title: (len(title.number), title.number))
    symbols = [plain(symbol) if first.is_rule else _symbol(symbol) for symbol in columns]
    closing = [plain("Esempio")] * (len(examples) > 1) + [_symbol("eta"), plain("Esito")] * (not first.informative)
    title = plain(table_title(first) + " (informativa)" * first.informative)
    heading = [
        Cells([Box(f"<b>{title.html}</b>", 1.09 * title.width)], [*symbols, *closing]),
        Cells([_references(examples)], [*(unit(name) for name in columns.values()), *(_NOTHING for _ in closing)]),
    ]
    body = [line.cells(columns, names_example=len(examples) > 1) for line in lines]
    return ValueTable(bands(heading, body), [tie(line.row.check) for line in lines])
