"""The design values that a code gives to a concrete and a steel, worked out on a sheet."""

from dataclasses import replace

from ..formula import Expr, Magnitude, Number, Sheet, Term, fraction, log, minimum
from .design_code import DesignCode
from .materials import Concrete, ConcreteTerms, Factors, Steel, SteelTerms
from .ntc2018.existing import CONFIDENCE, STRENGTHS

_CUBE_TO_CYLINDER = 0.83
_OWN = " (valore assegnato dal progettista)"


def _follows_cube(code: DesignCode, concrete: Concrete) -> bool:
    return concrete.f_ck is None or (concrete.name is not None and code.materials.class_follows_cube)


def cylinder_strength(code: DesignCode, concrete: Concrete) -> float:
    if concrete.f_cm:
        return concrete.f_cm
    if _follows_cube(code, concrete):
        return _CUBE_TO_CYLINDER * (concrete.R_ck or 0)
    return concrete.f_ck or 0


def _factor(sheet: Sheet, notation: str, own: float | None, usual: float, unit: str, text: str, clause: str) -> Term:
    if own is None:
        return sheet.given(notation, usual, unit, text, clause)
    return sheet.given(notation, own, unit, text + _OWN)


def _over_confidence(sheet: Sheet, notation: str, mean: float, FC: float, text: str) -> Term:
    """f_m/FC, which stands wherever a new member has its characteristic strength: NTC 2018 §8.7.2."""
    tested = sheet.given(f"{notation}m", mean, "MPa", f"{text} media, dalle prove")
    factor = sheet.given("FC", FC, "", "Fattore di confidenza", CONFIDENCE)
    return sheet.derive(
        notation, tested / factor, "MPa", "Valore adottato in luogo di quello caratteristico", STRENGTHS
    )


def _design_strength(sheet: Sheet, code: DesignCode, formula: Expr, thin: bool) -> Term:
    """f_cd: NTC 2018 eq. 4.1.3, EN 1992-1-1 eq. 3.15."""
    text = "Resistenza di calcolo a compressione"
    if thin and code.materials.thin_factor:
        formula, text = code.materials.thin_factor * formula, text + ", ridotta per lo spessore inferiore a 50 mm"
    return sheet.derive("f_cd", formula, "MPa", text, code.clauses.f_cd)


def describe_concrete(
    sheet: Sheet, code: DesignCode, concrete: Concrete, factors: Factors, thin: bool, FC: float = 1
) -> ConcreteTerms:
    """The strengths, modulus and strains of NTC 2018 §4.1.2.1 and §11.2.10, or of EN 1992-1-1 Table 3.1.

    `thin` is a slab or a flange under 50 mm. `FC` divides the mean strength of an existing concrete.
    """
    clauses, rules = code.clauses, code.materials
    text = "Resistenza caratteristica cilindrica"
    if concrete.R_ck is not None:
        R_ck = sheet.given("R_ck", concrete.R_ck, "MPa", "Resistenza caratteristica cubica")
    if concrete.f_cm:
        f_ck = _over_confidence(sheet, "f_c", concrete.f_cm, FC, "Resistenza cilindrica")
    elif _follows_cube(code, concrete):
        f_ck = sheet.derive("f_ck", _CUBE_TO_CYLINDER * R_ck, "MPa", text, clauses.f_ck)
    else:
        f_ck = sheet.given("f_ck", cylinder_strength(code, concrete), "MPa", text)
    text = "Coefficiente riduttivo per i carichi di lunga durata"
    alpha_cc = _factor(sheet, "alpha_cc", factors.alpha_cc, 1 if concrete.f_cm else rules.alpha_cc, "", text, "")
    gamma_c = _factor(sheet, "gamma_c", factors.gamma_c, rules.gamma_c, "", "Coefficiente parziale di sicurezza", "")
    f_cd = _design_strength(sheet, code, alpha_cc * f_ck / gamma_c, thin)

    strength = Magnitude(f_ck, "MPa")
    ordinary = f_ck.number <= 50
    text = "Resistenza media a trazione"
    if concrete.f_ct is not None:
        f_ctm = sheet.given("f_ctm", concrete.f_ct, "MPa", text + _OWN)
    elif ordinary:
        f_ctm = sheet.derive("f_ctm", Number(0.3, "MPa") * strength ** fraction(2, 3), "MPa", text, clauses.f_ctm)
    else:
        f_ctm = sheet.derive("f_ctm", Number(2.12, "MPa") * log(1 + (strength + 8) / 10), "MPa", text, clauses.f_ctm)
    text = "Modulo di elasticità secante"
    if concrete.E_c is not None:
        E_cm = sheet.given("E_cm", concrete.E_c, "MPa", text + _OWN)
    elif concrete.f_cm:
        mean = Magnitude(Term("f_cm", concrete.f_cm, "MPa", exact=True), "MPa")
        E_cm = sheet.derive("E_cm", Number(22000, "MPa") * (mean / 10) ** 0.3, "MPa", text, clauses.E_cm)
    else:
        E_cm = sheet.derive("E_cm", rules.secant_modulus(strength), "MPa", text, clauses.E_cm)

    law = clauses.concrete_law
    peak, ultimate = "Deformazione al termine del tratto parabolico", "Deformazione ultima"
    if ordinary:
        eps_c2, eps_cu = sheet.given("eps_c2", 0.002, "", peak, law), sheet.given("eps_cu", 0.0035, "", ultimate, law)
        exponent = Term("n_c", 2, exact=True)
    else:
        shortfall = ((90 - strength) / 100) ** 4
        eps_cu = sheet.derive("eps_cu", 0.0026 + 0.035 * shortfall, "", ultimate, law)
        eps_c2 = sheet.derive("eps_c2", minimum(0.002 + 0.000085 * (strength - 50) ** 0.53, eps_cu), "", peak, law)
        exponent = sheet.derive(
            "n_c", 1.4 + 23.4 * shortfall, "", "Esponente della parabola", "EN 1992-1-1 prospetto 3.1"
        )
    return ConcreteTerms(f_ck, alpha_cc, gamma_c, f_cd, f_ctm, E_cm, eps_c2, eps_cu, exponent)


