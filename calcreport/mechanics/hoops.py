"""The core that hoops enclose, and the bars that they hold. The core reaches the hoops' centre line."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .section import Bar, Section, diameters
from .shapes import Circle, Rectangle, is_solid_circle, is_solid_rectangle
from .stirrups import Stirrups

# In mm: bars of two diameters under one cover still stand in one line.
_IN_LINE = 10


@dataclass(frozen=True)
class Core:
    """`x` and `y` are its centre, from the section's. `gaps` run between the held bars, all the way round.

    A circle has none. A rectangle with fewer than four `corners` cannot be tied.
    """

    shape: Rectangle | Circle
    x: float
    y: float
    gaps: tuple[float, ...] = ()
    corners: int = 4


def core_of(section: Section, stirrups: Stirrups) -> Core | None:
    """None but for a solid rectangle or circle whose bars have diameters."""
    if not section.has_diameters:
        return None
    if is_solid_circle(section.shape):
        x, y, _ = section.steel
        reach = max(math.hypot(*at) + size / 2 for *at, size in zip(x, y, diameters(section.bars), strict=True))
        return Core(Circle(round(2 * reach + stirrups.diameter, 6)), 0, 0)
    return _rectangular(section, stirrups) if is_solid_rectangle(section.shape) else None


def _rectangular(section: Section, stirrups: Stirrups) -> Core:
    bars, shape = section.bars, section.shape
    sizes = list(zip(bars, diameters(bars), strict=True))
    left, right = min(bar.x - size / 2 for bar, size in sizes), max(bar.x + size / 2 for bar, size in sizes)
    low, high = min(bar.y - size / 2 for bar, size in sizes), max(bar.y + size / 2 for bar, size in sizes)
    rows = [[bar for bar, size in sizes if abs(bar.y - y) - size / 2 <= _IN_LINE] for y in (low, high)]
    sides = [[bar for bar, size in sizes if abs(bar.x - x) - size / 2 <= _IN_LINE] for x in (left, right)]
    corners: set[Bar] = {bar for row in rows for side in sides for bar in row if bar in side}
    gaps = [gap for row in rows for gap in _gaps([bar.x for bar in row], stirrups.legs)]
    gaps += [gap for side in sides for gap in _gaps([bar.y for bar in side], stirrups.legs_x)]
    outline = Rectangle(round(right - left + stirrups.diameter, 6), round(high - low + stirrups.diameter, 6))
    is_closed = min(stirrups.legs, stirrups.legs_x) > 1
    centre = (left + right) / 2 - shape.x_G, (low + high) / 2 - shape.y_G
    return Core(outline, *centre, tuple(gaps), min(len(corners), 4) * is_closed)


def _gaps(places: list[float], legs: int) -> list[float]:
    """Between the bars of one face that `legs` hold: the two outermost, and those nearest to an even spacing."""
    places = sorted(places)
    held, free = {places[0], places[-1]}, places[1:-1]
    for even in np.linspace(places[0], places[-1], min(legs, len(places)))[1:-1]:
        held.add(free.pop(int(np.argmin(np.abs(np.array(free) - even)))))
    return [round(second - first, 6) for first, second in pairwise(sorted(held))]
