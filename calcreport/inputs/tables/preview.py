"""How a table would be understood, for a project that is not complete yet."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...messages import InputError, Problem, Refusal
from ..files import within_size
from ..model import FORCE_UNITS, ColumnReading, Layout
from ..schema.problems import Problems
from ..text.document import Document
from ..text.numbers import DecimalMark
from .case_spec import SKIP
from .reading import TableFile, read_table_file
from .rows.forces import ForceRows
from .rows.states import Rule
from .sources import MOST_TABLE_BYTES
from .spec import TableSpec

SAMPLE_ROWS = 10


@dataclass(frozen=True)
class TablePreview:
    """`combinations` and `elements` come with their numbers of rows; `sample` is in kN and kNm, with our signs.

    `states` has, for each combination, its state, `case`, `skip`, or None while nothing settles it. The
    first table has those sheets beside it that look like forces and are `refused`.
    """

    sheet: str | None = None
    sheets: tuple[str, ...] = ()
    layout: Layout | None = None
    headings: tuple[str, ...] = ()
    columns: tuple[ColumnReading, ...] = ()
    ignored_columns: tuple[str, ...] = ()
    rows: int = 0
    combinations: tuple[tuple[str, int], ...] = ()
    states: tuple[tuple[str, str | None], ...] = ()
    elements: tuple[tuple[str, int], ...] = ()
    sample: tuple[dict[str, str | float], ...] = ()
    problems: tuple[Problem, ...] = ()
    refused: tuple[tuple[str | None, Problem], ...] = ()


def preview_table(
    name: str,
    content: bytes,
    settings: Mapping[str, Any] | None = None,
    decimal: DecimalMark | None = None,
    *,
    is_of_a_frame: bool = False,
) -> tuple[TablePreview, ...]:
    """One preview for each table in the file, and at least one. `settings` are the other keys of its entry."""
    problems = Problems(name, Document(None, []), decimal, checks={})
    spec = problems.validate(TableSpec, {**(settings or {}), "file": name}, ())
    if spec is None:
        return (TablePreview(problems=tuple(problems.found)),)
    try:
        read = read_table_file(within_size(content, name, MOST_TABLE_BYTES), spec, decimal)
    except Refusal as refusal:
        return (TablePreview(problems=(Problem(refusal.message, name),)),)
    except InputError as error:
        return (TablePreview(problems=error.problems),)
    return tuple(_preview(table, read, spec, is_of_a_frame) for table in read.tables) or tuple(
        TablePreview(each.sheet, read.sheets, headings=each.headings, problems=(each.problem,))
        for each in read.unrecognised
    )


def _preview(table: ForceRows, read: TableFile, spec: TableSpec, is_of_a_frame: bool) -> TablePreview:
    columns = table.block.columns
    rules = table.combinations.paired(read.rules(table, spec, is_of_a_frame)[0]).distinct
    # A column with no unit has no forces to show.
    known = [
        each.quantity for each in table.readings if each.quantity in table.forces and (each.unit or not table.problems)
    ]
    sample = tuple(
        {
            "element": str(table.elements.distinct[table.elements.codes[row]]),
            "combination": table.combinations.distinct[table.combinations.codes[row]],
            "place": table.spots.distinct[table.spots.codes[row]],
            **{key: float(table.forces[key][row]) / (1e3 if FORCE_UNITS[key] == "kN" else 1e6) for key in known},
        }
        for row in range(min(len(table), SAMPLE_ROWS))
    )
    return TablePreview(
        sheet=table.block.grid.sheet,
        sheets=read.sheets,
        layout=columns.layout,
        headings=tuple(filter(None, columns.headings)),
        columns=tuple(table.readings),
        ignored_columns=columns.ignored,
        rows=len(table),
        combinations=tuple(table.combinations.counts()),
        states=tuple({name: _meaning(rule) for name, rule in rules}.items()),
        elements=tuple(table.elements.map(lambda element: element.names[bool(element.story)]).counts()),
        sample=sample,
        problems=tuple(table.problems),
        refused=tuple(
            (each.sheet, each.problem)
            for each in read.unrecognised
            if each.looks_like_forces and table is read.tables[0]
        ),
    )


def _meaning(rule: Rule) -> str | None:
    return (rule.state or ("case" if rule.case else SKIP)) if rule.pattern else None
