"""Jinja, sandboxed, with the user's templates before ours and the filters that typeset."""

import datetime
import traceback
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from ..checks.engine.result import Check
from ..checks.registry import KINDS
from ..formula import Term, italian
from ..inputs.model import FORCE_SYMBOLS, FORCE_UNITS
from ..messages import InputError, Message, Problem
from ..resources import TEMPLATES
from . import fonts
from .content import summaries
from .content.engineer_text import data_url
from .content.member_data import reference
from .math import equations, typesetting

_FOLDERS = ("page", "chapters", "member", "earlier", "macros", "validation", "styles")


def _drawing(drawing: object, *, inline: bool) -> Markup:
    """A browser lends its fonts only to an inline SVG; WeasyPrint is faster with an image."""
    from .figures import svg

    if inline:
        return Markup(svg(drawing))
    return Markup('<img src="{}" alt="">').format(data_url(svg(drawing).encode(), "image/svg+xml"))


def _date(day: datetime.date | None) -> str:
    return f"{day.day:02}/{day.month:02}/{day.year}" if day else ""


def _fitting_size(text: str, room: float, largest: float) -> str:
    """The font size at which a text fills one line `room` points long; it is then at least 5 pt, on two."""
    return f"{max(min(largest, room / (fonts.width(text) or 1)), 5):.1f}pt"


def _search_path(root: Path) -> list[Path]:
    """A template goes by its bare name, so a user's own is found both flat and in folders like ours."""
    return [root, *(root / folder for folder in _FOLDERS)]


@cache
def _environment() -> SandboxedEnvironment:
    environment = SandboxedEnvironment(
        loader=FileSystemLoader(_search_path(TEMPLATES)),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        prose=typesetting.prose,
        figures=typesetting.figures_of,
        quantity=typesetting.quantity,
        ratio=typesetting.ratio,
        italian=italian,
        date=_date,
        drawing=_drawing,
        fitting_size=_fitting_size,
        entry_type=lambda entry: type(entry).__name__,
        step_lines=equations.step_lines,
        equation_lines=equations.equation_lines,
        comparison_lines=equations.comparison_lines,
        tie=summaries.tie,
        action_name=summaries.action_name,
        action_table=summaries.action_table,
        section_name=summaries.section_name,
        summary_checks=summaries.summary_checks,
        warnings_of=summaries.warnings_of,
        resistance=Check.headline,
        in_part_subjects=summaries.in_part_subjects,
        rules_met=summaries.rules_met,
        fails_by_a_warning=summaries.fails_by_a_warning,
        rules_of=summaries.rules_of,
        reference=reference,
        gap_after=equations.gap_after,
        most_severe=summaries.most_severe,
    )
    environment.tests.update(term=lambda cell: isinstance(cell, Term), symbol=typesetting.is_symbol)
    environment.globals.update(
        FORCE_UNITS=FORCE_UNITS,
        FORCE_SYMBOLS=FORCE_SYMBOLS,
        KINDS=KINDS,
        TEXT_FAMILIES=fonts.TEXT_FAMILIES,
    )
    return environment


class Templates:
    """Ours, or those of the same name in the user's `folder`."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folder, self._jinja = folder, _environment()
        if folder is not None:
            if not folder.is_dir():
                message = Message(
                    "there is no such folder of templates; check its name",
                    "la cartella dei modelli non esiste; controllarne il nome",
                )
                raise InputError([Problem(message, str(folder))])
            loader = FileSystemLoader([*_search_path(folder), *_search_path(TEMPLATES)], encoding="utf-8-sig")
            self._jinja = self._jinja.overlay(loader=loader)

    def render(self, name: str, context: Mapping[str, Any]) -> Markup:
        try:
            return Markup(self._jinja.get_template(name).render(context))
        except Exception as error:
            if self._folder is None:
                raise
            raise InputError([_template_problem(error, self._folder)]) from None


def _template_problem(error: Exception, folder: Path) -> Problem:
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, TemplateSyntaxError):
        places.append((error.filename or "", error.lineno))
    file, line = next((place for place in reversed(places) if Path(place[0]).is_relative_to(folder)), (folder, None))
    message = Message(
        f"the template fails ({error}); correct it, or remove it to use the standard one",
        f"il modello contiene un errore ({error}); correggerlo, oppure toglierlo per usare quello fornito",
    )
    return Problem(message, str(file), line)
