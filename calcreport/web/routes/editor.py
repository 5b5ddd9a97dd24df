"""One project on the page: its text, its files, and the results that follow the typing."""

from functools import partial
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import Field
from starlette.concurrency import run_in_threadpool

from ..service import Running, outcome
from ..transfer import received
from ..workers import contents, live
from ..workspace.sources import Draft
from .drafts import DraftBody, Line, ProjectPath

router = APIRouter()


class Saving(DraftBody):
    version: Line


class OfMember(DraftBody):
    member: Line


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
        service.checks.submit(partial(contents.text_and_data, Draft(path, stored.source, None))), request
    )
    return {"name": path.stem, "file": service.workspace.name_of(path), "version": stored.version, **both}


@router.put("/projects/{project_id}")
async def save(request: Request, service: Running, path: ProjectPath, body: Saving) -> dict[str, str]:
    source = (await text(request, service, path, body))["source"]
    return (await run_in_threadpool(service.workspace.save, path, source, body.version))._asdict()


@router.post("/projects/{project_id}/copies", status_code=201)
async def save_copy(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> dict[str, str]:
    source = (await text(request, service, path, body))["source"]
    return {"id": service.workspace.id_of(await run_in_threadpool(service.workspace.copy, path, source))}


@router.post("/projects/{project_id}/text")
async def text(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> dict[str, Any]:
    return await outcome(service.checks.submit(partial(contents.text_and_data, body.at(path))), request)


@router.post("/projects/{project_id}/files", status_code=201)
async def attach(request: Request, service: Running, path: ProjectPath) -> dict[str, str]:
    upload = await received(request, "file", "allegato", ())
    return {"name": await run_in_threadpool(service.workspace.attach, path, upload.name, upload.content)}


@router.post("/projects/{project_id}/table")
async def table(request: Request, service: Running, path: ProjectPath, body: OfTable) -> list[dict[str, Any]]:
    return await outcome(service.checks.submit(partial(contents.table, body.at(path), body.table)), request)


@router.post("/projects/{project_id}/prose")
async def prose(request: Request, service: Running, path: ProjectPath, body: OfText) -> str:
    return await outcome(service.checks.submit(partial(contents.prose, body.at(path), body.key)), request)


@router.post("/projects/{project_id}/overview")
async def overview(request: Request, service: Running, path: ProjectPath, body: DraftBody) -> dict[str, Any]:
    return await outcome(service.checks.submit(partial(live.overview, body.at(path))), request)


@router.post("/projects/{project_id}/member")
async def member(request: Request, service: Running, path: ProjectPath, body: OfMember) -> dict[str, Any]:
    return await outcome(service.checks.submit(partial(live.member_view, body.at(path), body.member)), request)


@router.post("/projects/{project_id}/steps")
async def steps(request: Request, service: Running, path: ProjectPath, body: OfCheck) -> str:
    return await outcome(service.checks.submit(partial(live.steps, body.at(path), body.member, body.check)), request)


@router.get("/steps.css")
async def steps_style(request: Request, service: Running) -> Response:
    return Response(await outcome(service.checks.submit(live.steps_style), request), media_type="text/css")
