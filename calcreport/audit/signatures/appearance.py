"""What a PAdES signature shows, within the rules of the report's own part of PDF/A."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from pyhanko.pdf_utils.generic import DictionaryObject, NameObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import init_xobject_dictionary
from pyhanko.sign.fields import SigFieldSpec, append_signature_field, enumerate_sig_fields
from pyhanko.stamp import StaticStampStyle

from ...inputs.text.decoding import quoted
from ...messages import Refusal
from ...report.options import PdfA
from ..pdf_file import Area, opened_pdf


def _flavour(content: bytes) -> PdfA:
    """PDF/A-1 wants a CIDSet in a font, and the later parts reject the one that WeasyPrint writes."""
    with opened_pdf(content) as pdf:
        return "1b" if str(pdf.open_metadata().get("pdfaid:part", "")).strip() == "1" else "3u"


@contextmanager
def stamp(content: bytes, name: str, area: Area) -> Iterator[StaticStampStyle]:
    """pyHanko's own stamp uses a font that it does not embed, which PDF/A forbids."""
    from ...report.fonts import unprintable
    from ...report.standalone import render_page

    if unprintable(name):
        raise Refusal(
            f"the report's fonts cannot print the name {quoted(name)} in a stamp; use --invisible or --p7m",
            f"i caratteri della relazione non permettono un timbro a nome {quoted(name)}; usare --invisible o --p7m",
        )
    context = {"name": name, "time": datetime.now(UTC), "width": area.width, "height": area.height}
    with TemporaryDirectory() as folder:
        path = Path(folder, "stamp.pdf")
        path.write_bytes(render_page("stamp.html", context, title="Firma", pdfa=_flavour(content)))
        yield StaticStampStyle.from_pdf_file(path, border_width=0)


def add_invisible_field(writer: IncrementalPdfFileWriter, name: str) -> None:
    """PDF/A-1 wants an appearance for every field, even for one of no size."""
    append_signature_field(writer, SigFieldSpec(name))
    _, _, field = next(enumerate_sig_fields(writer, with_name=name))
    empty = init_xobject_dictionary(b"", 0, 0)
    looks = DictionaryObject({NameObject("/N"): writer.add_object(empty)})  # type: ignore[no-untyped-call]
    field.get_object()[NameObject("/AP")] = looks
