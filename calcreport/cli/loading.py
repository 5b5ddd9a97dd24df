"""Loads a project, with a progress bar while its tables are read, or a report's record."""

from pathlib import Path

from ..api import load
from ..audit.record import MOST_RECORD_BYTES, Record
from ..audit.wrappers import WRAPPERS
from ..inputs.files import read_path
from ..inputs.model import Project
from .progress_bar import progress_bar
from .terminal import tr


def load_project(path: Path) -> Project:
    with progress_bar(tr("Tables", "Tabelle")) as progress:
        return load(path, progress=progress)


def load_record(path: Path) -> Record | None:
    """None for a file that is not named as a report or a record is. Raises Refusal."""
    if path.suffix.lower() == ".zip":
        record = Record(read_path(path, path.name, MOST_RECORD_BYTES))
        record.require_intact()
        return record
    if path.suffix.lower() in (".pdf", *WRAPPERS):
        from ..audit.received import receive  # pikepdf is loaded only for a report

        return receive(path).record()
    return None
