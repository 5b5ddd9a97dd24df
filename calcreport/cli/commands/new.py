"""`calcreport new`: a commented project to start from, with its members in the file or in a workbook."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...inputs.files import relative_name
from ...inputs.project import refusing
from ...messages import InputError, Message, Problem, user_language
from ...resources import STARTERS
from ...storage import write_whole
from ..terminal import Exit, tr

HELP = Message("write a commented project to start from", "crea un progetto commentato da cui partire")


def add_arguments(parser: ArgumentParser) -> None:
    text = tr(
        "the file to write (.yaml is added); NAME.xlsx writes a workbook of members and forces, and its project",
        "il file da creare (.yaml viene aggiunto); NOME.xlsx crea un file Excel di elementi e sollecitazioni, "
        "con il suo progetto",
    )
    parser.add_argument("name", help=text)


def run(arguments: Namespace) -> Exit:
    name: str = arguments.name
    path = Path(name if name.lower().endswith((".yaml", ".yml", ".xlsx")) else f"{name}.yaml")
    if path.exists():
        message = Message("the file exists; choose another name", "il file esiste già; scegliere un altro nome")
        raise InputError([Problem(message, str(path))])
    if path.suffix.lower() == ".xlsx":
        _start_from_workbook(path)
    else:
        _write_project(path, (STARTERS / f"new_project.{user_language()}.yaml").read_bytes())
    return Exit.SATISFIED


def _write_project(path: Path, content: bytes) -> None:
    write_whole(path, content)
    print(
        tr(f"Wrote {path}. Next: calcreport build {path}", f"Creato {path}. Per la relazione: calcreport build {path}")
    )


def _start_from_workbook(path: Path) -> None:
    from ...export.starter_workbook import starter_workbook  # openpyxl is loaded only to write a workbook

    with refusing(str(path)):
        name = json.dumps(relative_name(path.name), ensure_ascii=False)
    text = (STARTERS / f"new_project.workbook.{user_language()}.yaml").read_text("utf-8").replace("WORKBOOK", name)
    write_whole(path, starter_workbook(user_language()))
    print(tr(f"Wrote {path}.", f"Creato {path}."))
    project = path.with_suffix(".yaml")
    if project.exists():
        print(
            tr(
                f"{project} is left as it is. To read the workbook, add:",
                f"{project} resta com’è. Per leggere il file Excel, aggiungere:",
            )
        )
        print(text[text.index("members:") :], end="")
    else:
        _write_project(project, text.encode())
