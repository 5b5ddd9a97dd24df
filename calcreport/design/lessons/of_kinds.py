"""The lessons of the checks of strength and of service."""

import numpy as np

from ...mechanics.arrays import Floats, Mask
from ..faults import IN_PART, MISFIT
from .failed import NOTHING, Failed, Lesson, at_least
from .of_rules import looser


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
    # The truss has chords too, and counts twice the poorer half of the bars.
    poorer_half = np.minimum(failed.face.area, failed.other.area) + 0.5 * failed.sides.area
    chords = np.maximum(failed.gain(poorer_half), failed.gain(failed.choices.total))
    return np.asarray(failed.deeper * np.maximum(hoops, chords) >= failed.need())


def _ductility(failed: Failed) -> Mask:
    hoops = failed.choices.hoops
    confinement = failed.density("") ** 1.5 * np.maximum(failed.gain(hoops.legs + hoops.legs_x), 1) ** 0.5
    return np.asarray(confinement >= max(failed.need(), 1.01))


def _joint(failed: Failed) -> Mask:
    """Hoops do nothing for the strut. A whole number of them fits, so a closer spacing may gain more than its share."""
    if failed.fault.demand == "V_jbd":
        return NOTHING
    return failed.density(failed.fault.rule or "") >= failed.need(0.7)


def _in_part(failed: Failed) -> Mask:
    """By the kind that left the gap."""
    if failed.fault.rule == "shear":
        return failed.less(failed.choices.hoops.spacing)
    if failed.fault.rule == "crack_width":
        return (
            failed.more(failed.sides.in_a_row) | failed.more(failed.face.in_a_row) | failed.more(failed.other.in_a_row)
        )
    return failed.gain(failed.choices.total) >= 1.05


BY_KIND: dict[str, Lesson] = {
    **dict.fromkeys(("bending", "minimum_eccentricity", "second_order", "second_order_across"), _strength),
    "strong_column": _strength,
    "slenderness": at_least(lambda failed: failed.choices.total),
    "neutral_axis": _shallower_axis,
    "shear": _shear,
    "capacity_shear": _capacity_shear,
    "ductility": _ductility,
    "joint": _joint,
    "torsion": _torsion,
    "end_support": at_least(lambda failed: failed.choices.faces["bottom"].area),
    "stress": _stress,
    "crack_width": _crack_width,
    "deflection": _deflection,
    MISFIT: looser,
    IN_PART: _in_part,
}
