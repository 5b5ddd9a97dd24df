"""A report together with its record."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from ..checks.engine.result import Result
from ..inputs.project import refusing
from ..messages import InputError, Message, Problem
from ..progress import Progress, unobserved
from ..report.options import Attachment, Options, PdfA
from ..storage import write_whole
from ..version import __version__
from .record import SHORT_FINGERPRINT, PageOptions, Record, make_record
from .wrappers import WRAPPERS, wrapper_of

if TYPE_CHECKING:
    from ..report.draft import Draft

RECORD_ATTACHMENT = "calcreport-record.zip"
RECORD_SUFFIX = ".record.zip"


@dataclass(frozen=True)
class Report:
    """`record` is a ZIP archive. A PDF/A-3u holds it; beside a PDF/A-1b it is a file of its own."""

    pdf: bytes = field(repr=False)
    record: bytes = field(repr=False)
    fingerprint: str
    pdfa: PdfA

    def record_name(self, stem: str) -> str:
        return f"{stem}.{self.fingerprint[:SHORT_FINGERPRINT]}{RECORD_SUFFIX}"

    def save(self, path: str | os.PathLike[str]) -> tuple[Path, ...]:
        """Writes the PDF, and the record of a PDF/A-1b; gives the paths. A signed PDF is never replaced.

        The record is named after its fingerprint and written first, so whichever PDF stands at `path`, the old
        one or the new, has its own record beside it at every moment.
        """
        path = Path(path)
        require_unsigned(path, unless=self.pdf)
        if self.pdfa == "3u":
            write_whole(path, self.pdf)
            return (path,)
        record_path = path.with_name(self.record_name(path.stem))
        was_there = record_path.exists()
        write_whole(record_path, self.record)
        try:
            write_whole(path, self.pdf)
        except Exception:
            if not was_there:
                record_path.unlink()
            raise
        return path, record_path


def seems_signed(content: bytes) -> bool:
    return re.search(rb"/ByteRange\s*\[\s*0\s", content) is not None


def require_unsigned(path: Path, unless: bytes = b"") -> None:
    """A report can be built again; a signature cannot. It may be replaced by `unless`, if that holds all of it."""
    content = path.read_bytes() if path.is_file() else b""
    signed = seems_signed(content) or wrapper_of(content) or path.suffix.lower() in WRAPPERS
    if content and signed and content not in unless:
        message = Message(
            "this is a signed file, which is never replaced; move it or choose another name",
            "questo è un file firmato e non viene sostituito; spostarlo o scegliere un altro nome",
        )
        raise InputError([Problem(message, str(path))])


def report_options(options: PageOptions, templates: Path | None, version: str | None = None) -> Options:
    return Options(options.detail, options.pdfa, templates, "", version or __version__, options.earlier_revisions)


def attachments(record: Record) -> tuple[Attachment, ...]:
    """The project file is attached by itself too, since some viewers will not open an attached ZIP."""
    if record.manifest.options.pdfa == "1b":
        return ()
    description = "Dati e risultati del calcolo, per calcreport verify"
    project = record.files[record.manifest.project]
    return (
        Attachment(RECORD_ATTACHMENT, record.content, "application/zip", description, "Data"),
        Attachment("progetto.yaml", project, "application/yaml", "File di progetto", "Source"),
    )


@contextmanager
def recorded_draft(
    result: Result, options: PageOptions, templates: Path | None, workers: int | None
) -> Iterator[tuple["Draft", Record]]:
    from ..report.draft import drafted  # Jinja and matplotlib are loaded only for a report
    from ..report.transcript.graphics import graphic_libraries

    with drafted(result, report_options(options, templates), workers) as draft:
        draft.warm_up()
        with refusing(result.project.name):
            record = make_record(result, options, draft.transcript(), graphic_libraries())
        yield draft, record


def bound_report(draft: "Draft", record: Record, progress: Progress = unobserved) -> Report:
    pdf = draft.pdf(record.fingerprint, attachments(record), progress)
    return Report(pdf, record.content, record.fingerprint, record.manifest.options.pdfa)
