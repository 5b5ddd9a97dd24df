"""The principal stresses in an existing joint, whose hoops add nothing: Circolare eq. C8.7.2.11 and C8.7.2.12."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...codes.ntc2018.existing import SHEAR_AND_JOINTS
from ...formula import Expr, Magnitude, Number, Sheet, Term, minimum, sqrt, total
from ...inputs.frame_model import Axis
from ...mechanics.arrays import Floats, Indices
from ..engine.subject import Subject
from ..seismic.joint_terms import column_above, describe_panel, under_the_worst_action
from ..seismic.nodes import BeamEnd, Face, Node
from .brittle import amplification

# From f_yd to the highest yield that B450C may have, 1,25·f_yk: NTC 2018 Tab. 11.3.Ib.
_NEW_BARS = 1.15 * 1.25


def check_existing_joint(subject: Subject, node: Node, axis: Axis, sheet: Sheet, _: Indices) -> None:
    sheet.passo("Geometria del nodo")
    b_j, h_jc = describe_panel(sheet, node, axis)
    A_j = sheet.derive("A_j", b_j * h_jc, "mm2", "Area resistente")
    sheet.passo("Forze sul nodo")
    if amplification(subject) > 1:
        sheet.note("Nelle sollecitazioni che vengono dai casi di carico la parte sismica è moltiplicata per $q$/1,5.")
    works = [partial(_stresses, subject, node, axis, A_j, faces) for faces in node.senses(axis)]
    under_the_worst_action(sheet, node, works)


def _are_concurrent(node: Node, axis: Axis) -> bool:
    """Whether the beams and the column above have the same combinations of load cases, with their signs."""
    above = node.above
    if above is None or not above.axial.is_signed:
        return False
    return all(beam.M.is_signed and set(above.names) <= set(beam.names) for beam in node.beams[axis])


def _stretching(beam: BeamEnd, face: Face, moments: Floats, names: Sequence[str] | None) -> Floats | float:
    """The greatest of the moments that stretch that face: in each of those combinations, or with None in any."""
    signed = -moments if face is beam.top else moments
    if names is None:
        return float(signed.max())
    greatest: dict[str, float] = {}
    for name, moment in zip(beam.names, signed.tolist(), strict=True):
        greatest[name] = max(moment, greatest.get(name, moment))
    return np.array([greatest[name] for name in names])


def _beam_force(sheet: Sheet, index: int, beam: BeamEnd, face: Face, names: Sequence[str] | None) -> Term:
    """M/z, but no more than the bars can give when they yield."""
    bounds: list[Expr] = []
    with sheet.brace(f"Trave n. {index}, con le barre {'superiori' if face is beam.top else 'inferiori'} tese"):
        if beam.M.values.size:
            M = sheet.state(Term(f"M_{index}", np.maximum(_stretching(beam, face, beam.M.values, names), 0), "kNm"), "")
            bounds.append(M / (0.9 * sheet.state(Term(f"d_{index}", face.d, "mm"), "")))
        area = sheet.state(Term(f"A_s{index}", face.area, "mm2"), "")
        bounds.append(area * sheet.state(Term("f_y,sup", beam.f_y_upper or _NEW_BARS * beam.f_yd, "MPa"), ""))
    origin = "Dal momento della stessa combinazione" if names else "Dal massimo momento sismico a quell’estremo"
    text = f"{origin}, entro lo" if bounds[1:] else "Senza azioni sismiche, dallo"
    text += f" snervamento delle barre a $f_y,sup$ = {'$f_ym$·$FC$' if beam.f_y_upper else '1,25·$f_yk$'}"
    return sheet.derive(f"F_b{index}", minimum(*bounds) if bounds[1:] else bounds[0], "kN", text)


def _stresses(
    subject: Subject, node: Node, axis: Axis, A_j: Term, faces: list[tuple[BeamEnd, Face]], sheet: Sheet, rows: Indices
) -> None:
    f_c, (first, its_face) = subject.concrete.f_cd, faces[0]
    names = [node.above.names[row] for row in rows] if node.above and _are_concurrent(node, axis) else None
    sense: Floats | float = 1
    if names and first.M.earthquake is not None:
        sense = np.where(np.asarray(_stretching(first, its_face, first.M.earthquake, names)) >= 0, 1.0, -1.0)
    above = column_above(sheet, node, axis, rows, sense)
    forces = [_beam_force(sheet, index, beam, face, names) for index, (beam, face) in enumerate(faces, 1)]
    pull = sheet.derive("F_b", total(forces), "kN", "Forza orizzontale delle travi, nel verso più gravoso")
    V_j = sheet.derive("V_jbd", abs(pull - above.V), "kN", "Taglio nel nodo", boxed=True)
    sheet.passo("Tensioni principali")
    sigma = sheet.derive("sigma_j", above.N / (2 * A_j), "MPa", "Metà della tensione normale")
    tau = sheet.derive("tau_j", V_j / A_j, "MPa", "Tensione tangenziale")
    radius = sqrt(sigma**2 + tau**2)
    tension = sheet.derive("sigma_jt", radius - sigma, "MPa", "Trazione diagonale", "eq. C8.7.2.11")
    limit = sheet.derive("sigma_jt,max", Number(0.3, "MPa") * sqrt(Magnitude(f_c, "MPa")), "MPa", "Tensione limite")
    sheet.require(tension <= limit, "La trazione diagonale non deve superare il limite", SHEAR_AND_JOINTS)
    compression = sheet.derive("sigma_jc", radius + sigma, "MPa", "Compressione diagonale", "eq. C8.7.2.12")
    crushing = sheet.derive("sigma_jc,max", 0.5 * f_c, "MPa", "Tensione limite")
    sheet.require(compression <= crushing, "La compressione diagonale non deve superare il limite", SHEAR_AND_JOINTS)
    sheet.publish(V_j, tension, limit, compression, crushing)
