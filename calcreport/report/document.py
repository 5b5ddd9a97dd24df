"""A result as a whole report."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..checks.engine.result import Result
from ..inputs.files import relative_name
from ..inputs.report_files import TEXT_KEYS
from ..progress import Progress, unobserved
from .content.blocks import Block, Title
from .content.chapters import TEXT_TITLES, Chapters, tally
from .content.engineer_text import engineer_text, picture_url
from .options import Attachment, Options
from .pages import Frame
from .pdf.layout import LaidOut, lay_out, require_weasyprint
from .pdf.parts import cut_into_parts, lay_out_part, lay_out_parts
from .printable import require_printable

_INDEX_LINES_ON_A_PAGE = 44


@dataclass(frozen=True)
class Contents:
    """`cover` is what a submission's cover prints; the sheet layout has none."""

    frame: Frame
    blocks: list[Block]
    cover: Mapping[str, object] | None

    @property
    def titles(self) -> list[Title]:
        return [block.title for block in self.blocks if block.title]

    @property
    def indexed(self) -> list[Title]:
        return [title for title in self.titles if title.level <= 2]

    def front(self, pages: Mapping[str, int]) -> list[Block]:
        """The cover and the index, which gives each anchor's page."""
        if self.cover is None:
            return []
        index = Block("index.html", {"titles": self.indexed, "pages": pages}, new_page=True)
        return [Block("cover.html", self.cover), index]


def contents_of(result: Result, options: Options) -> Contents:
    project, report = result.project, result.project.report
    texts = {key: engineer_text(project, key) for key in TEXT_KEYS}
    require_printable(project, texts)
    logo = picture_url(project.files[relative_name(report.logo)]) if report.logo else ""
    frame = Frame(report, project.code, project.factors, logo, options)
    missing = [TEXT_TITLES[key] for key in report.missing_texts]
    cover = {"tally": tally(result), "missing": missing} if report.layout == "submission" else None
    return Contents(frame, Chapters(result, texts, options.detail).blocks(), cover)


def render_html(result: Result, options: Options) -> bytes:
    contents = contents_of(result, options)
    return contents.frame.html([*contents.front({}), *contents.blocks], "browser").encode()


def render_pdf(
    result: Result,
    options: Options,
    attachments: Sequence[Attachment] = (),
    progress: Progress = unobserved,
    workers: int | None = None,
) -> bytes:
    from .pdf.binding import bind
    from .pdf.page_numbers import SPECIMEN

    contents = contents_of(result, options)
    require_weasyprint()
    frame, parts = contents.frame, cut_into_parts(contents.blocks)
    steps = len(parts) + 1
    progress(0, steps)
    if len(parts) == 1 and contents.cover is None:
        laid_out, numbers = [lay_out(frame.html(contents.blocks, "whole"), options.pdfa)], None
    else:
        laid_out = lay_out_parts(frame, parts, workers, lambda done: progress(done, steps))
        if contents.cover is not None:
            laid_out.insert(0, _lay_out_front(contents, laid_out))
        numbers = lay_out(frame.page_numbers_html(SPECIMEN), options.pdfa)
    titles, date = contents.titles, frame.report.date
    pdf = bind(laid_out, options.pdfa, page_numbers=numbers, titles=titles, attachments=attachments, date=date)
    progress(steps, steps)
    return pdf


def _lay_out_front(contents: Contents, body: list[LaidOut]) -> LaidOut:
    """The index counts the front's own pages, so a wrong guess of them means laying it out again."""
    from .pdf.binding import anchors_of

    anchors = anchors_of(body)

    def attempt(length: int) -> LaidOut:
        pages = {name: length + area.page + 1 for name, area in anchors.items()}
        return lay_out_part(contents.frame, contents.front(pages))

    guess = 2 + len(contents.indexed) // _INDEX_LINES_ON_A_PAGE
    front = attempt(guess)
    # The numbers stand in a column of fixed width, so they cannot change the length again.
    return front if front.pages == guess else attempt(front.pages)
