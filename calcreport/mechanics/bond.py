"""Cracking and deflection from bond: M. Como, Rend. Mat. Acc. Lincei 14 (2003), 51-68.

Equation numbers are the paper's. Hyperbolic functions appear only as tanh and decaying exponentials, so no
length overflows them.
"""

from dataclasses import dataclass

from ..formula import Expr, Sheet, Term, asinh, cosh, exp, sqrt, tanh


def equation(number: int | str) -> str:
    return f"Como (2003), eq. {number}"


def sech(angle: Expr) -> Expr:
    """1/cosh, printed as such while cosh is within a calculator's reach."""
    if float(angle.evaluate()) < 200:
        return 1 / cosh(angle)
    return 2 * exp(-angle)


@dataclass(frozen=True)
class Bond:
    """A tie's or a beam's constants between two cracks."""

    n: Term
    E_s: Term
    f_ct: Term
    tau_1: Term
    d_s: Term
    chi: Term
    xi: Term
    varrho: Term
    sigma_tau: Term


def bond_constants(
    sheet: Sheet, chi: Term, *, n: Term, E_s: Term, f_ct: Term, tau_1: Term, G: Term, d_s: Term, tie: bool
) -> Bond:
    xi = sheet.derive("xi", chi / (1 + chi), "", "Quota della tensione che resta all’acciaio", equation(43))
    text = "Costante di estinzione degli scorrimenti"
    varrho = sheet.derive("varrho", sqrt(8 * G / E_s * (1 + chi)) / d_s, "1/mm", text, equation(13 if tie else 38))
    text = "Termine di aderenza, che ricorre nelle espressioni seguenti"
    sigma_tau = sheet.derive("sigma_tau", 4 * tau_1 / (d_s * varrho), "MPa", text, equation(41))
    return Bond(n, E_s, f_ct, tau_1, d_s, chi, xi, varrho, sigma_tau)


def tie_spacing(sheet: Sheet, bond: Bond) -> Term:
    formula = asinh(bond.n * bond.f_ct / (bond.chi * bond.sigma_tau)) / bond.varrho
    return sheet.derive("lambda", formula, "mm", "Distanza tra le fessure", equation(49), boxed=True)


def beam_spacing(sheet: Sheet, bond: Bond, sigma_sf: Term) -> Term | None:
    """None where the concrete never regains its tensile strength, however far from a crack."""
    with sheet.brace("Coefficienti dell’equazione della distanza tra le fessure", equation(50)):
        a = sheet.derive("k_a", bond.chi * bond.sigma_tau / (bond.n * bond.f_ct), "", "")
        b = sheet.derive("k_b", bond.xi * sigma_sf / (bond.n * bond.f_ct), "", "")
    if not sheet.decide(
        a + b > 1, "Esistenza della soluzione", "l’equazione ha una radice", "l’equazione non ha radici"
    ):
        return None

    def residual(trial: Sheet, spacing: Term) -> Expr:
        theta = trial.derive("theta", bond.varrho * spacing, "", "")
        return a * tanh(theta) + b * (1 - sech(theta)) - 1

    reach = 1.0
    while reach < 64 and residual(Sheet(), Term("lambda", reach / bond.varrho.number, "mm")).evaluate() < 0:
        reach *= 2
    sheet.note("Si pone $theta$ = $varrho$·$lambda$ e si procede per tentativi.")
    between = (0.0, reach / bond.varrho.number)
    return sheet.solve("lambda", "mm", "Distanza tra le fessure", residual, between, equation(50))


def half_spacing(sheet: Sheet, bond: Bond, spacing: Term) -> Term:
    return sheet.derive("theta_0", bond.varrho * spacing / 2, "", "Semidistanza adimensionale", equation(59))


def crack_width(sheet: Sheet, bond: Bond, spacing: Term, theta_0: Term, sigma_s0: Term) -> Term:
    slip = sigma_s0 * tanh(theta_0) - bond.sigma_tau * (1 + bond.chi) * (1 - sech(theta_0))
    formula = spacing / (theta_0 * bond.E_s) * slip
    return sheet.derive("w", formula, "mm", "Ampiezza media delle fessure", equation(62), boxed=True)


def bond_stress_at_crack(sheet: Sheet, bond: Bond, theta_0: Term, sigma_s0: Term) -> Term:
    formula = bond.tau_1 * sech(theta_0) + bond.d_s * bond.varrho / 4 * sigma_s0 * (1 - bond.xi) * tanh(theta_0)
    return sheet.derive("tau_max", formula, "MPa", "Tensione di aderenza in corrispondenza della fessura", equation(41))


def stresses_between_cracks(bond: Bond, theta_0: Term, sigma_s0: Term, z: Term) -> tuple[Expr, Expr, Expr]:
    """σ_s, σ_ct and τ of equation (41) at z from a crack, up to midway."""
    near, far = bond.varrho * z, theta_0 - bond.varrho * z
    scale = 1 + exp(-2 * theta_0)

    def over_cosh(angle: Expr, sign: float) -> Expr:
        return (exp(angle - theta_0) + sign * exp(-angle - theta_0)) / scale

    excess = (1 - bond.xi) * sigma_s0
    sigma_s = bond.xi * sigma_s0 + excess * over_cosh(far, 1) - bond.sigma_tau * over_cosh(near, -1)
    tau = bond.tau_1 * over_cosh(near, 1) + bond.d_s * bond.varrho / 4 * excess * over_cosh(far, -1)
    return sigma_s, bond.chi / bond.n * (sigma_s0 - sigma_s), tau


def mean_stiffness(sheet: Sheet, bond: Bond, theta_0: Term, J: Term, J_cracked: Term, x_s: Term) -> tuple[Term, Term]:
    """Φ and M_0, with which the mean curvature is (M − M_0)/(E_c·J·Φ)."""
    formula = J_cracked / J / ((1 - bond.xi) * (tanh(theta_0) / theta_0) + bond.xi)
    Phi = sheet.derive("Phi", formula, "", "Coefficiente di rigidezza del tratto fessurato", equation(71))
    formula = Phi * J * bond.sigma_tau / (bond.n * x_s * theta_0) * (1 - sech(theta_0))
    return Phi, sheet.derive("M_0", formula, "kNm", "Momento equivalente al contributo dell’aderenza", equation(71))
