"""`calcreport design`: proposes the `auto` bars and stirrups, or the smallest change to a member that fails."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from pathlib import Path

from ...inputs.files import Files, read_path
from ...inputs.project import MOST_PROJECT_BYTES, refusing
from ...messages import InputError, Message, Problem
from ...storage import require_writable_place, write_whole
from ..progress_bar import progress_bar
from ..terminal import Exit, tr
from ..verdicts import add_strict_argument, exit_status

HELP = Message("propose the bars and stirrups that are `auto`", "propone le barre e le staffe indicate come `auto`")
_EXISTS = Message(
    "the file exists; choose another name, or add `--force` to replace it",
    "il file esiste già; scegliere un altro nome, oppure aggiungere `--force` per sostituirlo",
)
_NOT_A_PROJECT = Message(
    "the new project's name must end in .yaml, .yml or .json",
    "il nome del nuovo progetto deve terminare in .yaml, .yml o .json",
)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("project", type=Path, help=tr("the project file", "il file di progetto"))
    text = tr(
        "the project to write; without it, the proposal is only shown",
        "il progetto da scrivere; se manca, la proposta è soltanto mostrata",
    )
    parser.add_argument("-o", "--output", type=Path, metavar=tr("NEW", "NUOVO"), help=text)
    text = tr(
        "only this member or joint; if its steel is typed and fails, the smallest change. It may be repeated",
        "solo questo elemento o nodo; se è già armato e non è verificato, la modifica più piccola. Si può ripetere",
    )
    parser.add_argument("--member", action="append", default=[], metavar="ID", help=text)
    parser.add_argument(
        "--force", action="store_true", help=tr("replace files that exist", "sostituisce i file esistenti")
    )
    parser.add_argument(
        "--json", action="store_true", help=tr("print the proposal as JSON", "stampa la proposta in JSON")
    )
    add_strict_argument(parser)


def run(arguments: Namespace) -> Exit:
    from ...design.proposal import propose
    from ...design.summary import proposal_dict
    from ..proposals import proposal_table

    source: Path = arguments.project
    output: Path | None = arguments.output
    if output:
        _require_place(output, force=arguments.force)
    with refusing(source.name):
        content = read_path(source, str(source), MOST_PROJECT_BYTES)
    with progress_bar(tr("Design", "Armature")) as progress:
        proposal = propose(
            source.name, content, Files(source.parent), (output or source).name, arguments.member, progress
        )
    written = _write(proposal.files, output, force=arguments.force) if output else []
    if arguments.json:
        print(json.dumps(proposal_dict(proposal) | {"written": list(map(str, written))}, indent=1))
    else:
        print(proposal_table(proposal, written))
    return Exit.FAILED if proposal.unsolved else exit_status(proposal.result, strict=arguments.strict)


def _require_place(output: Path, *, force: bool) -> None:
    require_writable_place(output)
    if output.suffix.lower() not in (".yaml", ".yml", ".json"):
        raise InputError([Problem(_NOT_A_PROJECT, str(output))])
    if _is_taken(output) and not force:
        raise InputError([Problem(_EXISTS, str(output))])


def _is_taken(path: Path) -> bool:
    return path.exists() or path.is_symlink()


def _write(files: Mapping[str, bytes], output: Path, *, force: bool) -> list[Path]:
    """A project reads only from its own folder, so in another one it gets copies of its tables. It is written last."""
    paths = {output.parent / name: content for name, content in files.items()}
    wanted = [
        path
        for path, content in paths.items()
        if path == output or not (path.is_file() and path.read_bytes() == content)
    ]
    if taken := [path for path in wanted if _is_taken(path) and (path.is_dir() or not force)]:
        raise InputError(Problem(_EXISTS, str(path)) for path in taken)
    for path in reversed(wanted):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, paths[path])
    return wanted
