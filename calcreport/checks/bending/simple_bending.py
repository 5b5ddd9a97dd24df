"""A rectangle with one or two rows of bars in pure bending: S. Caffè, Flessione semplice retta.

The failure field is decided first, from the limits of ω, and the neutral axis is then sought inside it.
"""

from dataclasses import dataclass
from functools import partial
from typing import assert_never

import numpy as np

from ...codes.rules import StressBlock
from ...drawings import FailureFields, SectionState
from ...formula import Expr, Number, Sheet, Term, choose, maximum, minimum, sqrt
from ...mechanics.shapes import Flanged, FreeForm, Hollow, Rectangle, Round
from ..engine.subject import Subject
from .stress_block import CENTROID, FILL, derive_centroid, fill

_NEUTRAL_AXIS = "Profondità dell’asse neutro"
_TOP_STRAIN = "Deformazione dell’armatura compressa (negativa se risulta tesa)"
_TOP_RATE = "Tasso di lavoro dell’armatura compressa"
_FIELDS = {
    "2a": "l’acciaio teso raggiunge $eps_su$ con il calcestruzzo ancora sul tratto parabolico",
    "2b": "l’acciaio teso raggiunge $eps_su$ con il calcestruzzo oltre $eps_c2$",
    "3": "il calcestruzzo raggiunge $eps_cu$ con l’acciaio teso snervato",
    "4": "il calcestruzzo raggiunge $eps_cu$ con l’acciaio teso ancora elastico",
}


def applies(subject: Subject, sagging: bool) -> bool:
    section = subject.section
    if subject.at_first_yield:
        return False
    match section.shape:
        case Rectangle():
            has_lever = max(section.depth(row.y, sagging) for row in section.rows) >= 1
            return len(section.rows) <= 2 and section.mirrors_left_right and has_lever
        case Flanged() | Round() | Hollow() | FreeForm():
            return False
        case _:
            assert_never(section.shape)


@dataclass(frozen=True)
class _TopBars:
    A: Term
    d: Term
    rho: Term
    delta: Term


@dataclass(frozen=True)
class _Limit:
    xi: Term
    beta: Term
    omega: Term | None


@dataclass(frozen=True)
class _Failure:
    xi: Term
    x: Term
    beta: Term
    kappa: Term
    eps_c: Term
    eps_s: Term
    alpha_top: Term | None


def resisting_moment(sheet: Sheet, subject: Subject, sagging: bool) -> Term:
    """M_Rd with its sign, from the equilibrium of forces and of moments: NTC 2018 §4.1.2.3.4.2, EN 1992-1-1 §6.1."""
    return _Method(sheet, subject, sagging).resisting_moment()


