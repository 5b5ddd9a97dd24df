"""β and κ of a rectangular compressed zone under the parabola-rectangle law, for any strain at its edge."""

from ...codes.materials import ConcreteTerms
from ...formula import Expr, Number, Sheet, Term

FILL = "Coefficiente di riempimento"
CENTROID = "Coefficiente di baricentro"


def fill(concrete: ConcreteTerms, eps_c: Term) -> Expr:
    """β: the mean stress over f_cd."""
    eps_c2, n = concrete.eps_c2, concrete.exponent
    ordinary = n.number == 2
    if eps_c >= eps_c2:
        return 1 - eps_c2 / ((3 if ordinary else n + 1) * eps_c)
    if ordinary:
        return eps_c / eps_c2 - eps_c**2 / (3 * eps_c2**2)
    if eps_c.number == 0:
        return Number(0)
    return 1 - eps_c2 / ((n + 1) * eps_c) * (1 - (1 - eps_c / eps_c2) ** (n + 1))


def derive_centroid(sheet: Sheet, concrete: ConcreteTerms, eps_c: Term, beta: Term) -> Term:
    """κ: the depth of the resultant over x."""
    eps_c2, n = concrete.eps_c2, concrete.exponent
    if eps_c >= eps_c2:
        formula = 1 - (0.5 - eps_c2**2 / ((12 if n.number == 2 else (n + 1) * (n + 2)) * eps_c**2)) / beta
    elif n.number == 2:
        formula = (4 * eps_c2 - eps_c) / (4 * (3 * eps_c2 - eps_c))
    else:
        r = sheet.derive("r", 1 - eps_c / eps_c2, "", "Frazione della parabola non percorsa")
        missing = ((1 - r ** (n + 1)) / (n + 1) - (1 - r ** (n + 2)) / (n + 2)) / (1 - r) ** 2
        formula = (
            1 - (0.5 - sheet.derive("m", missing, "", "Momento adimensionale mancante al rettangolo pieno")) / beta
        )
    return sheet.derive("kappa", formula, "", CENTROID)


def coefficient_table(concrete: ConcreteTerms, step: float = 5e-5) -> list[tuple[Term, Term, Term]]:
    """(ε_c,max, β, κ) from one step of strain up to ε_cu."""
    count = int(concrete.eps_cu.number / step + 1e-9)
    rows = []
    for index in range(1, count + 1):
        eps_c = Term("eps_c,max", round(index * step, 12), decimals=5)
        beta = Term("beta", fill(concrete, eps_c).evaluate(), decimals=4)
        kappa = derive_centroid(Sheet(recording=False), concrete, eps_c, beta)
        rows.append((eps_c, beta, Term("kappa", kappa.number, decimals=4)))
    return rows
