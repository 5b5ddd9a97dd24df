"""The moment that a hinge delivers: its M_Rd, or its share of what the joint's other members can balance."""

from collections.abc import Sequence
from typing import NamedTuple

from ...formula import Sheet, Term, minimum, total
from ...mechanics.summation import add_up


class Balance(NamedTuple):
    """At one joint: the sum for the other kind of member, and the moments of the same kind `beside` the hinge."""

    against: float
    beside: Sequence[float]


def delivered(sheet: Sheet, M_Rd: Term, balances: Sequence[Balance], *, of_a_beam: bool) -> Term:
    """A member of many elements has several joints at one end, and the one that reduces it least counts."""
    where, (own, other) = M_Rd.notation.removeprefix("M_Rd,"), "bc" if of_a_beam else "cb"
    if balances and M_Rd.number > 0:
        against, beside = max(balances, key=lambda each: each.against / add_up([M_Rd.number, *each.beside]))
        sums = (
            ("dei pilastri, i massimi", "dell’altra trave")
            if of_a_beam
            else ("delle travi", "dell’altro pilastro, il minimo")
        )
        M_other = sheet.state(
            Term(f"M_{other}", against, "kNm"), f"Momenti resistenti al nodo: somma di quelli {sums[0]}"
        )
        alike = [sheet.state(Term(f"M_{own},2", M, "kNm"), f"Quello {sums[1]}") for M in beside]
        text = f"Riduzione, se {'i pilastri' if of_a_beam else 'le travi'} cedono per prim{'i' if of_a_beam else 'e'}"
        k = sheet.derive(f"k_{where}", minimum(1, M_other / total([M_Rd, *alike])), "", text)
    else:
        k = sheet.state(Term(f"k_{where}", 1), "Nessuna riduzione: non vi è un nodo che limiti il momento")
    return sheet.derive(f"M_d,{where}", k * M_Rd, "kNm", "Momento trasmesso")
