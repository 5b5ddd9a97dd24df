"""A force along a member, within its stepped resistance."""

import numpy as np

from ...drawings import ForceAlong, Run
from ...formula import italian
from ...mechanics.arrays import Floats
from .canvas import BLUE, INK, PALE_BLUE, RED, Canvas

# In mm of paper.
LEFT, RIGHT = 19.0, 166.0
_A_CHARACTER, _A_LINE, _BETWEEN_PEAKS = 1.3, 2.4, 9


class Board:
    """A canvas as wide as the `window` of a member."""

    def __init__(self, window: tuple[float, float], height: float) -> None:
        self.canvas, self.window = Canvas(height), window

    def x(self, z: float | Floats) -> Floats:
        return np.asarray(np.interp(z, self.window, (LEFT, RIGHT)))

    def ends(self, start: float, end: float) -> tuple[float, float]:
        return float(self.x(start)), float(self.x(end))

    def shows(self, run: Run) -> bool:
        return run.start < self.window[1] and self.window[0] < run.end

    def label(self, run: Run, y: float, colour: str = INK) -> None:
        """As much of it as fits."""
        left, right = self.ends(run.start, run.end)
        fitting = (
            text
            for text in (run.label, run.label.partition(", ")[0], run.label.partition(" ")[0])
            if _A_CHARACTER * len(text) <= right - left
        )
        if text := next(fitting, ""):
            self.canvas.text(((left + right) / 2, y), text, colour=colour)


class _Diagram:
    """`scale` gives the printed unit, and is negative for the moment, which is drawn on the stretched side."""

    def __init__(self, board: Board, force: ForceAlong, base: float, height: float, scale: float) -> None:
        self.board, self.canvas, self.scale = board, board.canvas, scale
        self.envelope, self.stations = (line and self._within(line) for line in (force.envelope, force.stations))
        self.joined, self.resistance = force.joined and self._within(force.joined), self._within(force.resistance)
        lines = (self.envelope, self.stations, self.resistance)
        values = np.concatenate([[0], *(part for line in lines if line for part in line[1:])])
        self.per_unit = height / (np.ptp(values) or 1)
        self.zero = base - values.min() * self.per_unit
        # The middle, the height and half the width of each number written.
        self._taken: list[tuple[float, float, float]] = []

    def _within(self, line: tuple[Floats, Floats, Floats]) -> tuple[Floats, Floats, Floats]:
        """(x, the upper curve, the lower one)"""
        z, (start, end) = line[0], self.board.window
        kept = (start - 1e-3 <= z) & (z <= end + 1e-3)
        lower, upper = np.sort(self.scale * np.array(line[1:])[:, kept], axis=0)
        return self.board.x(z[kept]), upper, lower

    def points(self, x: Floats, values: Floats) -> Floats:
        return np.transpose([x, self.zero + self.per_unit * values])

    def write(self, x: float, value: float, offset: float, colour: str, room: float = np.inf) -> None:
        """Unless it would overlap another, or be wider than its `room`."""
        text, y = italian(np.sign(self.scale) * value, 1), self.zero + self.per_unit * value + np.sign(value) * offset
        half = _A_CHARACTER * len(text) / 2
        x = min(max(x, LEFT + half), RIGHT - half)
        if 2 * half <= room and all(
            abs(x - at) > half + other + 0.5 or abs(y - level) > _A_LINE for at, level, other in self._taken
        ):
            self._taken.append((x, y, half))
            self.canvas.text((x, y), text, colour=colour)

    def demands(self) -> None:
        if self.envelope:
            x, upper, lower = self.envelope
            outline = [*self.points(x, np.maximum(upper, 0)), *self.points(x, np.minimum(lower, 0))[::-1]]
            self.canvas.shape(outline, PALE_BLUE, BLUE)
        if self.joined and self.joined[0].size:
            for values in self.joined[1:]:
                self.canvas.line(self.points(self.joined[0], values), BLUE, 0.5, ":")
        x, *sides = self.stations or [np.zeros(0)]
        for values in sides:
            points = self.points(x, values)
            if self.envelope:
                points = points[values != 0]
            if len(points):
                self.canvas.discs([(x, y, 0.45) for x, y in points], BLUE)

    def resistances(self) -> None:
        x, *sides = self.resistance
        for values in sides:
            self.canvas.line(self.points(x, values), RED, 0.8)
            for step in np.split(np.arange(x.size), np.flatnonzero(np.diff(values)) + 1):
                if value := values[step[0]]:
                    self.write((x[step[0]] + x[step[-1]]) / 2, value, 1.8, RED, room=x[step[-1]] - x[step[0]])

    def peaks(self) -> None:
        """Outside the diagram, where its resistance leaves room."""
        if not (line := self.envelope or self.stations):
            return
        for sign, values, limits in zip((1, -1), line[1:], self.resistance[1:], strict=True):
            x, size = line[0], sign * values * self.per_unit
            for index in np.argsort(-size, kind="stable"):
                if size[index] > 1 and size[index] >= size[np.abs(x - x[index]) < _BETWEEN_PEAKS].max():
                    beside = np.abs(self.resistance[0] - x[index]) < 4
                    limit = np.abs([np.interp(x[index], self.resistance[0], limits), *limits[beside]]).min()
                    is_clear = abs(limit * self.per_unit - size[index] - 1.8) > 1.5 or size[index] < 3
                    self.write(x[index], values[index], 1.8 if is_clear else -2.4, BLUE)


def draw_diagram(board: Board, force: ForceAlong, base: float, height: float, scale: float, title: str) -> None:
    diagram = _Diagram(board, force, base, height, scale)
    diagram.demands()
    board.canvas.line([(LEFT, diagram.zero), (RIGHT, diagram.zero)])
    board.canvas.text((LEFT - 2, diagram.zero), title, "right")
    diagram.resistances()
    diagram.peaks()
