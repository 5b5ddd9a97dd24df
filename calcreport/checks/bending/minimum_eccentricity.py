"""A column's minimum eccentricity about the axis of its smaller moment: NTC 2018 §4.1.2.3.4.2, EN 1992-1-1 §6.1(4)."""

from ..engine.kind import Kind
from ..engine.plan import Case, Plan, Proposal
from ..engine.subject import Subject
from .general_bending import column_cases, compressed_rows

_TITLE = "Eccentricità minima nell’altra direzione"


def propose(subject: Subject) -> Proposal:
    cases: list[Case] = []
    for rows, lead in compressed_rows(subject):
        cases += column_cases(subject, rows, "My" if lead == "M" else "M", alone=True)
    if cases:
        yield Plan(_TITLE, subject.code.clauses.eccentricity, tuple(cases))


KIND = Kind(
    name="minimum_eccentricity",
    title=_TITLE,
    method="la stessa ricerca, con il momento minimo di norma attorno all’asse meno sollecitato del pilastro",
    word=None,
    column="Fless.",
    runs_with="bending",
    propose=propose,
)
