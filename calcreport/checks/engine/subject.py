"""A member as every check sees it: its data written out once as terms, and all its actions."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ...analysis.combinations import Combination, combine_loads
from ...codes.design_code import DesignCode
from ...codes.design_values import describe_concrete, describe_steel
from ...codes.materials import ConcreteTerms, Factors, SteelTerms
from ...codes.states import SERVICE_STATES, ULTIMATE_STATES, State
from ...drawings import Curve, Plot, Plots, SectionOutline
from ...formula import Sheet, Term, italian
from ...inputs.model import FORCE_UNITS, Actions, Member
from ...mechanics.arrays import Indices, Mask
from ...mechanics.elastic import Stresses, cracked_stresses
from ...mechanics.geometry import Geometry, describe_section
from ...mechanics.laws import Laws
from ...mechanics.section import Section

FORCE_SYMBOLS = {"N": "N_Ed", "M": "M_Ed", "My": "M_y,Ed", "V": "V_Ed", "Vx": "V_x,Ed", "T": "T_Ed"}
FORCE_NAMES = {
    "N": "Sforzo normale",
    "M": "Momento flettente",
    "My": "Momento flettente attorno all’asse y",
    "V": "Taglio",
    "Vx": "Taglio in direzione x",
    "T": "Momento torcente",
}
USUAL_MODULAR_RATIO = 15
# Half the last digit that a page can print, in N and Nmm. Analysis programs write 1e-13 where they mean zero.
_ROUNDING = {"kN": 0.05, "kNm": 50.0}


@dataclass(frozen=True)
class Subject:
    """`combinations` holds, by their row, the actions that come from the span's loads."""

    member: Member
    code: DesignCode
    geometry: Geometry
    concrete: ConcreteTerms
    steel: SteelTerms
    laws: Laws
    actions: Actions
    combinations: dict[int, Combination]
    data_sheet: Sheet
    materials_sheet: Sheet
    loads_sheet: Sheet

    @property
    def section(self) -> Section:
        return self.member.section

    @cached_property
    def _in_state(self) -> dict[State, Mask]:
        return {state: self.actions.state == state.value for state in State}

    def rows_in(self, *states: State) -> Indices:
        return np.flatnonzero(np.logical_or.reduce([self._in_state[state] for state in states]))

    @property
    def ultimate_rows(self) -> Indices:
        return self.rows_in(*ULTIMATE_STATES)

    @cached_property
    def _service_stresses(self) -> tuple[Indices, Stresses]:
        actions, n = self.actions, self.member.modular_ratio or USUAL_MODULAR_RATIO
        rows = self.rows_in(*SERVICE_STATES)
        return rows, cracked_stresses(self.section, n, actions.N[rows], actions.M[rows], actions.My[rows])

    def stresses(self, rows: Indices) -> Stresses:
        """The cracked section under some of the service actions, which are solved together once."""
        solved, stresses = self._service_stresses
        return stresses.take(np.searchsorted(solved, rows))

    def asks_for(self, kind: str) -> bool:
        return kind in (self.member.checks or ())

    def force(self, sheet: Sheet, key: str, rows: Indices, notation: str = "") -> Term:
        """One of the acting forces, written on the sheet; with a `notation` of its own where a check will raise it."""
        text = FORCE_NAMES[key] + (" (positivo se di compressione)" if key == "N" else "")
        if notation:
            text += " dall’analisi"
        return sheet.given(notation or FORCE_SYMBOLS[key], getattr(self.actions, key)[rows], FORCE_UNITS[key], text)

    def state_borrowed_rule(self, sheet: Sheet) -> None:
        if self.code.borrowing_note:
            sheet.note(self.code.borrowing_note)


def prepare(member: Member, code: DesignCode, factors: Factors) -> Subject:
    data, materials, loads = Sheet(), Sheet(), Sheet()
    stirrups = member.stirrups
    stirrup = stirrups.diameter if stirrups else None
    data.figure(
        "Sezione e armature (quote in mm; $y$ dal lembo inferiore)", partial(SectionOutline, member.section, stirrup)
    )
    geometry = describe_section(data, member.section, member.cover, stirrup)
    for layer in member.section.layers:
        if layer.position == "sides":
            data.note(f"Barre di parete: {len(layer.bars) // 2} su ciascun lato, {len(layer.bars)} in tutto.")
    if stirrups:
        slope = "" if stirrups.angle == 90 else f", inclinate di {italian(stirrups.angle)}°"
        legs = "un braccio" if stirrups.legs == 1 else f"{stirrups.legs} bracci"
        data.note(f"Staffe Φ{italian(stirrups.diameter)} a {legs}, passo {italian(stirrups.spacing)} mm{slope}.")
    if member.exposure:
        data.note(f"Classe di esposizione: {' + '.join(member.exposure)}.")

    materials.heading(f"Calcestruzzo {member.concrete.name or ''}".strip())
    concrete = describe_concrete(materials, code, member.concrete, factors, member.section.is_thin)
    materials.heading(f"Acciaio {member.steel.name or ''}".strip() + ("" if member.steel.ribbed else ", barre lisce"))
    steel = describe_steel(materials, code, member.steel, factors)
    design = (concrete.f_cd, concrete.eps_c2, concrete.eps_cu, concrete.exponent, steel.f_yd, steel.E_s, steel.eps_su)
    laws = Laws(*(term.number for term in design))
    materials.figure("Leggi costitutive di calcolo del calcestruzzo e dell’acciaio", partial(_law_plots, laws))

    actions, combinations = member.actions, {}
    if member.span:
        combined = combine_loads(loads, member.span, code, geometry)
        combinations = dict(enumerate(combined, len(actions)))
        actions += Actions.of((each.name, each.state, each.forces) for each in combined)
    actions = _without_rounding(actions)
    return Subject(member, code, geometry, concrete, steel, laws, actions, combinations, data, materials, loads)


def _without_rounding(actions: Actions) -> Actions:
    """Left in, it would make a moment biaxial, or stretch a face that has no bars."""
    forces = ((key, getattr(actions, key), _ROUNDING[unit]) for key, unit in FORCE_UNITS.items())
    cleaned: dict[str, Any] = {key: np.where(np.abs(force) < least, 0.0, force) for key, force, least in forces}
    return replace(actions, **cleaned)


def _law_plots(laws: Laws) -> Plots:
    eps_c = np.append(np.linspace(0, laws.eps_c2, 30), laws.eps_cu)
    eps_s = np.array([0, laws.eps_yd, laws.eps_su])
    concrete = Plot(
        "$eps_c$ [‰]",
        "$sigma_c$ [MPa]",
        (Curve(1e3 * eps_c, laws.concrete_stress(eps_c), style="area"),),
        marks=(
            (1e3 * laws.eps_c2, laws.f_cd, "$eps_c2$" if laws.eps_cu - laws.eps_c2 > 3e-4 else ""),
            (1e3 * laws.eps_cu, laws.f_cd, "$eps_cu$"),
        ),
    )
    steel = Plot(
        "$eps_s$ [‰]",
        "$sigma_s$ [MPa]",
        (Curve(1e3 * eps_s, laws.steel_stress(eps_s), style="area"),),
        marks=((1e3 * laws.eps_yd, laws.f_yd, "$eps_yd$"), (1e3 * laws.eps_su, laws.f_yd, "$eps_su$")),
    )
    return Plots((concrete, steel), height=45)
