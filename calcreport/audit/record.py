"""The record: a ZIP archive of a report's inputs, result and text, under a manifest whose SHA-256 is the fingerprint.

The fingerprint rests on the unpacked bytes, so it does not depend on the compressor.
"""

import hashlib
import io
import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cached_property
from typing import Annotated, Self

from pydantic import BaseModel, Field, ValidationError, model_validator

from ..checks.engine.result import Result
from ..checks.registry import CHECK_WORDS
from ..export.result_json import result_chunks
from ..inputs.files import MEGABYTE, Files, relative_name
from ..inputs.model import Detail, Project
from ..inputs.project import read_project
from ..inputs.schema.report_spec import RevisionRow
from ..inputs.text.decoding import quoted
from ..messages import Refusal
from ..report.options import PdfA
from ..report.transcript.passages import Passage
from ..version import __version__

RECORD_FORMAT = 4
SHORT_FINGERPRINT = 16  # hex digits, as in the footer
MOST_RECORD_BYTES = 500 * MEGABYTE
MOST_INPUT_BYTES = 500 * MEGABYTE
MOST_RESULT_BYTES = 4000 * MEGABYTE
MOST_PRINTED_BYTES = 500 * MEGABYTE
MOST_LINE_BYTES = 10 * MEGABYTE

_MOST_BLOCK_BYTES = 4 * MEGABYTE
_MANIFEST, _RESULT, _PRINTED, _INPUTS = "manifest.json", "result.json", "printed.jsonl", "inputs/"
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, RuntimeError, ValueError, OSError, OverflowError)


class DamagedRecord(Refusal):
    """The record is not as it was written."""


class Digest(BaseModel, frozen=True):
    size: Annotated[int, Field(ge=0)]
    sha256: str


class PageOptions(BaseModel, frozen=True):
    """`members` are those of an extract; a whole report lists none."""

    detail: Detail = "governing"
    pdfa: PdfA = "3u"
    custom_templates: bool = False
    earlier_revisions: tuple[RevisionRow, ...] = ()
    members: tuple[str, ...] = ()

    @classmethod
    def of(
        cls,
        project: Project,
        detail: Detail | None,
        pdfa: PdfA,
        *,
        has_templates: bool,
        earlier: tuple[RevisionRow, ...],
    ) -> Self:
        return cls(
            detail=detail or project.report.detail,
            pdfa=pdfa,
            custom_templates=has_templates,
            earlier_revisions=earlier,
            members=tuple(member.id for member in project.members if project.extracted_from),
        )


class Manifest(BaseModel, frozen=True):
    """Format 1 has nothing `printed`, nor has a record that was made for no report.

    Up to format 2 the pages repeat every step, and none is an extract or compact. Up to format 3 a card is never
    shared beyond its page, and no table sums up the worst checks or the steel.
    """

    format: int
    version: Annotated[str, Field(pattern=r"^[0-9A-Za-z.+!_-]{1,40}$")]
    options: PageOptions
    project: str
    inputs: dict[str, Digest]
    result: Digest
    printed: Digest | None = None
    drawn_with: str = ""

    @property
    def repeats_steps(self) -> bool:
        return self.format <= 2

    @model_validator(mode="after")
    def _holds_its_project(self) -> Self:
        if self.project not in self.inputs:
            raise ValueError("the project file is not among the inputs")
        return self


def _damaged(part: str) -> DamagedRecord:
    return DamagedRecord(
        f"the record is altered or damaged at {quoted(part)}; ask its author for the original file",
        f"i dati di calcolo allegati sono alterati o danneggiati in {quoted(part)}; chiedere all’autore l’originale",
    )


def damaged_result() -> DamagedRecord:
    return _damaged(_RESULT)


def too_large() -> Refusal:
    return Refusal(
        "the record is larger than calcreport unpacks; split the project",
        "i dati di calcolo superano la dimensione che calcreport estrae; dividere il progetto",
    )


