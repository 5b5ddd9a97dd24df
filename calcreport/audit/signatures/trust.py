"""Whether a certificate leads to a root: now, or at a time when a timestamp shows that its signature existed."""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from typing import Any

from asn1crypto import x509
from pyhanko_certvalidator import ValidationContext

from .certificates import valid_at
from .signature import Timestamp

# Gives pyHanko's status of one signature.
Validate = Callable[[ValidationContext], Any]


def context(roots: Sequence[x509.Certificate], moment: datetime | None = None) -> ValidationContext:
    # An empty list of roots keeps out the system's own, which are for web sites.
    return ValidationContext(trust_roots=list(roots), allow_fetching=False, moment=moment)


def preserved(
    validate: Validate, certificate: x509.Certificate, roots: Sequence[x509.Certificate], stamps: Iterable[Timestamp]
) -> bool:
    moments = {stamp.time for stamp in stamps if stamp.trusted and valid_at(certificate, stamp.time)}
    return any(validate(context(roots, moment)).trusted for moment in sorted(moments))
