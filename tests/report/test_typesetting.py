"""What the page shows is read back as a person would read it, and must be worth what was computed."""

import math
import re
from html.parser import HTMLParser

import pytest
from random_members import checked, random_member

from calcreport.formula import Number, Sheet, Term, minimum, sqrt
from calcreport.report.math.boxes import broken, joined
from calcreport.report.math.equations import step_lines
from calcreport.report.math.typesetting import Typesetter, number, prose, ratio

_SIGNS = str.maketrans({"·": "*", "−": "-", ",": ".", ";": ",", "[": "(", "]": ")", "π": "pi", "√": "sqrt"})
_BY_CLASS = {"fraction": ("((", "))"), "denominator": (")/(", ""), "radicand": ("(", ")"), "modulus": ("abs(", ")")}
_NAMES = {**vars(math), "ln": math.log, "arccos": math.acos, "arsinh": math.asinh}


class Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.source, self.closers = "", []

    def handle_starttag(self, tag, attrs):
        opener, closer = ("**(", ")") if tag == "sup" else _BY_CLASS.get(dict(attrs).get("class"), ("", ""))
        self.source += opener
        self.closers.append(closer)

    def handle_endtag(self, tag):
        self.source += self.closers.pop()

    def handle_data(self, data):
        self.source += data.translate(_SIGNS)


def read(html):
    reader = Reader()
    reader.feed(html)
    return eval(re.sub(r"\|([^|]*)\|", r"abs(\1)", reader.source), _NAMES)


def shown(expr, room=40):
    return re.sub("<[^>]*>", "", joined(Typesetter(room).row(expr)).html)


@pytest.fixture(scope="module")
def steps():
    members = [checked(*random_member(seed)) for seed in range(60)]
    sheets = [check.sheet() for member in members for check in member.governing]
    sheets += [member.subject.loads_sheet for member in members]
    found = [*(step for sheet in sheets for step in sheet.steps()), *(s for m in members for s in m.opening_steps)]
    return [step for step in found if step.formula is not None]


@pytest.mark.parametrize("room", [40, 6])
def test_typeset_numbers_are_worth_what_their_tree_is(steps, room):
    assert len(steps) > 3000
    for step in steps:
        html = joined(Typesetter(room).row(step.numbers)).html
        assert read(html) == pytest.approx(step.numbers.evaluate(), rel=1e-7, abs=1e-9), html


@pytest.mark.parametrize(
    ("literal", "html"),
    [
        ("-0.25", "−0,25"),
        ("2.038e9", "2,038·10<sup>9</sup>"),
        ("8.5e-05", "8,5·10<sup>−5</sup>"),
        ("1e+20", "1·10<sup>20</sup>"),
    ],
)
def test_numbers_are_italian(literal, html):
    assert number(literal).html == html


def test_a_scientific_number_is_bracketed_under_a_power():
    assert shown(Number(2e9, text="2e9") ** 2) == "(2·109)2"


def test_arguments_are_parted_by_semicolons_since_the_comma_is_decimal():
    assert shown(minimum(Number(1.5), 2)) == "min(1,5; 2)"


def test_a_division_in_line_is_bracketed_before_a_product():
    assert shown(Number(6) / 2 * 3, room=0) == "(6/2)·3"


def test_a_long_formula_is_broken_and_its_result_stands_alone():
    sheet, terms = Sheet(), [Term(f"a_{index}", 1234.5 + index) for index in range(40)]
    sheet.derive("s", sqrt(sum(terms[1:], terms[0]) / terms[0]), "", "Somma")
    lines = [line for _, line in step_lines(next(sheet.steps())).lines]
    assert len(lines) > 4
    assert lines[-1] == " = 6,374"  # √(40 · 1254 / 1234,5)


def test_prose_escapes_all_but_its_symbols():
    assert prose("$eps'_s$ < 1") == '<span class="formula">ε′<sub class=primed>s</sub></span> &lt; 1'


def test_a_ratio_just_above_one_never_reads_as_one():
    assert (ratio(1.00002), ratio(0.9996), ratio(None)) == ("1,00002", "1,000", "–")


def test_a_line_with_only_the_end_of_a_tall_bracket_makes_room_for_it():
    a = Term("a", 123456.0)
    lines = broken(Typesetter(20).row(2 * ((a / 3) / (a / 7) + a + a + a + a + a + a + a + a)), 9)
    assert len(lines) > 1
    assert lines[-1].ascent > 1.5
    assert ("fraction" in lines[-1].html, 'class="strut"' in lines[-1].html) == (False, True)
