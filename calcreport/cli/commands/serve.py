"""`calcreport serve`: the web page and the HTTP API."""

import os
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ...messages import Message
from ..terminal import Exit, tr

HELP = Message("serve the web page and the HTTP API", "avvia la pagina web e l’API HTTP")


def _whole_number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and least <= int(text) <= most):
            raise ArgumentTypeError(
                tr(f"give a number from {least} to {most}", f"indicare un numero da {least} a {most}")
            )
        return int(text)

    return read


def add_arguments(parser: ArgumentParser) -> None:
    text = tr("the port (default: 8000; 0 takes a free one)", "la porta (predefinita: 8000; con 0 una libera)")
    parser.add_argument("--port", type=_whole_number(0, 65535), default=8000, metavar="N", help=text)
    text = tr("the folder of the projects (default: workspace)", "la cartella dei progetti (predefinita: workspace)")
    parser.add_argument("--workspace", type=Path, default=Path("workspace"), metavar="DIR", help=text)
    text = tr(
        "the address to listen on; any but loopback needs CALCREPORT_TOKEN",
        "l’indirizzo di ascolto; se non è locale richiede CALCREPORT_TOKEN",
    )
    parser.add_argument("--host", default="127.0.0.1", metavar="ADDRESS", help=text)
    text = tr(
        "a host name by which others reach the service; needs CALCREPORT_TOKEN",
        "un nome di host con cui gli altri raggiungono il servizio; richiede CALCREPORT_TOKEN",
    )
    parser.add_argument("--name", action="append", default=[], help=text)
    text = tr(
        "a file with a line `Name: TOKEN` for each person, whose name then goes into the register",
        "un file con una riga `Nome: CODICE` per ogni persona, il cui nome entra così nel registro",
    )
    parser.add_argument("--people", type=Path, metavar="FILE", help=text)
    text = tr("how many reports render at once (default: 2)", "quante relazioni comporre insieme (predefinito: 2)")
    parser.add_argument("--workers", type=_whole_number(1, 32), default=2, metavar="N", help=text)
    text = tr("a root certificate that verification trusts", "un certificato radice di cui la verifica si fida")
    parser.add_argument("--trust", type=Path, action="append", default=[], metavar="FILE", help=text)


def _certificates(path: Path) -> bytes:
    from ...audit.signatures.certificates import read_roots

    read_roots([path])  # a file that holds none is refused now, not at each verification
    return path.read_bytes()


def run(arguments: Namespace) -> Exit:
    from ...web.people import read_people
    from ...web.server import create_server, listen
    from ...web.settings import Settings

    token = os.environ.get("CALCREPORT_TOKEN", "").strip()
    settings = Settings(
        workspace=arguments.workspace,
        host=arguments.host,
        names=tuple(arguments.name),
        token=token,
        people=read_people(arguments.people, token) if arguments.people else {},
        trusted_roots=tuple(map(_certificates, arguments.trust)),
        workers=arguments.workers,
    )
    with listen(settings.host, arguments.port) as listener, suppress(KeyboardInterrupt):
        server = create_server(settings)
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        address, folder = f"http://{host}:{listener.getsockname()[1]}/", settings.workspace.resolve()
        print(
            tr(
                f"Open {address} in a browser. Projects are kept in {folder}. Ctrl-C stops the service.",
                f"Aprire {address} nel browser. I progetti sono in {folder}. Ctrl-C ferma il servizio.",
            ),
            flush=True,
        )
        server.run([listener])
    return Exit.SATISFIED
