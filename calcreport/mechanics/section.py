"""A concrete outline with its bars. Bars do not displace concrete."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np

from .arrays import Floats
from .shapes import Shape

Position = Literal["bottom", "top", "sides", "ring", "row", "bar"]


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


@dataclass(frozen=True)
class Bar:
    """A point of steel. A row known only by its area has no diameter; a slab's bar may stand for a fraction more."""

    x: float
    y: float
    area: float
    diameter: float | None
    position: Position


@dataclass(frozen=True)
class Layer:
    """Bars as the engineer named them: `groups` of (count, diameter), or one diameter at a `pitch`, or an area."""

    position: Position
    bars: tuple[Bar, ...]
    groups: tuple[tuple[int, float], ...] = ()
    pitch: float | None = None

    @property
    def area(self) -> float:
        return sum(bar.area for bar in self.bars)


@dataclass(frozen=True)
class Row:
    """The bars at one height."""

    y: float
    bars: tuple[Bar, ...]

    @property
    def area(self) -> float:
        return sum(bar.area for bar in self.bars)

    @property
    def is_side_bars(self) -> bool:
        return all(bar.position == "sides" for bar in self.bars)


@dataclass(frozen=True)
class Section:
    shape: Shape
    layers: tuple[Layer, ...]

    @cached_property
    def bars(self) -> tuple[Bar, ...]:
        return tuple(bar for layer in self.layers for bar in layer.bars)

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        """From the bottom up."""
        levels: dict[float, list[Bar]] = defaultdict(list)
        for bar in self.bars:
            levels[round(bar.y, 6)].append(bar)
        return tuple(Row(bars[0].y, tuple(sorted(bars, key=lambda bar: bar.x))) for _, bars in sorted(levels.items()))

    @cached_property
    def steel(self) -> tuple[Floats, Floats, Floats]:
        """The bars' x and y from the centroid of the gross concrete, and their areas."""
        x, y, area = np.array([(bar.x, bar.y, bar.area) for bar in self.bars]).T
        return x - self.shape.x_G, y - self.shape.y_G, area

    @cached_property
    def mirrors_left_right(self) -> bool:
        x, y, area = self.steel
        return self.shape.mirrors_left_right and _same_points((x, y, area), (-x, y, area))

    @cached_property
    def mirrors_top_bottom(self) -> bool:
        x, y, area = self.steel
        return self.shape.mirrors_top_bottom and _same_points((x, y, area), (x, -y, area))

    @property
    def is_thin(self) -> bool:
        """A slab or a flange under 50 mm."""
        return self.shape.thickness < 50

    @property
    def has_diameters(self) -> bool:
        return all(bar.diameter is not None for bar in self.bars)

    def depth(self, y: float, sagging: bool) -> float:
        """The distance of height y from the compressed face."""
        return self.shape.h - y if sagging else y

    def tension_rows(self, sagging: bool) -> tuple[Row, ...]:
        """The tension chord, outermost row first: the rows in the stretched half, less the side bars."""
        rows = self.rows if sagging else self.rows[::-1]
        half = self.shape.h / 2 - 1e-6
        chord = tuple(row for row in rows if self.depth(row.y, sagging) > half and not row.is_side_bars)
        beyond_the_middle = tuple(row for row in chord if self.depth(row.y, sagging) > half + 2e-6)
        return beyond_the_middle or chord

    def widest_spacing(self, row: Row) -> float:
        """The largest distance between neighbours in a row; a lone bar answers for the whole web."""
        pitches = [layer.pitch for layer in self.layers if layer.pitch and layer.bars[0] in row.bars]
        if pitches:
            return min(pitches)
        left, right = self.shape.web_at(row.y, 0)
        return max((second.x - first.x for first, second in pairwise(row.bars)), default=right - left)


def diameters(bars: Iterable[Bar]) -> list[float]:
    return [bar.diameter for bar in bars if bar.diameter is not None]


def _same_points(first: tuple[Floats, ...], second: tuple[Floats, ...]) -> bool:
    one, other = (sorted(np.round(np.transpose(points), 4).tolist()) for points in (first, second))
    return bool(np.allclose(one, other, rtol=0, atol=2e-4))
