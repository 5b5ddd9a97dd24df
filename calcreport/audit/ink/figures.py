"""Whether a figure is painted as a transcript holds it."""

import math

from ...report.transcript.passages import Figure, Label, Shape
from .marks import Box, Colour, Drawing, Path, Run, box_around
from .wording import squeezed

_TOLERANCE = 0.05  # points
_LEAST_SCALE = 0.5


def same_figure(first: Figure, second: Figure, tolerance: float = _TOLERANCE) -> bool:
    """Another processor may change the last digit of a coordinate."""
    pairs = zip(first.parts, second.parts, strict=False)
    return len(first.parts) == len(second.parts) and all(_same_part(*pair, tolerance) for pair in pairs)


def _same_part(first: Shape | Label, second: Shape | Label, tolerance: float) -> bool:
    if isinstance(first, Label) and isinstance(second, Label):
        is_alike = (first.text, first.tick) == (second.text, second.tick)
        return is_alike and _near([first.x, first.y], [second.x, second.y], tolerance)
    if isinstance(first, Shape) and isinstance(second, Shape):
        looks = [(shape.fill, shape.stroke, shape.width) for shape in (first, second)]
        return looks[0] == looks[1] and _near(list(first.points), list(second.points), tolerance)
    return False


def _near(first: list[float], second: list[float], tolerance: float = _TOLERANCE) -> bool:
    return len(first) == len(second) and all(abs(a - b) <= tolerance for a, b in zip(first, second, strict=True))


def _hex(colour: Colour | None) -> str:
    return "#" + "".join(f"{round(255 * level):02x}" for level in colour) if colour else ""


def shows(drawing: Drawing, figure: Figure) -> bool:
    """The same paths and labels, in the same order and places, at one scale."""
    paths = [part for part in drawing.parts if isinstance(part, Path)]
    shapes = [part for part in figure.parts if isinstance(part, Shape)]
    if not paths or not shapes:
        return False
    left, top = drawing.matrix[4:]
    reach = max(paths[0].points[::2]) - left, max(shapes[0].points[::2])
    scale = reach[0] / reach[1] if reach[1] > 1 and abs(reach[0] - reach[1]) > _TOLERANCE else 1
    if not _LEAST_SCALE <= scale <= 1 / _LEAST_SCALE:
        return False
    frame = Box(left, top - scale * figure.height, left + scale * figure.width, top)

    def own(points: list[float]) -> list[float]:
        return [((top - value) if index % 2 else (value - left)) / scale for index, value in enumerate(points)]

    painted = iter(drawing.parts)
    for part in figure.parts:
        if isinstance(part, Shape):
            path = next(painted, None)
            if not isinstance(path, Path) or not _is_painted(path, part, own(path.points), scale, frame):
                return False
            continue
        runs: list[Run] = []
        while len(text := squeezed("".join(run.text for run in runs))) < len(squeezed(part.text)):
            if not isinstance(run := next(painted, None), Run):
                return False
            runs.append(run)
        reaches = math.fsum(run.length for run in runs) / scale + 10
        places = [own([run.x, run.y]) for run in runs]
        if text != squeezed(part.text) or any(math.dist(place, (part.x, part.y)) > reaches for place in places):
            return False
        along = [run.x if run.is_level else run.y for run in runs]
        if along != sorted(along):
            return False
    return next(painted, None) is None


def _is_painted(path: Path, shape: Shape, points: list[float], scale: float, frame: Box) -> bool:
    if (_hex(path.fill), _hex(path.stroke)) != (shape.fill, shape.stroke) or not path.is_plain:
        return False
    is_whole = shape.clipped or path.box.holds(box_around(path.points).cut_to(frame))
    is_alike = _near([*points, path.width / scale], [*shape.points, shape.width])
    return is_whole and is_alike and frame.holds(path.box, 1)
