"""The report's fonts, which come with matplotlib, and their metrics."""

import base64
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont

from ..mechanics.summation import add_up

FONT_SCHEME = "calcreport-font:"
# The italic and bold faces lack signs that the regular one has, and that lacks a few more.
TEXT_FAMILIES = "Relazione, RelazioneSegni, RelazioneRiserva"
REGULAR, ITALIC, _RESERVE = "STIXGeneral", "STIXGeneralItalic", "DejaVuSerif"
TALL = {"Alto1": "STIXSizOneSymReg", "Alto2": "STIXSizTwoSymReg", "Alto3": "STIXSizThreeSymReg"}


class _Face(NamedTuple):
    family: str
    file: str
    style: str = "normal"
    weight: str = "normal"
    only: str = ""


_FACES = (
    _Face("Relazione", REGULAR),
    _Face("Relazione", ITALIC, style="italic"),
    _Face("Relazione", "STIXGeneralBol", weight="bold"),
    _Face("Relazione", "STIXGeneralBolIta", "italic", "bold"),
    # Slants a formula's letters with no tag around each: a third of the boxes that WeasyPrint would lay out.
    _Face("Variabili", ITALIC, only="U+41-5A, U+61-7A, U+3B1-3C9, U+3F1"),
    _Face("RelazioneSegni", REGULAR),
    _Face("RelazioneRiserva", _RESERVE),
    _Face("Tabulato", "DejaVuSansMono"),
    *(_Face(family, file) for family, file in TALL.items()),
)


class Ink(NamedTuple):
    """A glyph's extent, in em."""

    bottom: float
    top: float
    advance: float


def font_files() -> list[str]:
    return list(dict.fromkeys(face.file for face in _FACES))


def font_path(file: str) -> Path:
    """Raises KeyError for any file but one of the report's fonts."""
    if file not in font_files():
        raise KeyError(file)
    spec = find_spec("matplotlib")
    assert spec is not None
    assert spec.origin is not None
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{file}.ttf"


@cache
def font_faces(*, inline: bool) -> str:
    """The @font-face rules. A browser finds missing signs by itself, so `inline` leaves the reserves out."""
    rules = []
    for face in _FACES:
        url = FONT_SCHEME + face.file
        if inline:
            if face.family not in ("Relazione", "Variabili", *TALL):
                continue
            url = "data:font/ttf;base64," + base64.b64encode(font_path(face.file).read_bytes()).decode()
        descriptors = f"font-family: {face.family}; font-style: {face.style}; font-weight: {face.weight}"
        # Set here because as a property it makes WeasyPrint leak memory on every run of text.
        descriptors += '; font-feature-settings: "liga" 0, "kern" 0'
        descriptors += f"; unicode-range: {face.only}" if face.only else ""
        rules.append(f'@font-face {{ {descriptors}; src: url("{url}") }}')
    return "\n".join(rules)


@cache
def _font(file: str) -> Any:
    return TTFont(font_path(file))


@cache
def _advances(file: str) -> dict[str, float]:
    font = _font(file)
    em, metrics = font["head"].unitsPerEm, font["hmtx"].metrics
    return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def width(text: str, file: str = REGULAR) -> float:
    """In em, without kerning."""
    advances = _advances(file)
    return add_up(advances.get(character, 0.7) for character in text)


@cache
def ink(character: str, file: str) -> Ink:
    font = _font(file)
    glyph = font["glyf"][font.getBestCmap()[ord(character)]]
    em = font["head"].unitsPerEm
    return Ink(glyph.yMin / em, glyph.yMax / em, width(character, file))


def unprintable(text: str) -> list[str]:
    """The characters that no font of the report has."""
    rare = (character for character in dict.fromkeys(text) if character not in _advances(REGULAR))
    return [character for character in rare if character not in "\t\r\n" and character not in _advances(_RESERVE)]
