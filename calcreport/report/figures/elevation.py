"""A member from the side, with its bars and stirrups, over its moments and shears within their resistances."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from ...drawings import BarRun, Elevation, ForceAlong, Run
from ...formula import italian
from ...mechanics.arrays import Floats
from .canvas import BLUE, CONCRETE, GREY, INK, PALE_BLUE, RED, Canvas

_LEFT, _RIGHT = 19.0, 166.0
_BAR_LEVEL, _BEAM, _UNDER_BEAM, _LETTERS, _MOMENTS, _SHEARS, _GAP = 4.6, 7, 10.5, 5, 36, 24, 6
# In mm of paper.
_A_CHARACTER, _CLOSEST_STIRRUPS = 1.3, 0.45
_SOLID = "#c9c9c9"


class _Board:
    def __init__(self, window: tuple[float, float], height: float) -> None:
        self.canvas, self.window = Canvas(height), window

    def x(self, z: float | Floats) -> Floats:
        return np.asarray(np.interp(z, self.window, (_LEFT, _RIGHT)))

    def ends(self, start: float, end: float) -> tuple[float, float]:
        return float(self.x(start)), float(self.x(end))

    def shows(self, run: Run) -> bool:
        return run.start < self.window[1] and self.window[0] < run.end

    def label(self, run: Run, y: float, colour: str = INK) -> None:
        """As much of it as fits."""
        left, right = self.ends(run.start, run.end)
        fitting = (
            text for text in (run.label, run.label.partition(" ")[0]) if _A_CHARACTER * len(text) <= right - left + 1
        )
        if text := next(fitting, ""):
            self.canvas.text(((left + right) / 2, y), text, colour=colour)


def _levels(bars: Sequence[BarRun]) -> list[list[BarRun]]:
    """Bars that do not overlap share a level."""
    levels: list[list[BarRun]] = []
    for bar in bars:
        free = (level for level in levels if all(bar.run.start > other.run.end for other in level))
        if (level := next(free, None)) is None:
            levels.append([bar])
        else:
            level.append(bar)
    return levels


def draw(drawing: Elevation) -> Figure:
    start, end = drawing.window
    shown = [bar for bar in drawing.bars if bar.run.start < end and start < bar.run.end]
    top, bottom = (_levels([bar for bar in shown if bar.on_top == on_top]) for on_top in (True, False))
    soffit = 4 + _SHEARS + _MOMENTS + 2 * _GAP + _LETTERS + _BAR_LEVEL * len(bottom) + _UNDER_BEAM
    board = _Board(drawing.window, soffit + _BEAM + _BAR_LEVEL * len(top) + 2)
    _beam(board, drawing, soffit)
    for index, level in enumerate(top):
        _bars(board, level, soffit + _BEAM + 1.8 + _BAR_LEVEL * index)
    for index, level in enumerate(bottom, 1):
        _bars(board, level, soffit - _UNDER_BEAM - _BAR_LEVEL * index + 0.8)
    letters = 4 + _SHEARS + _MOMENTS + 2 * _GAP
    for run in filter(board.shows, drawing.sections):
        left, right = board.ends(run.start, run.end)
        board.canvas.shape(_box(left, right, letters, letters + 3.4), "none", GREY, 0.3)
        board.label(run, letters + 1.7, GREY)
    board.canvas.text((_LEFT - 2, letters + 1.7), "sezione" * bool(drawing.sections), "right", GREY)
    _diagram(board, drawing.moment, 4 + _SHEARS + _GAP, _MOMENTS, -1e-6, "$M$ [kNm]")
    _diagram(board, drawing.shear, 4, _SHEARS, 1e-3, "$V$ [kN]")
    return board.canvas.figure


def _box(left: float, right: float, low: float, high: float) -> list[tuple[float, float]]:
    return [(left, low), (right, low), (right, high), (left, high)]


def _beam(board: _Board, drawing: Elevation, soffit: float) -> None:
    canvas, top = board.canvas, soffit + _BEAM
    canvas.shape(_box(_LEFT, _RIGHT, soffit, top), CONCRETE)
    for run in filter(board.shows, drawing.webs):
        canvas.shape(_box(*board.ends(run.start, run.end), soffit, top), _SOLID)
    scale = (_RIGHT - _LEFT) / (board.window[1] - board.window[0])
    for run, spacing in drawing.stirrups:
        if board.shows(run):
            left, right = board.ends(run.start, run.end)
            xs = np.linspace(left, right, 1 + round((right - left) / max(spacing * scale, _CLOSEST_STIRRUPS)))
            canvas.line(
                [point for x in xs for point in ((x, soffit + 0.7), (x, top - 0.7), (np.nan, np.nan))], GREY, 0.3
            )
            canvas.dimension((left, soffit - 8.5), (right, soffit - 8.5), "", colour=GREY)
            board.label(run, soffit - 6.6)
    canvas.shape(_box(_LEFT, _RIGHT, soffit, top), "none", INK)
    supports = {z: kind for z, kind in drawing.supports if board.window[0] <= z <= board.window[1]}
    for z, kind in supports.items():
        x = float(board.x(z))
        if kind == "fixed":
            canvas.shape(_box(x, x + (2 if z else -2), soffit - 2, top + 1), GREY)
        else:
            canvas.shape([(x, soffit), (x - 1.5, soffit - 2.6), (x + 1.5, soffit - 2.6)], "white", INK)
    edges = sorted({*board.window, *supports})
    for a, b in pairwise(edges):
        board.label(Run(a, b, f"{italian((b - a) / 1e3, 2)}\xa0m"), soffit - 2.4, GREY)


def _bars(board: _Board, level: list[BarRun], y: float) -> None:
    for run, _, (first, last) in level:
        board.canvas.line([(x, y) for x in board.ends(run.start, run.end)], INK, 0.5)
        if first < last:
            board.canvas.line([(x, y) for x in board.ends(first, last)], INK, 1.5)
        board.label(run, y + 2)


def _within(board: _Board, line: tuple[Floats, Floats, Floats], scale: float) -> tuple[Floats, Floats, Floats]:
    z, high, low = line
    kept = (board.window[0] - 1e-3 <= z) & (z <= board.window[1] + 1e-3)
    return board.x(z[kept]), scale * high[kept], scale * low[kept]


def _diagram(board: _Board, force: ForceAlong, base: float, height: float, scale: float, title: str) -> None:
    """`scale` gives the printed unit, and is negative for the moment, which is drawn on the stretched side."""
    canvas, sign = board.canvas, np.sign(scale)
    lines = [line and _within(board, line, scale) for line in (force.envelope, force.stations, force.resistance)]
    values = np.concatenate([[0], *(part for line in lines if line for part in line[1:])])
    per_unit = height / (np.ptp(values) or 1)
    zero = base - values.min() * per_unit
    envelope, stations, resistance = lines
    if envelope:
        x, high, low = envelope
        outer = sign * np.maximum(sign * high, 0), sign * np.minimum(sign * low, 0)
        canvas.shape(
            np.transpose([[*x, *x[::-1]], zero + per_unit * np.array([*outer[0], *outer[1][::-1]])]), PALE_BLUE, BLUE
        )
    if stations and stations[0].size:
        x, high, low = stations
        for drawn in (high, low):
            if not envelope:
                canvas.line(np.transpose([x, zero + per_unit * drawn]), BLUE, 0.5, ":")
            canvas.discs([(at, zero + per_unit * value, 0.45) for at, value in zip(x, drawn, strict=True)], BLUE)
    canvas.line([(_LEFT, zero), (_RIGHT, zero)])
    canvas.text((_LEFT - 2, zero), title, "right")
    assert resistance is not None
    taken: list[tuple[float, float, float]] = []

    def write(x: float, y: float, value: float, colour: str) -> None:
        text = italian(sign * value, 1)
        half = _A_CHARACTER * len(text) / 2
        x = min(max(x, _LEFT + half), _RIGHT - half)
        if all(abs(x - at) > half + other + 0.5 or abs(y - level) > 2.4 for at, level, other in taken):
            taken.append((x, y, half))
            canvas.text((x, y), text, colour=colour)

    x, *sides = resistance
    for drawn in sides:
        canvas.line(np.transpose([x, zero + per_unit * drawn]), RED, 0.8)
        steps = np.split(np.arange(x.size), np.flatnonzero(np.diff(drawn)) + 1)
        for step in sorted(steps, key=lambda each: x[each[0]] - x[each[-1]]):
            if value := drawn[step[0]]:
                write((x[step[0]] + x[step[-1]]) / 2, zero + per_unit * value + 1.8 * np.sign(value), value, RED)
    x, *sides = envelope or stations or (x, np.zeros(0))
    for drawn in sides:
        size = np.abs(drawn)
        for index in sorted(range(size.size), key=lambda i: -size[i]):
            is_peak = size[index] >= size[np.abs(x - x[index]) < 9].max()
            is_outer = size[index] >= max(each[index] * np.sign(drawn[index]) for each in sides)
            if is_peak and is_outer and size[index] * per_unit > 1:
                inwards = size[index] * per_unit > 4.5
                write(
                    x[index],
                    zero + per_unit * drawn[index] + np.sign(drawn[index]) * (-2.4 if inwards else 1.8),
                    drawn[index],
                    BLUE,
                )
