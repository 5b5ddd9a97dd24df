"""The figures, drawn with matplotlib as SVG whose text stays text."""

import io
import pickle
import re
import threading
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import matplotlib as mpl
from matplotlib.figure import Figure

from ... import drawings
from ...formula.symbols import glyphs
from ..fonts import TEXT_FAMILIES
from . import beam, elevation, failure_fields, frames, plots, punching_plan, sections
from .canvas import INK

_DRAWERS: dict[type, Callable[[Any], Figure]] = {
    drawings.SectionOutline: sections.outline,
    drawings.SectionState: sections.state,
    drawings.FailureFields: failure_fields.draw,
    drawings.BeamDiagrams: beam.draw,
    drawings.Elevation: elevation.draw,
    drawings.PunchingPlan: punching_plan.draw,
    drawings.DissipativeZones: frames.zones,
    drawings.JointPlan: frames.joint_plan,
    drawings.Plots: plots.draw,
}
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "calcreport",
    "font.family": "STIXGeneral",
    "font.size": 7.5,
    "text.parse_math": False,
    "axes.linewidth": 0.5,
    "axes.edgecolor": INK,
}
_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))
# matplotlib's settings are global.
_ONE_AT_A_TIME = threading.Lock()


def svg(drawing: object) -> str:
    """Members of the same materials have the same figures of them, which are drawn once."""
    return _svg(pickle.dumps(drawing))


@lru_cache(maxsize=32)
def _svg(pickled: bytes) -> str:
    drawing = pickle.loads(pickled)  # a drawing holds arrays, and so has no hash
    output = io.StringIO()
    with _ONE_AT_A_TIME, mpl.rc_context():
        mpl.rcdefaults()  # the user's own matplotlibrc must not change a signed page
        mpl.rcParams.update(_STYLE)
        _DRAWERS[type(drawing)](drawing).savefig(output, format="svg", metadata=_NO_METADATA)
    markup = output.getvalue()
    markup = re.sub(r"<style.*?</style>", "", markup[markup.index("<svg") :], flags=re.DOTALL)
    markup = markup.replace("<svg ", '<svg stroke-linejoin="round" ', 1).replace("'STIXGeneral'", TEXT_FAMILIES)
    return re.sub(r"(?<=>)[^<]*\$[^<]*(?=</text>)", lambda label: _with_symbols(label[0]), markup)


def _with_symbols(label: str) -> str:
    """`$eps_s$` as spans of text: mathtext would take four times as long and place each glyph alone."""
    spans, dropped = [], 0
    for index, part in enumerate(label.replace(" ", "\xa0").split("$")):
        pieces = [(part, "", 0)]
        if index % 2:
            symbol = glyphs(part.replace("\xa0", " "))
            pieces = [(symbol.base, ' font-style="italic"', 0), ("′" if symbol.primed else "", "", 0)]
            pieces.append((symbol.subscript, ' font-size="5.6px"', 2))
        for characters, style, drop in pieces:
            if characters:
                spans.append(f'<tspan dy="{drop - dropped}"{style}>{characters}</tspan>')
                dropped = drop
    return "".join(spans)
