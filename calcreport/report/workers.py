"""The processes among which a long report's parts are shared."""

import gc
import os
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from importlib import import_module
from multiprocessing import resource_tracker
from typing import Any, TypeVar

from ..messages import MachineError

# Starting the workers takes as long as laying out about a part.
_LEAST_PARTS_FOR_WORKERS = 3
# A worker takes some 250 MB, and a building's compact report is to fit in 1 GB on any number of cores.
_PARTS_FOR_A_WORKER = 12

Done = TypeVar("Done")


class Workers:
    """With no pool, the work is done in this process as its results are asked for."""

    def __init__(self, pool: Any = None, count: int = 0) -> None:
        self._pool, self._count = pool, count

    @property
    def are_processes(self) -> bool:
        return self._pool is not None

    def preload(self, *modules: str) -> None:
        """Has the processes import them now, while the caller prepares their work."""
        self.map(_load, [modules] * self._count)

    def map(self, work: Callable[..., Done], arguments: Iterable[tuple[Any, ...]]) -> Iterator[Done]:
        """A pool starts at once, so the caller can do something else before it reads the results."""
        if self._pool is None:
            return (work(*each) for each in arguments)
        with _ctrl_c_held_back():
            futures = [self._pool.submit(work, *each) for each in arguments]
        return (futures.pop(0).result() for _ in range(len(futures)))

    def stop(self) -> None:
        if self._pool is not None:
            self._pool.shutdown(kill_workers=True)
            self._pool = None


@contextmanager
def workers_for(parts: int, wanted: int | None) -> Iterator[Workers]:
    """Two, and more for a very long report, as far as the cores go; unless a number is `wanted`."""
    if wanted == 1 or parts < _LEAST_PARTS_FOR_WORKERS:
        yield Workers()
        return
    import loky

    if (count := min(wanted or min(loky.cpu_count(), max(2, parts // _PARTS_FOR_A_WORKER)), parts)) == 1:
        yield Workers()
        return
    # A killed worker cannot remove the fonts that WeasyPrint unpacks, so they go in a folder of ours.
    with tempfile.TemporaryDirectory(prefix="calcreport-") as scratch:
        environment = {"TMPDIR": scratch, "OPENBLAS_NUM_THREADS": "1"}
        pool = loky.ProcessPoolExecutor(count, initializer=_start_worker, initargs=(os.getpid(),), env=environment)
        workers = Workers(pool, count)
        try:
            yield workers
        except BrokenExecutor:
            raise MachineError(
                "a process that was laying out pages died; free some memory and try again",
                "un processo di impaginazione è stato interrotto; liberare memoria e riprovare",
            ) from None
        finally:
            workers.stop()


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """Workers started inside inherit the mask, so that Ctrl-C prints no traceback while they are still importing."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # starting it would clear the mask
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _load(*modules: str) -> None:
    for module in modules:
        import_module(module)


def _start_worker(parent: int) -> None:
    def end_with_parent() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    gc.set_threshold(200_000, 20)  # imports and a part's data are many objects, and none of them is garbage
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    if os.name == "posix":
        threading.Thread(target=end_with_parent, daemon=True).start()
