"""The folder of project files. Clients know a project by an id and never by a path."""

import hashlib
import os
import re
import secrets
import shutil
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ...inputs.files import read_path, relative_name
from ...inputs.project import MOST_PROJECT_BYTES, refusing
from ...inputs.text.decoding import decode, quoted
from ...messages import MachineError, Refusal
from ...storage import write_whole
from ..errors import Declined
from .moving import ATTACHMENT_SUFFIXES, BIN, PROJECT_SUFFIXES, put_in_the_bin, renamed

_DEEPEST_FOLDER = 3
_WINDOWS_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)")


class Stored(NamedTuple):
    """A project file's text; `version` changes whenever its bytes do."""

    source: str
    version: str


def plain_name(wished: str, fallback: str = "progetto") -> str:
    """A name that is one ordinary file or folder on every system."""
    name = " ".join(re.sub(r"[^\w .,()+’'-]", " ", wished).split())
    name = name.encode()[:150].decode(errors="ignore").strip(" .")
    return f"_{name}" if _WINDOWS_DEVICE.match(name) else name or fallback


def _version(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def require_version(content: bytes, version: str) -> None:
    if _version(content) != version:
        raise Declined(
            409,
            "someone else has saved this project since it was opened",
            "qualcun altro ha salvato questo progetto dopo che è stato aperto",
        )


def _stamp(folder: Path, name: str) -> str:
    with suppress(OSError, ValueError):
        path = Path(os.path.realpath(folder / relative_name(name)))
        if path.is_relative_to(folder):
            found = path.stat()
            return f"{found.st_mtime_ns}-{found.st_ctime_ns}-{found.st_size}"
    return ""


def _numbered(folder: Path, stem: str, suffix: str) -> Iterator[Path]:
    return (folder / f"{stem}{f'-{number}' if number > 1 else ''}{suffix}" for number in count(1))


def _first_free(folder: Path, stem: str, suffix: str = "") -> Path:
    return next(path for path in _numbered(folder, stem, suffix) if not os.path.lexists(path))


def _attachment_path(name: str) -> PurePosixPath:
    path = PurePosixPath(relative_name(name))
    ordinary = all(not _WINDOWS_DEVICE.match(part) and part.isprintable() and part[0] != "." for part in path.parts)
    if not ordinary or len(name.encode()) > 200 or path.suffix.lower() not in ATTACHMENT_SUFFIXES:
        kinds = " ".join(ATTACHMENT_SUFFIXES)
        raise Refusal(
            f"{quoted(name)} cannot be kept with a project; use an ordinary name that ends in one of {kinds}",
            f"{quoted(name)} non può accompagnare un progetto; usare un nome comune, con estensione {kinds}",
        )
    return path


@contextmanager
def _writing() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise MachineError(
            f"cannot write in the workspace ({error.strerror}); check the free space and the permissions",
            "impossibile scrivere nella cartella di lavoro; controllare lo spazio libero e i permessi",
        ) from None


class Workspace:
    def __init__(self, folder: Path) -> None:
        with _writing():
            folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder.resolve()
        self._known: dict[str, Path] = {}
        self._last_saves: dict[Path, tuple[str, str]] = {}
        self._lock = threading.Lock()

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def id_of(self, path: Path) -> str:
        return _version(os.fsencode(self.name_of(path)))[:16]

    def projects(self) -> list[Path]:
        found = list(self._walk(self.folder, 0))
        self._known = {self.id_of(path): path for path in found}
        return found

    def _walk(self, folder: Path, depth: int) -> Iterator[Path]:
        with suppress(OSError):
            for path in sorted(folder.iterdir()):
                if path.name.startswith(".") or not path.name.isprintable() or path.is_symlink():
                    continue
                if path.is_dir() and depth < _DEEPEST_FOLDER:
                    yield from self._walk(path, depth + 1)
                elif path.is_file() and path.suffix.lower() in PROJECT_SUFFIXES:
                    yield path

    def find(self, project_id: str) -> Path:
        if project_id not in self._known:
            self.projects()
        path = self._known.get(project_id)
        if path is None or not path.is_file() or path.resolve() != path:
            raise Declined(
                404,
                "the project is not in the workspace; it may have been moved or renamed",
                "il progetto non è nella cartella di lavoro; forse è stato spostato o rinominato",
            )
        return path

    def read(self, path: Path) -> Stored:
        with refusing(path.name):
            content = read_path(path, path.name, MOST_PROJECT_BYTES)
            return Stored(decode(content), _version(content))

    def stamps(self, path: Path, names: Iterable[str]) -> dict[str, str]:
        """For each file that a project names, a text that changes when the file does."""
        return {name: " ".join(_stamp(path.parent, each) for each in (name, " ".join(name.split()))) for name in names}

    def save(self, path: Path, source: str, version: str, writers: Sequence[str] = ()) -> Stored:
        """`version` is the one that the client started from.

        A later one is no conflict if one of its own `writers` saved it: the answer to that save may have been lost.
        """
        with self._lock, refusing(path.name):
            current = read_path(path, path.name, MOST_PROJECT_BYTES)
            if decode(current) == source:
                return Stored(source, _version(current))
            if self._last_saves.get(path) not in [(_version(current), writer) for writer in writers]:
                require_version(current, version)
            content = (source.replace("\n", "\r\n") if b"\r\n" in current else source).encode()
            mode = path.stat().st_mode
            write_whole(path, content)
            with suppress(OSError):  # colleagues who could write the old file can write the new one
                path.chmod(mode)
            self._last_saves[path] = _version(content), writers[0] if writers else ""
            return Stored(source, _version(content))

    def create(self, name: str, content: bytes, files: Mapping[str, bytes]) -> Path:
        """In a folder of its own, which appears whole or not at all."""
        stem = plain_name(name)
        with refusing(stem):
            placed = {_attachment_path(file): held for file, held in files.items()}
            if any(folder in placed for file in placed for folder in file.parents):
                raise Refusal("a file and a folder have the same name", "un file e una cartella hanno lo stesso nome")
        draft = self.folder / f".{secrets.token_hex(8)}.part"
        with _writing():
            try:
                for file, held in {PurePosixPath(f"{stem}.yaml"): content, **placed}.items():
                    (draft / file).parent.mkdir(parents=True, exist_ok=True)
                    write_whole(draft / file, held)
                with self._lock:
                    return draft.rename(_first_free(self.folder, stem)) / f"{stem}.yaml"
            finally:
                shutil.rmtree(draft, ignore_errors=True)

    def copy(self, path: Path, source: str) -> Path:
        """Beside the original, so that it finds the same tables and images."""
        with self._lock:
            copy = _first_free(path.parent, plain_name(f"{path.stem} (copia)"), path.suffix)
            write_whole(copy, source.encode())
        return copy

    def rename(self, path: Path, name: str) -> Path:
        with self._lock, _writing():
            return renamed(path, plain_name(name), self.folder)

    def remove(self, path: Path) -> None:
        with self._lock, _writing():
            put_in_the_bin(path, _first_free(self.folder / BIN, path.stem), self.folder)

    def attach(self, path: Path, name: str, content: bytes) -> str:
        """The name under which the file now lies beside the project; no other file is replaced."""
        given = PurePosixPath(name.replace("\\", "/"))
        stem = plain_name(given.stem, "allegato")
        with refusing(""):
            suffix = _attachment_path(stem + given.suffix).suffix
        with self._lock, _writing():
            place = next(
                place
                for place in _numbered(path.parent, stem, suffix)
                if not os.path.lexists(place)
                or (place.is_file() and not place.is_symlink() and place.read_bytes() == content)
            )
            write_whole(place, content)
        return place.name
