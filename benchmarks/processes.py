"""The wall time of a command, and the peak memory of all its processes together."""

import compileall
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

import calcreport

LIBRARIES = (sys.executable, "-c", "import pint, jinja2, weasyprint, matplotlib.pyplot, scipy.optimize")


class Run(NamedTuple):
    seconds: float
    megabytes: float
    status: int


def resident_bytes(process: psutil.Process) -> int:
    with suppress(psutil.Error):
        return sum(each.memory_info().rss for each in (process, *process.children(recursive=True)))
    return 0


def compile_package() -> None:
    """As pip does on installing, and has done for the peers."""
    compileall.compile_dir(Path(calcreport.__file__).parent, quiet=1)


def _once(command: Sequence[object]) -> Run:
    """Exit status 1 is a failed check, and no error."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    while process.poll() is None:
        peak = max(peak, resident_bytes(process))
        time.sleep(0.02 if time.perf_counter() - start < 10 else 0.3)
    if process.returncode not in (0, 1):
        raise subprocess.CalledProcessError(process.returncode, str(command))
    return Run(time.perf_counter() - start, peak / 1e6, process.returncode)


def watched_in_turn(commands: Sequence[Sequence[object]], repeats: int) -> list[Run]:
    """Each one's run with the median time. They take turns, so that a slow spell of the machine falls on all."""
    compile_package()
    rounds = [list(map(_once, commands)) for _ in range(repeats)]
    return [sorted(runs)[repeats // 2] for runs in zip(*rounds, strict=True)]


def watched(command: Sequence[object], repeats: int = 1) -> Run:
    return watched_in_turn([command], repeats)[0]
