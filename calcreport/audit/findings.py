"""What a verification says, topic by topic."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal

from ..messages import Language, Message

Topic = Literal["record", "results", "pages", "signature", "changes", "trust"]
# `unconfirmed` should have been checked and could not be; a `note` is about something that nobody asked to check.
Status = Literal["ok", "failed", "unconfirmed", "note"]
# What a reader must know of the structure itself, however sound the document is. The gravest first.
Caveat = Literal["members_fail", "new_check_fails", "corrected", "in_part", "no_verdict"]

MOST_DETAILS = 20
_TITLES: dict[Topic, Message] = {
    "record": Message("Record", "Dati di calcolo"),
    "results": Message("Results", "Risultati"),
    "pages": Message("Pages", "Pagine"),
    "signature": Message("Signature", "Firma"),
    "changes": Message("After signing", "Dopo la firma"),
    "trust": Message("Certificate", "Certificato"),
}
_CAVEATS: dict[Caveat, Message] = {
    "members_fail": Message("some members FAIL their checks", "alcuni elementi NON SONO VERIFICATI"),
    "new_check_fails": Message(
        "a check added since is NOT SATISFIED", "una verifica introdotta in seguito NON È SODDISFATTA"
    ),
    "corrected": Message("some values have since been CORRECTED", "alcuni valori sono stati CORRETTI in seguito"),
    "in_part": Message("some members are verified only IN PART", "alcuni elementi sono verificati solo IN PARTE"),
    "no_verdict": Message("some members have NO VERDICT", "alcuni elementi sono SENZA ESITO"),
}


def printable(value: object, most: int = 200) -> str:
    """A text from a file, made unable to forge a line of our own or to drive a terminal."""
    text = "".join(character if character.isprintable() else " " for character in str(value)[: most + 1])
    return text if len(text) <= most else text[: most - 1] + "…"


@dataclass
class Listing:
    """The first `most` items of a list that may be very long, and how many there are in all."""

    most: int | None = MOST_DETAILS
    items: list[Message] = field(default_factory=list)
    total: int = 0

    def add(self, describe: Callable[..., Message], *arguments: object) -> None:
        """`describe` is called only for an item that is kept."""
        self.total += 1
        if self.most is None or self.total <= self.most:
            self.items.append(describe(*arguments))

    def lines(self) -> tuple[Message, ...]:
        rest = self.total - len(self.items)
        return (*self.items, Message(f"… and {rest} more", f"… e altre {rest} voci")) if rest else tuple(self.items)

    def to_dict(self, language: Language = "en") -> dict[str, Any]:
        return {"total": self.total, "items": [item.say(language) for item in self.items]}


@dataclass(frozen=True)
class Finding:
    topic: Topic
    status: Status
    message: Message
    details: tuple[Message, ...] = ()
    caveats: tuple[Caveat, ...] = ()

    @property
    def title(self) -> Message:
        return _TITLES[self.topic]

    def to_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "topic": self.topic,
            "title": self.title.say(language),
            "status": self.status,
            "message": self.message.say(language),
            "details": [detail.say(language) for detail in self.details],
        }


@dataclass(frozen=True)
class Verification:
    """`passed` is about the document. Whether its members pass their checks is told under `results`, and in
    `caveats`.
    """

    fingerprint: str | None
    findings: tuple[Finding, ...]

    @property
    def passed(self) -> bool:
        return all(finding.status in ("ok", "note") for finding in self.findings)

    @property
    def caveats(self) -> tuple[Caveat, ...]:
        return tuple(caveat for caveat in _CAVEATS if any(caveat in finding.caveats for finding in self.findings))

    @property
    def summary(self) -> Message:
        if not self.caveats:
            return self._outcome
        caveats = [_CAVEATS[caveat] for caveat in self.caveats]
        english, italian = "; ".join(each.en for each in caveats), "; ".join(each.it for each in caveats)
        if self.passed:
            return Message(
                f"The document is genuine as far as the controls listed can tell, but {english}.",
                f"Il documento risulta genuino ai controlli elencati, ma {italian}.",
            )
        return Message(f"{self._outcome.en} Also, {english}.", f"{self._outcome.it} Inoltre {italian}.")

    @property
    def _outcome(self) -> Message:
        if any(finding.status == "failed" for finding in self.findings):
            return Message("The report FAILS verification.", "La relazione NON SUPERA il controllo.")
        if not self.passed:
            return Message(
                "The report is NOT CONFIRMED: part of it could not be checked.",
                "La relazione NON È CONFERMATA: non è stato possibile controllarne una parte.",
            )
        return Message("The report passes the controls listed.", "La relazione supera i controlli elencati.")

    def to_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "passed": self.passed,
            "fingerprint": self.fingerprint,
            "summary": self.summary.say(language),
            "caveats": list(self.caveats),
            "findings": [finding.to_dict(language) for finding in self.findings],
        }
