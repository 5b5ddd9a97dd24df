"""A project file as the forms read it and change it."""

from typing import Any

from ...inputs.text.splicing import data_in, spliced
from .form_values import as_forms_show


def data_of(text: str, name: str) -> dict[str, Any] | None:
    """What the forms edit; None for a text that has to be put right as text first.

    A value that they do not change keeps its text, so `SLU` and `30x50 cm` stay in the file as they were typed.
    """
    shown: dict[str, Any] | None = as_forms_show(data_in(text, name))
    return shown


def edited(text: str, wanted: dict[str, Any], name: str) -> str:
    return spliced(text, as_forms_show(wanted), name, data_of)
