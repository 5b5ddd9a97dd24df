"""The plan of the first floor, by which a reader finds a member."""

from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from .geometry import Building


def draw_plan(building: Building, path: Path) -> None:
    figure = Figure(figsize=(7, 5.2), layout="constrained")
    axes = figure.subplots()
    for frame in (frame for frame in building.frames() if frame.end[2] == 1):
        (x, y, _), (x_end, y_end, _) = building.place(frame.start), building.place(frame.end)
        if frame.is_column:
            axes.add_patch(Rectangle((x - frame.h / 2, y - frame.b / 2), frame.h, frame.b, color="black", zorder=3))
            axes.text(x + 0.3, y + 0.3, frame.name, size=8, weight="bold")
        else:
            axes.plot((x, x_end), (y, y_end), color="0.55", linewidth=2)
            across, down, turn = (0, 0.4, 0) if y == y_end else (0.35, 0, 90)
            middle = (x + x_end) / 2 - across, (y + y_end) / 2 - down
            axes.text(*middle, frame.name, size=8, ha="center", va="center", rotation=turn)
    places = [building.place((i, j, 0)) for i, j in building.plan()]
    for axis, index, name in ((axes.xaxis, 0, "X"), (axes.yaxis, 1, "Y")):
        lines = sorted({place[index] for place in places})
        axis.set_ticks(lines, [f"{line:.1f}".replace(".", ",") for line in lines], size=8)
        axis.set_label_text(f"{name} [m]", size=8)
    axes.set_aspect("equal")
    axes.margins(0.08)
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, dpi=200)
