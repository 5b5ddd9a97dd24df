"""A block's cells to names and to forces in N and mm, with our signs."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from ...mechanics.arrays import Floats
from ...messages import Message, Problem
from ..model import ColumnReading
from ..text.decoding import some
from ..text.numbers import DecimalMark
from .blocks import Block
from .cell_reader import CellReader
from .labels import Labels
from .spec import TableSpec

_ENVELOPE = re.compile(r"(?:^|[ (])(?:max|min|all)\)?$", re.IGNORECASE)


class Element(NamedTuple):
    """ETABS repeats a `label` on each `story`, and has a `unique` name besides."""

    label: str
    story: str
    unique: str

    @property
    def names(self) -> tuple[str, ...]:
        """Those by which a member may claim it."""
        return tuple(filter(None, (self.label, self.story and f"{self.story}/{self.label}", self.unique)))

    def __str__(self) -> str:
        name = f"{self.story}/{self.label}" if self.story else self.label
        return f"{name} ({self.unique})" if self.unique else name


@dataclass(eq=False)
class ForceRows:
    """`spots` tell apart the rows of one element in one combination: the station and the step."""

    block: Block
    readings: list[ColumnReading]
    elements: Labels[Element]
    combinations: Labels[str]
    state_words: Labels[str]
    spots: Labels[str]
    forces: dict[str, Floats]
    notes: list[Message]
    problems: list[Problem]

    def __len__(self) -> int:
        return len(self.block.rows)


def read_forces(block: Block, spec: TableSpec, decimal: DecimalMark | None) -> ForceRows:
    reader = CellReader(block, spec, decimal)
    reader.check_row_lengths()
    reader.check_split_decimals()
    places = block.columns.places
    identities = reader.names("element").paired(reader.names("story")).paired(reader.names("unique_name"))
    combinations, words = reader.names("combination"), reader.names("state")
    steps = reader.names("step").paired(reader.names("step_number")).map(lambda pair: " ".join(pair).strip())
    spots = reader.stations().paired(steps).map(lambda pair: ", ".join(filter(None, pair)))
    forces = {quantity: reader.force(quantity) for quantity in block.columns.forces}
    concurrent = block.columns.layout == "Midas" and "step" in places
    if not concurrent and any(map(_ENVELOPE.search, [*steps.distinct, *combinations.distinct])):
        reader.note(
            "Envelope rows (max, min) are checked as they stand, though their forces may not act together.",
            "Le righe di inviluppo (max, min) sono verificate così come sono, benché le loro sollecitazioni "
            "possano non essere concomitanti.",
        )
    if block.remarks:
        lines = some(block.grid.lines[row] for row in sorted(block.remarks))
        reader.note(f"Rows of text or totals, not read: {lines}.", f"Righe di testo o di totali, non lette: {lines}.")
    return ForceRows(
        block,
        list(block.columns.readings.values()),
        identities.map(lambda names: Element(*names[0], names[1])),
        combinations if "combination" in places else words,
        words,
        spots,
        forces,
        reader.notes,
        reader.all_problems(),
    )
