"""What the two routes through bending share: the groups of the actions, and what is said of how a section fails."""

from ...formula import Expr, Flags, Sheet, Term, Values
from ..engine.subject import Subject

MOMENT_RULE = "Il momento di calcolo non deve superare il momento resistente"


def sign_group(sagging: bool) -> str:
    return "momento positivo" if sagging else "momento negativo"


def magnitude(moment: Term, sagging: bool) -> Expr:
    return moment if sagging else abs(moment)


def is_beam_like(subject: Subject, N: Values) -> Flags:
    """Whether the compression is at most a tenth of the concrete's strength."""
    return N / (subject.geometry.A_c.number * subject.laws.f_cd) <= 0.1


def judge_failure(sheet: Sheet, subject: Subject, sagging: bool, *, brittle: Flags, bent: Flags) -> None:
    """Warns of a failure in field 4, or rejects it where the code does, and of a stretched half with no bars."""
    text = "Rottura fragile in campo 4: il calcestruzzo cede prima che l’armatura tesa si snervi."
    if subject.code.bending.admits_brittle_failure:
        sheet.warn(text, brittle)
    else:
        sheet.reject(text + " Il metodo adottato non la ammette.", brittle)
    if not subject.section.tension_rows(sagging):
        sheet.warn("Non vi sono barre nella metà tesa della sezione.", bent)
