"""A spreadsheet examined before it is taken into a project. It is sent each time, so a failed import leaves nothing."""

from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request
from pydantic import TypeAdapter, ValidationError

from ..errors import Declined
from ..service import Running, outcome
from ..transfer import received
from ..workers import contents, importing
from ..workspace.sheet_members import decimal_of
from ..workspace.sources import Upload
from .drafts import DraftBody

router = APIRouter(prefix="/staged")
_HEADINGS = TypeAdapter(dict[str, str])


async def _staged(request: Request) -> tuple[Upload, dict[str, Any]]:
    """The part `file`, and the part `plan`: a draft whose data say how to read it."""
    upload = await received(request, "file", "tabella", ())
    try:
        plan = DraftBody.model_validate_json(upload.files.get("plan", b"")).data or {}
        _HEADINGS.validate_python(plan.get("headings", {}))
    except ValidationError:
        raise Declined(422, "the form needs a valid `plan`", "richiesta non valida") from None
    return upload, plan


Staged = Annotated[tuple[Upload, dict[str, Any]], Depends(_staged)]


@router.post("/contents")
async def staged_contents(request: Request, service: Running, staged: Staged) -> dict[str, Any]:
    upload, plan = staged
    task = partial(importing.contents, upload, plan.get("headings", {}), decimal_of(plan))
    return await outcome(service.checks.submit(task), request)


@router.post("/table")
async def staged_table(request: Request, service: Running, staged: Staged) -> list[dict[str, Any]]:
    return await outcome(service.checks.submit(partial(contents.staged_table, *staged)), request)
