"""The builtin `sum` of floats has other last bits from Python 3.12 on, which is enough to move a line on a page."""

import ast
import builtins
import re
import sys
from pathlib import Path

from random_members import checked, random_member

import calcreport
from calcreport.mechanics.summation import add_up

PACKAGE = Path(calcreport.__file__).parent
SAMPLES = Path(__file__).parents[2] / "sample_projects"
# Where nearly every number is a float, a builtin sum has to show that it only counts.
MEASURING = ("analysis", "checks", "codes", "formula", "mechanics", "inputs/members", "report/figures", "report/math")
COUNTS = re.compile(r"sum\((\(count for |\(len\(|map\((len|_count_\w+),)")


def test_it_adds_from_left_to_right_with_no_compensation():
    assert add_up([1e16, 1.0, -1e16]) == add_up([]) == 0


def _only_counts(call):
    return isinstance(getattr(call.args[0], "elt", None), ast.Compare) or COUNTS.match(ast.unparse(call))


def test_the_code_that_measures_uses_the_builtin_sum_only_to_count():
    paths = [PACKAGE / "report" / "fonts.py", *(path for name in MEASURING for path in (PACKAGE / name).rglob("*.py"))]
    assert not [
        f"{path.relative_to(PACKAGE)}:{node.lineno}: use add_up"
        for path in paths
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "sum" and not _only_counts(node)
    ]


def test_no_builtin_sum_gives_a_float_between_a_project_and_its_report(monkeypatch):
    builtin, callers = sum, set()

    def watched(*arguments, **options):
        total, caller = builtin(*arguments, **options), sys._getframe(1)
        if isinstance(total, float) and caller.f_globals["__name__"].startswith(("calcreport", "jinja2")):
            callers.add(f"{caller.f_code.co_filename}:{caller.f_lineno}")
        return total

    monkeypatch.setattr(builtins, "sum", watched)
    for seed in range(30):
        checked(*random_member(seed)).to_dict()
    calcreport.load(SAMPLES / "tables" / "building.yaml")
    calcreport.render(calcreport.check(calcreport.load(SAMPLES / "floor_beam.yaml")), format="html")
    assert not callers