class Record:
    """Every part is checked against the manifest as it is read. Raises Refusal, or its subclass DamagedRecord."""

    def __init__(self, content: bytes) -> None:
        self.content = content
        text = b"".join(self._pieces(_MANIFEST, MOST_LINE_BYTES, by_line=False))
        self.fingerprint = hashlib.sha256(text).hexdigest()
        self.manifest = _read_manifest(text)
        inputs_size = sum(digest.size for digest in self.manifest.inputs.values())
        printed_size = self.manifest.printed.size if self.manifest.printed else 0
        is_within = self.manifest.result.size <= MOST_RESULT_BYTES and printed_size <= MOST_PRINTED_BYTES
        if inputs_size > MOST_INPUT_BYTES or not is_within:
            raise too_large()

    @cached_property
    def files(self) -> dict[str, bytes]:
        return {name: b"".join(self._checked(_INPUTS + name, digest)) for name, digest in self.manifest.inputs.items()}

    def safe_files(self) -> dict[str, bytes]:
        """The files, once each name is known to stay inside the folder that it is written in."""
        for name in self.files:
            if relative_name(name) != name:
                raise _damaged(name)
        return self.files

    def project(self) -> Project:
        """As far as the report goes. Raises InputError where this version refuses the recorded inputs."""
        project, members = self.whole_project(), self.manifest.options.members
        return project.only(members) if members else project

    def whole_project(self) -> Project:
        name = self.manifest.project
        return read_project(name, self.files[name], Files(self.files), CHECK_WORDS)

    def result_lines(self) -> Iterator[bytes]:
        return self._checked(_RESULT, self.manifest.result)

    def has_result(self, result: Result) -> bool:
        """To the last byte."""
        recorded, ahead = self._checked(_RESULT, self.manifest.result, by_line=False), bytearray()
        for chunk in result_chunks(result):
            while len(ahead) < len(chunk) and (block := next(recorded, b"")):
                ahead += block
            if not ahead.startswith(chunk):
                return False
            del ahead[: len(chunk)]
        return not ahead and not any(recorded)  # at the end the record checks its digest

    def printed_lines(self) -> Iterator[bytes]:
        return self._checked(_PRINTED, self.manifest.printed) if self.manifest.printed else iter(())

    def passages(self) -> Iterator[Passage]:
        return map(self.passage, self.printed_lines())

    @staticmethod
    def passage(line: bytes) -> Passage:
        try:
            return Passage.model_validate_json(line)
        except ValidationError:
            raise _damaged(_PRINTED) from None

    def require_intact(self) -> None:
        parts = {_INPUTS + name: digest for name, digest in self.manifest.inputs.items()}
        parts[_RESULT] = self.manifest.result
        if self.manifest.printed:
            parts[_PRINTED] = self.manifest.printed
        expected = {_MANIFEST, *parts}
        for name in self._archive.namelist():
            if name not in expected:
                raise _damaged(name)
            expected.remove(name)  # a second part of the same name is not expected either
        for name, digest in parts.items():
            for _ in self._checked(name, digest, by_line=False):
                pass

    @cached_property
    def _archive(self) -> zipfile.ZipFile:
        return zipfile.ZipFile(io.BytesIO(self.content))

    def _pieces(self, name: str, most_bytes: int, *, by_line: bool) -> Iterator[bytes]:
        try:
            # zipfile bounds a read only for these two methods.
            if self._archive.getinfo(name).compress_type in (zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED):
                with io.BufferedReader(self._archive.open(name)) as stream:  # type: ignore[type-var]
                    read, limit = (stream.readline, MOST_LINE_BYTES) if by_line else (stream.read, MEGABYTE)
                    while (piece := read(limit)) and (most_bytes := most_bytes - len(piece)) >= 0:
                        yield piece
                if not piece:
                    return
        except _ZIP_ERRORS:
            pass
        raise _damaged(name)

    def _checked(self, name: str, expected: Digest, *, by_line: bool = True) -> Iterator[bytes]:
        digest = hashlib.sha256()
        for piece in self._pieces(name, expected.size, by_line=by_line):
            digest.update(piece)
            yield piece
        if digest.hexdigest() != expected.sha256:
            raise _damaged(name)


def _read_manifest(text: bytes) -> Manifest:
    try:
        number = json.loads(text)["format"]
        if number in range(1, RECORD_FORMAT + 1):
            return Manifest.model_validate_json(text)
        later = number > RECORD_FORMAT
    except (ValidationError, ValueError, LookupError, TypeError, RecursionError):
        later = False
    if later:
        raise Refusal(
            f"the record has format {number}, from a later calcreport; update the program",
            f"i dati di calcolo sono nel formato {number}, di una versione successiva; aggiornare calcreport",
        )
    raise _damaged(_MANIFEST)


def _in_blocks(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Large enough to be worth a change of thread, but a small share of the whole."""
    held, size, before = [], 0, 0
    for chunk in chunks:
        held.append(chunk)
        if (size := size + len(chunk)) >= min(_MOST_BLOCK_BYTES, before // 20):
            yield b"".join(held)
            held, size, before = [], 0, before + size
    yield b"".join(held)


def _pack(archive: zipfile.ZipFile, name: str, chunks: Iterable[bytes]) -> Digest:
    entry = zipfile.ZipInfo(name)  # dated 1980-01-01
    entry.create_system, entry.external_attr, entry.compress_type = 3, 0o100644 << 16, zipfile.ZIP_DEFLATED
    digest, size = hashlib.sha256(), 0
    with archive.open(entry, "w", force_zip64=name == _RESULT) as stream, ThreadPoolExecutor(1) as thread:

        def store(block: bytes) -> None:
            digest.update(block)
            stream.write(block)

        # zlib and hashlib release the interpreter, so one block is stored while the next is made.
        storing: Future[None] | None = None
        for block in _in_blocks(chunks):
            if storing:
                storing.result()
            storing, size = thread.submit(store, block), size + len(block)
        if storing:
            storing.result()
    return Digest(size=size, sha256=digest.hexdigest())


def make_record(
    result: Result, options: PageOptions | None = None, printed: Iterable[bytes] | None = None, drawn_with: str = ""
) -> Record:
    """`printed` is the report's transcript."""
    project, buffer = result.project, io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        manifest = Manifest(
            format=RECORD_FORMAT,
            version=__version__,
            options=options or PageOptions(),
            project=project.name,
            inputs={name: _pack(archive, _INPUTS + name, [project.files[name]]) for name in sorted(project.files)},
            result=_pack(archive, _RESULT, result_chunks(result)),
            printed=None if printed is None else _pack(archive, _PRINTED, printed),
            drawn_with=drawn_with,
        )
        _pack(archive, _MANIFEST, [json.dumps(manifest.model_dump(mode="json"), indent=1).encode(), b"\n"])
    return Record(buffer.getvalue())
