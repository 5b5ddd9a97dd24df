"""The annex: every action with its forces and ratios, as lines of fixed width.

A building has thousands of pages of these, and plain lines lay out many times faster than table cells.
"""

from collections.abc import Iterator
from textwrap import wrap

import numpy as np

from ...checks.engine.result import MemberResult
from ...codes.design_code import State
from ...formula import Term, italian
from ...inputs.model import FORCE_UNITS
from ..math.typesetting import ratio
from .blocks import Block, Title, chunks
from .summaries import RATIO_COLUMNS, member_name, present_forces

_LINE_LENGTH, _LINES_IN_A_GROUP, _LINES_ON_A_PAGE, _LINES_IN_A_BLOCK = 132, 40, 80, 1600
_STATES = dict(zip(State, ("SLU", "rara", "freq.", "q.p."), strict=True))


def listing_blocks(members: tuple[MemberResult, ...], title: Title) -> Iterator[Block]:
    yield Block("annex.html", title=title, pages=0, new_page=True)
    for member in members:
        if len(member.subject.actions):
            heading, *lines = _lines(member)
            for chunk in chunks(lines, _LINES_IN_A_BLOCK):
                groups = ["\n".join(group) for group in chunks(chunk, _LINES_IN_A_GROUP)]
                context = {"name": member_name(member.subject.member), "heading": heading, "groups": groups}
                yield Block("listing.html", context, pages=len(chunk) / _LINES_ON_A_PAGE)


def _columns(member: MemberResult) -> dict[str, list[str]]:
    actions = member.subject.actions
    columns = {"Stato": [_STATES[State(state)] for state in actions.state]}
    for key in present_forces(actions):
        shown = Term("F", getattr(actions, key), FORCE_UNITS[key]).shown
        columns[key] = [italian(value, 2) for value in np.atleast_1d(shown).tolist()]
    compared, failed = np.zeros((2, len(actions)), dtype=bool)
    for heading, kinds in RATIO_COLUMNS.items():
        ratios, fails = np.full(len(actions), np.nan), np.zeros(len(actions), dtype=bool)
        for series in member.series:
            if series.plan.kind in kinds and series.rows[0] >= 0:
                ratios[series.rows] = np.fmax(ratios[series.rows], series.utilisation)
                fails[series.rows] |= series.failed
                compared[series.rows] |= series.compared
        failed |= fails
        if fails.any() or np.isfinite(ratios).any():
            texts = (ratio(value if np.isfinite(value) else None) for value in ratios.tolist())
            columns[heading] = [text + ("*" if fail else " ") for text, fail in zip(texts, fails, strict=True)]
    columns["Esito"] = np.where(failed, "NO", np.where(compared, "sì", "–")).tolist()
    return columns


def _lines(member: MemberResult) -> Iterator[str]:
    """The heading, then a line for each action; a long name goes on over further lines."""
    actions = member.subject.actions
    columns = [[heading, *cells] for heading, cells in _columns(member).items()]
    widths = [max(map(len, column)) + 2 for column in columns]
    names = ["Azione", *(", ".join(filter(None, pair)) for pair in zip(actions.name, actions.place, strict=True))]
    room = min(max(_LINE_LENGTH - sum(widths), 12), max(map(len, names)))
    for name, *cells in zip(names, *columns, strict=True):
        first, *rest = wrap(name, room) if len(name) > room else [name]
        yield first.ljust(room) + "".join(map(str.rjust, cells, widths))
        yield from rest
