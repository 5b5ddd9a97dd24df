"""Parses the command line and turns every failure into a message and an exit status."""

import argparse
import gc
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

from ..messages import InputError, MachineError, user_language
from ..version import __version__
from . import commands
from .terminal import Exit, complain, tr
from .usage import in_users_language


def _parser() -> argparse.ArgumentParser:
    description = tr(
        "Reinforced-concrete checks, written out as an Italian relazione di calcolo.",
        "Verifiche di elementi in calcestruzzo armato, con la relazione di calcolo.",
    )
    parser = argparse.ArgumentParser(prog="calcreport", description=description, allow_abbrev=False)
    text = tr("show the version and exit", "mostra la versione ed esce")
    parser.add_argument("--version", action="version", version=f"calcreport {__version__}", help=text)
    subparsers = parser.add_subparsers(required=True, metavar=tr("COMMAND", "COMANDO"))
    for _, name, _ in pkgutil.iter_modules(commands.__path__):
        module = import_module(f"{commands.__name__}.{name}")
        summary = module.HELP.say(user_language())
        command = subparsers.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def run() -> int:
    """The program's entry. A command is mostly imports and pages, whose objects live to its end."""
    gc.set_threshold(200_000, 20)
    try:
        return main()
    finally:
        gc.freeze()


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows console may have no Φ
    with in_users_language():
        arguments = _parser().parse_args(argv)
    try:
        status = int(arguments.run(arguments))
        sys.stdout.flush()
        return status
    except InputError as error:
        complain("\n".join(problem.say(user_language()) for problem in error.problems))
        return Exit.REFUSED
    except MachineError as error:
        complain(error.message.say(user_language()))
    except KeyboardInterrupt:
        complain(tr("Interrupted.", "Interrotto."))
        return Exit.INTERRUPTED
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            complain(tr(f"The system refused an operation: {error}", f"Il sistema ha rifiutato un’operazione: {error}"))
        if sys.__stdout__ is not None and sys.stdout is sys.__stdout__:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())  # or the flush at exit fails again
    except Exception as error:
        # Python's own exit status for a crash is 1, which here would read as a failed check.
        if os.environ.get("CALCREPORT_DEBUG"):
            raise
        complain(
            tr(
                f"calcreport met an internal error ({error!r}); set CALCREPORT_DEBUG=1 for the details to report",
                f"errore interno di calcreport ({error!r}); impostare CALCREPORT_DEBUG=1 per i dettagli da segnalare",
            )
        )
    return Exit.MACHINE
