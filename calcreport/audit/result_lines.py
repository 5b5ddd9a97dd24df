"""Reads a recorded result a line at a time, as `export.result_json` writes it."""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, NamedTuple

from ..export.result_json import CLOSING
from ..messages import Refusal
from .record import damaged_result

Data = dict[str, Any]


class Label(NamedTuple):
    """How a check's line begins."""

    kind: str
    rule: str | None
    action: str | None
    state: str | None
    place: str | None
    passed: bool | None


_VALUE = rb'(null|true|false|"[^"\\]*(?:\\.[^"\\]*)*")'
_LABEL = re.compile(rb"\{" + b"".join(b'"%s":%s,' % (key.encode(), _VALUE) for key in Label._fields))
_decoded = lru_cache(maxsize=4096)(json.loads)


class MemberLines(NamedTuple):
    """`checks` can be read only until the next member is asked for."""

    head: Data
    checks: Iterable[bytes]


@contextmanager
def refusing_malformed() -> Iterator[None]:
    """A record may be resealed around any JSON at all."""
    try:
        yield
    except Refusal:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
        raise damaged_result() from None


def read_result(lines: Iterable[bytes]) -> tuple[Data, Iterator[MemberLines]]:
    """The result's own head, and its members. Raises ValueError for any other layout."""
    texts = (line.rstrip(b",\n") for line in lines)
    return _head(next(texts, b""), "members"), _members(texts)


def _members(texts: Iterator[bytes]) -> Iterator[MemberLines]:
    for text in _until_closed(texts):
        head = _head(text, "checks")
        if not (head["id"] and isinstance(head["id"], str)):
            raise ValueError("a member has no id")
        checks = _until_closed(texts)
        yield MemberLines(head, checks)
        for _ in checks:
            pass
    if any(texts):  # which also reads to the end, where the record checks its digest
        raise ValueError("something follows the result")


def _until_closed(texts: Iterator[bytes]) -> Iterator[bytes]:
    for text in texts:
        if text == CLOSING:
            return
        yield text
    raise ValueError("the result is cut short")


def _head(text: bytes, list_key: str) -> Data:
    data = parsed(text + CLOSING)
    if data.pop(list_key) != []:
        raise ValueError("a head holds items of its list")
    return data


def parsed(text: bytes) -> Data:
    data: Data = _DECODER.decode(text.decode())
    if not any(data["passed"] is verdict for verdict in (True, False, None)):
        raise ValueError("not a verdict")
    return data


def _without_repeats(pairs: list[tuple[str, Any]]) -> Data:
    data = dict(pairs)
    if len(data) < len(pairs):  # one reader would take the first, and another the last
        raise ValueError("a key is repeated")
    return data


_DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats)


def raw_label(text: bytes) -> tuple[bytes, ...]:
    """The fields of a check's Label, still as JSON. A line in our own layout is not parsed."""
    if match := _LABEL.match(text):
        return match.groups()
    data = parsed(text)
    return tuple(json.dumps(data[key]).encode() for key in Label._fields)


def label_of(raw: Iterable[bytes]) -> Label:
    return Label._make(map(_decoded, raw))
