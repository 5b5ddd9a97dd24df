"""The page of an ultimate strain plane: how it was found, and the forces that it carries."""

import math
from functools import partial

import numpy as np

from ...codes.ntc2018.seismic import GENERAL
from ...drawings import SectionState
from ...formula import Sheet, Term
from ...mechanics.equilibrium import Forces, bar_levels, compressed_area, concrete_forces, steel_forces, together
from ...mechanics.frame import Frame
from ...mechanics.properties import centroid_depth
from ...mechanics.ultimate import Planes, planes_carrying
from ..engine.subject import Subject
from .stress_block import FILL, derive_centroid, fill

_FIELDS = {
    "1": "sezione interamente tesa, con l’acciaio più teso a $eps_su$",
    "2a": "acciaio più teso a $eps_su$, calcestruzzo sul tratto parabolico",
    "2b": "acciaio più teso a $eps_su$, calcestruzzo oltre $eps_c2$",
    "3": "calcestruzzo a $eps_cu$, acciaio più teso snervato",
    "4": "calcestruzzo a $eps_cu$, acciaio più teso ancora elastico",
    "5": "calcestruzzo a $eps_cu$, armature tutte compresse",
    "6": "sezione interamente compressa, con $eps_c2$ alla profondità (1 − $eps_c2$/$eps_cu$)·$h$",
}
_ONE_NEWTON = 1.0


def explain_plane(sheet: Sheet, subject: Subject, angle: float, N_Ed: Term, skew: bool) -> Forces:
    """Writes the plane that carries N_Ed with compression towards `angle`, and returns its forces."""
    laws, frame = subject.laws, Frame(subject.section, angle)
    trials: list[Planes] = []
    plane = planes_carrying(frame, laws, np.array([N_Ed.number]), trials)
    stage = "al primo snervamento" if subject.at_first_yield else "a rottura"
    sheet.passo(f"Piano delle deformazioni {stage}")
    if skew:
        text = (
            "Direzione della compressione, dall’asse y in senso orario, per cui il momento resistente è "
            "parallelo a quello agente"
        )
        sheet.state(Term("theta", math.degrees(angle), "°", decimals=2), text)
    planes = (
        "in cui l’acciaio più teso raggiunge $eps_yd$ o il calcestruzzo $eps_c2$"
        if subject.at_first_yield
        else "di rottura"
    )
    sheet.note(
        f"Tra i piani {planes} si cerca quello in equilibrio con ${N_Ed.notation}$. Il calcestruzzo segue la legge "
        "parabola-rettangolo e non resiste a trazione; gli accorciamenti sono positivi.",
        subject.code.clauses.concrete_law,
    )
    _list_trials(sheet, trials, plane, N_Ed)
    field, x = str(plane.fields()[0]), float(plane.x[0])
    if subject.at_first_yield:
        first = "l’acciaio, a $eps_yd$" if field in ("1", "2a", "2b") else "il calcestruzzo, a $eps_c2$"
        sheet.note(f"La sezione deve restare sostanzialmente elastica: raggiunge per primo il limite {first}.", GENERAL)
    else:
        sheet.note(f"La rottura avviene in campo {field}: {_FIELDS[field]}.")
    eps_c = sheet.state(Term("eps_c,max", plane.eps_top), "Deformazione al lembo più compresso")
    eps_s = sheet.state(
        Term("eps_s", plane.strain_at(frame.top - frame.d)), "Deformazione dell’armatura più lontana da esso"
    )
    d = sheet.state(Term("d", frame.d, "mm"), "Distanza di tale armatura dal lembo più compresso")
    depth = None
    if not math.isnan(x):
        depth = sheet.derive("x", eps_c / (eps_c - eps_s) * d, "mm", "Profondità dell’asse neutro")

    sheet.passo("Forze nelle armature")
    sheet.note(
        "Alla profondità $d_i$ la deformazione è $eps_i$ = $eps_c,max$ − ($eps_c,max$ − $eps_s$)·$d_i$/$d$; "
        "la tensione è $E_s$·$eps_i$, limitata a ±$f_yd$."
    )
    strains = plane.strain_at(frame.bar_v)[:, 0]
    steel = steel_forces(sheet, frame, strains, laws.steel_stress(strains), skew)
    concrete = None
    if plane.concrete().N[0] > 1e-6:
        sheet.passo("Risultante nel calcestruzzo")
        concrete = (
            None if skew or depth is None else _rectangular_zone(sheet, subject, math.cos(angle) > 0, eps_c, depth)
        )
        concrete = concrete or concrete_forces(
            sheet, plane.concrete(), compressed_area(frame, x), subject.concrete.f_cd, skew
        )
    sheet.figure(
        f"Deformazioni e tensioni {stage} (compressioni positive, quote in mm)", partial(_drawing, plane, angle)
    )
    sheet.passo("Equilibrio e momento resistente")
    forces = together(concrete, steel)
    text = f"Equilibrio alla traslazione: la somma delle forze uguaglia ${N_Ed.notation}$"
    sheet.derive("N_Rd", forces.N, "kN", text, decimals=2)
    return forces


