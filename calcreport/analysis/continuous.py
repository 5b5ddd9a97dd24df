"""A beam on any supports: its envelopes, and the actions that the checks get from them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..codes.design_code import DesignCode
from ..codes.load_factors import LOAD_RULES
from ..codes.rules import PartialFactors
from ..codes.states import State
from ..formula import Sheet, Term, italian
from ..inputs.model import Actions, abscissa_name
from ..inputs.span_model import Span
from ..mechanics.beam import BESIDE, Beam, LoadedBeam
from ..mechanics.moment_line import Bay, MomentLine
from ..mechanics.span import stations
from .critical_sections import Critical, Diagram, faces_of
from .envelope import BeamLoads, Envelope, Pattern
from .span_loads import Loads, axial_forces

# NTC 2018 Tab. 2.6.I, column EQU; EN 1990 Table A1.2(A) has the same for G1 and Q.
_EQUILIBRIUM = {"G1": PartialFactors(0.9, 1.1), "G2": PartialFactors(0.8, 1.5), "Q": PartialFactors(0, 1.5)}
_POINTS_IN_A_SPAN = 120


def span_name(beam: Beam, span: int) -> str:
    return f"campata {span + 1}" + (", a sbalzo" if beam.root_of(span) is not None else "")


class Deflecting(NamedTuple):
    span: int
    pattern: Pattern
    lifts: bool


class _Row(NamedTuple):
    name: str
    state: State
    place: str
    forces: dict[str, float]
    leaning: int = 0


class ContinuousBeam:
    """`cuts` are the places where the section changes, for each state."""

    def __init__(self, span: Span, loads: Loads, code: DesignCode, cuts: Mapping[State, Sequence[float]]) -> None:
        self.span, self.beam, self.characteristic, self._code = span, span.beam, loads, code
        self.loads, self.delta = BeamLoads(span.beam, loads.loads), round(1 - span.redistribution, 12)
        self.envelopes = {
            state: Envelope(self.loads, state, code.loads, self.delta if state.is_ultimate else 1)
            for state in LOAD_RULES
        }
        self.faces = list(faces_of(self.envelopes[State.ULS], span.support_width)) if span.support_width else []
        self.diagrams = {
            state: Diagram(envelope, cuts[state], self.faces if state.is_ultimate else (), span.support_width or 0)
            for state, envelope in self.envelopes.items()
        }
        self.sections = {state: diagram.critical_sections(cuts[state]) for state, diagram in self.diagrams.items()}
        # By the member's row, once `actions` has made them: the ultimate sections, and each span with its pattern.
        self.ultimate: dict[int, Critical] = {}
        self.deflecting: dict[int, Deflecting] = {}

    def actions(self, sheet: Sheet, first_row: int) -> Actions:
        rows: list[_Row] = []
        for state, rule in LOAD_RULES.items():
            least = list(self._least_moments(sheet)) if state.is_ultimate else []
            for suffix, N in axial_forces(sheet, self.characteristic.N_k, rule, self._code):
                start, own = first_row + len(rows), [self._row(state, section) for section in self.sections[state]]
                if state.is_ultimate:
                    self.ultimate |= dict(enumerate(self.sections[state], start))
                if state is State.QUASI_PERMANENT or not own:
                    deflecting = list(self._deflecting(state))
                    own += [self._in_the_middle(state, each) for each in deflecting]
                    if state is State.QUASI_PERMANENT:
                        self.deflecting = dict(enumerate(deflecting, start + len(own) - len(deflecting)))
                rows += [row._replace(name=row.name + suffix, forces=row.forces | {"N": N}) for row in (*own, *least)]
        made = Actions.of((row.name, row.state, row.forces) for row in rows)
        places, leaning = np.array([row.place for row in rows], dtype=object), [row.leaning for row in rows]
        return replace(made, place=places, leaning=np.array(leaning, dtype=float)).told_apart()

    def place_of(self, section: Critical) -> str:
        """A section beside a support, a load or a cut says on which side it lies."""
        z, beside = section.z, section.z - round(section.z, 3)
        is_beside = np.isclose(abs(beside), BESIDE, rtol=0.1, atol=0) and 1 < z < self.beam.length - 1
        return abscissa_name(z) + (" dx" if beside > 0 else " sx") * bool(is_beside) + ", a filo" * section.at_face

    def _row(self, state: State, section: Critical) -> _Row:
        patterns = dict.fromkeys(each.name for each in (section.of_moment, section.of_shear) if each)
        forces = {"M": section.M, "V": section.V, "at": section.z}
        return _Row(f"{state.label} {'/'.join(patterns)}", state, self.place_of(section), forces, section.sign)

    def _in_the_middle(self, state: State, deflecting: Deflecting) -> _Row:
        span, pattern, lifts = deflecting
        z = self.beam.nodes[span] + self.beam.lengths[span] / 2
        forces = {"M": float(round(pattern.loaded.moment(np.array([z]))[0])), "at": z}
        return _Row(
            f"{state.label} {pattern.name}", state, span_name(self.beam, span) + ", sollevamento" * lifts, forces
        )

    def _deflecting(self, state: State) -> Iterator[Deflecting]:
        """For each span, the pattern that lowers its middle or its tip the most, and one that may lift it."""
        envelope, beam = self.envelopes[state], self.beam
        for span, (start, end) in enumerate(pairwise(beam.nodes)):
            root, bay = beam.root_of(span), Bay(beam, span, self.structural)
            at = (start + end) / 2 if root is None else start + end - beam.nodes[root]
            z, weight = stations([*bay.joints, at])
            work = (envelope.forces(z)[0] * weight * bay.unit_moment(z, at)).sum(axis=1, keepdims=True)
            down, up = (envelope.extreme(work, sign) for sign in (1, -1))
            found = (down, up) if root is not None or up.values[0] < 0 else (down,)
            lifts = {envelope.pattern(each, 0): bool(each.values[0] < 0) for each in found}
            yield from (Deflecting(span, *pair) for pair in lifts.items())

    def _least_moments(self, sheet: Sheet) -> Iterator[_Row]:
        least, beam, envelope = self.span.least_moments, self.beam, self.envelopes[State.ULS]
        if any(least):
            sheet.heading("Momenti minimi allo SLU")
            sheet.note("Sono valori di pratica corrente, adottati dal progettista: la norma non li prescrive.")
        for span in beam.spans:
            is_outer = not {span, span + 1}.isdisjoint(beam.pinned_ends)
            if beam.root_of(span) is not None or not (least.span or (least.end and is_outer)):
                continue
            (start, end), j = beam.nodes[span : span + 2], span + 1
            places = [(least.span, 1, (start + end) / 2, "c", f"Momento minimo nella campata {j}")]
            for node in (node for node in beam.pinned_ends if node in (span, j)):
                z = end - BESIDE if node else BESIDE
                places.append((least.end, -1, z, "e", f"Momento di semincastro all’appoggio di estremità {node}"))
            L = Term(f"L_{j}", end - start, "mm", exact=True)
            free = envelope.extreme(envelope.effects.simple(np.linspace(start, end, _POINTS_IN_A_SPAN + 1))[0], 1)
            M_0 = sheet.state(
                Term(f"M_0,{j}", round(free.values.max()), "kNm"),
                f"Massimo momento della campata {j}, se fosse appoggiata",
            )
            q = sheet.derive(f"q_eq,{j}", 8 * M_0 / L**2, "kN/m", "Carico uniforme equivalente")
            for divisor, sign, z, mark, text in places:
                if divisor:
                    M = sheet.derive(f"M_{mark},{j}", (q * L**2 if sign > 0 else -q * L**2) / divisor, "kNm", text)
                    forces = {"M": M.number, "at": z}
                    if sign < 0:
                        at_end = min(self.sections[State.ULS], key=lambda each: abs(each.z - z))
                        formula = abs(Term("V_Ed", at_end.V, "kN")) + abs(M) / L
                        V = sheet.derive(f"V_e,{j}", formula, "kN", "Taglio che lo accompagna")
                        forces["V"] = V.number * (1 if z < start + 1 else -1)
                    yield _Row(f"SLU qL²/{italian(divisor)}", State.ULS, abscissa_name(z), forces)

    @cached_property
    def structural(self) -> MomentLine:
        """Under the G1 loads alone."""
        factors = np.array([load.type == "G1" for load in self.loads.of_pieces], dtype=float)
        return MomentLine.of(LoadedBeam.elastic(self.loads.effects, factors))

    def fully_loaded(self) -> LoadedBeam:
        """Under the heaviest characteristic combination, on every span."""
        effects = self.loads.effects
        return LoadedBeam.elastic(
            effects, self.envelopes[State.CHARACTERISTIC].extreme(effects.weights[:, None], 1).factors[:, 0]
        )

    def bounds(self, state: State) -> list[MomentLine]:
        """The greatest and the least moments."""
        joints = self.loads.effects.joints
        even = [np.linspace(a, b, _POINTS_IN_A_SPAN + 1) for a, b in pairwise(self.beam.nodes)]
        z = np.unique(np.round(np.concatenate([joints, *even]), 6))
        return [MomentLine.through(z, self.envelopes[state].moment(z, sign).values, joints) for sign in (1, -1)]

    def uplifts(self) -> dict[int, float]:
        """The supports that must hold the beam down, for its strength or for its equilibrium, with that force."""
        rules = replace(self._code.loads, factors=_EQUILIBRIUM, varies_permanent_by_span=True)
        least = np.minimum(
            Envelope(self.loads, State.ULS, rules).reactions(-1), self.envelopes[State.ULS].reactions(-1)
        )
        return {node: -float(least[node]) for node in self.beam.supports if least[node] < -10}
