"""The public functions: load, check, build, render, verify."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal, get_args

from .audit.findings import Verification
from .audit.record import PageOptions
from .audit.recorded_report import Report, bound_report, recorded_draft, report_options
from .audit.revision_table import earlier_revisions
from .checks.engine.result import Result
from .checks.registry import CHECK_WORDS
from .checks.run import check_project
from .inputs.files import Files, read_path
from .inputs.model import Detail, Project
from .inputs.project import MOST_PROJECT_BYTES, read_project, refusing
from .inputs.text.from_python import as_project_file
from .progress import Progress, unobserved
from .report.options import PdfA
from .report.pdf.layout import require_weasyprint

AnyPath = str | os.PathLike[str]


def load(
    source: AnyPath | bytes | Mapping[str, Any],
    *,
    files: Mapping[str, bytes] | None = None,
    name: str = "project.yaml",
    progress: Progress = unobserved,
) -> Project:
    """Reads a project from a path, from a file's bytes, or from a mapping that may hold pint quantities.

    The files that a project names come from `files` or, for a path without `files`, from its folder. `name` is
    what a project with no path is called. `progress` follows the reading of its tables. Raises InputError with
    everything that is wrong.
    """
    folder = None
    if isinstance(source, str | os.PathLike):
        path = Path(source)
        name, folder = path.name.encode(errors="replace").decode(), path.parent  # a record names it in UTF-8
    with refusing(name):
        if isinstance(source, bytes | Mapping):
            content = source if isinstance(source, bytes) else as_project_file(source)
        else:
            content = read_path(path, str(path), MOST_PROJECT_BYTES)
    return read_project(
        name, content, Files(folder if files is None and folder else files or {}), CHECK_WORDS, progress
    )


def check(project: Project, progress: Progress = unobserved) -> Result:
    """Runs the checks of every member. `progress` is called with (done, total)."""
    return check_project(project, progress)


def build(
    result: Result,
    *,
    detail: Detail | None = None,
    pdfa: PdfA = "3u",
    templates: AnyPath | None = None,
    register: AnyPath | None = None,
    progress: Progress = unobserved,
    workers: int | None = None,
) -> Report:
    """The PDF report with its record. `templates` is a folder whose files replace those of the same name.

    `detail` takes the place of the project's, though not of a member's own. The revision table takes the earlier
    revisions from `register`. A long report is laid out in `workers` processes; 1 starts none. Raises InputError for a
    text that cannot be printed or a broken template, and MachineError without Pango.
    """
    options = _page_options(result, detail, pdfa, templates, register)
    require_weasyprint()
    with recorded_draft(result, options, _folder(templates), workers) as (draft, record):
        return bound_report(draft, record, progress)


def render(
    result: Result,
    *,
    format: Literal["pdf", "html"] = "pdf",
    detail: Detail | None = None,
    templates: AnyPath | None = None,
    register: AnyPath | None = None,
) -> bytes:
    """The report as one file: the PDF/A-3u of `build`, or a self-contained web page."""
    _require_one_of("format", format, ("pdf", "html"))
    if format == "pdf":
        return build(result, detail=detail, templates=templates, register=register).pdf
    from .report.document import render_html  # matplotlib is loaded only for a report

    options, folder = _page_options(result, detail, "3u", templates, register), _folder(templates)
    with recorded_draft(result, options, folder, workers=1) as (_, record):
        return render_html(result, replace(report_options(options, folder), fingerprint=record.fingerprint))


def verify(
    source: AnyPath | bytes,
    *,
    name: str = "report.pdf",
    record: AnyPath | bytes | None = None,
    roots: Iterable[AnyPath | bytes] = (),
    templates: AnyPath | None = None,
    full: bool = False,
    progress: Progress = unobserved,
    workers: int | None = None,
) -> Verification:
    """Recomputes a PDF, or a .p7m, .tsd or .m7m, from its record, and checks its pages and its signatures.

    `record` is that of a PDF/A-1b, where it is not beside the file; `roots` are the certificates to trust; `name` is
    what a report with no path is called. `full` also lays the pages out again, which takes as long as building.
    Raises InputError for a file that is damaged or not one of our reports.
    """
    from .audit.page_findings import Rebuilding  # pikepdf and pyHanko are loaded only here
    from .audit.received import receive
    from .audit.signatures.certificates import read_roots
    from .audit.verification import verify_received

    certificates = read_roots(map(_path_or_bytes, roots))
    with refusing(name if isinstance(source, bytes) else os.fspath(source)):
        received = receive(_path_or_bytes(source), None if record is None else _path_or_bytes(record))
        return verify_received(received, certificates, Rebuilding(_folder(templates), progress, workers, full))


def _path_or_bytes(source: AnyPath | bytes) -> Path | bytes:
    return source if isinstance(source, bytes) else Path(source)


def _page_options(
    result: Result, detail: Detail | None, pdfa: PdfA, templates: AnyPath | None, register: AnyPath | None
) -> PageOptions:
    if detail is not None:
        _require_one_of("detail", detail, get_args(Detail))
    _require_one_of("pdfa", pdfa, get_args(PdfA))
    earlier = earlier_revisions(result.project, Path(register)) if register else ()
    return PageOptions.of(result.project, detail, pdfa, has_templates=bool(templates), earlier=earlier)


def _folder(templates: AnyPath | None) -> Path | None:
    return Path(templates) if templates else None


def _require_one_of(name: str, value: str, options: tuple[str, ...]) -> None:
    if value not in options:
        raise ValueError(f"{name} is {value!r}; it must be one of {', '.join(options)}")
