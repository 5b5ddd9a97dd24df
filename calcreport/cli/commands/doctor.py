"""`calcreport doctor`: what the installation lacks."""

import platform
import re
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from functools import partial
from importlib import metadata
from typing import Literal

from ...api import check, load, render
from ...messages import MachineError, Message, user_language
from ...resources import STARTERS
from ...version import __version__
from ..terminal import Exit, tr

HELP = Message("say what the installation lacks", "indica che cosa manca all’installazione")


def add_arguments(parser: ArgumentParser) -> None:
    """The command takes none."""


def _libraries() -> list[str]:
    try:
        requirements = metadata.requires("calcreport") or []
    except metadata.PackageNotFoundError:
        return []
    return [re.split(r"[^\w.-]", requirement)[0] for requirement in requirements if ";" not in requirement]


def _trial_report(format: Literal["pdf", "html"]) -> str:
    size = len(render(check(load(STARTERS / "new_project.en.yaml")), format=format, detail="summary"))
    return f"{size // 1000} kB"


def run(arguments: Namespace) -> Exit:
    print(f"calcreport {__version__}, Python {platform.python_version()}, {platform.system()}")
    probes: dict[str, Callable[[], str]] = {name: partial(metadata.version, name) for name in _libraries()}
    probes[tr("HTML report (templates, fonts)", "relazione HTML (modelli, caratteri)")] = partial(_trial_report, "html")
    probes[tr("PDF report (Pango)", "relazione PDF (Pango)")] = partial(_trial_report, "pdf")
    status = Exit.SATISFIED
    for name, probe in probes.items():
        try:
            print(f"{'ok':8}{name}: {probe()}")
        except Exception as error:
            reinstall = tr(f"{error}; install calcreport again", f"{error}; installare di nuovo calcreport")
            cause = error.message.say(user_language()) if isinstance(error, MachineError) else reinstall
            print(f"{tr('MISSING', 'MANCA'):8}{name}: {cause}")
            status = Exit.MACHINE
    return status
