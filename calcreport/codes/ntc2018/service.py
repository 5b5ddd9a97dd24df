"""Stresses and crack width: NTC 2018 §4.1.2.2 and Circolare §C4.1.2.2.4.5."""

from ...formula import Sheet, Term, maximum
from ..crack_terms import WIDTH, mean_strain, spacing_near_bars
from ..rules import CompressionLimit, CrackedFace, CrackRules, StressRules
from ..states import State
from .clauses import CLAUSES
from .environments import ENVIRONMENTS

# Eq. 4.1.15 to 4.1.17.
STRESS = StressRules(
    concrete={State.CHARACTERISTIC: CompressionLimit(0.6, ""), State.QUASI_PERMANENT: CompressionLimit(0.45, "")},
    steel={State.CHARACTERISTIC: 0.8},
    exemption=lambda _state, _exposure: None,
)


def _crack_width(sheet: Sheet, face: CrackedFace) -> Term:
    """w_k = 1,7·ε_sm·Δ_sm: Circolare eq. C4.1.5, with Δ_sm from eq. C4.1.7 and C4.1.10."""
    eps_sm = mean_strain(sheet, face, CLAUSES.crack_width)
    near = spacing_near_bars(sheet, face)
    formula, text = near.spacing / 1.7, "Distanza media tra le fessure"
    if not near.holds_everywhere:
        formula = maximum(formula, 0.75 * face.stretched_depth)
        text += ": la maggiore tra quella presso le barre e quella lontano da esse"
    spacing = sheet.derive("Delta_sm", formula, "mm", text, CLAUSES.crack_width)
    sheet.publish(eps_sm, spacing)
    return sheet.derive("w_k", 1.7 * eps_sm * spacing, "mm", WIDTH, CLAUSES.crack_width, boxed=True)


CRACKING = CrackRules(
    limits={
        State.FREQUENT: {name: each.w_frequent for each in ENVIRONMENTS for name in each.classes},
        State.QUASI_PERMANENT: {name: each.w_quasi_permanent for each in ENVIRONMENTS for name in each.classes},
    },
    axis_limits_every_depth=True,
    formation_factor=1.2,  # eq. 4.1.13
    width=_crack_width,
    omissions=lambda _exposure: [],
)
