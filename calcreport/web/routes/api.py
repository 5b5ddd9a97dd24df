"""The public API. Bodies are read by hand, since one route takes YAML, JSON or a form."""

from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import BaseModel, Field

from ...inputs.model import Detail
from ...report.options import PdfA
from ...version import __version__
from ..errors import Declined, Fault, explain, faults_for, language_of
from ..service import Running, Service, outcome
from ..transfer import pdf_answer, received_document, received_project, record_answer
from ..workers import designing, tasks
from ..workers.jobs import Download
from ..workers.pool import Job
from ..workspace.sources import Upload

_BINARY = {"type": "string", "format": "binary"}
_EXAMPLE = {
    "format": 1,
    "code": "NTC2018",
    "members": [
        {
            "id": "T1",
            "concrete": "C25/30",
            "steel": "B450C",
            "section": {"shape": "rectangle", "b": "30 cm", "h": "50 cm"},
            "bars": {"bottom": "4Φ16"},
            "axis_distance": "4 cm",
            "actions": [{"state": "uls", "M": "120,5 kNm"}],
        }
    ],
}


def _body(description: str, whole: dict[str, Any], main: str, others: dict[str, Any]) -> dict[str, Any]:
    form = {"type": "object", "required": [main], "properties": {main: _BINARY, **others}}
    content = {**whole, "multipart/form-data": {"schema": form}}
    return {"requestBody": {"required": True, "description": description, "content": content}}


_PROJECT_BODY = _body(
    "A project file (`calcreport schema` prints its keys), alone or in a form with the files that it names.",
    {kind: {"schema": {"type": "object"}, "example": _EXAMPLE} for kind in ("application/yaml", "application/json")},
    "project",
    {"files": {"type": "array", "items": _BINARY}},
)
_DOCUMENT_BODY = _body(
    "A report as a PDF, .p7m, .tsd or .m7m; a PDF/A-1b comes in a form, with its record.",
    {"application/octet-stream": {"schema": _BINARY}},
    "document",
    {"record": _BINARY},
)
_REASONS = {
    400: "The Host header or the form is not valid",
    401: "The access token is missing or wrong",
    403: "The request comes from another site",
    404: "There is no such job",
    409: "The job has not ended",
    413: "The request is too large",
    422: "The input is refused",
    500: "The machine is at fault",
    503: "The queue is full; see Retry-After",
}


def _answers(*statuses: int, file: str = "") -> dict[int | str, dict[str, Any]]:
    answers: dict[int | str, dict[str, Any]] = {200: {"content": {file: {"schema": _BINARY}}}} if file else {}
    return answers | {status: {"model": list[Fault], "description": _REASONS[status]} for status in statuses}


router = APIRouter(prefix="/api", responses=_answers(400, 401, 403, 413, 422, 500))
SentProject = Annotated[Upload, Depends(received_project)]


class Health(BaseModel):
    status: Literal["ok"]
    version: str


class JobStatus(BaseModel):
    id: str
    state: Literal["waiting", "running", "done", "failed"]
    progress: float = Field(description="From 0 to 1.")
    passed: bool | None = Field(description="Whether no check fails, once the job is done.")
    passed_in_part: bool = Field(
        default=False, description="Whether none fails, but some member is not fully verified."
    )
    problems: list[Fault] = Field(description="Why the job failed.")


@router.get("/health")
async def health() -> Health:
    """Needs no token."""
    return Health(status="ok", version=__version__)


@router.post("/check", openapi_extra=_PROJECT_BODY, responses=_answers(503))
async def check(request: Request, service: Running, project: SentProject) -> Response:
    """The result, as `calcreport check --json` prints it. A check that fails is still a 200."""
    result = await outcome(service.checks.submit(partial(tasks.result_json, project)), request)
    return Response(result, media_type="application/json")


