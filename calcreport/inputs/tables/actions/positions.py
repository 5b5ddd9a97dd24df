"""Where a table's rows lie along a member."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....formula import italian
from ....mechanics.arrays import Floats
from ....messages import Message, Problem
from ...members.along import NO_LENGTH, SAME_PLACE, Along
from ...model import Member
from ...schema.quantities import Mark
from ...text.decoding import quoted
from ..rows.forces import Element, ForceRows
from ..rows.labels import Labels
from ..rows.natures import without_side
from ..rows.ruled import Share

_SHARES = {"i": 0, "inizio": 0, "start": 0, "mezzeria": 0.5, "middle": 0.5, "j": 1, "fine": 1, "end": 1}
# Of several elements, one that stops this short of the member's length is taken for a piece of it.
_WHOLE = 0.75


def _mark(source: ForceRows, station: str) -> Mark | None:
    """A distance, or a share of the length as Midas writes it: `I[12]`, `1/4`."""
    name = without_side(station)
    if name in source.abscissae:
        return Mark(0, source.abscissae[name])
    text = re.sub(r"\[[0-9]+\]$", "", name.casefold()).strip()
    if match := re.fullmatch("([0-9]{1,2})/([1-9][0-9]?)", text):
        return Mark(int(match[1]) / int(match[2]), 0)
    if match := re.fullmatch("([0-9]{1,3}(?:[.,][0-9]{1,2})?) ?%", text):
        return Mark(float(match[1].replace(",", ".")) / 100, 0)
    return Mark(_SHARES[text], 0) if text in _SHARES else None


def position_of(source: ForceRows, station: str, member: Member) -> float:
    """NaN where it is not known, or of no account."""
    along = member.along
    if along is None or not along.needs_positions:
        return math.nan
    mark = _mark(source, station)
    if mark is None or (mark.share and "" not in along.lengths):
        return math.nan
    return mark.on(along.lengths.get("", 0))


def marks_along(source: ForceRows, stations: Iterable[str]) -> Floats:
    """The share and the distance of each station; NaN where it is no position."""
    return np.array([_mark(source, station) or (math.nan, math.nan) for station in stations], dtype=float)


def shares_along(member: Member, marks: Floats, elements: Labels[Element]) -> Floats:
    """How far each row lies between its element's two ends, for a member that may be slender or meet a joint.

    Otherwise it is NaN. A braced member is no shorter than its buckling length. So an element may be only a piece of
    it, and has no share, if it is much shorter than that, or if it is one of several and is not shown to be as long.
    """
    (fractions, distances), shares = marks.T, np.full(len(marks), np.nan)
    if member.buckling_length is None and not member.is_in_a_frame:
        return shares
    braced_over = max(member.buckling_length) if member.braced and member.buckling_length else 0
    may_be_pieces = braced_over and len(elements.distinct) > 1
    shortest = braced_over * (1 if may_be_pieces else _WHOLE) or SAME_PLACE
    for _, own in elements.groups():
        if not (distances[own].any() or may_be_pieces):
            shares[own] = fractions[own]
        elif not fractions[own].any() and (length := np.ptp(distances[own])) >= shortest:
            shares[own] = (distances[own] - distances[own].min()) / length
    return shares


def _unplaced(source: ForceRows, station: str) -> Message:
    if not station:
        return Message(
            "the section changes `along` the member, and this row has no position; add a column such as `Station [m]`",
            "la sezione cambia lungo l’elemento (`along`), e questa riga non ha una posizione; aggiungere una colonna "
            "come `Ascissa [m]`",
        )
    if _mark(source, station):
        return NO_LENGTH
    return Message(
        f"the section changes `along` the member, and {quoted(station)} is no position on it; give the distance from "
        "the left end, with its unit in the heading or in the table's `units: {length: m}`",
        f"la sezione cambia lungo l’elemento (`along`), e {quoted(station)} non vi indica una posizione; dare la "
        "distanza dall’estremo sinistro, con l’unità nell’intestazione o in `units: {length: m}` della tabella",
    )


def _misfit(at: float, length: float | None) -> Message | None:
    if -SAME_PLACE <= at <= (length or math.inf) + SAME_PLACE:
        return None
    return Message(
        f"the station at {at:g} mm lies outside the member; check its unit, and the member's `length`",
        f"la sezione a {italian(at)} mm cade fuori dall’elemento; controllarne l’unità, e la `length` dell’elemento",
    )


def with_element_lengths(member: Member, shares: Sequence[Share], project: str) -> tuple[Member, list[Problem]]:
    """Each element is the whole member, as long as its `length` or else as the element's last station."""
    along = member.along
    if along is None or not along.needs_positions:
        return member, []
    measured, problems = _measured(member, along, shares, project)
    if problems and along.awaits_zones:
        return replace(member, along=replace(along, awaits_zones=False)), []
    return measured, problems


def _measured(member: Member, along: Along, shares: Sequence[Share], project: str) -> tuple[Member, list[Problem]]:
    own, last = along.lengths.get(""), dict[str, float]()
    for table, rows in shares:
        spots = table.rows.elements.take(rows).paired(table.rows.stations.take(rows))
        for (element, station), row in zip(spots.distinct, rows[spots.first_rows()].tolist(), strict=True):
            at = position_of(table.rows, station, member)
            if fault := _unplaced(table.rows, station) if math.isnan(at) else _misfit(at, own):
                return member, [replace(table.rows.problem(fault, row, "station"), member=member.id, keys=table.keys)]
            last[str(element)] = max(at, last.get(str(element), 0))
    lengths = {element: own or at for element, at in last.items()}
    faults = list(_length_faults(last, own))
    if not (faults or own):
        faults = [refusal.message for length in sorted(set(lengths.values())) for refusal in along.conflicts(length)]
    problems = [Problem(fault, project, member=member.id, keys=("along",)) for fault in faults]
    return replace(member, along=replace(along, lengths={**along.lengths, **lengths})), problems


def _length_faults(last: dict[str, float], own: float | None) -> Iterator[Message]:
    if not own and min(last.values(), default=0) <= SAME_PLACE:
        yield NO_LENGTH
    elif own and len(last) > 1 and last[short := min(last, key=last.__getitem__)] < _WHOLE * own:
        yield Message(
            f"each element stands for the whole member, but the stations of {quoted(short)} stop at {last[short]:g} of "
            f"its {own:g} mm; if the elements are pieces of one beam, export it as one, or give each a member of its "
            "own",
            f"ogni asta vale per l’intero elemento, ma le sezioni di {quoted(short)} si fermano a {last[short]:g} mm "
            f"su {own:g}; se le aste sono tratti di una sola trave, esportarla intera o descriverle come elementi "
            "distinti",
        )
