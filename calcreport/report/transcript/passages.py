"""The passages of a transcript. Their JSON is part of the record's format."""

import re
from typing import Literal

from pydantic import BaseModel

# The fingerprint covers the transcript, which so cannot hold it.
FINGERPRINT_STAND_IN = "IMPRONTA" * 8

# `columns` are a table's headings, printed again on each of its pages; an `entry` of the index ends in a page number;
# `lines` are the annex's, an action to each.
Role = Literal["text", "title", "row", "columns", "item", "entry", "lines", "header", "footer", "watermark"]
ON_EVERY_PAGE: tuple[Role, ...] = ("header", "footer", "watermark")


class Shape(BaseModel, frozen=True, extra="forbid", allow_inf_nan=False):
    """A path as x, y, x, y… in points from the figure's top left corner. Colours are `#rrggbb`, or empty for none."""

    points: tuple[float, ...]
    fill: str = ""
    stroke: str = ""
    width: float = 0
    clipped: bool = False


class Label(BaseModel, frozen=True, extra="forbid", allow_inf_nan=False):
    """A `tick` is a mark on an axis, and no result."""

    text: str
    x: float
    y: float
    tick: bool = False

    @property
    def is_scale(self) -> bool:
        """Whoever writes a record can call any label a tick."""
        return self.tick and re.fullmatch("[−-]?[0-9]+(,[0-9]+)?", self.text) is not None


class Figure(BaseModel, frozen=True, extra="forbid", allow_inf_nan=False):
    width: float
    height: float
    parts: tuple[Shape | Label, ...]


class Passage(BaseModel, frozen=True, extra="forbid"):
    """A paragraph, a step, a table's row, a figure or a picture (its SHA-256).

    It is tied to the `member` that it speaks of, and to the `check` at that place among the member's in the result.
    In `text`, a tab parts two cells, and `_` and `^` open a subscript and an exponent, which a space closes.
    """

    text: str = ""
    role: Role = "text"
    member: str = ""
    check: int | None = None
    figure: Figure | None = None
    picture: str = ""

    @property
    def labels(self) -> list[str]:
        """Those of its figure, less the scales of the axes."""
        parts = self.figure.parts if self.figure else ()
        return [part.text for part in parts if isinstance(part, Label) and not part.is_scale]

    def line(self) -> bytes:
        return self.model_dump_json(exclude_defaults=True).encode() + b"\n"


def with_fingerprint(text: str, fingerprint: str) -> str:
    """The pages print it whole, or its first digits in groups of four."""
    for form in (str, lambda digits: " ".join(digits[start : start + 4] for start in range(0, 16, 4))):
        text = text.replace(form(FINGERPRINT_STAND_IN), form(fingerprint))
    return text
