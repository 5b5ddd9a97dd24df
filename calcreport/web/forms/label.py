"""How the page names one key."""

from dataclasses import dataclass

from .options import Options


@dataclass(frozen=True)
class Label:
    """A bare number is taken in the `unit`. An empty field shows its `example`, or the `standard` that then applies."""

    text: str
    unit: str = ""
    example: str = ""
    standard: str = ""
    hint: str = ""
    options: Options | None = None


# By the name of a model of the schema, and then by key.
Labels = dict[str, dict[str, Label]]
