"""A rectangle or a T with two rows of bars, worked out from first principles and with no code of the product's.

Depths run from the compressed face, and forces are in N and mm.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from scipy.optimize import brentq


class Bars(NamedTuple):
    """A row, whose axis is `a` from its own face."""

    count: int
    diameter: float
    a: float

    @property
    def area(self):
        return self.count * math.pi * self.diameter**2 / 4


@dataclass(frozen=True)
class Outline:
    b: float
    h: float
    bottom: Bars
    top: Bars
    b_f: float = 0
    h_f: float = 0
    side: float = 40

    def as_keys(self):
        sizes = {"b": self.b, "h": self.h} | ({"b_f": self.b_f, "h_f": self.h_f} if self.b_f else {})
        rows = (self.bottom, self.bottom.a), (self.top, self.h - self.top.a)
        return {
            "section": {"shape": "T" if self.b_f else "rectangle"} | {key: f"{x} mm" for key, x in sizes.items()},
            "bars": [{"bars": f"{row.count}Φ{row.diameter}", "y": f"{y} mm"} for row, y in rows],
            "axis_distance": f"{self.side} mm",
        }

    def chord(self, sagging):
        return self.bottom if sagging else self.top

    def steel(self, sagging):
        """(area, depth) of the tension bars, and of the others."""
        pulled, pushed = self.chord(sagging), self.chord(not sagging)
        return (pulled.area, self.h - pulled.a), (pushed.area, pushed.a)

    def blocks(self, sagging):
        """(width, first depth, last depth) of the web and of the flange's wings."""
        wings = (0, self.h_f) if sagging else (self.h - self.h_f, self.h)
        return (self.b, 0, self.h), (max(self.b_f - self.b, 0), *wings)

    def concrete_moment(self, sagging, power, about=0, start=0, end=math.inf):
        """The integral of (depth − about)^power over the concrete between two depths."""
        spans = [(width, max(first, start), min(last, end)) for width, first, last in self.blocks(sagging)]
        return sum(
            width * ((last - about) ** (power + 1) - (first - about) ** (power + 1)) / (power + 1)
            for width, first, last in spans
            if first < last
        )

    def moment(self, sagging, n, power, about=0, start=0, end=math.inf):
        """The same, with all the bars taken n times."""
        steel = sum(area * (depth - about) ** power for area, depth in self.steel(sagging))
        return self.concrete_moment(sagging, power, about, start, end) + n * steel

    @property
    def area(self):
        return self.concrete_moment(True, 0)

    def uncracked(self, sagging, n=0):
        """The area, the centroid's depth and the moment of inertia; of the gross concrete where n is 0."""
        area = self.moment(sagging, n, 0)
        centroid = self.moment(sagging, n, 1) / area
        return area, centroid, self.moment(sagging, n, 2, centroid)

    def cracked(self, sagging, n):
        """x and J in pure bending."""
        x = brentq(lambda x: self.moment(sagging, n, 1, x, end=x), 0, self.h)
        return x, self.moment(sagging, n, 2, x, end=x)

    def elastic_forces(self, sagging, n, x, slope):
        """N and the size of M that give a compression of slope·(x − depth) in the cracked section."""
        N = -slope * self.moment(sagging, n, 1, x, end=x)
        return N, slope * self.moment(sagging, n, 2, x, end=x) + N * (self.uncracked(sagging)[1] - x)

    def uncracked_tension(self, sagging, n, N, M):
        """Navier's stress at the tension face, with N at the gross centroid."""
        area, centroid, J = self.uncracked(sagging, n)
        return (M + N * (centroid - self.uncracked(sagging)[1])) * (self.h - centroid) / J - N / area


def random_outline(rng):
    """No two of its sizes are alike, so that none can stand in for another."""
    b, h = rng.randrange(220, 600, 10), rng.randrange(260, 800, 10)
    bottom, top = (Bars(rng.randint(2, 5), rng.choice((12, 16, 20, 26)), a) for a in rng.sample((35, 42, 50, 58), 2))
    flange = (b + rng.randrange(100, 700, 50), rng.choice((60, 90, 200))) if rng.random() < 0.5 else ()
    return Outline(b, h, bottom, top, *flange)
