"""The curvature of a section under Como's theory: Como (2003), eq. 72."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...formula import Expr, Term, choose, minimum
from ...mechanics.arrays import Floats
from ...mechanics.span import Deflection, Loading, largest_deflection
from .bond_cracking import Beam


@dataclass(frozen=True)
class Stiffness:
    """Φ and M_0 are there only where the theory gives a crack spacing."""

    sign: int
    E: Term
    beam: Beam
    M_f: Term
    Phi: Term | None
    M_0: Term | None

    def curvature_under(self, M: Term) -> Expr:
        whole = M / (self.E * self.beam.whole.J_id)
        if self.Phi is None or self.M_0 is None:
            return whole
        return choose(self.M_f < M, (M - self.M_0) / (self.E * self.beam.concrete.J * self.Phi), whole)

    def signed_curvature(self, M: Floats) -> Floats:
        return np.asarray(self.sign * self.curvature_under(Term("M", np.abs(M), "kNm")).evaluate())

    def curvature(self, loading: Loading, z: Floats) -> Floats:
        return self.signed_curvature(loading.moment(z))

    def deflection(self, loading: Loading) -> Deflection:
        cracks_end = loading.where_moment_is(self.sign * self.M_f.number)
        return largest_deflection(loading, partial(self.curvature, loading), cracks_end)

    def aci_inertia(self, M_a: Term) -> Expr:
        J_id, share = self.beam.whole.J_id, (self.M_f / M_a) ** 3
        return choose(self.M_f < M_a, minimum(share * J_id + (1 - share) * self.beam.open.J, J_id), J_id)
