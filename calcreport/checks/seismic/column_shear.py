"""Capacity shear of a column, in both planes: NTC 2018 eq. 7.4.5."""

from functools import partial

from ...codes.ntc2018.seismic import COLUMN_STRENGTH, DuctilityClass
from ...codes.states import State
from ...formula import Sheet, Term, total
from ...inputs.frame_model import AXES, END, START, Axis
from ...mechanics.arrays import Indices
from ...mechanics.summation import add_up
from ..bending.design_moments import DIRECTIONS
from ..engine.plan import NO_ACTION, Case, Plan, Proposal
from ..engine.sections import Part
from ..engine.subject import Subject
from .capacities import ANGLES, list_capacities
from .delivered import Balance, delivered
from .hinge_truss import NO_TRUSS, truss_resistance, weaker_web
from .nodes import MemberEnd
from .zones import Zones, clear_length, introduce

_ENDS = {START: ("i", "Al piede"), END: ("j", "In testa")}
_SHEARS: dict[Axis, tuple[str, str]] = {"M": ("V_", "V_"), "My": ("V_x,", "Vx_")}


def propose(subject: Subject, rules: DuctilityClass) -> Proposal:
    if subject.rows_in(State.SEISMIC).size:
        parts = Zones.of(subject).sections(START, END, None)
        cases = tuple(Case(NO_ACTION, partial(_check, subject, rules, part)) for part in parts)
        yield Plan("Taglio in gerarchia delle resistenze", COLUMN_STRENGTH, cases, state=State.SEISMIC)


def _balances(end: MemberEnd, axis: Axis) -> list[Balance]:
    """None if some joint there has no beam in that plane."""
    found = []
    for node, link in end.limiting:
        own = link.own_axis(axis)
        if not node.beams[own]:
            return []
        M_b = max(([face.capacity.M for _, face in sense if face.capacity] for sense in node.senses(own)), key=add_up)
        found.append(Balance(M_b, [column.least[own].M for column in node.columns if column.link != link]))
    return found


def _demand(sheet: Sheet, subject: Subject, axis: Axis, gamma: Term, l_n: Term) -> Term:
    ends = subject.ends
    listed = (
        (f"M_Rd,{mark}", where, max(ends[end].capacities[axis, angle] for angle in ANGLES[axis]))
        for end, (mark, where) in _ENDS.items()
    )
    resisting = list_capacities(sheet, "Massimi momenti resistenti per gli sforzi normali sismici", listed)
    balances = [] if subject.member.framing.at_foundation else _balances(ends[START], axis), _balances(ends[END], axis)
    moments = [delivered(sheet, *pair, of_a_beam=False) for pair in zip(resisting, balances, strict=True)]
    formula = gamma * total(moments) / l_n
    return sheet.derive(f"{_SHEARS[axis][0]}Ed", formula, "kN", "Domanda di taglio", "eq. 7.4.5", boxed=True)


def _resistance(sheet: Sheet, section: Subject, axis: Axis, N: float) -> Term | None:
    stirrups, web = section.member.stirrups, weaker_web(sheet, section, across=axis == "My")
    if web is None or stirrups is None or stirrups.angle != 90:
        return None
    N_Ed = sheet.given("N_Ed", N, "kN", "Sforzo normale sismico che dà la minore resistenza a taglio")
    if axis == "My" and not web.hooped:
        stirrups = stirrups.across
    return truss_resistance(sheet, section, web, stirrups, N_Ed, f"{_SHEARS[axis][0]}Rd", at_45=False)


def _check(subject: Subject, rules: DuctilityClass, part: Part, sheet: Sheet, _: Indices) -> None:
    introduce(sheet, subject, part)
    l_n, gamma = clear_length(sheet, subject), rules.overstrength(sheet, rules.column_shear)
    seismic = subject.actions.N[subject.rows_in(State.SEISMIC)]
    for axis in AXES:
        sheet.heading(f"Direzione {DIRECTIONS[axis]}")
        V_Ed, name = _demand(sheet, subject, axis, gamma, l_n), _SHEARS[axis][1]
        trials = {N: _resistance(Sheet(recording=False), part.subject, axis, N) for N in (seismic.min(), seismic.max())}
        worse = min(trials, key=lambda N: V_Rd.number if (V_Rd := trials[N]) else 0)
        sheet.publish(**{f"{name}Ed": V_Ed})
        if V_Rd := _resistance(sheet, part.subject, axis, worse):
            sheet.publish(**{f"{name}Rd": V_Rd})
            sheet.require(V_Ed <= V_Rd, "La domanda di taglio non deve superare il taglio resistente", COLUMN_STRENGTH)
        else:
            sheet.publish_absent("kN", f"{name}Rd")
            sheet.reject(NO_TRUSS)
