"""Beams, slabs, columns and cover: EN 1992-1-1 §9.2, §9.3, §9.5 and §4.4.1."""

from collections.abc import Sequence

from ...formula import Expr, Magnitude, Number, Sheet, Term, minimum, sqrt
from ...formula.expression import Relation
from ...mechanics.stirrups import Stirrups
from ..materials import ConcreteTerms, SteelTerms
from ..rules import BeamRules, ColumnRules, CoverRules, Exposed, Limit, Omission, SpacingRule
from .clauses import CLAUSES

# c_min,dur for structural class S4, Table 4.4N. Freezing and chemical attack have no value of their own.
_DURABILITY_COVER = {
    "X0": 10, "XC1": 15, "XC2": 25, "XC3": 25, "XC4": 30,
    "XD1": 35, "XS1": 35, "XD2": 40, "XS2": 40, "XD3": 45, "XS3": 45,
}  # fmt: skip


def _stirrup_area(sheet: Sheet, stirrups: Stirrups, b: Term, concrete: ConcreteTerms, steel: SteelTerms) -> Relation:
    """ρ_w ≥ ρ_w,min: eq. 9.4 and 9.5N."""
    A_sw, s = stirrups.area_and_spacing(sheet)
    slope = stirrups.slope(sheet)
    rho_w = sheet.derive("rho_w", A_sw / (s * b * slope.sin if slope else s * b), "", "")
    least = Number(0.08, "MPa") * sqrt(Magnitude(concrete.f_ck, "MPa")) / steel.f_yk
    return rho_w >= sheet.derive("rho_w,min", least, "", "")


def _stirrup_spacing(sheet: Sheet, stirrups: Stirrups, d: Term) -> Term:
    """s_l,max: eq. 9.6N."""
    slope = stirrups.slope(sheet)
    return sheet.derive("s_max", 0.75 * d * (1 + slope.cot) if slope else 0.75 * d, "mm", "")


def _leg_spacing(d: Term) -> Expr:
    """s_t,max: eq. 9.8N."""
    return minimum(0.75 * d, Number(600, "mm"))


def _slab_bar_spacing(h: Term) -> Expr:
    """s_max,slabs of the main bars where the moment is greatest: §9.3.1.1(3)."""
    return minimum(2 * h, Number(250, "mm"))


def _beam_omissions(depth: float) -> list[Omission]:
    if depth < 1000:
        return []
    return [
        Omission("Armatura di pelle", "è richiesta nelle travi alte almeno 1 m (EN 1992-1-1 §7.3.3) e non è calcolata")
    ]


BEAMS = BeamRules(
    stirrup_area=_stirrup_area,
    stirrup_spacing=_stirrup_spacing,
    leg_spacing=SpacingRule(_leg_spacing, CLAUSES.beam_stirrups, binding=True),
    slab_bar_spacing=SpacingRule(_slab_bar_spacing, "EN 1992-1-1 §9.3.1.1(3)", binding=True),
    least_slab_depth_with_stirrups=Limit(200, "EN 1992-1-1 §9.3.2"),
    omissions=_beam_omissions,
)


def _tie_spacings(least_side: Term) -> tuple[Expr, ...]:
    """s_cl,tmax: §9.5.3(3)."""
    return least_side, Number(400, "mm")


# §9.5.2 and §9.5.3.
COLUMNS = ColumnRules(
    least_steel_share=0.002,
    thinnest_bar=8,
    widest_bar_spacing=None,
    fewest_bars=4,
    needs_corner_bars=True,
    tie_spacing_in_diameters=20,
    tie_spacings=_tie_spacings,
    tie_omissions=(
        Omission("Infittimento delle staffe presso nodi e sovrapposizioni", "è nota la sola sezione corrente"),
        Omission("Ritegno delle barre lontane dagli spigoli", "la forma di staffe e legature non è nota"),
    ),
)


def _cover_obstacle(exposure: Sequence[str]) -> str | None:
    if _DURABILITY_COVER.keys() & exposure:
        return None
    return "le classi XF e XA non fissano un copriferro; occorre anche una classe XC, XD o XS"


def _durability_cover(sheet: Sheet, member: Exposed) -> Term:
    """c_min,dur: Table 4.4N."""
    cover = max(_DURABILITY_COVER[name] for name in member.classes if name in _DURABILITY_COVER)
    return sheet.given("c_min", cover, "mm", "Minimo per la durabilità, classe strutturale S4")


COVER = CoverRules(obstacle=_cover_obstacle, for_durability=_durability_cover, aggregate_clause=None)
