"""Certificates: reading the roots to trust, and naming a holder."""

from collections.abc import Iterable
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from asn1crypto import pem, x509

from ...inputs.files import MEGABYTE, read_path
from ...inputs.project import refusing
from ...messages import Refusal
from ..findings import printable

MOST_KEY_FILE_BYTES = 10 * MEGABYTE


def _certificates(content: bytes) -> list[x509.Certificate]:
    """One certificate in DER, or any number in PEM."""
    try:
        blocks = pem.unarmor(content, multiple=True) if pem.detect(content) else [("CERTIFICATE", {}, content)]
        certificates = [x509.Certificate.load(block) for kind, _, block in blocks if kind == "CERTIFICATE"]
        if certificates and all(certificate.native for certificate in certificates):
            return certificates
    except (ValueError, TypeError, KeyError):
        pass
    raise Refusal(
        "this is not a certificate; give a .pem, .crt or .cer file from the certification authority",
        "il file non è un certificato; indicare un file .pem, .crt o .cer dell’ente certificatore",
    )


def read_roots(sources: Iterable[Path | bytes]) -> list[x509.Certificate]:
    roots = []
    for source in sources:
        with refusing("" if isinstance(source, bytes) else str(source)):
            content = source if isinstance(source, bytes) else read_path(source, source.name, MOST_KEY_FILE_BYTES)
            roots += _certificates(content)
    return roots


def common_name(name: Any) -> str:
    """Some Italian certificates have a code for a common name, so the given name and the surname come first."""
    parts = name.native
    if "given_name" in parts and "surname" in parts:
        return printable(f"{parts['given_name']} {parts['surname']}")
    return printable(parts.get("common_name") or name.human_friendly)


def valid_at(certificate: x509.Certificate, moment: datetime) -> bool:
    return bool(certificate.not_valid_before <= moment <= certificate.not_valid_after)


def legible(certificate: x509.Certificate) -> x509.Certificate:
    """asn1crypto parses on demand, so damage to what the findings quote is made to raise its error here."""
    for name in (certificate.subject, certificate.issuer):
        common_name(name)
        printable(name.human_friendly)
    for moment in (certificate.not_valid_before, certificate.not_valid_after):
        valid_at(certificate, moment.astimezone(UTC))
    return certificate
