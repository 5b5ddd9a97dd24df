"""The work behind the API, as the workers run it. Each takes its Progress last."""

from pathlib import Path, PurePosixPath
from typing import Any, Literal

from ...api import build, check, verify
from ...audit.issuer import Issuer
from ...audit.issuing import issue
from ...audit.register import register_path
from ...audit.revision_table import is_readable
from ...checks.engine.result import Result
from ...export.result_json import result_lines
from ...inputs.model import FEW_MEMBERS, Detail
from ...messages import Language
from ...progress import Progress
from ...report.options import PdfA
from ..workspace.sources import Saved, Source, Upload
from .jobs import Download

_STEPS = 1000
_CHECKING_STEPS = 100
ChosenDetail = Detail | Literal["auto"] | None


def _stretch(progress: Progress, start: int, end: int) -> Progress:
    return lambda done, total: progress(start + (end - start) * done // max(total, 1), _STEPS)


def _checked(source: Source, progress: Progress) -> tuple[Result, Progress]:
    """The result, and the part of the progress that is left for rendering."""
    return check(source.load(), _stretch(progress, 0, _CHECKING_STEPS)), _stretch(progress, _CHECKING_STEPS, _STEPS)


def _detail(result: Result, chosen: ChosenDetail) -> Detail | None:
    """The page leaves it `auto`: the project's own, or else compact for more than a few members."""
    if chosen != "auto":
        return chosen
    return (
        "compact"
        if len(result.members) > FEW_MEMBERS and "detail" not in result.project.report.model_fields_set
        else None
    )


def result_json(source: Source, _: Progress) -> bytes:
    return b"".join(result_lines(check(source.load())))


def report(source: Source, detail: ChosenDetail, pdfa: PdfA, progress: Progress) -> Download:
    result, rest = _checked(source, progress)
    register = None if isinstance(source, Upload) else register_path(source.path)
    if register and (register.is_symlink() or not is_readable(result.project, register)):
        register = None  # the service follows no link, which could lead out of the workspace
    built = build(result, detail=_detail(result, detail), pdfa=pdfa, register=register, progress=rest, workers=1)
    return Download(PurePosixPath(result.project.name).stem, built, result.passed, result.passed_in_part)


def verification(upload: Upload, roots: tuple[bytes, ...], language: Language, _: Progress) -> dict[str, Any]:
    record = next(iter(upload.files.values()), None)
    return verify(upload.content, name=upload.name, record=record, roots=roots, workers=1).to_dict(language)


def recorded_project(upload: Upload, _: Progress) -> Upload:
    from ...audit.received import project_files  # pikepdf is loaded only where a PDF is read

    name, files = project_files(upload.content, upload.name, next(iter(upload.files.values()), None))
    return Upload(name, files[name], {other: content for other, content in files.items() if other != name})


def revision(source: Saved, by: Issuer, reason: str, detail: ChosenDetail, pdfa: PdfA, progress: Progress) -> Download:
    result, rest = _checked(source, progress)
    register = register_path(source.path)
    issued = issue(
        result,
        register,
        by=by.name,
        is_identified=by.is_identified,
        reason=reason,
        detail=_detail(result, detail),
        pdfa=pdfa,
        progress=rest,
        workers=1,
    )
    return Download(
        revision_stem(source.path, issued.entry.revision), issued.report, result.passed, result.passed_in_part
    )


def revision_stem(project: Path, number: str) -> str:
    return f"{project.stem} rev {number}"
