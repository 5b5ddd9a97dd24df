"""Whether two pages paint the same things in the same places, but for how a sum of widths was rounded."""

from .marks import Drawing, Ink, Path, Picture, Run

_TOLERANCE = 0.35  # points


def _marks(ink: Ink) -> list[Run | Path | Picture]:
    flow = [part for item in ink.flow for part in (item.parts if isinstance(item, Drawing) else [item])]
    return [*flow, *ink.paths, *ink.pictures]


def _described(mark: Run | Path | Picture) -> tuple[object, list[float]]:
    """What must be equal, and what must be near."""
    if isinstance(mark, Run):
        looks = mark.text, round(mark.size, 1), mark.colour, mark.is_level, mark.is_plain
        return looks, [mark.x, mark.y, mark.length]
    if isinstance(mark, Path):
        return (mark.fill, mark.stroke, round(mark.width, 2), mark.is_plain, len(mark.points)), [
            *mark.box,
            *mark.points,
        ]
    return mark.digest, list(mark.box)


def look_alike(first: Ink, second: Ink) -> bool:
    own, others = _marks(first), _marks(second)
    if first.paper != second.paper or len(own) != len(others):
        return False
    for (looks, places), (other_looks, other_places) in zip(map(_described, own), map(_described, others), strict=True):
        if looks != other_looks or any(abs(a - b) > _TOLERANCE for a, b in zip(places, other_places, strict=True)):
            return False
    return True
