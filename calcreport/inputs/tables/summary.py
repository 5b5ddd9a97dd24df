"""In a few lines, what became of the tables' rows."""

from collections import defaultdict
from collections.abc import Iterator

from ...messages import Message
from ..model import FORCE_UNITS, Caution, Project, TableReading
from ..text.decoding import some

_LAYOUTS = {"plain": Message("plain layout", "formato semplice"), "explicit": Message("`columns`", "`columns`")}


def table_summary(project: Project) -> Iterator[Message]:
    for table in project.tables:
        yield _counts(table)
        yield from (Message(f"  {line.en}", f"  {line.it}") for line in (*_details(table), *table.notes))
    for case_set in project.case_sets:
        names, count = some(case.name for case in case_set.cases), len(case_set.combinations)
        yield Message(
            f"Combinations formed: {count}, from the load cases {names}.",
            f"Combinazioni formate: {count}, dai casi di carico {names}.",
        )
    yield from project.joint_notes
    yield from _cautions(project)
    if idle := project.members_without_rows:
        yield Message(
            f"Members with no rows in the tables: {len(idle)} ({some(idle)})",
            f"Elementi senza righe nelle tabelle: {len(idle)} ({some(idle)})",
        )


def _cautions(project: Project) -> Iterator[Message]:
    members: dict[Caution, list[str]] = defaultdict(list)
    for member in project.members:
        for caution in member.cautions:
            members[caution].append(member.id)
    for (text, _, key), names in members.items():
        hint = f" (`{key}`)" if key else ""  # the English text names it already
        yield Message(f"Warning: {text.en} [{some(names)}]", f"Attenzione: {text.it}{hint} [{some(names)}]")


def _counts(table: TableReading) -> Message:
    name = table.file + (f" [{some([table.sheet])}]" if table.sheet else "")
    layout = _LAYOUTS.get(table.layout, Message(table.layout, table.layout))
    return Message(
        f"{name} ({layout.en}): rows {table.rows}, used {table.used_rows}, skipped {table.skipped_rows}, "
        f"unclaimed {table.unclaimed_rows}",
        f"{name} ({layout.it}): righe {table.rows}, usate {table.used_rows}, escluse {table.skipped_rows}, "
        f"non attribuite {table.unclaimed_rows}",
    )


def _details(table: TableReading) -> Iterator[Message]:
    mapping = ", ".join(
        f"{column.quantity} = {'-' if column.sign_reversed else ''}{some([column.heading])}"
        + (f" [{column.unit}]" if column.unit and column.unit not in column.heading else "")
        for column in table.columns
        if column.quantity in FORCE_UNITS
    )
    yield Message(mapping, mapping)
    if table.ignored_columns:
        names = some(table.ignored_columns)
        yield Message(f"Columns not read: {names}.", f"Colonne non lette: {names}.")
    if skipped := [name for each in table.states if each.is_skipped for name in each.combinations]:
        yield Message(f"Combinations skipped: {some(skipped)}.", f"Combinazioni escluse: {some(skipped)}.")
    if table.unclaimed:
        names = f"{len(table.unclaimed)} ({some(name for name, _ in table.unclaimed)})"
        yield Message(
            f"Elements that no member claims, NOT checked: {names}.",
            f"Aste non attribuite ad alcun elemento, NON verificate: {names}.",
        )
