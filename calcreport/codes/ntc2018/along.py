"""Anchorage and floors in laterocemento: NTC 2018 §4.1.2.3.10, §4.1.6.1.4 and Circolare §C4.1.9.1.2."""

from ...formula import Number, Sheet, maximum
from ...formula.expression import Relation
from ..rules import AlongRules, RibRule, RibSizes

_RIBS = "Circolare §C4.1.9.1.2"


def _width(sheet: Sheet, floor: RibSizes) -> Relation:
    return floor.rib >= sheet.derive("b_min", maximum(floor.spacing / 8, Number(80, "mm")), "mm", "")


def _spacing(sheet: Sheet, floor: RibSizes) -> Relation:
    return floor.spacing <= sheet.derive("b_f,max", 15 * floor.topping, "mm", "")


def _block(sheet: Sheet, floor: RibSizes) -> Relation:
    return sheet.derive("b_p", floor.spacing - floor.rib, "mm", "") <= Number(520, "mm")


def _topping(_: Sheet, floor: RibSizes) -> Relation:
    return floor.topping >= Number(40, "mm")


ALONG = AlongRules(
    least_anchorage=(20, 150),
    # The NTC's 20 diameters, and the EN's 200 mm, whose lengths they take.
    least_lap=(20, 200),
    end_shares=None,
    omissions=(),
    ribs=(
        RibRule("rib_width", "Larghezza minima delle nervature", _RIBS, _width),
        RibRule("rib_spacing", "Interasse massimo delle nervature", _RIBS, _spacing),
        RibRule("block_width", "Larghezza massima dei blocchi", _RIBS, _block),
        RibRule("topping", "Spessore minimo della soletta", "NTC 2018 §4.1.9.3 e §7.2.6", _topping),
    ),
)