def tensile_strength(sheet: Sheet, concrete: ConcreteTerms) -> Term:
    return sheet.derive("f_ctd", 0.7 * concrete.f_ctm / concrete.gamma_c, "MPa", "Resistenza di calcolo a trazione")


def describe_steel(sheet: Sheet, code: DesignCode, steel: Steel, factors: Factors, FC: float = 1) -> SteelTerms:
    """f_yd and the strains of the elastic-perfectly plastic law: NTC 2018 §4.1.2.1.2.2, EN 1992-1-1 §3.2.7."""
    clauses, rules = code.clauses, code.materials
    if steel.f_ym:
        f_yk = _over_confidence(sheet, "f_y", steel.f_ym, FC, "Tensione di snervamento")
    else:
        f_yk = sheet.given("f_yk", steel.f_yk, "MPa", "Tensione caratteristica di snervamento")
    gamma_s = _factor(sheet, "gamma_s", factors.gamma_s, rules.gamma_s, "", "Coefficiente parziale di sicurezza", "")
    f_yd = sheet.derive("f_yd", f_yk / gamma_s, "MPa", "Resistenza di calcolo", clauses.f_yd)
    E_s = _factor(sheet, "E_s", steel.E_s, rules.E_s, "MPa", "Modulo di elasticità", clauses.E_s)
    eps_yd = sheet.derive("eps_yd", f_yd / E_s, "", "Deformazione di calcolo allo snervamento")
    text = "Deformazione ultima di calcolo"
    if steel.eps_su is not None:
        eps_su = sheet.given("eps_su", steel.eps_su, "", text + _OWN)
    elif steel.eps_uk is not None and rules.ultimate_strain_share:
        eps_uk = sheet.given("eps_uk", steel.eps_uk, "", "Allungamento caratteristico al carico massimo")
        eps_su = sheet.derive("eps_su", rules.ultimate_strain_share * eps_uk, "", text, clauses.steel_law)
    else:
        eps_su = sheet.given("eps_su", 0.01, "", text + ", convenzionale")
    return SteelTerms(f_yk, f_yd, E_s, eps_yd, eps_su)


def restate_strengths(
    sheet: Sheet, code: DesignCode, concrete: ConcreteTerms, steel: SteelTerms, *, unfactored_by: str | None, thin: bool
) -> tuple[ConcreteTerms, SteelTerms]:
    """The same materials for other actions, which may take γ_c = γ_s = 1 by some clause."""
    if unfactored_by is not None:
        with sheet.brace("Coefficienti parziali dei materiali", unfactored_by):
            concrete = replace(concrete, gamma_c=sheet.given("gamma_c", 1, "", ""))
            gamma_s = sheet.given("gamma_s", 1, "", "")
        f_yd = sheet.derive("f_yd", steel.f_yk / gamma_s, "MPa", "Resistenza di calcolo dell’acciaio")
        eps_yd = sheet.derive("eps_yd", f_yd / steel.E_s, "", "Deformazione di calcolo allo snervamento")
        steel = replace(steel, f_yd=f_yd, eps_yd=eps_yd)
    f_cd = _design_strength(sheet, code, concrete.alpha_cc * concrete.f_ck / concrete.gamma_c, thin)
    return replace(concrete, f_cd=f_cd), steel
