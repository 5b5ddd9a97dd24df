"""A document together with timestamps of it, as a .tsd or an .m7m holds them."""

from typing import NamedTuple

MOST_TOKENS = 50


class Token(NamedTuple):
    """An RFC 3161 token, and what it should be a timestamp of: one thing, in each way that it may be written."""

    encoded: bytes
    subjects: tuple[bytes, ...]


class Stamped(NamedTuple):
    """If `chained`, each token but the first is of the one before. With no tokens, the evidence is of another kind."""

    content: bytes
    tokens: tuple[Token, ...]
    chained: bool
