"""The .tsd file: RFC 5544's TimeStampedData."""

from itertools import islice

from ..messages import Refusal
from . import ber
from .stamped import MOST_TOKENS, Stamped, Token
from .wrappers import TIMESTAMPED_DATA_OID

_MOST_FIELDS = 5
_VERSION = b"\x02\x01\x01"
_OTHER_EVIDENCE = (ber.TAGGED + 1, ber.TAGGED + 2)  # an RFC 4998 evidence record, or a private kind


def _parts(node: ber.Node, tag: int, most: int) -> list[ber.Node]:
    parts = list(islice(node.children(), most + 1))
    if node.tag != tag or not 0 < len(parts) <= most:
        raise ValueError("not the structure expected")
    return parts


def _optional(fields: list[ber.Node], *tags: int) -> ber.Node | None:
    return fields.pop(0) if fields and fields[0].tag in tags else None


def _encodings(node: ber.Node) -> tuple[bytes, ...]:
    """The RFC hashes the DER, which the file need not be in; some programs hash what they write."""
    return tuple(dict.fromkeys((node.der(), bytes(node.whole))))


def _first_subjects(metadata: ber.Node | None, content: bytes) -> tuple[bytes, ...]:
    if metadata is None:
        return (content,)
    hash_protected, *_ = _parts(metadata, ber.SEQUENCE, 4)
    if hash_protected.tag != ber.BOOLEAN or len(hash_protected.body) != 1:
        raise ValueError("no hashProtected")
    return tuple(each + content for each in _encodings(metadata)) if any(hash_protected.body) else (content,)


def read_tsd(binary: bytes) -> Stamped:
    """Raises ValueError for one that is damaged, and Refusal for one that only names its document."""
    kind, tagged = _parts(ber.read(binary), ber.SEQUENCE, 2)
    (data,) = _parts(tagged, ber.TAGGED, 1)
    version, *fields, evidence = _parts(data, ber.SEQUENCE, _MOST_FIELDS)
    _optional(fields, ber.IA5_STRING)  # the document's address, which is never followed
    metadata = _optional(fields, ber.SEQUENCE)
    document = _optional(fields, ber.OCTETS, ber.OCTETS | ber.CONSTRUCTED)
    if fields or kind.whole != TIMESTAMPED_DATA_OID or version.whole != _VERSION:
        raise ValueError("not TimeStampedData")
    if document is None:
        raise Refusal(
            "the .tsd holds a timestamp but not its document; give the .tsd that holds both, or the document itself",
            "il file .tsd contiene la marca temporale ma non il documento; indicare il .tsd che contiene entrambi, "
            "oppure il documento stesso",
        )
    content = document.octets()
    if evidence.tag in _OTHER_EVIDENCE:
        return Stamped(content, (), chained=True)
    tokens, subjects = [], _first_subjects(metadata, content)
    for element in _parts(evidence, ber.TAGGED, MOST_TOKENS):
        token, *_ = _parts(element, ber.SEQUENCE, 2)
        tokens.append(Token(bytes(token.whole), subjects))
        subjects = _encodings(element)  # a renewal is of the token together with its revocation list
    return Stamped(content, tuple(tokens), chained=True)
