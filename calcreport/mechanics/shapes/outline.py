"""What every shape must answer: as numbers in `Outline`, and as formulas in `OutlineTerms`.

The origin is the bottom left of the bounding box. Depths run from the compressed face.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from ...formula import Expr, Sheet, Term
from ..arrays import Floats


@dataclass(frozen=True)
class Form:
    """How a shape is written. `sizes` are its keys with their Italian labels; `faces` are the keys of its `bars`.

    `title` names it on the web page, and `words` in a sheet of members.
    """

    key: str
    title: str
    words: tuple[str, ...]
    sizes: Mapping[str, str]
    faces: tuple[str, ...]


class Band(NamedTuple):
    """The concrete within some depth of a face: its area, and its moments about its inner edge."""

    area: Expr
    first_moment: Expr
    second_moment: Expr


class RectangularZone(NamedTuple):
    """The concrete is one rectangle, this wide, down to `reach` from the face."""

    width: Term
    reach: float


@dataclass(frozen=True)
class OutlineTerms(ABC):
    """`b` is the web and `width` the whole section; both are a circle's diameter."""

    b: Term
    h: Term
    width: Term

    @abstractmethod
    def area(self) -> Expr: ...

    @abstractmethod
    def centroid_depth(self, A_c: Term, sagging: bool) -> Expr: ...

    @abstractmethod
    def inertia(self, y_G: Term, sagging: bool) -> Expr:
        """About the horizontal axis through the centroid, which is at depth `y_G`."""

    @abstractmethod
    def inertia_about_y(self) -> Expr | None:
        """None for a shape that has the same about every axis."""

    @abstractmethod
    def band(self, sheet: Sheet, from_top: bool, depth: Term) -> Band: ...

    @abstractmethod
    def rectangular_zone(self, from_top: bool) -> RectangularZone | None: ...


class Outline(ABC):
    form: ClassVar[Form]

    @abstractmethod
    def describe(self, sheet: Sheet) -> OutlineTerms:
        """Writes the sizes on the sheet."""

    @property
    @abstractmethod
    def name(self) -> str:
        """With its sizes in mm, as the report prints it."""

    @property
    @abstractmethod
    def width(self) -> float: ...

    @property
    @abstractmethod
    def web_width(self) -> float: ...

    @property
    @abstractmethod
    def area(self) -> float: ...

    @property
    @abstractmethod
    def x_G(self) -> float: ...

    @property
    @abstractmethod
    def y_G(self) -> float: ...

    @property
    @abstractmethod
    def perimeter(self) -> float: ...

    @property
    @abstractmethod
    def thickness(self) -> float:
        """Of the plate that the shape has: a flange, or else its whole depth."""

    @property
    @abstractmethod
    def plate_corners(self) -> Floats | None:
        """The corners of that plate, or None where it is the whole section."""

    @property
    @abstractmethod
    def mirrors_left_right(self) -> bool: ...

    @property
    @abstractmethod
    def mirrors_top_bottom(self) -> bool: ...

    @abstractmethod
    def has_flange(self, *, on_top: bool) -> bool: ...

    @abstractmethod
    def depth_inside(self, x: float, y: float) -> float:
        """The distance of a point from the outline, negative outside."""

    @abstractmethod
    def depth_inside_strip(self, x: float, y: float) -> float:
        """The same for a strip of a slab, which runs on past both its edges."""

    @abstractmethod
    def web_at(self, y: float, inset: float) -> tuple[float, float]:
        """The ends of the stretch at height y that stays `inset` from the sides of the web."""


class Polygon(Outline):
    @property
    @abstractmethod
    def corners(self) -> Floats:
        """Anticlockwise, one row for each."""

    @cached_property
    def perimeter(self) -> float:
        return float(np.hypot(*(self.corners - np.roll(self.corners, 1, axis=0)).T).sum())

    def _distance_to_outline(self, x: float, y: float) -> float:
        edges = np.roll(self.corners, -1, axis=0) - self.corners
        offsets = np.array([x, y]) - self.corners
        along = np.clip((offsets * edges).sum(1) / np.maximum((edges**2).sum(1), 1e-12), 0, 1)
        return float(np.hypot(*(offsets - along[:, None] * edges).T).min())


def rectangular_band(width: Expr, depth: Expr) -> Band:
    return Band(width * depth, width * depth**2 / 2, width * depth**3 / 3)
