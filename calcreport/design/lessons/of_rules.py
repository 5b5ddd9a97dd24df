"""The lessons of the detailing rules."""

from collections.abc import Callable

import numpy as np

from ...checks.shear.webs import is_round
from ...mechanics.arrays import Floats, Mask
from .failed import NOTHING, OTHER, Failed, Lesson, at_least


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
    widest = np.maximum(*gaps)
    # These gaps leave the stirrups out, and so understate a little what thicker bars gain.
    is_near_enough = 1 / failed.gain(widest) >= 0.99 * failed.need() * failed.by_thinner_hoops**3
    return is_near_enough & (failed.less(widest) | failed.more(failed.choices.hoops.size))


def looser(failed: Failed) -> Mask:
    rows = [face.in_a_row * (face.size + 20) for face in failed.choices.faces.values()]
    is_lighter = failed.less(np.maximum(*rows[:2])) | failed.less(rows[2]) | failed.less(failed.thickest)
    is_lighter |= failed.less(np.maximum(*(face.pieces - face.in_a_row for face in (failed.face, failed.other))))
    return is_lighter | failed.less(failed.choices.hoops.size)


def _cover(failed: Failed) -> Mask:
    if failed.choices.member.cover is None:
        return failed.less(failed.thickest / 2 + failed.choices.hoops.size)
    return NOTHING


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
    return at_least(lambda _: failed.face.area / stretched)(failed)


def _greatest(measure: Callable[[Failed], Floats]) -> Lesson:
    return lambda failed: failed.less(measure(failed)) & (failed.gain(measure(failed)) <= 1.001 / failed.fault.ratio)


def _heaviest(failed: Failed) -> Floats:
    is_whole = not failed.is_plainly_bent
    return failed.choices.total if is_whole else np.maximum(failed.face.area, failed.other.area)


def _thicker_ties(failed: Failed) -> Mask:
    return failed.more(failed.choices.hoops.size) | failed.less(failed.thickest)


# A rule that names a face or an axis is listed without it.
BY_RULE: dict[str, Lesson] = {
    "least_steel": at_least(lambda failed: failed.choices.total),
    "least_steel_face": at_least(lambda failed: failed.face.area / failed.face.depth, 0.9),
    "greatest_steel": _greatest(_heaviest),
    "bar_diameter": at_least(lambda failed: failed.thinnest),
    "bar_count": at_least(lambda failed: failed.face.in_a_row + failed.sides.in_a_row),
    **dict.fromkeys(("bar_spacing", "seismic_bar_spacing", "torsion_bars"), _widest_gap),
    "clear_spacing": looser,
    "grade_diameter": lambda failed: failed.less(np.maximum(failed.thickest, failed.choices.hoops.size)),
    "grade_least_diameter": lambda failed: failed.more(failed.thinnest) | failed.more(failed.choices.hoops.size),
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
    "seismic_least_ratio": at_least(lambda failed: failed.choices.total),
    "seismic_least_ratio_face": at_least(lambda failed: failed.face.area),
    "seismic_greatest_ratio": _greatest(_heaviest),
    "seismic_greatest_ratio_face": lambda failed: failed.less(failed.face.area - failed.other.area),
    **dict.fromkeys(("seismic_compression_face", "seismic_compression_middle_face"), _compression_steel),
    **dict.fromkeys(
        ("seismic_top_quarter", "seismic_top_in_web"), at_least(lambda failed: failed.choices.faces["top"].area)
    ),
    "seismic_hoop_held_bars": _held_bars,
    "seismic_hoop_ratio": lambda failed: failed.density("") >= failed.need(0.9),
    "seismic_joint_hoops": lambda failed: failed.density("") >= failed.need(0.99),
    "seismic_bar_size": _bar_size,
}


def rule_key(rule: str) -> str:
    stem, _, last = rule.rpartition("_")
    return f"{stem}_face" if last in OTHER else stem if last in ("M", "My") else rule
