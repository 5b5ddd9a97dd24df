"""Collects what is wrong with a project, each thing with its line and its member."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ...messages import Keys, Message, Problem, Refusal
from ..text.decoding import quoted
from ..text.document import Document
from ..text.numbers import DecimalMark
from ..text.problem_list import MOST_COUNTED, refusal_listing
from .fields import UnknownKey
from .key_messages import missing_key, unknown_key, wrong_form

Model = TypeVar("Model", bound=BaseModel)

_MAPPING = Message("keys with their values are expected here", "qui servono chiavi con i loro valori")
_LIST = Message("a list is expected here, each item after a dash", "qui serve un elenco, con un trattino per ogni voce")
_BOOLEAN = Message("write true or false here", "scrivere qui true oppure false")
_FORMS = {"model_type": _MAPPING, "dict_type": _MAPPING, "tuple_type": _LIST, "list_type": _LIST}
_BY_ERROR_TYPE = {
    "string_type": Message(
        "write a text here; one that holds `: ` goes in straight quotes, or below a `|`",
        "scrivere qui un testo; se contiene `: ` va tra virgolette dritte, oppure sotto un `|`",
    ),
    "bool_parsing": _BOOLEAN,
    "bool_type": _BOOLEAN,
    "too_short": Message(
        "the list is empty; fill it or remove the key", "l’elenco è vuoto; completarlo o eliminare la chiave"
    ),
}


def _explain(error: ErrorDetails, keys: Keys) -> Message:
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, Refusal):
        return cause.message
    key = error["loc"][-1] if error["loc"] else ""
    if isinstance(error["input"], UnknownKey):
        return unknown_key(str(key), error["input"])
    if error["type"] == "missing":
        return missing_key(str(key))
    if error["type"] in _FORMS:
        return wrong_form(_FORMS[error["type"]], (*keys, *error["loc"]))
    if error["type"] == "string_too_long":
        most = error["ctx"]["max_length"]
        return Message(
            f"the text is over the limit of {most} characters; move it to a .md file and give the file's name",
            f"il testo supera il limite di {most} caratteri; spostarlo in un file .md e indicarne il nome",
        )
    if error["type"] == "too_long":
        most = error["ctx"]["max_length"]
        return Message(
            f"the list takes at most {most} items; shorten it", f"l’elenco ammette al più {most} voci; ridurlo"
        )
    fallback = Message(
        f"{quoted(error['input'])} is not valid here: {error['msg']}",
        f"il valore {quoted(error['input'])} non è valido",
    )
    return _BY_ERROR_TYPE.get(error["type"], fallback)


def _keys_first(error: ErrorDetails) -> tuple[bool, int]:
    """On one line, the mistaken keys come before the values, from the outermost in."""
    return (False, len(error["loc"])) if isinstance(error["input"], UnknownKey) else (True, 0)


def _typed_places(errors: list[ErrorDetails]) -> list[Keys]:
    """Where each error is in the file. The value of a mistaken key was read under the key that it stands for."""
    typed = {
        (*error["loc"][:-1], error["input"].meant): error["loc"][-1]
        for error in errors
        if isinstance(error["input"], UnknownKey) and error["input"].stands_in
    }
    return [tuple(typed.get(error["loc"][:end], key) for end, key in enumerate(error["loc"], 1)) for error in errors]


class Problems:
    """`checks` has the names that a member's `checks` takes, each with its Italian word."""

    def __init__(self, file: str, document: Document, decimal: DecimalMark | None, checks: Mapping[str, str]) -> None:
        self.file = file
        self.document = document
        self.decimal = decimal
        self.checks = checks
        self.found: dict[Problem, None] = {}

    def add(self, message: Message, keys: Keys, line: int | None = None) -> None:
        self.include(Problem(message, self.file, line or self.document.line_of(keys), self._member_at(keys), keys))

    def where(self, keys: Keys) -> str:
        return f"{self.file}:{self.document.line_of(keys)}"

    def include(self, problem: Problem) -> None:
        if len(self.found) >= MOST_COUNTED:
            self.raise_any(stopped=True)
        self.found[problem] = None

    def validate(
        self, model: type[Model], data: object, keys: Keys, inherited: frozenset[str] = frozenset()
    ) -> Model | None:
        """Errors under the `inherited` keys are left to the place that those came from."""
        try:
            return model.model_validate(data, context={"decimal": self.decimal, "checks": self.checks})
        except ValidationError as failure:
            errors = sorted(failure.errors(include_url=False), key=_keys_first)
            holders = {error["loc"][:-1] for error in errors}
            for error, place in zip(errors, _typed_places(errors), strict=True):
                emptied = error["type"] == "too_short" and error["loc"] in holders
                if not emptied and not (place and place[0] in inherited):
                    self.add(_explain(error, keys), (*keys, *place))
            return None

    def raise_any(self, *, stopped: bool = False) -> None:
        if not self.found:
            return
        # A slip of syntax that YAML let through is the cause, and makes other keys look wrong or missing.
        slips = self.document.slips_felt_at({each.line for each in self.found if each.file == self.file}, self.file)
        in_order = sorted(self.found, key=lambda problem: (problem.file != self.file, problem.file, problem.line or 0))
        raise refusal_listing(slips or in_order, self.file, stopped=stopped)

    def _member_at(self, keys: Keys) -> str | None:
        if len(keys) < 2 or keys[0] not in ("members", "punching", "joints") or not isinstance(keys[1], int):
            return None
        member: Any = self.document.data[keys[0]][keys[1]]
        name = member.get("id") if isinstance(member, dict) else None
        return quoted(name)[1:-1] if isinstance(name, str) else None
