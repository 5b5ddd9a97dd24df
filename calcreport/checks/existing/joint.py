"""The principal stresses in an existing joint, whose hoops add nothing: Circolare eq. C8.7.2.11 and C8.7.2.12."""

from functools import partial

from ...codes.ntc2018.existing import SHEAR_AND_JOINTS
from ...formula import Expr, Magnitude, Number, Sheet, Term, minimum, sqrt, total
from ...inputs.frame_model import Axis
from ...mechanics.arrays import Indices
from ..engine.subject import Subject
from ..seismic.joint_terms import Above, describe_panel, under_the_worst_action
from ..seismic.nodes import BeamEnd, Face, Node

# From f_yd to the highest yield that B450C may have, 1,25·f_yk: NTC 2018 Tab. 11.3.Ib.
_NEW_BARS = 1.15 * 1.25


def check_existing_joint(subject: Subject, node: Node, axis: Axis, sheet: Sheet, _: Indices) -> None:
    sheet.passo("Geometria del nodo")
    b_j, h_jc = describe_panel(sheet, node, axis)
    A_j = sheet.derive("A_j", b_j * h_jc, "mm2", "Area resistente")
    sheet.passo("Forze trasmesse dalle travi")
    heavier = max(node.senses(axis), key=lambda faces: _pull(Sheet(recording=False), faces).number)
    under_the_worst_action(sheet, node, axis, partial(_stresses, subject, A_j, _pull(sheet, heavier)))


def _pull(sheet: Sheet, faces: list[tuple[BeamEnd, Face]]) -> Term:
    forces = [_beam_force(sheet, index, beam, face) for index, (beam, face) in enumerate(faces, 1)]
    return sheet.derive("F_b", total(forces), "kN", "Forza orizzontale, nel più gravoso dei due versi del sisma")


def _beam_force(sheet: Sheet, index: int, beam: BeamEnd, face: Face) -> Term:
    """M/z, but no more than the bars can give when they yield."""
    bounds: list[Expr] = []
    with sheet.brace(f"Trave n. {index}, con le barre {'superiori' if face is beam.top else 'inferiori'} tese"):
        if beam.M.values.size:
            acting = max((-beam.M.values if face is beam.top else beam.M.values).max(), 0)
            M, d = (
                sheet.state(Term(f"M_{index}", acting, "kNm"), ""),
                sheet.state(Term(f"d_{index}", face.d, "mm"), ""),
            )
            bounds.append(M / (0.9 * d))
        area = sheet.state(Term(f"A_s{index}", face.area, "mm2"), "")
        bounds.append(area * sheet.state(Term("f_y,sup", beam.f_y_upper or _NEW_BARS * beam.f_yd, "MPa"), ""))
    text = "Dal massimo momento sismico a quell’estremo, entro lo" if bounds[1:] else "Senza azioni sismiche, dallo"
    text += f" snervamento delle barre a $f_y,sup$ = {'$f_ym$·$FC$' if beam.f_y_upper else '1,25·$f_yk$'}"
    return sheet.derive(f"F_b{index}", minimum(*bounds) if bounds[1:] else bounds[0], "kN", text)


def _stresses(subject: Subject, A_j: Term, pull: Term, sheet: Sheet, above: Above) -> None:
    f_c = subject.concrete.f_cd
    V_j = sheet.derive("V_jbd", abs(pull - above.V), "kN", "Taglio nel nodo", boxed=True)
    sheet.passo("Tensioni principali")
    sigma = sheet.derive("sigma_j", above.N / (2 * A_j), "MPa", "Metà della tensione normale")
    tau = sheet.derive("tau_j", V_j / A_j, "MPa", "Tensione tangenziale")
    radius = sqrt(sigma**2 + tau**2)
    tension = sheet.derive("sigma_jt", radius - sigma, "MPa", "Trazione diagonale", "eq. C8.7.2.11")
    limit = sheet.derive("sigma_jt,max", Number(0.3, "MPa") * sqrt(Magnitude(f_c, "MPa")), "MPa", "Suo limite")
    sheet.require(tension <= limit, "La trazione diagonale non deve superare il limite", SHEAR_AND_JOINTS)
    compression = sheet.derive("sigma_jc", radius + sigma, "MPa", "Compressione diagonale", "eq. C8.7.2.12")
    crushing = sheet.derive("sigma_jc,max", 0.5 * f_c, "MPa", "Suo limite")
    sheet.require(compression <= crushing, "La compressione diagonale non deve superare il limite", SHEAR_AND_JOINTS)
    sheet.publish(V_j, tension, limit, compression, crushing)
