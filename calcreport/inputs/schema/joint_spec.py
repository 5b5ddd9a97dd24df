"""How an entry of `joints` is written."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from ...messages import Refusal
from ..text.numbers import DecimalMark
from .bar_specs import WrittenStirrups
from .fields import Name, Spec, YesOrNo, listed, one_of, reader, text
from .report_spec import WrittenDetail


def _read_beams(value: object, _: DecimalMark | None) -> tuple[str, str]:
    """A lone name outside a list would not say which end of the beam is there."""
    if not (isinstance(value, list) and len(value) in (1, 2) and all(isinstance(each, str | None) for each in value)):
        raise Refusal(
            "list the beam that ends at the joint and then the one that starts there, as in [T1, T2] or [null, T2]",
            "elencare la trave che termina nel nodo e poi quella che vi inizia, ad esempio [T1, T2] oppure [null, T2]",
        )
    names = [" ".join((each or "").split()) for each in (*value, None)]
    ending, starting = ("" if name == "-" else name for name in names[:2])
    return ending, starting


_Beams = Annotated[tuple[str, str], reader(_read_beams, list[str | float | None])]
_File = Annotated[str, text(200, required=True, exact=True)]


class JointSpec(Spec):
    """With no column `below`, it only completes a derived joint of that id."""

    id: Name
    description: Annotated[str, text(300)] = ""
    below: Name | None = None
    above: Name | None = None
    M: _Beams = ("", "")
    My: _Beams = ("", "")
    stirrups: WrittenStirrups | None = None
    anchored: YesOrNo | None = None
    detail: WrittenDetail | None = None


class JointSourceSpec(Spec):
    """A sheet of joints, an analysis program's tables of connectivity, or the members' own `nodes`.

    `stirrups` and `anchored` go to each joint that lacks its own. `rotated: false` vouches that no frame is rotated.
    """

    file: Annotated[
        tuple[_File, ...], Field(max_length=10), BeforeValidator(listed, json_schema_input_type=_File | list[_File])
    ] = ()
    sheet: Annotated[str, text(200, required=True)] | None = None
    origin: Annotated[Literal["nodes"], one_of("nodes")] | None = Field(None, alias="from")
    stirrups: WrittenStirrups | None = None
    anchored: YesOrNo = False
    rotated: YesOrNo = True

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if bool(self.file) == bool(self.origin):
            raise Refusal(
                "give a joint its `id`, or else name a `file` of joints or of connectivity, or write `from: nodes`",
                "indicare il nome (`id`) del nodo, oppure un `file` di nodi o di connettività, o scrivere `from: "
                "nodes`",
            )
        return self
