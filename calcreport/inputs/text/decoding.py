"""Bytes to text, whichever program saved them."""

import codecs
import re
import unicodedata
from collections.abc import Iterable

from ...messages import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_CHARACTER = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
_STRAY = re.compile("[\udc80-\udcff]")


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:400]
    if head.count(0) * 4 > len(head):
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return "utf-8", "cp1252"


def _with_strays_mended(content: bytes) -> bytes:
    """UTF-8 into which a Windows-1252 character was pasted; as Windows-1252, each Φ in it would be garbled."""
    if content.isascii() or not _UTF8_CHARACTER.search(content):
        return content
    text = content.decode("utf-8", "surrogateescape")
    return _STRAY.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), text).encode()


def decode(content: bytes) -> str:
    """UTF-8, UTF-16, UTF-32 or Windows-1252, with every line ending as a newline."""
    for encoding in _encodings(content):
        try:
            text = (_with_strays_mended(content) if encoding.startswith("utf-8") else content).decode(encoding)
        except UnicodeDecodeError:
            continue
        text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
        if "\0" not in text:
            return unicodedata.normalize("NFC", text)
    raise Refusal(
        "this is not a text file in a known encoding; save it as UTF-8 text",
        "il file non è un testo in una codifica nota; salvarlo come testo UTF-8",
    )


def quoted(value: object) -> str:
    """A user's value, short and on one line, to put in a message."""
    text = "".join(character if character.isprintable() else " " for character in str(value)[:61])
    return f"'{text if len(text) <= 60 else text[:57] + '…'}'"


def some(names: Iterable[object], most: int = 8) -> str:
    """The first few, for a message."""
    listed = list(names)
    shown = ", ".join(quoted(name)[1:-1] for name in listed[:most])
    return shown + (f", … (+{len(listed) - most})" if listed[most:] else "")
