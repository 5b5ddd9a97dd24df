"""Runs a page's drawing instructions. Only those that our pages use are known; any other is told, never skipped."""

import hashlib
import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import pikepdf

from ..pdf_file import MALFORMED
from .glyphs import EmbeddedFont
from .marks import Box, Colour, Drawing, Ink, Matrix, Path, Picture, Run, box_around

_IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)
_PAGE_SCALE = (0.75, 0, 0, -0.75)  # WeasyPrint lays out in CSS pixels, from the top
_SHOWN = re.compile(r"<([0-9a-f]*)>(?:0(?=<))?|(-?[0-9.]+)")
_NUMBER = r"-?[0-9]++(?:\.[0-9]*+)?+"
_ARRAY = rf"\[(?:<[0-9a-f]*+>|{_NUMBER}(?=[< \]])| )*+\]"
# As WeasyPrint writes a page: an instruction on each line, with no operand that could be read in two ways.
_PLAIN = re.compile(rf"(?:(?:(?:{_NUMBER}|/[A-Za-z0-9.]++|{_ARRAY}) )*+[A-Za-z*]++\n|\n)*+")
_WORD_GAP, _MOST_KERNING = 0.15, 0.16  # em
_MOST_INSTRUCTIONS, _MOST_NESTING, _LARGEST_PAPER = 2_000_000, 8, 1200
_NO_EFFECT = {"ET", "h", "J", "j", "M", "d", "ri", "i", "BMC", "BDC", "EMC"}


class _Unread(Exception):
    pass


class _State(NamedTuple):
    matrix: Matrix
    clip: Box
    clip_is_box: bool = True
    fill: Colour = (0, 0, 0)
    stroke: Colour = (0, 0, 0)
    width: float = 1
    is_opaque: bool = True
    font: EmbeddedFont | None = None
    size: float = 0
    fills_glyphs: bool = True
    drawing: Drawing | None = None


