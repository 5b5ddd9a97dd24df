"""`calcreport check`: the verdicts, with no report."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...api import check
from ...export.result_json import result_chunks
from ...inputs.model import FEW_MEMBERS, Project
from ...messages import InputError, Message, Problem, user_language
from ...storage import require_writable_place, write_whole
from ..loading import load_project
from ..progress_bar import progress_bar
from ..terminal import Exit, complain, tr
from ..verdicts import add_strict_argument, exit_status, member_table, table_lines, verdict_table

HELP = Message("check a project and list the verdicts", "esegue le verifiche e ne elenca gli esiti")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=Path, help=tr("the project file", "il file di progetto"))
    parser.add_argument("--json", action="store_true", help=tr("print the full result", "stampa il risultato completo"))
    text = tr(
        "list every governing check, as a pipe gets them, and not one line for each member",
        "elenca ogni verifica determinante, come in una pipe, anziché una riga per elemento",
    )
    parser.add_argument("--all", action="store_true", help=text)
    text = tr("also write the verdicts to this workbook", "scrive gli esiti anche in questo file Excel")
    parser.add_argument("--xlsx", type=Path, metavar="FILE", help=text)
    add_strict_argument(parser)


def run(arguments: Namespace) -> Exit:
    project = load_project(arguments.project)
    if arguments.xlsx:
        _require_workbook_place(arguments.xlsx, project, arguments.project.parent)
    with progress_bar(tr("Checks", "Verifiche")) as progress:
        result = check(project, progress)
    if arguments.xlsx:
        from ...export.verdict_workbook import verdict_workbook  # openpyxl is loaded only to write a workbook

        with progress_bar("XLSX") as progress:
            write_whole(arguments.xlsx, verdict_workbook(result, user_language(), progress))
    if arguments.json:
        with progress_bar("JSON") as progress:
            sys.stdout.buffer.writelines(result_chunks(result, progress))
        for line in table_lines(project):
            complain(line)
    elif sys.stdout.isatty() and len(result.members) > FEW_MEMBERS and not arguments.all:
        print(member_table(result))
    else:
        print(verdict_table(result))
    return exit_status(result, strict=arguments.strict)


def _require_workbook_place(path: Path, project: Project, folder: Path) -> None:
    require_writable_place(path)
    if path.suffix.lower() != ".xlsx":
        message = Message("the workbook's name must end in .xlsx", "il nome del file Excel deve terminare in .xlsx")
        raise InputError([Problem(message, str(path))])
    if path.exists() and any(path.samefile(folder / name) for name in project.files):
        message = Message(
            "the project reads this file, and the verdicts would replace it; choose another name",
            "il progetto legge questo file, e gli esiti lo sostituirebbero; scegliere un altro nome",
        )
        raise InputError([Problem(message, str(path))])
