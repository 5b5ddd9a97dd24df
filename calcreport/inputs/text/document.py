"""YAML or JSON text to plain data, with the line of every value.

Every scalar stays text: YAML's own typing would read `1.500` as 1.5 and the id `012` as 10.
"""

import json
import re
from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from ...messages import InputError, Keys, Message, Problem
from .decoding import quoted
from .problem_list import MOST_COUNTED, refusal_listing
from .slips import find_slips
from .word_quotes import is_free_text, unquoted

MOST_DEPTH = 20
MOST_VALUES = 2_000_000
MOST_ALIASED_VALUES = 500_000
_TOO_DEEP = Message(
    f"the file is past the limit of {MOST_DEPTH} levels of nesting; check its brackets and its indentation",
    f"il file supera il limite di {MOST_DEPTH} livelli di annidamento; controllare le parentesi e i rientri",
)
_TOO_MANY_VALUES = Message(
    f"the file is past the limit of {MOST_VALUES} values; split it, or move its actions to a table",
    f"il file supera il limite di {MOST_VALUES} valori; dividerlo, o spostare le azioni in una tabella",
)
_TOO_MANY_ALIASED = Message(
    f"the file is past the limit of {MOST_ALIASED_VALUES} values through aliases; use fewer aliases",
    f"il file supera il limite di {MOST_ALIASED_VALUES} valori ripresi tramite alias; usare meno alias",
)
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_HARD_SPACES = re.compile("^[ \xa0-]*\xa0|(?<=:)\xa0", re.MULTILINE)
_ESCAPED_PAIR = re.compile(r"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)


class Lined(dict[str, Any]):
    """A mapping that knows the line of each of its keys."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str, int] = {}


class LinedList(list[Any]):
    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[int, int] = {}


@dataclass(frozen=True)
class Document:
    """`repeats` holds the keys that a mapping has twice, each with its second line."""

    data: Any
    repeats: list[tuple[Keys, int]]
    text: str = field(default="", repr=False)

    def line_of(self, keys: Keys) -> int:
        """The line of the value, or of the nearest thing around it that the file has."""
        node, line = self.data, 1
        for key in keys:
            if key not in getattr(node, "lines", ()):
                break
            node, line = node[key], node.lines[key]
        return line

    def slips_felt_at(self, lines: Container[int | None], file: str) -> list[Problem]:
        """The slips of syntax that explain a refusal at any of these lines."""
        felt = [slip for slip in find_slips(self.text) if any(line in lines for line in slip.felt_at)]
        return [Problem(slip.message, file, slip.line) for slip in felt]


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _scalar(event: Any, keys: Keys) -> str | None:
    text: str = event.value
    if event.style:
        return text
    if text in ("", "~", "null", "Null", "NULL"):
        return None
    bare = unquoted(text)
    return text if bare == text or is_free_text(keys) else bare


@dataclass
class _Composer:
    file: str
    events: Iterator[Any]
    ahead: list[Any] = field(default_factory=list)
    anchors: dict[str, tuple[Any, int]] = field(default_factory=dict)
    repeats: list[tuple[Keys, int]] = field(default_factory=list)
    values: int = 0
    aliased: int = 0

    def refuse(self, event: Any, en: str, it: str) -> InputError:
        return InputError([Problem(Message(en, it), self.file, _line(event))])

    def take(self) -> Any:
        return self.ahead.pop() if self.ahead else next(self.events)

    def limit_passed(self, keys: Keys) -> Message | None:
        if len(keys) > MOST_DEPTH:
            return _TOO_DEEP
        if self.aliased > MOST_ALIASED_VALUES:
            return _TOO_MANY_ALIASED
        return _TOO_MANY_VALUES if self.values > MOST_VALUES else None

    def node(self, event: Any, keys: Keys) -> Any:
        start = self.values
        self.values += 1
        if limit := self.limit_passed(keys):
            raise self.refuse(event, limit.en, limit.it)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(
                    event,
                    f"the alias *{event.anchor} has no anchor before it; define &{event.anchor} first",
                    f"l’alias *{event.anchor} non è definito; definire prima &{event.anchor}",
                )
            value, size = self.anchors[event.anchor]
            self.values += size
            self.aliased += size
            return _scalar(value, keys) if isinstance(value, yaml.ScalarEvent) else value
        if isinstance(event, yaml.ScalarEvent):
            value = event  # an alias reads it anew, since its own key decides what becomes of Word's quotes
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(keys)
        else:
            value = self.mapping(keys, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - start
        return _scalar(value, keys) if isinstance(value, yaml.ScalarEvent) else value

    def sequence(self, keys: Keys) -> LinedList:
        items = LinedList()
        while not isinstance(event := self.take(), yaml.SequenceEndEvent):
            if keys and keys[-1] in ("length", "stirrup_spacings", "slab_spacings"):
                self.rejoin_length(event)
            items.lines[len(items)] = _line(event)
            items.append(self.node(event, (*keys, len(items))))
        return items

    def mapping(self, keys: Keys, flow: bool) -> Lined:
        mapping, merged = Lined(), []
        while not isinstance(event := self.take(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(event, "a key must be plain text", "una chiave deve essere un testo semplice")
            key, value_event = (event.value if event.style else unquoted(event.value)).strip(), self.take()
            if flow:
                self.rejoin_decimal_comma(value_event)
            value = self.node(value_event, (*keys, key))
            if key == "<<":
                merged += value if isinstance(value, list) else [value]
            elif key in mapping:
                self.repeats.append(((*keys, key), _line(event)))
            else:
                mapping[key], mapping.lines[key] = value, _line(event)
        for other in merged:
            if not isinstance(other, Lined):
                raise self.refuse(
                    event, "`<<` takes a mapping, as in `<<: *base`", "`<<` richiede una mappa: `<<: *base`"
                )
            for key in [key for key in other if key not in mapping]:
                mapping[key], mapping.lines[key] = other[key], other.lines[key]
        return mapping

    def rejoin_decimal_comma(self, value: Any) -> None:
        """YAML reads `{b: 0,30 m}` as b = 0 and a key `30 m` with no value; this puts the number together again."""
        while isinstance(value, yaml.ScalarEvent) and not value.style and value.value[-1:].isdigit():
            key = self.take()
            if not _goes_on(value, key):
                self.ahead.append(key)
                return
            nothing = self.take()
            if not isinstance(nothing, yaml.ScalarEvent) or nothing.value or nothing.style:
                self.ahead += [nothing, key]
                return
            value.value, value.end_mark = f"{value.value},{key.value}", key.end_mark

    def rejoin_length(self, value: Any) -> None:
        """YAML reads `[1,5 m, 4 m]` as three items. A length has its unit, so a bare whole number is half of one."""
        if isinstance(value, yaml.ScalarEvent) and not value.style and value.value.isdigit():
            rest = self.take()
            if _goes_on(value, rest):
                value.value = f"{value.value},{rest.value}"
            else:
                self.ahead.append(rest)


def _goes_on(value: Any, after: Any) -> bool:
    """Whether only a comma stands between a value and the digits that follow it."""
    is_digits = isinstance(after, yaml.ScalarEvent) and not after.style and after.value[:1].isdigit()
    end = value.end_mark
    return is_digits and (after.start_mark.line, after.start_mark.column) == (end.line, end.column + 1)


def _as_yaml(text: str) -> str:
    """Mends what YAML lacks: JSON's escaped surrogate pairs, and the no-break spaces of text pasted from a page."""
    if text.lstrip().startswith("{"):
        text = _ESCAPED_PAIR.sub(lambda pair: json.loads(f'"{pair[0].lower()}"') if pair[0][2:] else pair[0], text)
    return _HARD_SPACES.sub(lambda spaces: spaces[0].replace("\xa0", " "), text) if "\xa0" in text else text


def read_document(text: str, file: str) -> Document:
    text = _as_yaml(text)
    composer = _Composer(file, iter(yaml.parse(text, Loader=_LOADER)))
    try:
        found: list[Any] = []
        while not isinstance(event := composer.take(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent) and (data := composer.node(event, ())) is not None:
                if found:
                    raise composer.refuse(
                        event,
                        "the file holds a second document; remove the `---` line or split the file",
                        "il file contiene un secondo documento; eliminare la riga `---` o dividere il file",
                    )
                found.append(data)
    except yaml.YAMLError as error:
        raise _syntax_refusal(_syntax_problem(error, text, file), text) from None
    document = Document(found[0] if found else None, composer.repeats, text)
    if not isinstance(document.data, dict) and (slips := document.slips_felt_at(range(MOST_COUNTED), file)):
        raise refusal_listing(slips, file)
    return document


def _syntax_refusal(parsers: Problem, text: str) -> InputError:
    """The parser's own complaint stands only where no slip comes early enough to be its cause."""
    if parsers.message == _TOO_DEEP:
        return InputError([parsers])
    slips = sorted(find_slips(text), key=lambda slip: slip.line)
    problems = [Problem(slip.message, parsers.file, slip.line) for slip in slips]
    explained = slips and slips[0].line <= (parsers.line or 0)
    return refusal_listing(
        problems if explained else [parsers, *problems], parsers.file, stopped=len(slips) >= MOST_COUNTED
    )


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    cause = getattr(error, "problem", None) or getattr(error, "reason", "")
    mark = getattr(error, "context_mark" if "end of stream" in str(cause) else "problem_mark", None)
    line = mark.line + 1 if mark else text.encode()[: getattr(error, "position", 0)].count(b"\n") + 1
    if "nesting" in str(cause):
        return Problem(_TOO_DEEP, file, line)
    near = quoted("".join(text.split("\n")[line - 1 : line]).strip())
    message = Message(
        f"not valid YAML near {near} ({cause}); indent with spaces, close every bracket, "
        "and put quotes around a text that holds `: `",
        f"sintassi YAML non valida presso {near}; rientrare con spazi e non con tabulazioni, chiudere le parentesi "
        "e racchiudere tra virgolette i testi che contengono `: `",
    )
    return Problem(message, file, line)
