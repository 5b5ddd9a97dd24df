"""The members of a spreadsheet as entries of the project file, so that the forms can show them and take them over."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple, get_args

from ...inputs.files import Files
from ...inputs.members.entries import names_a_file
from ...inputs.schema.fields import option_named
from ...inputs.schema.problems import Problems
from ...inputs.tables.member_sheet import read_member_rows
from ...inputs.tables.spec import SheetSpec
from ...inputs.text.document import Document
from ...inputs.text.numbers import AMBIGUOUS, DecimalMark
from ...messages import InputError, Problem, Refusal
from .form_values import as_forms_show

_NAMES = ("id", "description", "group", "elements", "nodes")


class SheetMembers(NamedTuple):
    """A row that cannot be read is in the `problems` alone."""

    entries: list[dict[str, Any]]
    problems: list[Problem]


def decimal_of(data: dict[str, Any]) -> DecimalMark | None:
    return next((mark for mark in get_args(DecimalMark) if option_named(data.get("decimal"), [mark])), None)


def listed(written: Any) -> list[Any]:
    """The items of `members` or of `joints`, where one file may stand without the list."""
    if isinstance(written, list):
        return written
    return [{"file": written} if isinstance(written, str) else written] if written else []


def _with_commas(value: Any, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _with_commas(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_with_commas(item, key) for item in value]
    quantity = key not in _NAMES and re.fullmatch(r"([0-9]+\.[0-9]+) \S+", str(value))
    return value.replace(".", ",", 1) if quantity and not AMBIGUOUS.fullmatch(quantity[1]) else value


def as_entries(rows: Iterable[tuple[dict[str, Any], Problems]], problems: Problems) -> SheetMembers:
    entries = []
    try:
        for entry, _ in rows:
            entries.append(as_forms_show(_with_commas(entry)))
    except Refusal as refusal:
        problems.include(Problem(refusal.message, problems.file))
    except InputError as error:
        return SheetMembers(entries, list(error.problems))
    return SheetMembers(entries, list(problems.found))


def sheet_members(item: dict[str, Any], files: Files, decimal: DecimalMark | None) -> SheetMembers:
    problems = Problems(str(item.get("file")), Document(None, []), decimal, {})
    spec = problems.validate(SheetSpec, item, ())
    return as_entries(read_member_rows(spec, files, problems) if spec else (), problems)


def sheets_of(data: dict[str, Any], files: Files) -> dict[int, SheetMembers]:
    """By their place among the project's `members`."""
    items = enumerate(listed(data.get("members")))
    return {index: sheet_members(item, files, decimal_of(data)) for index, item in items if names_a_file(item)}
