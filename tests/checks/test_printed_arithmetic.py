"""Whoever redoes a printed line on a pocket calculator gets the printed result."""

import ast
import json
import math
from decimal import Decimal
from pathlib import Path

import calcreport
from calcreport.checks.registry import KIND_TITLES
from calcreport.formula.digits import digits, last_place
from calcreport.formula.entries import Comparison, Figure
from calcreport.formula.source import as_python
from calcreport.formula.symbols import plain_text

CALCULATOR = {"__builtins__": {}, **vars(math), "min": min, "max": max, "abs": abs}


def is_off(substituted, result, place=math.inf):
    one_unit = min(10.0 ** Decimal(result).as_tuple().exponent, place)
    return not abs(eval(substituted, CALCULATOR) - float(result)) <= one_unit


def test_every_substitution_gives_its_result(corpus):
    # Zeros that a result leaves off count as digits: 300 stands for 300.0.
    lines = {
        (as_python(step.numbers), digits(step.term), last_place(step.term)): (origin, step.term.name)
        for origin, step in corpus.steps()
        if step.formula
    }
    assert len(lines) > 10_000
    assert [(place, line) for line, place in lines.items() if is_off(*line)] == []


def test_the_json_holds_finite_values_and_the_same_arithmetic(corpus):
    for origin, member in list(corpus.members.items())[-80:]:
        data = json.loads(json.dumps(member.to_dict(), allow_nan=False))
        steps = [*data["load_steps"], *(step for check in data["checks"] for step in check["steps"])]
        assert not [step for step in steps if step["substituted"] and is_off(step["substituted"], step["result"])], (
            origin
        )


def test_every_comparison_reads_true(corpus):
    for origin, sheet in corpus.sheets:
        for entry in sheet.entries:
            if isinstance(entry, Comparison):
                (left, _), (right, _) = entry.sides()
                assert eval(f"{left} {entry.relation.op} {right}"), (origin, entry.description)


def test_every_symbol_in_prose_can_be_read(corpus):
    fields = ("text", "description", "conclusion", "caption")
    prose = {getattr(entry, name, "") for _, sheet in corpus.sheets for entry in sheet.entries for name in fields}
    assert not [text for text in prose if "$" in plain_text(text)]


def test_every_figure_has_data(corpus):
    figures = {}
    for _, sheet in corpus.sheets:
        for entry in sheet.entries:
            if isinstance(entry, Figure):
                figures.setdefault(entry.caption[:32], []).append(entry)
    assert len(figures) >= 10
    assert all(figure.drawing() for of_one_kind in figures.values() for figure in of_one_kind[:12])


def test_the_members_reach_every_formula(corpus):
    """A new formula fails this until random_members.py makes a member that needs it."""
    package = Path(calcreport.__file__).parent
    unreached = [
        f"{path.relative_to(package)}:{node.lineno}"
        for folder in ("codes", "mechanics", "analysis", "checks")
        for path in (package / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Attribute) and node.attr == "derive" and (path, node.lineno) not in corpus.sites
    ]
    assert unreached == []


ONLY_ON = {
    **dict.fromkeys(("bond_cracking", "bond_deflection"), ("Rectangle", "Tee")),
    **dict.fromkeys(("second_order", "second_order_across"), ("Rectangle", "Circle")),
    "solid_strip": ("Tee",),
    **dict.fromkeys(("punching", "joint", "safety_index"), ("Rectangle",)),
    **dict.fromkeys(("axial_limit", "ductility", "strong_column"), ("Rectangle", "Circle")),
}
ONLY_UNDER_NTC = (
    "capacity_shear",
    "axial_limit",
    "ductility",
    "strong_column",
    "joint",
    "chord_rotation",
    "safety_index",
)


def test_the_members_reach_every_kind_shape_code_and_field(corpus):
    reached = {
        (check.kind, type(member.subject.section.shape).__name__, member.subject.code.key)
        for member in corpus.members.values()
        for check in member.checks
    }
    missing = {
        (kind, shape, code)
        for kind in KIND_TITLES
        for shape in ("Rectangle", "Tee", "Circle")
        for code in ("NTC2018", "EC2", "EC2-ENV")
        if shape in ONLY_ON.get(kind, shape) and (code == "NTC2018" or kind not in ONLY_UNDER_NTC)
    } - reached
    assert not missing
    for shape in ("InvertedTee", "Ell", "Hollow", "Annulus", "FreeForm"):
        kinds = {kind for kind, other, _ in reached if other == shape}
        assert kinds >= {"bending", "slenderness", "stress", "deflection", "detailing"}, shape
        assert shape == "FreeForm" or kinds >= {"shear", "torsion", "crack_width"}, shape
    fields = {check.field for member in corpus.members.values() for check in member.checks}
    assert fields >= {"2a", "2b", "3", "4", "5", "6"}
