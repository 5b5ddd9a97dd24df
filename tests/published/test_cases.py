"""The validation cases: the program meets them, and their expected values and reasons are themselves right."""

from dataclasses import replace

import pytest
from published import by_hand
from published.by_hand import area

from calcreport.validation.cases import read_cases
from calcreport.validation.comparison import compare

CASES = read_cases()
BY_HAND = {
    ("caffe_examples.yaml", "E1"): by_hand.sheet_example(area(5, 16)),
    ("caffe_examples.yaml", "E2"): by_hand.sheet_example(area(4, 22)),
    ("caffe_examples.yaml", "E3"): by_hand.sheet_example(area(4, 26)),
    ("como_ties.yaml", "T1"): by_hand.paper_tie(1.6),
    ("como_ties.yaml", "T2"): by_hand.paper_tie(2),
    ("como_beams.yaml", "T1"): by_hand.paper_beam(4, 1.6),
    ("como_beams.yaml", "T2"): by_hand.paper_beam(3, 2),
    ("validation/como_beams_with_cover.yaml", "T1"): by_hand.paper_beam(4, 1.6, cover=2.8),
    ("validation/como_beams_with_cover.yaml", "T2"): by_hand.paper_beam(3, 2, cover=3),
    ("validation/como_beams_with_cover.yaml", "T3"): by_hand.paper_beam(4, 1.6, cover=2.8, n=206 / 30),
    ("validation/ntc_sections.yaml", "Alta resistenza"): by_hand.high_strength_column(),
    ("validation/along.yaml", "Tre campate"): by_hand.three_equal_spans(),
}


def rounds_to(value, text):
    return f"{value:.{len(text.partition('.')[2])}f}" == text


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.project)
def test_every_figure_is_met_or_explained(case):
    comparison = compare(case)
    assert comparison.rows
    assert comparison.having("unexplained") == []


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.project)
def test_expected_values_follow_from_the_equations_and_differ_from_the_print(case):
    for example in case.examples:
        for figure in (figure for figure in example.figures if figure.expected):
            derived = BY_HAND[case.project, example.member][figure.name]
            assert rounds_to(derived, figure.expected), figure
            assert not rounds_to(derived, figure.printed), figure


def test_rounding_excuses_only_small_differences():
    figures = [figure for case in CASES for example in case.examples for figure in example.figures]
    rounded = [figure for figure in figures if (figure.reason or "").startswith("Arrotondamento")]
    assert rounded
    for figure in rounded:
        assert float(figure.expected) == pytest.approx(float(figure.printed), rel=0.003), figure


EPS_AT_0167 = 0.167 / 0.833 * 0.01
SHARE = (2927.6 / 6750) ** 3
CAUSES = {
    "trial at 0.167": (500 * EPS_AT_0167 - 250000 / 3 * EPS_AT_0167**2, 0.6675),
    "strain of two digits": ((125 * 0.0019 - 1) / (500 * 0.0019 - 3), 0.3719),
    "moment 1": ((0.6451 * 74.31 * 300 * 13.23 * (470 - 0.3719 * 74.31) + 804 * 0.6171 * 373.9 * 440) / 1e6, 165.80),
    "rate above 1": ((0.2593 - 30 / 470) / (1 - 0.2593) * 0.01 / 0.001815, 1.4540),
    "moment 2": ((0.7383 * 95.41 * 300 * 13.23 * (470 - 0.39 * 95.41) + 804 * 0.9621 * 373.9 * 440) / 1e6, 248.25),
    "wrong area": (1810 * 373.9 / (300 * 470 * 13.23), 0.3628),
    "support coefficient": ((51.84 / 10 + 0.117 * 54) * 7.2**2, 596.3),
    "two maxima": ((0.08 * 51.84 + 0.101 * 54) * 7.2**2, 497.7),
    "other inertias": (SHARE * 203850.23 + (1 - SHARE) * 108895.50, 116642.62),
}


@pytest.mark.parametrize(("reproduced", "printed"), CAUSES.values(), ids=CAUSES)
def test_the_stated_cause_gives_the_printed_value(reproduced, printed):
    assert reproduced == pytest.approx(printed, rel=1.5e-4)


def test_the_papers_eurocode_spacings_for_beams_take_twice_the_cover():
    assert rounds_to(by_hand.env_spacing(1.6, area(4, 1.6), 2 * 2.8, k_2=0.5), "8.3")
    assert rounds_to(by_hand.env_spacing(2, area(3, 2), 2 * 3, k_2=0.5), "8.8")


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({}, "explained"),
        ({"expected": None, "reason": None}, "unexplained"),
        ({"expected": "165.851"}, "unexplained"),
        ({"printed": "165.85", "expected": "170.00"}, "unexplained"),
        ({"printed": "165.85", "expected": None, "reason": None}, "agrees"),
        ({"name": "no_such_step"}, "unexplained"),
    ],
    ids=["as explained", "no reason", "another difference", "stale reason", "same digits", "not computed"],
)
def test_status_of_a_figure(change, status):
    example = CASES[0].examples[0]
    (moment,) = (figure for figure in example.figures if figure.name == "M_Rd")
    case = replace(CASES[0], examples=(replace(example, figures=(replace(moment, **change),)),))
    assert [row.status for row in compare(case).rows] == [status]
