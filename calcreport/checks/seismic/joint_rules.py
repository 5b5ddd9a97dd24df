"""The details of a new joint, and of the beams that pass through it."""

from collections.abc import Iterator
from functools import partial

from ...codes.ntc2018.seismic import BEAM_DETAILS, BEAM_GEOMETRY, JOINT_DETAILS, JOINT_STRENGTH, DuctilityClass
from ...formula import Expr, Number, Sheet, Term, fraction, maximum, minimum
from ...formula.expression import Relation
from ...inputs.frame_model import AXES, Axis
from ...mechanics.section import bar_area_formula
from ...mechanics.stirrups import Stirrups
from ..bending.design_moments import DIRECTIONS
from ..detailing.rule import Rule, utilisation
from ..engine.plan import Gap
from ..engine.subject import Subject
from .hoop_rules import thick_enough
from .joint_terms import leg_count
from .new_joint import axial_share
from .nodes import BeamEnd, ColumnEnd, Face, Node
from .roles import ductility_class

_CENTRED = Gap(
    "Eccentricità tra trave e pilastro",
    "le travi si suppongono centrate sul pilastro; oltre un quarto della sua larghezza occorre un’armatura apposita "
    "(NTC 2018 §7.4.6.1.3)",
    routine=True,
)


def joint_rules(subject: Subject) -> Iterator[Rule | Gap]:
    node, joint, rules = subject.node, subject.member.joint, ductility_class(subject.member)
    assert node is not None
    assert joint is not None
    if subject.member.existing:
        yield Gap(_CENTRED.subject, "le travi si suppongono centrate sul pilastro", routine=True)
        return
    yield _CENTRED
    if stirrups := joint.stirrups:
        yield Rule("seismic_joint_hoop", "Diametro delle staffe del nodo", JOINT_STRENGTH, partial(_diameter, stirrups))
    if rules is None or not all(column.N.size for column in node.columns):
        return
    if stirrups:
        title, beside = "Staffe del nodo rispetto a quelle dei pilastri", [c for c in node.columns if c.stirrups]
        works = [
            partial(_as_in_column, node, stirrups, c, each, a) for c in beside for each in c.stirrups for a in AXES
        ]
        yield from _worst(subject, [Rule("seismic_joint_hoops", title, JOINT_DETAILS, work) for work in works])
    for axis, beams in node.beams.items():
        where = f", direzione {DIRECTIONS[axis]}"
        widths = [partial(_beam_width, node, axis, beam) for beam in beams]
        title = f"Larghezza della trave rispetto al pilastro{where}"
        yield from _worst(subject, [Rule(f"seismic_beam_width_{axis}", title, BEAM_GEOMETRY, each) for each in widths])
        title = f"Diametro delle barre che attraversano il nodo{where}"
        if len(beams) == 1 and joint.anchored:
            yield Gap(
                title, "il progettista dichiara un prolungamento della trave, piastre di testa o piegature legate"
            )
        elif any(face.largest is None for beam in beams for face in (beam.top, beam.bottom)):
            yield Gap(title, "l’armatura è data per area, senza diametro", in_part=True)
        else:
            faces = [(beam, face) for beam in beams for face in (beam.top, beam.bottom) if face.area]
            sizes = [partial(_bar_size, node, rules, axis, beam, face) for beam, face in faces]
            yield from _worst(subject, [Rule(f"seismic_bar_size_{axis}", title, BEAM_DETAILS, each) for each in sizes])


def _worst(subject: Subject, rules: list[Rule]) -> list[Rule]:
    return sorted(rules, key=partial(utilisation, subject))[-1:]


def _diameter(stirrups: Stirrups, _sheet: Sheet, _subject: Subject) -> Relation:
    return thick_enough(stirrups.diameter)


def _legs(stirrups: Stirrups, axis: Axis, mark: str) -> Expr:
    return leg_count(stirrups, axis, mark) * bar_area_formula(f"Phi_w{mark}", stirrups.diameter)


def _as_in_column(
    node: Node, own: Stirrups, column: ColumnEnd, theirs: Stirrups, axis: Axis, sheet: Sheet, _: Subject
) -> Relation:
    """A fully confined joint may double the pitch, up to 150 mm."""
    s = sheet.given("s", own.spacing, "mm", "Passo nel nodo")
    pitch = sheet.given("s_p", theirs.spacing, "mm", "Passo nella zona adiacente del pilastro più armato")
    if node.is_confined:
        formula = maximum(pitch, minimum(2 * pitch, Number(150, "mm")))
        pitch = sheet.derive("s_p,conf", formula, "mm", "Passo ammesso in un nodo interamente confinato")
    A_st = sheet.derive("A_st", _legs(own, axis, "") / s, "mm2/m", f"Bracci in direzione {DIRECTIONS[axis]}")
    return A_st >= sheet.derive("A_st,min", _legs(theirs, column.link.own_axis(axis), ",p") / pitch, "mm2/m", "")


def _beam_width(node: Node, axis: Axis, beam: BeamEnd, sheet: Sheet, _: Subject) -> Relation:
    shape = beam.section.shape
    b_c, h = Term("b_c", node.sides(axis)[0], "mm", exact=True), Term("h", shape.h, "mm", exact=True)
    return Term("b", shape.web_width, "mm", exact=True) <= sheet.derive("b_max", minimum(b_c + h, 2 * b_c), "mm", "")


def _bar_size(
    node: Node, rules: DuctilityClass, axis: Axis, beam: BeamEnd, face: Face, sheet: Sheet, subject: Subject
) -> Relation:
    """Eq. 7.4.27."""
    words = f"{'superiori' if face is beam.top else 'inferiori'} della trave n. {node.beams[axis].index(beam) + 1}"
    Phi = sheet.given("Phi", face.largest or 0, "mm", f"Massimo diametro delle barre {words}")
    least = float(node.above.N.min()) if node.above else 0
    N = sheet.given("N_min", least, "kN", "Minimo sforzo normale sismico sopra il nodo")
    nu = axial_share(sheet, "nu_d", node.above, N, "In forma adimensionale")
    gamma = rules.overstrength(sheet, rules.bar_bond, BEAM_DETAILS)
    formula = 7.5 * subject.concrete.f_ctm * (1 + 0.8 * nu) / (gamma * Term("f_yd", beam.f_yd, "MPa"))
    if node.beams[axis][1:]:
        other = beam.bottom if face is beam.top else beam.top
        share = Term("A'_s", other.area, "mm2") / Term("A_s", face.area, "mm2")
        ratio = sheet.derive("r_comp", share, "", "Rapporto tra l’armatura compressa e quella tesa")
        formula /= 1 + 0.75 * (ratio if rules.is_high else fraction(2, 3) * ratio)
    alpha = sheet.derive("alpha_bL", formula, "", f"Per un nodo {'interno' if node.beams[axis][1:] else 'esterno'}")
    return Phi <= sheet.derive("Phi_max", alpha * Term("h_c", node.sides(axis)[1], "mm", exact=True), "mm", "")
