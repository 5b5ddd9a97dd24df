"""How a ribbed floor is written: `20+4 cm`, its rib and its spacing."""

import re
from typing import Annotated

from ...messages import Refusal
from ..span_model import Floor
from ..text.decoding import quoted
from ..text.numbers import NUMBER, DecimalMark
from ..text.units import LENGTH, SURFACE_LOAD, is_in
from .fields import Spec, reader
from .measures import Measure, no_unit
from .section_spec import SectionSpec, Size
from .span_spec import SURFACE_WEIGHT, VOLUME_WEIGHT

_DEPTH = re.compile(rf"\s*({NUMBER})\s*([a-z]{{0,2}})\s*\+\s*({NUMBER})\s*([a-z]{{0,2}})\s*", re.IGNORECASE)
_BLOCK = Measure(LENGTH, 60, 800, "mm", "20 cm", usual=(100, 400))
_TOPPING = Measure(LENGTH, 20, 200, "mm", "4 cm", usual=(30, 90))


def _read_depth(value: object, decimal: DecimalMark | None) -> tuple[float, float]:
    match = _DEPTH.fullmatch(str(value)[:100])
    if match is None:
        raise Refusal(
            f"{quoted(value)} is not understood; write the blocks' depth and the topping's, as in `20+4 cm`",
            f"{quoted(value)} non è riconosciuto; scrivere l’altezza dei blocchi e della soletta, ad esempio `20+4 cm`",
        )
    block, block_unit, topping, unit = match.groups()
    if not unit:
        raise no_unit(value, [f"{block}+{topping} {each}" for each in _BLOCK.likely_units(block, decimal) or ["cm"]])
    return _BLOCK.read(f"{block} {block_unit or unit}", decimal), _TOPPING.read(f"{topping} {unit}", decimal)


def _read_blocks(value: object, decimal: DecimalMark | None) -> Floor:
    by_volume = not is_in(value, SURFACE_LOAD)
    return Floor((VOLUME_WEIGHT if by_volume else SURFACE_WEIGHT).read(value, decimal), by_volume)


class FloorSpec(Spec):
    depth: Annotated[tuple[float, float], reader(_read_depth)]
    rib: Size
    spacing: Size
    blocks: Annotated[Floor, reader(_read_blocks)] | None = None

    @property
    def section(self) -> SectionSpec:
        block, topping = self.depth
        return SectionSpec.model_construct(shape="T", b=self.rib, h=block + topping, b_f=self.spacing, h_f=topping)
