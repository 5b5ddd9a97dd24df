"""One project's documents on the page: the report and the workbook of the draft, and the issued revisions."""

from functools import partial
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request, Response
from pydantic import BaseModel, Field

from ...audit.issuer import Issuer, issuer_in
from ...audit.register import Register, register_path
from ...report.options import PdfA
from ..errors import Declined
from ..guard import person_of
from ..service import Running, outcome
from ..transfer import pdf_answer, record_answer, workbook_answer
from ..workers import comparing, exporting, tasks
from ..workspace.sources import Saved
from .api import JobStatus, followed
from .drafts import DraftBody, Line, ProjectPath

router = APIRouter(prefix="/projects/{project_id}")


class Form(BaseModel):
    detail: tasks.ChosenDetail = None
    pdfa: PdfA = "3u"


class Building(DraftBody, Form):
    pass


class Issuing(Form):
    """`version` is the saved file that the engineer has seen. A blank `by` would become the service's own login."""

    version: Line
    by: Annotated[Line, Field(pattern=r"\S")]
    reason: Line


class Comparing(DraftBody):
    old: Line
    new: Line | None


def _with_own_register(path: ProjectPath) -> Path:
    if register_path(path).is_symlink():
        raise Declined(
            422,
            "the register is a link, which the service does not follow; move it beside the project",
            "il registro è un collegamento, che il servizio non segue; spostarlo accanto al progetto",
        )
    return path


Registered = Annotated[Path, Depends(_with_own_register)]


@router.post("/report", status_code=202)
async def build(request: Request, service: Running, path: ProjectPath, body: Building) -> JobStatus:
    return followed(
        service.reports.submit(partial(tasks.report, body.at(path), body.detail, body.pdfa)), service, request
    )


@router.post("/workbook")
async def workbook(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> Response:
    return workbook_answer(
        path.stem, await outcome(service.reports.submit(partial(exporting.workbook, body.at(path))), request)
    )


@router.post("/revisions", status_code=202)
async def issue(request: Request, service: Running, path: Registered, body: Issuing) -> JobStatus:
    person = person_of(request, service.settings)
    by = Issuer(person or body.by, is_identified=bool(person))
    job = service.reports.submit(
        partial(tasks.revision, Saved(path, body.version), by, body.reason, body.detail, body.pdfa)
    )
    service.issuing = [*(each for each in service.issuing if not each[1].outcome.done()), (path, job)]
    return followed(job, service, request)


@router.get("/revisions")
def log(path: Registered) -> dict[str, Any]:
    found = Register(register_path(path)).log().to_dict("it")
    return found | {"entries": [entry | issuer_in(entry["issued_by"])._asdict() for entry in found["entries"]]}


@router.get("/revisions/report")
def issued_report(path: Registered, revision: Line) -> Response:
    return pdf_answer(tasks.revision_stem(path, revision), Register(register_path(path)).report(revision))


@router.get("/revisions/record")
def issued_record(path: Registered, revision: Line) -> Response:
    return record_answer(tasks.revision_stem(path, revision), Register(register_path(path)).report(revision))


@router.post("/comparison")
async def compare(request: Request, service: Running, path: Registered, body: Comparing) -> list[dict[str, Any]]:
    return await outcome(
        service.checks.submit(partial(comparing.comparison, body.at(path), body.old, body.new)), request
    )
