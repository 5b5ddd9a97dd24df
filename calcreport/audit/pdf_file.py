"""Opening a PDF that came from elsewhere."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pikepdf

from ..inputs.files import MEGABYTE
from ..messages import Refusal
from ..report.options import SIGNATURE_BOXES
from ..report.pdf import layout
from .recorded_report import seems_signed

_TYPESETTERS = re.compile(r"WeasyPrint [0-9.]{1,12}(, (Pango|matplotlib) [0-9a-z.]{1,12}){0,2}")
MOST_STREAM_BYTES = 300 * MEGABYTE
MOST_UNPACKED_BYTES = 2000 * MEGABYTE
MOST_IMAGE_PIXELS = 100_000_000
MOST_PAGES = 50_000

# What pikepdf raises for an object that is not of the kind that its place calls for.
MALFORMED = (pikepdf.PdfError, ValueError, TypeError, LookupError, AttributeError, RuntimeError)


class Area(layout.Area):
    @classmethod
    def of(cls, page: int, corners: Any) -> "Area":
        x_1, y_1, x_2, y_2 = map(float, corners)
        return cls(page, min(x_1, x_2), min(y_1, y_2), max(x_1, x_2), max(y_1, y_2))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def overlaps(self, other: "Area") -> bool:
        across = min(self.right, other.right) > max(self.left, other.left)
        return self.page == other.page and across and min(self.top, other.top) > max(self.bottom, other.bottom)

    def holds(self, other: "Area", slack: float) -> bool:
        margins = (other.left - self.left, other.bottom - self.bottom, self.right - other.right, self.top - other.top)
        return self.page == other.page and min(margins) >= -slack


def damaged_pdf() -> Refusal:
    return Refusal(
        "the PDF is cut short or damaged; copy or download it again",
        "il PDF è incompleto o danneggiato; copiarlo o scaricarlo di nuovo",
    )


def _encrypted() -> Refusal:
    return Refusal(
        "the PDF is encrypted, as no report of calcreport is; ask for the original",
        "il PDF è cifrato, a differenza delle relazioni di calcreport; chiedere l’originale",
    )


def ends_whole(content: bytes) -> bool:
    return content[-1024:].rstrip(b"\0\t\n\f\r ").endswith(b"%%EOF")


@contextmanager
def opened_pdf(content: bytes) -> Iterator[pikepdf.Pdf]:
    """Nothing is repaired: two programs may mend a broken file in two ways, and show different pages."""
    # qpdf's limits are for the whole process, and harmless to our own files.
    most = MOST_STREAM_BYTES
    pikepdf.settings.set_qpdf_limits(
        flate_max_memory=most, png_max_memory=most, run_length_max_memory=most, tiff_max_memory=most
    )
    if not ends_whole(content) and not seems_signed(content):  # in a signed file, that is a change after signing
        raise damaged_pdf()
    try:
        with pikepdf.open(io.BytesIO(content), attempt_recovery=False) as pdf:
            if pdf.is_encrypted:
                raise _encrypted()
            yield pdf
    except pikepdf.PasswordError:
        raise _encrypted() from None
    except Refusal:
        raise
    except MALFORMED:
        raise damaged_pdf() from None


def require_bounded(pdf: pikepdf.Pdf) -> None:
    """To be called before PDFium or pyHanko is given the file, since neither bounds what it unpacks."""
    refusal = Refusal(
        "the PDF unpacks to more than calcreport reads; ask its author for the original",
        "il PDF, una volta decompresso, supera quanto calcreport legge; chiedere all’autore l’originale",
    )
    if len(pdf.pages) > MOST_PAGES:
        raise refusal
    left = MOST_UNPACKED_BYTES
    for stream in pdf.objects:
        if not isinstance(stream, pikepdf.Stream):
            continue
        named = stream.get("/Filter", pikepdf.Array())
        filters = list(named) if isinstance(named, pikepdf.Array) else [named]
        pixels = int(stream.get("/Width", 0)) * int(stream.get("/Height", 0))
        # LZW, which PDF/A forbids, has no bound; nor has a chain that ends in an image format.
        if len(filters) > 1 or str(*filters) in ("/LZWDecode", "/LZW") or pixels > MOST_IMAGE_PIXELS:
            raise refusal
        try:
            left -= len(memoryview(stream.get_stream_buffer(pikepdf.StreamDecodeLevel.specialized)))
        except (pikepdf.PdfError, pikepdf.DependencyError) as error:
            # Otherwise it is a JPEG, which its pixels bound, or damage, which the comparison will show.
            if "memory limit" in str(error):
                raise refusal from None
        if left < 0:
            raise refusal


def attached_files(pdf: pikepdf.Pdf) -> dict[str, bytes]:
    """One that cannot be unpacked comes out empty."""
    files = {}
    for name, attachment in pdf.attachments.items():
        try:
            files[name] = attachment.get_file().read_bytes()
        except pikepdf.PdfError:
            files[name] = b""
    return files


def typesetter(content: bytes) -> str | None:
    """The libraries that the file says it was laid out with."""
    with opened_pdf(content) as pdf:
        match = _TYPESETTERS.search(str(pdf.docinfo.get("/Producer", "")))
    return match[0] if match else None


def signature_boxes(pdf: pikepdf.Pdf) -> dict[str, Area]:
    names = pdf.Root.get("/Names", pikepdf.Dictionary())
    if "/Dests" not in names:
        return {}
    destinations = pikepdf.NameTree(names.Dests)
    found = {name: list(destinations[name].as_list()) for name in SIGNATURE_BOXES if name in destinations}
    return {name: Area.of(pikepdf.Page(page).index, corners) for name, (page, _, *corners) in found.items()}


def annotations(page: pikepdf.Page) -> list[pikepdf.Object]:
    listed = page.obj.get("/Annots", pikepdf.Array()).as_list()
    return [annotation for annotation in listed if isinstance(annotation, pikepdf.Dictionary)]
