"""Checking an RFC 3161 timestamp token, wherever it was found."""

import asyncio
import hashlib
from collections.abc import Callable, Collection, Sequence
from datetime import UTC, datetime
from functools import cache
from typing import Any

from asn1crypto import x509
from pyhanko.sign.validation.generic_cms import validate_tst_signed_data
from pyhanko.sign.validation.status import TimestampSignatureStatus
from pyhanko_certvalidator import ValidationContext

from .certificates import legible, valid_at
from .signature import Flaw, Timestamp
from .trust import context, preserved

# Two documents can be made to share one of these; pyHanko minds that in a signature, but not in a token's imprint.
_BROKEN_HASHES = ("md2", "md4", "md5", "sha1")

# The digests that a token may bear, by the name of its hash.
Imprints = Callable[[str], Collection[bytes]]


def imprints_of(*subjects: bytes) -> Imprints:
    @cache
    def imprints(algorithm: str) -> list[bytes]:
        hashes: list[Any] = [hashlib.new(algorithm, subject) for subject in subjects]
        return [each.digest() for each in hashes]

    return imprints


def _flaw(algorithm: str, authority: x509.Certificate, time: datetime) -> Flaw | None:
    purposes = authority.extended_key_usage_value
    if purposes is None or "time_stamping" not in purposes.native:
        return "purpose"
    if not valid_at(authority, time):
        return "dates"
    return "hash" if algorithm in _BROKEN_HASHES else None


def check_token(
    signed_data: Any, imprints: Imprints, roots: Sequence[x509.Certificate], covering: Sequence[Timestamp] = ()
) -> Timestamp:
    """Its own time cannot vouch for its authority; a `covering` one's can. A malformed token raises any error."""
    imprint = signed_data["encap_content_info"]["content"].parsed["message_imprint"]
    algorithm, digest = imprint["hash_algorithm"]["algorithm"].native, imprint["hashed_message"].native

    def validate(against: ValidationContext) -> TimestampSignatureStatus:
        return TimestampSignatureStatus(**asyncio.run(validate_tst_signed_data(signed_data, against, lambda _: digest)))

    status = validate(context(roots))
    time, authority = status.timestamp.astimezone(UTC), legible(status.signing_cert)
    if not (status.intact and status.valid and digest in imprints(algorithm)):
        return Timestamp(time, authority, intact=False, trusted=False)
    flaw = _flaw(algorithm, authority, time)
    trusted = not flaw and (status.trusted or preserved(validate, authority, roots, covering))
    return Timestamp(time, authority, intact=True, trusted=trusted, flaw=flaw)
