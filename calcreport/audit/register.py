"""The register of issued revisions: an append-only SQLite file in which each entry's hash covers the one before."""

import hashlib
import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, astuple, dataclass, fields, replace
from datetime import UTC, datetime
from itertools import takewhile
from pathlib import Path
from typing import Any, NamedTuple

from ..inputs.text.decoding import quoted
from ..messages import InputError, Language, MachineError, Message, Problem
from ..report.options import PdfA
from .recorded_report import Report

REGISTER_FORMAT = 1
APPLICATION_ID = int.from_bytes(b"calc")
WAIT_SECONDS = 60
_NO_HASH = "0" * 64

_SCHEMA = (
    """CREATE TABLE entries (
        sequence INTEGER PRIMARY KEY,
        revision TEXT NOT NULL,
        issued_at TEXT NOT NULL,
        issued_by TEXT NOT NULL,
        reason TEXT NOT NULL,
        passed INTEGER NOT NULL,
        pdfa TEXT NOT NULL,
        fingerprint TEXT NOT NULL,
        pdf_sha256 TEXT NOT NULL,
        record_sha256 TEXT NOT NULL,
        previous TEXT NOT NULL,
        hash TEXT NOT NULL,
        record BLOB NOT NULL,
        pdf BLOB NOT NULL
    )""",
    "CREATE TRIGGER no_update BEFORE UPDATE ON entries BEGIN SELECT RAISE(ABORT, 'append-only'); END",
    "CREATE TRIGGER no_delete BEFORE DELETE ON entries BEGIN SELECT RAISE(ABORT, 'append-only'); END",
    """CREATE TRIGGER at_the_end BEFORE INSERT ON entries WHEN NEW.sequence <= (SELECT max(sequence) FROM entries)
    BEGIN SELECT RAISE(ABORT, 'append-only'); END""",
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {REGISTER_FORMAT}",
)


@dataclass(frozen=True)
class Entry:
    """`issued_at` is ISO 8601 in UTC, by the issuer's clock; `passed` is true when no check failed."""

    sequence: int
    revision: str
    issued_at: str
    issued_by: str
    reason: str
    passed: bool
    pdfa: PdfA
    fingerprint: str
    pdf_sha256: str
    record_sha256: str
    previous: str
    hash: str = ""

    def due_hash(self) -> str:
        return _sha256(json.dumps([REGISTER_FORMAT, *astuple(self)[:-1]], separators=(",", ":")).encode())

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


@dataclass(frozen=True)
class Log:
    entries: tuple[Entry, ...]
    faults: tuple[Message, ...]

    @property
    def intact(self) -> bool:
        return not self.faults

    def to_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "intact": self.intact,
            "faults": [fault.say(language) for fault in self.faults],
            "entries": [entry.to_dict() for entry in self.entries],
        }


class Issued(NamedTuple):
    """`new` is false where the register held this already."""

    entry: Entry
    report: Report
    new: bool


def register_path(project: Path) -> Path:
    return project.parent / f"{project.stem}.register.sqlite"


def file_suffix(report: Report) -> str:
    """What was entered may be the report in its signed envelope."""
    from .envelope import suffix_of  # asn1crypto is slow to load

    return suffix_of(report.pdf)


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _entries(database: sqlite3.Connection) -> list[Entry]:
    # SQLite lets any column hold any type, and an altered register must still be listed.
    texts = (
        field.name if field.type in (int, bool) else f"CAST(ifnull({field.name}, '') AS TEXT)"
        for field in fields(Entry)
    )
    rows = database.execute(f"SELECT {', '.join(texts)} FROM entries ORDER BY sequence")
    return [replace(entry, passed=entry.passed == 1) for entry in (Entry(*row) for row in rows)]


