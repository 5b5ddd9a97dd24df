"""A report together with its record."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from ..checks.engine.result import Result
from ..messages import InputError, Message, Problem
from ..progress import Progress, unobserved
from ..report.options import Attachment, Options, PdfA
from ..storage import write_whole
from .record import SHORT_FINGERPRINT, Record
from .wrappers import WRAPPERS, wrapper_of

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


def report_options(record: Record, templates: Path | None) -> Options:
    manifest = record.manifest
    return Options(manifest.options.detail, manifest.options.pdfa, templates, record.fingerprint, manifest.version)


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


def recorded_report(
    result: Result,
    record: Record,
    templates: Path | None = None,
    progress: Progress = unobserved,
    workers: int | None = None,
) -> Report:
    from ..report.document import render_pdf  # matplotlib and WeasyPrint are loaded only for a report

    options = report_options(record, templates)
    pdf = render_pdf(result, options, attachments(record), progress, workers)
    return Report(pdf, record.content, record.fingerprint, options.pdfa)
