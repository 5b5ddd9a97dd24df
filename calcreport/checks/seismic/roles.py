"""Which of chapter 7's rules a member follows."""

from ...codes.ntc2018.seismic import CLASSES, DuctilityClass
from ...inputs.model import Member

# The perimeter squared over the area, for a rectangle with sides of 4 to 1.
_WALL = 25


def is_wall(member: Member) -> bool:
    """Any other shape is judged as the rectangle of its area and perimeter."""
    shape = member.section.shape
    return member.family == "column" and shape.perimeter**2 > _WALL * shape.area * (1 + 1e-9)


def is_foundation_beam(member: Member) -> bool:
    return member.family in ("beam", "slab") and member.framing.at_foundation


def is_primary(member: Member) -> bool:
    return member.family in ("beam", "column") and not member.framing.secondary


def stays_elastic(member: Member) -> bool:
    """Whether its seismic actions meet the first-yield moment. Foundations never dissipate: §7.2.5."""
    return bool(member.seismic and (not member.seismic.is_dissipative or is_foundation_beam(member)))


def ductility_class(member: Member) -> DuctilityClass | None:
    """Of a new beam, column or joint of a dissipative frame, whether primary or not."""
    if member.seismic is None or member.existing or member.family not in ("beam", "column", "joint"):
        return None
    return None if stays_elastic(member) or is_wall(member) else CLASSES[member.seismic.ductility]


def capacity_class(member: Member) -> DuctilityClass | None:
    """Of a beam or a column that follows capacity design."""
    return ductility_class(member) if is_primary(member) else None
