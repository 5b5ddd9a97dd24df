"""The shear that a member's two hinges can deliver, against the truss of each stretch of stirrups."""

from ..engine.kind import Kind
from ..engine.plan import Gap, Proposal
from ..engine.subject import Subject
from ..shear.webs import web_obstacle
from . import beam_shear, column_shear
from .roles import capacity_class
from .zones import obstacle


def propose(subject: Subject) -> Proposal:
    rules = capacity_class(subject.member)
    if rules is None or obstacle(subject):
        return
    if reason := web_obstacle(subject.section):
        yield Gap(KIND.title, reason, in_part=True)
    elif subject.member.kind == "column":
        yield from column_shear.propose(subject, rules)
    else:
        yield from beam_shear.propose(subject, rules)


KIND = Kind(
    name="capacity_shear",
    title="Taglio in gerarchia delle resistenze",
    method="taglio in equilibrio con i momenti resistenti delle due estremità, amplificati dalla sovraresistenza",
    word="gerarchia",
    column="Gerar.",
    runs_with="shear",
    occasional=True,
    sees_whole_member=True,
    row=(
        "M_Rd,i,sup", "M_Rd,i,inf", "M_Rd,j,sup", "M_Rd,j,inf", "M_d,i,sup", "M_d,i,inf", "M_d,j,sup", "M_d,j,inf",
        "M_Rd,i", "M_Rd,j", "M_d,i", "M_d,j", "l_n", "V_g", "z_1", "z_2", "V_R1", "V_Rd,d",
        "V_Ed", "V_x,Ed", "N_Ed", "b_w", "d", "A_sw", "s", "alpha_c", "cot theta", "V_Rsd", "V_Rcd", "V_Rd",
    ),
    propose=propose,
)  # fmt: skip
