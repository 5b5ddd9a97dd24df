"""Pieces of a report for a web page. They belong inside an element of class `relazione`."""

from ..checks.engine.result import Check
from .environment import Templates
from .fonts import font_faces


def check_fragment(check: Check) -> str:
    return str(Templates().render("check.html", {"check": check, "sheet": check.sheet(), "medium": "browser"}))


def fragment_css() -> str:
    return f"{font_faces(inline=True)}\n{Templates().render('content.css', {})}"
