"""Finds the tables of forces in a grid. Under their headings, each row is data unless it is plainly something else."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ....messages import Message
from ....progress import Progress, counted
from ...model import FORCE_UNITS
from ...text.decoding import some
from ..grid import Grid, Row, cell_text, first_text, has_numbers, is_blank, starts_as_number, text_at
from ..spec import TableSpec
from ..texts.delimited import DELIMITERS
from .columns import Columns, read_columns
from .heading_rows import HeadingRows, headings_at, heads_forces
from .headings import is_unit
from .layouts import Mapped, names_combinations, recognise
from .resemblance import is_title_of_other_things
from .titles import is_page_banner, is_subtotal, is_total, table_title

ROWS_OF_A_HEAD = 8
# Further than this into a sheet or a table, a row with numbers is taken for data and not looked at.
_ROWS_SEARCHED = 200


@dataclass
class Block:
    """The rows, as indices into the grid, under one heading and under its repeats on later pages."""

    grid: Grid
    heading_row: int
    columns: Columns
    heading_rows: int
    rows: list[int] = field(default_factory=list)
    remarks: list[int] = field(default_factory=list)


class Found(NamedTuple):
    """`unread` are the rows that head what looks like a table of forces, but is none that we know."""

    blocks: list[Block]
    unread: list[int]
    notes: list[Message]


def find_blocks(grid: Grid, spec: TableSpec, progress: Progress) -> Found:
    blocks: list[Block] = []
    unread: list[int] = []
    other_tables: dict[str, None] = {}
    block, probe, resume = None, 0, 0
    title, title_row, is_open = "", 0, True
    for index, row in enumerate(counted(grid.rows, progress)):
        is_far = not block and index > title_row + _ROWS_SEARCHED
        if index < resume or (is_far and sum(map(starts_as_number, row)) > 1):
            continue
        if block and probe < len(row) and starts_as_number(row[probe]):
            block.rows.append(index)
        elif is_blank(row) or is_page_banner(first_text(row)):
            continue
        elif named := table_title(first_text(row)):
            following = _next_filled(grid, index)[1]
            if _may_head_a_table(following, spec):
                block, title, title_row, is_open = None, named, index, True
                mapped = recognise(following, spec.columns)
                other_tables |= {} if mapped and _fits_title(mapped, title) else {title: None}
        elif (heading := headings_at(grid, index, spec.columns)) and (block or _fits_title(heading.mapped, title)):
            block, resume = _opened(grid, heading, spec, blocks)
            probe = block.columns.places[block.columns.forces[0]]
            if not (other_tables or block.rows or blocks[1:]):
                _refuse_rows_above(block)
        elif block:
            (block.remarks if _is_remark(row, block.columns) else block.rows).append(index)
        elif is_open and heads_forces(title, grid.rows[index : index + ROWS_OF_A_HEAD], spec.columns):
            unread.append(index)
            is_open = False
    for block in blocks:
        _drop_subtotals(block)
        _drop_totals(block)
    names = some(other_tables)
    note = Message(
        f"Other tables, from which no forces are read: {names}.",
        f"Altre tabelle, dalle quali non si leggono sollecitazioni: {names}.",
    )
    return Found(blocks, unread, [note] if other_tables else [])


def _fits_title(mapped: Mapped, title: str) -> bool:
    """A program's other tables may have an element and a T, but then no combination."""
    is_ours = mapped.layout == "explicit" or names_combinations(mapped.places)
    return is_ours or not is_title_of_other_things(title, mapped.headings)


def _may_head_a_table(row: Row, spec: TableSpec) -> bool:
    """After a title that is repeated on a new page, the data go straight on."""
    if sum(map(starts_as_number, row)) > 1:
        return recognise(row, spec.columns) is not None
    return not table_title(first_text(row))


def _next_filled(grid: Grid, index: int) -> tuple[int, Row]:
    later = ((i, grid.rows[i]) for i in range(index + 1, len(grid.rows)))
    return next(((i, row) for i, row in later if not is_blank(row)), (index, ()))


