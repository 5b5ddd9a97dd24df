"""The shear resistance of a web, without stirrups or with them at the best strut angle."""

import numpy as np

from ...codes.materials import ConcreteTerms
from ...formula import Expr, Magnitude, Number, Sheet, Term, choose, fraction, italian, maximum, minimum, sqrt
from ...mechanics.stirrups import Stirrups
from ..engine.subject import Subject
from .truss import best_angle, describe_links, describe_struts, truss_resistances
from .webs import Web


def shear_resistance(
    sheet: Sheet, subject: Subject, web: Web, N_Ed: Term | None, notation: str, stirrups: Stirrups | None
) -> Term:
    """V_Rd, the larger of the concrete's and the truss's: NTC 2018 §4.1.2.3.5, EN 1992-1-1 §6.2."""
    sigma_cp = mean_compression(sheet, subject, N_Ed)
    if not stirrups:
        return without_stirrups(sheet, subject, web, sigma_cp, notation, alone=True)
    V_Rdc = without_stirrups(sheet, subject, web, sigma_cp, "V_Rd,c", alone=False)
    cot_theta, V_Rsd, V_Rcd = best_truss(sheet, subject, web, sigma_cp, stirrups)
    if notation == "V_Rd":
        sheet.publish(cot_theta, V_Rsd, V_Rcd, V_Rdc=V_Rdc)
    truss = minimum(V_Rsd, V_Rcd)
    sheet.warn(
        "La compressione è tanto alta che i puntoni del traliccio resistono meno del solo calcestruzzo: la resistenza "
        "a taglio che la norma dà in tal caso va considerata con cautela.",
        (V_Rdc > V_Rcd).holds(),
    )
    text = "Taglio resistente, assunto pari al maggiore dei due meccanismi: prevale il traliccio"
    if np.all((V_Rdc > truss).holds()):
        text = (
            "Taglio resistente, assunto pari al maggiore dei due meccanismi: prevale il solo calcestruzzo, "
            "e le staffe valgono come armatura minima"
        )
    return sheet.derive(notation, maximum(V_Rdc, truss), "kN", text, boxed=True)


def mean_compression(sheet: Sheet, subject: Subject, N_Ed: Term | None) -> Term | None:
    return N_Ed and sheet.derive("sigma_cp", N_Ed / subject.geometry.A_c, "MPa", "Tensione media di compressione")


def concrete_shear_strength(sheet: Sheet, concrete: ConcreteTerms, d: Term, steel_ratio: Expr) -> Expr:
    """The stress that concrete carries with no stirrups and no axial force, in shear and in punching alike."""
    f_ck = Magnitude(concrete.f_ck, "MPa")
    k = sheet.derive("k", minimum(1 + sqrt(Number(200, "mm") / d), 2), "", "Fattore di scala")
    text = "Rapporto geometrico dell’armatura tesa, supposta ancorata oltre la sezione"
    rho = sheet.derive("rho_l", minimum(steel_ratio, 0.02), "", text)
    formula = Number(0.18, "MPa") * k * (100 * rho * f_ck) ** fraction(1, 3) / concrete.gamma_c
    v_c = sheet.derive("v_c", formula, "MPa", "Tensione tangenziale resistente")
    v_min = sheet.derive(
        "v_min",
        Number(0.035, "MPa") * k ** fraction(3, 2) * sqrt(f_ck),
        "MPa",
        "Valore minimo della tensione resistente",
    )
    return maximum(v_c, v_min)


def without_stirrups(
    sheet: Sheet, subject: Subject, web: Web, sigma_cp: Term | None, notation: str, *, alone: bool
) -> Term:
    """V_Rd of the concrete alone: NTC 2018 eq. 4.1.23, EN 1992-1-1 eq. 6.2.a and 6.2.b."""
    concrete, clause = subject.concrete, subject.code.clauses.shear_plain
    strength = concrete_shear_strength(sheet, concrete, web.d, web.A_sl / (web.b_w * web.d))
    if sigma_cp:
        with_axial = maximum(strength + 0.15 * minimum(sigma_cp, 0.2 * concrete.f_cd), Number(0, "MPa"))
        if share := subject.code.shear.significant_tension:
            significant = sigma_cp < -(share * concrete.f_ctm)
            with_axial = choose(significant, Number(0, "MPa"), with_axial)
            text = (
                f"La trazione supera {italian(share)} volte $f_ctm$ ed è ritenuta significativa: senza staffe la "
                "resistenza a taglio è nulla."
            )
            if alone:
                sheet.warn(text, significant.holds())
            elif np.all(significant.holds()):
                sheet.note(text)
        strength = sheet.derive("v_Rd", with_axial, "MPa", "Con l’effetto dello sforzo normale")
    text = "Taglio resistente senza armatura trasversale"
    return sheet.derive(notation, strength * web.b_w * web.d, "kN", text, clause, boxed=alone)


def best_truss(
    sheet: Sheet, subject: Subject, web: Web, sigma_cp: Term | None, stirrups: Stirrups
) -> tuple[Term, Term, Term]:
    """cot θ, V_Rsd and V_Rcd: NTC 2018 eq. 4.1.27 to 4.1.29, EN 1992-1-1 eq. 6.13 and 6.14."""
    links = describe_links(sheet, web, stirrups)
    strut = describe_struts(sheet, subject, sigma_cp).strength
    ties = links.A_sw * subject.steel.f_yd
    text = "Rapporto tra la resistenza dei puntoni e quella delle staffe"
    r = sheet.derive("r", strut * web.b_w * links.s / (ties * links.slope.sin if links.slope else ties), "", text)
    cot_theta = best_angle(sheet, "cot theta", r - 1, subject.code.clauses.shear_stirrups)
    return cot_theta, *truss_resistances(sheet, subject, web, links, strut, cot_theta)
