"""Asking an RFC 3161 service for a timestamp, and refusing one that would not verify."""

import asyncio
import base64
from typing import Any
from urllib.parse import urlsplit

from pyhanko.sign.timestamps import HTTPTimeStamper, TimeStamper

from ...messages import MachineError, Refusal
from .tokens import check_token

_SECONDS = 30


def _is_sound(token: Any, digest: bytes, algorithm: str) -> bool:
    try:
        stamp = check_token(token["content"], lambda used: [digest] if used == algorithm else [], ())
    except Exception:  # pyHanko and asn1crypto raise errors of every kind on a malformed token
        return False
    return stamp.intact and not stamp.flaw


class _TimeStamper(HTTPTimeStamper):
    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
        except Exception:  # as above, and on a reply to another request
            raise MachineError(
                "the timestamp service gave no timestamp, and nothing was signed; check its address, the account and "
                "the network",
                "il servizio non ha fornito la marca temporale e nulla è stato firmato; controllare indirizzo, "
                "credenziali e rete",
            ) from None
        # pyHanko checks only the nonce. The check runs an event loop of its own, and so needs another thread.
        if not await asyncio.to_thread(_is_sound, token, message_digest, md_algorithm):
            raise MachineError(
                "the service's timestamp is not valid (it is damaged, is for other data, or its certificate is "
                "missing or unfit), and nothing was signed; try again, or tell the provider",
                "la marca temporale ricevuta non è valida (è danneggiata, riguarda altri dati, oppure il suo "
                "certificato manca o non è idoneo) e nulla è stato firmato; riprovare o avvisare il fornitore",
            )
        return token


def timestamper(url: str, credentials: tuple[str, str] | None) -> TimeStamper:
    try:
        parts = urlsplit(url)
        if parts.scheme in ("http", "https") and parts.hostname:
            account = base64.b64encode(":".join(credentials).encode()).decode() if credentials else ""
            headers = {"Authorization": f"Basic {account}"} if account else None
            return _TimeStamper(url, timeout=_SECONDS, headers=headers)
    except ValueError:
        pass
    raise Refusal(
        "this is not a web address; give the http:// or https:// address of an RFC 3161 service",
        "non è un indirizzo web; indicare l’indirizzo http:// o https:// di un servizio RFC 3161",
    )
