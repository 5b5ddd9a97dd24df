"""How far from each support a floor needs its blocks left out. It decides no verdict: shear and bending do."""

from functools import partial

import numpy as np

from ...analysis.curtailment import View
from ...codes.states import State
from ...formula import Sheet, Term
from ...formula.entries import Cell
from ...inputs.members.along import Makeup
from ...mechanics.arrays import Indices
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Plan, Proposal
from ..engine.subject import Subject
from .diagrams import Resistances, with_acting_chord

_TITLE = "Fasce piene"
# In mm.
_STEP = 10


def propose(subject: Subject) -> Proposal:
    if subject.member.floor and subject.beam:
        yield Plan(
            _TITLE, subject.code.clauses.shear_plain, (Case(NO_ACTION, partial(_check, subject)),), state=State.ULS
        )


def _check(subject: Subject, sheet: Sheet, _: Indices) -> None:
    """The length over which the bare rib lacks the shear, or the hogging moment that a solid section would have."""
    found, along = subject.beam, subject.along
    assert found is not None
    assert along is not None
    beam, diagram, resistances = found.beam, found.diagrams[State.ULS], Resistances(subject, along)
    z = np.arange(_STEP / 2, beam.length, _STEP)
    M_max, M_min, V = (np.interp(z, diagram.z, each) for each in (diagram.M[1], diagram.M[-1], diagram.shear_sizes))

    def rib(makeup: Makeup) -> Makeup:
        return makeup._replace(b=None)

    solid = subject.section.shape.width
    V_Rd = with_acting_chord(
        (M_max, M_min), resistances.along(beam.length, z, lambda each, way: resistances.shear(rib(each), way))
    )
    M_rib = resistances.along(beam.length, z, lambda each, way: resistances.moment(rib(each), way))[1]
    M_solid = resistances.along(beam.length, z, lambda each, way: resistances.moment(each._replace(b=solid), way))[1]
    lacking = {"V": (V_Rd < V) & (V_Rd > 0), "M": (M_min < M_rib) & (M_min >= M_solid)}
    layout = along.curtailment.layout(beam.length, View.PLACED)
    is_solid = np.array([makeup.b is not None for makeup in layout.makeups])[layout.index_at(z)]
    rows: list[tuple[Cell, ...]] = []
    longest = 0.0
    for node, span in ((each, beside) for each in beam.supports for beside in beam.spans_at(each)):
        distance = (z - beam.nodes[node]) * (1 if span == node else -1)
        near = (distance > 0) & (distance < beam.lengths[span] / (2 if beam.root_of(span) is None else 1))
        lengths = [np.ceil(distance[near & each].max(initial=0) / _STEP) * _STEP for each in lacking.values()]
        first, longest = int(np.argmin(np.where(near, distance, np.inf))), max(longest, *lengths)
        cells = [Term("V", V_Rd[first], "kN", decimals=2), Term("M", M_rib[first], "kNm", decimals=2)]
        lengths.append(np.floor(distance[near & ~is_solid].min(initial=distance[near].max() + _STEP) / _STEP) * _STEP)
        rows.append((str(node), str(span + 1), *cells, *(Term("l", each, "mm", exact=True) for each in lengths)))
    sheet.note(
        "La fascia piena o semipiena deve estendersi, dall’asse dell’appoggio, fin dove il solo travetto porta il "
        "taglio ($l_V$) e il momento negativo ($l_M$) dell’inviluppo. Le altre verifiche possono richiederla più "
        "lunga; quella assegnata è verificata con esse."
    )
    headers = ("Nodo", "Campata", "$V_Rd$ [kN]", "$M_Rd$ [kNm]", "$l_V$ [mm]", "$l_M$ [mm]", "Assegnata [mm]")
    sheet.table("Resistenze del solo travetto presso l’appoggio, e lunghezze necessarie", headers, rows)
    sheet.publish(sheet.given("l_max", longest, "mm", "Massima lunghezza necessaria"))


KIND = Kind(
    name="solid_strip",
    title=_TITLE,
    method="tratti in cui l’inviluppo supera la resistenza del solo travetto, a solo titolo informativo",
    word=None,
    column=None,
    runs_with="shear",
    sees_whole_member=True,
    headline=("l_max",),
    propose=propose,
)
