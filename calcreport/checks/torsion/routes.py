"""How each torque is carried: by the uncracked concrete, or by the truss at one angle for torsion and shear."""

from dataclasses import dataclass

import numpy as np

from ...formula import Sheet, Term
from ...mechanics.arrays import Floats, Indices
from ...mechanics.shapes import is_solid_rectangle
from ...mechanics.stirrups import Stirrups
from ..engine.plan import NO_ACTION, Gap
from ..engine.subject import Subject
from ..shear.truss import FLATTEST, STEEPEST
from ..shear.webs import by_chords, web_obstacle
from .space_truss import SpaceTruss
from .tube import Tube, corner_depth, describe_tube


def twisted_rows(subject: Subject) -> Indices:
    """The ultimate actions whose torque must be checked."""
    rows = subject.ultimate_rows
    return NO_ACTION if subject.member.neglects_torsion else np.extract(subject.actions.T[rows], rows)


def closed_stirrups(subject: Subject) -> Stirrups | Gap:
    """Or else why the truss does not apply."""
    stirrups, key = subject.member.stirrups, ""
    if not subject.section.shape.has_web:
        reason = "per una sezione poligonale non è definita la sezione cava equivalente"
    elif subject.member.kind == "slab":
        reason = "il traliccio non si applica a una striscia di soletta"
    elif stirrups is None:
        reason, key = "il traliccio richiede staffe chiuse, che non sono indicate", "stirrups"
    elif stirrups.angle != 90 or min(stirrups.legs, stirrups.legs_x) < 2:
        reason, key = "il traliccio richiede staffe chiuse e ortogonali all’asse", "stirrups"
    elif obstacle := web_obstacle(subject.section):
        reason = obstacle
    else:
        return stirrups
    return Gap("Torsione", reason, in_part=True, key=key)


@dataclass(frozen=True)
class Routes:
    """The rows of one situation. `cot_theta` and `T_Rd` have an entry for each of those `by_truss`.

    The `crushed` ones are so compressed that the struts have nothing left.
    """

    subject: Subject
    stirrups: Stirrups
    a: float
    tube: Tube
    uncracked: Indices
    by_truss: Indices
    crushed: Indices
    cot_theta: Floats
    T_Rd: Floats

    def resistance(self, rows: Indices) -> Term:
        return Term("T_Rd", self.T_Rd[np.searchsorted(self.by_truss, rows)], "kNm")

    def angle(self, sheet: Sheet, rows: Indices) -> Term:
        text = (
            "Inclinazione dei puntoni, unica per torsione e taglio: ogni valore tra 1 e 2,5 è ammesso, e "
            "questo ripartisce l’impegno tra staffe, barre e calcestruzzo"
        )
        return sheet.given("cot theta", self.cot_theta[np.searchsorted(self.by_truss, rows)], "", text)


def choose_routes(subject: Subject, stirrups: Stirrups, a: float) -> Routes:
    actions, rows, sheet = subject.actions, twisted_rows(subject), Sheet(recording=False)
    is_crushed = actions.N[rows] >= subject.geometry.A_c.number * subject.laws.f_cd
    rows, crushed = rows[~is_crushed], rows[is_crushed]
    tube = describe_tube(sheet, subject, a)
    may_stay_whole = subject.code.torsion.uncracked_clause and is_solid_rectangle(subject.section.shape)
    # At cot θ = 1, and the worst of the chords that a row may have. Tension would lower the cracking torque.
    links, struts, T_Rd = np.zeros((3, len(actions)))
    cracks = (actions.N < 0) | (not may_stay_whole)
    for part, chords in by_chords(subject, rows):
        T_Ed = subject.force(sheet, "T", part)
        truss = SpaceTruss.on(sheet, subject, part, stirrups, tube)
        shares, T_Rd[part] = truss.shares(T_Ed, chords, Term("cot theta", 1)), truss.resistance_alone().value
        struts[part] = np.maximum(struts[part], shares.struts.value)
        for share in shares.stirrups:
            links[part] = np.maximum(links[part], share.value)
        if not cracks[part].all():
            cracks[part] |= truss.uncracked_share(T_Ed, chords).value > 1
    by_truss = rows[cracks[rows]]
    cot_theta = _balanced_angles(subject, tube, by_truss, links[by_truss], struts[by_truss])
    return Routes(subject, stirrups, a, tube, rows[~cracks[rows]], by_truss, crushed, cot_theta, T_Rd[by_truss])


def _balanced_angles(subject: Subject, tube: Tube, rows: Indices, links: Floats, struts: Floats) -> Floats:
    """Where the stirrups' share, `links`/cot θ, meets the struts' or the bars'; but never so steep that they fail.

    The bars' share is only an estimate, by a lever arm: any angle within the limits is valid, and all is then checked.
    """
    actions, section, f_yd = subject.actions, subject.section, subject.laws.f_yd
    x, y, area = section.steel
    half_pull = np.abs(actions.T[rows]) * tube.u_k.number / (4 * tube.A_k.number)
    sideways = np.abs(actions.My[rows]) / (0.9 * (section.shape.width / 2 + np.abs(x).max()) * area.sum() / 2 * f_yd)
    cot_theta = np.sqrt(np.maximum(2 * links / struts - 1, 0))
    for side in (1, -1):
        strength = f_yd * area @ (1 - side * np.sign(y + section.shape.y_G - section.shape.h / 2)) / 2
        lever = 0.9 * max(section.depth(row.y, side > 0) for row in section.rows)
        bent = (side * actions.M[rows] / lever - actions.N[rows] / 2) / strength + sideways
        twisted = half_pull / strength
        cot_theta = np.minimum(cot_theta, (np.sqrt(bent**2 + 4 * twisted * links) - bent) / (2 * twisted))
    return np.asarray(np.ceil(1e3 * np.clip(np.maximum(cot_theta, links), STEEPEST, FLATTEST)) / 1e3)


def needs_truss(subject: Subject) -> bool:
    """Whether some torque relies on the steel."""
    stirrups = closed_stirrups(subject) if twisted_rows(subject).size else None
    if not isinstance(stirrups, Stirrups) or (a := corner_depth(subject.section)) is None:
        return False
    if subject.code.torsion.uncracked_clause is None:
        return True
    return any(choose_routes(situation, stirrups, a).by_truss.size for situation in subject.brittle_situations)
