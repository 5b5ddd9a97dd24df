"""One project on the page: its text, its files, and the results that follow the typing."""

from functools import partial
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from ..service import Running, outcome
from ..transfer import received
from ..workers import contents, designing, live, summary
from ..workspace.sources import Draft
from .drafts import DraftBody, Line, ProjectPath

router = APIRouter()


class Saving(DraftBody):
    version: Line
    writers: list[Line] = Field([], max_length=10)


class OfFiles(BaseModel):
    names: list[Line] = Field(max_length=1000)


class OfMembers(DraftBody):
    members: list[Line] = Field(max_length=10_000)


class OfMember(DraftBody):
    member: Line
    typed: int = Field(0, ge=0)
    listed: int = Field(0, ge=0)


class OfCheck(OfMember):
    check: int = Field(ge=0)


class OfTable(DraftBody):
    table: int = Field(ge=0)


class OfText(DraftBody):
    key: Line


@router.get("/projects/{project_id}")
async def open_project(request: Request, service: Running, path: ProjectPath) -> dict[str, Any]:
    stored = await run_in_threadpool(service.workspace.read, path)
    both = await outcome(
        service.typing.submit(partial(contents.text_and_data, Draft(path, stored.source, None))), request
    )
    return {"name": path.stem, "file": service.workspace.name_of(path), "version": stored.version, **both}


@router.put("/projects/{project_id}")
async def save(request: Request, service: Running, path: ProjectPath, body: Saving) -> dict[str, str]:
    source = (await text(request, service, path, body))["source"]
    return {
        "version": (await run_in_threadpool(service.workspace.save, path, source, body.version, body.writers)).version
    }


@router.post("/projects/{project_id}/stamps")
def stamps(service: Running, path: ProjectPath, body: OfFiles) -> dict[str, Any]:
    """The page asks again and again, to learn of a change on the disk."""
    return {"version": service.workspace.read(path).version, "files": service.workspace.stamps(path, body.names)}


@router.post("/projects/{project_id}/copies", status_code=201)
async def save_copy(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> dict[str, str]:
    source = (await text(request, service, path, body))["source"]
    return {"id": service.workspace.id_of(await run_in_threadpool(service.workspace.copy, path, source))}


@router.post("/projects/{project_id}/text")
async def text(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> dict[str, Any]:
    return await outcome(service.typing.submit(partial(contents.text_and_data, body.at(path))), request)


@router.post("/projects/{project_id}/files", status_code=201)
async def attach(request: Request, service: Running, path: ProjectPath) -> dict[str, str]:
    upload = await received(request, "file", "allegato", ())
    return {"name": await run_in_threadpool(service.workspace.attach, path, upload.name, upload.content)}


@router.post("/projects/{project_id}/table")
async def table(request: Request, service: Running, path: ProjectPath, body: OfTable) -> list[dict[str, Any]]:
    return await outcome(service.checks.submit(partial(contents.table, body.at(path), body.table)), request)


@router.post("/projects/{project_id}/sheets")
async def sheets(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> list[dict[str, Any]]:
    return await outcome(service.typing.submit(partial(contents.sheets, body.at(path))), request)


@router.post("/projects/{project_id}/problems")
async def problems(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> list[dict[str, Any]]:
    return await outcome(service.typing.submit(partial(contents.problems, body.at(path))), request)


@router.post("/projects/{project_id}/proposal")
async def proposal(request: Request, service: Running, path: ProjectPath, body: OfMembers) -> dict[str, Any]:
    return await outcome(service.reports.submit(partial(designing.design_view, body.at(path), body.members)), request)


@router.post("/projects/{project_id}/prose")
async def prose(request: Request, service: Running, path: ProjectPath, body: OfText) -> str:
    return await outcome(service.typing.submit(partial(contents.prose, body.at(path), body.key)), request)


@router.post("/projects/{project_id}/overview")
async def overview(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> dict[str, Any]:
    return await outcome(service.checks.submit(partial(summary.overview, body.at(path))), request)


@router.post("/projects/{project_id}/member")
async def member(request: Request, service: Running, path: ProjectPath, body: OfMember) -> dict[str, Any]:
    return await outcome(
        service.typing.submit(partial(live.member_view, body.at(path), body.member, body.typed, body.listed)), request
    )


@router.post("/projects/{project_id}/verdict")
async def verdict(request: Request, service: Running, path: ProjectPath, body: OfMember) -> dict[str, Any]:
    return await outcome(service.typing.submit(partial(live.member_verdict, body.at(path), body.member)), request)


@router.post("/projects/{project_id}/steps")
async def steps(request: Request, service: Running, path: ProjectPath, body: OfCheck) -> str:
    return await outcome(service.typing.submit(partial(live.steps, body.at(path), body.member, body.check)), request)


@router.get("/steps.css")
async def steps_style(request: Request, service: Running) -> Response:
    return Response(await outcome(service.typing.submit(live.steps_style), request), media_type="text/css")
