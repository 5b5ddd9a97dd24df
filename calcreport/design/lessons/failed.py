"""A failed trial, as a yardstick for every other steel among its choices."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...checks.shear.webs import is_round
from ...mechanics.arrays import Floats, Mask
from ..choices import Choices, FaceMeasures, Pick
from ..faults import Fault

OTHER = {"top": "bottom", "bottom": "top"}
_TINY = 1e-9
NOTHING: Mask = np.zeros((1, 1), dtype=bool)


@dataclass(frozen=True, eq=False)
class Failed:
    """A trial and one of its faults. `haste` is the least gain that is worth another trial."""

    choices: Choices
    pick: Pick
    fault: Fault
    haste: float

    def tried(self, measure: Floats) -> float:
        rows, columns = measure.shape
        return float(measure[self.pick.bars if rows > 1 else 0, self.pick.stirrups if columns > 1 else 0])

    def gain(self, measure: Floats) -> Floats:
        return (measure + _TINY) / (self.tried(measure) + _TINY)

    def more(self, measure: Floats) -> Mask:
        return measure > self.tried(measure) + 1e-6

    def less(self, measure: Floats) -> Mask:
        return measure < self.tried(measure) - 1e-6

    def need(self, power: float = 1, most: float = np.inf) -> float:
        return float(max(min(self.fault.ratio**power, most), self.haste))

    @property
    def face_name(self) -> str:
        """The one that the rule names, or else the one that the action stretches."""
        named = (self.fault.rule or "").rpartition("_")[2]
        return named if named in OTHER else "top" if self.fault.force("sign") < 0 else "bottom"

    @property
    def face(self) -> FaceMeasures:
        return self.choices.faces[self.face_name]

    @property
    def other(self) -> FaceMeasures:
        return self.choices.faces[OTHER[self.face_name]]

    @property
    def sides(self) -> FaceMeasures:
        return self.choices.faces["sides"]

    @cached_property
    def is_plainly_bent(self) -> bool:
        """Whether one face does the work."""
        is_a_cage = self.choices.member.kind in ("column", "tie") or is_round(self.choices.catalogue.shape)
        return not (is_a_cage or self.fault.force("My") or self.fault.force("N") or self.fault.kind == "torsion")

    @property
    def thinnest(self) -> Floats:
        sizes = [np.where(face.size > 0, face.size, np.inf) for face in self.choices.faces.values()]
        return np.asarray(np.minimum.reduce(sizes))

    @property
    def thickest(self) -> Floats:
        return np.asarray(np.maximum.reduce([face.size for face in self.choices.faces.values()]))

    @property
    def deeper(self) -> Floats:
        """The gain in depth of either face."""
        return np.maximum(self.gain(self.face.depth), self.gain(self.other.depth))

    @property
    def by_thinner_hoops(self) -> Floats:
        """The gain in depth, where the bars lie inside the stirrups."""
        is_placed = self.choices.member.cover is not None
        return self.gain(self.tried(self.face.depth) - is_placed * self.choices.hoops.size)

    def density(self, axis: str) -> Floats:
        """The gain in the legs that resist the shear of M, of My, or of either."""
        hoops = self.choices.hoops
        gains = {"M": self.gain(hoops.one_leg * hoops.legs), "My": self.gain(hoops.one_leg * hoops.legs_x)}
        return gains.get(axis, np.maximum(*gains.values()))

    def helping(self, share: float) -> Floats:
        """The gain in the stretched steel, where more steel on the other face helps by that share."""
        spare = np.maximum(self.other.area - self.tried(self.other.area), 0)
        return self.gain(self.face.area + 0.5 * self.sides.area + share * spare)

    def anywhere(self) -> Floats:
        """The gain in steel of a section that is also pulled, pushed or bent sideways, wherever it helps most."""
        by_the_sides = self.sides.area + (self.face.area / np.maximum(self.face.in_a_row, 2) * 2)
        by_the_sides = by_the_sides + self.other.area / np.maximum(self.other.in_a_row, 2) * 2
        whole, fault = self.gain(self.choices.total), self.fault
        on_a_face = np.maximum(self.helping(0.5), self.gain(self.other.area) * (fault.force("N") != 0))
        sideways = self.gain(by_the_sides + 0.5 * self.choices.total)
        if fault.rule == "My" or (fault.force("My") and not fault.force("M")):
            return np.maximum(whole, sideways)
        if fault.rule == "M" or (fault.kind == "bending" and not fault.force("My")):
            return np.maximum(whole, on_a_face)
        return np.maximum(whole, np.maximum(on_a_face, sideways))


Lesson = Callable[[Failed], Mask]


def at_least(measure: Callable[[Failed], Floats], power: float = 1) -> Lesson:
    return lambda failed: failed.more(measure(failed)) & (failed.gain(measure(failed)) >= failed.need(power) * 0.999)
