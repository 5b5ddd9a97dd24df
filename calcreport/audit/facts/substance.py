"""What no rewording of a passage changes: its numbers with their units, its designations, names and verdicts."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from .numbers import agree
from .reading import UNIT, WORDING, Said

_CITATION = (
    r"\[[^\]]*§[^\]]*\]|§+ ?\S+|\b(?i:tab|tabella|prospetto|eq|par|cap|capitolo)\.? \S+|\bENV? [0-9:-]+"
    r"|NTC 2018(?=,? (?:§|[a-zA-Z]+\.? [0-9]))|C?[0-9]+(?:\.[0-9]+){2,}"
)
_VERDICT = r"\b(?:NON )?(?:VERIFICAT|SODDISFATT)[AEIO](?: (?:SOLO )?IN PARTE)?\b|\bNO$|\bsì$"
_TOKEN = re.compile(
    rf"{_CITATION}|{WORDING}|(?P<token>[−-]?\d+(?:[.,]\d+)*(?!\w))(?: ?(?P<unit>{UNIT}))?"
    rf"|(?P<word>[^\W_]*\d[^\W_]*(?:/\d+)?|{_VERDICT}|[≤≥<>*])"
)
_UNIT_OF_A_COLUMN = re.compile(r"\[([^\]]+)\]")
_NUMBER = re.compile(r"−?[0-9]+(?:,[0-9]+)?")
_STATE = re.compile(r"\bSL[UEV]\b")


class Names(NamedTuple):
    """As the engineer typed them."""

    members: Collection[str]
    others: Collection[str]

    def member_in(self, text: str) -> str:
        """The one that `Trave T1` names."""
        words = text.split(" ")
        return next((name for start in range(3) if (name := " ".join(words[start:])) in self.members), "")

    def of(self, said: Said) -> tuple[str, ...]:
        if said.role == "lines":
            words = said.text.split(" ")
            openings = (" ".join(words[:end]).removesuffix(",") for end in range(len(words), 0, -1))
            return tuple(filter(None, [next((n for n in openings if n in self.others), self.member_in(said.text))]))
        if said.role not in ("row", "title", "entry"):
            return ()
        first, *rest = said.text.split("\t")
        member = self.member_in(first) if said.member or said.role == "entry" else ""
        return tuple(filter(None, [member, *(cell for cell in (first, *rest) if cell in self.others)]))


def _tokens(said: Said) -> Iterator[str]:
    if said.role == "columns":
        yield from _UNIT_OF_A_COLUMN.findall(said.text)
        return
    for match in _TOKEN.finditer(said.text):
        yield from filter(None, match.group("token", "unit", "word"))


def is_plain_number(token: str) -> bool:
    return _NUMBER.fullmatch(token) is not None


def same_token(printed: str, known: str) -> bool:
    return printed == known or (is_plain_number(printed) and is_plain_number(known) and agree(printed, known))


def stands_in(tokens: Sequence[str], stream: Sequence[str]) -> bool:
    """One after the other, as where a release has joined two passages or parted one."""
    last = len(stream) - len(tokens)
    starts = (start for start in range(last + 1) if not tokens or same_token(tokens[0], stream[start]))
    return any(all(map(same_token, tokens, stream[start : start + len(tokens)])) for start in starts)


class Substance:
    def __init__(self, said: Said, names: Names) -> None:
        self.said, self.names, self.tokens = said, names.of(said), tuple(_tokens(said))
        self.shape = self.names, tuple("#" if is_plain_number(token) else token for token in self.tokens)
        self._states = _STATE.findall(said.text)

    @property
    def is_empty(self) -> bool:
        return not (self.names or self.tokens or self.said.verdict or self.said.role == "watermark")

    @property
    def has_verdict(self) -> bool:
        return bool(self.said.verdict) or any(re.match(_VERDICT, token) for token in self.tokens)

    @property
    def has_data(self) -> bool:
        """Anything but the counts and years of its prose."""
        is_prose = self.said.role in ("text", "item")
        return bool(self.said.quantities or (self.tokens and not is_prose) or self.names) or not all(
            map(str.isdecimal, self.tokens)
        )

    def is_that_of(self, other: "Substance") -> bool:
        """A limit state may be spelled out, but not be another."""
        states_agree = self._states == other._states or len(self._states) != len(other._states)
        is_alike = self.shape == other.shape and self.said.verdict == other.said.verdict and states_agree
        return is_alike and all(map(same_token, self.tokens, other.tokens))
