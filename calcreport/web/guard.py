"""What every request passes before any route sees it: Host, Origin, the access token and the size limit."""

import hmac
import ipaddress
from contextlib import suppress
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..inputs.files import MEGABYTE
from .errors import Declined, answer
from .settings import Settings, is_loopback

SESSION_COOKIE = "calcreport_session"
_HEADERS = {
    # Typeset steps carry their own styles and fonts; the PDF's preview is a blob. No script is ever inline.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "font-src 'self' data:; frame-src blob:; object-src blob:; base-uri 'none'; form-action 'self'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


def session_value(token: str) -> str:
    """What a browser keeps in place of the token."""
    return hmac.new(token.encode(), b"calcreport session", "sha256").hexdigest()


def token_of(request: HTTPConnection, settings: Settings) -> str | None:
    """The known token that a request bears, or else the one that its cookie stands for."""
    scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
    offered = [(bearer.strip() if scheme.lower() == "bearer" else "", token, token) for token in settings.holders]
    offered += [(request.cookies.get(SESSION_COOKIE, ""), session_value(token), token) for token in settings.holders]
    return next(
        (token for given, wanted, token in offered if hmac.compare_digest(given.encode(), wanted.encode())), None
    )


def person_of(request: HTTPConnection, settings: Settings) -> str:
    """Empty unless a personal token proves the name."""
    return settings.people.get(token_of(request, settings) or "", "")


class Guard:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app = app
        self._settings = settings

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request, received = HTTPConnection(scope), 0

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            self._check_size(received)
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        try:
            self._check_host(request)
            self._check_origin(request)
            self._check_token(request)
            with suppress(ValueError):
                self._check_size(int(request.headers.get("content-length", 0)))
        except Declined as declined:
            await answer(request, declined)(scope, receive, send_with_headers)
        else:
            await self._app(scope, receive_within_limit, send_with_headers)

    def _check_host(self, request: HTTPConnection) -> None:
        """A foreign site can point a name of its own at this machine, but it cannot own a bare address."""
        with suppress(ValueError):
            name = urlsplit(f"//{request.headers.get('host', '')}").hostname or ""
            if is_loopback(name) or name in map(str.lower, (self._settings.host, *self._settings.names)):
                return
            if ipaddress.ip_address(name) and not is_loopback(self._settings.host):
                return
        raise Declined(
            400,
            "this host name is not served; start the service with --name and that name",
            "questo nome di host non è servito; avviare il servizio con --name seguito dal nome",
        )

    def _check_origin(self, request: HTTPConnection) -> None:
        host = request.headers["host"].lower()
        if request.headers.get("origin", f"http://{host}").lower() not in (f"http://{host}", f"https://{host}"):
            raise Declined(
                403,
                "requests from another site are refused; a proxy must pass the Host header on unchanged",
                "le richieste da un altro sito sono rifiutate; un proxy deve inoltrare inalterata l’intestazione Host",
            )

    def _check_token(self, request: HTTPConnection) -> None:
        path = request.scope["path"]
        if not self._settings.holders or path in ("/", "/api/health") or path.startswith("/static/"):
            return
        if token_of(request, self._settings) is None:
            raise Declined(
                401,
                "the access token is missing or wrong; send it as `Authorization: Bearer TOKEN`",
                "il codice di accesso manca o è errato",
                {"WWW-Authenticate": "Bearer"},
            )

    def _check_size(self, size: int) -> None:
        if size > self._settings.most_request_bytes:
            most = f"{self._settings.most_request_bytes / MEGABYTE:g} MB"
            raise Declined(
                413,
                f"the request is over the limit of {most}; reduce or split its files",
                f"la richiesta supera il limite di {most}; ridurre o dividere i file",
            )
