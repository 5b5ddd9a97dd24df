"""The `report` part of a project: what the document says of itself."""

import datetime
import re
from contextlib import suppress
from typing import Annotated, Literal, Self, get_args

from pydantic import BaseModel, Field

from ...messages import Refusal
from ..model import Detail
from ..text.decoding import quoted
from ..text.numbers import DecimalMark
from .fields import Spec, one_of, reader, text


def _read_date(value: object, _: DecimalMark | None) -> datetime.date:
    written = str(value).strip()
    with suppress(ValueError):
        if match := re.fullmatch(r"([0-9]{1,2})[/.-]([0-9]{1,2})[/.-]([0-9]{4})", written):
            return datetime.date(int(match[3]), int(match[2]), int(match[1]))
        if match := re.fullmatch(r"([0-9]{4})[/.-]([0-9]{1,2})[/.-]([0-9]{1,2})", written):
            return datetime.date(*map(int, match.groups()))
    raise Refusal(
        f"{quoted(value)} is not a date; write 2026-12-21, or 21/12/2026 with the day first",
        f"{quoted(value)} non è una data; scrivere 21/12/2026 oppure 2026-12-21",
    )


Line = Annotated[str, text(200)]
HeaderLine = Annotated[str, text(120)]
Label = Annotated[str, text(12)]


Date = Annotated[datetime.date, reader(_read_date)]
Markdown = Annotated[str, Field(max_length=100_000)]
WrittenDetail = Annotated[Detail, one_of(*get_args(Detail))]


class RevisionSpec(Spec):
    """A row of the cover's revision table."""

    revision: Label
    date: Date | None = None
    description: Line = ""
    author: HeaderLine = ""
    checked_by: HeaderLine = ""
    approved_by: HeaderLine = ""


class RevisionRow(BaseModel, frozen=True):
    """A revision that was issued, as the register tells of it."""

    revision: str
    date: datetime.date | None
    description: str
    author: str
    checked_by: str
    approved_by: str


class ReportSpec(Spec):
    layout: Annotated[Literal["sheet", "submission"], one_of("sheet", "submission")] = "sheet"
    detail: WrittenDetail = "governing"
    title: Line = ""
    subject: HeaderLine = ""
    author: HeaderLine = ""
    reference: HeaderLine = ""
    sheet: Label = "1"
    date: Date | None = None
    revision: Label = ""
    revisions: tuple[RevisionSpec, ...] = Field((), max_length=100)
    checked_by: HeaderLine = ""
    approved_by: HeaderLine = ""
    client: Line = ""
    site: Line = ""
    job: Line = ""
    logo: Annotated[str, text(200, exact=True)] = ""
    description: Markdown = ""
    loads: Markdown = ""
    analysis: Markdown = ""
    judgement: Markdown = ""
    draft: bool = False
    theory: bool = False
    annex: bool = False

    @property
    def missing_texts(self) -> tuple[str, ...]:
        """The keys of the texts that a submission needs and that only the engineer can write."""
        needed = ("description", "judgement") if self.layout == "submission" else ()
        return tuple(key for key in needed if not getattr(self, key).strip())

    def after(self, issued: tuple[RevisionRow, ...]) -> Self:
        """With the revisions issued before it in its table; where the project has its own row for one, that stands."""
        rows = {row.revision: RevisionSpec.model_construct(**dict(row)) for row in issued}
        listed = [row for row in self.revisions if row.revision not in rows]
        rows |= {row.revision: row for row in self.revisions if row.revision in rows}
        return self.model_copy(update={"revisions": (*rows.values(), *listed)}) if issued else self
