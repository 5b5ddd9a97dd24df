"""The forms in which a project reaches a worker: sent whole, being edited, or saved in the workspace."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from ...api import load
from ...checks.registry import CHECK_WORDS
from ...inputs.files import Files, within_size
from ...inputs.model import Project
from ...inputs.project import MOST_PROJECT_BYTES, read_project, refusing
from ...inputs.text.decoding import decode
from .editing import edited
from .folder import require_version


@dataclass(frozen=True)
class Upload:
    """A file with the files that came with it. Loading it reads nothing from the disk."""

    name: str
    content: bytes
    files: dict[str, bytes]

    def load(self) -> Project:
        return load(self.content, files=self.files, name=self.name)


@dataclass(frozen=True)
class Draft:
    """The text of the project at `path` as a browser has it, and the data that the forms have made of it."""

    path: Path
    source: str
    data: dict[str, Any] | None

    @property
    def files(self) -> Files:
        return Files(self.path.parent)

    def text(self) -> str:
        with refusing(self.path.name):
            source = decode(self.source.encode())
            text = source if self.data is None else edited(source, self.data, self.path.name)
            within_size(text.encode(), self.path.name, MOST_PROJECT_BYTES)
        return text

    def load(self) -> Project:
        return read_project(self.path.name, self.text().encode(), self.files, CHECK_WORDS)


@dataclass(frozen=True)
class Saved:
    """A project as it is on the disk, so that its record holds the file's very bytes."""

    path: Path
    version: str

    def load(self) -> Project:
        project = load(self.path)
        require_version(project.files[project.name], self.version)
        return project


Source: TypeAlias = Upload | Draft | Saved
