"""A draft's text, and the files that it names, as the page shows them. These run in the workers."""

from collections.abc import Iterable
from dataclasses import asdict, replace
from typing import Any

from ...formula.digits import italian
from ...inputs.files import MEGABYTE
from ...inputs.members.entries import MOST_MEMBERS
from ...inputs.project import OF_FRAMES, refusing
from ...inputs.tables.preview import TablePreview, preview_table
from ...inputs.tables.sources import MOST_TABLE_BYTES
from ...inputs.tables.structure.advice import line_to_complete
from ...inputs.text.decoding import decode
from ...messages import InputError, Problem
from ...progress import Progress
from ..errors import Declined, faults, page_faults
from ..workspace.editing import data_of
from ..workspace.sheet_members import decimal_of, sheets_of
from ..workspace.sources import Draft, Upload
from .meanings import proposed_meaning


def text_and_data(draft: Draft, _: Progress) -> dict[str, Any]:
    text = draft.text()
    return {"source": text, "data": data_of(text, draft.path.name)}


def _at(draft: Draft, *keys: str | int) -> Any:
    value: Any = draft.data
    try:
        for key in keys:
            value = value[key]
    except (LookupError, TypeError):
        raise Declined(422, "the project names no file here", "qui il progetto non indica alcun file") from None
    return value


def prose(draft: Draft, key: str, _: Progress) -> str:
    """The Markdown file that a text of the report names."""
    name = str(_at(draft, "report", key)).strip()
    if not name.lower().endswith((".md", ".txt")):
        raise Declined(422, "the text is not in a .md file", "il testo non si trova in un file .md")
    with refusing(name):
        return decode(draft.files.read(name, MEGABYTE))


def problems(draft: Draft, _: Progress) -> list[dict[str, Any]]:
    """With their lines and keys, for whoever edits the text."""
    try:
        draft.load()
    except InputError as error:
        return faults(error.problems, "it")
    return []


def sheets(draft: Draft, _: Progress) -> list[dict[str, Any]]:
    return [
        {"entries": read.entries, "problems": page_faults(read.problems)}
        for read in sheets_of(draft.data or {}, draft.files).values()
    ]


def table(draft: Draft, index: int, _: Progress) -> list[dict[str, Any]]:
    name = str(_at(draft, "tables", index, "file"))
    with refusing(name):
        return _previews(name, draft.files.read(name, MOST_TABLE_BYTES), _at(draft, "tables", index), draft.data or {})


def staged_table(upload: Upload, plan: dict[str, Any], _: Progress) -> list[dict[str, Any]]:
    """`plan` has the table's entry under `table`, beside the project's own keys."""
    entry = plan.get("table")
    return _previews(upload.name, upload.content, entry if isinstance(entry, dict) else {}, plan)


def _previews(name: str, content: bytes, entry: dict[str, Any], data: dict[str, Any]) -> list[dict[str, Any]]:
    is_of_a_frame = not data.keys().isdisjoint(OF_FRAMES)
    return list(map(_sheet, preview_table(name, content, entry, decimal_of(data), is_of_a_frame=is_of_a_frame)))


def _table_faults(problems: Iterable[Problem]) -> list[dict[str, Any]]:
    return page_faults(replace(each, keys=("tables", *each.keys)) for each in problems)


def _sheet(preview: TablePreview) -> dict[str, Any]:
    lines = (line_to_complete(problem.message) for problem in preview.problems)
    return {
        "strays": next(({"placed": placed, "names": names} for placed, names in lines if names), None),
        "sheet": preview.sheet,
        "sheets": preview.sheets,
        "layout": preview.layout,
        "headings": preview.headings,
        "columns": list(map(asdict, preview.columns)),
        "ignored": preview.ignored_columns,
        "rows": preview.rows,
        "states": preview.states,
        "proposals": {name: proposed_meaning(name) for name, state in preview.states if state is None},
        "elements": [name for name, _ in preview.elements[:MOST_MEMBERS]],
        "element_count": len(preview.elements),
        "sample": [
            {key: italian(value, 2) if isinstance(value, float) else value for key, value in row.items()}
            for row in preview.sample
        ],
        "refused": [{"sheet": sheet, "problem": _table_faults([problem])[0]} for sheet, problem in preview.refused],
        "problems": _table_faults(preview.problems),
    }
