"""The pieces of a typeset formula: HTML with its measures in em, so that lines are broken before layout."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from markupsafe import escape

from ...formula.symbols import glyphs
from ...mechanics.summation import add_up
from ..fonts import ITALIC, REGULAR, TALL, ink, width

# A line of STIX at the line-height of content.css, and the height of a fraction's rule.
_ASCENT, _DEPTH, _AXIS = 0.9, 0.3, 0.25
_RULE, _CLEARANCE = 0.045, 0.13
_SCRIPT = 0.72
_SLANT, _TIGHTER_SPACE = 0.16, 0.05
_OVERHANG, _FRACTION_MARGINS = 0.2, 0.16


@dataclass(frozen=True, slots=True)
class Box:
    """A line may break before a box that has a `cost`; the lower, the better the place."""

    html: str
    width: float
    ascent: float = _ASCENT
    depth: float = _DEPTH
    cost: int | None = None

    @property
    def is_tall(self) -> bool:
        return self.ascent + self.depth > 2


def text(characters: str, cost: int | None = None) -> Box:
    return Box(str(escape(characters)), width(characters) - _TIGHTER_SPACE * characters.count(" "), cost=cost)


def upright(box: Box) -> Box:
    """In a formula every letter is a variable, and slants, unless it is marked so."""
    return replace(box, html=f'<span class="upright">{box.html}</span>')


def joined(boxes: Sequence[Box]) -> Box:
    return Box(
        "".join(box.html for box in boxes),
        add_up(box.width for box in boxes),
        max(box.ascent for box in boxes),
        max(box.depth for box in boxes),
    )


@cache
def symbol(notation: str) -> Box:
    parts = glyphs(notation)
    html = (upright(text(parts.function + "\xa0")).html if parts.function else "") + parts.base
    if parts.barred:
        html += f'<span class="bar{" capital" * parts.base.isupper()}">¯</span>'
    html += "′" * parts.primed
    if parts.subscript:
        html += f"<sub{' class=primed' * parts.primed}>{parts.subscript}</sub>"
    function = width(parts.function + " ") if parts.function else 0
    base = width(parts.base, REGULAR if parts.base in "ΔΦΣ" else ITALIC)  # as in LaTeX, Greek capitals stand upright
    return Box(html, function + base + max(0.3 * parts.primed, subscript_width(notation)))


def subscript_width(notation: str) -> float:
    return _SCRIPT * width(glyphs(notation).subscript)


def superscript(exponent: Box, base: Box, over: float = 0) -> Box:
    """Raised to the top of `base`, and set back above a subscript that is `over` wide."""
    size = _SCRIPT * exponent.width
    style = f"vertical-align:{(base.ascent - 0.55) / _SCRIPT:.2f}em;" if base.is_tall else ""
    if over:
        over -= _SLANT
        style += f"vertical-align:.64em;margin:0 {max(over - size, 0) / _SCRIPT:.2f}em 0 {-over / _SCRIPT:.2f}em"
    attribute = f' style="{style}"' if style else ""
    return Box(f"<sup{attribute}>{exponent.html}</sup>", max(size - over, 0))


def fraction(numerator: Box, denominator: Box) -> Box:
    drop = denominator.ascent + _CLEARANCE + _RULE / 2 - _AXIS
    # Given its width, WeasyPrint need not lay the fraction out twice more to find it.
    rule = max(numerator.width, denominator.width) + _OVERHANG
    html = (
        f'<span class="fraction" style="vertical-align:{-drop:.3f}em;width:{rule:.2f}em">{numerator.html}'
        f'<span class="denominator">{denominator.html}</span></span>'
    )
    ascent = _AXIS + _RULE / 2 + numerator.ascent + numerator.depth
    return Box(html, rule + _FRACTION_MARGINS, ascent, drop + denominator.depth)


def _stretched(character: str, bottom: float, top: float) -> Box:
    """The glyph whose size is nearest, scaled to run from `bottom` to `top`."""
    sizes = {family: ink(character, file) for family, file in {"Relazione": REGULAR, **TALL}.items()}
    family = min(sizes, key=lambda name: abs(sizes[name].top - sizes[name].bottom - (top - bottom)))
    glyph = sizes[family]
    scale = (top - bottom) / (glyph.top - glyph.bottom)
    style = f"font-family:{family};font-size:{scale:.3f}em;vertical-align:{top / scale - glyph.top:.3f}em"
    return Box(f'<span class="tall" style="{style}">{character}</span>', scale * glyph.advance, top, -bottom)


def bracketed(boxes: Sequence[Box], pair: str = "") -> list[Box]:
    """Square brackets go around round ones."""
    inside = joined(boxes)
    pair = pair or ("[]" if "(" in inside.html and "[" not in inside.html else "()")
    if not inside.is_tall:
        return [text(pair[0]), *boxes, text(pair[1])]
    if pair == "||":
        return [replace(inside, html=f'<span class="modulus">{inside.html}</span>', width=inside.width + 0.5)]
    left, right = (_stretched(bracket, 0.1 - inside.depth, inside.ascent - 0.1) for bracket in pair)
    return [left, *boxes, right]


def radical(radicand: Box) -> Box:
    top = radicand.ascent + _RULE
    sign = _stretched("√", 0.05 - radicand.depth, top)
    html = f'{sign.html}<span class="radicand" style="width:{radicand.width + _OVERHANG:.2f}em">{radicand.html}</span>'
    return Box(html, sign.width + radicand.width + _OVERHANG, top, radicand.depth)


def _with_room(boxes: Sequence[Box]) -> Box:
    """A tall bracket takes no height itself, so a line that has it without its fraction needs a strut."""
    line = joined(boxes)
    own = joined([text(""), *(box for box in boxes if not box.html.startswith('<span class="tall"'))])
    if line.ascent <= own.ascent and line.depth <= own.depth:
        return line
    style = f"height:{line.ascent + line.depth:.2f}em;vertical-align:{-line.depth:.2f}em"
    return replace(line, html=f'{line.html}<span class="strut" style="{style}"></span>')


def broken(boxes: Sequence[Box], room: float) -> list[Box]:
    """Lines no wider than `room`, each broken at the best place that leaves it at least half full."""
    lines, rest = [], list(boxes)
    while rest:
        used, places = 0.0, []
        for index, box in enumerate(rest):
            if index and box.cost is not None:
                places.append((used < room / 2, box.cost, -index))
            used += box.width
            if used > room and places:
                break
        end = -min(places)[2] if used > room and places else len(rest)
        lines.append(_with_room(rest[:end]))
        rest = rest[end:]
    return lines
