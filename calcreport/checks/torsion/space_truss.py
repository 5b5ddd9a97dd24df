"""The truss that carries a torque together with the shears: NTC 2018 eq. 4.1.35 to 4.1.40, EN 1992-1-1 §6.3.2."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...codes.design_values import tensile_strength
from ...formula import Expr, Sheet, Term, minimum, sqrt, total
from ...mechanics.arrays import Indices
from ...mechanics.section import bar_area_formula
from ...mechanics.stirrups import Stirrups
from ..engine.subject import Subject
from ..shear.resistance import mean_compression, without_stirrups
from ..shear.truss import best_angle, describe_links, describe_struts, truss_resistances
from ..shear.webs import Chords, Web, flat_web, is_round, round_web, web_across
from .tube import Tube


class _Shear(NamedTuple):
    """`mark` starts the subscripts of this direction."""

    size: Expr
    web: Web
    stirrups: Stirrups
    mark: str


class Shares(NamedTuple):
    """How much is used of the stirrups, in each direction that has a shear, and of the struts."""

    stirrups: list[Term]
    struts: Term


@dataclass(frozen=True)
class SpaceTruss:
    """Of some rows, or of none for the resistance alone. Its terms are on the `sheet`."""

    sheet: Sheet
    subject: Subject
    rows: Indices
    stirrups: Stirrups
    tube: Tube
    leg: Term
    s: Term
    sigma_cp: Term | None
    shear_strut: Expr
    strut: Expr

    @classmethod
    def on(cls, sheet: Sheet, subject: Subject, rows: Indices, stirrups: Stirrups, tube: Tube) -> "SpaceTruss":
        formula = bar_area_formula("Phi_w", stirrups.diameter)
        leg = sheet.derive("A_st", formula, "mm2", "Area di un solo braccio della staffa esterna, supposta chiusa")
        s = sheet.given("s", stirrups.spacing, "mm", "Passo delle staffe")
        N_Ed = subject.force(sheet, "N", rows) if subject.actions.N[rows].any() else None
        sigma_cp = mean_compression(sheet, subject, N_Ed)
        struts = describe_struts(sheet, subject, sigma_cp)
        # Compression does not strengthen the tube's struts, but a high one weakens them as it does the web's.
        strut = minimum(struts.alpha_c, 1) * struts.plain if struts.alpha_c else struts.plain
        return cls(sheet, subject, rows, stirrups, tube, leg, s, sigma_cp, struts.strength, strut)

    def _resistances(self, cot_theta: Term, mark: str = "") -> tuple[Term, Term]:
        sheet, tube, f_yd = self.sheet, self.tube, self.subject.steel.f_yd
        crushed = 2 * tube.A_k * tube.t * self.strut * (cot_theta / (1 + cot_theta**2))
        T_Rcd = sheet.derive(f"T_Rcd{mark}", crushed, "kNm", "Resistenza dei puntoni di calcestruzzo")
        pulled = 2 * tube.A_k * (self.leg / self.s) * f_yd * cot_theta
        return T_Rcd, sheet.derive(f"T_Rsd{mark}", pulled, "kNm", "Resistenza delle staffe")

    def resistance_alone(self) -> Term:
        """T_Rd. Only the stirrups gain as cot θ grows, so the best is where they first match the bars or the struts."""
        sheet, tube, f_yd, clause = self.sheet, self.tube, self.subject.steel.f_yd, self.subject.code.clauses.torsion
        with sheet.brace("Rapporti tra la resistenza delle barre, o dei puntoni, e quella delle staffe"):
            r_l = sheet.derive("r_l", tube.A_l * self.s / (tube.u_k * self.leg), "", "")
            r_c = sheet.derive("r_c", self.strut * tube.t * self.s / (self.leg * f_yd), "", "")
        cot_theta = best_angle(sheet, "cot theta_0", minimum(r_l, r_c - 1))
        T_Rcd, T_Rsd = self._resistances(cot_theta, ",0")
        formula = 2 * tube.A_k * (tube.A_l / tube.u_k) * f_yd / cot_theta
        T_Rld = sheet.derive("T_Rld,0", formula, "kNm", "Resistenza delle barre longitudinali")
        text = "Momento torcente resistente, in assenza di taglio e flessione"
        return sheet.derive("T_Rd", minimum(T_Rcd, T_Rsd, T_Rld), "kNm", text, clause, boxed=True)

    def _shears(self, chords: Chords) -> Iterator[_Shear]:
        sheet, subject, rows, stirrups = self.sheet, self.subject, self.rows, self.stirrups
        V_Ed = subject.force(sheet, "V", rows) if subject.actions.V[rows].any() else None
        if is_round(subject.section.shape):
            size = V_Ed and abs(V_Ed)
            if chords.left is not None:
                Vx_Ed = subject.force(sheet, "Vx", rows)
                formula = sqrt(V_Ed**2 + Vx_Ed**2) if V_Ed else abs(Vx_Ed)
                size = sheet.derive("V_Ed,ris", formula, "kN", "Taglio risultante")
            if size:
                yield _Shear(size, round_web(sheet, subject), stirrups, "")
            return
        if V_Ed:
            yield _Shear(abs(V_Ed), flat_web(sheet, subject.geometry, chords.sagging), stirrups, "")
        if chords.left is not None:
            Vx_Ed, across = subject.force(sheet, "Vx", rows), stirrups.across
            yield _Shear(abs(Vx_Ed), web_across(sheet, subject.section, chords.left), across, "x,")

    def shares(self, T_Ed: Term, chords: Chords, cot_theta: Term) -> Shares:
        """The torque loads the outer legs alone, and a shear all those of its direction."""
        sheet, (T_Rcd, T_Rsd) = self.sheet, self._resistances(cot_theta)
        sheet.publish(T_Rcd, T_Rsd)
        of_stirrups, of_struts = [], [abs(T_Ed) / T_Rcd]
        for size, web, stirrups, mark in self._shears(chords):
            links = describe_links(sheet, web, stirrups)
            V_Rsd, V_Rcd = truss_resistances(sheet, self.subject, web, links, self.shear_strut, cot_theta, f"V_{mark}")
            text = "Impegno dei bracci esterni, sui quali torsione e taglio si sommano"
            of_stirrups.append(sheet.derive(f"eta_{mark}w", abs(T_Ed) / T_Rsd + size / V_Rsd, "", text))
            of_struts.append(size / V_Rcd)
        if not of_stirrups:
            of_stirrups.append(sheet.derive("eta_w", abs(T_Ed) / T_Rsd, "", "Impegno delle staffe"))
        clause = self.subject.code.clauses.torsion
        return Shares(of_stirrups, sheet.derive("eta_c", total(of_struts), "", "Impegno dei puntoni", clause))

    def uncracked_share(self, T_Ed: Term, chords: Chords) -> Term:
        """T_Ed/T_Rd,c + V_Ed/V_Rd,c: EN 1992-1-1 eq. 6.31."""
        sheet, subject, concrete = self.sheet, self.subject, self.subject.concrete
        f_ctd = tensile_strength(sheet, concrete)
        T_Rdc = sheet.derive(
            "T_Rd,c", 2 * self.tube.A_k * self.tube.t * f_ctd, "kNm", "Momento torcente di fessurazione"
        )
        sheet.publish(T_Rdc=T_Rdc)
        shares = [abs(T_Ed) / T_Rdc]
        for size, web, _, mark in self._shears(chords):
            shares.append(size / without_stirrups(sheet, subject, web, self.sigma_cp, f"V_{mark}Rd,c", alone=False))
        return sheet.derive("eta_0", total(shares), "", "Impegno del solo calcestruzzo")
