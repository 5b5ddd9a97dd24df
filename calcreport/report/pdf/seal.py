"""A digest of each page as it was bound, kept in the PDF. It shows any edit by one who does not make it again."""

import hashlib
from decimal import Decimal
from typing import Any

from pikepdf import Array, Dictionary, Name, Page, Pdf, PdfError, Stream, StreamDecodeLevel

_KEY = Name("/CalcreportPages")
_SHOWN = ("/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group", "/Resources")
_STORAGE = {"/Length", "/Filter", "/DecodeParms"}


class _Digests:
    """Blind to how a program that saves the file again numbers, packs and spaces its objects."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, int], bytes] = {}

    def page(self, page: Page) -> str:
        contents = page.obj.get("/Contents", Array())
        streams = contents.as_list() if isinstance(contents, Array) else [contents]
        digest = hashlib.sha256(b" ".join(b"\n".join(stream.read_bytes() for stream in streams).split()))
        for key in _SHOWN:
            digest.update(self._of(page.obj.get(key)))
        return digest.hexdigest()

    def _of(self, item: Any) -> bytes:
        if not getattr(item, "is_indirect", False):
            return hashlib.sha256(self._content(item)).digest()
        if item.objgen not in self._known:
            self._known[item.objgen] = b""  # a form's resources list the form itself
            self._known[item.objgen] = hashlib.sha256(self._content(item)).digest()
        return self._known[item.objgen]

    def _content(self, item: Any) -> bytes:
        if isinstance(item, Stream | Dictionary):
            keys = sorted(set(item.keys()) - _STORAGE)
            entries = b"".join(key.encode(errors="replace") + self._of(item.get(key)) for key in keys)
            return b"<" + entries + (_unpacked(item) if isinstance(item, Stream) else b"")
        if isinstance(item, Array):
            return b"[" + b"".join(map(self._of, item.as_list()))
        return repr(float(item) if isinstance(item, int | Decimal) else str(item)).encode(errors="replace")


def _unpacked(stream: Any) -> bytes:
    try:
        content: bytes = stream.read_bytes(StreamDecodeLevel.specialized)
    except PdfError:  # a JPEG
        content = stream.read_raw_bytes()
    return b" ".join(content.split()) if stream.get("/Subtype") == "/Form" else content


def page_digests(pdf: Pdf) -> list[str]:
    digests = _Digests()
    return [digests.page(page) for page in pdf.pages]


def seal(book: Pdf) -> None:
    book.Root[_KEY] = book.make_stream("\n".join(page_digests(book)).encode())


def sealed_digests(pdf: Pdf) -> list[str] | None:
    """None where the file has lost them."""
    stream = pdf.Root.get(_KEY)
    return stream.read_bytes().decode(errors="replace").split() if isinstance(stream, Stream) else None
