"""Every key of the project's schema as a field: its label, and the kind of control that the schema asks for."""

from dataclasses import asdict, dataclass, replace
from functools import cache
from typing import Any, Literal

from ...checks.registry import CHECK_WORDS
from ...inputs.schema.project_spec import json_schema
from . import options
from .label import Label
from .member_labels import MEMBER_LABELS
from .project_labels import PROJECT_LABELS

ROOT = "ProjectSpec"
LABELS = MEMBER_LABELS | PROJECT_LABELS
Kind = Literal["text", "choice", "flag", "list", "group", "rows", "rules"]


@dataclass(frozen=True)
class Field:
    """`models` are those that its value, or each of its items, may follow. Absence means the `default` option."""

    label: Label
    kind: Kind
    models: tuple[str, ...]
    default: str | None

    def to_dict(self) -> dict[str, Any]:
        return asdict(self.label) | {"kind": self.kind, "models": self.models, "default": self.default}


def _forms(node: dict[str, Any]) -> list[dict[str, Any]]:
    """The ways in which a value may be written."""
    if "anyOf" in node:
        return [form for each in node["anyOf"] for form in _forms(each)]
    return [] if node.get("type") == "null" else [node]


def _models(node: dict[str, Any]) -> list[str]:
    found = []
    for form in _forms(node):
        if "$ref" in form:
            found.append(form["$ref"].rpartition("/")[2].replace("DefaultsSpec", "MemberSpec"))
        elif isinstance(inner := form.get("items") or form.get("additionalProperties"), dict):
            found += _models(inner)
    return found


def _kind(node: dict[str, Any], default: object) -> Kind:
    forms = _forms(node)
    types = {form.get("type") for form in forms}
    if "object" in types:
        return "rules"
    if any("$ref" in form for form in forms):
        return "group"
    if "array" in types:
        return "rows" if _models(node) else "list"
    if "boolean" in types:
        return "flag" if default is False else "choice"  # an empty box must mean no
    return "choice" if any("enum" in form or "const" in form for form in forms) else "text"


def _field(label: Label, node: dict[str, Any]) -> Field:
    default = next((each["default"] for each in (node, *node.get("anyOf", ())) if "default" in each), None)
    kind = _kind(node, default)
    if kind == "choice" and label.options is None:
        label = replace(label, options=options.YES_OR_NO)
    # A label that words the absence has an option of its own for it.
    is_an_option = isinstance(default, str) and default in (label.options or ()) and not label.standard
    return Field(label, kind, tuple(dict.fromkeys(_models(node))), default if is_an_option else None)


def schema_models() -> dict[str, dict[str, dict[str, Any]]]:
    """The keys of each model. `defaults` has a member's."""
    schema = json_schema(CHECK_WORDS)
    del schema["properties"]["$schema"], schema["$defs"]["DefaultsSpec"]
    return {name: model["properties"] for name, model in {ROOT: schema, **schema["$defs"]}.items()}


@cache
def fields() -> dict[str, dict[str, Field]]:
    """By model and key. A key with no label goes by its own name, which a test forbids."""
    return {
        model: {key: _field(LABELS.get(model, {}).get(key, Label(key)), node) for key, node in keys.items()}
        for model, keys in schema_models().items()
    }
