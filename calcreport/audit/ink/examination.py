"""A PDF's pages against its seal and its transcript, with no new layout."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import partial

import pikepdf

from ...messages import Message
from ...progress import Progress, unobserved
from ...report.pdf.seal import page_digests, sealed_digests
from ...report.workers import Workers
from ..findings import Listing, printable
from ..overlays import on_page
from ..page_words import missing_page
from ..pdf_file import MALFORMED, Area, opened_pdf, signature_boxes
from ..record import Record
from .following import Follower, Lost
from .glyphs import UNKNOWN
from .marks import Box, Drawing, Ink, Run
from .reading import Reader
from .visibility import extent, hidden_or_painted, is_watermark


@dataclass
class Examination:
    """`edits` broke the seal; `faults` hide or change the text; `boxes` are the signature boxes that are empty."""

    edits: Listing = field(default_factory=Listing)
    faults: Listing = field(default_factory=Listing)
    doubts: Listing = field(default_factory=Listing)
    boxes: list[Area] = field(default_factory=list)

    def read(self, pdf: pikepdf.Pdf, progress: Progress) -> Iterator[tuple[int, Ink]]:
        """The pages that can be read, with what hides their text noted."""
        reader, boxes, total = Reader(), _claimed_boxes(pdf), len(pdf.pages)
        for index, page in enumerate(pdf.pages):
            ink = reader.ink(page)
            if doubt := _doubt(ink):
                self.doubts.add(on_page, index, doubt.en, doubt.it)
            else:
                for fault in hidden_or_painted(ink):
                    self.faults.add(on_page, index, fault.en, fault.it)
                yield index, ink
            self.boxes += [box for box in boxes if box.page == index and _is_empty(box, ink)]
            progress(index + 1, total)


def _claimed_boxes(pdf: pikepdf.Pdf) -> list[Area]:
    try:
        return list(signature_boxes(pdf).values())
    except MALFORMED:  # as when their page was removed
        return []


def _doubt(ink: Ink) -> Message | None:
    if ink.unread:
        name = printable(ink.unread, 20)
        return Message(
            f"it is drawn in a way that calcreport does not read ({name})",
            f"è disegnata in un modo che calcreport non legge ({name})",
        )
    parts = (part for item in ink.flow for part in (item.parts if isinstance(item, Drawing) else [item]))
    if any(isinstance(part, Run) and UNKNOWN in part.text for part in parts):
        return Message("it has glyphs that are not the report's", "contiene caratteri che non sono della relazione")
    return None


def _is_empty(area: Area, ink: Ink) -> bool:
    box = Box(area.left, area.bottom, area.right, area.top)
    shared = (box.cut_to(extent(item)) for item in ink.flow if not is_watermark(item))
    return not any(part.width > 0 and part.height > 0 for part in shared)


def _check_seal(pdf: pikepdf.Pdf, examination: Examination) -> None:
    sealed, found = sealed_digests(pdf), page_digests(pdf)
    if sealed is None:
        examination.doubts.add(
            Message, "the file has lost the digests of its pages", "il file ha perso le impronte delle pagine"
        )
    elif sealed != found:
        for change, start, end, first, last in SequenceMatcher(None, found, sealed).get_opcodes():
            for index in range(start, end) if change != "equal" else ():
                examination.edits.add(on_page, index, "it is not as it was made", "non è com’è stata prodotta")
            for number in range(first + 1, last + 1) if change == "insert" else ():
                examination.edits.add(missing_page, number)


def examining(
    pdf: bytes, record: Record, workers: Workers | int | None, progress: Progress
) -> Callable[[], Examination]:
    """Call it for the outcome. That needs no result, so a worker, where there is one, starts on it at once."""
    if isinstance(workers, Workers) and workers.are_processes:
        return partial(next, workers.map(_examine_files, [(pdf, record.content, unobserved)]))
    return partial(_examine_files, pdf, record.content, progress)


def _examine_files(content: bytes, record: bytes, progress: Progress) -> Examination:
    with opened_pdf(content) as pdf:
        return _examine(pdf, Record(record), progress)


def _examine(pdf: pikepdf.Pdf, record: Record, progress: Progress) -> Examination:
    examination, total = Examination(), len(pdf.pages)
    _check_seal(pdf, examination)
    follower, followed = Follower(record.passages(), record.fingerprint, total), 0
    for index, ink in examination.read(pdf, progress):
        try:
            if index == followed:  # past a page that was not followed, our place in the text is unknown
                follower.follow(ink, index + 1)
                if index + 1 == total:
                    follower.finish()
                followed += 1
        except Lost as lost:
            listing = examination.faults if lost.certain else examination.doubts
            listing.add(on_page, index, lost.message.en, lost.message.it)
    return examination
