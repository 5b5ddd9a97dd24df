"""The frame and its vertical loads."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

STOREY, CONCRETE_WEIGHT = 3.2, 25
BEAM = (0.3, 0.5)
# In kN/m², on a floor and on the roof. The floors span along Y; a beam along Y carries a strip on each side.
FLOOR_LOADS = {"Peso": (3.0, 3.0), "Portati": (2.8, 2.0), "Abitazione": (2.0, 0), "Neve": (0, 0.8)}
STRIP, WALLS, PARAPET = 0.5, 6.0, 2.0
PSI_2 = {"Peso": 1, "Portati": 1, "Abitazione": 0.3, "Neve": 0}

Floats = NDArray[np.float64]
Node = tuple[int, int, int]


class Frame(NamedTuple):
    """`loads` are uniform and downwards, by case."""

    name: str
    group: str
    start: Node
    end: Node
    b: float
    h: float
    loads: dict[str, float]

    @property
    def is_column(self) -> bool:
        return self.start[2] != self.end[2]


@dataclass(frozen=True)
class Building:
    """The bays along X and along Y, and the side of the columns of each storey."""

    bays_x: tuple[float, ...]
    bays_y: tuple[float, ...]
    columns: tuple[float, ...]

    def plan(self) -> list[tuple[int, int]]:
        return [(i, j) for j, i in product(range(len(self.bays_y) + 1), range(len(self.bays_x) + 1))]

    def nodes(self) -> list[Node]:
        return [(i, j, k) for k in range(len(self.columns) + 1) for i, j in self.plan()]

    def place(self, node: Node) -> Floats:
        i, j, k = node
        return np.array([[0, *accumulate(self.bays_x)][i], [0, *accumulate(self.bays_y)][j], k * STOREY])

    def label(self, node: Node) -> str:
        return str(100 * node[2] + self.plan().index(node[:2]) + 1)

    def length(self, frame: Frame) -> float:
        return float(np.linalg.norm(self.place(frame.end) - self.place(frame.start)))

    def clear_length(self, frame: Frame) -> float:
        if frame.is_column:
            return STOREY - (BEAM[1] if frame.start[2] else BEAM[1] / 2)
        return self.length(frame) - self.columns[frame.start[2] - 1]

    def frames(self) -> Iterator[Frame]:
        last_x, last_y = len(self.bays_x), len(self.bays_y)
        for k, side in enumerate(self.columns, 1):
            for i, j in self.plan():
                position = ("interni", "di bordo", "d’angolo")[(i in (0, last_x)) + (j in (0, last_y))]
                name, weight = f"P{self.label((i, j, k))}", {"Peso": CONCRETE_WEIGHT * side**2}
                yield Frame(name, f"Pilastri {position} {k}", (i, j, k - 1), (i, j, k), side, side, weight)
            for i, j in (each for each in self.plan() if each[0] < last_x):
                width = sum(self.bays_y[max(j - 1, 0) : j + 1]) / 2
                yield self._beam("X", (i, j, k), (i + 1, j, k), width, is_outer=j in (0, last_y))
            for i, j in (each for each in self.plan() if each[1] < last_y):
                is_outer = i in (0, last_x)
                yield self._beam("Y", (i, j, k), (i, j + 1, k), STRIP * (2 - is_outer), is_outer=is_outer)

    def _beam(self, axis: str, start: Node, end: Node, width: float, *, is_outer: bool) -> Frame:
        is_roof = start[2] == len(self.columns)
        loads = {case: width * amounts[is_roof] for case, amounts in FLOOR_LOADS.items()}
        loads["Peso"] += CONCRETE_WEIGHT * math.prod(BEAM)
        loads["Portati"] += (PARAPET if is_roof else WALLS) * is_outer
        group = f"Travi {axis} {'di bordo' if is_outer else 'interne'} {start[2]}"
        return Frame(f"T{axis}{self.label(start)}", group, start, end, *BEAM, loads)


FULL = Building((4.8, 4.2, 4.2, 4.8), (5.0, 4.0, 5.0), (0.45, 0.45, 0.4, 0.4))
SMALL = Building((4.8, 4.2), (5.0,), (0.4, 0.4))


def seismic_load(frame: Frame) -> float:
    return sum(PSI_2[case] * load for case, load in frame.loads.items())


def storey_weights(building: Building) -> Floats:
    """Half of each column goes to either of its ends."""
    weights = np.zeros(len(building.columns) + 1)
    for frame in building.frames():
        for node in (frame.start, frame.end):
            weights[node[2]] += seismic_load(frame) * building.length(frame) / 2
    return weights[1:]
