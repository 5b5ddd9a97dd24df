"""Pictures that a project names."""

import io
import warnings

from ..messages import Refusal
from .files import MEGABYTE, Files
from .text.decoding import quoted

MOST_IMAGE_BYTES = 10 * MEGABYTE
MOST_PIXELS = 40_000_000


def read_image(files: Files, name: str) -> bytes:
    """PNG and JPEG only: an SVG could name further files and addresses."""
    from PIL import Image

    content = files.read(name, MOST_IMAGE_BYTES)
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height <= MOST_PIXELS:
                image.load()
                return content
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        pass
    raise Refusal(
        f"{quoted(name)} is not a whole PNG or JPEG image of at most {MOST_PIXELS // 10**6} megapixels; "
        "export it again",
        f"{quoted(name)} non è un’immagine PNG o JPEG integra, di al più {MOST_PIXELS // 10**6} megapixel; "
        "esportarla di nuovo",
    )
