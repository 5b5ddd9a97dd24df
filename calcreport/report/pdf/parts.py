"""A long report is laid out in parts, on all the cores. The parts depend on the report alone, and so do its bytes."""

import gc
import os
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, as_completed
from contextlib import contextmanager
from multiprocessing import resource_tracker

from ...messages import MachineError
from ..content.blocks import Block
from ..pages import Frame
from .layout import LaidOut, lay_out

# A part ends at the first page break past the one length, and wherever it stands at the other.
_USUAL_PAGES, _MOST_PAGES = 14, 30
# Starting the workers takes as long as laying out about a part.
_LEAST_PARTS_FOR_WORKERS = 3

Part = list[Block]


def cut_into_parts(blocks: Sequence[Block]) -> list[Part]:
    parts: list[Part] = [[]]
    pages = 0.0
    for block in blocks:
        # A short block may be a title or an opening line, which must stay with what follows.
        if pages >= (_USUAL_PAGES if block.new_page else _MOST_PAGES) and (block.new_page or parts[-1][-1].pages > 0.2):
            parts.append([])
            pages = 0
        parts[-1].append(block)
        pages += block.pages
    return parts


def lay_out_part(frame: Frame, part: Part) -> LaidOut:
    return lay_out(frame.html(part, "part"), frame.options.pdfa)


def _lay_out_and_free(frame: Frame, part: Part) -> LaidOut:
    laid_out = lay_out_part(frame, part)
    gc.collect()  # or the boxes of two parts are in memory at once
    return laid_out


def lay_out_parts(frame: Frame, parts: list[Part], workers: int | None, done: Callable[[int], None]) -> list[LaidOut]:
    """`done` is told how many parts are finished."""
    if workers != 1 and len(parts) >= _LEAST_PARTS_FOR_WORKERS:
        import loky

        if (count := min(workers or loky.cpu_count(), len(parts))) > 1:
            return _in_workers(frame, parts, count, done)
    laid_out = []
    for part in parts:
        laid_out.append(_lay_out_and_free(frame, part))
        done(len(laid_out))
    return laid_out


def _in_workers(frame: Frame, parts: list[Part], count: int, done: Callable[[int], None]) -> list[LaidOut]:
    import loky

    # A killed worker cannot remove the fonts that WeasyPrint unpacks, so they go in a folder of ours.
    with tempfile.TemporaryDirectory(prefix="calcreport-") as scratch:
        environment = {"TMPDIR": scratch, "OPENBLAS_NUM_THREADS": "1"}
        pool = loky.ProcessPoolExecutor(count, initializer=_start_worker, initargs=(os.getpid(),), env=environment)
        try:
            with _ctrl_c_held_back():
                futures = [pool.submit(_lay_out_and_free, frame, part) for part in parts]
            for finished, future in enumerate(as_completed(futures), 1):
                future.result()
                done(finished)
            return [future.result() for future in futures]
        except BrokenExecutor:
            raise MachineError(
                "a process that was laying out pages died; free some memory and try again",
                "un processo di impaginazione è stato interrotto; liberare memoria e riprovare",
            ) from None
        finally:
            pool.shutdown(kill_workers=True)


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


def _start_worker(parent: int) -> None:
    def end_with_parent() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    if os.name == "posix":
        threading.Thread(target=end_with_parent, daemon=True).start()
