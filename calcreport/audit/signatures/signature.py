"""What is known of a signature or a timestamp, once it has been checked."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from asn1crypto import x509

Kind = Literal["PAdES", "CAdES", "timestamp"]
Later = Literal["nothing", "signatures", "changes"]
# Why no root can make a timestamp trusted: its hash, or the purpose or the dates of its authority's certificate.
Flaw = Literal["hash", "purpose", "dates"]


@dataclass(frozen=True)
class Timestamp:
    time: datetime
    authority: x509.Certificate
    intact: bool
    trusted: bool
    flaw: Flaw | None = None


@dataclass(frozen=True)
class Signature:
    """One that could not be read has no certificate. `later` is what was added to the file after it.

    `timestamp` is its own, or itself; `covering` are the intact ones made afterwards, of bytes that include it.
    """

    kind: Kind
    field: str | None = None
    certificate: x509.Certificate | None = None
    intact: bool = False
    later: Later = "nothing"
    trusted: bool = False
    claimed_time: datetime | None = None
    timestamp: Timestamp | None = None
    countersigned: bool = False
    covering: tuple[Timestamp, ...] = ()

    @property
    def holds(self) -> bool:
        return self.intact and self.later != "changes" and (self.timestamp is None or self.timestamp.intact)

    @property
    def dates_its_content(self) -> tuple[Timestamp, ...]:
        """A signer's timestamp is of the signature alone, and an unknown key can be made to fit an old signature."""
        sound = self.intact and (self.kind == "timestamp" or self.trusted)
        return (self.timestamp,) if sound and self.timestamp and self.timestamp.intact else ()