def _opened(grid: Grid, heading: HeadingRows, spec: TableSpec, blocks: list[Block]) -> tuple[Block, int]:
    """The block that these headings start or continue, and the row at which its data may start."""
    mapped, index = heading.mapped, heading.last
    below, row = _next_filled(grid, index)
    has_units = _holds_units(row, mapped)
    texts = tuple(heading.text for heading in mapped.headings)
    if not has_units and blocks and blocks[-1].columns.headings == texts:
        return blocks[-1], index + 1
    columns = read_columns(grid, index, mapped, row if has_units else (), spec)
    same = (block for block in blocks if block.columns == columns)
    block = next(same, None) or Block(grid, index, columns, heading.last - heading.first + 1)
    blocks[:] = [*(other for other in blocks if other is not block), block]
    return block, (below if has_units else index) + 1


def _holds_units(row: Row, mapped: Mapped) -> bool:
    cells = [text_at(row, places[0]) for quantity, places in mapped.places.items() if quantity in FORCE_UNITS]
    if not any(cells) or any(map(starts_as_number, cells)):
        return False
    return any(map(is_unit, cells)) or text_at(row, mapped.places["element"][0]).strip("[]()- ").lower() in ("", "text")


def _is_remark(row: Row, columns: Columns) -> bool:
    """A subtitle or a footnote: words with no forces and no combination, that are not a row split the wrong way."""
    read = [place for quantity, place in columns.places.items() if quantity in (*FORCE_UNITS, "combination", "state")]
    texts = [text for text in map(cell_text, row) if text]
    alone = len(texts) == 1 and text_at(row, 0) != ""
    if not alone and any(text_at(row, place) for place in read):
        return False
    return not starts_as_number(texts[0]) and not any(map(_is_unsplit_row, texts))


def _is_unsplit_row(text: str) -> bool:
    return text[-1].isdigit() and (has_numbers(text) or any(text.count(mark) > 1 for mark in DELIMITERS))


def _drop_subtotals(block: Block) -> None:
    """A pivot table's `Totale T1`, which has no combination either."""
    places, rows = block.columns.places, block.grid.rows
    if (case := places.get("combination")) is None:
        return
    unnamed = (index for index in block.rows if case >= len(rows[index]) or rows[index][case] == "")
    if subtotals := {index for index in unnamed if is_subtotal(text_at(rows[index], places["element"]))}:
        block.remarks += sorted(subtotals)
        block.rows = [index for index in block.rows if index not in subtotals]


def _drop_totals(block: Block) -> None:
    """A closing row such as `Totale`, which has no combination, is no action."""
    places = block.columns.places
    while block.rows:
        row = block.grid.rows[block.rows[-1]]
        labels = {text_at(row, places.get(quantity)) for quantity in ("element", "combination", "state")} - {""}
        if len(labels) > 1 or not is_total(row) or _continues_an_element(block, row):
            return
        block.remarks.append(block.rows.pop())


def _continues_an_element(block: Block, row: Row) -> bool:
    """A `Min` under the `Max` of an element whose name is written once."""
    element = block.columns.places["element"]
    column = next(index for index, cell in enumerate(row) if cell_text(cell))
    earlier = (block.grid.rows[index] for index in block.rows[:-1])
    return column != element and any(text_at(each, element) and is_total(each[column:][:1]) for each in earlier)


def _refuse_rows_above(block: Block) -> None:
    """Sorting a sheet with its headings leaves data above them."""
    places = block.columns.places
    for index, row in enumerate(block.grid.rows[: block.heading_row]):
        labels = [text_at(row, places[key]) for key in ("element", "combination", "state") if key in places]
        forces = [text_at(row, places[key]) for key in block.columns.forces]
        if all(labels) and any(forces) and all(starts_as_number(text) for text in forces if text):
            raise block.grid.refuse(
                "this row of data is above the headings; move it below them, or remove it",
                "questa riga di dati è sopra le intestazioni; spostarla sotto, oppure eliminarla",
                index,
            )
