"""The project's `tables`, each read and its faults reported."""

from dataclasses import replace

from ...messages import InputError, Message, Problem, Refusal
from ..files import Files, relative_name
from ..schema.problems import Problems
from .forces import ForceRows
from .grid import MOST_ROWS
from .labels import Labels
from .reading import read_table_file
from .sources import MOST_TABLE_BYTES
from .spec import TableSpec
from .states import Rule, rules_of

MOST_TABLES = 100


def read_tables(entries: object, files: Files, problems: Problems) -> list[tuple[ForceRows, Labels[Rule]]]:
    if not isinstance(entries, list) or len(entries) > MOST_TABLES:
        message = Message(
            f"`tables` lists up to {MOST_TABLES} tables, each after a dash, as in `- file: forces.csv`",
            f"`tables` elenca fino a {MOST_TABLES} tabelle, ciascuna dopo un trattino: `- file: forze.csv`",
        )
        problems.add(message, ("tables",))
        return []
    tables: list[tuple[ForceRows, Labels[Rule]]] = []
    for index, entry in enumerate(entries):
        keys = ("tables", index)
        if (spec := problems.validate(TableSpec, entry, keys)) is None:
            continue
        found: list[Problem] = []
        try:
            content = files.read(spec.file, MOST_TABLE_BYTES)
            read = read_table_file(
                content, spec.model_copy(update={"file": relative_name(spec.file)}), problems.decimal
            )
            found += read.problems
            for table in read.tables:
                rules, faults = rules_of(table, spec.states or {})
                tables.append((table, rules))
                found += faults
        except Refusal as refusal:
            problems.add(refusal.message, (*keys, "file"))
        except InputError as error:
            found += error.problems
        for problem in found:
            problems.include(replace(problem, keys=keys))
        if sum(len(table) for table, _ in tables) > MOST_ROWS:
            message = Message(
                f"together the tables have over {MOST_ROWS} rows; split the project",
                f"nel complesso le tabelle superano {MOST_ROWS} righe; dividere il progetto",
            )
            problems.add(message, keys)
            break
    return tables
