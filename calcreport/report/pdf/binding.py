"""Binds laid-out parts into one PDF/A, with its page numbers, links, bookmarks and attachments."""

import datetime
import io
from collections.abc import Sequence
from itertools import accumulate

from pikepdf import (
    Array,
    AttachedFileSpec,
    Dictionary,
    Name,
    NameTree,
    ObjectStreamMode,
    OutlineItem,
    Pdf,
    Stream,
    String,
)

from ..content.blocks import Title
from ..options import SIGNATURE_BOXES, Attachment, PdfA
from .layout import Area, LaidOut, typesetters
from .page_numbers import print_page_numbers
from .seal import seal

# An attachment must have a date, and the same input must give the same bytes.
_NO_DATE = datetime.date(2000, 1, 1)
_PRINTED = 4


def first_pages(parts: Sequence[LaidOut]) -> list[int]:
    return list(accumulate((part.pages for part in parts[:-1]), initial=0))


def anchors_of(parts: Sequence[LaidOut]) -> dict[str, Area]:
    return {
        name: area._replace(page=first + area.page)
        for first, part in zip(first_pages(parts), parts, strict=True)
        for name, area in part.anchors.items()
    }


def bind(
    parts: Sequence[LaidOut],
    pdfa: PdfA,
    *,
    page_numbers: LaidOut | None = None,
    titles: Sequence[Title] = (),
    attachments: Sequence[Attachment] = (),
    date: datetime.date | None = None,
) -> bytes:
    """The first part gives the whole its metadata and its output intent. `page_numbers` is their specimen."""
    with Pdf.open(io.BytesIO(parts[0].pdf)) as book:
        for part in parts[1:]:
            with Pdf.open(io.BytesIO(part.pdf)) as other:
                book.pages.extend(other.pages)
        if page_numbers:
            print_page_numbers(book, page_numbers.pdf)
        with book.open_metadata(set_pikepdf_as_editor=False, update_docinfo=False) as xmp:
            book.docinfo.Producer = xmp["pdf:Producer"] = typesetters()
        _add_navigation(book, parts, titles)
        _attach(book, attachments, date or _NO_DATE)
        if pdfa == "1b":
            _remove_transparency_groups(book)
        seal(book)
        output = io.BytesIO()
        book.save(
            output,
            deterministic_id=True,
            preserve_pdfa=True,
            force_version="1.4" if pdfa == "1b" else "1.7",
            object_stream_mode=ObjectStreamMode.disable if pdfa == "1b" else ObjectStreamMode.generate,
        )
        return output.getvalue()


def _add_navigation(book: Pdf, parts: Sequence[LaidOut], titles: Sequence[Title]) -> None:
    pages, anchors = [page.obj for page in book.pages], anchors_of(parts)

    def destination(name: str) -> Array:
        page, *rectangle = anchors[name]
        view = [Name.FitR, *rectangle] if name in SIGNATURE_BOXES else [Name.XYZ, None, rectangle[3], None]
        return Array([pages[page], *view])

    for first, part in zip(first_pages(parts), parts, strict=True):
        for name, (page, *rectangle) in part.links:
            if name in anchors:
                link = Dictionary(Type=Name.Annot, Subtype=Name.Link, Rect=rectangle, Border=[0, 0, 0], F=_PRINTED)
                link.Dest = destination(name)
                owner = pages[first + page]
                owner.Annots = Array([*owner.get(Name.Annots, ()), book.make_indirect(link)])
    boxes = NameTree.new(book)
    for name in SIGNATURE_BOXES:
        if name in anchors:
            boxes[name] = destination(name)
    book.Root.Names = Dictionary(Dests=boxes.obj)
    with book.open_outline() as outline:
        levels = [outline.root]
        for title in (title for title in titles if title.anchor in anchors):
            item = OutlineItem(f"{title.number}. {title.text}", destination(title.anchor))
            item.is_closed = True
            del levels[title.level :]
            levels[-1].append(item)
            levels.append(item.children)


def _attach(book: Pdf, attachments: Sequence[Attachment], date: datetime.date) -> None:
    for attachment in attachments:
        spec = AttachedFileSpec(
            book,
            attachment.content,
            description=attachment.description,
            filename=attachment.name,
            mime_type=attachment.media_type,
            creation_date="",
            mod_date=f"D:{date.year:04}{date:%m%d}000000Z",
            relationship=Name(f"/{attachment.relationship}"),
        )
        spec.obj.F = spec.obj.UF = String(attachment.name)
        book.attachments[attachment.name] = spec
        book.Root.AF = Array([*book.Root.get(Name.AF, ()), spec.obj])


def _remove_transparency_groups(book: Pdf) -> None:
    """WeasyPrint wraps backgrounds in groups, which PDF/A-1 forbids. All that is in ours is opaque."""
    for item in book.objects:
        if isinstance(item, Stream | Dictionary) and Name.Group in item:
            del item[Name.Group]
