"""A result as a whole report."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..checks.engine.result import Result
from ..inputs.files import Files
from ..inputs.images import MOST_IMAGE_BYTES
from ..inputs.report_files import TEXT_KEYS
from .content.blocks import Block, Title
from .content.chapters import TEXT_TITLES, Chapters, tally
from .content.earlier import EARLIER_CHAPTERS
from .content.engineer_text import engineer_text, picture_url
from .content.once import Keys
from .options import Options
from .pages import Frame
from .printable import require_printable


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
    project = result.project
    report = project.report.after(options.earlier_revisions)
    texts = {key: engineer_text(project, key) for key in TEXT_KEYS}
    require_printable(project, texts)
    logo = picture_url(Files(project.files).read(report.logo, MOST_IMAGE_BYTES)) if report.logo else ""
    frame = Frame(report, project.code, project.factors, logo, options)
    missing = [TEXT_TITLES[key] for key in report.missing_texts]
    cover = {"tally": tally(result), "missing": missing} if report.layout == "submission" else None
    chapters = EARLIER_CHAPTERS.get(options.record_format, Chapters)
    return Contents(frame, chapters(result, texts, options.detail, Keys(options.last_bits_count)).blocks(), cover)


def render_html(result: Result, options: Options) -> bytes:
    contents = contents_of(result, options)
    return contents.frame.html([*contents.front({}), *contents.blocks], "browser").encode()
