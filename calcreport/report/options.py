"""What, beside the result, decides a report's bytes."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from ..inputs.model import Detail
from ..inputs.schema.report_spec import RevisionRow
from ..version import __version__

PdfA = Literal["3u", "1b"]

# Named destinations, each a /FitR rectangle: the boxes under Redatto, Verificato and Approvato.
SIGNATURE_BOXES = ("signature-author", "signature-checked_by", "signature-approved_by")


@dataclass(frozen=True)
class Options:
    """`fingerprint` is the record's SHA-256 in hex; `version` is the program version that the pages name.

    An earlier `record_format` gives the text of a report with such a record, to verify one. So does
    `last_bits_count`, for the releases in which the last bits of two equal values could choose what is printed.
    """

    detail: Detail = "governing"
    pdfa: PdfA = "3u"
    templates: Path | None = None
    fingerprint: str = ""
    version: str = __version__
    earlier_revisions: tuple[RevisionRow, ...] = ()
    record_format: int | None = None
    last_bits_count: bool = False


class Attachment(NamedTuple):
    name: str
    content: bytes
    media_type: str
    description: str
    relationship: Literal["Source", "Data"]
