"""Measures how many one-token changes to the engineering code the tests catch. It works on a temporary copy."""

import argparse
import gc
import importlib
import os
import pickle
import shutil
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import chdir, suppress
from functools import partial
from pathlib import Path
from random import Random

from mutations import Mutant, mutants_of
from trials import Survey, first_to_fail, fork, survey_tests

_ROOT = Path(__file__).resolve().parents[1]
_PACKAGES = ("checks", "codes", "mechanics", "analysis")
_COPIED = ("calcreport", "tests", "benchmarks", "docs", "sample_projects", "templates")
_TARGET_PERCENT = 95


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", help="mutate only the files whose path contains one of these")
    parser.add_argument("--sample", type=int, default=300, help="how many mutants to try; 0 for all (default: 300)")
    parser.add_argument("--seed", type=int, default=0, help="which sample (default: 0)")
    parser.add_argument("--workers", type=int, default=os.cpu_count() or 1, help="default: one for each core")
    parser.add_argument("--quick", action="store_true", help="skip the corpus tests, which can only lower the score")
    arguments = parser.parse_args()
    if arguments.sample < 0 or arguments.workers < 1:
        parser.error("--sample must be at least 0, and --workers at least 1")
    return arguments


def _enter(copy: Path) -> None:
    for folder in _COPIED:
        shutil.copytree(_ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(_ROOT / "pyproject.toml", copy)
    sys.path.insert(0, str(copy))
    sys.dont_write_bytecode = False  # every mutant imports the program anew
    os.environ.update(PYTEST_DISABLE_PLUGIN_AUTOLOAD="1", OPENBLAS_NUM_THREADS="1")


def _survey(paths: list[Path], quick: bool) -> Survey:
    """Also imports the libraries that the tests use, so that no fork has to."""
    answer = Path("survey")
    os.waitpid(fork(partial(survey_tests, paths, quick), answer), 0)
    survey: Survey | None = pickle.loads(answer.read_bytes()) if answer.exists() else None
    if survey is None:
        sys.exit(f"{answer.with_suffix('.log').read_text('utf-8')}\nThe tests must pass before anything is changed.")
    for name in survey.libraries:
        with suppress(ImportError):
            importlib.import_module(name)
    if "calcreport" in sys.modules:
        sys.exit("A test imports the program through a folder that was not copied, so no mutant would take effect.")
    gc.freeze()
    return survey


def _survivors(mutants: list[Mutant], survey: Survey, workers: int) -> Iterator[Mutant]:
    catches: dict[Path, Counter[str]] = defaultdict(Counter)
    waiting = list(enumerate(mutants))
    running: dict[int, tuple[Mutant, Path]] = {}
    while waiting or running:
        if waiting and len(running) < workers:
            number, mutant = waiting.pop(0)
            stages, answer = survey.stages(mutant, catches[mutant.path]), Path(f"mutant-{number}")
            running[fork(partial(first_to_fail, mutant, stages, survey), answer)] = mutant, answer
            continue
        process, status = os.wait()
        mutant, answer = running.pop(process)
        if os.WIFSIGNALED(status):
            continue  # it hung or crashed, which counts as caught
        if not answer.exists():
            sys.exit(f"{answer.with_suffix('.log').read_text('utf-8')}\nThe tests could not be run against {mutant}")
        if file := pickle.loads(answer.read_bytes()):
            catches[mutant.path][file] += 1
        else:
            yield mutant


def main() -> int:
    arguments = _arguments()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        _enter(Path.cwd())
        paths = sorted(path for package in _PACKAGES for path in Path("calcreport", package).rglob("*.py"))
        chosen = [path for path in paths if any(part in str(path) for part in arguments.paths or [""])]
        mutants = [mutant for path in chosen for mutant in mutants_of(path)]
        if not mutants:
            sys.exit("There is nothing to mutate in those paths.")
        size = min(arguments.sample or len(mutants), len(mutants))
        print(f"trying {size} of {len(mutants)} mutants, seed {arguments.seed}")
        sample = [mutants[index] for index in sorted(Random(arguments.seed).sample(range(len(mutants)), size))]
        caught = size
        for survivor in _survivors(sample, _survey(paths, arguments.quick), arguments.workers):
            print(survivor)
            caught -= 1
    print(f"caught {caught} of {size} ({100 * caught / size:.1f}%)")
    return int(100 * caught < _TARGET_PERCENT * size)


if __name__ == "__main__":
    sys.exit(main())
