"""The lengths over which steel is added: in whole steps, with no short gaps."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..inputs.schema.along_spec import ZoneSpec
from ..inputs.schema.quantities import Mark
from ..mechanics.summation import add_up

# In mm: the step of every length, the shortest gap worth leaving, and the difference that makes two ends unlike.
STEP, _SHORTEST_GAP, _NEARLY_ALIKE = 50, 400, 100


class Stretch(NamedTuple):
    """Of an element that long."""

    start: float
    end: float
    length: float


def _up(length: float) -> float:
    return STEP * math.ceil(round(length / STEP, 6))


class Stretches(NamedTuple):
    """From the `left` end, from the `right` one, and `between`, which elements of several lengths cannot share."""

    left: float
    right: float
    between: tuple[tuple[float, float], ...]
    bare_share: float

    @classmethod
    def covering(
        cls, needed: Iterable[Stretch], lengths: Sequence[float], *, at_ends_only: bool, is_mirrored: bool
    ) -> "Stretches":
        left, right, between = 0.0, 0.0, list[tuple[float, float]]()
        may_lie_between = not at_ends_only and max(lengths) == min(lengths)
        for start, end, length in _joined(needed):
            if may_lie_between and min(start, length - end) >= _SHORTEST_GAP:
                between.append((-_up(-start), _up(end)))
            elif start < length - end:
                left = max(left, _up(end))
            else:
                right = max(right, _up(length - start))
        if is_mirrored or abs(left - right) <= _NEARLY_ALIKE:
            left = right = max(left, right)
        covered = left + right + add_up(end - start for start, end in between)
        if covered > min(lengths) - _SHORTEST_GAP:
            return cls(left, right, tuple(between), 0)
        return cls(left, right, tuple(between), 1 - covered * len(lengths) / add_up(lengths))

    def zones(self, **change: Any) -> Iterator[ZoneSpec]:
        def at_an_end(end: str, length: float) -> list[ZoneSpec]:
            return [ZoneSpec.model_construct(end=end, length=Mark(0, length), **change)] if length else []

        is_alike = self.left == self.right
        yield from at_an_end("both" if is_alike else "left", self.left)
        yield from (ZoneSpec.model_construct(start=Mark(0, a), to=Mark(0, b), **change) for a, b in self.between)
        yield from () if is_alike else at_an_end("right", self.right)


def _joined(needed: Iterable[Stretch]) -> list[Stretch]:
    found: list[Stretch] = []
    for each in sorted(needed, key=lambda each: (each.length, each.start)):
        if found and found[-1].length == each.length and each.start < found[-1].end + _SHORTEST_GAP:
            found[-1] = found[-1]._replace(end=max(found[-1].end, each.end))
        else:
            found.append(each)
    return found
