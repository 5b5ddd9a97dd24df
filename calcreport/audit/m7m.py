"""The .m7m file: a MIME multipart with a document, normally a .p7m, and the timestamp service's reply.

The parts are cut out here, since the `email` package reads by lines and forgives a file that is cut short.
"""

import re
from contextlib import suppress
from email.message import Message as Headers
from email.parser import BytesHeaderParser
from itertools import islice

from . import ber
from .stamped import MOST_TOKENS, Stamped, Token
from .wrappers import SIGNED_DATA_OID, from_base64

_MOST_HEADER_BYTES = 8192
_BLANK_LINE = re.compile(rb"\n\r?\n")
_REPLY_TYPES = ("application/timestamp-reply", "application/timestamp", "application/timestamp-token")
_GRANTED = (b"\x02\x01\x00", b"\x02\x01\x01")


def _split(entity: bytes) -> tuple[Headers, bytes]:
    blank = _BLANK_LINE.search(entity, 0, _MOST_HEADER_BYTES)
    if not blank:
        raise ValueError("no headers")
    return BytesHeaderParser().parsebytes(entity[: blank.end()]), entity[blank.end() :]


def _parts(content: bytes) -> list[tuple[Headers, bytes]]:
    headers, body = _split(content)
    boundary = headers.get_boundary()
    if not boundary:
        raise ValueError("no boundary")
    delimiter = re.escape(b"\n--" + boundary.encode("ascii"))
    inside, *after = re.split(delimiter + b"--", b"\n" + body, maxsplit=1)
    preamble, *parts = re.split(delimiter + rb"[ \t]*\r?\n", inside, maxsplit=MOST_TOKENS + 2)
    # A viewer would show a PDF that stood outside the parts.
    if not after or after[0].strip(ber.PADDING) or b"%PDF" in content[: len(content) - len(body)] + preamble:
        raise ValueError("cut short, or with something outside its parts")
    return [(headers, _without_line_end(body)) for headers, body in map(_split, parts)]


def _without_line_end(body: bytes) -> bytes:
    """A last carriage return is the delimiter's, unless lines end without one and a binary part happens to need it."""
    with suppress(ValueError):
        if len(ber.read(body).whole) == len(body):
            return body
    return body.removesuffix(b"\r")


def _payload(headers: Headers, body: bytes) -> bytes:
    encoding = str(headers.get("Content-Transfer-Encoding", "binary")).strip().lower()
    if encoding not in ("base64", "binary", "8bit", "7bit"):
        raise ValueError("unknown encoding")
    return from_base64(body) if encoding == "base64" else body


def _is_reply(headers: Headers) -> bool:
    return headers.get_content_type() in _REPLY_TYPES or headers.get_filename("").lower().endswith((".tsr", ".tst"))


def _token(reply: bytes) -> bytes:
    """Out of an RFC 3161 reply; some programs store the token alone, or in base64 without saying so."""
    whole = ber.read(reply if reply.startswith(b"\x30") else from_base64(reply))
    status, token = islice(whole.children(), 3)
    if status.whole == SIGNED_DATA_OID:
        return bytes(whole.whole)
    (code,) = islice(status.children(), 1)
    if code.whole not in _GRANTED:
        raise ValueError("the service refused")
    return bytes(token.whole)


def read_m7m(content: bytes) -> Stamped:
    """Raises ValueError unless there are one document and its timestamps, and nothing else."""
    parts = _parts(content)
    ((headers, body),) = (part for part in parts if not _is_reply(part[0]))
    replies = [_payload(*part) for part in parts if _is_reply(part[0])]
    if not 0 < len(replies) <= MOST_TOKENS:
        raise ValueError("no timestamp, or too many")
    document = _payload(headers, body)
    subjects = tuple(dict.fromkeys((document, body)))  # a .p7m that was in base64 already is stamped as it stands
    return Stamped(document, tuple(Token(_token(reply), subjects) for reply in replies), chained=False)
