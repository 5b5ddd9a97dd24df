"""`calcreport sign`: a PAdES or CAdES signature."""

import getpass
import os
import sys
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from ...audit.recorded_report import RECORD_ATTACHMENT, Report, require_unsigned
from ...inputs.project import refusing
from ...messages import InputError, Message, Problem
from ...report.options import SIGNATURE_BOXES
from ...storage import write_whole
from ..report_arguments import require_output, say_written
from ..terminal import Exit, tr

HELP = Message("sign a report (PAdES, or CAdES with --p7m)", "firma una relazione (PAdES, oppure CAdES con --p7m)")
_BOXES = {name.removeprefix("signature-"): name for name in SIGNATURE_BOXES}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("report", type=Path, help=tr("a PDF, .p7m, .tsd or .m7m", "un PDF, .p7m, .tsd o .m7m"))
    parser.add_argument("-o", "--output", type=Path, required=True, help=tr("the signed file", "il file firmato"))
    key = parser.add_mutually_exclusive_group(required=True)
    key.add_argument("--p12", type=Path, metavar="FILE", help=tr("a PKCS#12 key file", "un file di chiavi PKCS#12"))
    text = tr("the PKCS#11 library of a card or token", "la libreria PKCS#11 di una smart card o chiavetta")
    key.add_argument("--pkcs11", type=Path, metavar="LIBRARY", help=text)
    parser.add_argument(
        "--token", metavar="LABEL", help=tr("which token, of several", "quale dispositivo, se più d’uno")
    )
    text = tr("which of the token's certificates", "quale certificato del dispositivo")
    parser.add_argument("--certificate", metavar="LABEL", help=text)
    form = parser.add_mutually_exclusive_group()
    text = tr(
        "whose box takes the stamp (default: the first free)", "il riquadro del timbro (predefinito: il primo libero)"
    )
    form.add_argument("--role", choices=_BOXES, help=text)
    form.add_argument("--invisible", action="store_true", help=tr("PAdES with no stamp", "PAdES senza timbro"))
    form.add_argument("--p7m", action="store_true", help=tr("a CAdES envelope", "una busta CAdES"))
    text = tr("an RFC 3161 timestamp service", "un servizio di marca temporale RFC 3161")
    parser.add_argument("--timestamp", metavar="URL", help=text)
    text = tr("the account at that service", "l’utenza presso quel servizio")
    parser.add_argument("--timestamp-user", metavar="NAME", help=text)


def _secret(variable: str, prompt: str) -> str:
    """Never from the command line, where other users and the shell's history would see it."""
    if variable in os.environ:
        return os.environ[variable]
    try:
        if sys.stdin is not None and sys.stdin.isatty():
            return getpass.getpass(prompt)
    except EOFError:
        pass
    message = Message(
        f"the passphrase could not be asked for; run from a terminal, or set {variable}",
        f"impossibile chiedere la password; usare un terminale, oppure impostare {variable}",
    )
    raise InputError([Problem(message)])


def run(arguments: Namespace) -> Exit:
    from ...audit.received import receive
    from ...audit.signatures import keys, signing
    from ...audit.signatures.timestamp_service import timestamper

    output: Path = arguments.output
    require_output(output, ".p7m" if arguments.p7m else ".pdf")
    with refusing(str(arguments.report)):
        received = receive(arguments.report)
        record = None if received.record_content is None else received.record()
        signing.require_signable(received, enveloping=arguments.p7m)
        box = _BOXES.get(arguments.role)
        place = None if arguments.p7m else signing.free_place(received.pdf, box, visible=not arguments.invisible)
    require_unsigned(output, unless=received.content)
    timestamps = None
    if arguments.timestamp is not None:
        user, prompt = arguments.timestamp_user, tr("Timestamp password: ", "Password della marca temporale: ")
        with refusing("--timestamp"):
            credentials = (user, _secret("CALCREPORT_TIMESTAMP_PASSWORD", prompt)) if user else None
            timestamps = timestamper(arguments.timestamp, credentials)

    ask = partial(_secret, "CALCREPORT_PASSPHRASE", tr("Passphrase: ", "Password: ") if arguments.p12 else "PIN: ")
    if arguments.p12:
        key = keys.file_key(arguments.p12, ask)
    else:
        key = keys.token_key(arguments.pkcs11, arguments.token, arguments.certificate, ask)
    with key as signer, refusing(str(arguments.report)):
        if place:
            signed = signing.sign_pdf(received.pdf, signer, place, timestamps)
        else:
            signed = signing.sign_envelope(received.content, signer, timestamps)
    if record and RECORD_ATTACHMENT not in received.attachments:
        say_written(*Report(signed, record.content, record.fingerprint, "1b").save(output))
    else:
        write_whole(output, signed)
        say_written(output)
    return Exit.SATISFIED