def _times(first: Matrix, then: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    A, B, C, D, E, F = then
    return a * A + b * C, a * B + b * D, c * A + d * C, c * B + d * D, e * A + f * C + E, e * B + f * D + F


def _matrix(numbers: Any) -> Matrix:
    a, b, c, d, e, f = map(float, numbers)
    return a, b, c, d, e, f


def _placed(points: list[float], matrix: Matrix) -> list[float]:
    a, b, c, d, e, f = matrix
    placed: list[float] = []
    for x, y in zip(points[::2], points[1::2], strict=True):
        placed += a * x + c * y + e, b * x + d * y + f
    return placed


@lru_cache(maxsize=100)
def _colour(operands: str) -> Colour:
    levels = [min(max(float(level), 0), 1) for level in operands.split()]
    if len(levels) == 4:
        return tuple((1 - level) * (1 - levels[3]) for level in levels[:3])
    red, green, blue = levels * 3 if len(levels) == 1 else levels
    return red, green, blue


@lru_cache(maxsize=20_000)
def _shown(font: EmbeddedFont, operands: str) -> tuple[str, float, bool]:
    """The text of a TJ, its length in em, and whether its glyphs keep clear of each other."""
    operands = operands.replace("()", "")
    if "(" in operands:
        items = pikepdf.Object.parse(operands.encode("latin-1")).as_list()
        operands = " ".join(f"<{bytes(i).hex()}>" if isinstance(i, pikepdf.String) else str(i) for i in items)
    text, length, gap, is_clear = "", 0.0, 0.0, True
    for codes, shift in _SHOWN.findall(operands):
        if not codes:
            gap -= float(shift or 0) / 1000
        elif len(codes) % 4:
            raise _Unread("TJ")
        else:
            characters, width = font.glyphs(codes)
            is_clear &= gap > -_MOST_KERNING
            text += " " + characters if gap > _WORD_GAP else characters
            length, gap = length + gap + width, 0
    return text + " " * (gap > _WORD_GAP), length + gap, is_clear and gap > -_MOST_KERNING


def _instructions(content: Any) -> list[str]:
    """As text, one a line, which is read several times faster than qpdf's objects."""
    streams = content.obj.get("/Contents", []) if isinstance(content, pikepdf.Page) else content
    parts = [streams] if isinstance(streams, pikepdf.Stream) else streams
    text = "".join(part.read_bytes().decode("latin-1") + "\n" for part in parts)
    if not _PLAIN.fullmatch(text):
        text = pikepdf.unparse_content_stream(pikepdf.parse_content_stream(content)).decode("latin-1")
    return text.split("\n")


class Reader:
    """Reads the pages of one file, whose fonts and pictures it keeps."""

    def __init__(self) -> None:
        self._fonts: dict[object, EmbeddedFont] = {}
        self._digests: dict[object, str] = {}

    def font(self, font: Any) -> EmbeddedFont:
        key = font.objgen if font.is_indirect else font.unparse()
        if key not in self._fonts:
            self._fonts[key] = EmbeddedFont(font)
        return self._fonts[key]

    def digest(self, image: Any) -> str:
        if any(key in image for key in ("/SMask", "/Mask", "/ImageMask", "/Decode")):
            raise _Unread("mask")
        if image.objgen not in self._digests:
            stored = image.read_raw_bytes() if image.get("/Filter") == "/DCTDecode" else image.read_bytes()
            self._digests[image.objgen] = hashlib.sha256(stored).hexdigest()
        return self._digests[image.objgen]

    def ink(self, page: pikepdf.Page) -> Ink:
        paper = box_around([float(each) for each in page.mediabox.as_list()])
        ink = Ink(paper.cut_to(box_around([float(each) for each in page.cropbox.as_list()])))
        try:
            if page.obj.get("/Rotate", 0) or "/UserUnit" in page.obj or max(paper.width, paper.height) > _LARGEST_PAPER:
                raise _Unread("MediaBox")
            _Painter(self, ink).run(page, page.resources)
        except _Unread as unread:
            ink.unread = str(unread)
        except (*MALFORMED, ArithmeticError):
            ink.unread = "syntax"
        return ink


class _Painter:
    def __init__(self, reader: Reader, ink: Ink) -> None:
        self._reader, self._ink = reader, ink
        self._state = _State(_IDENTITY, ink.paper)
        self._saved: list[_State] = []
        self._resources: Any = None
        self._named: dict[str, Any] = {}
        self._text_matrix = _IDENTITY
        self._points: list[float] = []
        self._pen: list[float] = []
        self._rectangles, self._clips = 0, False
        self._count = self._nesting = 0
        self._last: Run | None = None
        self._instructions: dict[str, Callable[[str], object]] = {
            "TJ": self._show,
            "Tj": lambda operands: self._show(f"[ {operands} ]"),
            "Tm": self._set_text_matrix,
            "BT": lambda _: self._set_text_matrix("1 0 0 1 0 0"),
            "Tf": self._set_font,
            "Tr": lambda operands: self._set(fills_glyphs=operands == "0"),
            "q": lambda _: self._saved.append(self._state),
            "Q": self._restore,
            "cm": lambda operands: self._transform(_matrix(operands.split())),
            "gs": self._set_transparency,
            "w": lambda operands: self._set(width=float(operands)),
            "m": self._move,
            "re": self._rectangle,
            "Do": self._paint_object,
            "n": lambda _: self._paint(fill=False, stroke=False),
            **dict.fromkeys(("l", "c", "v", "y"), self._line),
            **dict.fromkeys(("W", "W*"), self._mark_clip),
            "f*": self._fill_even_odd,
            **dict.fromkeys(("f", "F"), lambda _: self._paint(fill=True, stroke=False)),
            **dict.fromkeys(("S", "s"), lambda _: self._paint(fill=False, stroke=True)),
            **dict.fromkeys(("B", "B*", "b", "b*"), lambda _: self._paint(fill=True, stroke=True)),
            **dict.fromkeys(("g", "rg", "k", "sc", "scn"), lambda operands: self._set(fill=_colour(operands))),
            **dict.fromkeys(("G", "RG", "K", "SC", "SCN"), lambda operands: self._set(stroke=_colour(operands))),
            **dict.fromkeys(("cs", "CS"), self._require_rgb),
        }

    def run(self, content: Any, resources: Any) -> None:
        lines = _instructions(content)
        outer = self._resources, self._named, self._saved, self._state
        self._resources, self._named, self._saved = resources, {}, []
        self._count += len(lines)
        self._nesting += 1
        if self._count > _MOST_INSTRUCTIONS or self._nesting > _MOST_NESTING:
            raise _Unread("Do")
        for line in filter(None, lines):
            operands, _, operator = line.rpartition(" ")
            if instruction := self._instructions.get(operator):
                instruction(operands)
            elif operator not in _NO_EFFECT:
                raise _Unread(operator[:10])
        self._nesting -= 1
        self._resources, self._named, self._saved, self._state = outer

    def _set(self, **changes: Any) -> None:
        self._state = self._state._replace(**changes)

    def _restore(self, _: str) -> None:
        self._state = self._saved.pop()

    def _resource(self, kind: str, name: str, read: Callable[[Any], Any]) -> Any:
        if kind + name not in self._named:
            self._named[kind + name] = read(self._resources[kind][name])
        return self._named[kind + name]

    def _require_rgb(self, name: str) -> None:
        if name not in ("/DeviceRGB", "/DeviceGray"):
            raise _Unread(name[:20])

    def _set_transparency(self, name: str) -> None:
        settings = self._resource("/ExtGState", name, lambda state: dict(state.items()))
        if any(key not in ("/ca", "/CA", "/Type") for key in settings):
            raise _Unread("gs")
        if settings.get("/ca", 1) != 1 or settings.get("/CA", 1) != 1:
            self._set(is_opaque=False)

    def _transform(self, change: Matrix) -> None:
        state = self._state
        matrix, drawing = _times(change, state.matrix), state.drawing
        if drawing is None and state.matrix[:4] == _PAGE_SCALE and change[:4] != _IDENTITY[:4]:
            drawing = Drawing(matrix)
        self._set(matrix=matrix, drawing=drawing)

    def _add(self, mark: Run | Path | Picture) -> None:
        self._count += 1
        if (drawing := self._state.drawing) is not None:
            if not drawing.parts:
                self._ink.flow.append(drawing)
            drawing.parts.append(mark)
        elif isinstance(mark, Run):
            self._ink.flow.append(mark)
        elif isinstance(mark, Path):
            self._ink.paths.append(mark)
        else:
            self._ink.pictures.append(mark)
        self._last = mark if isinstance(mark, Run) else None

    def _set_text_matrix(self, operands: str) -> None:
        self._text_matrix = _matrix(operands.split())

    def _set_font(self, operands: str) -> None:
        name, size = operands.split()
        self._set(font=self._resource("/Font", name, self._reader.font), size=float(size))

    def _show(self, operands: str) -> None:
        state = self._state
        if state.font is None:
            raise _Unread("TJ")
        text, ems, is_clear = _shown(state.font, operands)
        a, b, c, d, x, y = _times(self._text_matrix, state.matrix)
        self._text_matrix = _times((1, 0, 0, 1, ems * state.size, 0), self._text_matrix)
        scale = math.hypot(a, b)
        size, run_x, run_y = scale * state.size, a * state.size * ems, b * state.size * ems
        is_level = abs(b) < 1e-6 and a > 0
        left, bottom, right, top = state.clip
        is_plain = is_clear and state.fills_glyphs and state.is_opaque and abs(a - d) + abs(b + c) <= 1e-3 * scale
        if text.strip():
            is_plain &= state.clip_is_box and left - 1 <= min(x, x + run_x) and max(x, x + run_x) <= right + 1
            is_plain &= bottom <= min(y, y + run_y) and max(y, y + run_y) + 0.6 * size * is_level <= top
        last = self._last
        if last and is_level and last.is_level and (last.size, last.colour) == (size, state.fill):
            gap = x - last.x - last.length
            if abs(y - last.y) < 0.01 and -_MOST_KERNING * size < gap < _WORD_GAP * size:
                last.text, last.length = last.text + text, x + run_x - last.x
                last.is_plain &= is_plain
                return
        if text.strip():
            self._add(Run(text, x, y, size * ems, size, state.fill, is_level, is_plain, self._count))

    def _move(self, operands: str) -> None:
        self._pen = [float(each) for each in operands.split()]

    def _line(self, operands: str) -> None:
        self._points += self._pen  # a move that nothing follows paints nothing
        self._points += map(float, operands.split())
        self._pen = []

    def _rectangle(self, operands: str) -> None:
        x, y, width, height = map(float, operands.split())
        self._points += x, y, x + width, y, x + width, y + height, x, y + height
        self._rectangles += 1

    def _mark_clip(self, _: str) -> None:
        self._clips = True

    def _clip_to(self, points: list[float], *, is_box: bool) -> None:
        state = self._state
        is_box &= state.clip_is_box and state.matrix[0] * state.matrix[1] == state.matrix[2] * state.matrix[3] == 0
        self._set(clip=state.clip.cut_to(box_around(points or [0, 0])), clip_is_box=is_box)

    def _paint(self, *, fill: bool, stroke: bool) -> None:
        state = self._state
        points = _placed(self._points, state.matrix)
        if points and (fill or stroke):
            a, b, c, d, _, _ = state.matrix
            width = stroke * abs(state.width) * max(math.hypot(a, b), math.hypot(c, d))
            box = box_around(points, width / 2).cut_to(state.clip)
            colours = state.fill if fill else None, state.stroke if stroke else None
            self._add(Path(points, box, *colours, width, state.is_opaque, self._count))
        if self._clips:
            self._clip_to(points, is_box=self._rectangles == 1 and len(points) == 8)
        self._points, self._pen, self._rectangles, self._clips = [], [], 0, False

    def _fill_even_odd(self, _: str) -> None:
        """A border is the ring between two rectangles, which we keep as its four sides."""
        points = self._points
        if self._rectangles == 2 and len(points) == 16 and not self._clips:
            inner, outer = box_around(points[:8]), box_around(points[8:])
            if outer.holds(inner, 1e-4):
                sides = ({"right": inner.left}, {"left": inner.right}, {"top": inner.bottom}, {"bottom": inner.top})
                for side in (outer._replace(**edge) for edge in sides):
                    if min(side.width, side.height) > 1e-4:
                        self._points = [*side[:2], side.right, side.bottom, *side[2:], side.left, side.top]
                        self._paint(fill=True, stroke=False)
                self._points = []
        self._paint(fill=True, stroke=False)

    def _paint_object(self, name: str) -> None:
        item, before = self._resources["/XObject"][name], self._state
        if item.Subtype == "/Image":
            box = box_around(_placed([0, 0, 1, 0, 0, 1, 1, 1], before.matrix))
            self._add(Picture(self._reader.digest(item), box.cut_to(before.clip), self._count))
        elif item.Subtype == "/Form" and "/OC" not in item:
            self._transform(_matrix(item.get("/Matrix", _IDENTITY)))
            x_1, y_1, x_2, y_2 = map(float, item.BBox)
            self._clip_to(_placed([x_1, y_1, x_2, y_1, x_2, y_2, x_1, y_2], self._state.matrix), is_box=True)
            self.run(item, item.get("/Resources", self._resources))
            self._state = before
        else:
            raise _Unread("Do")
