"""`calcreport verify`: a report against its own record."""

import json
import shlex
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...api import verify
from ...audit.extraction import extract
from ...audit.findings import Status, Verification, printable
from ...audit.record import PageOptions
from ...inputs.project import refusing
from ...messages import Message, user_language
from ..progress_bar import progress_bar
from ..terminal import Exit, complain, tr

HELP = Message(
    "recompute a report from its record; check its pages and signatures",
    "ricalcola una relazione dai suoi dati; ne controlla pagine e firme",
)
_MARKS: dict[Status, Message] = {
    "ok": Message("ok", "ok"),
    "failed": Message("FAILED", "NEGATIVO"),
    "unconfirmed": Message("UNCONFIRMED", "IN DUBBIO"),
    "note": Message("note", "nota"),
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("report", type=Path, help=tr("a PDF, .p7m, .tsd or .m7m", "un PDF, .p7m, .tsd o .m7m"))
    text = tr("write the report's project in this folder", "scrive in questa cartella il progetto della relazione")
    parser.add_argument("--extract", type=Path, metavar="DIR", help=text)
    text = tr("a root certificate to trust; may be repeated", "un certificato radice attendibile; è ripetibile")
    parser.add_argument("--trust", type=Path, action="append", default=[], metavar="FILE", help=text)
    text = tr("the record of a PDF/A-1b, if not beside it", "i dati di calcolo di un PDF/A-1b, se non gli sono accanto")
    parser.add_argument("--record", type=Path, metavar="FILE", help=text)
    text = tr("the templates that the report was built with", "i modelli con cui la relazione è stata prodotta")
    parser.add_argument("--templates", type=Path, metavar="DIR", help=text)
    text = tr("also lay the pages out again, and compare them", "impagina anche di nuovo la relazione e la confronta")
    parser.add_argument("--full", action="store_true", help=text)
    parser.add_argument("--json", action="store_true", help=tr("print the findings as JSON", "stampa l’esito in JSON"))


def run(arguments: Namespace) -> Exit:
    with progress_bar(tr("Pages", "Pagine")) as progress:
        verification = verify(
            arguments.report,
            record=arguments.record,
            roots=arguments.trust,
            templates=arguments.templates,
            full=arguments.full,
            progress=progress,
        )
    print(json.dumps(verification.to_dict(user_language())) if arguments.json else _as_text(verification))
    if arguments.extract and verification.fingerprint:
        print(_extract(arguments), file=sys.stderr if arguments.json else sys.stdout)
    elif arguments.extract:
        complain(
            tr("Nothing was extracted: the record is not intact.", "Nulla è stato estratto: i dati non sono integri.")
        )
    return Exit.SATISFIED if verification.passed else Exit.FAILED


def _as_text(verification: Verification) -> str:
    language, lines = user_language(), []
    for finding in verification.findings:
        mark, title = _MARKS[finding.status].say(language), finding.title.say(language)
        lines.append(f"{mark:13}{title}: {finding.message.say(language)}")
        lines += [f"{'':15}{detail.say(language)}" for detail in finding.details]
    return "\n".join([*lines, "", verification.summary.say(language)])


def _extract(arguments: Namespace) -> str:
    """Gives the line that tells how to build the same report again."""
    from ...audit.received import receive

    with refusing(str(arguments.report)):
        record = receive(arguments.report, arguments.record).record()
        extract(record.safe_files(), arguments.extract)
    options = record.manifest.options
    flags = [f"--member={shlex.quote(printable(name))}" for name in options.members]
    flags += [f"--detail {options.detail}"]  # the project may have another
    flags += [f"--pdfa {options.pdfa}"] if options.pdfa != PageOptions().pdfa else []
    flags += ["--templates DIR"] if options.custom_templates else []
    path = printable(arguments.extract / record.manifest.project, 1000)
    command = " ".join(["calcreport build", shlex.quote(path), *flags])
    told = tr(f"Project extracted. To rebuild it: {command}", f"Progetto estratto. Per ricostruirlo: {command}")
    if not options.earlier_revisions:
        return told
    return told + tr(
        "\nThe earlier rows of its revision table come from the register, which must then stand beside the project.",
        "\nLe righe precedenti della tabella delle revisioni vengono dal registro, da mettere accanto al progetto.",
    )
