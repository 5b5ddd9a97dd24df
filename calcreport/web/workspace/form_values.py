"""A project's data as the forms know it: English values in the closed lists, and every section by its keys."""

from typing import Any

from ...checks.registry import CHECK_WORDS
from ...inputs.schema.fields import option_named, words_of_checks
from ...inputs.schema.section_spec import section_keys
from ...inputs.schema.words import ITALIAN_WORDS, category_name

_CLOSED_LISTS = (
    "kind", "shape", "state", "supports", "self_weight", "type", "category", "load_duration", "crack_formation",
    "cracked_by", "decimal", "compression", "empty_cells", "torsion", "position",
)  # fmt: skip


def as_forms_show(data: Any, key: str = "", holder: str = "") -> Any:
    """`data` stands under `key`, in the mapping that stands under `holder`."""
    if isinstance(data, dict):
        return {name: as_forms_show(value, name, key) for name, value in data.items()}
    if isinstance(data, list):
        return [as_forms_show(item, key, holder) for item in data]
    if not isinstance(data, str) or holder == "columns":
        return data
    if key in _CLOSED_LISTS or holder in ("states", "cases"):
        return str(option_named(data, ITALIAN_WORDS) or category_name(data))
    if key == "checks":
        return option_named(data, CHECK_WORDS, words_of_checks(CHECK_WORDS)) or data
    if key == "section":
        return section_keys(data) or data
    return data
