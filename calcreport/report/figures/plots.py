"""Curves on Cartesian axes."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...drawings import Plot, Plots
from ...formula import italian
from .canvas import BLUE, GREY, INK, PAGE_WIDTH, PALE_BLUE, RED, blank_figure

_STYLES: dict[str, dict[str, Any]] = {
    "line": {"color": BLUE, "linewidth": 1},
    "area": {"color": BLUE, "linewidth": 1},
    "dashed": {"color": RED, "linewidth": 1, "linestyle": "--"},
    "dotted": {"color": INK, "linewidth": 1, "linestyle": ":"},
    "thick": {"color": RED, "linewidth": 2.4, "solid_capstyle": "butt"},
    # Dots are zero-length strokes: as markers, each would be an element for the PDF renderer to style.
    "dots": {"color": INK, "linewidth": 2.4, "solid_capstyle": "round"},
    "crosses": {"color": RED, "linestyle": "", "marker": "x", "markersize": 4},
    "star": {"color": RED, "linestyle": "", "marker": "*", "markersize": 8, "markeredgewidth": 0},
}
_LEFT_MARGIN, _RIGHT_MARGIN, _BOTTOM_MARGIN, _LEGEND_HEIGHT = 13, 4, 8.5, 5
_WIDEST, _FOR_A_LONG_LEGEND = 110, 8


def draw(drawing: Plots) -> Figure:
    top = _LEGEND_HEIGHT if any(curve.label for plot in drawing.plots for curve in plot.curves) else 2
    slot = min(PAGE_WIDTH / len(drawing.plots), _WIDEST)
    has_long_legend = sum(curve.label != "" for curve in drawing.plots[-1].curves) > 3
    width, height = min(slot * len(drawing.plots) + _FOR_A_LONG_LEGEND * has_long_legend, PAGE_WIDTH), drawing.height
    figure = blank_figure(width, height)
    for index, plot in enumerate(drawing.plots):
        across = (index * slot + _LEFT_MARGIN) / width, (slot - _LEFT_MARGIN - _RIGHT_MARGIN) / width
        axes = figure.add_axes((across[0], _BOTTOM_MARGIN / height, across[1], 1 - (_BOTTOM_MARGIN + top) / height))
        _draw_curves(axes, plot)
        _dress(axes, plot, ticks=max(int(slot / 14), 3))
    return figure


def _draw_curves(axes: Axes, plot: Plot) -> None:
    for curve in plot.curves:
        x, y, style = curve.x, curve.y, _STYLES[curve.style]
        if curve.style == "area" and len(x):
            closed = abs(x[0] - x[-1]) <= 1e-6 * abs(x).max()
            outline = (x, y) if closed else ([x[0], *x, x[-1]], [0, *y, 0])
            # Whether a ring ends exactly where it starts, and so how many points are drawn, depends on the processor.
            axes.fill(*np.round(outline, 6), color=PALE_BLUE, linewidth=0, zorder=0)
        if curve.style == "dots":
            axes.plot([], [], ".", color=INK, markersize=4, label=curve.label or None)
            nudge, gap = 1e-4 * (abs(x).max(initial=0) or 1), float("nan")
            x_dots = [value for at in x for value in (at, at + nudge, gap)]
            (dots,) = axes.plot(x_dots, [value for at in y for value in (at, at, gap)], **style)
            dots.get_path().should_simplify = False
        else:
            axes.plot(x, y, label=curve.label or None, **style)
    for x_mark, y_mark, label in plot.marks:
        axes.plot([x_mark, x_mark], [0, y_mark], color=GREY, linewidth=0.5, linestyle=":")
        axes.annotate(
            label, (x_mark, y_mark), (0, -10 if plot.downwards else 4), textcoords="offset points", ha="center"
        )


def _dress(axes: Axes, plot: Plot, ticks: int) -> None:
    axes.margins(0.05, 0.24 if plot.marks else 0.07)
    if plot.same_scale:
        axes.set_aspect("equal", adjustable="datalim")
    if plot.downwards:
        axes.invert_yaxis()
    for axis, most in ((axes.xaxis, ticks), (axes.yaxis, 4)):
        axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 2.5, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: italian(round(value, 9))))
    axes.tick_params(length=0, labelsize=7)
    axes.grid(color="#d9d9d9", linewidth=0.3)
    axes.set_axisbelow(True)
    axes.set_xlabel(plot.x_label, labelpad=2)
    axes.set_ylabel(plot.y_label, labelpad=3)
    if any(curve.label for curve in plot.curves):
        place: dict[str, Any] = {"loc": "lower left", "bbox_to_anchor": (0, 1), "borderaxespad": 0, "borderpad": 0.2}
        axes.legend(ncols=4, frameon=False, fontsize=7, handlelength=1.6, columnspacing=1, handletextpad=0.4, **place)
