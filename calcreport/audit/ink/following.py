"""Follows a transcript through the pages: the same characters, in the same order, each in a place that reads so."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, permutations

from ...messages import Message
from ...report.transcript.passages import ON_EVERY_PAGE, Passage, with_fingerprint
from ..findings import printable
from .figures import shows
from .marks import Box, Drawing, Ink, Picture, Run
from .visibility import extent, is_brace, is_watermark
from .wording import keeps_numbers_whole, squeezed

Item = Run | Drawing

_MARKER = re.compile(r"[•◦▪]|[0-9]+\.")
_PAGE_NUMBER = re.compile(r"\D{0,12}([0-9]+)\D{1,6}([0-9]+)")
_ACCENTS = set("¯′ ")
_EXCERPT = 30
_TALL_ROW = 1000  # characters


class Lost(Exception):
    """The page does not show what comes next in the transcript. Unless it is `certain`, it may be honest."""

    def __init__(self, en: str, it: str, *, certain: bool = True) -> None:
        self.message, self.certain = Message(en, it), certain


def _text(items: Sequence[Item]) -> str:
    return " ".join(item.text for item in items if isinstance(item, Run))


def _in_place_of(shown: str, due: str) -> Lost:
    first = next((place for place, (a, b) in enumerate(zip(shown, due, strict=False)) if a != b), 0)
    start = max(0, first - _EXCERPT // 2)
    found, wanted = (printable(each[start : start + _EXCERPT]) for each in (shown, due))
    return Lost(f"'{found}' in place of '{wanted}'", f"'{found}' al posto di '{wanted}'")


def _misplaced(items: Sequence[Item], *, certain: bool = True) -> Lost:
    text = printable(" ".join(_text(items).split()), 50)
    en, it = f"'{text}' does not stand as it should be read", f"'{text}' non è disposto nell’ordine di lettura"
    return Lost(en, it, certain=certain)


def _reads_on(before: Run, after: Run) -> bool:
    """To the right; or back and lower, as a new line or a denominator; or an exponent over a subscript."""
    if after.x >= before.x + 0.5 * before.length or set(before.text) <= _ACCENTS or set(after.text) <= _ACCENTS:
        return True
    is_exponent = after.y > before.y and after.size <= before.size < 10 and abs(after.x - before.x) < before.size
    return before.y - after.y > 0.5 * min(before.size, after.size) or is_exponent


def _is_shown(item: Item, passage: Passage) -> bool:
    if not isinstance(item, Drawing):
        return False
    if passage.figure:
        return shows(item, passage.figure)
    return [part.digest if isinstance(part, Picture) else "" for part in item.parts] == [passage.picture]


def _around(items: Sequence[Item]) -> Box:
    """Tall brackets reach into the lines around them, and are left out."""
    boxes = [extent(item) for item in items if isinstance(item, Drawing) or item.text.strip("()[]√ ")]
    lefts, bottoms, rights, tops = zip(*(boxes or map(extent, items)), strict=True)
    return Box(min(lefts), min(bottoms), max(rights), max(tops))


def _runs_on_from(before: Box, items: Sequence[Item]) -> bool:
    """Whether they begin on its line, to its right, and go on in lines that lie wholly under it."""
    boxes = [extent(item) for item in items]
    begins_beside = boxes[0].left >= before.right and before.bottom < boxes[0].top and boxes[0].bottom < before.top
    return begins_beside and all(box.left >= before.right or box.top <= before.bottom for box in boxes)


@dataclass
class _Page:
    """`placed` are the areas of the passages found so far, and `items_at` the first words of those in a list."""

    number: int
    body: list[Run]
    drawings: list[Drawing]
    at: int = 0
    placed: list[Box] = field(default_factory=list)
    items_at: list[Run] = field(default_factory=list)

    def is_marker(self, item: Run) -> bool:
        if not _MARKER.fullmatch(item.text.strip()):
            return False
        beside = (run for run in self.body if abs(run.y - item.y) < 2 and not _MARKER.fullmatch(run.text.strip()))
        first = min(beside, key=lambda run: run.x, default=None)
        return first is None or (first in self.items_at and first.x > item.x + item.length - 1)

    def has_more(self) -> bool:
        """A list's bullets are painted after all else."""
        return not all(map(self.is_marker, (self.body[index] for index in range(self.at, len(self.body)))))

    def take(self, text: str) -> tuple[list[Run], str]:
        """The next runs, which must spell `text` as far as the page goes; and what is left of it."""
        start, left = self.at, text
        while left and self.has_more():
            if not left.startswith(own := squeezed(self.body[self.at].text)):
                raise _in_place_of(squeezed(_text(self.body[start : self.at + 20])), text)
            left = left[len(own) :]
            self.at += 1
        return self.body[start : self.at], left

    def place(self, items: Sequence[Item]) -> None:
        runs = [item for item in items if isinstance(item, Run)]
        box = _around(items)
        follows = not self.placed or box.top <= self.placed[-1].bottom or box.left >= self.placed[-1].right
        if not (follows or _runs_on_from(self.placed[-1], items)) or not all(
            _reads_on(*pair) for pair in pairwise(runs)
        ):
            raise _misplaced(items)
        self.placed.append(box)


