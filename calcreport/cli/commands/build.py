"""`calcreport build`: the report."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...api import build, check, load, render
from ...audit.recorded_report import require_unsigned
from ...messages import Message
from ...storage import write_whole
from ..progress_bar import progress_bar
from ..report_arguments import add_report_arguments, require_output, say_written
from ..terminal import Exit, tr
from ..verdicts import add_strict_argument, closing_line, exit_status

HELP = Message("write the report", "scrive la relazione di calcolo")


def add_arguments(parser: ArgumentParser) -> None:
    text = tr(
        "a .pdf or .html file (default: a PDF beside the project)",
        "un file .pdf o .html (predefinito: un PDF accanto al progetto)",
    )
    parser.add_argument("-o", "--output", type=Path, help=text)
    add_report_arguments(parser)
    add_strict_argument(parser)


def run(arguments: Namespace) -> Exit:
    project = load(arguments.project)
    output: Path = arguments.output or arguments.project.with_suffix(".pdf")
    require_output(output, ".pdf", ".html")
    require_unsigned(output)
    with progress_bar(tr("Checks", "Verifiche")) as progress:
        result = check(project, progress)
    if output.suffix.lower() == ".html":
        write_whole(output, render(result, format="html", detail=arguments.detail, templates=arguments.templates))
        say_written(output)
    else:
        with progress_bar(tr("Pages", "Pagine")) as progress:
            report = build(
                result, detail=arguments.detail, pdfa=arguments.pdfa, templates=arguments.templates, progress=progress
            )
        say_written(*report.save(output))
    print(closing_line(result))
    return exit_status(result, strict=arguments.strict)
