"""Prints "Pagina n di N" on a bound report, from one laid-out specimen of its characters.

Laying out N blank pages instead would take WeasyPrint most of a minute, and hundreds of megabytes, for a building.
"""

import io
import re
from typing import Any

from pikepdf import Array, Name, Pdf, String, parse_content_stream, unparse_content_stream

SPECIMEN = "Pagina di0123456789"
_SLOT = b"@TEXT@"


def _pattern(specimen: Pdf) -> tuple[bytes, dict[str, str]]:
    """The specimen's page with a slot for its text, and each character's glyph in hex."""
    instructions: list[Any] = []
    codes = b""
    for instruction in parse_content_stream(specimen.pages[0]):
        operands, operator = instruction.operands, instruction.operator
        if str(operator) == "TJ":
            codes += b"".join(bytes(item) for item in operands[0] if isinstance(item, String))
            instructions.append(([Array([String(_SLOT)])], operator))
        else:
            instructions.append(instruction)
    return unparse_content_stream(instructions), dict(zip(SPECIMEN, re.findall("....", codes.hex()), strict=False))


def print_page_numbers(book: Pdf, specimen_pdf: bytes) -> None:
    with Pdf.open(io.BytesIO(specimen_pdf)) as specimen:
        pattern, glyphs = _pattern(specimen)
        model = book.copy_foreign(specimen.pages[0].as_form_xobject())
    resources, box = book.make_indirect(model.Resources), model.BBox
    save_state, total = book.make_stream(b"q\n"), len(book.pages)
    for number, page in enumerate(book.pages, 1):
        text = "".join(glyphs.get(character, "") for character in f"Pagina {number} di {total}")
        content = pattern.replace(b"(%s)" % _SLOT, f"<{text}>".encode())
        form = book.make_stream(content, Type=Name.XObject, Subtype=Name.Form, BBox=box, Resources=resources)
        name = Name(f"/PageNumber{number}")  # pikepdf's add_overlay would name it at random
        page.add_resource(form, Name.XObject, name)
        page.contents_add(save_state, prepend=True)
        page.contents_add(book.make_stream(f"\nQ\n{name} Do\n".encode()))
