"""Whether a page's text can be read, and whether anything but rules and pale backgrounds stands around it."""

from collections.abc import Iterator

import numpy as np

from ...messages import Message
from ..findings import printable
from .marks import Box, Drawing, Ink, Path, Run, lightness

_SMALLEST_TYPE, _PALEST_TEXT, _DARKEST_BACKGROUND = 3.5, 0.55, 0.8
# In points. A rule any shorter could be a comma; a short one with nothing under it, a minus sign.
_THICKEST_RULE, _SHORTEST_RULE, _SHORT_RULE = 2.1, 3.5, 14
_WIDEST_BRACE, _SHORTEST_BRACE = 9, 10
# Release 0.5.0 cut this last word of one legend at the edge of its figure.
_CUT_LEGEND = "termine"
# These stand over or beside other glyphs by design.
_OVERHANGING = set("¯′()[]√ ")


def is_watermark(item: Run | Drawing) -> bool:
    return isinstance(item, Drawing) and all(
        isinstance(part, Run) and lightness(part.colour) >= _DARKEST_BACKGROUND for part in item.parts
    )


def is_brace(item: Run | Drawing) -> bool:
    if not isinstance(item, Drawing) or len(item.parts) != 1 or not isinstance(path := item.parts[0], Path):
        return False
    return path.box.width <= _WIDEST_BRACE and path.box.height >= _SHORTEST_BRACE


def core(run: Run) -> Box:
    """From just under the baseline, where a comma is, to the height of the small letters."""
    if not run.is_level:
        return Box(run.x - 0.5 * run.size, run.y, run.x, run.y + run.length)
    before, after = 0.3 if run.text[0] == " " else 0.1, 0.4 if run.text[-1] in " ′" else 0.1
    left, right = run.x + before * run.size, run.x + run.length - after * run.size
    return Box(left, run.y - 0.03 * run.size, right, run.y + 0.45 * run.size)


def extent(item: Run | Drawing) -> Box:
    if isinstance(item, Run):
        return core(item)
    boxes = [core(part) if isinstance(part, Run) else part.box for part in item.parts]
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return Box(min(lefts), min(bottoms), max(rights), max(tops))


def _crossing(first: list[Box], second: list[Box]) -> list[tuple[int, int]]:
    """The pairs of boxes that overlap."""
    a, b = np.array(first).reshape(-1, 1, 4), np.array(second).reshape(1, -1, 4)
    across = (a[..., 0] < b[..., 2]) & (b[..., 0] < a[..., 2])
    return [(i, j) for i, j in np.argwhere(across & (a[..., 1] < b[..., 3]) & (b[..., 1] < a[..., 3])).tolist()]


def _about(run: Run, en: str, it: str) -> Message:
    text = printable(run.text.strip(), 40)
    return Message(f"'{text}' {en}", f"'{text}' {it}")


def _is_background(path: Path) -> bool:
    return path.stroke is None and path.fill is not None and lightness(path.fill) >= _DARKEST_BACKGROUND


def _is_rule(box: Box, runs: list[Run]) -> bool:
    if min(box.width, box.height) > _THICKEST_RULE or max(box.width, box.height) < _SHORTEST_RULE:
        return False
    if box.height > box.width or box.width >= _SHORT_RULE:
        return True
    beside = (run for run in runs if run.x < box.right + 1 and box.left < run.x + run.length + 1)
    return any(box.left < run.x + run.length / 2 < box.right and -4 < box.top - run.y < 14 for run in beside)


def _borders_an_empty_cell(box: Box, backgrounds: list[Box], runs: list[Run]) -> bool:
    is_an_edge = any(cell.holds(box, 0.5) and cell.width < box.width + 1 for cell in backgrounds)
    level = (run for run in runs if run.y < box.top and box.bottom < run.y + 0.6 * run.size)
    return box.height <= _THICKEST_RULE and is_an_edge and next(level, None) is None


def _stray(box: Box, paper: Box) -> Message:
    x, y = (round(points * 25.4 / 72) for points in (box.left - paper.left, paper.top - box.top))
    return Message(
        f"something is painted {x} mm from the left and {y} mm from the top",
        f"c’è un segno estraneo a {x} mm da sinistra e {y} mm dall’alto",
    )


def hidden_or_painted(ink: Ink) -> Iterator[Message]:
    flow = ink.flow[1:] if ink.flow and is_watermark(ink.flow[0]) else ink.flow
    runs = [item for item in flow if isinstance(item, Run)]
    drawings = [item for item in flow if isinstance(item, Drawing)]
    labels = [part for drawing in drawings for part in drawing.parts if isinstance(part, Run)]
    labels = [run for run in labels if run.text.strip() != _CUT_LEGEND]
    for run in (*runs, *labels):
        if not run.is_plain or run.size < _SMALLEST_TYPE or lightness(run.colour) > _PALEST_TEXT:
            yield _about(run, "is hidden, cut off or too faint", "è nascosto, tagliato o troppo tenue")
    yield from (_about(run, "is turned", "è ruotato") for run in runs if not run.is_level)

    solid = [run for run in runs if not set(run.text) <= _OVERHANGING]
    cores = [core(run) for run in solid]
    for first, second in _crossing(cores, cores):
        if first < second:
            yield _about(solid[first], "has other text printed over it", "ha altro testo sovrapposto")
    paths = [path for path in ink.paths if path.box.width > 0 and path.box.height > 0]
    areas = [*map(extent, drawings), *(picture.box for picture in ink.pictures)]
    covered = [solid[index] for index, _ in _crossing(cores, areas)]
    covered += [
        solid[index]
        for index, over in _crossing(cores, [path.box for path in paths])
        if not _is_background(paths[over]) or paths[over].order > solid[index].order
    ]
    yield from (_about(run, "is painted over", "è coperto") for run in covered)

    strays = [picture.box for picture in ink.pictures]
    dark = [path.box for path in paths if not _is_background(path)]
    backgrounds = [path.box for path in paths if _is_background(path) and path.box.height > 2 * _THICKEST_RULE]
    rules = [box for box in dark if _is_rule(box, runs) or _borders_an_empty_cell(box, backgrounds, runs)]
    # The ends of a rule with a border on all sides are specks that lie on it.
    strays += [box for box in set(dark) - set(rules) if not any(rule.holds(box, 1) for rule in rules)]
    strays += [
        paths[over].box
        for index, over in _crossing(areas[: len(drawings)], [path.box for path in paths])
        if not _is_background(paths[over]) or paths[over].order > drawings[index].parts[0].order
    ]
    strays += [areas[second] for first, second in _crossing(areas, areas) if first < second]
    yield from (_stray(box, ink.paper) for box in sorted(set(strays)))
