"""A report's pages against those that its record produces."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest

import pikepdf

from ..messages import Message
from .findings import Finding, Listing, printable
from .overlays import Overlays, active_content
from .page_view import DOTS_PER_INCH, PageView, page_view
from .page_words import altered, missing_page
from .pdf_file import damaged_pdf, opened_pdf, signature_boxes
from .same_objects import SameObjects

_EXCERPT = 30


def _paired(given: PageView, expected: PageView) -> Iterator[tuple[int | None, int | None]]:
    """Pairs the pages by their text, so that one page added or removed does not put all the later ones in doubt."""
    if len(given) == len(expected):
        yield from ((index, index) for index in range(len(given)))
        return
    texts, own_texts = ([view.text(index) for index in range(len(view))] for view in (given, expected))
    for _, start, end, other_start, other_end in SequenceMatcher(None, texts, own_texts).get_opcodes():
        yield from zip_longest(range(start, end), range(other_start, other_end))


def _unpaired(index: int | None, expected_index: int | None) -> Message:
    if index is not None:
        return Message(f"page {index + 1} was added", f"la pagina {index + 1} è stata aggiunta")
    return missing_page((expected_index or 0) + 1)


def _different(index: int, text: str, expected_text: str) -> Message:
    en, it = f"page {index + 1} differs", f"la pagina {index + 1} è diversa"
    if text == expected_text:
        return Message(en, it)
    first = next(place for place, (own, due) in enumerate(zip_longest(text, expected_text)) if own != due)
    start = max(0, first - _EXCERPT // 2)
    found, due = (printable(each[start : start + _EXCERPT]) for each in (text, expected_text))
    return Message(f"{en}: '{found}' in place of '{due}'", f"{it}: '{found}' al posto di '{due}'")


def compare_pages(given: bytes, expected: bytes, signature_fields: frozenset[str]) -> Finding:
    """A page made of the very same objects is not drawn at all, which keeps a long report quick."""
    faults, redrawn, same = Listing(), 0, SameObjects()
    with (
        opened_pdf(given) as pdf,
        opened_pdf(expected) as own_pdf,
        page_view(given) as view,
        page_view(expected) as own_view,
    ):
        pages: list[pikepdf.Page] = list(pdf.pages)
        own_pages: list[pikepdf.Page] = list(own_pdf.pages)
        if len(view) != len(pages):
            raise damaged_pdf()
        overlays = Overlays(signature_boxes(own_pdf).values(), own_view, signature_fields)
        for index, own_index in _paired(view, own_view):
            if index is None or own_index is None:
                faults.add(_unpaired, index, own_index)
                continue
            if not same.objects(pages[index].obj, own_pages[own_index].obj):
                redrawn += 1
                if not view.looks_like(index, own_view, own_index):
                    faults.add(_different, index, view.text(index), own_view.text(own_index))
            overlays.examine(pages[index], index, own_index)
        laid_over = (*overlays.faults.lines(), *active_content(pdf))
    notes = overlays.notes.lines()
    if faults.total or laid_over:
        return altered((*faults.lines(), *laid_over, *notes))
    if redrawn:
        how = Message(
            f"pages stored in another way, and so compared by text and as pictures at {DOTS_PER_INCH} dpi: {redrawn}",
            f"pagine memorizzate in altro modo, confrontate nel testo e come immagini a {DOTS_PER_INCH} dpi: {redrawn}",
        )
        notes = (how, *notes)
    message = Message(
        f"the pages ({len(pages)}) are those that the record produces",
        f"le pagine ({len(pages)}) sono quelle che i dati producono",
    )
    return Finding("pages", "ok", message, notes)
