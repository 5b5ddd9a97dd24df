"""Runs the tests in a forked process: once to learn which lines each one runs, and then against each mutant."""

import gc
import os
import pickle
import signal
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType

import coverage
import pytest
from mutations import Mutant

_FOLDERS = ("tests/codes", "tests/analysis", "tests/checks", "tests/mechanics", "tests/published")
_RENDERS_PAGES = "tests/published/test_validate_command.py"
_OPTIONS = ("-x", "-q", "-p", "no:cacheprovider", "--assert=plain")
# Built once for all the tests that ask for it, from members that reach nearly every line.
_SHARED_FIXTURE = "corpus"
_ON_IMPORT = ""
_SPARE_SECONDS, _SLOWDOWN = 10, 5
# Of a test's slow cases only the first few are run, which can only lower the score.
_SLOW_SECONDS, _SLOW_CASES = 0.12, 2


@dataclass
class Survey:
    """`tests_at` goes by file and line. The `last` tests are slow, and are taken to run every line."""

    seconds: dict[str, float] = field(default_factory=dict)
    tests_at: dict[Path, dict[int, list[str]]] = field(default_factory=dict)
    last: list[str] = field(default_factory=list)
    libraries: list[str] = field(default_factory=list)

    def stages(self, mutant: Mutant, catches: Counter[str]) -> list[list[str]]:
        """The tests that reach a mutant, a file at a time: first those with most `catches`, then the quickest."""
        tests = {test for line in mutant.lines for test in self.tests_at.get(mutant.path, {}).get(line, ())}
        if _ON_IMPORT in tests:
            package = (lines for path, lines in self.tests_at.items() if path.parts[:2] == mutant.path.parts[:2])
            tests = set().union(*(each for lines in package for each in lines.values())) - {_ON_IMPORT}
        files = defaultdict(list)
        slow: Counter[str] = Counter()
        for test in sorted(tests):
            function, is_slow = test.partition("[")[0], self.seconds[test] > _SLOW_SECONDS
            slow[function] += is_slow
            if not is_slow or slow[function] <= _SLOW_CASES:
                files[file_of(test)].append(test)

        def rank(file: str) -> tuple[bool, int, float]:
            is_near = mutant.path.stem in file or mutant.path.parent.name in Path(file).parts[2:]
            return not is_near, -catches[file], sum(self.seconds[test] for test in files[file])

        return [*(files[file] for file in sorted(files, key=rank)), *filter(None, [self.last])]


def file_of(test: str) -> str:
    return test.partition("::")[0]


def fork(work: Callable[[], object], answer: Path) -> int:
    """Starts a process that pickles what `work` returns into `answer`, and gives its id."""
    sys.stdout.flush()
    if process := os.fork():
        return process
    try:
        log = os.open(answer.with_suffix(".log"), os.O_WRONLY | os.O_CREAT)
        os.dup2(log, 1)
        os.dup2(log, 2)
        answer.write_bytes(pickle.dumps(work()))
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
    finally:
        os._exit(0)


class _Surveyor:
    def __init__(self, survey: Survey, tracer: coverage.Coverage, paths: Collection[Path], quick: bool) -> None:
        self.survey, self.tracer, self.quick = survey, tracer, quick
        self.modules = {".".join(path.with_suffix("").parts) for path in paths}

    def pytest_collection_modifyitems(self, items: list[pytest.Function]) -> None:
        last = [] if self.quick else [item for item in items if _SHARED_FIXTURE in item.fixturenames]
        items[:] = [item for item in items if _SHARED_FIXTURE not in item.fixturenames] + last
        self.survey.last = [item.nodeid for item in last]

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        if nodeid in self.survey.last:
            self.tracer.stop()
            return
        self.tracer.switch_context(nodeid)
        # A cached function would seem to be reached by the first test alone.
        for module in self.modules & sys.modules.keys():
            for each in vars(sys.modules[module]).values():
                if hasattr(each, "cache_clear"):
                    each.cache_clear()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.survey.seconds[report.nodeid] = self.survey.seconds.get(report.nodeid, 0) + report.duration


def survey_tests(paths: Collection[Path], quick: bool) -> Survey | None:
    """None if a test fails with nothing changed."""
    survey, root = Survey(), Path.cwd()
    tracer = coverage.Coverage(data_file=None, config_file=False, include=[str(root / path) for path in paths])
    tracer.start()
    folders = [folder for folder in _FOLDERS if Path(folder).is_dir()]
    failed = pytest.main([*_OPTIONS, f"--ignore={_RENDERS_PAGES}", *folders], [_Surveyor(survey, tracer, paths, quick)])
    tracer.stop()
    survey.tests_at = {path: tracer.get_data().contexts_by_lineno(str(root / path)) for path in paths}
    files = {name: vars(module).get("__file__") for name, module in sys.modules.copy().items() if module}
    survey.libraries = [name for name, file in files.items() if file and not Path(file).is_relative_to(root)]
    return None if failed else survey


class _Selection:
    def __init__(self, tests: Collection[str], survey: Survey) -> None:
        self.tests, self.survey = set(tests), survey

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        items[:] = [item for item in items if item.nodeid in self.tests]

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        signal.alarm(round(_SPARE_SECONDS + _SLOWDOWN * self.survey.seconds[nodeid]))


def _import_instead(mutant: Mutant) -> None:
    path, unchanged = str(mutant.path.resolve()), SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        return compile(mutant.module(), path, "exec") if loader.path == path else unchanged(loader, name)

    SourceFileLoader.get_code = get_code  # type: ignore[assignment, method-assign]


def first_to_fail(mutant: Mutant, stages: list[list[str]], survey: Survey) -> str | None:
    """The file of the first stage that fails. The alarm ends the process if the tests hang."""
    _import_instead(mutant)
    gc.disable()  # the process is short-lived
    for tests in stages:
        signal.alarm(3 * _SPARE_SECONDS)
        files = dict.fromkeys(map(file_of, tests))
        status = pytest.main([*_OPTIONS, "--tb=no", *files], [_Selection(tests, survey)])
        if status not in (pytest.ExitCode.OK, pytest.ExitCode.NO_TESTS_COLLECTED):
            return file_of(tests[0])
    return None
