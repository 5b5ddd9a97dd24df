"""Files in a request's body, and files as an answer."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import PurePosixPath
from urllib.parse import quote

from fastapi import Request, Response
from starlette.datastructures import UploadFile

from ..audit.recorded_report import Report
from ..audit.register import file_suffix
from ..audit.wrappers import WRAPPERS
from ..inputs.files import relative_name
from ..inputs.project import MOST_PROJECT_BYTES, refusing
from .errors import Declined
from .settings import MOST_FILES
from .workspace.folder import plain_name
from .workspace.moving import PROJECT_SUFFIXES
from .workspace.sources import Upload

DOCUMENT_SUFFIXES = (".pdf", *WRAPPERS)
_MEDIA_TYPES = {".pdf": "application/pdf", ".p7m": "application/pkcs7-mime", ".tsd": "application/timestamped-data"}
_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


async def received(request: Request, field: str, default_name: str, suffixes: Sequence[str]) -> Upload:
    """The body itself, or a form's files. The main one is the part called `field`, or is known by its suffix."""
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        return Upload(default_name, await request.body(), {})
    parts: list[tuple[str, str, bytes]] = []
    async with request.form(max_files=MOST_FILES, max_fields=MOST_FILES, max_part_size=MOST_PROJECT_BYTES) as form:
        for key, part in form.multi_items():
            if isinstance(part, UploadFile):
                name = part.filename or (default_name if key == field else key)
                parts.append((key, name, await part.read()))
            else:
                parts.append((key, default_name if key == field else key, part.encode(errors="replace")))
    main = [part for part in parts if part[0] == field] or [
        part for part in parts if part[1].lower().endswith(tuple(suffixes))
    ]
    if len(main) != 1:
        kinds = ", ".join(suffixes)
        raise Declined(
            422,
            f"the form needs exactly one part called `{field}`, or exactly one file that ends in {kinds}",
            f"serve un file, e uno solo, con estensione {kinds}",
        )
    files: dict[str, bytes] = {}
    with refusing(""):
        for _, name, content in (part for part in parts if part is not main[0]):
            if files.setdefault(relative_name(unicodedata.normalize("NFC", name)), content) != content:
                raise Declined(
                    422,
                    "two different files have the same name; rename one",
                    "due file diversi hanno lo stesso nome; rinominarne uno",
                )
    _, name, content = main[0]
    return Upload(plain_name(PurePosixPath(name.replace("\\", "/")).name, default_name), content, files)


async def received_project(request: Request) -> Upload:
    return await received(request, "project", "project.yaml", (*PROJECT_SUFFIXES, ".json"))


async def received_document(request: Request) -> Upload:
    return await received(request, "document", "report.pdf", DOCUMENT_SUFFIXES)


def _attachment(name: str, content: bytes, media_type: str) -> Response:
    in_ascii = re.sub(r"[^A-Za-z0-9 ._-]", "_", name)
    disposition = f"attachment; filename=\"{in_ascii}\"; filename*=UTF-8''{quote(name, safe='')}"
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


def pdf_answer(stem: str, report: Report) -> Response:
    suffix = file_suffix(report)
    return _attachment(plain_name(stem) + suffix, report.pdf, _MEDIA_TYPES.get(suffix[-4:], "application/octet-stream"))


def workbook_answer(stem: str, content: bytes) -> Response:
    return _attachment(f"{plain_name(stem)}.xlsx", content, _WORKBOOK)


def record_answer(stem: str, report: Report) -> Response:
    return _attachment(report.record_name(plain_name(stem)), report.record, "application/zip")
