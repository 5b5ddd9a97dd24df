"""Recomputes a report from its record, and says what holds and what does not."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from asn1crypto.x509 import Certificate

from ..checks.engine.result import Result
from ..checks.run import check_project
from ..messages import InputError, Message
from ..progress import Progress
from ..version import __version__
from .findings import Finding, Listing, Topic, Verification, printable
from .pages import compare_pages
from .pdf_file import typesetter
from .received import Received
from .recomputation import recomputed
from .record import SHORT_FINGERPRINT, DamagedRecord, Record
from .recorded_report import RECORD_ATTACHMENT, attachments, recorded_report
from .signatures.findings import signature_findings
from .signatures.reading import read_signatures
from .signatures.signature import Signature


@dataclass(frozen=True)
class Rebuilding:
    """How the pages are made again. The templates are the verifier's own: a record holds none."""

    templates: Path | None
    progress: Progress
    workers: int | None


def verify_received(received: Received, roots: Sequence[Certificate], rebuilding: Rebuilding) -> Verification:
    """Raises Refusal for a file that is not one of our reports."""
    # pyHanko starts an event loop, which a thread that already runs one, such as a notebook's, cannot do.
    with ThreadPoolExecutor(1) as thread:
        signatures = thread.submit(_signatures, received, roots).result()
    fields = frozenset(signature.field for signature in signatures if signature.field)
    try:
        record = received.record()
        fingerprint, findings = record.fingerprint, list(_content_findings(received, record, fields, rebuilding))
    except DamagedRecord as damage:
        reason = Message("the record is not intact", "i dati di calcolo non sono integri")
        fingerprint, findings = None, [Finding("record", "failed", damage.message)]
        findings += [_not_checked("results", reason), _not_checked("pages", reason)]
    return Verification(fingerprint, (*findings, *signature_findings(signatures, bool(roots))))


def _signatures(received: Received, roots: Sequence[Certificate]) -> list[Signature]:
    return read_signatures(received.pdf, received.envelopes, roots)


def _not_checked(topic: Topic, reason: Message, details: tuple[Message, ...] = ()) -> Finding:
    message = Message(f"not checked: {reason.en}", f"controllo non svolto: {reason.it}")
    return Finding(topic, "unconfirmed", message, details)


def _refused(topic: Topic, record: Record, error: InputError) -> Finding:
    problems = Listing()
    for problem in error.problems:
        problems.add(Message, printable(problem.say("en"), 400), printable(problem.say("it"), 400))
    reason = Message(
        f"calcreport {__version__} refuses the inputs that version {record.manifest.version} recorded",
        f"calcreport {__version__} rifiuta i dati registrati dalla versione {record.manifest.version}",
    )
    return _not_checked(topic, reason, problems.lines())


def _content_findings(
    received: Received, record: Record, signature_fields: frozenset[str], rebuilding: Rebuilding
) -> Iterator[Finding]:
    yield _record_finding(received, record)
    try:
        result = check_project(record.project())
    except InputError as error:
        yield _refused("results", record, error)
        yield _not_checked(
            "pages", Message("there is no result to make them from", "manca il risultato da cui produrle")
        )
        return
    yield from recomputed(record, result).findings
    yield _pages_finding(received, record, result, signature_fields, rebuilding)


def _record_finding(received: Received, record: Record) -> Finding:
    own = {attachment.name: attachment.content for attachment in attachments(record)}
    strangers = Listing()
    for name, content in received.attachments.items():
        if name != RECORD_ATTACHMENT and own.get(name) != content:
            strangers.add(Message, printable(name), printable(name))
    if strangers.total:
        message = Message(
            "the record is intact, but these attachments were added or altered",
            "i dati sono integri, ma questi allegati sono stati aggiunti o alterati",
        )
        return Finding("record", "failed", message, strangers.lines())
    short, version = record.fingerprint[:SHORT_FINGERPRINT], record.manifest.version
    message = Message(
        f"intact; fingerprint {short}, written by calcreport {version}",
        f"integri; impronta {short}, scritti da calcreport {version}",
    )
    unnamed = Message("the pages do not print this fingerprint", "le pagine non riportano questa impronta")
    return Finding("record", "ok", message, () if received.names(record) else (unnamed,))


def _pages_finding(
    received: Received, record: Record, result: Result, signature_fields: frozenset[str], rebuilding: Rebuilding
) -> Finding:
    custom, version = record.manifest.options.custom_templates, record.manifest.version
    if custom and rebuilding.templates is None:
        reason = Message(
            "the report was built with its author's own templates; if you have them and trust them, give --templates",
            "la relazione usa modelli propri dell’autore; se sono disponibili e fidati, indicarli con --templates",
        )
        return _not_checked("pages", reason)
    templates = rebuilding.templates if custom else None
    try:
        expected = recorded_report(result, record, templates, rebuilding.progress, rebuilding.workers).pdf
    except InputError as error:
        if templates:
            raise
        return _refused("pages", record, error)
    finding, only_in_pages = compare_pages(received.pdf, expected, signature_fields)
    if not only_in_pages:
        return finding
    # The file's own word on what made it can soften a failure, but never make it a pass.
    then, now = f"calcreport {version}", f"calcreport {__version__}"
    if then == now:
        then, now = typesetter(received.pdf) or "", typesetter(expected) or ""
    if not then or then == now:
        return finding
    message = Message(
        f"they differ from those of {now}, which cannot tell an alteration from a change of its own; "
        f"verify with {then}",
        f"sono diverse da quelle di {now}, che non distingue un’alterazione da una propria modifica; "
        f"ripetere il controllo con {then}",
    )
    return replace(finding, status="unconfirmed", message=message)
