"""The numbers, statements and verdicts of a passage.

Reports of every release are read here, so these patterns may grow but never narrow.
"""

import re
from functools import cached_property
from typing import Literal

from ...formula.symbols import printed_identifier
from ...report.transcript.passages import Role

Verdict = Literal["passed", "partial", "failed", "idle"]

_NUMBER = r"−?[0-9]+(?:,[0-9]+)?"
UNIT = r"(?:1/mm|mm|cm|m|MPa|kNm|kN|%|‰|°)(?![a-z])"
# Subscripts, clauses, paragraphs and a unit's exponent have digits, and are wording all the same.
WORDING = r"_\S*|§ ?\S+|par\. [0-9.]+|(?<=m)\^[234]|PASSO [0-9]+"
_CLAUSE = r"[0-9]+(?:\.[0-9]+)+"
_MARK = r"(?i:(?:non )?verificato(?: (?:solo )?in parte)?|(?:non )?soddisfatt[ae])\b|\bNO\b|\bsì\b|[≤≥<>*]"
_TOKEN = re.compile(f"(?P<wording>{WORDING}|{_CLAUSE})|(?P<number>{_NUMBER})(?P<unit> ?{UNIT})?|(?P<mark>{_MARK})")
_COUNT = re.compile(r"[0-9]+( [a-z]|$)")
_NUMBERING = re.compile(r"^[0-9A-Z][0-9.]*\. ")

_SYMBOL = r"(?:(?:cot|sin) )?[A-Za-zΑ-ωϱ]+¯?′?(?:_[^\s=]+)?"
_HEAD = re.compile(rf"(?:^|(?<=[\n\t])|(?P<inside>(?<=[^·+−/] )|(?<=\()))(?P<symbol>{_SYMBOL}) ?= ")
_RESULT = re.compile(
    rf"= ({_NUMBER})(?:·10\^−?[0-9]+)?(?![0-9]|,[0-9])(?= ?{UNIT}|\s*$|\t|\n(?![+−·/=])| ?[≤≥<>⇒;),.:]| [a-z]{{2}})"
)

_WORDS: dict[str, Verdict] = {
    "verificato in parte": "partial",
    "verificato solo in parte": "partial",
    "non verificato": "failed",
    "verifiche non soddisfatte": "failed",
    "verificato": "passed",
    "verifiche svolte soddisfatte": "passed",
    "nessun esito": "idle",
    "nessun confronto": "idle",
}
_ANY_WORD = "|".join(_WORDS)
_PROCLAIMED = re.compile(rf"^({_ANY_WORD.upper()})\b")
_CLOSING = re.compile(rf"(?:\t|: |[0-9*–] )(?i:({_ANY_WORD}))$")


class Said:
    """A passage, or a figure's label."""

    def __init__(self, text: str, role: Role = "text", member: str = "", check: int | None = None) -> None:
        self.text = _NUMBERING.sub("", text) if role in ("title", "entry") else text
        self.role, self.member, self.check = role, member, check

    @cached_property
    def _matches(self) -> list[re.Match[str]]:
        return [match for match in _TOKEN.finditer(self.text) if not match["wording"]]

    @cached_property
    def tokens(self) -> tuple[str, ...]:
        """Its numbers, and the signs and words that judge them."""
        return tuple(match["number"] or match["mark"].lower() for match in self._matches)

    @property
    def without_counts(self) -> tuple[str, ...]:
        """Its tokens, less the whole numbers that a word follows, as in `9 regole`."""
        pairs = zip(self.tokens, self._matches, strict=True)
        return tuple(token for token, match in pairs if not _COUNT.match(self.text, match.start()) or match["unit"])

    @cached_property
    def words(self) -> str:
        """All the rest."""
        blanked = _TOKEN.sub(lambda match: match["wording"] or "#" + (match["unit"] or ""), self.text)
        return "".join(blanked.split())

    @property
    def numbers(self) -> list[str]:
        return [match["number"] for match in self._matches if match["number"]]

    @cached_property
    def quantities(self) -> list[str]:
        """Its numbers, less the counts, years and names in its prose."""
        return [match["number"] for match in self._matches if match["number"] and self._is_quantity(match)]

    def _is_quantity(self, match: re.Match[str]) -> bool:
        before, after = self.text[: match.start()], self.text[match.end() :]
        is_cell = before[-1:] in ("", "\t") and after[:1] in ("", "\t")
        return bool(match["unit"]) or "," in match["number"] or is_cell or "= " in before.rpartition("\n")[2]

    @cached_property
    def statements(self) -> list[tuple[str, str]]:
        """Each `symbol = … = number`, as the symbol's name in a result and the number."""
        found, start = [], 0
        for result in _RESULT.finditer(self.text):
            heads = list(_HEAD.finditer(self.text, start, result.start() + 2))
            opening_a_line = [head for head in heads if head["inside"] is None]
            if heads:
                head = opening_a_line[-1] if opening_a_line else heads[0]
                found.append((printed_identifier(head["symbol"]), result[1]))
            start = result.end()
        return found

    @cached_property
    def verdict(self) -> Verdict | None:
        """One that opens the passage in capitals, or that closes it."""
        if self.role in ("title", "entry"):  # it ends in a member's id, which may be any word
            return None
        match = _PROCLAIMED.match(self.text) or _CLOSING.search(self.text)
        return _WORDS[match[1].lower()] if match else None

    @property
    def is_proclaimed(self) -> bool:
        return _PROCLAIMED.match(self.text) is not None
