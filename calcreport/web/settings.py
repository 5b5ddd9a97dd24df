"""How one service is set up, and the limits that it states."""

import ipaddress
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..inputs.files import MEGABYTE
from ..messages import InputError, Message, Problem

SHORTEST_TOKEN = 16
MOST_FILES = 100


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def is_usable(token: str) -> bool:
    return len(token) >= SHORTEST_TOKEN and all("!" <= character <= "~" for character in token)


@dataclass(frozen=True)
class Settings:
    """`names` are the host names by which others reach the service; `trusted_roots` are certificate files' bytes.

    `token` is the whole office's, and `people` has the name of each personal one.
    """

    workspace: Path
    host: str = "127.0.0.1"
    names: tuple[str, ...] = ()
    token: str = field(default="", repr=False)
    trusted_roots: tuple[bytes, ...] = field(default=(), repr=False)
    workers: int = 2
    waiting_reports: int = 32
    waiting_checks: int = 128
    most_request_bytes: int = 100 * MEGABYTE
    people: Mapping[str, str] = field(default_factory=dict, repr=False)

    @property
    def holders(self) -> dict[str, str]:
        """Every token, with its holder's name; the office's has none."""
        return {**({self.token: ""} if self.token else {}), **self.people}

    def __post_init__(self) -> None:
        shared = not all(map(is_loopback, (self.host, *self.names)))
        if (shared and not self.holders) or not all(map(is_usable, self.holders)):
            message = Message(
                "a service that other computers can reach needs an access token: set this variable to at least "
                f"{SHORTEST_TOKEN} random letters and digits",
                "un servizio raggiungibile da altri computer richiede un codice di accesso: impostare questa variabile "
                f"con almeno {SHORTEST_TOKEN} lettere e cifre casuali",
            )
            raise InputError([Problem(message, "CALCREPORT_TOKEN")])
