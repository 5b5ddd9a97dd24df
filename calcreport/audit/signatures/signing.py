"""Signing a report: PAdES, with a stamp in the signer's box, or a CAdES envelope."""

import asyncio
import io
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.sign.fields import SigFieldSpec, SigSeedSubFilter
from pyhanko.sign.general import SigningError
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.timestamps import TimeStamper

from ...messages import Refusal
from ...report.options import SIGNATURE_BOXES
from ..envelope import unwrap
from ..findings import printable
from ..pdf_file import Area, annotations, opened_pdf, signature_boxes
from ..received import Received
from ..wrappers import wrapper_of
from .appearance import add_invisible_field, stamp
from .certificates import common_name
from .reading import read_signatures

_DIGEST = "sha256"
# In hex digits, within PDF/A's longest string. Left to estimate it, pyHanko would buy a second timestamp.
_ROOM_FOR_SIGNATURE = 60_000


@dataclass(frozen=True)
class Place:
    """The field that a PAdES signature will fill; an invisible one has no area."""

    field: str
    area: Area | None


class _Writer(IncrementalPdfFileWriter):
    def _update_meta(self) -> None:
        """pyHanko would name itself in two ways, in XMP and in /Info, which PDF/A-1 wants to agree."""


def require_signable(received: Received, *, enveloping: bool) -> None:
    if (wrapper := wrapper_of(received.content)) and not enveloping:
        raise Refusal(
            f"the file is an envelope ({wrapper}); add --p7m to sign it in turn",
            f"il file è una busta {wrapper}; aggiungere --p7m per firmarla a sua volta",
        )
    if not _all_hold(received.content):
        raise Refusal(
            "an earlier signature or timestamp no longer holds; `calcreport verify` tells why",
            "una firma o una marca temporale precedente non è più valida; `calcreport verify` ne indica il motivo",
        )


def _all_hold(content: bytes) -> bool:
    return all(signature.holds for signature in read_signatures(*unwrap(content), ()))


def free_place(content: bytes, box: str | None, *, visible: bool) -> Place:
    """The box asked for, or the first in which nobody has signed, with this program or another."""
    with opened_pdf(content) as pdf:
        names = {field.fully_qualified_name for field in pdf.acroform.fields}
        boxes = signature_boxes(pdf)
        free = [
            name
            for name, area in boxes.items()
            if name not in names
            and not any(
                annotation.get("/Subtype") == "/Widget" and area.overlaps(Area.of(area.page, annotation.Rect))
                for annotation in annotations(pdf.pages[area.page])
            )
        ]
    if not visible:
        return Place(next(name for n in range(len(names) + 1) if (name := f"signature-{n + 1}") not in names), None)
    if not boxes:
        raise Refusal(
            "the PDF has no signature boxes, as calcreport's reports have; use --invisible or --p7m",
            "il PDF non ha i riquadri di firma delle relazioni di calcreport; usare --invisible o --p7m",
        )
    if chosen := next((name for name in ([box] if box else SIGNATURE_BOXES) if name in free), None):
        return Place(chosen, boxes[chosen])
    raise Refusal(
        "there is no free box for this signature; choose another with --role, or use --invisible",
        "non c’è un riquadro libero per questa firma; sceglierne un altro con --role, oppure usare --invisible",
    )


@contextmanager
def _told() -> Iterator[None]:
    try:
        yield
    except (SigningError, PdfError) as error:
        cause = printable(error)
        raise Refusal(
            f"the file cannot be signed in this way ({cause}); try --p7m, or an RSA key",
            f"impossibile firmare il file in questo modo ({cause}); provare con --p7m o con una chiave RSA",
        ) from None


def _confirmed(signed: bytes) -> bytes:
    if not _all_hold(signed):
        raise Refusal(
            "the new signature does not verify, or breaks an earlier one; check that the key is the certificate's, "
            "or sign with --p7m",
            "la nuova firma non è valida o ne invalida una precedente; controllare che la chiave sia quella del "
            "certificato, oppure firmare con --p7m",
        )
    return signed


def sign_pdf(content: bytes, signer: Signer, place: Place, timestamps: TimeStamper | None) -> bytes:
    """Appends to the file, so that earlier signatures hold."""
    assert signer.signing_cert is not None
    area, name = place.area, common_name(signer.signing_cert.subject)
    metadata = PdfSignatureMetadata(place.field, md_algorithm=_DIGEST, subfilter=SigSeedSubFilter.PADES)
    with stamp(content, name, area) if area else nullcontext() as style, _told():
        writer = _Writer(io.BytesIO(content), strict=False)
        field = SigFieldSpec(place.field, on_page=area.page, box=area[1:]) if area else None  # type: ignore[arg-type]
        if field is None:
            add_invisible_field(writer, place.field)
        pdf_signer = PdfSigner(metadata, signer, timestamper=timestamps, stamp_style=style, new_field_spec=field)
        return _confirmed(pdf_signer.sign_pdf(writer, bytes_reserved=_ROOM_FOR_SIGNATURE).getvalue())


def sign_envelope(content: bytes, signer: Signer, timestamps: TimeStamper | None) -> bytes:
    """Around a PDF, or around an earlier envelope."""
    signing = signer.async_sign_general_data(content, _DIGEST, detached=False, use_cades=True, timestamper=timestamps)
    with _told():
        return _confirmed(asyncio.run(signing).dump())
