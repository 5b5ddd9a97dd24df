"""The passages of a page of HTML."""

import base64
import html
import re
from html.parser import HTMLParser
from typing import NamedTuple
from xml.etree.ElementTree import ParseError

from .graphics import figure_of, picture_digest
from .passages import ON_EVERY_PAGE, Passage, Role

_BLOCKS = {"p", "div", "li", "tr", "pre", "figure", "figcaption", "blockquote", "ul", "ol", "table", "thead", "head"}
_BLOCKS |= {f"h{level}" for level in range(1, 7)}
_EMPTY = {"img", "br", "hr", "meta", "link", "col", "wbr"}
_BY_ID: dict[str | None, Role] = {"header": "header", "footer": "footer", "draft": "watermark"}
_BY_CLASS: dict[str, Role] = {
    "title": "title",
    "entry": "entry",
    "listing": "lines",
    "aligned": "row",
    "aligned-heading": "columns",
}
_OPENINGS = {"sub": "_", "sup": "^", "td": "\t", "th": "\t", "br": "\n"}
_TIE = "from "


class _Within(NamedTuple):
    """An open element. Nothing inside one that is `whole` starts another passage."""

    tag: str
    role: Role = "text"
    tie: str | None = None
    whole: bool = False
    hidden: bool = False
    closing: str = ""
    ends_passage: bool = False
    is_aligned: bool = False


class _Transcriber(HTMLParser):
    """A block's tie stands in a comment before it, a row's or a rule's in `data-from`; each is `check:member`."""

    def __init__(self) -> None:
        super().__init__()
        self.passages: list[Passage] = []
        self._open = [_Within("")]
        self._pieces: list[str] = []
        self._tie = ""

    def handle_comment(self, data: str) -> None:
        if data.startswith(_TIE):
            self._end_passage()
            self._tie = html.unescape(data.removeprefix(_TIE))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given, parent = dict(attrs), self._open[-1]
        if tag == "img":
            self._add_graphic(given.get("src") or "")
        classes = (given.get("class") or "").split()
        is_block = tag in _BLOCKS or "entry" in classes
        starts_passage = is_block and not parent.whole
        if starts_passage:
            self._end_passage()
        is_apart = bool(classes) and classes[0] in ("fraction", "denominator", "caption", "tall", "radicand")
        edge = "\n" if is_block or "math" in classes else " " * is_apart
        self._pieces.append(_OPENINGS.get(tag, edge))
        if tag not in _EMPTY:
            role = _role(tag, given.get("id"), classes, parent.role)
            whole = parent.whole or tag == "tr" or "step" in classes
            hidden = parent.hidden or tag in ("head", "style", "script")
            closing = " " if tag in ("sub", "sup") else edge
            tie = given.get("data-from", parent.tie)
            is_aligned = parent.is_aligned or any(name.startswith("aligned") for name in classes)
            self._open.append(_Within(tag, role, tie, whole, hidden, closing, starts_passage, is_aligned))

    def handle_endtag(self, tag: str) -> None:
        if any(each.tag == tag for each in reversed(self._open)):
            while self._close() != tag:
                pass

    def handle_data(self, data: str) -> None:
        within = self._open[-1]
        if within.is_aligned:
            self._pieces.append(re.sub(" {2,}", "\t", data))
        elif not within.hidden:
            # Only the annex's lines are broken by hand.
            self._pieces.append(data if within.tag in ("div", "code") else data.replace("\n", " "))

    def _close(self) -> str:
        self._pieces.append(self._open[-1].closing)
        if self._open[-1].ends_passage:
            self._end_passage()
        return self._open.pop().tag

    def _tied(self, **content: object) -> Passage:
        within = self._open[-1]
        check, _, member = (self._tie if within.tie is None else within.tie).partition(":")
        place = int(check) if check.isdecimal() else None
        return Passage.model_validate({"role": within.role, "member": member, "check": place, **content})

    def _end_passage(self) -> None:
        text = re.sub(r"[^\S\t\n]+", " ", "".join(self._pieces))
        self._pieces.clear()
        if text := re.sub(r" ?\n[ \n]*", "\n", re.sub(r"[ \n]*\t[ \n]*", "\t", text)).strip():
            self.passages.append(self._tied(text=text))

    def _add_graphic(self, url: str) -> None:
        self._end_passage()
        kind, _, encoded = url.partition(";base64,")
        try:
            content = base64.b64decode(encoded)
            graphic = {"figure": figure_of(content)} if "svg" in kind else {"picture": picture_digest(content)}
        except (ValueError, LookupError, OSError, ParseError):  # a user's template may hold any image
            graphic = {"picture": "unread"}
        self.passages.append(self._tied(**graphic))


def _role(tag: str, name: str | None, classes: list[str], outer: Role) -> Role:
    if outer in ON_EVERY_PAGE:
        return outer
    if name in _BY_ID:
        return _BY_ID[name]
    if classes and classes[0] in _BY_CLASS:
        return _BY_CLASS[classes[0]]
    if tag == "thead":
        return "columns"
    if tag == "tr" and outer != "columns":
        return "row"
    return "item" if tag == "li" else outer


def transcribe(page: str) -> list[Passage]:
    transcriber = _Transcriber()
    transcriber.feed(page)
    transcriber.close()
    return transcriber.passages
