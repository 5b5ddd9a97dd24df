"""The options that decide a report's pages, which `build` and `issue` share."""

from argparse import ArgumentParser
from pathlib import Path
from typing import get_args

from ..inputs.model import Detail, Project
from ..messages import InputError, Message, Problem
from ..report.options import PdfA
from ..storage import require_writable_place
from .terminal import tr


def add_report_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=Path, help=tr("the project file", "il file di progetto"))
    text = tr(
        "how much is worked out in full (default: the project's `report.detail`, or governing)",
        "quanto sviluppare per esteso (predefinito: `report.detail` del progetto, oppure governing)",
    )
    parser.add_argument("--detail", choices=get_args(Detail), help=text)
    text = tr(
        "3u holds the record; with 1b the record is a file beside the PDF",
        "3u contiene i dati di calcolo; con 1b i dati sono in un file accanto al PDF",
    )
    parser.add_argument("--pdfa", choices=get_args(PdfA), default="3u", help=text)
    text = tr("a folder of templates that replace ours", "una cartella di modelli che sostituiscono quelli forniti")
    parser.add_argument("--templates", type=Path, metavar="DIR", help=text)


def require_output(path: Path, *suffixes: str) -> None:
    if path.suffix.lower() not in suffixes:
        message = Message(
            f"the name must end in {' or '.join(suffixes)}", f"il nome deve terminare in {' o '.join(suffixes)}"
        )
        raise InputError([Problem(message, str(path))])
    require_writable_place(path)


def missing_texts_warning(project: Project) -> str:
    """Empty for a relazione that has all the texts that only the engineer can write."""
    keys = ", ".join(f"`report.{key}`" for key in project.missing_texts)
    return keys and tr(
        f"Warning: the relazione is INCOMPLETE, and its pages say so; write {keys}.",
        f"Attenzione: la relazione è INCOMPLETA e le sue pagine lo dichiarano; compilare {keys}.",
    )


def say_written(report: Path, record: Path | None = None) -> None:
    print(tr(f"Wrote {report}", f"Relazione scritta in {report}"))
    if record:
        print(tr(f"Keep its record with it: {record}", f"Conservare con essa i dati di calcolo: {record}"))
