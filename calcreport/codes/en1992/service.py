"""Stresses and crack width: EN 1992-1-1 §7.2 and §7.3."""

from collections.abc import Sequence

from ...formula import Sheet, Term
from ..categories import EXPOSURE_CLASSES
from ..crack_terms import WIDTH, mean_strain, spacing_near_bars
from ..rules import CompressionLimit, CrackedFace, CrackRules, Omission, StressRules
from ..states import State
from .clauses import CLAUSES


def _stress_exemption(state: State, exposure: Sequence[str]) -> str | None:
    """§7.2(2). An unknown exposure exempts from nothing."""
    if state is State.CHARACTERISTIC and exposure and not any(name.startswith(("XD", "XF", "XS")) for name in exposure):
        return "In combinazione rara la compressione nel calcestruzzo è limitata solo nelle classi XD, XF e XS."
    return None


STRESS = StressRules(
    concrete={
        State.CHARACTERISTIC: CompressionLimit(0.6, ""),
        State.QUASI_PERMANENT: CompressionLimit(0.45, ", oltre la quale la viscosità non è più lineare"),
    },
    steel={State.CHARACTERISTIC: 0.8},
    exemption=_stress_exemption,
)


def _crack_width(sheet: Sheet, face: CrackedFace) -> Term:
    """w_k = s_r,max·(ε_sm − ε_cm): eq. 7.8, with s_r,max from eq. 7.11 or 7.14."""
    eps_sm = mean_strain(sheet, face, CLAUSES.crack_width)
    near = spacing_near_bars(sheet, face)
    formula = near.spacing if near.holds_everywhere else 1.3 * face.stretched_depth
    s_max = sheet.derive("s_r,max", formula, "mm", "Distanza massima tra le fessure", CLAUSES.crack_width)
    if not near.holds_everywhere:
        beside = sheet.derive("s_r,b", near.spacing, "mm", "Per confronto, la distanza tra le fessure presso le barre")
        text = "Presso le barre l’espressione (7.11) dà fessure più ampie della (7.14), su cui si basa la verifica."
        sheet.warn(text, (beside > s_max).holds())
    sheet.publish(eps_sm, s_max)
    return sheet.derive("w_k", s_max * eps_sm, "mm", WIDTH, CLAUSES.crack_width, boxed=True)


def _crack_omissions(exposure: Sequence[str]) -> list[Omission]:
    omissions = [Omission("Armatura minima contro la fessurazione da deformazioni impresse", "i vincoli non sono noti")]
    if unlisted := [name for name in exposure if name.startswith(("XF", "XA", "XD3"))]:
        reason = "il prospetto 7.1N non dà un limite per tali classi; è assunto 0,3 mm, da confermare"
        omissions.append(Omission(f"Limite di apertura delle fessure in classe {', '.join(unlisted)}", reason))
    return omissions


CRACKING = CrackRules(
    # Table 7.1N.
    limits={State.QUASI_PERMANENT: {name: 0.4 if name in ("X0", "XC1") else 0.3 for name in EXPOSURE_CLASSES}},
    axis_limits_every_depth=True,
    formation_factor=None,
    width=_crack_width,
    omissions=_crack_omissions,
)
