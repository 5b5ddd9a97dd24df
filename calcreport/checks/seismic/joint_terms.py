"""The sizes and forces of a joint's panel, which new and existing joints share."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...formula import Sheet, Term, Values, maximum, minimum
from ...inputs.frame_model import Axis
from ..engine.subject import Subject
from .nodes import Node


class Panel(NamedTuple):
    b_j: Term
    h_jc: Term


class Above(NamedTuple):
    """The column above, under one action or all. On a roof there is nothing."""

    N: Term
    V: Term


def tensile_strength(sheet: Sheet, subject: Subject) -> Term:
    concrete = subject.concrete
    return sheet.derive("f_ctd", 0.7 * concrete.f_ctm / concrete.gamma_c, "MPa", "Resistenza di calcolo a trazione")


def describe_panel(sheet: Sheet, node: Node, axis: Axis) -> Panel:
    (width, depth), (x, y, _) = node.sides(axis), node.below.section.steel
    with sheet.brace("Lati del pilastro inferiore, attraverso e lungo le travi; larghezza della trave più stretta"):
        b_c, h_c = sheet.given("b_c", width, "mm", ""), sheet.given("h_c", depth, "mm", "")
        b_w = sheet.given("b_w", min(beam.section.shape.web_width for beam in node.beams[axis]), "mm", "")
    formula = minimum(maximum(b_c, b_w), minimum(b_c, b_w) + h_c / 2)
    b_j = sheet.derive("b_j", formula, "mm", "Larghezza effettiva del nodo")
    text = "Distanza tra le giaciture più esterne delle barre del pilastro"
    return Panel(b_j, sheet.given("h_jc", round(float(np.ptp(y if axis == "M" else x)), 6), "mm", text))


def under_the_worst_action(sheet: Sheet, node: Node, axis: Axis, work: Callable[[Sheet, Above], None]) -> None:
    """Tries every seismic action of the column above, and writes the work for the most severe."""

    def stated(on: Sheet, N: Values, V: Values) -> Above:
        with on.brace("Sforzo normale e taglio del pilastro superiore" if node.above else "Nodo di sommità"):
            return Above(on.given("N_Ed", N, "kN", ""), on.given("V_C", V, "kN", ""))

    if node.above is None:
        work(sheet, stated(sheet, 0, 0))
        return
    above, V, trial = node.above, np.abs(node.above.shears[axis].values), Sheet(recording=False)
    work(trial, stated(trial, above.N, V))
    ratios = [np.broadcast_to(each.utilisation, above.N.shape) for each in trial.requirements]
    row = int(np.argmax(np.max(ratios, axis=0)))
    sheet.heading(
        f"Azione più gravosa tra le {above.N.size} sismiche: " if above.names[1:] else "Azione: ", above.names[row]
    )
    work(sheet, stated(sheet, float(above.N[row]), float(V[row])))