class _Method:
    def __init__(self, sheet: Sheet, subject: Subject, sagging: bool) -> None:
        self.sheet, self.subject, self.sagging = sheet, subject, sagging
        self.concrete, self.steel, geometry = subject.concrete, subject.steel, subject.geometry
        self.b = geometry.b
        tension, *others = geometry.rows if sagging else geometry.rows[::-1]
        sheet.note(
            "Momento positivo: sono tese le fibre inferiori."
            if sagging
            else "Momento negativo: sono tese le fibre superiori."
        )
        self.A_s, self.d = geometry.chord(sheet, [tension.row], sagging)
        self.top = None
        if others:
            A = sheet.derive("A'_s", others[0].area, "mm2", "Armatura compressa")
            d = sheet.derive(
                "d'", geometry.depth(others[0], sagging), "mm", "Distanza dell’armatura compressa dal lembo compresso"
            )
            with sheet.brace("Rapporti adimensionali"):
                self.top = _TopBars(
                    A, d, sheet.derive("rho", A / self.A_s, "", ""), sheet.derive("delta", d / self.d, "", "")
                )
        sheet.passo("Percentuale meccanica dell’armatura tesa")
        formula = self.A_s * self.steel.f_yd / (self.b * self.d * self.concrete.f_cd)
        self.omega_s = sheet.derive(
            "omega_s", formula, "", "Rapporto tra la resistenza dell’armatura tesa e quella del calcestruzzo"
        )

    def resisting_moment(self) -> Term:
        sheet, concrete, steel = self.sheet, self.concrete, self.steel
        limit_2b = self.limit("2b", concrete.eps_cu, steel.eps_su)
        limit_2a = self.limit("2a", concrete.eps_c2, steel.eps_su)
        limit_3 = self.limit("3", concrete.eps_cu, steel.eps_yd)
        sheet.passo("Campo di rottura")
        field = self.field({"2a": limit_2a, "2b": limit_2b, "3": limit_3})
        sheet.note(f"La sezione si rompe in campo {field}: {_FIELDS[field]}.")
        sheet.passo("Posizione dell’asse neutro")
        if field == "2a":
            failure = self.about_steel((0, limit_2a.xi.number))
        elif field == "2b":
            failure = self.about_steel((limit_2a.xi.number, limit_2b.xi.number))
        else:
            failure = self.yielded(limit_3.beta) if field == "3" else self.brittle(limit_3)

        if failure.alpha_top and failure.alpha_top.number < 0:
            sheet.note("L’asse neutro cade tra il lembo compresso e l’armatura $A'_s$, che risulta quindi tesa.")
        sheet.passo("Momento resistente")
        moment = failure.beta * failure.x * self.b * concrete.f_cd * (self.d - failure.kappa * failure.x)
        if self.top and failure.alpha_top:
            moment += self.top.A * failure.alpha_top * steel.f_yd * (self.d - self.top.d)
        text, clause = "Equilibrio alla rotazione attorno all’armatura tesa", self.subject.code.clauses.bending
        M_Rd = sheet.derive("M_Rd", moment if self.sagging else -moment, "kNm", text, clause, boxed=True)
        sheet.field = field
        sheet.publish(
            M_Rd, self.omega_s, failure.xi, failure.x, failure.beta, failure.kappa, failure.eps_c, failure.eps_s
        )
        sheet.figure(
            "Deformazioni e tensioni a rottura (compressioni positive, quote in mm)",
            partial(self.state_drawing, failure, field),
        )
        laws, h = self.subject.laws, self.subject.section.shape.h
        fields = partial(FailureFields, laws, h, self.d.number, failure.eps_c.number, failure.eps_s.number, field)
        sheet.figure("Campi di rottura e retta delle deformazioni della sezione", fields)
        return M_Rd

    def block(self, field: str) -> StressBlock | None:
        return self.subject.code.bending.block if field in ("3", "4") else None

    def top_strain(self, top: _TopBars, xi: Term, about_steel: bool) -> Expr:
        if about_steel:
            return (xi - top.delta) / (1 - xi) * self.steel.eps_su
        return (xi - top.delta) / xi * self.concrete.eps_cu

    def rate(self, strain: Expr) -> Expr:
        """α′ = σ′/f_yd, held between −1 and 1."""
        return choose(strain >= 0, minimum(strain / self.steel.eps_yd, 1), maximum(strain / self.steel.eps_yd, -1))

    def limit(self, field: str, eps_c: Term, eps_s: Term) -> _Limit:
        sheet, omega = self.sheet, None
        sheet.passo(f"Percentuale meccanica al limite del campo {field}")
        with sheet.brace(
            f"Al limite il calcestruzzo si accorcia di ${eps_c.notation}$ e l’acciaio teso si allunga di "
            f"${eps_s.notation}$"
        ):
            xi = sheet.derive(f"xi_{field}", eps_c / (eps_c + eps_s), "", "")
            if block := self.block(field):
                beta = sheet.given(f"beta_{field}", block.beta, "", "")
            else:
                beta = sheet.derive(f"beta_{field}", fill(self.concrete, eps_c), "", "")
            if self.top:
                alpha = sheet.derive("alpha'_s", self.rate(self.top_strain(self.top, xi, field != "3")), "", "")
                share = 1 - alpha * self.top.rho
                if share > 1e-9:
                    omega = sheet.derive(f"omega_{field}", beta * xi / share, "", "")
            else:
                omega = sheet.derive(f"omega_{field}", beta * xi, "", "")
        if omega is None:
            sheet.publish_absent("", f"omega_{field}")
            sheet.note(
                "Il prodotto $alpha'_s$·$rho$ non è minore di 1: l’armatura compressa equilibra da sola quella tesa, "
                f"e il limite $omega_{field}$ non viene raggiunto per alcun valore di $omega_s$."
            )
        else:
            sheet.publish(omega)
        return _Limit(xi, beta, omega)

    def field(self, limits: dict[str, _Limit]) -> str:
        for field, limit in limits.items():
            if limit.omega is None:
                self.sheet.note(f"Il limite del campo {field} non è raggiungibile.")
                return field
            if self.sheet.decide(self.omega_s <= limit.omega, f"Confronto con il limite del campo {field}"):
                return field
        return "4"

    def imbalance(self, beta: Term, xi: Term, alpha_top: Term | None, alpha_s: Term | None = None) -> Expr:
        if self.top and alpha_top:
            return beta * xi - self.omega_s * ((alpha_s or Number(1)) - alpha_top * self.top.rho)
        return beta * xi - (self.omega_s * alpha_s if alpha_s else self.omega_s)

    def top_rate(self, sheet: Sheet, xi: Term, about_steel: bool) -> Term | None:
        if self.top is None:
            return None
        strain = sheet.derive("eps'_s", self.top_strain(self.top, xi, about_steel), "", _TOP_STRAIN)
        return sheet.derive("alpha'_s", self.rate(strain), "", _TOP_RATE)

    def about_steel(self, between: tuple[float, float]) -> _Failure:
        def state(sheet: Sheet, xi: Term) -> tuple[Term, Term, Term | None]:
            eps_c = sheet.derive("eps_c,max", xi / (1 - xi) * self.steel.eps_su, "", "Deformazione al lembo compresso")
            return eps_c, sheet.derive("beta", fill(self.concrete, eps_c), "", FILL), self.top_rate(sheet, xi, True)

        def residual(sheet: Sheet, xi: Term) -> Expr:
            _, beta, alpha_top = state(sheet, xi)
            return self.imbalance(beta, xi, alpha_top)

        sheet = self.sheet
        xi = sheet.solve("xi", "", "Valore che soddisfa l’equilibrio alla traslazione", residual, between)
        x = sheet.derive("x", xi * self.d, "mm", _NEUTRAL_AXIS)
        eps_c, beta, alpha_top = state(sheet, xi)
        kappa = derive_centroid(sheet, self.concrete, eps_c, beta)
        eps_s = sheet.derive("eps_s", self.steel.eps_su, "", "Deformazione dell’armatura tesa")
        return _Failure(xi, x, beta, kappa, eps_c, eps_s, alpha_top)

    def crushed(self, beta_3: Term) -> tuple[Term, Term, Term]:
        sheet = self.sheet
        eps_c = sheet.derive("eps_c,max", self.concrete.eps_cu, "", "Deformazione al lembo compresso")
        beta = sheet.derive("beta", beta_3, "", FILL)
        if block := self.block("3"):
            return (
                eps_c,
                beta,
                sheet.given("kappa", block.kappa, "", CENTROID + " del diagramma rettangolare equivalente"),
            )
        return eps_c, beta, derive_centroid(sheet, self.concrete, eps_c, beta)

    def tension_strain(self, sheet: Sheet, xi: Term) -> Term:
        return sheet.derive("eps_s", (1 - xi) / xi * self.concrete.eps_cu, "", "Deformazione dell’armatura tesa")

    def yielded(self, beta_3: Term) -> _Failure:
        sheet = self.sheet
        eps_c, beta, kappa = self.crushed(beta_3)
        block = beta * self.b * self.concrete.f_cd
        if self.top:
            x = self.axis_with_top_bars(self.top, block)
        else:
            x = sheet.derive("x", self.A_s * self.steel.f_yd / block, "mm", _NEUTRAL_AXIS)
        xi = sheet.derive("xi", x / self.d, "", "Profondità adimensionale")
        return _Failure(xi, x, beta, kappa, eps_c, self.tension_strain(sheet, xi), self.top_rate(sheet, xi, False))

    def axis_with_top_bars(self, top: _TopBars, block: Expr) -> Term:
        sheet, steel, eps_cu = self.sheet, self.steel, self.concrete.eps_cu
        pulled = (self.A_s + top.A) * steel.f_yd / block
        in_tension = bool((top.d - pulled) / pulled * eps_cu >= steel.eps_yd)
        if in_tension:
            x = sheet.derive("x_1", pulled, "mm", "Ipotesi: entrambe le armature snervate a trazione")
            strain = sheet.derive(
                "eps'_s,1", (top.d - x) / x * eps_cu, "", "Allungamento dell’armatura più vicina al lembo compresso"
            )
        elif self.A_s > top.A:
            x = sheet.derive(
                "x_1", (self.A_s - top.A) * steel.f_yd / block, "mm", "Ipotesi: entrambe le armature snervate"
            )
            strain = sheet.derive(
                "eps'_s,1", (x - top.d) / x * eps_cu, "", "Deformazione dell’armatura compressa in questa ipotesi"
            )
        else:
            sheet.note("Poiché $A'_s$ non è minore di $A_s$, l’armatura compressa non può essere snervata.")
            return self.axis_with_elastic_top_bars(top, block)
        if sheet.decide(
            strain >= steel.eps_yd, "Controllo dell’ipotesi", "ipotesi confermata", "ipotesi non confermata"
        ):
            return sheet.derive("x", x, "mm", _NEUTRAL_AXIS)
        return self.axis_with_elastic_top_bars(top, block)

    def axis_with_elastic_top_bars(self, top: _TopBars, block: Expr) -> Term:
        sheet, steel = self.sheet, self.steel
        full_force = top.A * steel.E_s * self.concrete.eps_cu
        with sheet.brace("Con l’armatura compressa elastica l’equilibrio diventa $x$² + 2·$p$·$x$ − $q$ = 0"):
            p = sheet.derive("p", (full_force - self.A_s * steel.f_yd) / (2 * block), "mm", "")
            q = sheet.derive("q", full_force * top.d / block, "mm2", "")
        return sheet.derive("x", sqrt(p**2 + q) - p, "mm", _NEUTRAL_AXIS)

    def brittle(self, limit_3: _Limit) -> _Failure:
        eps_c, beta, kappa = self.crushed(limit_3.beta)

        def state(sheet: Sheet, xi: Term) -> tuple[Term, Term, Term | None]:
            eps_s = self.tension_strain(sheet, xi)
            alpha_s = sheet.derive("alpha_s", eps_s / self.steel.eps_yd, "", "Tasso di lavoro dell’armatura tesa")
            return eps_s, alpha_s, self.top_rate(sheet, xi, False)

        def residual(sheet: Sheet, xi: Term) -> Expr:
            _, alpha_s, alpha_top = state(sheet, xi)
            return self.imbalance(beta, xi, alpha_top, alpha_s)

        sheet = self.sheet
        xi = sheet.solve(
            "xi", "", "Valore che soddisfa l’equilibrio alla traslazione", residual, (limit_3.xi.number, 1)
        )
        x = sheet.derive("x", xi * self.d, "mm", _NEUTRAL_AXIS)
        eps_s, _, alpha_top = state(sheet, xi)
        return _Failure(xi, x, beta, kappa, eps_c, eps_s, alpha_top)

    def state_drawing(self, failure: _Failure, field: str) -> SectionState:
        laws, section = self.subject.laws, self.subject.section
        x, eps_c = failure.x.number, failure.eps_c.number
        if self.block(field):
            depths, stress = np.array([0, failure.beta.number * x]), np.full(2, laws.f_cd)
        else:
            depths = np.linspace(0, x, 40)
            stress = laws.concrete_stress(eps_c * (1 - depths / x))
        levels = np.array([section.depth(row.y, self.sagging) for row in section.rows])
        strains = eps_c * (1 - levels / x)
        bars = tuple(zip(levels.tolist(), strains.tolist(), laws.steel_stress(strains).tolist(), strict=True))
        edges = eps_c, eps_c * (1 - section.shape.h / x)
        return SectionState(section, 0 if self.sagging else np.pi, x, edges, depths, stress, bars)
