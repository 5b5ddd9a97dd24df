"""Recomputes a report from its record, and says what holds and what does not."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from asn1crypto.x509 import Certificate

from ..checks.run import check_project
from ..messages import InputError, Message
from ..report.draft import drafted, workers_ahead
from ..report.workers import Workers
from ..version import __version__
from .findings import Finding, Listing, Topic, Verification, printable
from .ink.examination import examining
from .page_findings import Pages, Rebuilding
from .received import Received
from .recomputation import as_far_as_recorded, recomputed
from .record import SHORT_FINGERPRINT, DamagedRecord, Record
from .recorded_report import RECORD_ATTACHMENT, attachments, report_options, seems_signed
from .releases import is_before
from .signatures.findings import signature_findings
from .signatures.signature import Signature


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
    if not (received.envelopes or seems_signed(received.pdf)):
        return []
    from .signatures.reading import read_signatures  # pyHanko takes half a second to import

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
    if members := record.manifest.options.members:
        names = printable(", ".join(members), 200)
        message = Message(
            f"this is an extract of {names}; it says nothing of the other members",
            f"questo è un estratto di {names}; non riguarda gli altri elementi",
        )
        yield Finding("record", "note", message)
    printed = record.manifest.printed
    with workers_ahead(printed.size if printed else 0, rebuilding.workers) as workers:
        yield from _recomputed_findings(received, record, signature_fields, rebuilding, workers)


def _recomputed_findings(
    received: Received,
    record: Record,
    signature_fields: frozenset[str],
    rebuilding: Rebuilding,
    workers: Workers | int | None,
) -> Iterator[Finding]:
    examined = examining(received.pdf, record, workers, rebuilding.progress)
    try:
        result = check_project(record.project())
    except InputError as error:
        yield _refused("results", record, error)
        yield _not_checked(
            "pages", Message("there is no result to make them from", "manca il risultato da cui produrle")
        )
        return
    again = recomputed(record, result)
    yield from again.findings
    if again.extended and record.manifest.version != __version__ and not record.manifest.repeats_steps:
        result = as_far_as_recorded(result, record)
    templates = rebuilding.templates if record.manifest.options.custom_templates else None
    options = report_options(record.manifest.options, templates, record.manifest.version)
    last_bits_count = is_before(record.manifest.version, "0.10.0")
    options = replace(options, record_format=record.manifest.format, last_bits_count=last_bits_count)
    try:
        with drafted(result, options, workers) as draft:
            yield Pages(received.pdf, signature_fields, record, result, again, draft, rebuilding, examined).finding()
    except InputError as error:
        if templates:
            raise
        yield _refused("pages", record, error)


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
