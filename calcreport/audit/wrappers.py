"""Telling a .p7m, a .tsd and an .m7m by their first bytes, whatever the file is called."""

import base64
import re
from typing import Literal, get_args

Wrapper = Literal[".p7m", ".tsd", ".m7m"]
WRAPPERS: tuple[Wrapper, ...] = get_args(Wrapper)

_HEAD_BYTES = 4096
_ARMOUR = re.compile(rb"-----(BEGIN|END) [A-Z0-9 #]+-----|\xef\xbb\xbf")
_BASE64_START = re.compile(rb"(?:[A-Za-z0-9+/]{4})*")
_MIME_HEADERS = re.compile(rb"(?:[A-Za-z][\w-]*:.*\n(?:[ \t].*\n)*)+")
_MULTIPART = re.compile(rb"^content-type:\s*multipart/", re.IGNORECASE | re.MULTILINE)
SIGNED_DATA_OID = bytes.fromhex("06092a864886f70d010702")
TIMESTAMPED_DATA_OID = bytes.fromhex("060b2a864886f70d010910011f")


def _plain_wrapper(head: bytes) -> Wrapper | None:
    if head.startswith(b"\x30"):
        return ".p7m" if SIGNED_DATA_OID in head[:24] else ".tsd" if TIMESTAMPED_DATA_OID in head[:24] else None
    headers = _MIME_HEADERS.match(head)
    return ".m7m" if headers and _MULTIPART.search(headers[0]) else None


def _bare(text: bytes) -> bytes:
    return b"".join(_ARMOUR.sub(b"", text).split())


def from_base64(text: bytes) -> bytes:
    """With or without PEM's first and last lines. Raises ValueError."""
    return base64.b64decode(_bare(text), validate=True)


def wrapper_of(content: bytes) -> Wrapper | None:
    head = content[:_HEAD_BYTES]
    start = _BASE64_START.match(_bare(head))
    return _plain_wrapper(head) or _plain_wrapper(base64.b64decode(start[0] if start else b""))


def decoded(content: bytes) -> bytes:
    """A wrapper's own bytes, if it came in base64. Raises ValueError."""
    return content if _plain_wrapper(content[:_HEAD_BYTES]) else from_base64(content)
