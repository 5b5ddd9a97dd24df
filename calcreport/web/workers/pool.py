"""A fixed number of worker processes behind a bounded queue.

The standard library's pool fails every job when one worker dies, and can neither report on a running job nor stop it.
"""

import threading
import time
from collections import deque
from collections.abc import Sequence
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from functools import partial
from typing import Any, Generic

from ...messages import MachineError
from ..errors import Declined
from .worker import Task, Value, Worker

_RETRY_AFTER_SECONDS = 5
_POLL_SECONDS = 0.1
# A cancelled job that ends this soon spares the start of a new worker.
_GRACE_SECONDS = 1
# Python keeps most of the memory that a long job took, so its worker is replaced.
_LONG_JOB_SECONDS = 30


class Job(Generic[Value]):
    """Cancelling `outcome` cancels the job, whether it waits or runs."""

    def __init__(self) -> None:
        self.outcome: Future[Value] = Future()
        self.started = False
        self.progress = (0, 0)

    def finish(self, value: Value) -> None:
        with suppress(InvalidStateError):
            self.outcome.set_result(value)

    def fail(self, error: Exception) -> None:
        with suppress(InvalidStateError):
            self.outcome.set_exception(error)


class Pool:
    def __init__(self, size: int, most_waiting: int, most_seconds: float, preload: Sequence[str] = ()) -> None:
        self._capacity = size + most_waiting
        self._most_seconds = most_seconds
        self._start_worker = partial(Worker, preload)
        self._changed = threading.Condition()
        self._waiting: deque[tuple[Job[Any], Task[Any]]] = deque()
        self._open_jobs = 0
        self._closed = False
        self._threads = [threading.Thread(target=self._attend, daemon=True) for _ in range(size)]
        for thread in self._threads:
            thread.start()

    def submit(self, task: Task[Value]) -> Job[Value]:
        job: Job[Value] = Job()
        with self._changed:
            if self._open_jobs >= self._capacity or self._closed:
                raise Declined(
                    503,
                    "the service is busy; try again in a few seconds",
                    "il servizio è occupato; riprovare tra qualche secondo",
                    {"Retry-After": str(_RETRY_AFTER_SECONDS)},
                )
            self._open_jobs += 1
            self._waiting.append((job, task))
            job.outcome.add_done_callback(self._release)
            self._changed.notify()
        return job

    def close(self) -> None:
        with self._changed:
            self._closed = True
            for job, _ in list(self._waiting):
                job.outcome.cancel()
            self._changed.notify_all()
        for thread in self._threads:
            thread.join()

    def _release(self, _: Future[Any]) -> None:
        with self._changed:
            self._open_jobs -= 1
            self._waiting = deque(entry for entry in self._waiting if not entry[0].outcome.done())

    def _next(self) -> tuple[Job[Any], Task[Any]] | None:
        with self._changed:
            self._changed.wait_for(lambda: self._waiting or self._closed)
            return None if self._closed else self._waiting.popleft()

    def _attend(self) -> None:
        """Keeps one worker ready, and gives it one job after another."""
        worker = self._renewed(None)
        while entry := self._next():
            if not (worker and worker.alive):
                worker = self._renewed(worker)
            if not worker:
                entry[0].fail(_lost())
            elif not self._run(worker, *entry) and not self._closed:
                worker = self._renewed(worker)
            del entry  # or the last job's files and report stay in memory
        if worker:
            worker.stop()

    def _renewed(self, worker: Worker | None) -> Worker | None:
        if worker:
            worker.stop()
        with suppress(OSError):
            return self._start_worker()
        return None

    def _run(self, worker: Worker, job: Job[Any], task: Task[Any]) -> bool:
        """True if the worker is fit for another job."""
        job.started, start = True, time.monotonic()
        deadline = start + self._most_seconds
        try:
            worker.give(task)
            while time.monotonic() < deadline and not self._closed:
                match worker.news(_POLL_SECONDS):
                    case "progress", progress:
                        job.progress = progress
                    case kind, content:
                        (job.finish if kind == "value" else job.fail)(content)
                        return time.monotonic() - start < _LONG_JOB_SECONDS
                if job.outcome.cancelled():
                    deadline = min(deadline, time.monotonic() + _GRACE_SECONDS)
        except Exception:  # whatever broke the exchange, this thread must live to serve the next job
            job.fail(_lost())
            return False
        if self._closed:
            job.outcome.cancel()
        job.fail(_too_long(self._most_seconds))
        return False


def _lost() -> MachineError:
    return MachineError(
        "the worker process stopped, perhaps for lack of memory; try again",
        "il processo di calcolo si è interrotto, forse per mancanza di memoria; riprovare",
    )


def _too_long(seconds: float) -> Declined:
    return Declined(
        422,
        f"the work was stopped at the limit of {seconds:g} s; split the project, or use the command line",
        f"l’elaborazione è stata fermata al limite di {seconds:g} s; dividere il progetto o usare la riga di comando",
    )
