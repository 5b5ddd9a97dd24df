"""A member as every check sees it: its data written out once as terms, and all its actions."""

from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import TYPE_CHECKING

import numpy as np

from ...analysis.combinations import Combination, SpanLoadings
from ...analysis.continuous import ContinuousBeam
from ...analysis.load_cases import CombinedCases
from ...codes.design_code import DesignCode
from ...codes.materials import ConcreteTerms, Factors, SteelTerms
from ...codes.states import SERVICE_STATES, State
from ...formula import Sheet, Term
from ...inputs.frame_model import Axis
from ...inputs.model import FORCE_NAMES, FORCE_SYMBOLS, FORCE_UNITS, Actions, Member
from ...mechanics.arrays import Floats, Indices, Mask
from ...mechanics.elastic import Stresses, cracked_stresses
from ...mechanics.geometry import Geometry
from ...mechanics.laws import Laws
from ...mechanics.section import Section

if TYPE_CHECKING:
    from ..seismic.nodes import MemberEnd, Node
    from .sections import Sections

USUAL_MODULAR_RATIO = 15


@dataclass(frozen=True)
class Subject:
    """`combinations` holds, by their row, the actions that come from the span's loads, and `loadings` all of the
    span's combinations. `cases` holds those that come from a table's load cases, with gravity and earthquake apart.

    Its strengths hold, on the safe side, for every action. Some ultimate actions are allowed higher ones: each of the
    `situations` is the same member with its own strengths and only its own `ultimate_rows`. One that must stay elastic
    has `laws` that end at first yield, and keeps the `laws_at_failure`. An existing member has other
    `brittle_situations`, for shear and torsion.

    A member that changes `along` its length has here the section of the bars that run all through it. Each of its
    other sections is a subject too, with the actions that fall on it and this one as its `parent`; `member_rows` has
    the member's row for each. In a frame a member has its `ends`, and a joint is a `node`.
    """

    member: Member
    code: DesignCode
    factors: Factors
    geometry: Geometry
    concrete: ConcreteTerms
    steel: SteelTerms
    laws: Laws
    actions: Actions
    combinations: dict[int, Combination]
    data_sheet: Sheet
    materials_sheet: Sheet
    loads_sheet: Sheet
    loadings: SpanLoadings | None
    cases: CombinedCases | None
    ultimate_rows: Indices
    situations: tuple["Subject", ...] = ()
    brittle_situations: tuple["Subject", ...] = ()
    strengths_heading: str = ""
    laws_at_failure: Laws | None = None
    beam: ContinuousBeam | None = None
    along: "Sections | None" = None
    parent: "Subject | None" = None
    rows_in_parent: Indices | None = None
    ends: "tuple[MemberEnd, ...]" = ()
    node: "Node | None" = None

    @property
    def member_rows(self) -> Indices:
        return np.arange(len(self.actions)) if self.rows_in_parent is None else self.rows_in_parent

    @property
    def at_first_yield(self) -> bool:
        return self.laws_at_failure is not None

    @property
    def whole(self) -> "Subject":
        return self.parent or self

    @property
    def as_built(self) -> list["Subject"]:
        """Its sections, each with all the bars that lie in it."""
        return [part.subject for part in self.along.placed] if self.along else [self]

    @property
    def moment_signs(self) -> Floats:
        return np.where(self.actions.M == 0, self.actions.leaning, np.sign(self.actions.M))

    def with_strengths_of(self, other: "Subject") -> "Subject":
        kept = ("concrete", "steel", "laws", "laws_at_failure", "strengths_heading")
        return replace(self, **{name: getattr(other, name) for name in kept})

    @property
    def section(self) -> Section:
        return self.member.section

    @cached_property
    def _in_state(self) -> dict[State, Mask]:
        return {state: self.actions.state == state.value for state in State}

    def rows_in(self, *states: State) -> Indices:
        return reduce(np.logical_or, [self._in_state[state] for state in states]).nonzero()[0]

    @property
    def is_sheared(self) -> bool:
        return bool(self.actions.V[self.ultimate_rows].any() or self.actions.Vx[self.ultimate_rows].any())

    @cached_property
    def slenderness_ratios(self) -> dict[Axis, Floats]:
        """By axis, for every action. The check of slenderness fills it in once, for the several that ask."""
        return {}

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

    def state_strengths(self, sheet: Sheet) -> None:
        if self.strengths_heading:
            sheet.note(
                f"Valgono le resistenze di calcolo ricavate tra i materiali, alla voce «{self.strengths_heading}»."
            )

    def state_borrowed_rule(self, sheet: Sheet) -> None:
        if self.code.borrowing_note:
            sheet.note(self.code.borrowing_note)
