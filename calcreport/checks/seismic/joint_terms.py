"""The sizes and forces of a joint's panel, which new and existing joints share."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...formula import Sheet, Term, maximum, minimum
from ...inputs.frame_model import Axis
from ...mechanics.arrays import Floats, Indices
from ...mechanics.stirrups import Stirrups
from .nodes import Node


class Panel(NamedTuple):
    b_j: Term
    h_jc: Term


class Above(NamedTuple):
    """The column above, under one action or all. On a roof there is nothing."""

    N: Term
    V: Term


def leg_count(stirrups: Stirrups, axis: Axis, mark: str = "") -> Term:
    """Of the legs that run along the beams of that axis."""
    return Term(f"n_b{mark}", stirrups.legs if axis == "M" else stirrups.legs_x, exact=True)


def describe_panel(sheet: Sheet, node: Node, axis: Axis) -> Panel:
    (width, depth), (x, y, _) = node.sides(axis), node.below.section.steel
    with sheet.brace("Lati del pilastro inferiore, ortogonale e parallelo alle travi; larghezza minima delle travi"):
        b_c, h_c = sheet.given("b_c", width, "mm", ""), sheet.given("h_c", depth, "mm", "")
        b_w = sheet.given("b_w", min(beam.section.shape.web_width for beam in node.beams[axis]), "mm", "")
    formula = minimum(maximum(b_c, b_w), minimum(b_c, b_w) + h_c / 2)
    b_j = sheet.derive("b_j", formula, "mm", "Larghezza effettiva del nodo")
    text = "Distanza tra le giaciture più esterne delle barre del pilastro"
    return Panel(b_j, sheet.given("h_jc", round(float(np.ptp(y if axis == "M" else x)), 6), "mm", text))


def column_above(sheet: Sheet, node: Node, axis: Axis, rows: Indices, sense: Floats | float = 1) -> Above:
    """Its shear relieves the joint where it acts in the `sense` of the earthquake."""
    if node.above is None:
        with sheet.brace("Nodo di sommità, senza pilastro superiore"):
            return Above(sheet.given("N_Ed", 0, "kN", ""), sheet.given("V_C", 0, "kN", ""))
    V = sense * node.above.shears[axis].with_the_earthquake[rows]
    with sheet.brace("Sforzo normale e taglio del pilastro superiore; il taglio è positivo se riduce la domanda"):
        return Above(sheet.state(Term("N_Ed", node.above.N[rows], "kN"), ""), sheet.state(Term("V_C", V, "kN"), ""))


def under_the_worst_action(sheet: Sheet, node: Node, works: Sequence[Callable[[Sheet, Indices], None]]) -> None:
    """Tries each work under every seismic action of the column above, and writes the most severe."""
    rows, ratios = np.arange(node.above.N.size if node.above else 1), []
    for work in works:
        work(trial := Sheet(recording=False), rows)
        ratios.append(np.max([np.broadcast_to(each.utilisation, rows.shape) for each in trial.requirements], axis=0))
    worst, row = divmod(int(np.argmax(ratios)), rows.size)
    if node.above:
        sheet.heading("Azione sismica più gravosa del pilastro superiore: ", node.above.names[row])
    works[worst](sheet, rows[[row]])
