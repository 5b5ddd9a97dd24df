"""The jobs that clients follow by id, kept for a while after they end."""

import secrets
import time
from typing import NamedTuple

from ...audit.recorded_report import Report
from ...inputs.files import MEGABYTE
from ..errors import Declined
from .pool import Job

KEPT_SECONDS = 15 * 60
MOST_KEPT = 200
MOST_KEPT_BYTES = 500 * MEGABYTE


class Download(NamedTuple):
    """What a job makes. `passed` and `passed_in_part` are the result's."""

    stem: str
    report: Report
    passed: bool
    passed_in_part: bool = False


class Jobs:
    """Used from the event loop alone."""

    def __init__(self) -> None:
        self._jobs: dict[str, Job[Download]] = {}
        self._ended: dict[str, float] = {}

    def add(self, job: Job[Download]) -> str:
        self.sweep()
        name = secrets.token_urlsafe(16)
        self._jobs[name] = job
        return name

    def find(self, name: str) -> Job[Download]:
        self.sweep()
        if name not in self._jobs:
            raise Declined(
                404,
                "there is no such job, or it has expired; start it again",
                "l’elaborazione non esiste o è scaduta; avviarla di nuovo",
            )
        return self._jobs[name]

    def remove(self, name: str) -> None:
        self._jobs.pop(name).outcome.cancel()
        self._ended.pop(name, None)

    def sweep(self) -> None:
        """Forgets ended jobs, the oldest first, down to the limits."""
        now = time.monotonic()
        for name, job in self._jobs.items():
            if job.outcome.done():
                self._ended.setdefault(name, now)
        size = 0
        for newer, (name, ended) in enumerate(reversed(list(self._ended.items()))):
            size += _size(self._jobs[name])
            if now - ended > KEPT_SECONDS or newer >= MOST_KEPT or (newer and size > MOST_KEPT_BYTES):
                self.remove(name)


def _size(job: Job[Download]) -> int:
    if job.outcome.cancelled() or job.outcome.exception():
        return 0
    report = job.outcome.result().report
    return len(report.pdf) + len(report.record)