def _stored(database: sqlite3.Connection, entry: Entry) -> Report | None:
    """None where the files are not the ones that the entry names."""
    query = "SELECT CAST(ifnull(pdf, '') AS BLOB), CAST(ifnull(record, '') AS BLOB) FROM entries WHERE sequence = ?"
    pdf, record = database.execute(query, (entry.sequence,)).fetchone()
    if (_sha256(pdf), _sha256(record)) != (entry.pdf_sha256, entry.record_sha256):
        return None
    return Report(pdf, record, entry.fingerprint, entry.pdfa)


def _faults(database: sqlite3.Connection, entries: list[Entry]) -> Iterator[Message]:
    previous = _NO_HASH
    for entry in entries:
        en, it = (f"{a} {entry.sequence} (rev. {quoted(entry.revision)})" for a in ("entry", "voce"))
        if entry.previous != previous:
            yield Message(
                f"{en}: what came before it was removed or rewritten",
                f"{it}: ciò che la precedeva è stato eliminato o riscritto",
            )
        if entry.hash != entry.due_hash():
            yield Message(f"{en}: its data were altered", f"{it}: i suoi dati sono stati alterati")
        if _stored(database, entry) is None:
            yield Message(f"{en}: its PDF or its record was altered", f"{it}: il PDF o i dati di calcolo sono alterati")
        previous = entry.hash