class Follower:
    """Is given the pages in turn. Raises Lost."""

    def __init__(self, passages: Iterator[Passage], fingerprint: str, pages: int) -> None:
        self._fingerprint, self._pages = fingerprint, pages
        self._frame: dict[str, list[Passage]] = {role: [] for role in ON_EVERY_PAGE}
        self._coming = self._body(passages)
        self._next = next(self._coming, None)
        self._begun: tuple[str, str] | None = None  # of a passage that goes on: what was shown, and what is left
        self._columns = ""
        self._promised: dict[str, int] = {}

    def _body(self, passages: Iterator[Passage]) -> Iterator[Passage]:
        has_begun = False
        for passage in passages:
            if passage.role in ON_EVERY_PAGE and not has_begun:
                self._frame[passage.role].append(passage)
            elif passage.figure or passage.picture or squeezed(passage.text):
                has_begun = True
                yield passage

    def _due(self, passage: Passage) -> str:
        return with_fingerprint(passage.text, self._fingerprint)

    def follow(self, ink: Ink, number: int) -> None:
        body, frame = self._without_frame([item for item in ink.flow if not is_brace(item)], number)
        runs, drawings = [item for item in body if isinstance(item, Run)], [i for i in body if isinstance(i, Drawing)]
        page = _Page(number, runs, drawings)
        is_in_table = self._columns and self._next and self._next.role == "row"
        if is_in_table and squeezed(_text(runs[:200])).startswith(self._columns):
            page.place(page.take(self._columns)[0])
        while page.has_more() or page.drawings:
            self._follow_passage(page)
        if not page.placed:
            raise Lost("it has nothing of the report on it", "non contiene nulla della relazione")
        bottom, top = min(box.bottom for box in page.placed), max(box.top for box in page.placed)
        for item in frame:
            if extent(item).bottom < top and extent(item).top > bottom:
                raise _misplaced([item])

    def finish(self) -> None:
        if self._next is not None or self._promised:
            text = printable(self._next.text if self._next else next(iter(self._promised)), 50)
            raise Lost(f"the report stops short of '{text}'", f"la relazione si interrompe prima di '{text}'")

    def _follow_passage(self, page: _Page) -> None:
        passage = self._next
        if passage is None and page.has_more():
            raise _in_place_of(squeezed(_text(page.body[page.at :])), "")
        if passage is None or passage.figure or passage.picture or not page.has_more():
            if not (passage and page.drawings and _is_shown(page.drawings[0], passage)):
                raise Lost("a figure is not the recorded one", "una figura non è quella registrata")
            page.place([page.drawings.pop(0)])
        elif not self._follow_text(page, passage):
            return
        self._next = next(self._coming, None)

    def _follow_text(self, page: _Page, passage: Passage) -> bool:
        """False if it goes on over the page."""
        text = self._due(passage)
        shown, left = self._begun or ("", squeezed(text))
        if passage.role == "item":
            page.items_at.append(page.body[page.at])
        try:
            items, left = page.take(left)
        except Lost as lost:  # the cells of a row that is taller than a page go on side by side
            lost.certain = passage.role != "row" or len(text) < _TALL_ROW
            raise
        shown += " " + _text(items)
        if passage.role == "entry":
            items.append(self._take_page_number(page, text))
        page.place(items)
        self._begun = (shown, left) if left else None
        if not left and not keeps_numbers_whole(shown, text):
            # An engineer's table may have more columns than fit.
            raise _misplaced(items, certain=bool(passage.member) or passage.role not in ("row", "columns"))
        if passage.role == "columns":
            self._columns = squeezed(text)
        if passage.role == "title" and self._promised.pop(squeezed(text), page.number) != page.number:
            title = printable(text, 50)
            raise Lost(f"the index gives another page for '{title}'", f"l’indice dà un’altra pagina per '{title}'")
        return not left

    def _take_page_number(self, page: _Page, title: str) -> Run:
        item = page.body[page.at] if page.has_more() else None
        if item is None or not re.fullmatch("[0-9]{1,6}", item.text):
            raise _misplaced(page.body[page.at - 1 : page.at + 1])
        self._promised[squeezed(title)] = int(item.text)
        page.at += 1
        return item

    def _without_frame(self, flow: list[Item], number: int) -> tuple[list[Item], list[Item]]:
        """The body; and the header, the footer and the page's number, which are painted after it in any order."""
        if watermark := self._frame_text("watermark"):
            first = flow[0] if flow else None
            parts = first.parts if isinstance(first, Drawing) and is_watermark(first) else []
            if (shown := squeezed("".join(part.text for part in parts if isinstance(part, Run)))) != watermark:
                raise _in_place_of(shown, watermark)
            flow = flow[1:]
        for order in permutations(("footer", "number", "header")):
            end: int | None = len(flow)
            for role in order:
                end = None if end is None else self._start_of(role, flow[:end], number)
            if end is not None:
                return flow[:end], flow[end:]
        raise Lost(
            "its header, footer or number is not the recorded one",
            "l’intestazione, il piè di pagina o il numero non sono quelli registrati",
        )

    def _frame_text(self, role: str) -> str:
        return squeezed("".join(map(self._due, self._frame[role])))

    def _start_of(self, role: str, flow: list[Item], number: int) -> int | None:
        """Where `flow` starts to be that part of the frame, if it ends in it."""
        if role == "number":
            match = _PAGE_NUMBER.fullmatch(_text(flow[-1:]))
            return len(flow) - 1 if match and match.groups() == (str(number), str(self._pages)) else None
        left, start = self._frame_text(role), len(flow)
        graphics = [passage for passage in self._frame[role] if passage.picture or passage.figure]
        while left or graphics:
            start -= 1
            item = flow[start] if start >= 0 else None
            if isinstance(item, Run) and left.endswith(own := squeezed(item.text)):
                left = left[: len(left) - len(own)]
            elif item is None or not graphics or not _is_shown(item, graphics.pop()):
                return None
        runs = [item for item in flow[start:] if isinstance(item, Run)]
        return start if all(_reads_on(*pair) for pair in pairwise(runs)) else None
