"""A report on its way to a PDF. Its transcript comes first, since the pages print a fingerprint that covers it."""

import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from typing import NamedTuple

from ..checks.engine.result import Result
from ..progress import Progress, unobserved
from .document import Contents, contents_of
from .options import Attachment, Options
from .pages import Frame, Medium
from .pdf.layout import LaidOut, count_pages, lay_out
from .pdf.parts import Part, cut_into_parts
from .transcript.passages import FINGERPRINT_STAND_IN, ON_EVERY_PAGE
from .transcript.transcription import transcribe
from .workers import Workers, workers_for

_INDEX_LINES_ON_A_PAGE = 44
_TRANSCRIPT_BYTES_IN_A_PART = 100_000
_FIGURES = f"{__package__}.figures"


class _Written(NamedTuple):
    """A part's transcript and its blocks' HTML, compressed since a building has hundreds of parts.

    A block that may print the fingerprint has no HTML, and is written again once that is known.
    """

    transcript: bytes
    bodies: list[bytes | None]


def _write(frame: Frame, part: Part, is_first: bool) -> _Written:
    bodies = frame.bodies(part, "part")
    passages = transcribe(frame.html(part, "part", bodies))
    lines = (passage.line() for passage in passages if is_first or passage.role not in ON_EVERY_PAGE)
    kept = [
        None if frame.options.templates or FINGERPRINT_STAND_IN in body else zlib.compress(body.encode(), 1)
        for body in bodies
    ]
    return _Written(zlib.compress(b"".join(lines), 1), kept)


def _lightened(part: Part, written: _Written) -> Part:
    """A block that is written need not take its data to a worker again."""
    return [replace(block, context={}) if body else block for block, body in zip(part, written.bodies, strict=True)]


def _lay_out_part(frame: Frame, part: Part, kept: list[bytes | None], medium: Medium) -> LaidOut:
    bodies = [
        frame.bodies([block], medium)[0] if body is None else zlib.decompress(body).decode()
        for block, body in zip(part, kept, strict=True)
    ]
    return lay_out(frame.html(part, medium, bodies), frame.options.pdfa)


class Draft:
    def __init__(self, contents: Contents, parts: list[Part], workers: Workers) -> None:
        self._contents, self._parts, self._workers = contents, parts, workers
        self._coming: Iterator[_Written] | None = None
        self._written: list[_Written] = []

    def warm_up(self) -> None:
        """Has the workers load their libraries, while the caller is busy with the result."""
        self._workers.preload(_FIGURES, "weasyprint")

    def start(self) -> None:
        """Sets the workers on the transcript. The result must be left alone until that is read: another thread is
        pickling it, and its cached properties would change under that.
        """
        contents = self._contents
        front = [contents.front({})] if contents.cover is not None else []
        tasks = ((contents.frame, part, index == 0) for index, part in enumerate([*front, *self._parts]))
        self._coming = self._coming or self._workers.map(_write, tasks)

    def _all_written(self) -> list[_Written]:
        self.start()
        self._written += self._coming or ()
        return self._written

    def transcript(self) -> Iterator[bytes]:
        """A line of JSON for each passage."""
        for written in self._all_written():
            yield from zlib.decompress(written.transcript).splitlines(keepends=True)

    def pdf(self, fingerprint: str, attachments: Sequence[Attachment] = (), progress: Progress = unobserved) -> bytes:
        from .pdf.binding import bind
        from .pdf.page_numbers import SPECIMEN

        contents, parts = self._contents, self._parts
        options = replace(contents.frame.options, fingerprint=fingerprint)
        frame, steps = replace(contents.frame, options=options), len(parts) + 1
        medium: Medium = "whole" if len(parts) == 1 and contents.cover is None else "part"
        progress(0, steps)
        written = self._all_written()[-len(parts) :]
        tasks = (
            (frame, _lightened(part, each), each.bodies, medium) for part, each in zip(parts, written, strict=True)
        )
        laid_out = []
        for done in self._workers.map(_lay_out_part, tasks):
            laid_out.append(done)
            progress(len(laid_out), steps)
        self._workers.stop()  # binding needs their memory
        if contents.cover is not None:
            laid_out.insert(0, _lay_out_front(replace(contents, frame=frame), laid_out))
        numbers = lay_out(frame.page_numbers_html(SPECIMEN), options.pdfa) if medium == "part" else None
        titles, date = contents.titles, frame.report.date
        pdf = bind(laid_out, options.pdfa, page_numbers=numbers, titles=titles, attachments=attachments, date=date)
        progress(steps, steps)
        return pdf


@contextmanager
def drafted(result: Result, options: Options, workers: Workers | int | None = None) -> Iterator[Draft]:
    """`workers` are those already started, or how many to start."""
    contents = contents_of(result, replace(options, fingerprint=FINGERPRINT_STAND_IN))
    parts = cut_into_parts(contents.blocks)
    with nullcontext(workers) if isinstance(workers, Workers) else workers_for(len(parts), workers) as pool:
        yield Draft(contents, parts, pool)


@contextmanager
def workers_ahead(transcript_bytes: int, wanted: int | None) -> Iterator[Workers | int | None]:
    """For a report whose transcript is known to be long, they load their libraries while it is being checked."""
    if not transcript_bytes:
        yield wanted
        return
    with workers_for(transcript_bytes // _TRANSCRIPT_BYTES_IN_A_PART, wanted) as pool:
        pool.preload(_FIGURES)
        yield pool


def _lay_out_front(contents: Contents, body: list[LaidOut]) -> LaidOut:
    """The index counts the front's own pages, so a wrong guess of them means laying it out again."""
    from .pdf.binding import anchors_of

    anchors, frame = anchors_of(body), contents.frame

    def attempt(length: int) -> LaidOut:
        pages = {name: length + area.page + 1 for name, area in anchors.items()}
        return lay_out(frame.html(contents.front(pages), "part"), frame.options.pdfa)

    is_short = len(contents.indexed) < _INDEX_LINES_ON_A_PAGE
    guess = 2 if is_short else count_pages(frame.html(contents.front({}), "part"))
    front = attempt(guess)
    # The numbers stand in a column of fixed width, so they cannot change the length again.
    return front if front.pages == guess else attempt(front.pages)
