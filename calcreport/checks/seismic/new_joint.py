"""The strut and the hoops of a new joint: NTC 2018 eq. 7.4.6 to 7.4.12."""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from ...codes.design_values import tensile_strength
from ...codes.ntc2018.seismic import JOINT_STRENGTH, DuctilityClass
from ...formula import Expr, Magnitude, Number, Sheet, Term, choose, maximum, minimum, sqrt, total
from ...inputs.frame_model import Axis
from ...mechanics.arrays import Indices
from ...mechanics.section import bar_area_formula
from ...mechanics.stirrups import Stirrups
from ...mechanics.summation import add_up
from ..engine.subject import Subject
from .joint_terms import Panel, column_above, describe_panel, leg_count, under_the_worst_action
from .nodes import ColumnEnd, Node


class _Joint(NamedTuple):
    subject: Subject
    node: Node
    axis: Axis
    panel: Panel
    pull: Term


def check_new_joint(subject: Subject, node: Node, rules: DuctilityClass, axis: Axis, sheet: Sheet, _: Indices) -> None:
    sheet.passo(f"Geometria del nodo, {'interno' if node.beams[axis][1:] else 'esterno'} in questa direzione")
    panel = describe_panel(sheet, node, axis)
    sheet.passo("Forza nelle barre delle travi")
    joint = _Joint(subject, node, axis, panel, _pull(sheet, node, rules, axis))
    under_the_worst_action(sheet, node, [partial(_strut_and_hoops, joint)])


def _pull(sheet: Sheet, node: Node, rules: DuctilityClass, axis: Axis) -> Term:
    heavier = max(node.senses(axis), key=lambda faces: add_up(face.area for _, face in faces))
    areas = [
        sheet.state(
            Term(f"A_s{index}", face.area, "mm2"),
            f"Barre {'superiori' if face is beam.top else 'inferiori'} della trave n. {index}, nel verso più gravoso",
        )
        for index, (beam, face) in enumerate(heavier, 1)
    ]
    f_yd = Term("f_yd", max(beam.f_yd for beam in node.beams[axis]), "MPa")
    formula = rules.overstrength(sheet, rules.joint_shear) * total(areas) * f_yd
    return sheet.derive("F_b", formula, "kN", "Forza che le barre snervate trasmettono al nodo")


def axial_share(sheet: Sheet, notation: str, column: ColumnEnd | None, N: Term, text: str) -> Term:
    if column is None:
        return sheet.given(notation, 0, "", text)
    A_c, f_cd = Term("A_c", column.section.shape.area, "mm2"), Term("f_cd", column.f_cd, "MPa")
    return sheet.derive(notation, N / (A_c * f_cd), "", text)


def _strut_and_hoops(joint: _Joint, sheet: Sheet, rows: Indices) -> None:
    subject, node, axis, (b_j, h_jc), pull = joint
    above = column_above(sheet, node, axis, rows)
    is_interior, concrete = bool(node.beams[axis][1:]), subject.concrete
    nu = axial_share(sheet, "nu_d", node.above, above.N, "Sforzo normale adimensionale sopra il nodo")
    equation = "eq. 7.4.6" if is_interior else "eq. 7.4.7"
    V_jbd = sheet.derive("V_jbd", abs(pull - above.V), "kN", "Domanda di taglio nel nodo", equation, boxed=True)
    sheet.passo("Puntone diagonale")
    alpha = sheet.given(
        "alpha_j", 0.6 if is_interior else 0.48, "", f"Per un nodo {'interno' if is_interior else 'esterno'}"
    )
    formula = alpha * (1 - Magnitude(concrete.f_ck, "MPa") / 250)
    eta = sheet.derive("eta_j", formula, "", "Riduzione della resistenza del puntone", "eq. 7.4.9")
    formula = eta * concrete.f_cd * b_j * h_jc * sqrt(maximum(1 - nu / eta, 0))
    V_jRd = sheet.derive("V_jRd", formula, "kN", "Capacità del puntone", "eq. 7.4.8", boxed=True)
    sheet.publish(V_jbd, V_jRd, nu)
    sheet.require(V_jbd <= V_jRd, "La domanda non deve superare la capacità del puntone", JOINT_STRENGTH)
    if (stirrups := subject.member.joint and subject.member.joint.stirrups) and stirrups.angle == 90:
        sheet.passo("Staffe orizzontali")
        _hoops(joint, sheet, stirrups, V_jbd, nu)


def _hoops(joint: _Joint, sheet: Sheet, stirrups: Stirrups, V_jbd: Term, nu: Term) -> None:
    subject, node, axis, (b_j, h_jc), pull = joint
    spread = round(max(beam.bar_spread for beam in node.beams[axis]), 6)
    h_jw = sheet.given("h_jw", spread, "mm", "Distanza tra le giaciture più esterne delle barre delle travi")
    sheet.given("s", stirrups.spacing, "mm", "Passo delle staffe nel nodo")
    count = sheet.given("n_st", math.floor(spread / stirrups.spacing + 1e-9), "", "Passi interi compresi in $h_jw$")
    legs = leg_count(stirrups, axis)
    A_sh = sheet.derive("A_sh", count * legs * bar_area_formula("Phi_w", stirrups.diameter), "mm2", "Area dei bracci")
    F_Rd = sheet.derive("F_sh,Rd", A_sh * subject.steel.f_yd, "kN", "Capacità delle staffe")
    if node.beams[axis][1:]:
        held, equation = nu, "eq. 7.4.11"
    else:
        N = sheet.given("N_inf", float(node.below.N.min()), "kN", "Minimo sforzo normale sismico sotto il nodo")
        held, equation = axial_share(sheet, "nu_d,inf", node.below, N, "In forma adimensionale"), "eq. 7.4.12"
    formula = pull * maximum(1 - 0.8 * held, 0)
    demand: Expr = sheet.derive("F_sh,2", formula, "kN", "Domanda per l’integrità del nodo fessurato", equation)
    f_ctd = tensile_strength(sheet, subject.concrete)
    squeezed = f_ctd + nu * subject.concrete.f_cd
    # Under a tension that cracks the joint by itself only the second rule has a meaning.
    if np.any((squeezed > 0).holds()):
        stress = maximum((V_jbd / (b_j * h_jc)) ** 2 / squeezed - f_ctd, Number(0, "MPa"))
        formula = choose(squeezed > 0, stress * b_j * h_jw, demand)
        text = "Domanda per evitare la fessurazione diagonale"
        demand = minimum(sheet.derive("F_sh,1", formula, "kN", text, "eq. 7.4.10"), demand)
    F_Ed = sheet.derive(
        "F_sh,Ed", demand, "kN", "Domanda sulle staffe: basta una delle due regole", "Circolare §C7.4.4.3.1"
    )
    sheet.publish(F_Ed, F_Rd)
    sheet.require(F_Ed <= F_Rd, "La domanda non deve superare la capacità delle staffe", JOINT_STRENGTH)
