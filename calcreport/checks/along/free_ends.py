"""Whether bars that run to the tip of an overhang, where nothing lies beyond, could be straight."""

from collections.abc import Iterator

import numpy as np

from ...analysis.curtailment import View
from ...codes.states import State
from ..engine.plan import Gap
from ..engine.subject import Subject
from .diagrams import Resistances

# Of l_bd from the tip.
_SHARES = np.array([0.25, 0.5, 0.75, 1])


def free_end_gaps(subject: Subject) -> Iterator[Gap]:
    """A straight bar takes up its force evenly over l_bd, and must keep ahead of the shifted moment."""
    found, along = subject.beam, subject.along
    if found is None or along is None:
        return
    beam, curtailment, diagram = found.beam, along.curtailment, found.diagrams[State.ULS]
    reaches = curtailment.reaches(beam.length, View.SHIFTED)
    for span in beam.spans:
        if (root := beam.root_of(span)) is None:
            continue
        tip, inwards = (0, 1) if root > span else (beam.length, -1)
        for zone, added in curtailment.added:
            if tip not in zone.on(beam.length):
                continue
            sagging, resistances = added.face == "bottom", Resistances(subject, along)
            z = tip + inwards * np.minimum(_SHARES * curtailment.l_bd[zone], beam.lengths[span])
            shifted = tip + inwards * np.minimum(np.abs(z - tip) + curtailment.a_l, beam.lengths[span])
            demand = np.interp(shifted, diagram.z, diagram.M[1] if sagging else -diagram.M[-1])
            for at, M_Ed in zip(z.tolist(), demand.tolist(), strict=True):
                present = [each for each, start, end in reaches if start <= at <= end]
                inner = [each for each in present if each not in curtailment.l_bd or tip not in each.on(beam.length)]
                whole, bare = (
                    abs(resistances.moment(curtailment.along.makeup(each), sagging)) for each in (present, inner)
                )
                if M_Ed > bare + (whole - bare) * abs(at - tip) / curtailment.l_bd[zone]:
                    reason = (
                        f"le barre aggiunte {added.words} non vi si ancorano se dritte; occorre una piega o una "
                        "forcella"
                    )
                    yield Gap("Ancoraggio all’estremo libero", reason, in_part=True)
