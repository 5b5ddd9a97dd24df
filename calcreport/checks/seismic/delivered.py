"""The moment that a hinge delivers: its M_Rd, or its share of what the joint's other members can balance."""

from collections.abc import Sequence
from typing import NamedTuple

from ...formula import Sheet, Term, minimum, total
from ...mechanics.summation import add_up


class Balance(NamedTuple):
    """At one joint: the moments of the other kind of member, and those of the same kind `beside` the hinge."""

    against: Sequence[float]
    beside: Sequence[float]


class _Words(NamedTuple):
    letters: tuple[str, str]
    against: str
    beside: str
    reduced: str
    whole: str


_OF_A_BEAM = _Words(
    ("c", "b"),
    "Massimi momenti resistenti dei pilastri del nodo",
    "Momento resistente della trave sull’altra faccia del nodo",
    "Riduzione, se i pilastri sono meno resistenti delle travi",
    "Nessuna riduzione: non è descritto un nodo i cui pilastri limitino il momento",
)
_OF_A_COLUMN = _Words(
    ("b", "c"),
    "Momenti resistenti delle travi del nodo, nel verso più gravoso",
    "Minimo momento resistente dell’altro pilastro del nodo",
    "Riduzione, se le travi sono meno resistenti dei pilastri",
    "Nessuna riduzione: in questa direzione non vi sono travi che limitino il momento",
)


def delivered(sheet: Sheet, M_Rd: Term, balances: Sequence[Balance], *, of_a_beam: bool) -> Term:
    """A member of many elements has several joints at one end, and the one that reduces it least counts."""
    where, words = M_Rd.notation.removeprefix("M_Rd,"), _OF_A_BEAM if of_a_beam else _OF_A_COLUMN
    if balances and M_Rd.number > 0:
        against, beside = max(balances, key=lambda each: add_up(each.against) / add_up([M_Rd.number, *each.beside]))
        other, own = words.letters
        with sheet.brace(words.against):
            others = [sheet.state(Term(f"M_{other},{i}", M, "kNm"), "") for i, M in enumerate(against, 1)]
        alike = [sheet.state(Term(f"M_{own}", M, "kNm"), words.beside) for M in beside]
        k = sheet.derive(f"k_{where}", minimum(1, total(others) / total([M_Rd, *alike])), "", words.reduced)
    else:
        k = sheet.state(Term(f"k_{where}", 1), words.whole)
    return sheet.derive(f"M_d,{where}", k * M_Rd, "kNm", "Momento trasmesso")