@router.post("/report", openapi_extra=_PROJECT_BODY, responses=_answers(503, file="application/pdf"))
async def report(request: Request, service: Running, project: SentProject, detail: Detail | None = None) -> Response:
    """The PDF/A-3u report. The headers `Calcreport-Passed` and `Calcreport-Passed-In-Part` give its verdict."""
    made = await outcome(service.reports.submit(partial(tasks.report, project, detail, "3u")), request)
    answer = pdf_answer(made.stem, made.report)
    answer.headers["Calcreport-Passed"] = "true" if made.passed else "false"
    answer.headers["Calcreport-Passed-In-Part"] = "true" if made.passed_in_part else "false"
    return answer


@router.post("/design", openapi_extra=_PROJECT_BODY, responses=_answers(503))
async def design(
    request: Request, service: Running, project: SentProject, member: Annotated[tuple[str, ...], Query()] = ()
) -> dict[str, Any]:
    """What `calcreport design --json` prints, with the new `project` as text and its changed `files` in base64."""
    return await outcome(service.reports.submit(partial(designing.design_json, project, member)), request)


@router.post("/verify", openapi_extra=_DOCUMENT_BODY, responses=_answers(503))
async def verify(
    request: Request, service: Running, document: Annotated[Upload, Depends(received_document)]
) -> dict[str, Any]:
    """What `calcreport verify` finds. A document that fails is still a 200, with `passed` false."""
    task = partial(tasks.verification, document, service.settings.trusted_roots, language_of(request))
    return await outcome(service.reports.submit(task), request)


@router.post("/jobs", status_code=202, openapi_extra=_PROJECT_BODY, responses=_answers(503))
async def start_job(
    request: Request,
    response: Response,
    service: Running,
    project: SentProject,
    detail: Detail | None = None,
    pdfa: PdfA = "3u",
) -> JobStatus:
    """Starts a report and answers at once."""
    status = followed(service.reports.submit(partial(tasks.report, project, detail, pdfa)), service, request)
    response.headers["Location"] = f"/api/jobs/{status.id}"
    return status


@router.get("/jobs/{job_id}", responses=_answers(404))
async def job_status(request: Request, service: Running, job_id: str) -> JobStatus:
    return _status(job_id, service.jobs.find(job_id), request)


@router.get("/jobs/{job_id}/report", responses=_answers(404, 409, file="application/pdf"))
async def job_report(service: Running, job_id: str) -> Response:
    made = _made(service.jobs.find(job_id))
    return pdf_answer(made.stem, made.report)


@router.get("/jobs/{job_id}/record", responses=_answers(404, 409, file="application/zip"))
async def job_record(service: Running, job_id: str) -> Response:
    """The record to keep beside a PDF/A-1b report, which cannot embed it."""
    made = _made(service.jobs.find(job_id))
    return record_answer(made.stem, made.report)


@router.delete("/jobs/{job_id}", status_code=204, responses=_answers(404))
async def cancel_job(service: Running, job_id: str) -> None:
    """Stops the job if it has not ended, and forgets it."""
    service.jobs.find(job_id)
    service.jobs.remove(job_id)


def followed(job: Job[Download], service: Service, request: Request) -> JobStatus:
    return _status(service.jobs.add(job), job, request)


def _status(job_id: str, job: Job[Download], request: Request) -> JobStatus:
    if not job.outcome.done():
        done, total = job.progress
        return JobStatus(
            id=job_id,
            state="running" if job.started else "waiting",
            progress=done / max(total, 1),
            passed=None,
            problems=[],
        )
    if error := job.outcome.exception():
        problems = [Fault(**fault) for fault in faults_for(request, explain(error)[1])]
        return JobStatus(id=job_id, state="failed", progress=1, passed=None, problems=problems)
    made = job.outcome.result()
    return JobStatus(
        id=job_id, state="done", progress=1, passed=made.passed, passed_in_part=made.passed_in_part, problems=[]
    )


def _made(job: Job[Download]) -> Download:
    if not job.outcome.done():
        raise Declined(409, "the job has not ended; ask for its status", "l’elaborazione non è ancora terminata")
    return job.outcome.result()
