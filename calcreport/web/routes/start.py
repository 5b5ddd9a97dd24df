"""The page's first screen: entering, the workspace's projects, and the ways to start a new one."""

from contextlib import suppress
from dataclasses import asdict
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool

from ...audit.register import register_path
from ...codes.categories import EXPOSURE_CLASSES
from ...codes.materials import CONCRETE_CLASSES, STEEL_GRADES
from ...inputs.files import MEGABYTE
from ...inputs.schema.words import ITALIAN_WORDS
from ...inputs.tables.member_columns import MEMBER_COLUMNS
from ...mechanics.shapes import FORMS
from ...version import __version__
from ..errors import Declined
from ..forms.fields import fields
from ..guard import SESSION_COOKIE, person_of, session_value, token_of
from ..service import Running, Service, outcome
from ..transfer import DOCUMENT_SUFFIXES, received
from ..workers import starters, tasks
from ..workers.meanings import STATE_NAMES
from ..workspace.moving import PROJECT_SUFFIXES
from .drafts import Line, ProjectPath

router = APIRouter()


class Start(BaseModel):
    """With no sample, the project is blank."""

    name: Line
    sample: Line | None = None


class Naming(BaseModel):
    name: Line


@router.delete("/session", status_code=204)
async def leave(response: Response) -> None:
    response.delete_cookie(SESSION_COOKIE)


@router.post("/session", status_code=204)
async def enter(request: Request, response: Response, service: Running) -> None:
    """The guard has seen the token; from here on a cookie stands for it."""
    secure = request.headers.get("origin", "").startswith("https:")
    value = session_value(token_of(request, service.settings) or "")
    response.set_cookie(SESSION_COOKIE, value, httponly=True, samesite="strict", secure=secure)


@router.get("/choices")
def choices(request: Request, service: Running) -> dict[str, Any]:
    return {
        "version": __version__,
        "most_megabytes": service.settings.most_request_bytes / MEGABYTE,
        "concrete": [f"C{f_ck}/{R_ck}" for f_ck, R_ck in CONCRETE_CLASSES.items()],
        "steel": [grade.name for grade in STEEL_GRADES],
        "exposure": EXPOSURE_CLASSES,
        "fields": {model: {key: field.to_dict() for key, field in own.items()} for model, own in fields().items()},
        "state_names": STATE_NAMES,
        "words": ITALIAN_WORDS,
        "member_columns": [column.heading.it for column in MEMBER_COLUMNS],
        "placeholder": starters.placeholder(),
        "person": person_of(request, service.settings),
        "shapes": {key: asdict(form) for key, form in FORMS.items()},
        "samples": [
            {"id": key, "title": sample.title, "shows": sample.shows} for key, sample in starters.SHOWN.items()
        ],
    }


@router.get("/projects")
def projects(service: Running) -> list[dict[str, Any]]:
    workspace, listed = service.workspace, []
    for path in workspace.projects():
        with suppress(OSError):
            listed.append(
                {
                    "id": workspace.id_of(path),
                    "name": path.stem,
                    "file": workspace.name_of(path),
                    "saved": path.stat().st_mtime,
                    "has_register": register_path(path).exists(),
                }
            )
    return listed


@router.post("/projects", status_code=201)
async def start(request: Request, service: Running, body: Start) -> dict[str, str]:
    task = partial(starters.blank, body.name) if body.sample is None else partial(starters.sample, body.sample)
    project = await outcome(service.checks.submit(task), request)
    path = await run_in_threadpool(service.workspace.create, body.name, project.content, project.files)
    return {"id": service.workspace.id_of(path)}


def _require_at_rest(service: Service, path: Path) -> None:
    if any(project == path and not job.outcome.done() for project, job in service.issuing):
        raise Declined(
            409,
            "a revision of this project is being issued; try again when it is in the register",
            "è in corso l’emissione di una revisione di questo progetto; riprovare quando è nel registro",
        )


@router.post("/projects/{project_id}/name")
def rename(service: Running, path: ProjectPath, body: Naming) -> dict[str, str]:
    _require_at_rest(service, path)
    return {"id": service.workspace.id_of(service.workspace.rename(path, body.name))}


@router.delete("/projects/{project_id}", status_code=204)
def remove(service: Running, path: ProjectPath, with_register: Line = "") -> None:
    """A register goes only if `with_register` repeats the project's name."""
    _require_at_rest(service, path)
    if register_path(path).exists() and with_register != path.stem:
        raise Declined(
            409,
            "the project has a register of issued revisions; confirm with the project's exact name",
            "il progetto ha un registro di revisioni emesse; confermare scrivendo il nome esatto del progetto",
        )
    service.workspace.remove(path)


@router.post("/imports", status_code=201)
async def take_in(request: Request, service: Running) -> dict[str, str]:
    """A project file with the files that it names, or a report that holds one."""
    upload = await received(request, "project", "progetto.yaml", (*PROJECT_SUFFIXES, ".json", *DOCUMENT_SUFFIXES))
    is_report = upload.name.lower().endswith(DOCUMENT_SUFFIXES)
    task = partial(tasks.recorded_project if is_report else starters.uploaded, upload)
    project = await outcome(service.checks.submit(task), request)
    stem = PurePosixPath(project.name).stem
    path = await run_in_threadpool(service.workspace.create, stem, project.content, project.files)
    return {"id": service.workspace.id_of(path)}
