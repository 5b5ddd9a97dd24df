"""Strong column and weak beam, at every joint but those of the roof: NTC 2018 eq. 7.4.4."""

from functools import partial
from typing import NamedTuple

from ...codes.ntc2018.seismic import COLUMN_STRENGTH, STRONG_COLUMN, DuctilityClass
from ...codes.states import State
from ...formula import Expr, Sheet, Term, maximum, total
from ...inputs.frame_model import Axis
from ...mechanics.arrays import Indices
from ..bending.design_moments import DIRECTIONS
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from .capacities import list_capacities
from .nodes import ColumnEnd, Node
from .roles import ductility_class

_TITLE = "Gerarchia trave-pilastro"


class _Opposed(NamedTuple):
    """A combination in which one column takes the beams' moments, and the other column's too.

    `sense` is that of `Node.senses`, if the beams' own moments tell it.
    """

    name: str
    moments: tuple[float, float]
    sense: int | None


def propose(subject: Subject) -> Proposal:
    rules, node = ductility_class(subject.member), subject.node
    if rules is None or node is None or any(column.is_wall for column in node.columns):
        return
    if node.above is None:
        yield Gap(_TITLE, f"non è richiesta dove manca un pilastro superiore ({COLUMN_STRENGTH})", key="above")
    elif all(column.least for column in node.columns):
        for axis in (axis for axis, beams in node.beams.items() if beams):
            opposed = (None, *_opposed(node, node.above, axis))
            cases = tuple(Case(NO_ACTION, partial(_check, node, rules, axis, each)) for each in opposed)
            yield Plan(f"{_TITLE} in direzione {DIRECTIONS[axis]}", COLUMN_STRENGTH, cases, (), axis, State.SEISMIC)


def _shared_names(below: ColumnEnd, above: ColumnEnd, axis: Axis) -> list[str]:
    return [name for name in below.moments[axis] if name in above.moments[axis]]


def _opposed(node: Node, above: ColumnEnd, axis: Axis) -> list[_Opposed]:
    """Among the two combinations that load the joint most, one in each sense.

    The diagram jumps at a joint, so moments that work together have opposite signs.
    """
    pairs = {
        name: (node.below.moments[axis][name], above.moments[axis][name])
        for name in _shared_names(node.below, above, axis)
    }
    names = sorted(pairs, key=lambda name: pairs[name][0] - pairs[name][1])
    extremes, beam = list(dict.fromkeys(names[:1] + names[-1:])), node.beams[axis][0]
    of_beam = dict(zip(beam.names, beam.M.values.tolist(), strict=True))
    is_told = len({of_beam.get(name) for name in extremes} - {None}) == 2
    if is_told:
        extremes.sort(key=of_beam.__getitem__)  # the first beam hogs in the first sense
    found = (_Opposed(name, pairs[name], sense if is_told else None) for sense, name in enumerate(extremes))
    return [each for each in found if each.moments[0] * each.moments[1] > 0]


def _beams_sum(sheet: Sheet, node: Node, axis: Axis, only: int | None) -> Term:
    listed = [
        (f"M_Rd,{'ab'[sense]},{index}", f"Trave n. {index}, lembo {face.capacity.face} teso", face.capacity)
        for sense, faces in enumerate(node.senses(axis))
        for index, (_, face) in enumerate(faces, 1)
        if face.capacity and only in (None, sense)
    ]
    terms, count = list_capacities(sheet, "Momenti resistenti delle travi", listed), len(node.beams[axis])
    if only is not None:
        return sheet.derive("M_b", total(terms), "kNm", "Somma per le travi, nel verso in cui i pilastri sono discordi")
    formula = maximum(total(terms[:count]), total(terms[count:]))
    return sheet.derive("M_b", formula, "kNm", "Somma per le travi, nel più gravoso dei due versi del sisma")


def _check(node: Node, rules: DuctilityClass, axis: Axis, opposed: _Opposed | None, sheet: Sheet, _: Indices) -> None:
    assert node.above is not None
    M_b = _beams_sum(sheet, node, axis, opposed.sense if opposed else None)
    listed = (
        ("M_Rd,inf", "Pilastro inferiore, in testa", node.below.least[axis]),
        ("M_Rd,sup", "Pilastro superiore, al piede", node.above.least[axis]),
    )
    columns = list_capacities(sheet, "Minimi momenti resistenti dei pilastri per gli sforzi normali sismici", listed)
    gamma, acting = rules.overstrength(sheet, STRONG_COLUMN), list[Expr]([M_b])
    if opposed:
        moments = [Term("M", M, "kNm", decimals=2) for M in opposed.moments]
        headers = ("Combinazione", "Pilastro inferiore [kNm]", "Pilastro superiore [kNm]")
        sheet.table(
            "Momenti flettenti dei pilastri al nodo, dall’analisi: avendo lo stesso segno, vi agiscono in versi "
            "discordi",
            headers,
            [(opposed.name, *moments)],
        )
        smaller, larger = sorted(range(2), key=lambda index: abs(opposed.moments[index]))
        text = "Il minore dei due, che si somma ai momenti delle travi"
        acting.append(sheet.given("M_Ed,min", abs(opposed.moments[smaller]), "kNm", text))
        M_c = sheet.derive("M_c", columns[larger], "kNm", "Resiste il solo pilastro più sollecitato")
    else:
        if _shared_names(node.below, node.above, axis):
            sheet.note("Nei due versi del sisma i momenti dei pilastri sono concordi, o sono discordi ma meno gravosi.")
        else:
            sheet.note(
                "Le azioni non danno i momenti dei due pilastri al nodo con il loro segno: si suppongono concordi."
            )
        text = (
            "Il pilastro superiore è secondario, e non è contato" if node.above.is_secondary else "Somma per i pilastri"
        )
        M_c = sheet.derive("M_c", total(columns[: 1 if node.above.is_secondary else 2]), "kNm", text)
    demand = sheet.derive("M_c,Ed", gamma * total(acting), "kNm", "Domanda sui pilastri", "eq. 7.4.4")
    sheet.publish(M_b, M_c, demand)
    sheet.require(demand <= M_c, "I pilastri devono essere più resistenti delle travi", COLUMN_STRENGTH)


KIND = Kind(
    name="strong_column",
    title=_TITLE,
    method="in ogni nodo, direzione e verso, confronto tra le somme dei momenti resistenti dei pilastri e delle travi",
    word=None,
    column="Gerar.",
    occasional=True,
    of_members=False,
    of_joints=True,
    row=("M_Rd,a,1", "M_Rd,a,2", "M_Rd,b,1", "M_Rd,b,2", "M_b", "M_Rd,inf", "M_Rd,sup", "M_Ed,min", "M_c,Ed", "M_c"),
    propose=propose,
)
