"""Concrete and steel: NTC 2018 §4.1.2.1, §11.2.10 and §11.3.2."""

from ...formula import Expr, Number
from ..materials import CONCRETE_CLASSES, Concrete, Steel
from ..rules import Diameters, Limit, MaterialRules, Omission

# The final creep coefficient against h0, for 55% humidity and loading at 30 days.
CREEP_BY_NOTIONAL_SIZE = {75.0: 2.9, 150.0: 2.6, 300.0: 2.3, 600.0: 2.2}
CREEP_CLAUSE = "NTC 2018 Tab. 11.2.VII"

_DIAMETERS = "NTC 2018 §11.3.2.4"
_EXISTING = Omission(
    "Valutazione delle costruzioni esistenti (NTC 2018, capitolo 8)",
    "l’acciaio è di un tipo non più ammesso nelle nuove opere, ma non si applicano fattori di confidenza",
)


def _secant_modulus(f_ck: Expr) -> Expr:
    """E_cm: eq. 11.2.5."""
    return Number(22000, "MPa") * ((f_ck + 8) / 10) ** 0.3


def _is_above_class(concrete: Concrete, f_ck: float, limit: int) -> bool:
    """Rck 55 is class C45/55, though 0,83 times it is more than 45."""
    if concrete.f_ck is None and concrete.R_ck is not None:
        return CONCRETE_CLASSES[limit] < concrete.R_ck
    return f_ck > limit


def _advice(concrete: Concrete, f_ck: float, steel: Steel) -> list[str]:
    advice = []
    if _is_above_class(concrete, f_ck, 45):
        advice.append(
            "Il calcestruzzo è di classe superiore a C45/55: le sue caratteristiche vanno accertate con una "
            "sperimentazione preventiva, prima dell’inizio dei lavori (NTC 2018 §4.1)."
        )
    if _is_above_class(concrete, f_ck, 70):
        advice.append(
            "Il calcestruzzo è di classe superiore a C70/85: il suo impiego richiede un’apposita autorizzazione "
            "(NTC 2018 §4.1 e §11.1)."
        )
    if steel.name in ("B500A", "B500B", "B500C"):
        advice.append(
            f"L’acciaio {steel.name} non è tra quelli ammessi nelle nuove opere, B450C e B450A (NTC 2018 §11.3.2)."
        )
    return advice


MATERIALS = MaterialRules(
    alpha_cc=0.85,
    gamma_c=1.5,
    gamma_s=1.15,
    E_s=210_000,
    least_f_ck=Limit(16, "NTC 2018 Tab. 4.1.II"),
    greatest_f_ck=90,
    class_follows_cube=False,
    thin_factor=0.8,
    secant_modulus=_secant_modulus,
    ultimate_strain_share=0.9,
    diameters={"B450A": Diameters(5, 10, _DIAMETERS), "B450C": Diameters(6, 40, _DIAMETERS)},
    grade_omissions=dict.fromkeys(("Aq42", "Aq50", "Aq60", "FeB22k", "FeB32k", "FeB38k", "FeB44k"), _EXISTING),
    advice=_advice,
)
