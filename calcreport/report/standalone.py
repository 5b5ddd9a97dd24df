"""A template that is a document of its own, in the report's fonts."""

from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup

from .environment import Templates
from .fonts import font_faces
from .options import Attachment, PdfA
from .pdf.binding import bind
from .pdf.layout import lay_out


def render_page(
    template: str,
    context: Mapping[str, Any],
    *,
    title: str,
    pdf: bool = True,
    pdfa: PdfA = "3u",
    attachments: Sequence[Attachment] = (),
) -> bytes:
    """The template gives the body, with any <style> of its own."""
    own = {"body": template, "title": title, "font_faces": Markup("" if pdf else font_faces(inline=True))}
    html = str(Templates().render("standalone.html", {**context, **own}))
    return bind([lay_out(html, pdfa)], pdfa, attachments=attachments) if pdf else html.encode()
