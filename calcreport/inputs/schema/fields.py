"""The building blocks of the project's schema: a strict base model and the kinds of value."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, PlainValidator, ValidationInfo, WithJsonSchema, model_validator

from ...codes.categories import PSI
from ...codes.states import SERVICE_STATES, State
from ...messages import Message, Refusal
from ..text.decoding import quoted
from ..text.numbers import DecimalMark
from .italian_keys import keys_meant
from .measures import Measure, read_bounded_ratio
from .words import ITALIAN_WORDS, Words, category_name, word_key


@dataclass(frozen=True)
class UnknownKey:
    """Stands for the value of a key that a model lacks, so that the error can name the keys that it has.

    It `stands_in` for the key that was `meant` if the mapping lacks that one.
    """

    known: tuple[str, ...]
    meant: str | None
    stands_in: bool


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    @cache
    def known_keys(cls) -> tuple[str, ...]:
        return tuple(field.alias or name for name, field in cls.model_fields.items())

    @model_validator(mode="before")
    @classmethod
    def _mark_blank_and_unknown(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known, marked = cls.known_keys(), dict[str, Any]()
        meanings = keys_meant(data, known)
        for key, written in data.items():
            # A key left blank must not pass for a key left out.
            value = "" if written is None else written
            if key in known:
                marked[key] = value
                continue
            meant = meanings.get(key)
            stands_in = meant is not None and meant not in data and meant not in marked
            marked[key] = UnknownKey(known, meant, stands_in)
            # The key is still refused. Its value is read as well, for its own faults and so that nothing seems missing.
            if meant and stands_in:
                marked[meant] = value
        return marked


def decimal_mark(info: ValidationInfo) -> DecimalMark | None:
    mark: DecimalMark | None = (info.context or {}).get("decimal")
    return mark


def words_of_checks(checks: Mapping[str, str]) -> Words:
    return {name: (word,) for name, word in checks.items()}


def check_name(value: object, info: ValidationInfo) -> str:
    """One of the kinds of check that the reader was given: the inputs know none themselves."""
    checks: Mapping[str, str] = (info.context or {})["checks"]
    return pick(value, checks, words_of_checks(checks))


def suggestion(word: str, options: Iterable[str]) -> Message:
    """The nearest option, or all of them."""
    by_case = {option.lower(): option for option in options}
    near = get_close_matches(word.lower()[:60], by_case, n=1, cutoff=0.7)
    listed = ", ".join(by_case.values())
    if near:
        return Message(f"did you mean `{by_case[near[0]]}`?", f"forse si intendeva `{by_case[near[0]]}`?")
    return Message(f"use one of: {listed}", f"scegliere tra: {listed}")


@lru_cache(maxsize=1024)
def _squeezed(word: str) -> str:
    return re.sub(r"[\s_-]", "", word.lower())


def option_named(value: object, options: Iterable[str], words: Words = ITALIAN_WORDS) -> str | None:
    """The option that `value` names, in English or in Italian, in any letter case, with or without separators."""
    by_key = {_squeezed(option): option for option in options}
    if chosen := by_key.get(_squeezed(str(value)[:1000])):
        return chosen
    key = word_key(str(value)[:100])
    return next((option for option in by_key.values() if key in map(word_key, words.get(option, ()))), None)


def pick(value: object, options: Iterable[str], words: Words = ITALIAN_WORDS) -> str:
    options = tuple(options)
    if chosen := option_named(value, options, words):
        return chosen
    # The nearest option is no safe advice: XC is not XC4, nor NTC 2008 the code of 2018.
    named = ", ".join(f"{option} ({words[option][0]})" if words.get(option) else option for option in options)
    hint = Message(f"use one of: {named}", f"scegliere tra: {named}")
    if value == "":
        raise Refusal(f"the value is missing; {hint.en}", f"manca il valore; {hint.it}")
    raise Refusal(f"unknown value {quoted(value)}; {hint.en}", f"valore {quoted(value)} non previsto; {hint.it}")


def read_state(value: object, *other_options: str) -> str:
    """The `State` that `value` names, or one of the other options."""
    if word_key(str(value)[:100]) in ("sle", "sls", "esercizio"):
        choices = ", ".join(f"`{state.label}` ({state})" for state in SERVICE_STATES)
        raise Refusal(
            f"{quoted(value)} does not say which service combination it is; write one of: {choices}",
            f"{quoted(value)} non dice di quale combinazione di esercizio si tratta; scegliere tra: {choices}",
        )
    return pick(value, (*State, *other_options))


def read_category(value: object, *other_options: str) -> str:
    """The key of `PSI` that `value` names, as `vento` and `cat. A` do, or one of the other options."""
    return pick(category_name(str(value)), (*PSI, *other_options))


def spellings(*options: str, words: Words = ITALIAN_WORDS) -> list[str]:
    """The options and then their Italian words, for the JSON Schema."""
    italian = [word for option in options for word in words.get(option, ())]
    cased = [form for word in italian for form in (word, word.lower(), word[0].upper() + word[1:])]
    return list(dict.fromkeys([*map(str, options), *cased]))


def one_of(*options: str, read: Callable[[object], str] | None = None) -> PlainValidator:
    """A field from a closed list. `read` stands in for `pick` where the list has a reader of its own."""
    written_as = Annotated[str, WithJsonSchema({"type": "string", "enum": spellings(*options)})]
    return reader(lambda value, _: read(value) if read else pick(value, options), written_as)


def reader(read: Callable[[Any, DecimalMark | None], Any], written_as: Any = str) -> PlainValidator:
    """A field that `read` makes from what was written; `written_as` describes that in the JSON Schema."""
    return PlainValidator(lambda value, info: read(value, decimal_mark(info)), json_schema_input_type=written_as)


def measured(measure: Measure) -> PlainValidator:
    return reader(measure.read)


def ratio(least: float, most: float, example: str = "1,5") -> PlainValidator:
    return reader(lambda value, decimal: read_bounded_ratio(value, decimal, least, most, example), float | str)


def text(longest: int, *, required: bool = False, exact: bool = False) -> PlainValidator:
    """One line. Each run of spaces becomes one space, but in an `exact` text such as a file's name."""

    def read(value: object, _: DecimalMark | None) -> str:
        if not isinstance(value, str):
            raise Refusal(
                "write a text here, in straight quotes if it begins with a bracket",
                "scrivere qui un testo, tra virgolette dritte se inizia con una parentesi",
            )
        line = " ".join(value.split())
        if required and not line:
            raise Refusal("the value is missing; write a text here", "manca il valore; scrivere qui un testo")
        if len(line) > longest:
            raise Refusal(
                f"the text has {len(line)} characters, over the limit of {longest}; shorten it",
                f"il testo ha {len(line)} caratteri, oltre il limite di {longest}; accorciarlo",
            )
        if re.search("[\0-\x1f\x7f-\x9f]", line):
            raise Refusal(
                f"{quoted(value)} holds control characters; type it again",
                f"{quoted(value)} contiene caratteri di controllo; riscriverlo",
            )
        return value.strip() if exact else line

    return reader(read, str | float)


def listed(value: object) -> object:
    """One item may stand without the list around it."""
    return [value] if isinstance(value, str) and value else value


_YES_OR_NO = {"true": ("sì", "vero", "yes"), "false": ("no", "falso")}


def is_no(value: object) -> bool:
    return option_named(value, _YES_OR_NO, _YES_OR_NO) == "false"


Name = Annotated[str, text(80, required=True)]
YesOrNo = Annotated[bool, reader(lambda value, _: pick(value, _YES_OR_NO, _YES_OR_NO) == "true", bool | str)]
