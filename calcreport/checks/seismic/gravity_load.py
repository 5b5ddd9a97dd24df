"""Whether a beam's `gravity_load` agrees with the loads and the forces that it also has."""

from collections import defaultdict

import numpy as np

from ...analysis.span_loads import characteristic_loads
from ...codes.states import State
from ...formula import Sheet, italian
from ...inputs.span_model import Span
from ...mechanics.summation import add_up
from ..engine.subject import Subject
from ..existing.brittle import earthquake_share

# A load may be rounded by this share; and an element may be this many times its clear span.
_ROUNDING, _LONGEST = 0.02, 1.25


def load_doubt(subject: Subject) -> str | None:
    framing, span = subject.member.framing, subject.member.span
    if span and any(load.at is not None for load in span.loads):
        return "è assunto uniforme, mentre la campata ha carichi concentrati"
    least = max(_of_the_span(subject, span) if span else 0, _borne(subject) / (_LONGEST * (framing.clear_length or 1)))
    if (framing.gravity_load or 0) < (1 - _ROUNDING) * least:
        return f"i carichi o i tagli dell’elemento ne richiedono uno di almeno {italian(least, 1)} kN/m"
    return None


def _of_the_span(subject: Subject, span: Span) -> float:
    """G + ψ2·Q, as if each load covered the whole span."""
    loads = characteristic_loads(Sheet(recording=False), subject.member, span, subject.code, subject.geometry).loads
    return add_up(max(load.amount, 0) * (load.psi[2] if load.psi else 1) for load in loads)


def _borne(subject: Subject) -> float:
    """The most by which a table's seismic shear changes along an element. An envelope's rows cannot tell."""
    actions, rows = subject.actions, subject.rows_in(State.SEISMIC)
    is_of_cases = np.array([bool(subject.cases and subject.cases.holds(row)) for row in rows.tolist()], dtype=bool)
    rows = rows[is_of_cases | (np.isfinite(actions.share[rows]) & (actions.envelope[rows] == ""))]
    shears = defaultdict(list)
    gravity = actions.V[rows] - earthquake_share(subject, "V", rows)
    for name, element, V in zip(actions.name[rows], actions.element[rows], gravity.tolist(), strict=True):
        shears[name, element].append(V)
    return max((max(each) - min(each) for each in shears.values()), default=0)
