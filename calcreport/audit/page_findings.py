"""What `verify` says of a report's pages. docs/verifying.md tells what each route compares."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import pikepdf

from ..checks.engine.result import Result
from ..messages import MachineError
from ..progress import Progress, unobserved
from ..report.draft import Draft
from ..report.transcript.passages import Passage
from ..version import __version__
from . import page_words
from .facts.against_today import Objection
from .facts.comparison import Facts, by_member, compare_facts, said_in
from .facts.first_format import differing_passages, passages_on
from .findings import Finding
from .ink.examination import Examination
from .overlays import Overlays, active_content
from .page_view import PageView, page_view
from .page_words import Details
from .pages import compare_pages
from .pdf_file import damaged_pdf, opened_pdf, typesetter
from .recomputation import Recomputed
from .record import Record
from .same_text import TextChanges, compare_text


@dataclass(frozen=True)
class Rebuilding:
    """How the report is made again. The templates are the verifier's own: a record holds none.

    With `full`, the pages are laid out again even where nothing calls for it.
    """

    templates: Path | None
    progress: Progress
    workers: int | None
    full: bool = False


@dataclass
class Pages:
    """The pages of a received `pdf`, with the `draft` that this release makes from its record's inputs."""

    pdf: bytes
    signature_fields: frozenset[str]
    record: Record
    result: Result
    recomputed: Recomputed
    draft: Draft
    rebuilding: Rebuilding
    examined: Callable[[], Examination]

    def finding(self) -> Finding:
        return self._by_transcript() if self.record.manifest.printed else self._by_layout()

    @property
    def _is_this_release(self) -> bool:
        return self.record.manifest.version == __version__

    @property
    def _lacks_templates(self) -> bool:
        return self.record.manifest.options.custom_templates and self.rebuilding.templates is None

    @cached_property
    def _laid_out(self) -> bytes:
        return self.draft.pdf(self.record.fingerprint, progress=self.rebuilding.progress)

    def _today(self) -> Iterator[Passage]:
        return map(Passage.model_validate_json, self.draft.transcript())

    def _over_the_pages(self, pdf: pikepdf.Pdf, view: PageView, ink: Examination) -> tuple[Details, Details]:
        """The faults, and the notes."""
        overlays = Overlays(ink.boxes, view, self.signature_fields)
        for index, page in enumerate(pdf.pages):
            overlays.examine(page, index, index)
        return (*overlays.faults.lines(), *active_content(pdf)), overlays.notes.lines()

    def _by_transcript(self) -> Finding:
        self.draft.start()
        with opened_pdf(self.pdf) as pdf, page_view(self.pdf) as view:
            if len(view) != len(pdf.pages):
                raise damaged_pdf()
            ink, count = self.examined(), len(view)
            laid_over, notes = self._over_the_pages(pdf, view, ink)
        if self._lacks_templates:
            certain = (*ink.edits.lines(), *laid_over)
            return page_words.altered(certain) if certain else page_words.needs_templates()
        text = compare_text(self.record, self.draft.transcript)
        finding = self._judged(ink, text, count)
        finding = replace(finding, details=(*finding.details, *notes))
        if laid_over:
            return page_words.altered((*(finding.details if finding.status == "failed" else ()), *laid_over))
        if not text.words.total and (finding.status != "ok" or self.rebuilding.full):
            return self._after_layout(finding)
        return page_words.not_laid_out(self.record) if self.rebuilding.full and finding.status == "ok" else finding

    def _judged(self, ink: Examination, text: TextChanges, count: int) -> Finding:
        """Only the seal is beyond doubt under a user's templates, which may print in ways that ours never do."""
        facts = Facts()
        if self._is_this_release:
            facts.faults = text.words if text.words.total or text.redrawn_otherwise else text.graphics
            facts.doubts = text.unlike if text.redrawn_otherwise else facts.doubts
        elif text.words.total:
            then, today = by_member(said_in(self.record.passages())), by_member(said_in(self._today()))
            facts = compare_facts(then, today, self.record, self.result, self.recomputed)
        if text.pictures:  # another Pillow may store the same picture otherwise
            facts.object([Objection(page_words.OTHER_PICTURE, certain=bool(text.added))])
        faults = (*ink.faults.lines(), *facts.faults.lines())
        doubts = (*ink.doubts.lines(), *facts.doubts.lines())
        if self.record.manifest.options.custom_templates and not (self._is_this_release and facts.faults.total):
            faults, doubts = (), (*faults, *doubts)
        if ink.edits.total or faults:
            return page_words.altered((*ink.edits.lines(), *faults, *doubts))
        if doubts:
            return page_words.in_doubt(doubts)
        return page_words.confirmed(self.record, count, text, facts.reworded)

    def _after_layout(self, quick: Finding) -> Finding:
        """The very pages that we lay out need no other proof; others prove nothing if other libraries made them."""
        try:
            exact = compare_pages(self.pdf, self._laid_out, self.signature_fields)
        except MachineError:
            if self.rebuilding.full:
                raise
            return quick
        if exact.status == "ok" or (self._is_this_release and typesetter(self.pdf) == typesetter(self._laid_out)):
            return exact
        return page_words.not_laid_out(self.record) if quick.status == "ok" else quick

    def _by_layout(self) -> Finding:
        """A record of format 1 holds nothing of its pages, so their words can be compared only with ours."""
        if self._lacks_templates:
            return page_words.needs_templates()
        exact = compare_pages(self.pdf, self._laid_out, self.signature_fields)
        if exact.status == "ok" or self._is_this_release:
            return exact
        ink = Examination()
        with opened_pdf(self.pdf) as pdf, opened_pdf(self._laid_out) as own, page_view(self.pdf) as view:
            pages = [page for _, page in ink.read(pdf, unobserved)]
            own_pages = [page for _, page in Examination().read(own, unobserved)]
            laid_over, _ = self._over_the_pages(pdf, view, ink)
        faults, doubts, passages = ink.faults.lines(), ink.doubts.lines(), []
        if not doubts:
            names = [member.id for member in self.result.members]
            then, today = (by_member(passages_on(each, names)) for each in (pages, own_pages))
            facts = compare_facts(then, today, self.record, self.result, self.recomputed)
            faults, passages = (*faults, *facts.faults.lines()), differing_passages(then, today)
        if self.record.manifest.options.custom_templates:
            faults, doubts = (), (*faults, *doubts)
        if faults or laid_over:
            return page_words.altered((*faults, *laid_over, *doubts, *page_words.listed(passages)))
        if doubts:
            return page_words.in_doubt((*doubts, *page_words.listed(passages)))
        return page_words.first_format(self.record, page_words.listed(passages))
