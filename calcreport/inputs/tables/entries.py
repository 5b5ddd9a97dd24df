"""The project's `tables`, each read and its faults reported."""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...messages import InputError, Keys, Message, Problem, Refusal
from ...progress import Progress, share
from ..files import Files, relative_name
from ..memo import Memo
from ..schema.problems import Problems
from .grid import MOST_ROWS, require_rows_in_all, require_size
from .reading import read_table_file
from .rows.misfits import misfit_problems
from .rows.ruled import RuledTable
from .sources import MOST_TABLE_BYTES, lines_in
from .spec import TableSpec

MOST_TABLES = 100


class _Entry(NamedTuple):
    keys: Keys
    spec: TableSpec
    content: bytes
    lines: int


def read_tables(
    entries: object, key: str, files: Files, problems: Problems, progress: Progress, is_of_a_frame: bool, memo: Memo
) -> list[RuledTable]:
    if not isinstance(entries, list) or len(entries) > MOST_TABLES:
        message = Message(
            f"`tables` lists up to {MOST_TABLES} tables, each after a dash, as in `- file: forces.csv`",
            f"`tables` elenca fino a {MOST_TABLES} tabelle, ciascuna dopo un trattino: `- file: forze.csv`",
        )
        problems.add(message, (key,))
        return []
    opened = _opened(entries, key, files, problems)

    def made_from() -> Hashable:
        return repr(entries), tuple((each.keys, each.content) for each in opened), problems.decimal, is_of_a_frame

    return memo.tables.read(made_from, partial(_read, opened, problems, progress, is_of_a_frame), problems) or []


def _read(opened: list[_Entry], problems: Problems, progress: Progress, is_of_a_frame: bool) -> list[RuledTable]:
    tables: list[RuledTable] = []
    unread: list[tuple[_Entry, str | None, Problem]] = []
    room, size, done = MOST_ROWS - sum(entry.lines for entry in opened), sum(len(e.content) + 1 for e in opened), 0
    for entry in opened:
        start, done = done / size, done + len(entry.content) + 1
        with _reporting(problems, entry.keys):
            spec = entry.spec
            read = read_table_file(entry.content, spec, problems.decimal, room, share(progress, start, done / size))
            found = read.problems
            for table in read.tables:
                rules, faults = read.rules(table, spec, is_of_a_frame)
                tables.append(RuledTable(table, rules, spec, entry.keys))
                found += faults
                room -= 0 if entry.lines else len(table)
            unread += [(entry, e.sheet, e.problem) for e in read.unrecognised if e.looks_like_forces and read.tables]
            for problem in found:
                problems.include(replace(problem, keys=entry.keys))
    for entry, sheet, problem in unread:
        if not _is_read_elsewhere(entry, sheet, problem, tables):
            problems.include(replace(problem, keys=entry.keys))
    for problem in misfit_problems(tables):
        problems.include(problem)
    return tables


@contextmanager
def _reporting(problems: Problems, keys: Keys) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        problems.add(refusal.message, (*keys, "file"))
    except InputError as error:
        for problem in error.problems:
            problems.include(replace(problem, keys=keys))


def _opened(entries: list[object], key: str, files: Files, problems: Problems) -> list[_Entry]:
    """The texts' lines are counted first, so that too many are refused before any is read."""
    opened: list[_Entry] = []
    for index, entry in enumerate(entries):
        keys = (key, index)
        if spec := problems.validate(TableSpec, entry, keys):
            with _reporting(problems, keys):
                content = files.read(spec.file, MOST_TABLE_BYTES)
                require_size(lines := lines_in(content), 1)
                opened.append(_Entry(keys, spec.model_copy(update={"file": relative_name(spec.file)}), content, lines))
    try:
        require_rows_in_all(sum(entry.lines for entry in opened), MOST_ROWS)
    except Refusal as refusal:
        problems.add(refusal.message, (key,))
        return []
    return opened


def _is_read_elsewhere(entry: _Entry, sheet: str | None, problem: Problem, tables: list[RuledTable]) -> bool:
    """Another entry may read the same table with `columns` of its own."""
    blocks = (table.rows.block for table in tables if table.keys != entry.keys)
    return any(
        (block.grid.file, block.grid.sheet) == (entry.spec.file, sheet)
        and 0 <= block.grid.lines[block.heading_row] - (problem.line or 0) < 2
        for block in blocks
    )
