"""What is said of a project file, with the forms' labels in place of its keys."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby

from ...audit.input_changes import Step
from ...inputs.schema.bar_specs import STILL_AUTO
from ...messages import Problem
from .fields import ROOT, Field, fields

_NAMED_LISTS = {"members": "Elemento", "punching": "Punzonamento", "joints": "Nodo"}
_NO_STEEL_YET = "l’armatura non è ancora assegnata; scriverla, oppure premere «Proponi le armature»"
# Advice on the file's syntax, and what the page offers in its place.
_OF_THE_FILE = {
    r"indicare `decimal: comma` o `decimal: point` all’inizio del progetto": (
        "scegliere il separatore decimale in «Norma e valori comuni»"
    ),
    r"\[(\d+), (\d+)\]": r"\1; \2",
    r", ad esempio \{shape: polygon.*": "",
    r"completando `columns: \{.*\}`, con `compression` se c’è N": "qui sotto",
    r", \?: [^`]*(?=\}`)|\. Al posto di `\?` .*": "",
}
_ALSO_ITALIAN = ("all", "zero")
_PAIR = re.compile(r"([A-Za-z]\w*(?:\.[A-Za-z]\w*)*)?: ([\w-]+(?![\w/]))?")
# A quotation, a mapping, or a word with its gloss, as `uls (SLU)` is in a list of choices.
_IN_PROSE = re.compile(
    r"(?<!\w)'[^']*'|\[?(?P<mapping>\{[^{}]*\})\]?|(?<![\w/.-])(?P<word>[a-z]\w+)(?![\w/-])(?: \([^()']*\))?"
)


def _field_of(models: Sequence[str], key: str) -> Field | None:
    return next((fields()[model][key] for model in models if key in fields()[model]), None)


def fields_along(steps: Sequence[Step], models: Sequence[str] = (ROOT,)) -> Iterator[tuple[Step, Field | None]]:
    """Each step with its field; an item, or a pattern of `states` or `cases`, has none."""
    is_a_pattern = False
    for step in steps:
        field = _field_of(models, step) if isinstance(step, str) and not is_a_pattern else None
        yield step, field
        models, is_a_pattern = (field.models, field.kind == "rules") if field else (models, False)


def place_words(steps: Sequence[Step], models: Sequence[str] = (ROOT,)) -> list[str]:
    words: list[str] = []
    for step, field in fields_along(steps, models):
        if isinstance(step, tuple) and len(words) == 1 and steps[0] in _NAMED_LISTS:
            words = [f"{_NAMED_LISTS[str(steps[0])]} {step[0]}"]
        elif isinstance(step, int):
            words.append(f"n. {step + 1}")
        else:
            words.append(field.label.text if field else step if isinstance(step, str) else step[0])
    return [word for word, _ in groupby(words)]


def value_words(value: object, field: Field | None) -> str:
    if isinstance(value, dict):
        inner = {key: _field_of(field.models, key) if field and field.kind != "rules" else None for key in value}
        named = (
            f"{own.label.text if (own := inner[key]) else key} {value_words(item, own or field)}"
            for key, item in value.items()
        )
        return f"({', '.join(named)})"
    if isinstance(value, list):
        return "; ".join(value_words(item, field) for item in value)
    if value is None:
        return "nessun valore"
    return _option(str(value), field)


def _option(value: str, field: Field | None) -> str:
    own = (field and field.label.options) or {}
    return own.get(value) or {"true": "sì", "false": "no"}.get(value, value)


@cache
def _english_options() -> dict[str, str]:
    listed = (field.label.options or {} for model in fields().values() for field in model.values())
    named = {key: name for own in listed for key, name in own.items() if key[0].islower() and len(key) > 2}
    return {key: name for key, name in named.items() if key not in _ALSO_ITALIAN}


class _Rewording:
    """A key is looked for in the models `near` the fault first, since several may have it."""

    def __init__(self, near: Sequence[str]) -> None:
        self._models = [*near, "MemberSpec", ROOT, "TableSpec"]

    def _field(self, path: str) -> Field | None:
        # Far from the fault, `T1` is likelier a member than a period.
        models = [*self._models, *(fields() if path.islower() else ())]
        field = [*fields_along(path.split("."))][-1][1] if "." in path else _field_of(models, path)
        self._models[:0] = field.models if field else ()
        return field

    def _pair(self, match: re.Match[str]) -> str:
        key, value = match[1], match[2] or ""
        field = self._field(key) if key else None
        if field is None:
            return f"{key or ''}: {_english_options().get(value, value)}"
        return f"{field.label.text}: {_option(value, field)}"

    def snippet(self, text: str) -> str:
        if field := self._field(text):
            return f"«{field.label.text}»"
        if text in _english_options():
            return f"«{_english_options()[text]}»"
        if not re.search(r"\S: ", text):
            return f"`{text}`"
        return f"«{re.sub(r'^- |[{}]', '', _PAIR.sub(self._pair, text))}»"

    def prose(self, text: str) -> str:
        """What the user typed, in quotes, stays as it is."""
        return _IN_PROSE.sub(self._in_prose, text)

    def _in_prose(self, match: re.Match[str]) -> str:
        if match["mapping"]:
            return self.snippet(match["mapping"])
        return _english_options().get(match["word"], match[0])


def reworded(message: str, near: Sequence[str] = ()) -> str:
    if message.startswith(STILL_AUTO.it):
        return _NO_STEEL_YET
    if message.startswith("chiave '"):
        return f"{message}. Si corregge in «File di progetto»"
    for advice, words in _OF_THE_FILE.items():
        message = re.sub(advice, words, message)
    rewording = _Rewording(near)
    parts = message.split("`")
    return "".join(rewording.snippet(part) if index % 2 else rewording.prose(part) for index, part in enumerate(parts))


def in_forms(problem: Problem) -> tuple[str, str]:
    """Its place and its message. A line is given only in a table, since no form shows the project's text."""
    keys: list[Step] = list(problem.keys)
    is_from_the_top = bool(keys) and keys[0] in fields()[ROOT]
    start = (ROOT,) if is_from_the_top else ("MemberSpec", "JointSpec")
    near = [model for _, field in fields_along(keys, start) if field for model in field.models][::-1]
    if problem.member and keys[1:] and keys[0] in _NAMED_LISTS:
        keys[1] = (problem.member,)
    words = place_words(keys, start)
    if problem.member and not (keys and keys[0] in _NAMED_LISTS and keys[1:]):
        words.insert(0, f"Elemento {problem.member}")
    if problem.file and not problem.file.lower().endswith((".yaml", ".yml")):
        words = [problem.file + (f", riga {problem.line}" if problem.line else ""), *words[: bool(problem.member)]]
    return " › ".join(words), reworded(problem.message.it, near)
