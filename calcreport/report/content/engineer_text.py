"""What the engineer supplies for the pages: Markdown texts and pictures."""

import base64
import io
from collections.abc import Sequence
from typing import Any

from markupsafe import Markup
from PIL import Image, ImageOps

from ...inputs.model import Project
from ...inputs.report_files import image_name, markdown, written_text

_MOST_PIXELS_ACROSS = 2400


def data_url(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def picture_url(content: bytes) -> str:
    """Upright, opaque and RGB, as PDF/A with an sRGB output intent needs it."""
    with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as original:
        kind = "png" if original.format == "PNG" else "jpeg"
        upright = ImageOps.exif_transpose(original)
    if upright.mode.startswith("I"):
        upright = upright.point(lambda level: level / 256)  # 16-bit grey would clip to white
    picture = upright.convert("RGBA")
    picture.thumbnail((_MOST_PIXELS_ACROSS, _MOST_PIXELS_ACROSS))
    paper = Image.new("RGB", picture.size, "white")
    paper.paste(picture, mask=picture)
    output = io.BytesIO()
    paper.save(output, kind, quality=92)
    return data_url(output.getvalue(), f"image/{kind}")


def engineer_text(project: Project, key: str) -> Markup:
    """One of the report's texts as HTML; empty where none was written."""
    source = written_text(getattr(project.report, key), project.files)
    if not source.strip():
        return Markup()

    def image(_: Any, tokens: Sequence[Any], index: int, *__: Any) -> str:
        url = picture_url(project.files[image_name(tokens[index].attrs["src"])])
        html = Markup('<span class="picture"><img src="{}" alt=""><span class="caption">{}</span></span>')
        return str(html.format(url, tokens[index].content))

    def link_close(_: Any, tokens: Sequence[Any], index: int, *__: Any) -> str:
        opening = next(token for token in reversed(tokens[:index]) if token.type == "link_open")
        return "" if opening.markup == "autolink" else str(Markup(" ({})").format(opening.attrs["href"]))

    parser = markdown()
    parser.add_render_rule("image", image)
    # A signed page shows an address rather than hiding it behind a link.
    parser.add_render_rule("link_open", lambda *_: "")
    parser.add_render_rule("link_close", link_close)
    return Markup(parser.render(source))
