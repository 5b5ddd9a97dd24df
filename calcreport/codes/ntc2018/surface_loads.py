"""Loads on a unit of floor, each with its own line of the analisi dei carichi: NTC 2018 §3.1 and §3.4."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from ...formula import Expr, Magnitude, Number, Sheet, Term, choose, italian, total

_UNIT = "kN/m2"
# One kN/m² in N and mm.
_KN_PER_M2 = 1e-3


@dataclass(frozen=True)
class Typed:
    amount: float

    def work_out(self, sheet: Sheet, notation: str) -> Term:
        return sheet.given(notation, self.amount, _UNIT, "Carico per unità di superficie")


class Ply(NamedTuple):
    """With a `thickness`, its weight is that of a unit of volume; without, of a unit of floor."""

    name: str
    weight: float
    thickness: float | None = None


@dataclass(frozen=True)
class Layers:
    plies: tuple[Ply, ...]

    def work_out(self, sheet: Sheet, notation: str) -> Term:
        rows, addends = [], list[Expr]()
        for i, ply in enumerate(self.plies, 1):
            s = gamma = None
            if ply.thickness is None:
                addends.append(Term(f"g_{i}", ply.weight, _UNIT, exact=True))
            else:
                s, gamma = (
                    Term(f"s_{i}", ply.thickness, "mm", exact=True),
                    Term(f"gamma_{i}", ply.weight, "kN/m3", exact=True),
                )
                addends.append(s * gamma)
            rows.append((str(i), ply.name, s, gamma, Term("g", addends[-1].number, _UNIT)))
        sheet.table("Stratigrafia", ("$i$", "Strato", "$s_i$ [mm]", "$gamma_i$ [kN/m³]", "$g_i$ [kN/m²]"), rows)
        return sheet.derive(notation, total(addends), _UNIT, "Peso degli strati")


HEAVIEST_PARTITION = 5


@dataclass(frozen=True)
class Partitions:
    """`weight` is that of a unit of the wall's length."""

    weight: float

    def work_out(self, sheet: Sheet, notation: str) -> Term:
        """0,4 kN/m² for each kN/m or part of one: §3.1.3."""
        step = next(step for step in range(1, HEAVIEST_PARTITION + 1) if self.weight <= step)
        sheet.given("G_2", self.weight, "kN/m", "Peso dei tramezzi per unità di lunghezza")
        text = f"Carico equivalente dei tramezzi fino a {step} kN/m, su solai che ripartiscono i carichi"
        return sheet.given(notation, 0.4 * step * _KN_PER_M2, _UNIT, text, "NTC 2018 §3.1.3")


@dataclass(frozen=True)
class Use:
    """A row of Tab. 3.1.II, with q_k in kN/m²."""

    category: str
    q_k: float
    text: str

    def work_out(self, sheet: Sheet, notation: str) -> Term:
        return sheet.given(
            notation, self.q_k * _KN_PER_M2, _UNIT, f"Sovraccarico per {self.text}", "NTC 2018 Tab. 3.1.II"
        )


USES = {
    "A": Use("A", 2, "ambienti a uso residenziale, cat. A"),
    "A_balcony": Use("A", 4, "scale comuni, balconi e ballatoi, cat. A"),
    "B1": Use("B", 2, "uffici non aperti al pubblico, cat. B1"),
    "B2": Use("B", 3, "uffici aperti al pubblico, cat. B2"),
    "B_balcony": Use("B", 4, "scale comuni, balconi e ballatoi, cat. B"),
    "C1": Use("C", 3, "aree con tavoli, cat. C1"),
    "C2": Use("C", 4, "aree con posti a sedere fissi, cat. C2"),
    "C3": Use("C", 5, "ambienti privi di ostacoli al movimento delle persone, cat. C3"),
    "C4": Use("C", 5, "aree per attività fisiche, cat. C4"),
    "C5": Use("C", 5, "aree suscettibili di grandi affollamenti, cat. C5"),
    "D1": Use("D", 4, "negozi, cat. D1"),
    "D2": Use("D", 5, "centri commerciali e mercati, cat. D2"),
    "E1": Use("E", 6, "magazzini e biblioteche, cat. E1: è il valore minimo"),
    "F": Use("F", 2.5, "rimesse per veicoli fino a 30 kN, cat. F"),
    "G": Use("G", 5, "rimesse per veicoli fino a 160 kN, cat. G: è il valore minimo"),
    "H": Use("H", 0.5, "coperture accessibili per sola manutenzione, cat. H"),
}


class _SnowZone(NamedTuple):
    """q_sk is `lowland` up to 200 m, and factor·(1 + (a_s/height)²) above."""

    name: str
    lowland: float
    factor: float
    height: float


SNOW_ZONES = {
    "I_alpine": _SnowZone("I alpina", 1.5, 1.39, 728),
    "I_mediterranean": _SnowZone("I mediterranea", 1.5, 1.35, 602),
    "II": _SnowZone("II", 1.0, 0.85, 481),
    "III": _SnowZone("III", 0.6, 0.51, 481),
}
SNOW_EXPOSURES = {"windswept": (0.9, "battuto dai venti"), "normal": (1, "normale"), "sheltered": (1.1, "riparato")}


@dataclass(frozen=True)
class Snow:
    """The `altitude` is in m, and the roof's `slope` in degrees."""

    zone: str
    altitude: float
    slope: float
    exposure: str

    @property
    def category(self) -> str:
        return "snow_above_1000m" if self.altitude > 1000 else "snow"

    def work_out(self, sheet: Sheet, notation: str) -> Term:
        """q_s = q_sk·μ_1·C_E·C_t: eq. 3.4.1 to 3.4.5, Tab. 3.4.I and 3.4.II."""
        zone, clause = SNOW_ZONES[self.zone], "NTC 2018 §3.4.2"
        text = f"Neve al suolo in zona {zone.name}, a {italian(self.altitude)} m sul livello del mare"
        if self.altitude <= 200:
            q_sk = sheet.given("q_sk", zone.lowland * _KN_PER_M2, _UNIT, text, clause)
        else:
            rise = 1 + (Term("a_s", self.altitude, exact=True) / zone.height) ** 2
            q_sk = sheet.derive(
                "q_sk", Term("q_0", zone.factor * _KN_PER_M2, _UNIT, exact=True) * rise, _UNIT, text, clause
            )
        alpha = sheet.given("alpha", self.slope, "°", "Inclinazione della superficie")
        formula = choose(alpha <= 30, Number(0.8), 0.8 * (60 - Magnitude(alpha, "°")) / 30)
        mu_1 = sheet.derive("mu_1", formula, "", "Coefficiente di forma, senza accumuli", "NTC 2018 Tab. 3.4.II")
        factor, site = SNOW_EXPOSURES[self.exposure]
        C_E = sheet.given("C_E", factor, "", f"Coefficiente di esposizione, sito {site}", "NTC 2018 Tab. 3.4.I")
        C_t = sheet.given("C_t", 1, "", "Coefficiente termico")
        return sheet.derive(notation, q_sk * mu_1 * C_E * C_t, _UNIT, "Carico della neve, in pianta", "NTC 2018 §3.4.1")


SurfaceLoad: TypeAlias = Typed | Layers | Partitions | Use | Snow
