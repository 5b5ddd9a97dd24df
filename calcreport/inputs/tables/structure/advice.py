"""The `columns` line to write for a table whose axes we cannot tell. A renaming could swap them, so none is advised."""

import re
from collections.abc import Mapping, Sequence

from ....messages import Message
from ...model import FORCE_UNITS
from ...text.decoding import quoted
from .headings import Heading
from .resemblance import is_acting_force

_LABELS = ("element", "story", "combination", "state", "station", "step")
_STRONG_Y = {
    "station": "dx node nodo location",
    "N": "n nx fx",
    "M": "my",
    "My": "mz",
    "V": "vz tz fz qz taglioz",
    "Vx": "vy ty fy qy taglioy",
    "T": "mt mx",
}
_STAAD = {
    "station": "node jt",
    "N": "fx axial",
    "M": "mz momz",
    "My": "my momy",
    "V": "fy sheary",
    "Vx": "fz shearz",
    "T": "mx torsion",
}
WHAT_M_IS = Message(
    "M bends the section in the plane of its height",
    "M inflette la sezione nel piano della sua altezza",
)


def is_staad(headings: Sequence[Heading]) -> bool:
    keys = {heading.key for heading in headings}
    return bool(keys & {"lc", "jt"} and keys & {"fx", "fy", "axial"} and keys & {"mz", "momz"})


def _written(text: str) -> str:
    return text if re.fullmatch(r"-?\w[\w /.-]*", text) else "'" + text.replace("'", "''") + "'"


def _name(heading: Heading, headings: Sequence[Heading]) -> str:
    """Without its unit, where that leaves no doubt."""
    short = heading.text.partition(heading.unit)[0].rstrip("[({ _,/") if heading.unit else heading.text
    is_alone = sum(other.key == heading.key for other in headings) == 1
    return short if is_alone and re.sub(r"\W|_", "", short).casefold() == heading.key else heading.text


def _line(headings: Sequence[Heading], places: Mapping[str, int], reversed_key: str = "") -> str:
    """A force that it does not place leaves it unfinished, so that it cannot be pasted as it is."""
    unplaced = (each for index, each in enumerate(headings) if index not in places.values())
    rest = [f"?: {_written(_name(each, headings))}" for each in unplaced if is_acting_force(each, "")]
    pairs = (
        f"{key}: {_written('-' * (key == reversed_key) + _name(headings[places[key]], headings))}"
        for key in (*_LABELS, *FORCE_UNITS)
        if key in places
    )
    return f"`columns: {{{', '.join([*pairs, *rest])}}}`"


def line_to_complete(message: Message) -> tuple[dict[str, str], list[str]]:
    """The headings that a message of `unknown_force` has placed, and the forces that it leaves to the engineer."""
    line = re.search(r"completing `columns: \{(.*)\}`", message.en)
    written = re.findall(r"(\w+|\?): (?:'((?:[^']|'')*)'|([^,]+))", line[1]) if line else []
    pairs = [(key, plain or in_quotes.replace("''", "'")) for key, in_quotes, plain in written]
    return {key: name for key, name in pairs if key != "?"}, [name for key, name in pairs if key == "?"]


def _by_axes(headings: Sequence[Heading], known: Mapping[str, int], axes: Mapping[str, str]) -> dict[str, int]:
    keys = [re.sub("(?<=.)[es]d", "", heading.key) for heading in headings]
    found = {quantity: keys.index(key) for quantity, names in axes.items() for key in names.split() if key in keys}
    found |= {key: index for key, index in known.items() if key in _LABELS}
    return {key: index for key, index in known.items() if index not in found.values()} | found


def strong_y_advice(headings: Sequence[Heading], known: Mapping[str, int]) -> Message:
    """`known` has the columns that are read as the table stands."""
    places = _by_axes(headings, known, _STRONG_Y)
    if "M" not in places:
        places["M"] = places.pop("My")
    line = _line(headings, places)
    sign = Message("", "")
    if "N" in places:
        sign = Message(
            ", with `compression: negative` (`positive` for Robot)",
            ", con `compression: negative` (`positive` per Robot)",
        )
    return Message(
        f"{WHAT_M_IS.en}, and RFEM, SCIA, Robot and AxisVM call it My: for those, add to this table {line}{sign.en}",
        f"{WHAT_M_IS.it}, e in RFEM, SCIA, Robot e AxisVM si chiama My: per questi, aggiungere alla tabella "
        f"{line}{sign.it}",
    )


def _staad_advice(headings: Sequence[Heading], known: Mapping[str, int]) -> Message:
    line = _line(headings, _by_axes(headings, known, _STAAD), "M")
    return Message(
        f"for STAAD's member end forces, add to this table {line}, `compression: positive` and `end_forces: true`",
        f"per le forze di estremità di STAAD, aggiungere alla tabella {line}, `compression: positive` e "
        "`end_forces: true`",
    )


def unknown_force(strays: Sequence[Heading], headings: Sequence[Heading], found: Mapping[str, list[int]]) -> Message:
    if not all(heading.text for heading in strays):
        return Message(
            "a column has the unit of a force and no heading; give it one",
            "una colonna ha l’unità di misura di una sollecitazione ma non l’intestazione; aggiungerla",
        )
    known = {quantity: indices[0] for quantity, indices in found.items()}
    if is_staad(headings):
        advice = _staad_advice(headings, known)
    elif "My" in known and "M" not in known and headings[known["My"]].key.startswith(("my", "medy")):
        advice = strong_y_advice(headings, known)
    else:
        line = _line(headings, known)
        advice = Message(
            f"say which columns to read by completing {line}, and give `compression` with N ({WHAT_M_IS.en}, "
            "My sideways; V and Vx are their shears, T is the torque)",
            f"indicare le colonne da leggere completando {line}, con `compression` se c’è N ({WHAT_M_IS.it}, "
            "My di lato; V e Vx sono i rispettivi tagli, T è la torsione)",
        )
    if "?: " in advice.en:
        advice = Message(
            f"{advice.en}. Replace `?` with that force's key, or remove the pair if it is not to be checked",
            f"{advice.it}. Al posto di `?` scrivere la sollecitazione, o togliere la coppia se non va verificata",
        )
    names = ", ".join(quoted(heading.text) for heading in strays)
    if strays[1:]:
        return Message(
            f"{names} look like forces, but their axes and signs are not known; {advice.en}",
            f"{names} sembrano sollecitazioni, ma non se ne conoscono gli assi e i segni; {advice.it}",
        )
    return Message(
        f"{names} looks like a force, but its axis and sign are not known; {advice.en}",
        f"{names} sembra una sollecitazione, ma non se ne conoscono l’asse e il segno; {advice.it}",
    )
