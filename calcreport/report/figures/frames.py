"""A member's dissipative zones from the side, and a joint in plan."""

import numpy as np
from matplotlib.figure import Figure

from ...drawings import DissipativeZones, JointPlan
from ...formula import italian
from ...mechanics.shapes.outline import Polygon
from .along_diagrams import LEFT, RIGHT, Board
from .canvas import CONCRETE, GREY, INK, PALE_RED, RED, Canvas, box
from .elevation import draw_stirrups

# In mm of paper.
_SOFFIT, _DEPTH = 13, 7
_PLAN_HEIGHT, _PLAN_WIDTH, _COLUMN, _STUB = 36, 58, 14, 6
_LONGEST_LABEL = 12


def zones(drawing: DissipativeZones) -> Figure:
    length, reach, top = drawing.length, drawing.reach, _SOFFIT + _DEPTH
    board = Board((0, length), top + 7)
    canvas = board.canvas
    canvas.shape(box(LEFT, RIGHT, _SOFFIT, top), CONCRETE)
    for start, end in dict.fromkeys(((0, reach), (length - reach, length))):
        left, right = board.ends(start, end)
        canvas.shape(box(left, right, _SOFFIT, top), PALE_RED)
        canvas.dimension((left, top + 2), (right, top + 2), f"$l_cr$ = {italian(reach, 0)}", colour=RED)
    draw_stirrups(board, drawing.stirrups, _SOFFIT, top, _SOFFIT - 5)
    canvas.shape(box(LEFT, RIGHT, _SOFFIT, top), "none", INK)
    canvas.dimension((LEFT, 2), (RIGHT, 2), f"$l_n$ = {italian(length, 0)} mm", colour=GREY)
    return canvas.figure


def joint_plan(drawing: JointPlan) -> Figure:
    canvas, shape = Canvas(_PLAN_HEIGHT, _PLAN_WIDTH), drawing.column.shape
    scale = _COLUMN / max(shape.width, shape.h, *(beam.width for beam in drawing.beams))
    centre, half = np.array([_PLAN_WIDTH, _PLAN_HEIGHT]) / 2, scale * np.array([shape.width, shape.h]) / 2
    for label, width, along_y, side in drawing.beams:
        reach, across = side * (half[int(along_y)] + _STUB), scale * width / 2
        outline = box(-across, across, 0, reach) if along_y else box(0, reach, -across, across)
        canvas.shape(centre + outline, "white", GREY)
        name = label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"
        if along_y:
            canvas.text((centre[0], centre[1] + reach + 2.2 * side), name.replace("$", ""))
        else:
            canvas.text((centre[0] + reach + side, centre[1]), name.replace("$", ""), "left" if side > 0 else "right")
    turns = np.linspace(0, 2 * np.pi, 60)
    ring = half * np.column_stack([np.cos(turns), np.sin(turns)])
    canvas.shape(centre + (scale * shape.corners - half if isinstance(shape, Polygon) else ring), CONCRETE, INK)
    corner = centre - half
    canvas.discs([(corner[0] + scale * bar.x, corner[1] + scale * bar.y, 0.4) for bar in drawing.column.bars])
    for name, tip in (("$x$", (9.0, 2.0)), ("$y$", (3.0, 8.0))):
        canvas.arrow((3, 2), tip, GREY, 0.4)
        canvas.text((tip[0] + 1.5, tip[1] + 0.5), name, colour=GREY)
    return canvas.figure
