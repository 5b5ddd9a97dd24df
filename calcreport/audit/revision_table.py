"""The rows that a report's revision table takes from the register."""

import datetime
from pathlib import Path

from ..inputs.model import Project
from ..inputs.project import read_report_keys, refusing
from ..inputs.schema.report_spec import RevisionRow
from ..messages import InputError, MachineError
from .issuer import issuer_in
from .record import Record
from .register import Entry, Register


def revision_number(project: Project) -> str:
    return project.report.revision or "0"


def earlier_revisions(project: Project, register: Path) -> tuple[RevisionRow, ...]:
    """Only those issued before this one, so that it can be built again alike after later ones. Raises InputError."""
    with refusing(str(register)):
        return tuple(
            _row(entry, Record(record)) for entry, record in Register(register).before(revision_number(project))
        )


def is_readable(project: Project, register: Path) -> bool:
    """A register that cannot be read stops `issue`, but not a report."""
    try:
        earlier_revisions(project, register)
    except (InputError, MachineError):
        return False
    return True


def _row(entry: Entry, record: Record) -> RevisionRow:
    """As that revision printed it; the entry supplies the reason, and what the project left blank."""
    name = record.manifest.project
    report = read_report_keys(name, record.files[name])
    own = next((row for row in report.revisions if row.revision == entry.revision), None)
    printed = own or report
    return RevisionRow(
        revision=entry.revision,
        date=printed.date or datetime.date.fromisoformat(entry.issued_at[:10]),
        description=_in_our_fonts((own.description if own else "") or entry.reason),
        author=_in_our_fonts(printed.author or issuer_in(entry.issued_by).name),
        checked_by=printed.checked_by,
        approved_by=printed.approved_by,
    )


def _in_our_fonts(text: str) -> str:
    """The register cannot be corrected, so a character that no font has must not stop every later report."""
    from ..report.fonts import unprintable

    return text.translate(dict.fromkeys(map(ord, unprintable(text)), "?"))
