"""What the routes share while the service runs."""

import asyncio
from pathlib import Path
from typing import Annotated, Any

from fastapi import Depends, Request
from starlette.requests import ClientDisconnect

from .settings import Settings
from .workers.jobs import Jobs
from .workers.pool import Job, Pool
from .workers.worker import Value
from .workspace.folder import Workspace

_MOST_CHECK_SECONDS = 5 * 60
_MOST_REPORT_SECONDS = 60 * 60


class Service:
    """Typing, checks and reports have separate workers, so that no longer task holds up a shorter one.

    All run at the service's own priority: a lower one would starve a report whenever another program is busy.
    """

    def __init__(self, settings: Settings, workspace: Workspace) -> None:
        self.settings = settings
        self.workspace = workspace
        self.jobs = Jobs()
        # A project is not moved from under a revision that is being issued.
        self.issuing: list[tuple[Path, Job[Any]]] = []
        work = ("calcreport.web.workers.tasks", "calcreport.web.workers.summary", "calcreport.web.workers.contents")
        self.typing = Pool(settings.workers, settings.waiting_checks, _MOST_CHECK_SECONDS, work)
        self.checks = Pool(settings.workers, settings.waiting_checks, _MOST_CHECK_SECONDS, work)
        self.reports = Pool(
            settings.workers, settings.waiting_reports, _MOST_REPORT_SECONDS, (*work, "calcreport.report.document")
        )

    def close(self) -> None:
        self.typing.close()
        self.checks.close()
        self.reports.close()


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Running = Annotated[Service, Depends(_service)]


async def outcome(job: Job[Value], request: Request) -> Value:
    """Waits for a job, and cancels it if the client goes away first. The request's body must have been read."""

    async def departure() -> None:
        while (await request.receive())["type"] != "http.disconnect":
            pass
        job.outcome.cancel()

    watching = asyncio.create_task(departure())
    ending = asyncio.wrap_future(job.outcome)
    try:
        await asyncio.wait([ending])
    finally:
        watching.cancel()
        job.outcome.cancel()
    if ending.cancelled():
        raise ClientDisconnect
    return ending.result()
