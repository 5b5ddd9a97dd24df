"""`calcreport build`: the report."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...api import build, check, render
from ...audit.recorded_report import require_unsigned
from ...audit.register import register_path
from ...audit.revision_table import is_readable
from ...checks.engine.result import Result
from ...inputs.model import Detail, Project
from ...inputs.project import refusing
from ...messages import InputError, Message, Problem
from ...report.content.length import expected_pages
from ...storage import write_whole
from ...version import __version__
from ..loading import load_project, load_record
from ..progress_bar import progress_bar
from ..report_arguments import add_report_arguments, missing_texts_warning, require_output, say_written
from ..terminal import Exit, complain, tr
from ..verdicts import add_strict_argument, closing_line, exit_status

HELP = Message("write the report", "scrive la relazione di calcolo")
_LONG_REPORT = 100


def add_arguments(parser: ArgumentParser) -> None:
    text = tr(
        "a .pdf or .html file (default: a PDF beside the project)",
        "un file .pdf o .html (predefinito: un PDF accanto al progetto)",
    )
    parser.add_argument("-o", "--output", type=Path, help=text)
    add_report_arguments(parser)
    text = tr(
        "print only this member, in full; may be repeated. The project may then be a report or its record",
        "stampa solo questo elemento, per esteso; è ripetibile. Il progetto può allora essere una relazione",
    )
    parser.add_argument("--member", action="append", default=[], metavar="ID", help=text)
    add_strict_argument(parser)


def run(arguments: Namespace) -> Exit:
    source: Path = arguments.project
    project = _whole_project(source).only(arguments.member) if arguments.member else load_project(source)
    output: Path = arguments.output or source.with_name(source.stem + "-estratto" * bool(arguments.member) + ".pdf")
    require_output(output, ".pdf", ".html")
    _require_apart(output, source)
    require_unsigned(output)
    with progress_bar(tr("Checks", "Verifiche")) as progress:
        result = check(project, progress)
    if notice := _length_notice(result, arguments.detail):
        complain(notice)
    common = {"detail": arguments.detail, "templates": arguments.templates, "register": _register(arguments, project)}
    if output.suffix.lower() == ".html":
        write_whole(output, render(result, format="html", **common))
        say_written(output)
    else:
        with progress_bar(tr("Pages", "Pagine")) as progress:
            report = build(result, pdfa=arguments.pdfa, progress=progress, **common)
        say_written(*report.save(output))
    if warning := missing_texts_warning(project):
        print(warning)
    print(closing_line(result))
    return exit_status(result, strict=arguments.strict)


def _whole_project(source: Path) -> Project:
    with refusing(str(source)):
        record = load_record(source)
    if record is None:
        return load_project(source)
    if (version := record.manifest.version) != __version__:
        complain(
            tr(
                f"Warning: calcreport {version} wrote that report and {__version__} works the extract out; "
                "`calcreport verify` tells whether their results differ.",
                f"Attenzione: la relazione è di calcreport {version} e l’estratto è calcolato da {__version__}; "
                "`calcreport verify` indica se i risultati differiscono.",
            )
        )
    return record.whole_project()


def _require_apart(output: Path, source: Path) -> None:
    if output.exists() and output.samefile(source):
        message = Message(
            "this is the report that is being read, and the extract would replace it; choose another name",
            "questa è la relazione da leggere, e l’estratto la sostituirebbe; scegliere un altro nome",
        )
        raise InputError([Problem(message, str(output))])


def _length_notice(result: Result, detail: Detail | None) -> str:
    detail = detail or result.project.report.detail
    if (pages := expected_pages(result, detail)) < _LONG_REPORT:
        return ""
    notice = tr(f"About {pages} pages are coming.", f"La relazione avrà circa {pages} pagine.")
    if (compact := expected_pages(result, "compact")) < pages / 2:
        notice += tr(
            f" With `--detail compact` they would be about {compact}.",
            f" Con `--detail compact` sarebbero circa {compact}.",
        )
    return notice


def _register(arguments: Namespace, project: Project) -> Path | None:
    path = register_path(arguments.project)
    if not is_readable(project, path):
        complain(
            tr(
                f"Warning: {path} cannot be read (`calcreport log` tells why), so the revision table lacks its rows.",
                f"Attenzione: {path} non è leggibile (`calcreport log` ne indica il motivo); la tabella delle "
                "revisioni è priva delle sue righe.",
            )
        )
        return None
    return path
