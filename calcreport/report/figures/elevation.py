"""A member from the side, with its bars and stirrups, over its moments and shears within their resistances."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from ...drawings import BarRun, Elevation, Run
from ...formula import italian
from .along_diagrams import LEFT, RIGHT, Board, draw_diagram
from .canvas import CONCRETE, GREY, INK, box

_BAR_LEVEL, _BEAM, _UNDER_BEAM, _LETTERS, _MOMENTS, _SHEARS, _GAP = 4.6, 7, 10.5, 5, 38, 28, 7
# In mm of paper.
_CLOSEST_STIRRUPS = 0.45
_SOLID = "#c9c9c9"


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
    board = Board(drawing.window, soffit + _BEAM + _BAR_LEVEL * len(top) + 2)
    _beam(board, drawing, soffit)
    for index, level in enumerate(top):
        _bars(board, level, soffit + _BEAM + 1.8 + _BAR_LEVEL * index)
    for index, level in enumerate(bottom, 1):
        _bars(board, level, soffit - _UNDER_BEAM - _BAR_LEVEL * index + 0.8)
    letters = 4 + _SHEARS + _MOMENTS + 2 * _GAP
    for run in filter(board.shows, drawing.sections):
        left, right = board.ends(run.start, run.end)
        board.canvas.shape(box(left, right, letters, letters + 3.4), "none", GREY, 0.3)
        board.label(run, letters + 1.7, GREY)
    board.canvas.text((LEFT - 2, letters + 1.7), "sezione" * bool(drawing.sections), "right", GREY)
    draw_diagram(board, drawing.moment, 4 + _SHEARS + _GAP, _MOMENTS, -1e-6, "$M$ [kNm]")
    draw_diagram(board, drawing.shear, 4, _SHEARS, 1e-3, "$V$ [kN]")
    return board.canvas.figure


def draw_stirrups(
    board: Board, stirrups: Sequence[tuple[Run, float]], low: float, high: float, sized_at: float
) -> None:
    """Each run comes with its spacing. Its dimension line lies at the level `sized_at`."""
    canvas, scale = board.canvas, (RIGHT - LEFT) / (board.window[1] - board.window[0])
    for run, spacing in stirrups:
        if board.shows(run):
            left, right = board.ends(run.start, run.end)
            xs = np.linspace(left, right, 1 + round((right - left) / max(spacing * scale, _CLOSEST_STIRRUPS)))
            canvas.line([point for x in xs for point in ((x, low + 0.7), (x, high - 0.7), (np.nan, np.nan))], GREY, 0.3)
            canvas.dimension((left, sized_at), (right, sized_at), "", colour=GREY)
            board.label(run, sized_at + 1.9)


def _beam(board: Board, drawing: Elevation, soffit: float) -> None:
    canvas, top = board.canvas, soffit + _BEAM
    canvas.shape(box(LEFT, RIGHT, soffit, top), CONCRETE)
    for run in filter(board.shows, drawing.webs):
        canvas.shape(box(*board.ends(run.start, run.end), soffit, top), _SOLID)
    draw_stirrups(board, drawing.stirrups, soffit, top, soffit - 8.5)
    canvas.shape(box(LEFT, RIGHT, soffit, top), "none", INK)
    supports = {z: kind for z, kind in drawing.supports if board.window[0] <= z <= board.window[1]}
    for z, kind in supports.items():
        x = float(board.x(z))
        if kind == "fixed":
            canvas.shape(box(x, x + (2 if z else -2), soffit - 2, top + 1), GREY)
        else:
            canvas.shape([(x, soffit), (x - 1.5, soffit - 2.6), (x + 1.5, soffit - 2.6)], "white", INK)
    edges = sorted({*board.window, *supports})
    for a, b in pairwise(edges):
        board.label(Run(a, b, f"{italian((b - a) / 1e3, 2)}\xa0m"), soffit - 2.4, GREY)


def _bars(board: Board, level: list[BarRun], y: float) -> None:
    for run, _, (first, last) in level:
        board.canvas.line([(x, y) for x in board.ends(run.start, run.end)], GREY, 0.5)
        if first < last:
            board.canvas.line([(x, y) for x in board.ends(first, last)], INK, 1.7)
        board.label(run, y + 2)