def _list_trials(sheet: Sheet, trials: list[Planes], root: Planes, N_Ed: Term) -> None:
    rows = []
    for plane in [*(trial for trial in trials if abs(trial.axial_force()[0] - N_Ed.number) > 5 * _ONE_NEWTON), root]:
        force, x = plane.axial_force(), plane.x[0]
        rows.append(
            (
                Term("eps_c", plane.eps_top, decimals=6),
                Term("eps_s", plane.strain_at(plane.frame.top - plane.frame.d), decimals=6),
                None if math.isnan(x) else Term("x", x, "mm", decimals=2),
                Term("N", force, "kN", decimals=2),
                Term("r", force - N_Ed.number, "kN", decimals=2),
            )
        )
    headers = ("$eps_c,max$", "$eps_s$", "$x$ [mm]", "$N$ [kN]", f"$N$ − ${N_Ed.notation}$ [kN]")
    sheet.table("Iterazioni del metodo di Chandrupatla", headers, rows, bold_row=len(rows) - 1)


def _rectangular_zone(sheet: Sheet, subject: Subject, sagging: bool, eps_c: Term, x: Term) -> Forces | None:
    """The resultant in closed form, where the compressed concrete is one rectangle under the usual parabola."""
    geometry, concrete = subject.geometry, subject.concrete
    zone = geometry.outline.rectangular_zone(from_top=sagging)
    if zone is None or concrete.exponent.number != 2 or x.number > zone.reach:
        return None
    beta = sheet.derive("beta", fill(concrete, eps_c), "", FILL)
    kappa = derive_centroid(sheet, concrete, eps_c, beta)
    F_c = sheet.derive(
        "F_c", beta * x * zone.width * concrete.f_cd, "kN", "Risultante delle compressioni nel calcestruzzo"
    )
    y_G = centroid_depth(sheet, geometry, sagging)
    y_c = sheet.derive(
        "y_c", y_G - kappa * x if sagging else kappa * x - y_G, "mm", "Braccio della risultante rispetto al baricentro"
    )
    return Forces(F_c, F_c * y_c, F_c * 0)


def _drawing(plane: Planes, angle: float) -> SectionState:
    frame, laws = plane.frame, plane.laws
    x, height = float(plane.x[0]), float(frame.height[0])
    depths = np.linspace(0, height if math.isnan(x) else min(max(x, 0), height), 40)
    strains = plane.strain_at(frame.bar_v)[:, 0]
    edges = float(plane.eps_top[0]), float(plane.strain_at(frame.bottom)[0])
    stress = laws.concrete_stress(plane.strain_at(frame.top - depths))
    return SectionState(
        frame.section, angle, x, edges, depths, stress, bar_levels(frame, strains, laws.steel_stress(strains))
    )
