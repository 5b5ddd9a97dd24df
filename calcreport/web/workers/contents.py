"""A draft's text, and the files that it names, as the page shows them. These run in the workers."""

from dataclasses import asdict
from typing import Any

from ...formula.digits import italian
from ...inputs.files import MEGABYTE
from ...inputs.project import refusing
from ...inputs.tables.preview import TablePreview, preview_table
from ...inputs.tables.sources import MOST_TABLE_BYTES
from ...inputs.text.decoding import decode
from ...progress import Progress
from ..errors import Declined, faults
from ..workspace.editing import data_of
from ..workspace.sources import Draft

_MOST_NAMES = 12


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


def table(draft: Draft, index: int, _: Progress) -> list[dict[str, Any]]:
    name = str(_at(draft, "tables", index, "file"))
    settings = {key: value for key, value in _at(draft, "tables", index).items() if key != "file"}
    with refusing(name):
        content = draft.files.read(name, MOST_TABLE_BYTES)
    decimal = (draft.data or {}).get("decimal")
    return list(map(_sheet, preview_table(name, content, settings, decimal if decimal in ("comma", "point") else None)))


def _sheet(preview: TablePreview) -> dict[str, Any]:
    return {
        "sheet": preview.sheet,
        "sheets": preview.sheets,
        "layout": preview.layout,
        "headings": preview.headings,
        "columns": list(map(asdict, preview.columns)),
        "ignored": preview.ignored_columns,
        "rows": preview.rows,
        "states": preview.states,
        "elements": [name for name, _ in preview.elements[:_MOST_NAMES]],
        "element_count": len(preview.elements),
        "sample": [
            {key: italian(value, 2) if isinstance(value, float) else value for key, value in row.items()}
            for row in preview.sample
        ],
        "problems": faults(preview.problems, "it"),
    }
