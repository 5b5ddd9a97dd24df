"""What a site can build from the office's lists: the bars of each face, and the stirrups."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from ..checks.detailing.fit_rules import least_gap
from ..checks.shear.webs import is_round
from ..inputs.members.placement import axis_distance
from ..inputs.schema.design_spec import DesignSpec
from ..inputs.schema.project_spec import MemberSpec
from ..mechanics.shapes import Shape, is_solid_rectangle
from ..mechanics.stirrups import Stirrups
from .reinforcement import Layers, counted, spaced

# A row that holds more bars gets no second layer, and past it they go up in larger steps.
_FULL_ROW = 8
_MOST_ON_A_SIDE, _FEWEST_IN_A_RING = 4, 6
# In mm.
_CLOSEST_LEGS = 70


def _counts(fewest: int, most: int) -> Iterator[int]:
    count = fewest
    while count < most:
        yield count
        count += 1 if count < 2 * _FULL_ROW else count // _FULL_ROW
    if most >= fewest:
        yield most


@dataclass(frozen=True)
class Catalogue:
    """Of one section. `spec` has the keys that place its bars."""

    lists: DesignSpec
    spec: MemberSpec
    shape: Shape
    is_slab: bool

    @property
    def diameters(self) -> list[float]:
        return sorted(set(self.lists.slab_diameters if self.is_slab else self.lists.diameters))

    @property
    def takes_spacings(self) -> bool:
        """Bars at a spacing need a strip of one width."""
        is_a_strip = is_solid_rectangle(self.shape) and self.shape.width >= self.shape.h
        return self.is_slab and is_a_strip and not any(zone.b for zone in self.spec.along)

    def inset(self, diameter: float, hoop: float) -> float:
        """From a face to the axis of its bars."""
        spec = self.spec.model_copy(update={"stirrups": Stirrups(hoop, 0)})
        return axis_distance(spec, counted(1, diameter)) or 0

    def _fitting(self, side: float, diameter: float, hoop: float) -> int:
        """No fewer than a row needs: it is for the checks to say that there is no room."""
        pitch = diameter + least_gap(diameter, self.spec.aggregate).number
        fitting = int((side - 2 * self.inset(diameter, hoop)) / pitch + 1e-9) + 1
        return max(fitting, 1 if self.is_slab else 2)

    def rows(self, hoops: Sequence[float]) -> list[Layers]:
        """For the top or the bottom of a beam or a slab, inside stirrups of any of those diameters."""
        found: list[Layers] = [()] if self.is_slab else []
        if self.takes_spacings:
            return found + [(spaced(*pair),) for pair in product(self.diameters, sorted(set(self.lists.slab_spacings)))]
        left, right = self.shape.web_at(0, 0)
        for diameter in self.diameters:
            fitting = sorted({self._fitting(right - left, diameter, hoop) for hoop in hoops})
            found += [(counted(count, diameter),) for count in _counts(1 if self.is_slab else 2, fitting[-1])]
            for full in (each for each in fitting if each <= _FULL_ROW and not self.is_slab):
                found += [(counted(full, diameter), counted(count, diameter)) for count in _counts(2, full)]
        return found

    def sides(self) -> list[Layers]:
        return [(), *((counted(count, size),) for size in self.diameters for count in _counts(1, _MOST_ON_A_SIDE))]

    def cages(self, hoop: float) -> Iterator[dict[str, Layers]]:
        """Of one diameter, and symmetric about both axes."""
        left, right = self.shape.web_at(0, 0)
        for size in self.diameters:
            if is_round(self.shape):
                # Three diameters are a little less than the ring's length.
                most = max(3 * (self._fitting(self.shape.h, size, hoop) - 1), _FEWEST_IN_A_RING)
                for half in _counts(_FEWEST_IN_A_RING // 2, most // 2):
                    yield {"ring": (counted(2 * half, size),)}
                continue
            across, down = (self._fitting(side, size, hoop) for side in (right - left, self.shape.h))
            for in_a_row, on_a_side in product(_counts(2, across), _counts(2, down)):
                row, side = (counted(in_a_row, size),), (counted(on_a_side - 2, size),)
                yield {"top": row, "bottom": row, "sides": side if on_a_side > 2 else ()}

    def stirrups(self, *, tied_both_ways: bool) -> list[Stirrups]:
        def legs(side: float) -> list[int]:
            most = 2 if is_round(self.shape) else max(int(side / _CLOSEST_LEGS), 2)
            return [count for count in range(2, min(most, 2 * _FULL_ROW) + 1) if count <= 6 or count % 2 == 0]

        sizes = sorted(set(self.lists.stirrup_diameters)), sorted(set(self.lists.stirrup_spacings), reverse=True)
        every = product(*sizes, legs(self.shape.web_width), legs(self.shape.h) if tied_both_ways else [2])
        return [Stirrups(*each) for each in every]
