"""Anchorage, supports and ribbed floors: EN 1992-1-1 §5.3.1, §8.4, §8.7, §9.2.1 and §9.3.1."""

from ...formula import Number, Sheet, maximum
from ...formula.expression import Relation
from ..rules import AlongRules, Limit, Omission, RibRule, RibSizes

_RIBS = "EN 1992-1-1 §5.3.1(6)"


def _spacing(_: Sheet, floor: RibSizes) -> Relation:
    return floor.spacing <= Number(1500, "mm")


def _depth(sheet: Sheet, floor: RibSizes) -> Relation:
    depth = sheet.derive("h_n", floor.h - floor.topping, "mm", "Altezza della nervatura sotto la soletta")
    return depth <= sheet.derive("h_n,max", 4 * floor.rib, "mm", "")


def _topping(sheet: Sheet, floor: RibSizes) -> Relation:
    least = maximum((floor.spacing - floor.rib) / 10, Number(40, "mm"))
    return floor.topping >= sheet.derive("h_f,min", least, "mm", "Con blocchi permanenti tra le nervature")


ALONG = AlongRules(
    least_anchorage=(10, 100),
    least_lap=(15, 200),
    end_shares=(Limit(0.25, "EN 1992-1-1 §9.2.1.4(1)"), Limit(0.5, "EN 1992-1-1 §9.3.1.2(1)")),
    omissions=(
        Omission(
            "Armature minime agli appoggi",
            "quella inferiore agli appoggi intermedi e quella superiore per incastri non previsti "
            "(EN 1992-1-1 §9.2.1.2, §9.2.1.5 e §9.3.1.2) non sono controllate",
        ),
    ),
    ribs=(
        RibRule("rib_spacing", "Interasse massimo delle nervature", _RIBS, _spacing),
        RibRule("rib_depth", "Altezza massima delle nervature", _RIBS, _depth),
        RibRule("topping", "Spessore minimo della soletta", _RIBS, _topping),
    ),
)
