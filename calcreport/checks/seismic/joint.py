"""A beam-column joint, new or existing, in each direction that has beams."""

from functools import partial

from ...codes.ntc2018.existing import SHEAR_AND_JOINTS
from ...codes.ntc2018.seismic import CLASSES, JOINT_STRENGTH, JOINTS_EXEMPT, WALLS
from ...codes.states import State
from ...formula import Sheet, Term, minimum
from ...inputs.frame_model import AXES
from ...mechanics.arrays import Indices
from ...mechanics.shapes import is_solid_rectangle
from ..bending.design_moments import DIRECTIONS
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from ..existing.joint import check_existing_joint
from .new_joint import check_new_joint
from .nodes import COVERED, Node
from .roles import ductility_class

_TITLE = "Resistenza del nodo"


def propose(subject: Subject) -> Proposal:
    member, node = subject.member, subject.node
    assert node is not None
    assert member.joint is not None
    # A non-dissipative frame's joints follow class B: §7.4.1.
    rules = ductility_class(member) or CLASSES["B"]
    if not member.existing and not (member.joint.stirrups and member.joint.stirrups.angle == 90):
        yield Gap("Staffe del nodo", "non sono indicate staffe orizzontali", in_part=True, key="stirrups")
    if gap := _obstacle(node):
        yield gap
        return
    may_be_exempt = member.existing or (member.seismic and member.seismic.joints == "Circolare" and not rules.is_high)
    if may_be_exempt and node.is_confined:
        clause = SHEAR_AND_JOINTS if member.existing else JOINTS_EXEMPT
        case = Case(NO_ACTION, partial(_confinement, node, clause))
        yield Plan("Confinamento del nodo", clause, (case,), rule="confined", state=State.SEISMIC)
        yield Gap(_TITLE, f"non è richiesta per un nodo interamente confinato ({clause})")
        return
    if member.existing:
        clause, work = SHEAR_AND_JOINTS, partial(check_existing_joint, subject, node)
    else:
        clause, work = JOINT_STRENGTH, partial(check_new_joint, subject, node, rules)
    for axis, beams in node.beams.items():
        title = f"{_TITLE} in direzione {DIRECTIONS[axis]}"
        if beams:
            yield Plan(title, clause, (Case(NO_ACTION, partial(work, axis)),), rule=axis, state=State.SEISMIC)
        else:
            yield Gap(title, "non vi sono travi in tale direzione", key=axis)
    obstacles = [beam.obstacle for beams in node.beams.values() for beam in beams]
    if reason := next(filter(None, [*obstacles, *(column.obstacle for column in node.columns)]), None):
        yield Gap("Sollecitazioni per i meccanismi fragili", reason, in_part=True, key="brittle")


def _obstacle(node: Node) -> Gap | None:
    if any(column.is_wall for column in node.columns):
        return Gap(_TITLE, f"vi concorre una parete, che ha regole proprie ({WALLS})", in_part=True)
    if idle := [column.link.member for column in node.columns if not column.N.size]:
        return Gap(f"{_TITLE} e gerarchia", f"il pilastro {idle[0]} non ha azioni sismiche", in_part=True)
    if not is_solid_rectangle(node.below.section.shape):
        return Gap(_TITLE, "le formule della norma valgono per un pilastro rettangolare pieno", in_part=True)
    return None


def _confinement(node: Node, clause: str, sheet: Sheet, _: Indices) -> None:
    sheet.note("Vi sono travi sulle quattro facce; si suppongono centrate sul pilastro e allineate all’estradosso.")
    shares = []
    for axis in AXES:
        width, depth = node.coverage(axis)
        with sheet.brace(f"Direzione {DIRECTIONS[axis]}: parte della faccia coperta, e sovrapposizione delle travi"):
            shares += [sheet.state(Term(f"r_{name},{axis}", r), "") for name, r in (("b", width), ("h", depth))]
    least = sheet.derive("r_min", minimum(*shares), "", "Il minore dei rapporti")
    sheet.publish(least)
    sheet.require(least >= Term("r_lim", COVERED, exact=True), "Il nodo è interamente confinato", clause)


KIND = Kind(
    name="joint",
    title="Nodi trave-pilastro",
    method="puntone diagonale e staffe orizzontali nei nodi nuovi; tensioni principali in quelli esistenti",
    word=None,
    column="Nodo",
    essential=True,
    occasional=True,
    of_members=False,
    of_joints=True,
    row=(
        "b_j", "h_jc", "A_s1", "A_s2", "F_b1", "F_b2", "F_b", "N_Ed", "V_C", "nu_d", "V_jbd", "eta_j", "V_jRd",
        "h_jw", "A_sh", "nu_d,inf", "F_sh,1", "F_sh,2", "sigma_j", "tau_j", "r_min",
    ),
    propose=propose,
)  # fmt: skip
