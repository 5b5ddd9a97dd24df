"""Beams, columns and cover: NTC 2018 §4.1.6.1 and Circolare §C4.1.6.1.3."""

from ...formula import Expr, Number, Sheet, Term, minimum
from ...formula.expression import Relation
from ...mechanics.stirrups import Stirrups
from ..en1992 import EC2
from ..materials import CONCRETE_CLASSES, ConcreteTerms, SteelTerms
from ..rules import BeamRules, ColumnRules, CoverRules, Exposed
from .environments import ENVIRONMENTS

_COVER_STEP = 5


def _stirrup_area(sheet: Sheet, stirrups: Stirrups, b: Term, _concrete: ConcreteTerms, _steel: SteelTerms) -> Relation:
    """A_st ≥ 1,5·b mm²/m: §4.1.6.1.1."""
    A_sw, s = stirrups.area_and_spacing(sheet)
    return sheet.derive("A_st", A_sw / s, "mm2/m", "") >= sheet.derive("A_st,min", 1.5 * b / 1000, "mm2/m", "")


def _stirrup_spacing(sheet: Sheet, _: Stirrups, d: Term) -> Term:
    """0,8·d, and three stirrups a metre: §4.1.6.1.1."""
    return sheet.derive("s_max", minimum(0.8 * d, Number(1000, "mm") / 3), "mm", "Almeno tre staffe al metro")


BEAMS = BeamRules(
    stirrup_area=_stirrup_area,
    stirrup_spacing=_stirrup_spacing,
    # The NTC set no limit on these two, so the EN's stand as advice.
    leg_spacing=EC2.beams.leg_spacing._replace(binding=False),
    slab_bar_spacing=EC2.beams.slab_bar_spacing._replace(binding=False),
    least_slab_depth_with_stirrups=None,
    omissions=lambda _depth: [],
)


def _tie_spacings(_least_side: Term) -> tuple[Expr, ...]:
    """§4.1.6.1.2."""
    return (Number(250, "mm"),)


# §4.1.6.1.2.
COLUMNS = ColumnRules(
    least_steel_share=0.003,
    thinnest_bar=12,
    widest_bar_spacing=300,
    fewest_bars=None,
    needs_corner_bars=False,
    tie_spacing_in_diameters=12,
    tie_spacings=_tie_spacings,
    tie_omissions=(),
)


def _reaches_class(member: Exposed, f_ck: int) -> bool:
    return member.f_ck >= f_ck or (member.concrete.R_ck or 0) >= CONCRETE_CLASSES[f_ck]


def _durability_cover(sheet: Sheet, member: Exposed) -> Term:
    """Circolare Tab. C4.1.IV, with its 5 mm more for a concrete below C_min."""
    environment = [each for each in ENVIRONMENTS if set(each.classes) & set(member.classes)][-1]
    cover = environment.plate_cover if member.is_slab else environment.plate_cover + _COVER_STEP
    for f_ck in (environment.f_ck_0, environment.f_ck_min):
        if not _reaches_class(member, f_ck):
            cover += _COVER_STEP
    element = "elementi a piastra" if member.is_slab else "elementi diversi dalle piastre"
    text = (
        f"Minimo per {element} in condizioni ambientali {environment.name}, con questo calcestruzzo e una vita "
        "nominale di 50 anni"
    )
    return sheet.given("c_min", cover, "mm", text)


COVER = CoverRules(
    obstacle=lambda _exposure: None, for_durability=_durability_cover, aggregate_clause="NTC 2018 §4.1.6.1.3"
)