class Register:
    """Each call is one transaction, and an entry is on the disk before `append` returns."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def log(self) -> Log:
        """Checks the chain and every stored file. With no register, the log is empty."""
        with self._reading() as database:
            entries = _entries(database)
            return Log(tuple(entries), tuple(_faults(database, entries)))

    def report(self, revision: str) -> Report:
        """The last file entered for the revision, which is its signed copy where one was added."""
        with self._reading() as database:
            entries = _entries(database)
            if found := [entry for entry in entries if entry.revision == revision]:
                return self._report_of(database, found[-1])
        known = ", ".join(dict.fromkeys(quoted(entry.revision) for entry in entries))
        raise self._refusal(
            f"revision {quoted(revision)} was not issued; the register has: {known or 'none'}",
            f"la revisione {quoted(revision)} non è stata emessa; nel registro: {known or 'nessuna'}",
        )

    def before(self, revision: str) -> list[tuple[Entry, bytes]]:
        """The first entry, with its record, of each revision that was issued before this one."""
        with self._reading() as database:
            first: dict[str, tuple[Entry, bytes]] = {}
            for entry in takewhile(lambda entry: entry.revision != revision, _entries(database)):
                if entry.revision not in first:
                    first[entry.revision] = entry, self._report_of(database, entry).record
            return list(first.values())

    def issued(self, revision: str, fingerprint: str) -> Issued | None:
        """The revision's first entry, if it has one. Refuses what `append` would, before the pages are made."""
        with self._reading() as database:
            entries = self._open_to(database, revision, fingerprint)
            first = next((entry for entry in entries if entry.revision == revision), None)
            return Issued(first, self._report_of(database, first), new=False) if first else None

    def append(self, revision: str, report: Report, *, by: str, reason: str, passed: bool) -> Issued:
        """A revision may be entered again only with the same record, in another PDF such as a signed copy."""
        pdf_sha256 = _sha256(report.pdf)
        with self._transaction(self.path, "IMMEDIATE") as database:
            if not self._has_schema(database):
                _create(database)
            entries = self._open_to(database, revision, report.fingerprint)
            for entry in entries:
                if (entry.revision, entry.pdf_sha256) == (revision, pdf_sha256):
                    return Issued(entry, report, new=False)
            entry = Entry(
                sequence=entries[-1].sequence + 1 if entries else 1,
                revision=revision,
                issued_at=f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}",
                issued_by=by,
                reason=reason,
                passed=passed,
                pdfa=report.pdfa,
                fingerprint=report.fingerprint,
                pdf_sha256=pdf_sha256,
                record_sha256=_sha256(report.record),
                previous=entries[-1].hash if entries else _NO_HASH,
            )
            entry = replace(entry, hash=entry.due_hash())
            row = (*astuple(entry), report.record, report.pdf)
            database.execute(f"INSERT INTO entries VALUES ({', '.join('?' * len(row))})", row)
        return Issued(entry, report, new=True)

    def _open_to(self, database: sqlite3.Connection, revision: str, fingerprint: str) -> list[Entry]:
        """The entries, if this revision may follow them."""
        entries = _entries(database)
        if any(_faults(database, entries)):
            raise self._altered()
        for entry in entries:
            if entry.revision == revision and entry.fingerprint != fingerprint:
                day = entry.issued_at[:10]
                raise self._refusal(
                    f"revision {quoted(revision)} was issued on {day} with other content; "
                    "give `report.revision` a new number",
                    f"la revisione {quoted(revision)} è già stata emessa ({day}) con altro contenuto; "
                    "assegnare un nuovo numero a `report.revision`",
                )
        return entries

    def _report_of(self, database: sqlite3.Connection, entry: Entry) -> Report:
        report = _stored(database, entry)
        if report is None or entry.hash != entry.due_hash():
            raise self._altered()
        return report

    @contextmanager
    def _reading(self) -> Iterator[sqlite3.Connection]:
        """An empty register in memory stands for one that is not written yet."""
        if self.path.exists():
            with self._transaction(self.path, "DEFERRED") as database:
                if self._has_schema(database):
                    yield database
                    return
        with self._transaction(":memory:", "DEFERRED") as database:
            _create(database)
            yield database

    @contextmanager
    def _transaction(self, path: Path | str, kind: str) -> Iterator[sqlite3.Connection]:
        # The rollback journal, not WAL: at rest the register is one file, which can be copied or kept on a share.
        try:
            with closing(sqlite3.connect(path, timeout=WAIT_SECONDS, isolation_level=None)) as database:
                database.text_factory = lambda text: text.decode(errors="replace")
                for pragma in ("synchronous = EXTRA", "fullfsync = ON", "trusted_schema = OFF"):
                    database.execute(f"PRAGMA {pragma}")
                database.execute(f"BEGIN {kind}")
                yield database
                database.execute("COMMIT")
        except sqlite3.Error as error:
            raise self._explained(error) from None

    def _has_schema(self, database: sqlite3.Connection) -> bool:
        (application,), (number,), (objects,) = (
            database.execute(query).fetchone()
            for query in ("PRAGMA application_id", "PRAGMA user_version", "SELECT count(*) FROM sqlite_master")
        )
        if application == APPLICATION_ID and number > REGISTER_FORMAT:
            raise self._refusal(
                f"the register has format {number}, from a later calcreport; update the program",
                f"il registro è nel formato {number}, di una versione successiva; aggiornare calcreport",
            )
        if objects and (application, number) != (APPLICATION_ID, REGISTER_FORMAT):
            raise self._unreadable()
        return bool(objects)

    def _explained(self, error: sqlite3.Error) -> Exception:
        code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_ERROR) & 0xFF
        if code in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_ERROR):
            return self._unreadable()
        if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            return MachineError(
                f"another program is holding {self.path}; close it and try again",
                f"un altro programma tiene occupato {self.path}; chiuderlo e riprovare",
            )
        return MachineError(
            f"cannot use {self.path} ({error}), and nothing was issued; check the free space and the permissions",
            f"impossibile usare {self.path} e nulla è stato emesso; controllare lo spazio libero e i permessi",
        )

    def _refusal(self, en: str, it: str) -> InputError:
        return InputError([Problem(Message(en, it), str(self.path))])

    def _unreadable(self) -> InputError:
        return self._refusal(
            "this is not a calcreport register, or it is damaged; restore it from a backup",
            "il file non è un registro di calcreport, o è danneggiato; ripristinarlo da una copia di sicurezza",
        )

    def _altered(self) -> InputError:
        return self._refusal(
            "the register was altered (`calcreport log` tells where); restore it from a backup",
            "il registro è stato alterato (`calcreport log` indica dove); ripristinarlo da una copia di sicurezza",
        )


def _create(database: sqlite3.Connection) -> None:
    for statement in _SCHEMA:
        database.execute(statement)
