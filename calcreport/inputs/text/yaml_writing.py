"""Texts, lists and mappings written as YAML in the style of our own project files."""

import json
import re
from typing import Any

_WIDTH = 110
_PLAIN = re.compile(r"(?:\w|[-+.][0-9])[\w ./+°%()=*'’,|-]*(?<! )")


def _scalar(value: str | None, in_flow: bool) -> str:
    if value is None:
        return "null"
    if _PLAIN.fullmatch(value) and value.lower() != "null" and not (in_flow and "," in value):
        return value
    quoted = json.dumps(value, ensure_ascii=False)
    return "".join(character if character.isprintable() else f"\\U{ord(character):08x}" for character in quoted)


def inline(value: Any, in_flow: bool = False) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_scalar(key, True)}: {inline(item, True)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(inline(item, True) for item in value) + "]"
    return _scalar(value, in_flow)


def _is_paragraph(value: Any) -> bool:
    """A text that a literal block holds exactly."""
    if not isinstance(value, str) or "\n" not in value or value[0].isspace():
        return False
    return value.replace("\n", "").isprintable() and not value.removesuffix("\n")[-1].isspace()


def fits_a_line(value: Any) -> bool:
    if not isinstance(value, dict | list):
        return not _is_paragraph(value)
    items = value.values() if isinstance(value, dict) else value
    return len(inline(value)) <= _WIDTH and not any(
        isinstance(item, dict | list) or _is_paragraph(item) for item in items
    )


def after_key(value: Any, indent: int) -> str:
    """What follows the colon of a key that is `indent` columns in, with the line's end."""
    if fits_a_line(value):
        return f" {inline(value)}\n"
    if isinstance(value, str):
        lines = value.removesuffix("\n").split("\n")
        header = " |\n" if value.endswith("\n") else " |-\n"
        return header + "".join(f"{' ' * (indent + 2) if line else ''}{line}\n" for line in lines)
    return "\n" + block(value, indent + 2)


def block(value: dict[str, Any] | list[Any], indent: int) -> str:
    margin = " " * indent
    if isinstance(value, dict):
        return "".join(f"{margin}{_scalar(key, False)}:{after_key(item, indent)}" for key, item in value.items())
    return "".join(
        f"{margin}- {block(item, indent + 2).lstrip(' ')}"
        if isinstance(item, dict) and not fits_a_line(item)
        else f"{margin}- {inline(item)}\n"
        for item in value
    )
