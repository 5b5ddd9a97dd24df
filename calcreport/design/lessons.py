"""What a failed trial tells of the others: which steel may still pass that check, and which is not worth a trial.

A lesson holds no formula of a check. It knows what the check depends on, and how fast at most that can help. A wrong
one can make a proposal heavier, or miss one; it cannot pass anything.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..checks.shear.webs import is_round
from ..mechanics.arrays import Floats, Mask
from .choices import Choices, FaceMeasures, Pick
from .faults import IN_PART, MISFIT, Fault

_OTHER = {"top": "bottom", "bottom": "top"}
_TINY = 1e-9
_NOTHING: Mask = np.zeros((1, 1), dtype=bool)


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
        return named if named in _OTHER else "top" if self.fault.force("sign") < 0 else "bottom"

    @property
    def face(self) -> FaceMeasures:
        return self.choices.faces[self.face_name]

    @property
    def other(self) -> FaceMeasures:
        return self.choices.faces[_OTHER[self.face_name]]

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


def _reaching(failed: Failed, gain: Floats, need: float | Floats, *, lever: float = 1.5) -> Mask:
    """`lever` is how fast a greater depth helps."""
    depth = failed.gain(failed.face.depth) if failed.is_plainly_bent else failed.deeper
    return np.asarray(gain * depth**lever >= need / failed.by_thinner_hoops**lever)


def _strength(failed: Failed) -> Mask:
    fault = failed.fault
    if fault.check and fault.check.field == "4" and (fault.check.utilisation or 0) <= 1:
        return _shallower_axis(failed)
    if failed.is_plainly_bent:
        share = np.clip(2.5 * (fault.value("x") / failed.choices.member.section.shape.h - 0.1), 0.05, 2)
        return _reaching(failed, failed.helping(share), failed.need(), lever=2 if share > 0.5 else 1.3)
    # Near the axial limits, a little steel gives much moment.
    is_near_a_limit = fault.value("N_Ed") < 0 or fault.value("N_Ed") > 0.6 * fault.value("N_max") > 0
    need = failed.need(0.25, 1.1) if is_near_a_limit or fault.kind == "torsion" else failed.need(1, 2)
    return _reaching(failed, failed.anywhere(), max(need, 1.01), lever=1)


def _shallower_axis(failed: Failed) -> Mask:
    return failed.less(failed.face.area - failed.other.area) | failed.more(failed.face.depth)


def _stress(failed: Failed) -> Mask:
    if not failed.is_plainly_bent:
        return _reaching(failed, failed.anywhere(), max(failed.need(), 1.01), lever=1)
    if failed.fault.demand == "sigma_s":
        return _reaching(failed, failed.helping(0.1), failed.need())
    return _reaching(failed, failed.helping(1) ** 0.6, failed.need(), lever=2)


def _crack_width(failed: Failed) -> Mask:
    steel = failed.helping(0.05) if failed.is_plainly_bent else failed.anywhere()
    size, count = failed.face.size, failed.face.in_a_row
    if not failed.is_plainly_bent:
        size, count = failed.thinnest, failed.face.in_a_row + failed.sides.in_a_row + failed.other.in_a_row
    # Closer bars may take the cracks' spacing to its other formula.
    gain = np.where(steel > 1, steel**2.5, steel) / np.minimum(failed.gain(size), failed.gain(size) ** 0.2)
    return _reaching(failed, gain * np.where(failed.more(count), 1.3, 1), max(failed.need(), 1.01))


def _deflection(failed: Failed) -> Mask:
    either = np.maximum(failed.helping(0.5), 1 + 0.5 * (failed.gain(failed.choices.total) - 1))
    # Steel also raises the moment that cracks the section.
    return _reaching(failed, either, max(failed.need(0.8), 1.01), lever=2.5)


def _shear(failed: Failed) -> Mask:
    fault = failed.fault
    axis = {"V_x_Ed": "My", "eta_V": ""}.get(fault.demand, "M" if fault.value("Vx_Ed") == 0 else "")
    share = fault.value("V_Rdc") / (fault.value("V_Rd") or 1) if fault.value("V_Rdc") and axis == "M" else 1
    steel = failed.gain(failed.face.area) if axis == "M" and fault.force("sign") else failed.anywhere()
    by_concrete = _reaching(failed, share * np.maximum(steel, 1) ** (1 / 3), failed.need(), lever=1)
    return by_concrete | _reaching(failed, np.ones((1, 1)), failed.need() / failed.density(axis), lever=1)


def _capacity_shear(failed: Failed) -> Mask:
    """Lighter bars deliver less."""
    axis = "My" if failed.fault.demand.startswith("V_x") else "M"
    return np.asarray(
        failed.deeper / np.minimum(failed.gain(failed.choices.total), 1) >= failed.need() / failed.density(axis)
    )


def _torsion(failed: Failed) -> Mask:
    hoops = np.maximum(failed.gain(failed.choices.hoops.one_leg), failed.density(""))
    if failed.fault.rule == "bending":
        # Closer stirrups allow steeper struts, which pull less.
        return _strength(failed) | (hoops >= max(failed.need(), 1.15))
    return np.asarray(failed.deeper >= failed.need() / hoops)


def _ductility(failed: Failed) -> Mask:
    hoops = failed.choices.hoops
    confinement = failed.density("") ** 1.5 * np.maximum(failed.gain(hoops.legs + hoops.legs_x), 1) ** 0.5
    return np.asarray(confinement >= max(failed.need(), 1.01))


def _joint(failed: Failed) -> Mask:
    """Hoops do nothing for the strut. A whole number of them fits, so a closer spacing may gain more than its share."""
    if failed.fault.demand == "V_jbd":
        return _NOTHING
    return failed.density(failed.fault.rule or "") >= failed.need(0.7)


def _bar_size(failed: Failed) -> Mask:
    """Bars through a joint: thinner ones, or fewer on the other face."""
    face, other = sorted(
        (failed.face, failed.other),
        key=lambda each: (failed.tried(each.size) != failed.fault.value("Phi"), failed.tried(each.area)),
    )
    return failed.less(face.size) | (failed.gain(face.area / (other.area + 1)) >= 1.02 * failed.need(2))


def _widest_gap(failed: Failed) -> Mask:
    if failed.choices.catalogue.is_slab or is_round(failed.choices.catalogue.shape):
        return failed.more(failed.face.in_a_row) | failed.more(failed.other.in_a_row)
    shape, inset = failed.choices.member.section.shape, failed.choices.member.section.shape.h - failed.face.depth
    in_a_row = np.maximum(np.minimum(failed.face.in_a_row, failed.other.in_a_row) - 1, 1)
    gaps = (shape.web_width - 2 * inset) / in_a_row, (shape.h - 2 * inset) / (failed.sides.in_a_row + 1)
    return np.asarray(1 / failed.gain(np.maximum(*gaps)) >= failed.need() * failed.by_thinner_hoops**3)


def _looser(failed: Failed) -> Mask:
    rows = [face.in_a_row * (face.size + 20) for face in failed.choices.faces.values()]
    is_lighter = failed.less(np.maximum(*rows[:2])) | failed.less(rows[2]) | failed.less(failed.thickest)
    is_lighter |= failed.less(np.maximum(*(face.pieces - face.in_a_row for face in (failed.face, failed.other))))
    return is_lighter | failed.less(failed.choices.hoops.size)


def _cover(failed: Failed) -> Mask:
    if failed.choices.member.cover is None:
        return failed.less(failed.thickest / 2 + failed.choices.hoops.size)
    return _NOTHING


def _bond_cover(failed: Failed) -> Mask:
    size = failed.choices.hoops.size
    return failed.less(failed.thickest) | failed.less(size) | failed.more(size)


def _pitch(failed: Failed) -> Mask:
    """The limit grows with the depth, the thinnest bar or the stirrup."""
    hoops = failed.choices.hoops
    by_bars = np.maximum(failed.deeper, failed.gain(failed.thinnest))
    return np.asarray(by_bars >= failed.need() * failed.gain(hoops.spacing) / _thicker_hoops(failed))


def _thicker_hoops(failed: Failed) -> Floats:
    is_of_a_hinge = failed.fault.rule == "seismic_hoop_pitch" and failed.choices.member.kind == "beam"
    return np.maximum(failed.gain(failed.choices.hoops.size) * is_of_a_hinge, failed.by_thinner_hoops)


def _closer(failed: Failed) -> Mask:
    limit = failed.need() * failed.gain(failed.choices.hoops.spacing) / failed.by_thinner_hoops
    return np.asarray(failed.deeper >= limit)


def _restraint(failed: Failed) -> Mask:
    """Or else the section must do without the compressed bars."""
    held = failed.gain(failed.face.size) >= failed.need() * failed.gain(failed.choices.hoops.spacing)
    return held | (failed.gain(failed.other.area * failed.other.depth) >= max(1.02, failed.haste))


def _held_bars(failed: Failed) -> Mask:
    hoops, shape = failed.choices.hoops, failed.choices.member.section.shape
    inset = 2 * (shape.h - failed.tried(failed.face.depth) + failed.tried(hoops.size))
    gaps = (
        (side - inset) / np.maximum(legs - 1, 1) for side, legs in ((shape.width, hoops.legs), (shape.h, hoops.legs_x))
    )
    even = np.maximum(*gaps)
    # The legs may hold bars that lie unevenly among them.
    if failed.tried(even) < 0.97 * failed.fault.value("i_leg"):
        is_other = failed.more(failed.face.in_a_row) | failed.more(failed.sides.in_a_row)
        return (
            is_other
            | failed.less(failed.face.in_a_row)
            | failed.less(failed.sides.in_a_row)
            | failed.more(hoops.legs)
            | failed.more(hoops.legs_x)
        )
    return failed.less(even) | (failed.more(failed.thickest / 2 + hoops.size) & (failed.fault.ratio < 1.1))


def _compression_steel(failed: Failed) -> Mask:
    slab = failed.choices.member.framing.slab_bars
    stretched = failed.other.area + (slab.area if slab and failed.face_name == "bottom" else 0)
    return _least(lambda _: failed.face.area / stretched)(failed)


def _in_part(failed: Failed) -> Mask:
    """By the kind that left the gap."""
    if failed.fault.rule == "shear":
        return failed.less(failed.choices.hoops.spacing)
    if failed.fault.rule == "crack_width":
        return failed.more(failed.sides.in_a_row) | failed.more(np.minimum(failed.face.in_a_row, failed.other.in_a_row))
    return failed.gain(failed.choices.total) >= 1.05


def _least(measure: Callable[[Failed], Floats], power: float = 1) -> Callable[[Failed], Mask]:
    return lambda failed: failed.more(measure(failed)) & (failed.gain(measure(failed)) >= failed.need(power) * 0.999)


def _greatest(measure: Callable[[Failed], Floats]) -> Callable[[Failed], Mask]:
    return lambda failed: failed.less(measure(failed)) & (failed.gain(measure(failed)) <= 1.001 / failed.fault.ratio)


def _heaviest(failed: Failed) -> Floats:
    is_whole = not failed.is_plainly_bent
    return failed.choices.total if is_whole else np.maximum(failed.face.area, failed.other.area)


def _thicker_ties(failed: Failed) -> Mask:
    return failed.more(failed.choices.hoops.size) | failed.less(failed.thickest)


_Lesson = Callable[[Failed], Mask]
BY_KIND: dict[str, _Lesson] = {
    **dict.fromkeys(("bending", "minimum_eccentricity", "second_order", "second_order_across"), _strength),
    "strong_column": _strength,
    "slenderness": _least(lambda failed: failed.choices.total),
    "neutral_axis": _shallower_axis,
    "shear": _shear,
    "capacity_shear": _capacity_shear,
    "ductility": _ductility,
    "joint": _joint,
    "torsion": _torsion,
    "end_support": _least(lambda failed: failed.choices.faces["bottom"].area),
    "stress": _stress,
    "crack_width": _crack_width,
    "deflection": _deflection,
    MISFIT: _looser,
    IN_PART: _in_part,
}
# A rule that names a face or an axis is listed without it.
BY_RULE: dict[str, _Lesson] = {
    "least_steel": _least(lambda failed: failed.choices.total),
    "least_steel_face": _least(lambda failed: failed.face.area / failed.face.depth, 0.9),
    "greatest_steel": _greatest(_heaviest),
    "bar_diameter": _least(lambda failed: failed.thinnest),
    "bar_count": _least(lambda failed: failed.face.in_a_row + failed.sides.in_a_row),
    **dict.fromkeys(("bar_spacing", "seismic_bar_spacing", "torsion_bars"), _widest_gap),
    "clear_spacing": _looser,
    **dict.fromkeys(("cover", "aggregate_cover"), _cover),
    "bond_cover": _bond_cover,
    "slab_depth": lambda failed: failed.choices.hoops.size == 0,
    "stirrup_area": lambda failed: failed.density("M") >= failed.need(0.99),
    **dict.fromkeys(("stirrup_spacing", "torsion_stirrups"), _closer),
    "leg_spacing": lambda failed: failed.more(failed.choices.hoops.legs),
    "compression_bars_face": _restraint,
    **dict.fromkeys(("tie_spacing", "seismic_hoop_pitch"), _pitch),
    **dict.fromkeys(("tie_diameter", "seismic_hoop_diameter", "seismic_joint_hoop"), _thicker_ties),
    "seismic_through_bars_face": lambda failed: failed.more(failed.face.size),
    "seismic_least_ratio": _least(lambda failed: failed.choices.total),
    "seismic_least_ratio_face": _least(lambda failed: failed.face.area),
    "seismic_greatest_ratio": _greatest(_heaviest),
    "seismic_greatest_ratio_face": lambda failed: failed.less(failed.face.area - failed.other.area),
    **dict.fromkeys(("seismic_compression_face", "seismic_compression_middle_face"), _compression_steel),
    **dict.fromkeys(
        ("seismic_top_quarter", "seismic_top_in_web"), _least(lambda failed: failed.choices.faces["top"].area)
    ),
    "seismic_hoop_held_bars": _held_bars,
    "seismic_hoop_ratio": lambda failed: failed.density("") >= failed.need(0.9),
    "seismic_joint_hoops": lambda failed: failed.density("") >= failed.need(0.99),
    "seismic_bar_size": _bar_size,
}


def rule_key(rule: str) -> str:
    stem, _, last = rule.rpartition("_")
    return f"{stem}_face" if last in _OTHER else stem if last in ("M", "My") else rule


def hopeful(failed: Failed) -> Mask:
    """No steel helps a check that has no lesson, such as a rule on the concrete's sizes."""
    fault = failed.fault
    lesson = BY_RULE.get(rule_key(fault.rule or "")) if fault.kind == "detailing" else BY_KIND.get(fault.kind)
    with np.errstate(all="ignore"):
        return lesson(failed) if lesson else _NOTHING
