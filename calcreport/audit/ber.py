"""Just enough BER to take a structure apart and keep each part's own bytes, which asn1crypto may write anew.

Everything here raises ValueError on what is malformed.
"""

from collections.abc import Iterator
from typing import NamedTuple

BOOLEAN, OCTETS, IA5_STRING, SEQUENCE, SET, TAGGED = 0x01, 0x04, 0x16, 0x30, 0x31, 0xA0
CONSTRUCTED = 0x20
_INDEFINITE = 0x80
_LONG_TAG = 0x1F
_MOST_DEPTH = 40
# What copying and downloading leave after a file's end.
PADDING = b"\0\t\n\r "


class Node(NamedTuple):
    tag: int
    whole: memoryview
    body: memoryview
    depth: int

    def children(self) -> Iterator["Node"]:
        if not self.tag & CONSTRUCTED:
            raise ValueError("not constructed")
        rest = self.body
        while rest:
            child = _first(rest, self.depth + 1)
            yield child
            rest = rest[len(child.whole) :]

    def octets(self) -> bytes:
        """A streamed string comes in pieces."""
        if self.tag & ~CONSTRUCTED != OCTETS:
            raise ValueError("not an octet string")
        return b"".join(map(Node.octets, self.children())) if self.tag & CONSTRUCTED else bytes(self.body)

    def der(self) -> bytes:
        tag = self.tag
        if tag & ~CONSTRUCTED == OCTETS:
            tag, body = OCTETS, self.octets()
        elif tag & CONSTRUCTED:
            parts = [child.der() for child in self.children()]
            body = b"".join(sorted(parts) if tag == SET else parts)
        else:
            body = b"\xff" if tag == BOOLEAN and any(self.body) else bytes(self.body)
        length = len(body).to_bytes(max(1, (len(body).bit_length() + 7) // 8))
        return bytes([tag] if len(body) < _INDEFINITE else [tag, _INDEFINITE + len(length)]) + length + body


def _first(data: memoryview, depth: int) -> Node:
    if len(data) < 2 or data[0] & _LONG_TAG == _LONG_TAG or depth > _MOST_DEPTH:
        raise ValueError("no element here")
    tag, length, start = data[0], data[1], 2
    if length == _INDEFINITE and tag & CONSTRUCTED:
        end = start
        while bytes(data[end : end + 2]) != b"\0\0":
            end += len(_first(data[end:], depth + 1).whole)
        return Node(tag, data[: end + 2], data[start:end], depth)
    if length > _INDEFINITE:
        start += length - _INDEFINITE
        length = int.from_bytes(data[2:start])
    if data[1] == _INDEFINITE or start + length > len(data):
        raise ValueError("cut short")
    return Node(tag, data[: start + length], data[start : start + length], depth)


def read(content: bytes) -> Node:
    """The one sequence that fills the file. Nothing would vouch for what came after it."""
    node = _first(memoryview(content), 0)
    if node.tag != SEQUENCE or content[len(node.whole) :].strip(PADDING):
        raise ValueError("not one sequence")
    return node
