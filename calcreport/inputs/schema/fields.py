"""The building blocks of the project's schema: a strict base model and the kinds of value."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationInfo, model_validator

from ...messages import Message, Refusal
from ..text.decoding import quoted
from ..text.numbers import DecimalMark
from ..text.units import LENGTH, Dimension, read_quantity, read_ratio


@dataclass(frozen=True)
class UnknownKey:
    """Stands for the value of a key that a model lacks, so that the error can name the keys that it has."""

    known: tuple[str, ...]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _mark_blank_and_unknown(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = tuple(field.alias or name for name, field in cls.model_fields.items())
        # A key left blank must not pass for a key left out.
        return {
            key: UnknownKey(known) if key not in known else "" if value is None else value
            for key, value in data.items()
        }


def decimal_mark(info: ValidationInfo) -> DecimalMark | None:
    mark: DecimalMark | None = (info.context or {}).get("decimal")
    return mark


def check_name(value: object, info: ValidationInfo) -> str:
    """One of the kinds of check that the reader was given: the inputs know none themselves."""
    return pick(value, (info.context or {})["checks"])


def suggestion(word: str, options: Iterable[str]) -> Message:
    """The nearest option, or all of them."""
    by_case = {option.lower(): option for option in options}
    near = get_close_matches(word.lower()[:60], by_case, n=1, cutoff=0.7)
    listed = ", ".join(by_case.values())
    if near:
        return Message(f"did you mean `{by_case[near[0]]}`?", f"forse si intendeva `{by_case[near[0]]}`?")
    return Message(f"use one of: {listed}", f"scegliere tra: {listed}")


def pick(value: object, options: Iterable[str]) -> str:
    """The option that `value` names, in any letter case, with or without separators."""
    by_key = {re.sub(r"[\s_-]", "", option.lower()): option for option in options}
    chosen = by_key.get(re.sub(r"[\s_-]", "", str(value).lower()))
    if chosen is None:
        hint = suggestion(str(value), by_key.values())
        raise Refusal(f"unknown value {quoted(value)}; {hint.en}", f"valore {quoted(value)} non previsto; {hint.it}")
    return chosen


def one_of(*options: str) -> BeforeValidator:
    return BeforeValidator(lambda value: pick(value, options))


def within(value: float, written: object, least: float, most: float, unit: str) -> float:
    if not least <= value <= most:
        low, high = (f"{bound:g} {unit}".strip() for bound in (least, most))
        raise Refusal(
            f"{quoted(written)} is not plausible here: the range is {low} to {high}; check the number and its unit",
            f"{quoted(written)} non è plausibile: l’intervallo ammesso va da {low.replace('.', ',')} "
            f"a {high.replace('.', ',')}; controllare il numero e l’unità di misura",
        )
    return value


def reader(read: Callable[[Any, DecimalMark | None], Any], written_as: Any = str) -> PlainValidator:
    """A field that `read` makes from what was written; `written_as` describes that in the JSON Schema."""
    return PlainValidator(lambda value, info: read(value, decimal_mark(info)), json_schema_input_type=written_as)


def quantity(dimension: Dimension, least: float, most: float, unit: str, scale: float = 1) -> PlainValidator:
    """The plausible range is in `unit`, which is worth `scale` in N and mm."""

    def read(value: object, decimal: DecimalMark | None) -> float:
        amount = read_quantity(value, dimension, decimal)
        within(amount / scale, value, least, most, unit)
        return amount

    return reader(read)


def ratio(least: float, most: float) -> PlainValidator:
    return reader(lambda value, decimal: within(read_ratio(value, decimal), value, least, most, ""), float | str)


def text(longest: int, *, required: bool = False) -> PlainValidator:
    def read(value: object, _: DecimalMark | None) -> str:
        line = " ".join(value.split()) if isinstance(value, str) else None
        if line is None or len(line) > longest or (required and not line) or re.search("[\0-\x1f\x7f-\x9f]", line):
            raise Refusal(
                f"write a text of {int(required)} to {longest} characters here, with no control characters",
                f"scrivere qui un testo lungo da {int(required)} a {longest} caratteri, senza caratteri di controllo",
            )
        return line

    return reader(read, str | float)


def listed(value: object) -> object:
    """One item may stand without the list around it."""
    return [value] if isinstance(value, str) and value else value


Name = Annotated[str, text(80, required=True)]
Coordinate = Annotated[float, quantity(LENGTH, 0, 20_000, "mm")]
