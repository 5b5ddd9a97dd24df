"""How much of the earthquake, or of the imposed load, an existing member bears while all else stays as it is."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...codes.categories import CLIMATIC_LOADS
from ...codes.load_cases import CaseSet, LoadCase
from ...codes.ntc2018.existing import INDICES
from ...codes.states import State
from ...formula import CalculationError, Sheet, Term
from ...inputs.model import Actions, Member
from ...inputs.span_model import Load
from ...mechanics.arrays import Indices
from ..bending import bending, minimum_eccentricity
from ..engine.by_section import propose_for
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.preparation import prepare
from ..engine.series import Series
from ..engine.subject import Subject
from ..seismic import joint
from ..seismic.nodes import Node
from ..seismic.roles import is_wall
from ..shear import shear
from ..stability import second_order, second_order_across, slenderness
from ..torsion import torsion
from .cyclic_shear import has_shear_span, is_of_cyclic_shear

_STRENGTH = [
    each.KIND
    for each in (bending, minimum_eccentricity, slenderness, second_order, second_order_across, shear, torsion)
]
# In hundredths: the design action, and where the search stops.
_DESIGN, _HIGHEST = 100, 300
_INCOMPLETE = "una delle verifiche di resistenza su cui si basa non è svolta per intero"


class _Index(NamedTuple):
    notation: str
    title: str
    state: State
    scaled: str
    is_scaled: Callable[[LoadCase | Load], bool]


def _is_earthquake(load: LoadCase | Load) -> bool:
    return isinstance(load, LoadCase) and load.is_seismic


def _is_imposed(load: LoadCase | Load) -> bool:
    return load.type == "Q" and load.category not in CLIMATIC_LOADS


_INDICES = (
    _Index("zeta_E", "Indice di sicurezza sismica", State.SEISMIC, "il solo sisma", _is_earthquake),
    _Index("zeta_V", "Indice di sicurezza per il sovraccarico", State.ULS, "il solo sovraccarico d’uso", _is_imposed),
)


class _Trial(NamedTuple):
    hundredths: int
    passes: bool
    check: str
    action: str
    ratio: float
    is_outside: bool = False


def propose(subject: Subject) -> Proposal:
    member = subject.member
    if not member.existing or member.punching:
        return
    if node := subject.node:
        if node.can_be_scaled and not (node.is_confined or member.cautions):
            yield _searched(_INDICES[0], partial(_attempt_on_joint, subject, node))
        return
    loads: list[LoadCase | Load] = [*(member.case_forces.case_set.cases if member.case_forces else ())]
    loads += member.span.loads if member.span else ()
    for index in _INDICES:
        if (member.actions.state == index.state.value).any():
            reason = "le azioni sono già combinate, e i carichi non si possono variare uno per uno"
            yield Gap(index.title, reason, key="cases")
        elif not any(map(index.is_scaled, loads)):
            continue
        elif index.state is State.SEISMIC and (
            is_wall(member) or not (has_shear_span(member) and is_of_cyclic_shear(member))
        ):
            yield Gap(index.title, _INCOMPLETE)
        else:
            yield _searched(index, partial(_attempt, subject, _only_in(member, index.state), index))


def _searched(index: _Index, attempt: Callable[[int], _Trial]) -> Plan | Gap:
    try:
        trials = list(_search(attempt))
    except CalculationError:
        return Gap(index.title, _INCOMPLETE)
    # A method that stops short of some load bounds the index; one that never applies leaves none.
    if any(trial.is_outside and trial.hundredths <= 1 for trial in trials):
        return Gap(index.title, _INCOMPLETE)
    case = Case(NO_ACTION, partial(_write, index, trials))
    return Plan(index.title, INDICES, (case,), rule=index.notation, state=index.state)


def _search(attempt: Callable[[int], _Trial]) -> Iterator[_Trial]:
    """By halving. What passes under some load passes under less of it, unless it fails under none."""
    low, high = 0, 0
    for high in (0, _DESIGN, _HIGHEST):
        yield (trial := attempt(high))
        if not trial.passes:
            break
        low = high
    while high - low > 1:
        yield (trial := attempt((low + high) // 2))
        low, high = (trial.hundredths, high) if trial.passes else (low, trial.hundredths)


def _only_in(member: Member, state: State) -> Member:
    forces = member.case_forces
    if forces:
        combinations = tuple(each for each in forces.case_set.combinations if each.state is state)
        forces = replace(forces, case_set=CaseSet(forces.case_set.cases, combinations))
    span = member.span if state is State.ULS else None
    return replace(member, actions=Actions.of(()), case_forces=forces, span=span, checks=None)


def _scaled(member: Member, index: _Index, factor: float) -> Member:
    if forces := member.case_forces:
        factors = np.array([factor if index.is_scaled(case) else 1 for case in forces.case_set.cases])
        member = replace(member, case_forces=replace(forces, forces=forces.forces * factors[:, None, None]))
    if span := member.span:
        loads = (
            replace(load, amount=factor * load.amount, surface=None) if index.is_scaled(load) else load
            for load in span.loads
        )
        member = replace(member, span=replace(span, loads=tuple(loads)))
    return member


def _attempt(subject: Subject, member: Member, index: _Index, hundredths: int) -> _Trial:
    loaded = prepare(_scaled(member, index, hundredths / 100), subject.code, subject.factors)
    return _trial(loaded, _STRENGTH if loaded.ultimate_rows.size else [], hundredths)


def _attempt_on_joint(subject: Subject, node: Node, hundredths: int) -> _Trial:
    return _trial(replace(subject, node=node.scaled(hundredths / 100)), [joint.KIND], hundredths)


def _trial(loaded: Subject, kinds: list[Kind], hundredths: int) -> _Trial:
    worst, found = -1.0, _Trial(hundredths, True, "", "", 0)
    for kind in kinds:
        for item in propose_for(kind, loaded):
            if isinstance(item, Gap) and item.in_part:
                return _Trial(hundredths, False, f"{item.subject} (fuori dal metodo)", "", np.nan, is_outside=True)
            series = Series(kind, item) if isinstance(item, Plan) else None
            if series and (severity := np.where(series.compared, series.severity, -1)).max() > worst:
                place, worst = int(severity.argmax()), float(severity.max())
                row, ratio = series.rows[place], float(series.utilisation[place])
                action = loaded.actions.name[row] if row >= 0 else "–"
                found = _Trial(hundredths, not series.failed[place], series.plan.title, action, ratio)
    return found


def _write(index: _Index, trials: list[_Trial], sheet: Sheet, _: Indices) -> None:
    sheet.note(
        f"Si moltiplica per $zeta$ {index.scaled}, lasciando invariate le altre azioni, e si ripetono le verifiche di "
        "resistenza, dimezzando ogni volta l’intervallo di ricerca.",
        INDICES,
    )
    ordered = sorted(trials)
    best = max((trial.hundredths for trial in ordered if trial.passes), default=0)
    rows = (
        (
            Term("zeta", trial.hundredths / 100, decimals=2),
            trial.check,
            trial.action,
            Term("eta", trial.ratio, decimals=3) if np.isfinite(trial.ratio) else None,
            "sì" if trial.passes else "no",
        )
        for trial in ordered
    )
    headers = ("$zeta$", "Verifica più gravosa", "Combinazione", "$eta$", "Soddisfatta")
    sheet.table("Tentativi", headers, rows, bold_row=[trial.hundredths for trial in ordered].index(best))
    text = "Massimo moltiplicatore per cui le verifiche sono soddisfatte, per difetto"
    if best == _HIGHEST:
        text = "Le verifiche sono soddisfatte fino al limite della ricerca: l’indice è almeno pari a"
    elif not ordered[0].passes:
        text = "Le verifiche non sono soddisfatte neppure senza tale azione"
    sheet.publish(sheet.state(Term(index.notation, best / 100, decimals=2), text, boxed=True))


KIND = Kind(
    name="safety_index",
    title="Indici di sicurezza",
    method=(
        "massimo moltiplicatore del solo sisma, o del solo sovraccarico, per cui l’elemento esistente resta verificato"
    ),
    word="indici",
    column=None,
    headline=("zeta_E", "zeta_V"),
    occasional=True,
    sees_whole_member=True,
    of_joints=True,
    row=("zeta_E", "zeta_V"),
    propose=propose,
)
