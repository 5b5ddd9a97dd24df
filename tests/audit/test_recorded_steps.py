"""The steps of a record from another release."""

import pytest
from audit.forgeries import ANOTHER, SPAN, checks, forged, judged, status
from audit.samples import record_of, said
from random_members import checked, random_member

from calcreport.audit.arithmetic import NUMERAL, adds_up, agree
from calcreport.audit.diff import diff


def steps(result):
    return checks(result, "bending")[0]["steps"]


def step(listed, symbol):
    return next(each for each in listed if each["symbol"] == symbol)


def f_cd(**changes):
    return lambda result: step(steps(result), "f_cd").update(changes)


def extra(substituted, value):
    added = {"symbol": "k_9", "formula": "a*b", "substituted": substituted, "result": value, "unit": ""}
    return lambda result: steps(result).append(added)


def swap_two_combinations(result):
    one, other, *_ = (each for each in result["members"][0]["load_steps"] if each["symbol"] == "q_d")
    kept = dict(one)
    one.update(other)
    other.update(kept)


@pytest.mark.parametrize(
    "edit",
    [
        f_cd(result="14.18"),
        f_cd(result="14"),
        f_cd(unit="kN"),
        f_cd(substituted="0.85*50/3"),
        f_cd(substituted="0.85*25*1.5"),
        f_cd(substituted=None),
        f_cd(formula="f_ck/2", substituted="25/2"),
        f_cd(formula="f_ck/2", substituted="25/2", result="12.5"),
        extra("2*3", "7"),
        extra(None, "7"),
        lambda result: step(result["members"][0]["load_steps"], "M_Ed").update(result="1.00"),
        swap_two_combinations,
    ],
)
def test_a_step_with_other_numbers_is_a_moved_value(edit):
    found = judged(edit, ANOTHER, SPAN)
    assert (status(found), found.moved) == ("failed", {"T1"})
    assert ": step " in said(found, "results")
    assert diff(forged(edit, ANOTHER, SPAN), record_of(SPAN)).values.total


@pytest.mark.parametrize(
    "edit",
    [
        f_cd(result="14.2"),
        f_cd(result="14.1667", substituted="0.850*25.0/1.50"),
        f_cd(formula="f_ck/gamma_c*alpha_cc", substituted="25/1.5*0.85"),
        f_cd(symbol="f_c_d"),
        extra("max(2, sqrt(9))*pi", "9.425"),
    ],
)
def test_other_digits_or_another_sound_way_are_only_wording(edit):
    found = judged(edit, ANOTHER, SPAN)
    assert (status(found), found.moved) == ("ok", set())
    assert "differs in steps" in said(found, "results")
    assert status(judged(edit, None, SPAN)) == "failed"


def test_steps_in_a_check_that_does_not_govern_are_held_to_its_values():
    def edit(result):
        governing, other = checks(result, "bending")
        other["steps"] = [step(governing["steps"], "M_Ed")]

    assert "vento: step M_Ed: 145 kNm → 90 kNm" in said(judged(edit, ANOTHER), "results")


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("1.235", "1.23", True),
        ("1.235", "1.24", True),
        ("1.236", "1.23", False),
        ("1.25e9", "1254000000", True),
        ("0.05", "0.053", True),
        ("1", "1.494", False),
        ("2e2", "164", False),
        ("-3.2", "3.2", False),
        ("1e999", "1e999", False),
        ("nan", "nan", False),
    ],
)
def test_numerals_agree_at_the_printed_precision(one, other, same):
    assert agree(one, other) is agree(other, one) is same


@pytest.mark.parametrize(
    "text",
    ["", "x", "len('a')", "(1).real", "True", "1if 1else 1", "9**9**9", "1/0", "sqrt(-1)", "min()", "1,", "pi(1)"]
    + [pytest.param(text, id="long") for text in ("(" * 5000, "-" * 9000 + "1", "0+" * 9000 + "9", "1" * 19000)],
)
def test_what_is_not_plain_finite_arithmetic_does_not_add_up(text):
    assert not adds_up(text, "1")


def test_every_step_that_this_release_prints_adds_up():
    """A later release may find any of them only in the record."""
    for seed in range(40):
        data = checked(*random_member(seed)).to_dict()
        for each in (*data["load_steps"], *(each for check in data["checks"] for each in check["steps"])):
            assert NUMERAL.fullmatch(each["result"].removeprefix("-"))
            assert each["formula"] is None or adds_up(each["substituted"], each["result"]), each
