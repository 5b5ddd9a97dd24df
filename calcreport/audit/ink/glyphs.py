"""Which character a glyph is: told by its outline, since a font can say one digit and draw another."""

import io
import math
import re
import struct
import unicodedata
from functools import cache, lru_cache
from typing import Any

import numpy as np
from fontTools.ttLib import TTFont, TTLibError, newTable
from fontTools.ttLib.sfnt import SFNTReader
from fontTools.ttLib.tables._g_l_y_f import Glyph

from ...report.fonts import font_files, font_path

UNKNOWN = "\ufffd"
_FONT_ERRORS = (TTLibError, struct.error, AssertionError, LookupError, ValueError, TypeError, AttributeError)
_MOST_NESTING = 4
_WIDTH_TOLERANCE = 0.005  # em
# A composite glyph asks its table for the names of its parts, and here their numbers serve.
_NAMES_ARE_NUMBERS = newTable("glyf")
_NAMES_ARE_NUMBERS.glyphOrder = range(2**16)


@lru_cache(maxsize=10_000)
def _parsed(data: bytes) -> tuple[object, tuple[tuple[int, object], ...]]:
    """A glyph's own contours, without hints; and its components, each with its placement."""
    glyph = Glyph(data)
    glyph.expand(_NAMES_ARE_NUMBERS)
    if glyph.isComposite():
        return glyph.xMin, tuple((part.glyphName, part.getComponentInfo()[1]) for part in glyph.components)
    if not glyph.numberOfContours:
        return None, ()
    on_curve = bytes(flag & 1 for flag in glyph.flags)
    return (glyph.xMin, glyph.coordinates.array.tobytes(), on_curve, tuple(glyph.endPtsOfContours)), ()


class _Outlines:
    """Read from the bare tables: fontTools would make an object of each of a subset's thousands of empty glyphs."""

    def __init__(self, content: bytes) -> None:
        tables = SFNTReader(io.BytesIO(content))
        head = tables["head"]
        (self._em,), (is_long,) = struct.unpack_from(">H", head, 18), struct.unpack_from(">h", head, 50)
        self._starts = np.frombuffer(tables["loca"], ">u4" if is_long else ">u2").astype(int) * (1 if is_long else 2)
        self._glyphs, self._metrics = tables["glyf"], tables["hmtx"]
        (self._with_advance,) = struct.unpack_from(">H", tables["hhea"], 34)

    def advance(self, number: int) -> float:
        return float(struct.unpack_from(">H", self._metrics, 4 * min(number, self._with_advance - 1))[0] / self._em)

    def outline(self, number: int, nesting: int = 0) -> object:
        """None for a blank."""
        contours, components = _parsed(self._glyphs[self._starts[number] : self._starts[number + 1]])
        if contours is None:
            return None
        if nesting > _MOST_NESTING or len(components) > _MOST_NESTING:
            raise ValueError("not one of our glyphs")
        past = number - self._with_advance
        bearing = 4 * number + 2 if past < 0 else 4 * self._with_advance + 2 * past
        inner = tuple((self.outline(part, nesting + 1), placement) for part, placement in components)
        return self._em, self._metrics[bearing : bearing + 2], contours, inner


@cache
def _own_font(file: str) -> tuple[_Outlines, dict[str, int]]:
    font = TTFont(font_path(file))
    numbers = font.getReverseGlyphMap()
    characters = {chr(code): numbers[name] for code, name in font.getBestCmap().items()}
    return _Outlines(font_path(file).read_bytes()), characters


@lru_cache(maxsize=10_000)
def _advance_if_ours(character: str, outline: object) -> float | None:
    for outlines, numbers in map(_own_font, font_files()):
        if character in numbers and outlines.outline(numbers[character]) == outline:
            return outlines.advance(numbers[character])
    return None


class EmbeddedFont:
    """A font that is not embedded as WeasyPrint embeds ours has only unknown glyphs."""

    def __init__(self, font: Any) -> None:
        self._known: dict[str, tuple[str, float]] = {}
        self._outlines: _Outlines | None = None
        self._said: dict[str, str] = {}
        self._widths: dict[int, float] = {}
        try:
            (inner,) = font.DescendantFonts
            kind = font.Subtype, font.Encoding, inner.Subtype, inner.CIDToGIDMap
            if kind == ("/Type0", "/Identity-H", "/CIDFontType2", "/Identity"):
                pairs = re.findall(r"<([0-9a-f]{4})> <([0-9a-f]+)>", font.ToUnicode.read_bytes().decode().lower())
                self._said = {code: bytes.fromhex(text).decode("utf-16-be", "replace") for code, text in pairs}
                listed = inner.W.as_list()
                for index in range(0, len(listed), 2):
                    self._widths |= enumerate((float(width) / 1000 for width in listed[index + 1]), int(listed[index]))
                self._outlines = _Outlines(inner.FontDescriptor.FontFile2.read_bytes())
        except _FONT_ERRORS:
            pass

    def glyphs(self, codes: str) -> tuple[str, float]:
        """The characters of glyphs given by four hex digits each, and their width in em."""
        if codes not in self._known:
            glyphs = [self._glyph(codes[start : start + 4]) for start in range(0, len(codes), 4)]
            self._known[codes] = "".join(character for character, _ in glyphs), math.fsum(width for _, width in glyphs)
        return self._known[codes]

    def _glyph(self, code: str) -> tuple[str, float]:
        width = self._widths.get(int(code, 16), 1)
        try:
            return self._known.get(code) or (self._character(code, width), width)
        except _FONT_ERRORS:
            return UNKNOWN, width

    def _character(self, code: str, width: float) -> str:
        if self._outlines is None:
            return UNKNOWN
        outline = self._outlines.outline(int(code, 16))
        if outline is None:
            return " "
        said = unicodedata.normalize("NFC", self._said.get(code, ""))
        for character in (said, *said, *map(chr, range(0x21, 0x7F))):
            advance = _advance_if_ours(character, outline)
            if advance is not None and abs(advance - width) <= _WIDTH_TOLERANCE:
                return character
        return UNKNOWN
