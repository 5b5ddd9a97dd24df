"""What a viewer shows over the pages or in their place: annotations, signature stamps, layers and scripts."""

from collections.abc import Iterable, Iterator
from typing import Any

import pikepdf

from ..messages import Message
from .findings import Listing, printable
from .page_view import PageView
from .pdf_file import Area, annotations

_NO_ZOOM_OR_ROTATE = 8 | 16  # with either flag, an annotation may be drawn outside its rectangle
_MOST_FIELD_DEPTH = 10
_OVERHANG = 10  # points: a stamp placed by hand may cross the ruled edge of its box


def _is_plain_link(annotation: Any) -> bool:
    """A link that draws nothing and runs nothing."""
    if annotation.get("/Subtype") != "/Link" or "/AP" in annotation or "/AA" in annotation:
        return False
    action = annotation.get("/A")
    if action is not None and (action.get("/S") not in ("/GoTo", "/URI") or "/Next" in action):
        return False
    width = annotation.BS.get("/W", 1) if "/BS" in annotation else annotation.get("/Border", (0, 0, 1))[2]
    return bool(width == 0)


def signed_field(annotation: Any) -> str | None:
    """The full name of the signature field that the annotation shows, if it is signed."""
    if annotation.get("/Subtype") != "/Widget":
        return None
    lineage = [annotation]
    while "/Parent" in lineage[-1] and len(lineage) < _MOST_FIELD_DEPTH:
        lineage.append(lineage[-1].Parent)
    kind = next((node.FT for node in lineage if "/FT" in node), None)
    if kind != "/Sig" or not any("/V" in node for node in lineage) or any("/AA" in node for node in lineage):
        return None
    return ".".join(str(node.T) for node in reversed(lineage) if "/T" in node)


def is_vacant_field(annotation: Any) -> bool:
    """A place kept for a later signature, which draws nothing."""
    if annotation.get("/Subtype") != "/Widget" or annotation.get("/FT") != "/Sig":
        return False
    if any(key in annotation for key in ("/V", "/MK", "/A", "/AA", "/Parent")):
        return False
    looks = annotation.get("/AP", {}).values()
    return all(isinstance(look, pikepdf.Stream) and not look.read_bytes().strip() for look in looks)


def on_page(index: int, en: str, it: str) -> Message:
    return Message(f"page {index + 1}: {en}", f"pagina {index + 1}: {it}")


class Overlays:
    """Judges annotations by signature boxes that are known to be empty, and by the ink of the pages in `view`."""

    def __init__(self, boxes: Iterable[Area], view: PageView, signature_fields: frozenset[str]) -> None:
        self._boxes = list(boxes)
        self._view = view
        self._unseen_fields = set(signature_fields)
        self.faults, self.notes = Listing(), Listing()

    def examine(self, page: pikepdf.Page, index: int, expected_index: int) -> None:
        for annotation in annotations(page):
            if _is_plain_link(annotation) or is_vacant_field(annotation):
                continue
            area = Area.of(expected_index, annotation.Rect)
            field = signed_field(annotation)
            if field in self._unseen_fields:
                self._unseen_fields.remove(field)  # a signature has one stamp
                self._examine_stamp(annotation, index, area)
            else:
                kind = printable(annotation.get("/Subtype", ""), 30).lstrip("/")
                self.faults.add(
                    on_page, index, f"an annotation ({kind}) was added", f"è stata aggiunta un’annotazione ({kind})"
                )

    def _examine_stamp(self, annotation: Any, index: int, area: Area) -> None:
        if not area.width or not area.height:
            return
        stays_put = not int(annotation.get("/F", 0)) & _NO_ZOOM_OR_ROTATE
        if stays_put and any(box.holds(area, _OVERHANG) for box in self._boxes) and not self._view.has_text(area):
            return
        if stays_put and self._view.is_blank(area):
            self.notes.add(
                on_page,
                index,
                "a signature stamp stands outside the boxes, on blank paper; what it shows was not checked",
                "un timbro di firma è fuori dai riquadri, su uno spazio vuoto; il suo contenuto non è controllato",
            )
        else:
            self.faults.add(
                on_page,
                index,
                "a signature stamp covers part of the page",
                "un timbro di firma copre parte della pagina",
            )


def active_content(pdf: pikepdf.Pdf) -> Iterator[Message]:
    """What can make a viewer show something other than the pages as they are drawn here."""
    root: Any = pdf.Root
    opening = root.get("/OpenAction")
    runs_on_opening = isinstance(opening, pikepdf.Dictionary) and (opening.get("/S") != "/GoTo" or "/Next" in opening)
    has_page_actions = any("/AA" in page.obj for page in pdf.pages)
    if runs_on_opening or has_page_actions or "/AA" in root or "/JavaScript" in root.get("/Names", ()):
        yield Message("the file holds scripts or automatic actions", "il file contiene script o azioni automatiche")
    if "/OCProperties" in root:
        yield Message("the file holds layers that can be shown or hidden", "il file contiene livelli attivabili")
    if "/Collection" in root or "/XFA" in root.get("/AcroForm", ()):
        yield Message(
            "the file holds a form or a portfolio that a viewer shows in place of the pages",
            "il file contiene un modulo o un portfolio che viene mostrato al posto delle pagine",
        )
