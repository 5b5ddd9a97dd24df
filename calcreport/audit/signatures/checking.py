"""One signature or document timestamp, with what pyHanko finds of it. Nothing is fetched."""

from collections.abc import Callable, Sequence
from datetime import UTC
from typing import Any

from asn1crypto import x509
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko.sign.validation.settings import KeyUsageConstraints

from .certificates import legible
from .signature import Kind, Signature, Timestamp
from .tokens import Imprints, check_token, imprints_of
from .trust import Validate, context, preserved

MOST_SIGNATURES = 50
KEY_USAGE = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"}, match_all_key_usages=False)

Roots = Sequence[x509.Certificate]
Covering = tuple[Timestamp, ...]


def _own_timestamp(signer_info: Any, roots: Roots, covering: Covering) -> Timestamp | None:
    """Of several, one that is broken must be told; otherwise the earliest that is trusted counts."""
    imprints = imprints_of(signer_info["signature"].native)
    stamps = (check_token(each, imprints, roots, covering) for each in extract_tst_data_iter(signer_info, signed=False))
    return min(stamps, key=lambda stamp: (stamp.intact, not stamp.trusted, stamp.time), default=None)


def check_signature(kind: Kind, signer_info: Any, validate: Validate, roots: Roots, covering: Covering) -> Signature:
    try:
        status = validate(context(roots))
        certificate, timestamp = legible(status.signing_cert), _own_timestamp(signer_info, roots, covering)
        if timestamp and timestamp.trusted:  # the time of signing is known, and no other matters
            trusted = preserved(validate, certificate, roots, [timestamp])
        else:
            trusted = status.trusted or preserved(validate, certificate, roots, covering)
        unsigned = [attribute["type"].native for attribute in signer_info["unsigned_attrs"] or ()]
        return Signature(
            kind,
            certificate=certificate,
            intact=status.intact and status.valid,
            trusted=trusted,
            claimed_time=status.signer_reported_dt and status.signer_reported_dt.astimezone(UTC),
            timestamp=timestamp,
            countersigned="counter_signature" in unsigned,
            covering=covering,
        )
    except Exception:  # pyHanko and asn1crypto raise errors of every kind on a malformed signature
        return Signature(kind)


def check_timestamp(signed_data: Callable[[], Any], imprints: Imprints, roots: Roots, covering: Covering) -> Signature:
    """`signed_data` parses the token, which may fail."""
    try:
        stamp = check_token(signed_data(), imprints, roots, covering)
    except Exception:  # as above
        return Signature("timestamp")
    return Signature(
        "timestamp",
        certificate=stamp.authority,
        intact=stamp.intact,
        trusted=stamp.trusted,
        timestamp=stamp,
        covering=covering,
    )
