"""A block's cells to names and to forces in N and mm, with our signs."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath
from typing import NamedTuple

import numpy as np

from ....mechanics.arrays import Floats, Indices
from ....messages import Message, Problem
from ....progress import Progress
from ...model import FORCE_UNITS, HAND_MADE, Caution, ColumnReading
from ...text.decoding import some
from ...text.numbers import DecimalMark
from ..grid import cell_text
from ..spec import TableSpec
from ..structure.blocks import Block
from ..structure.headings import name_key
from ..structure.layouts import names_combinations
from .cell_reader import LONGEST_NAME, CellReader
from .end_forces import as_internal_forces
from .labels import Labels
from .natures import Extreme, Nature, extreme_of, marking_of, nature_of
from .unread_columns import losses_in, marks_of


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
    """`stations` and `steps` tell apart the rows of one element in one combination; some stations have `abscissae`.

    A table with no column of combinations or states has one combination, named after its sheet or its file.
    """

    block: Block
    readings: list[ColumnReading]
    elements: Labels[Element]
    combinations: Labels[str]
    state_words: Labels[str]
    stations: Labels[str]
    abscissae: dict[str, float]
    steps: Labels[str]
    natures: Labels[Nature]
    extremes: Labels[Extreme | None]
    forces: dict[str, Floats]
    notes: list[Message]
    cautions: list[Caution]
    problems: list[Problem]

    def __len__(self) -> int:
        return len(self.block.rows)

    @property
    def names_combinations(self) -> bool:
        return names_combinations(self.block.columns.places)

    @cached_property
    def spots(self) -> Labels[str]:
        return self.stations.paired(self.steps).map(lambda pair: ", ".join(filter(None, pair)))

    def force(self, key: str) -> Floats:
        """Zeros for one that the table lacks."""
        return self.forces[key] if key in self.forces else np.broadcast_to(0.0, len(self))

    def forces_of(self, rows: Indices) -> list[list[float]]:
        """Row by row, in the order of FORCE_UNITS."""
        listed: list[list[float]] = np.array([self.force(key)[rows] for key in FORCE_UNITS]).T.tolist()
        return listed

    def is_reversed(self, key: str) -> bool:
        return any(reading.quantity == key and reading.sign_reversed for reading in self.readings)

    def problem(self, message: Message, row: int, quantity: str = "combination") -> Problem:
        return self.block.grid.problem(message, self.block.rows[row], self.block.columns.places.get(quantity))


def read_forces(block: Block, spec: TableSpec, decimal: DecimalMark | None, progress: Progress) -> ForceRows:
    reader = CellReader(block, spec, decimal)
    reader.check_row_lengths()
    reader.check_split_decimals()
    grid, layout, places = block.grid, block.columns.layout, block.columns.places
    identities = reader.names("element").paired(reader.names("story")).paired(reader.names("unique_name"))
    elements = identities.map(lambda names: Element(*names[0], names[1]))
    words = reader.names("state")
    combinations = reader.names("combination") if "combination" in places else words
    title = cell_text(grid.sheet or PurePosixPath(grid.file).stem)[:LONGEST_NAME]
    if not names_combinations(places):
        combinations = words.map(lambda _: title)
    steps = reader.names("step").paired(reader.names("step_number")).map(lambda pair: " ".join(pair).strip())
    stations, marked = reader.stations(), combinations.paired(marks_of(reader))
    forces = {}
    for done, quantity in enumerate(block.columns.forces, 1):
        progress(done, len(block.columns.forces) + 1)
        forces[quantity] = reader.force(quantity)
    keys = set(map(name_key, block.columns.headings))
    # Midas' tables by component give each extreme with the forces that go with it.
    by_component = layout == "Midas" and "component" in keys
    are_concurrent = by_component or spec.envelopes == "concurrent"
    if spec.end_forces or layout in HAND_MADE:
        groups = elements.paired(marked.paired(steps))
        forces = as_internal_forces(reader, elements.codes, groups.codes, stations.codes, forces)
    if block.remarks:
        lines = some(block.grid.lines[row] for row in sorted(block.remarks))
        reader.note(f"Rows of text or totals, not read: {lines}.", f"Righe di testo o di totali, non lette: {lines}.")
    return ForceRows(
        block,
        list(block.columns.readings.values()),
        elements,
        combinations,
        words,
        stations,
        reader.abscissae,
        steps,
        marked.map(lambda pair: nature_of(*pair, layout)),
        marked.map(lambda pair: None if are_concurrent else extreme_of(*pair, title, marking_of(layout, keys))),
        forces,
        reader.notes,
        list(losses_in(reader)),
        reader.all_problems(),
    )
