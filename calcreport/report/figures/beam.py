"""A span with its loads, above its bending moment and shear diagrams."""

import numpy as np
from matplotlib.figure import Figure

from ...drawings import BeamDiagrams
from ...formula import italian
from ...mechanics.arrays import Floats
from ...mechanics.span import Loading
from ...mechanics.summation import add_up
from .canvas import BLUE, GREY, INK, PALE_BLUE, PALE_RED, RED, Canvas

_START, _END, _BEAM = 34.0, 146.0, 39.0
_DIAGRAM_HEIGHT = 8


def draw(drawing: BeamDiagrams) -> Figure:
    loading, canvas = drawing.loading, Canvas(56 if drawing.loading.points else 46)
    _scheme(canvas, loading)
    L = loading.length
    # Each joint is approached from both sides, where the shear jumps.
    near_joints = [joint + side * 1e-9 * L for joint in loading.joints for side in (-1, 1)]
    peaks = [loading.extreme_moment(sign)[0] for sign in (-1, 1)]
    z = np.unique(np.clip([*np.linspace(0, L, 61), *near_joints, *peaks], 1e-9 * L, (1 - 1e-9) * L))
    x = _START + (_END - _START) * z / L
    _diagram(canvas, x, loading.moment(z) / 1e6, 18.5, -1, "$M$ [kNm]", (PALE_BLUE, BLUE))
    _diagram(canvas, x, loading.shear(z) / 1e3, 4, 1, "$V$ [kN]", (PALE_RED, RED))
    return canvas.figure


def _scheme(canvas: Canvas, loading: Loading) -> None:
    def arrow(x: float, height: float, load: float, colour: str, weight: float) -> None:
        ends = ((x, _BEAM + height), (x, _BEAM + 0.4))
        canvas.arrow(*(ends if load > 0 else ends[::-1]), colour=colour, weight=weight)

    if loading.q:
        canvas.line([(_START, _BEAM + 5), (_END, _BEAM + 5)], BLUE, 0.5)
        for x in np.linspace(_START, _END, 21):
            arrow(x, 5, loading.q, BLUE, 0.5)
        canvas.text((_END + 2, _BEAM + 3.5), f"{italian(loading.q, 2)} kN/m", "left", BLUE)
    for index, at in enumerate(sorted({at for _, at in loading.points})):
        P = add_up(load for load, place in loading.points if place == at)
        x, height = _START + (_END - _START) * at / loading.length, 9 + 3.5 * (index % 2)
        arrow(x, height, P, RED, 1)
        canvas.text((x, _BEAM + height + 2), f"{italian(P / 1e3, 2)} kN", colour=RED)
    canvas.line([(_START, _BEAM), (_END, _BEAM)], INK, 1.8)
    if loading.cantilever:
        canvas.shape([(_START, _BEAM - 4), (_START, _BEAM + 4), (_START - 2, _BEAM + 4), (_START - 2, _BEAM - 4)], GREY)
    else:
        for x in (_START, _END):
            canvas.shape([(x, _BEAM), (x - 1.8, _BEAM - 3), (x + 1.8, _BEAM - 3)], "white", INK)
        canvas.line([(_END - 2.2, _BEAM - 3.8), (_END + 2.2, _BEAM - 3.8)])
    canvas.dimension((_START, _BEAM - 7), (_END, _BEAM - 7), f"$L$ = {italian(loading.length)} mm")


def _diagram(
    canvas: Canvas, x: Floats, values: Floats, base: float, upwards: int, title: str, colours: tuple[str, str]
) -> None:
    """The moment is drawn on the side of the stretched fibres."""
    drawn = upwards * values
    low, high = min(drawn.min(), 0), max(drawn.max(), 0)
    scale = _DIAGRAM_HEIGHT / ((high - low) or 1)
    zero = base - low * scale
    canvas.shape([(_START, zero), *zip(x, zero + drawn * scale, strict=True), (_END, zero)], *colours)
    canvas.line([(_START, zero), (_END, zero)])
    canvas.text((_START - 9, zero), title, "right")
    for side in (-1, 1):
        index = int(np.argmax(side * drawn))
        if side * drawn[index] > 1e-4 * (high - low):
            canvas.text(
                (x[index], zero + drawn[index] * scale + 2.2 * side), italian(values[index], 2), colour=colours[1]
            )
