"""Issuing a revision: its report goes into the register."""

import getpass
from contextlib import suppress
from pathlib import Path

from ..checks.engine.result import Result
from ..inputs.model import Detail
from ..inputs.project import refusing
from ..messages import InputError, Message, Problem, Refusal
from ..progress import Progress, unobserved
from ..report.options import PdfA
from .findings import printable
from .issuer import Issuer
from .record import PageOptions
from .recorded_report import Report, bound_report, recorded_draft
from .register import Issued, Register
from .revision_table import earlier_revisions, revision_number

MOST_REASON = 2000


def _revision(result: Result) -> str:
    project = result.project
    if project.report.draft:
        message = Message(
            "a draft cannot be issued; remove `draft` when the report is final",
            "una bozza non può essere emessa; togliere `draft` quando la relazione è definitiva",
        )
        raise InputError([Problem(message, project.name, keys=("report", "draft"))])
    return revision_number(project)


def _login() -> str:
    with suppress(KeyError, OSError):
        return getpass.getuser()
    return ""


def _append(
    result: Result, register: Path, report: Report, by: str, reason: str, is_identified: bool = False
) -> Issued:
    """Who and why come from the project where they are not given."""
    spec, revision = result.project.report, _revision(result)
    row = next((row for row in spec.revisions if row.revision == revision), None)
    by = by.strip() or (row and row.author) or spec.author or _login()
    reason = reason.strip() or (row.description if row else "")
    return Register(register).append(
        revision,
        report,
        by=Issuer(by, is_identified).as_entered,
        reason=printable(reason, MOST_REASON),
        passed=result.passed,
    )


def issue(
    result: Result,
    register: Path,
    *,
    by: str = "",
    reason: str = "",
    detail: Detail | None = None,
    pdfa: PdfA = "3u",
    templates: Path | None = None,
    progress: Progress = unobserved,
    workers: int | None = None,
    is_identified: bool = False,
) -> Issued:
    """Builds the report and enters it. Issuing the same content again gives the entry that is there.

    `by` `is_identified` where a personal token has proved that name.
    """
    revision, earlier = _revision(result), earlier_revisions(result.project, register)
    options = PageOptions.of(result.project, detail, pdfa, has_templates=bool(templates), earlier=earlier)
    with recorded_draft(result, options, templates, workers) as (draft, record):
        if issued := Register(register).issued(revision, record.fingerprint):
            return issued
        report = bound_report(draft, record, progress)
    return _append(result, register, report, by, reason, is_identified)


def issue_file(
    result: Result,
    register: Path,
    path: Path,
    *,
    by: str = "",
    reason: str = "",
    templates: Path | None = None,
    progress: Progress = unobserved,
) -> Issued:
    """Enters a PDF or a .p7m made earlier, such as the signed copy, if it verifies and is of this very project."""
    from .page_findings import Rebuilding
    from .received import receive
    from .verification import verify_received

    with refusing(str(path)):
        received = receive(path)
        record = received.record()
        if record.files != dict(result.project.files):
            raise Refusal(
                "the report was built from other inputs than the project has now; `calcreport diff` shows them",
                "la relazione deriva da dati diversi da quelli attuali del progetto; `calcreport diff` li mostra",
            )
        if record.manifest.options.members:
            raise Refusal(
                "this is an extract of some members, not the relazione; issue the whole report",
                "questo è un estratto di alcuni elementi, non la relazione; emettere la relazione intera",
            )
        Register(register).issued(_revision(result), record.fingerprint)
        if not verify_received(received, (), Rebuilding(templates, progress, None)).passed:
            raise Refusal(
                "the report does not pass verification; `calcreport verify` tells why",
                "la relazione non supera il controllo; `calcreport verify` ne indica il motivo",
            )
    report = Report(received.content, record.content, record.fingerprint, record.manifest.options.pdfa)
    return _append(result, register, report, by, reason)
