"""A drawing board whose units are millimetres of paper."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch, Polygon
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

PAGE_WIDTH = 170.0
MM_PER_INCH = 25.4
# Opaque colours only: PDF/A-1 has no transparency.
INK, GREY, CONCRETE = "#1a1a1a", "#777777", "#f0f0f0"
BLUE, PALE_BLUE, RED, PALE_RED = "#1f4e79", "#cfdeed", "#b02418", "#f5d9d5"

Point = tuple[float, float]


def box(left: float, right: float, low: float, high: float) -> list[Point]:
    return [(left, low), (right, low), (right, high), (left, high)]


def blank_figure(width: float, height: float) -> Figure:
    return Figure(figsize=(width / MM_PER_INCH, height / MM_PER_INCH), frameon=False)


class Canvas:
    """What is drawn later lies on top."""

    def __init__(self, height: float, width: float = PAGE_WIDTH) -> None:
        self.figure = blank_figure(width, height)
        self._paper = Affine2D().scale(1 / MM_PER_INCH) + self.figure.dpi_scale_trans

    def _add(self, artist: Any, clip: Patch | None = None) -> None:
        artist.set(transform=self._paper, zorder=1)
        self.figure.add_artist(artist)
        if clip:
            artist.set_clip_path(clip)

    def region(self, points: ArrayLike) -> Patch:
        """An outline to clip by."""
        return Polygon(np.asarray(points), transform=self._paper)

    def line(
        self, points: ArrayLike, colour: str = INK, weight: float = 0.6, dashes: Any = "-", clip: Patch | None = None
    ) -> None:
        x, y = np.asarray(points, dtype=float).T
        self._add(Line2D(x, y, color=colour, linewidth=weight, linestyle=dashes, solid_capstyle="butt"), clip)

    def shape(
        self, points: ArrayLike, fill: str, edge: str = "none", weight: float = 0.6, clip: Patch | None = None
    ) -> None:
        self._add(Polygon(np.asarray(points), facecolor=fill, edgecolor=edge, linewidth=weight), clip)

    def discs(self, discs: Sequence[tuple[float, float, float]], colour: str = INK) -> None:
        """Each is (x, y, radius)."""
        path = Path.make_compound_path(*(Path.circle((x, y), radius) for x, y, radius in discs))
        self._add(PathPatch(path, facecolor=colour, edgecolor="none"))

    def text(self, at: Point, label: str, align: str = "center", colour: str = INK, *, upright: bool = False) -> None:
        """`at` is at half the height of the digits."""
        x, y = (at[0] + 0.9, at[1]) if upright else (at[0], at[1] - 0.9)
        self._add(Text(x, y, label, ha=align, color=colour, rotation=90 * upright, rotation_mode="anchor"))

    def arrow(self, tail: Point, head: Point, colour: str = INK, weight: float = 0.7) -> None:
        run = np.subtract(head, tail)
        length = float(np.hypot(*run))
        if length > 0.3:
            along = run / length * min(1.8, length)
            base, across = head - along, np.array([-along[1], along[0]]) * 0.3
            self.line(np.array([tail, base]), colour, weight)
            self.shape([head, base + across, base - across], colour)

    def dimension(self, start: Point, end: Point, label: str, side: int = 1, colour: str = INK) -> None:
        """A horizontal or vertical dimension; its label is above or to the right where `side` is 1."""
        gap = (np.nan, np.nan)
        ticks = [point for x, y in (start, end) for point in (gap, (x - 0.7, y - 0.7), (x + 0.7, y + 0.7))]
        self.line([start, end, *ticks], colour, 0.4)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[1] == end[1]:
            self.text((x, y + 2.2 * side), label, colour=colour)
        else:
            self.text((x + 2.2 * side, y), label, colour=colour, upright=True)


def spaced(heights: Sequence[float], gap: float) -> list[bool]:
    """Which labels to keep so that none overlaps another; the earlier ones win."""
    kept: list[float] = []
    flags = []
    for height in heights:
        flags.append(all(abs(height - other) >= gap for other in kept))
        kept += [height] * flags[-1]
    return flags
