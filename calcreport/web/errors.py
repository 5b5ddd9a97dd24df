"""Every failure as an HTTP answer: a list of `{location, message}` in the client's language."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, HTTPConnection

from ..messages import InputError, Language, MachineError, Message, Problem
from .forms.wording import in_forms

# The page sends it with every request.
PAGE_HEADER = "calcreport-page"


class Fault(BaseModel):
    """One reason for a refusal."""

    location: str = Field(examples=["project.yaml:7, member T1, members[0].section.b"])
    message: str
    keys: list[str | int] = Field(description="The way to the value in the project, where the fault has one.")


class Declined(Exception):
    """A request that is not served, for a reason other than the project's content."""

    def __init__(self, status: int, en: str, it: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(status, en, it, headers)
        self.status = status
        self.message = Message(en, it)
        self.headers = headers


def language_of(request: HTTPConnection) -> Language:
    return "it" if request.headers.get("accept-language", "").lower().startswith("it") else "en"


def _encodable(text: str) -> str:
    return text.encode(errors="replace").decode()


def _without_folder(problem: Problem) -> Problem:
    return replace(problem, file=Path(problem.file).name) if Path(problem.file).is_absolute() else problem


def faults(problems: Iterable[Problem], language: Language) -> list[dict[str, Any]]:
    return [
        {
            "location": _encodable(_without_folder(problem).location(language)),
            "message": _encodable(problem.message.say(language)),
            "keys": [_encodable(key) if isinstance(key, str) else key for key in problem.keys],
        }
        for problem in problems
    ]


def _in_forms(problem: Problem) -> dict[str, str]:
    place, message = in_forms(problem)
    return {"location": _encodable(place), "message": _encodable(message), "member": _encodable(problem.member or "")}


def page_faults(problems: Iterable[Problem]) -> list[dict[str, Any]]:
    """In the words of the forms."""
    listed = list(map(_without_folder, problems))
    return [fault | _in_forms(each) for fault, each in zip(faults(listed, "it"), listed, strict=True)]


def faults_for(request: HTTPConnection, problems: Iterable[Problem]) -> list[dict[str, Any]]:
    return page_faults(problems) if PAGE_HEADER in request.headers else faults(problems, language_of(request))


def explain(error: BaseException) -> tuple[int, Iterable[Problem]]:
    """The status and the reasons that stand for an error."""
    match error:
        case InputError():
            return 422, error.problems
        case Declined():
            return error.status, [Problem(error.message)]
        case MachineError():
            return 500, [Problem(error.message)]
        case RequestValidationError():
            return 422, [
                Problem(Message(item["msg"], "valore mancante o non valido"), keys=tuple(item["loc"]))
                for item in error.errors()
            ]
        case HTTPException(__cause__=Declined() as cause):  # FastAPI wraps what is raised while it reads a body
            return explain(cause)
        case HTTPException():
            return error.status_code, [Problem(Message(error.detail, f"richiesta non valida ({error.detail})"))]
        case ClientDisconnect():
            return 400, [Problem(Message("the request was cut short", "la richiesta è stata interrotta"))]
    message = Message(
        "internal error; the service's log has the details", "errore interno; i dettagli sono nel log del servizio"
    )
    return 500, [Problem(message)]


def answer(request: HTTPConnection, error: Exception) -> JSONResponse:
    status, problems = explain(error)
    return JSONResponse(faults_for(request, problems), status, getattr(error, "headers", None))


def answer_errors(app: FastAPI) -> None:
    async def handle(request: Request, error: Exception) -> JSONResponse:
        return answer(request, error)

    known = (InputError, Declined, MachineError, RequestValidationError, HTTPException, ClientDisconnect)
    for kind in (*known, Exception):
        app.add_exception_handler(kind, handle)
