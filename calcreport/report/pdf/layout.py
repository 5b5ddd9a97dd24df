"""HTML to PDF pages, with WeasyPrint."""

import atexit
import gc
import io
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from typing import Any, NamedTuple

from ...messages import MachineError
from ..fonts import FONT_SCHEME, font_faces, font_path
from ..options import PdfA

_POINTS_PER_PIXEL = 0.75
_UNUSED_RULES = re.compile(r"^(::(foot)?note-|\[dir|:is\([^)]*\)\[dir).*\}$", re.MULTILINE)
# Pango's font map may not be shared between threads.
_ONE_AT_A_TIME = threading.Lock()


class Area(NamedTuple):
    """A rectangle on a page, which counts from 0, in PDF points."""

    page: int
    left: float
    bottom: float
    right: float
    top: float


@dataclass(frozen=True)
class LaidOut:
    """Anchors and links are kept out of `pdf`, since a link may lead to another part."""

    pdf: bytes
    pages: int
    anchors: dict[str, Area]
    links: list[tuple[str, Area]]


@cache
def require_weasyprint() -> Any:
    try:
        with redirect_stdout(io.StringIO()):  # it prints advice of its own when Pango is missing
            import weasyprint
    except OSError:
        packages = "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
        raise MachineError(
            f"a PDF needs the Pango library, which is missing. On Debian or Ubuntu: apt install {packages}; "
            "on macOS: brew install pango. An .html report needs none",
            f"per il PDF serve la libreria Pango, che manca. Su Debian o Ubuntu: apt install {packages}; "
            "su macOS: brew install pango. La relazione .html non ne ha bisogno",
        ) from None
    return weasyprint


@cache
def typesetters() -> str:
    """The libraries whose version can move a line or a figure; `verify` reads this from a PDF's Producer."""
    weasyprint = require_weasyprint()
    pango = weasyprint.text.ffi.pango.pango_version()
    pango_version = f"{pango // 10000}.{pango // 100 % 100}.{pango % 100}"
    return f"WeasyPrint {weasyprint.__version__}, Pango {pango_version}, matplotlib {metadata.version('matplotlib')}"


@cache
def _fetcher() -> Any:
    urls = require_weasyprint().urls

    class OwnFontsOnly(urls.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith(FONT_SCHEME):
                return urls.URLFetcherResponse(url, font_path(url.removeprefix(FONT_SCHEME)).read_bytes())
            return super().fetch(url, headers)

    return OwnFontsOnly(allowed_protocols={"data"})


@cache
def _font_configuration() -> Any:
    weasyprint = require_weasyprint()
    configuration = weasyprint.text.fonts.FontConfiguration()
    weasyprint.CSS(string=font_faces(inline=False), font_config=configuration, url_fetcher=_fetcher())
    atexit.register(configuration.__del__)  # it removes the unpacked fonts, and is not sure to be collected
    return configuration


@cache
def _html_class() -> Any:
    """WeasyPrint styles a list marker and five kinds of note for every element, and tries its rules for right-to-left
    text on each: a tenth of a layout, in time and memory. Should it rename what is overridden here, only that is lost.
    """
    weasyprint = require_weasyprint()
    if not (rules := getattr(weasyprint.html, "UA", "")):
        return weasyprint.HTML
    defaults = weasyprint.CSS(string=_UNUSED_RULES.sub("", rules).replace("\n::marker", "\nli::marker"))

    class LeanHTML(weasyprint.HTML):  # type: ignore[misc, name-defined]
        def _ua_stylesheets(self, forms: bool = False) -> list[Any]:
            return [defaults]

    return LeanHTML


@contextmanager
def _without_collecting() -> Iterator[None]:
    """A layout's objects live until it is written, and looking through them takes an eighth of the time.

    They are then all in the youngest generation, and one pass over that frees them.
    """
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.collect(0)
        if was_enabled:
            gc.enable()


def _document(html: str) -> Any:
    return _html_class()(string=html, url_fetcher=_fetcher()).render(font_config=_font_configuration())


def count_pages(html: str) -> int:
    """Without painting them."""
    with _ONE_AT_A_TIME, _without_collecting():
        return len(_document(html).pages)


def lay_out(html: str, pdfa: PdfA) -> LaidOut:
    with _ONE_AT_A_TIME, _without_collecting():
        return _painted(_document(html), pdfa)


def _painted(document: Any, pdfa: PdfA) -> LaidOut:
    anchors: dict[str, Area] = {}
    links = []
    for number, page in enumerate(document.pages):
        for name, corners in page.anchors.items():
            anchors.setdefault(name, _area(number, page.height, corners))
        internal = (link for link in page.links if link[0] == "internal")
        links += [(name, _area(number, page.height, corners)) for _, name, corners, _ in internal]
        page.anchors, page.links, page.bookmarks = {}, [], []
    document.metadata.attachments = []
    return LaidOut(document.write_pdf(pdf_variant=f"pdf/a-{pdfa}"), len(document.pages), anchors, links)


def _area(page: int, height: float, corners: tuple[float, float, float, float]) -> Area:
    left, top, right, bottom = corners
    return Area(
        page, *(round(_POINTS_PER_PIXEL * pixels, 2) for pixels in (left, height - bottom, right, height - top))
    )
