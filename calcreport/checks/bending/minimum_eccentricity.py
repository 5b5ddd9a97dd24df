"""A column's minimum eccentricity about the axis of its smaller moment: NTC 2018 §4.1.2.3.4.2, EN 1992-1-1 §6.1(4)."""

from ..engine.kind import Kind
from ..engine.plan import Case, Plan, Proposal
from ..engine.subject import Subject
from .general_bending import ROW, column_cases, compressed_rows

_TITLE = "Eccentricità minima nell’altra direzione"


def propose(subject: Subject) -> Proposal:
    cases: list[Case] = []
    for situation in subject.situations:
        for rows, lead in compressed_rows(situation):
            cases += column_cases(situation, rows, "My" if lead == "M" else "M", leads=False)
    if cases:
        yield Plan(_TITLE, subject.code.clauses.eccentricity, tuple(cases))


KIND = Kind(
    name="minimum_eccentricity",
    title=_TITLE,
    method="la stessa ricerca, con il minore dei due momenti del pilastro elevato al minimo di norma",
    word=None,
    column="Fless.",
    runs_with="bending",
    row=ROW,
    propose=propose,
)
