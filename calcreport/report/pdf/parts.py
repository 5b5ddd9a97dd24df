"""A long report is laid out in parts, on several cores. The parts depend on the report alone, and so do its bytes."""

from collections.abc import Sequence

from ...mechanics.summation import add_up
from ..content.blocks import Block

# A part ends at a page break or at the start of a member past the one length, and wherever it stands at the other.
_USUAL_PAGES, _MOST_PAGES = 10, 30
# Each part ends in a page that is partly empty, so a report this long stays whole.
_PAGES_OF_A_WHOLE = 36

Part = list[Block]


def cut_into_parts(blocks: Sequence[Block]) -> list[Part]:
    if add_up(block.pages for block in blocks) <= _PAGES_OF_A_WHOLE:
        return [list(blocks)]
    parts: list[Part] = [[]]
    pages = 0.0
    for block in blocks:
        due = _USUAL_PAGES if block.new_page or block.opens_part else _MOST_PAGES
        # A short block may be a title or an opening line, which must stay with what follows.
        if pages >= due and (block.new_page or parts[-1][-1].pages > 0.2):
            parts.append([])
            pages = 0
        parts[-1].append(block)
        pages += block.pages
    return parts
