"""What stands on a page, in points from its bottom left corner."""

from dataclasses import dataclass, field
from typing import NamedTuple

Matrix = tuple[float, float, float, float, float, float]
Colour = tuple[float, ...]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def cut_to(self, other: "Box") -> "Box":
        left, bottom = max(self.left, other.left), max(self.bottom, other.bottom)
        return Box(left, bottom, min(self.right, other.right), min(self.top, other.top))

    def holds(self, other: "Box", slack: float = 0.1) -> bool:
        across = self.left - slack <= other.left and other.right <= self.right + slack
        return across and self.bottom - slack <= other.bottom and other.top <= self.top + slack


def box_around(points: list[float], margin: float = 0) -> Box:
    """`points` are x, y, x, y…"""
    xs, ys = points[::2], points[1::2]
    return Box(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)


def lightness(colour: Colour) -> float:
    red, green, blue = colour
    return 0.3 * red + 0.59 * green + 0.11 * blue


@dataclass(slots=True)
class Run:
    """Glyphs that follow each other on one baseline, from (x, y). A gap between two of them is a space in `text`."""

    text: str
    x: float
    y: float
    length: float
    size: float
    colour: Colour
    is_level: bool
    # False if it is cut off, transparent, only outlined, mirrored, squashed, or printed over itself.
    is_plain: bool
    order: int


@dataclass(slots=True)
class Path:
    """`box` is what its clip leaves of it."""

    points: list[float]
    box: Box
    fill: Colour | None
    stroke: Colour | None
    width: float
    is_plain: bool
    order: int


@dataclass(slots=True)
class Picture:
    digest: str
    box: Box
    order: int


@dataclass(slots=True)
class Drawing:
    """What is painted at another scale than the page's text: a figure, a picture, a brace or a watermark."""

    matrix: Matrix
    parts: list[Run | Path | Picture] = field(default_factory=list)


@dataclass(slots=True)
class Ink:
    """`flow` is in the order of painting. `unread` names an instruction that we do not know."""

    paper: Box
    flow: list[Run | Drawing] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    unread: str = ""
