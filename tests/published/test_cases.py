"""The validation cases: the program meets them, and their expected values and reasons are themselves right."""

from dataclasses import replace
from math import pi, radians, tan

import pytest
from published import by_hand, by_structuralcodes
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
    ("validation/stirrups.yaml", "JRC"): by_hand.jrc_web(area(5, 12)),
    ("validation/torsion.yaml", "Traliccio"): by_hand.torsion_struts(),
    ("validation/column_jrc.yaml", "B2"): by_hand.jrc_column(),
    ("validation/second_order.yaml", "Curvatura semplice"): by_hand.braced_column(6105.26, 40, 60),
    ("validation/second_order.yaml", "Doppia curvatura"): by_hand.braced_column(7631.58, -60, 100),
    ("validation/punching.yaml", "JRC interno"): by_hand.flat_slab(2000, 2 * pi, 164, 0.0083, 25, 1.15 * 705),
    ("validation/punching.yaml", "CC interno"): by_hand.flat_slab(1600, 2 * pi, 250, 0.006387, 30, 1.15 * 1204.8),
    ("validation/punching.yaml", "CC di bordo"): by_hand.flat_slab(1200, pi, 250, 0.0074, 30, 1.4 * 609.5),
    ("validation/stresses.yaml", "Rettangolo"): by_hand.warner_rectangle(),
    ("validation/stresses.yaml", "Sezione a T"): by_hand.warner_tee(),
    ("validation/first_yield.yaml", "Sisma"): by_hand.pile_at_first_yield(),
    ("validation/existing_beam.yaml", "Trave"): by_hand.existing_beam(),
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
    "rounded area": (by_hand.jrc_web(565)["V_Rd_c"], 47.90),
    "rounded stress, JRC": (1.15 * 705e3 / (0.66 * 164), 7490),
    "rounded stress, edge": (1.4 * 609.5e3 / (0.64 * 250), 5333),
    "face factor": (0.5 * 0.6 * (1 - 30 / 250) * 30 / 1.5, 5.28),
}


@pytest.mark.parametrize(("reproduced", "printed"), CAUSES.values(), ids=CAUSES)
def test_the_stated_cause_gives_the_printed_value(reproduced, printed):
    assert reproduced == pytest.approx(printed, rel=1.5e-4)


def figures_of(project, member):
    """Of the last example of that member."""
    (case,) = (case for case in CASES if case.project == f"validation/{project}.yaml")
    return {example.member: example.figures for example in case.examples}[member]


SOURCES_OWN_WAY = {
    ("torsion", "Traliccio"): by_hand.torsion_struts(1 / tan(radians(21.8))),
    ("column_jrc", "B2"): by_hand.jrc_column(B=1.1),
    ("second_order", "Curvatura semplice"): by_hand.braced_column(6105.26, 40, 60, e_i=6105.26 / 400 * 2 / 8**0.5),
    ("second_order", "Doppia curvatura"): by_hand.braced_column(7631.58, -60, 100, e_i=7631.58 / 400 * 2 / 3),
    ("stresses", "Rettangolo"): by_hand.warner_rectangle(n=6.6),
    ("stresses", "Sezione a T"): by_hand.warner_tee(n=6.6, displaced=1),
    ("existing_beam", "Trave"): by_hand.existing_beam(as_the_source=True),
}


@pytest.mark.parametrize("example", SOURCES_OWN_WAY, ids=" ".join)
def test_the_sources_own_assumptions_give_its_printed_values(example):
    explained = [figure for figure in figures_of(*example) if figure.expected]
    assert explained
    for figure in explained:
        assert rounds_to(SOURCES_OWN_WAY[example][figure.name], figure.printed), figure


BY_STRUCTURALCODES = {
    ("stirrups", "JRC"): lambda: by_structuralcodes.web(6, 175),
    ("stirrups", "Staffe fitte"): lambda: by_structuralcodes.web(10, 100),
    ("stirrups", "Staffe inclinate"): lambda: by_structuralcodes.web(10, 100, alpha=45),
    ("deflection", "Quasi permanente"): lambda: by_structuralcodes.long_term_beam(22, at_first_loading=False),
    ("deflection", "Rara"): lambda: by_structuralcodes.long_term_beam(29, at_first_loading=True),
}


@pytest.mark.parametrize("example", BY_STRUCTURALCODES, ids=" ".join)
def test_structuralcodes_gives_the_values_credited_to_it(example):
    found = BY_STRUCTURALCODES[example]()
    for figure in figures_of(*example):
        assert rounds_to(found[figure.name], figure.printed), figure


def test_the_unstated_cover_spans_the_printed_first_yield():
    assert [round(by_hand.pile_at_first_yield(axis)["M_yd_prime"]) for axis in (40, 70)] == [324, 313]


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
