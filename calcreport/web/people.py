"""The file that gives each person of an office a token."""

from pathlib import Path

from ..inputs.files import MEGABYTE, read_path
from ..inputs.project import refusing
from ..inputs.text.decoding import decode
from ..messages import InputError, Message, Problem
from .settings import SHORTEST_TOKEN, is_usable

_LONGEST_NAME = 80
_FORM = Message(
    f"write a name of up to {_LONGEST_NAME} characters, a colon and a token of at least {SHORTEST_TOKEN} "
    "random letters and digits",
    f"scrivere un nome di non oltre {_LONGEST_NAME} caratteri, i due punti e un codice di almeno "
    f"{SHORTEST_TOKEN} lettere e cifre casuali",
)
_SHARED = Message(
    "this token is already another's, or the office's; give each person one of their own",
    "questo codice è già di un altro, o dello studio; assegnarne uno diverso a ciascuno",
)
_NOBODY = Message(
    "the file names nobody; write a line `Name: TOKEN` for each person",
    "il file è vuoto; scrivere una riga `Nome: CODICE` per ogni persona",
)


def read_people(path: Path, office_token: str) -> dict[str, str]:
    """Each name by its token. No message repeats a line, which holds a secret."""
    with refusing(str(path)):
        lines = decode(read_path(path, str(path), MEGABYTE)).splitlines()
    people, problems = dict[str, str](), []
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        name, _, token = (" ".join(part.split()) for part in line.partition(":"))
        if not (0 < len(name) <= _LONGEST_NAME and name.isprintable() and is_usable(token)):
            problems.append(Problem(_FORM, str(path), number))
        elif token in people or token == office_token:
            problems.append(Problem(_SHARED, str(path), number))
        people[token] = name
    if problems or not people:
        raise InputError(problems or [Problem(_NOBODY, str(path))])
    return people
