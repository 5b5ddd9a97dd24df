"""`calcreport diff`: two projects, reports or revisions compared."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...api import check
from ...audit.diff import diff
from ...audit.record import Record, make_record
from ...audit.register import Register, register_path
from ...inputs.project import refusing
from ...messages import Message, user_language
from ..loading import load_project, load_record
from ..terminal import Exit, tr

HELP = Message("compare two projects, reports or revisions", "confronta due progetti, relazioni o revisioni")
MOST_LINES = 40


def add_arguments(parser: ArgumentParser) -> None:
    text = tr(
        "a project, a PDF, a .p7m, .tsd or .m7m, a .record.zip, or PROJECT@REVISION",
        "un progetto, un PDF, un .p7m, .tsd o .m7m, un .record.zip, oppure PROGETTO@REVISIONE",
    )
    parser.add_argument("old", help=text)
    parser.add_argument("new", help=text)
    parser.add_argument("--all", action="store_true", help=tr("list every difference", "elenca ogni differenza"))
    parser.add_argument("--json", action="store_true", help=tr("print JSON", "stampa in JSON"))


def _record(name: str) -> Record:
    path = Path(name)
    project, _, revision = name.rpartition("@")
    with refusing(name):
        if project and not path.exists() and register_path(Path(project)).exists():
            return Record(Register(register_path(Path(project))).report(revision).record)
        return load_record(path) or make_record(check(load_project(path)))


def run(arguments: Namespace) -> Exit:
    language = user_language()
    difference = diff(_record(arguments.old), _record(arguments.new), None if arguments.all else MOST_LINES)
    if arguments.json:
        print(json.dumps(difference.to_dict(language)))
    elif difference.same:
        print(tr("No difference in inputs or results.", "Nessuna differenza nei dati o nei risultati."))
    else:
        for title, listing in difference.sections():
            print(
                f"{title.say(language)} ({listing.total})",
                *(line.say(language) for line in listing.lines()),
                sep="\n  ",
            )
        if not difference.verdicts.total:
            print(tr("No verdict changed.", "Nessun esito è cambiato."))
    return Exit.SATISFIED
