"""A beam under Como's curvature law, with the constants of each of its sections for each sign."""

from itertools import pairwise
from typing import TypeAlias

import numpy as np

from ...analysis.curtailment import View
from ...formula import Sheet, Term
from ...mechanics.arrays import Floats, Indices, Mask
from ...mechanics.bond import mean_stiffness
from ...mechanics.compatibility import Law
from ...mechanics.moment_line import MomentLine
from ...mechanics.properties import gross, uncracked
from ..engine.sections import Part
from ..engine.subject import Subject
from .bond_cracking import modular_ratio, obstacle, stress_at_crack, work_out_cracking
from .stiffness import Stiffness

# From, to, the index of its way, and its greatest moment.
CrackedStretch: TypeAlias = tuple[float, float, int, float]


def stiffness_of(sheet: Sheet, section: Subject, sagging: bool, M: Term | None = None) -> Stiffness | None:
    """None where the theory has no cracked state. With M, it says whether that moment is beyond its range."""
    if obstacle(section, sagging):
        return None
    cracking = work_out_cracking(sheet, section, sagging)
    beam, theta_0 = cracking.beam, cracking.theta_0
    if beam is None or theta_0 is None:
        return None
    Phi, M_0 = mean_stiffness(sheet, cracking.bond, theta_0, beam.concrete.J, beam.open.J, beam.x_s)
    if M and M.number > cracking.first_crack.number:
        stress_at_crack(sheet, section, cracking, theta_0, M)
    return Stiffness(1 if sagging else -1, section.concrete.E_cm, beam, cracking.first_crack, Phi, M_0)


class _Way:
    """A section bent one way. With no cracked state it stays whole, which holds only up to M_f."""

    def __init__(self, section: Subject, sagging: bool) -> None:
        silent, geometry = Sheet(recording=False), section.geometry
        self.section, self.sagging, self.cracked = section, sagging, stiffness_of(silent, section, sagging)
        whole = uncracked(silent, geometry, sagging, modular_ratio(silent, section), gross(silent, geometry, sagging))
        self.J_id, self.M_f = whole.J_id, Term("M_f", (section.concrete.f_ctm * whole.J_id / whole.x_i).number, "kNm")

    def curvature(self, M: Floats) -> Floats:
        if self.cracked is None:
            return M / (self.section.concrete.E_cm * self.J_id).number
        return self.cracked.signed_curvature(M)


class CrackedBeam:
    def __init__(self, subject: Subject) -> None:
        assert subject.beam is not None
        assert subject.along is not None
        self.beam, self.loaded, self.along = subject.beam.beam, subject.beam.fully_loaded(), subject.along
        self.layout = subject.along.curtailment.layout(self.beam.length, View.ANCHORED).without_stirrups()
        self.parts = [subject.along.parts[makeup] for makeup in self.layout.makeups]
        # Sections that differ only in their stirrups are one.
        sections = {part.subject.data_sheet: part.subject for part in self.parts}
        self.ways = [_Way(section, sagging) for section in sections.values() for sagging in (True, False)]
        self._first_way = np.array([2 * list(sections).index(part.subject.data_sheet) for part in self.parts])
        self.law = Law(self.curvature, self.breaks)

    def way_at(self, line: MomentLine, z: Floats) -> Indices:
        return np.asarray(self._first_way[self.layout.index_at(z)] + (line.moment(z) < 0))

    def part_of(self, way: int) -> Part:
        return self.parts[int(np.argmax(self._first_way == way - way % 2))]

    def is_cracked(self, line: MomentLine, z: Floats) -> Mask:
        return np.abs(line.moment(z)) > np.array([way.M_f.number for way in self.ways])[self.way_at(line, z)]

    def curvature(self, line: MomentLine, z: Floats) -> Floats:
        M, index, found = line.moment(z), self.way_at(line, z), np.zeros(z.size)
        for way in np.unique(index).tolist():
            found[index == way] = self.ways[way].curvature(M[index == way])
        return found

    def breaks(self, line: MomentLine) -> list[float]:
        z = np.array(line.where_moment_is([way.M_f.number * (1 if way.sagging else -1) for way in self.ways]))
        return [*self.layout.cuts, *z[self.is_cracked(line, z - 1e-3) != self.is_cracked(line, z + 1e-3)]]

    def cracked_stretches(self, line: MomentLine) -> list[CrackedStretch]:
        edges = np.unique([0, self.beam.length, *self.breaks(line)])
        middles, found = (edges[:-1] + edges[1:]) / 2, list[CrackedStretch]()
        for (a, b), way, is_cracked in zip(
            pairwise(edges.tolist()), self.way_at(line, middles).tolist(), self.is_cracked(line, middles), strict=True
        ):
            if is_cracked:
                start = found.pop()[0] if found and found[-1][1:3] == (a, way) else a
                found.append((start, b, way, line.extreme_between(start, b, 1 if self.ways[way].sagging else -1)[1]))
        return found
