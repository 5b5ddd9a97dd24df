"""Every signature and timestamp of a file, in the order in which they were made."""

from collections.abc import Sequence

from ..envelope import Envelope
from .checking import Covering, Roots
from .in_pdf import pdf_signatures
from .on_envelopes import envelope_signatures
from .signature import Signature


def read_signatures(pdf: bytes, envelopes: Sequence[Envelope], roots: Roots) -> list[Signature]:
    """They are checked from the last, since a timestamp preserves the certificates of what it covers."""
    signatures: list[Signature] = []
    covering: Covering = ()
    for envelope in reversed(envelopes):
        found, covering = envelope_signatures(envelope, roots, covering)
        signatures = found + signatures
    return pdf_signatures(pdf, roots, covering) + signatures
