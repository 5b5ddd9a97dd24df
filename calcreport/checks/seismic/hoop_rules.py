"""What the rules on the hoops of beams and of columns share."""

from collections.abc import Callable, Iterable

from ...formula import Number, Sheet, Term
from ...formula.expression import Relation
from ...mechanics.section import Bar, diameters
from ..engine.subject import Subject
from .zones import Zones, zone_length

LEAST_HOOP = 6


def thinnest_bar(bars: Iterable[Bar]) -> Term:
    return Term("Phi_l,min", min(diameters(bars)), "mm", exact=True)


def thick_enough(diameter: float) -> Relation:
    return Term("Phi_w", diameter, "mm", exact=True) >= Number(LEAST_HOOP, "mm")


def hoop_diameter(_: Sheet, section: Subject) -> Relation:
    stirrups = section.member.stirrups
    return thick_enough(stirrups.diameter if stirrups else 0)


def with_zones(
    whole: Subject, zones: Zones, work: Callable[[Sheet, Subject], Relation], sheet: Sheet, section: Subject
) -> Relation:
    """A rule that first works the zones' length out, and draws them."""
    sheet.publish(zone_length(sheet, whole))
    zones.draw(sheet)
    return work(sheet, section)
