"""One worker process, and the pipe through which it takes tasks and tells of their progress."""

import logging
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Any, Literal, NoReturn, TypeAlias, TypeVar

from ...messages import InputError, MachineError
from ...progress import Progress
from ..errors import Declined

Value = TypeVar("Value")
# Picklable: a module's function, or a partial of one.
Task: TypeAlias = Callable[[Progress], Value]
News: TypeAlias = tuple[Literal["progress", "value", "error"], Any]


class Worker:
    """Its methods raise OSError or EOFError once the process is dead."""

    def __init__(self, preload: Sequence[str]) -> None:
        # Forking a process that has threads is unsafe, and Windows cannot fork at all.
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        # A killed process cannot remove its temporary files, so they all go in a folder that the service knows.
        self._scratch = tempfile.TemporaryDirectory(prefix="calcreport-", ignore_cleanup_errors=True)
        self._process = context.Process(target=_serve, args=(theirs, self._scratch.name, preload), daemon=True)
        self._process.start()
        theirs.close()

    @property
    def alive(self) -> bool:
        # Systems clear old temporary folders, and a service may run for months.
        return self._process.is_alive() and os.path.isdir(self._scratch.name)

    def give(self, task: Task[Any]) -> None:
        self._pipe.send(task)

    def news(self, patience: float) -> News | None:
        return self._pipe.recv() if self._pipe.poll(patience) else None

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()
        self._scratch.cleanup()


def _serve(pipe: Connection, scratch: str, preload: Sequence[str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the whole group; the service stops its workers
    tempfile.tempdir = scratch
    _end_with_the_service(scratch)
    for module in preload:
        with suppress(Exception):  # the task that needs the module will say what is wrong
            import_module(module)
    with suppress(EOFError, OSError):  # the service has gone
        while True:
            pipe.send(_outcome(pipe.recv(), lambda done, total: pipe.send(("progress", (done, total)))))
    _leave(scratch)


def _end_with_the_service(scratch: str) -> None:
    """A service that is killed, or whose terminal is closed, cannot stop its workers itself."""

    def watch() -> None:
        if service := multiprocessing.parent_process():
            service.join()
            _leave(scratch)

    threading.Thread(target=watch, daemon=True).start()
    for name in ("SIGTERM", "SIGHUP"):
        # Under nohup a hang-up is ignored, and must stay so.
        if (number := getattr(signal, name, None)) and signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda *_: _leave(scratch))


def _leave(scratch: str) -> NoReturn:
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(0)


def _outcome(task: Task[Any], progress: Progress) -> News:
    try:
        return "value", task(progress)
    except (InputError, MachineError, Declined) as error:
        return "error", error
    except Exception as error:
        # A service that has just gone takes the pipe and the temporary folder from under the task.
        service = multiprocessing.parent_process()
        if not isinstance(error, ConnectionError) and (service is None or service.is_alive()):
            logging.getLogger(__name__).exception("a task failed")
        return "error", RuntimeError(repr(error))  # the error itself may not survive pickling
