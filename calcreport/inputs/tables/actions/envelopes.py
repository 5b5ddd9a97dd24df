"""An envelope gives each force's extremes, not which go together; so every corner of their range is an action."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from ....codes.load_cases import CROSSED_FORCES
from ....codes.states import State
from ....messages import Message
from ...model import CROSSED_INDICES, FORCE_UNITS, Actions, Caution, Member
from ...text.decoding import some
from ..rows.forces import Element
from ..rows.natures import is_envelope_name, without_side
from ..rows.ruled import RuledTable, Share, place_name
from .positions import position_of

_Forces = tuple[float, ...]


@dataclass
class _Envelope:
    """The rows of one envelope at one station."""

    name: str = ""
    rows: list[_Forces] = field(default_factory=list)
    tables: set[RuledTable] = field(default_factory=set)
    sides: set[str] = field(default_factory=set)
    is_stated: bool = False
    at: float = math.nan

    @property
    def is_whole(self) -> bool:
        return {"max", "min"} <= self.sides or (self.sides == {"all"} and not self.is_stated and len(self.rows) > 1)

    @property
    def is_centred(self) -> bool:
        return all(min(values) == -max(values) for values in zip(*self.rows, strict=True))

    def corners(self) -> Iterator[tuple[str, _Forces]]:
        """Those that no row has yet. A shear or a torque takes its greatest size in each."""
        columns = list(zip(*self.rows, strict=True))
        corner = [max(values, key=abs) for values in columns]
        ranges = [{max(columns[index]): "max", min(columns[index]): "min"} for index in CROSSED_INDICES]
        known = set(map(_without_shear_signs, self.rows))
        for values in product(*ranges):
            for index, value in zip(CROSSED_INDICES, values, strict=True):
                corner[index] = value
            if _without_shear_signs(corner) not in known:
                ends = zip(CROSSED_FORCES, ranges, values, strict=True)
                label = ", ".join(f"{key} {sides[value]}" for key, sides, value in ends if len(sides) > 1)
                yield label or "valori estremi", tuple(corner)


def _without_shear_signs(forces: Sequence[float]) -> _Forces:
    return tuple(value if index in CROSSED_INDICES else abs(value) for index, value in enumerate(forces))


def _envelopes(member: Member, shares: Sequence[Share]) -> dict[tuple[str, State, Element, str], _Envelope]:
    """Their two sides may stand in different tables."""
    found: dict[tuple[str, State, Element, str], _Envelope] = defaultdict(_Envelope)
    for table, all_rows in shares:
        source = table.rows
        if not any(source.extremes.distinct):
            continue
        for row, values in zip(all_rows.tolist(), source.forces_of(all_rows), strict=True):
            if (extreme := source.extremes.at(row)) and (state := table.rules.at(row).state):
                station = without_side(source.stations.at(row))
                envelope = found[extreme.name.casefold(), state, source.elements.at(row), station]
                envelope.name = envelope.name or extreme.name
                envelope.at = position_of(source, station, member)
                envelope.tables.add(table)
                envelope.rows.append(tuple(values))
                envelope.sides.add(extreme.side)
                envelope.is_stated |= extreme.is_stated
    return found


class Corners(NamedTuple):
    """`tables` are those whose rows were paired."""

    actions: Actions
    cautions: list[Caution]
    tables: set[RuledTable]


def envelope_corners(member: Member, shares: Sequence[Share]) -> Corners:
    rows, places, elements, tables = [], [], [], set()
    halves: dict[str, bool] = {}
    centred: dict[str, bool] = {}
    for (_, state, element, station), envelope in _envelopes(member, shares).items():
        name = envelope.name
        if not envelope.is_whole:
            halves[name] = halves.get(name, False) or envelope.is_stated
            continue
        tables |= envelope.tables
        if any(map(any, envelope.rows)):
            centred[name] = centred.get(name, True) and envelope.is_centred
        for label, forces in envelope.corners():
            rows.append((name, state, dict(zip(FORCE_UNITS, forces, strict=True), at=envelope.at)))
            places.append(place_name(element, member.id, station, label))
            elements.append(str(element))
    actions = replace(Actions.of(rows), place=np.array(places, dtype=object), element=np.array(elements, dtype=object))
    return Corners(actions, list(_cautions(halves, [name for name, holds in centred.items() if holds])), tables)


def _cautions(unpaired: dict[str, bool], centred: list[str]) -> Iterator[Caution]:
    """`unpaired` tells of each envelope whether a program stated it to be one."""
    if names := some(name for name, is_stated in unpaired.items() if not is_stated and is_envelope_name(name)):
        yield Caution(
            Message(
                f"These seem to be envelopes, but some of their rows have no opposite and are checked alone: {names}.",
                f"Sembrano inviluppi, ma alcune righe non hanno l’estremo opposto e sono verificate da sole: {names}.",
            )
        )
    if halves := [name for name, is_stated in unpaired.items() if is_stated]:
        text = Message(
            f"an envelope has its greatest or its least values, but not both: {some(halves)}",
            f"la tabella dà i soli valori massimi, o i soli minimi, di {some(halves)}",
        )
        yield Caution(text, in_part="Inviluppo incompleto")
    if centred:
        text = Message(
            f"the least values of {some(centred)} mirror the greatest, as those of an earthquake without gravity do",
            f"i valori minimi di {some(centred)} sono opposti ai massimi, come quelli della sola azione sismica, "
            "senza i carichi gravitazionali",
        )
        yield Caution(text, in_part="Combinazione con i carichi gravitazionali")
