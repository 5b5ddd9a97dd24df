"""How the zones along a member are written."""

from typing import Annotated, Literal

from pydantic import Field

from .bar_specs import Bars, WrittenStirrups
from .fields import Spec, one_of
from .quantities import WrittenMark
from .section_spec import Size


class ZoneSpec(Spec):
    """It runs `from` one point `to` another, or for a `length` from an `end`."""

    start: WrittenMark | None = Field(None, alias="from")
    to: WrittenMark | None = None
    end: Annotated[Literal["left", "right", "both"], one_of("left", "right", "both")] | None = None
    length: WrittenMark | None = None
    top: Bars | None = None
    bottom: Bars | None = None
    stirrups: WrittenStirrups | None = None
    b: Size | None = None
