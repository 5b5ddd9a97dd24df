"""S. Caffè, Flessione semplice retta: its table, and the sections that its examples leave out."""

import pytest
from published.computing import action, assert_values, only_check, rectangle

import calcreport
from calcreport.checks.bending.stress_block import coefficient_table
from calcreport.resources import SAMPLES

# Page 6, in ten-thousandths, for strains from 0.05‰ to 3.5‰.
BETA = """
    0248 0492 0731 0967 1198 1425 1648 1867 2081 2292 2498 2700 2898 3092 3281 3467 3648 3825 3998 4167
    4331 4492 4648 4800 4948 5092 5231 5367 5498 5625 5748 5867 5981 6092 6198 6300 6398 6492 6581 6667
    6748 6825 6899 6970 7037 7101 7163 7222 7279 7333 7386 7436 7484 7531 7576 7619 7661 7701 7740 7778
    7814 7849 7884 7917 7949 7980 8010 8039 8068 8095
"""
KAPPA = """
    3340 3347 3355 3362 3370 3377 3385 3393 3401 3409 3417 3426 3435 3443 3452 3462 3471 3480 3490 3500
    3510 3520 3531 3542 3553 3564 3575 3587 3599 3611 3624 3636 3649 3663 3676 3690 3705 3720 3735 3750
    3766 3782 3798 3814 3830 3846 3862 3878 3894 3909 3924 3939 3954 3968 3982 3996 4009 4022 4035 4048
    4060 4072 4084 4095 4107 4118 4129 4139 4150 4160
"""


def test_table_of_beta_and_kappa():
    member = calcreport.check(calcreport.load(SAMPLES / "caffe_examples.yaml")).members[0]
    _, beta, kappa = zip(*coefficient_table(member.subject.concrete), strict=True)
    for computed, printed in ((beta, BETA), (kappa, KAPPA)):
        assert [term.value * 1e4 for term in computed] == pytest.approx(list(map(int, printed.split())), abs=0.5001)


def bending(bottom, top, b=300, h=500, a=30, **keys):
    bars = {"bottom": bottom} | ({"top": top} if top else {})
    geometry = {"section": rectangle(b, h), "bars": bars, "axis_distance": f"{a} mm"}
    return only_check("EC2-ENV", concrete="C25/30", steel="FeB44k", checks=["bending"], **geometry, **keys)


# From the method's equations, by an independent script. None is a limit that is never reached.
NAMES = ("omega_s", "omega_2a", "omega_2b", "x", "beta", "kappa", "M_Rd")
SECTIONS = {
    "example 1": (("5Φ16", "4Φ16"), "2a", (0.201536, 0.24361, 1.04938, 74.3257, 0.645178, 0.371314, 165.852)),
    "example 2": (("4Φ22", "4Φ16"), "2b", (0.304824, 0.173503, 0.445527, 95.3806, 0.738158, 0.392299, 248.088)),
    "example 3": (("4Φ26", "4Φ16"), "3", (0.425745, 0.149638, 0.337801, 155.403, 0.8, 0.4, 333.53)),
    "equal rows": (("4Φ16", "4Φ16"), "2a", (0.161229, 0.347083, None, 65.695, 0.592422, 0.364283, 133.253)),
    "more on top": (("2Φ12", "5Φ20"), "2a", (0.0453456, None, None, 34.9015, 0.347456, 0.346194, 38.0762)),
    "one row": (("4Φ16", None), "2b", (0.161229, 0.111111, 0.209877, 100.417, 0.754633, 0.397262, 129.342)),
    "top bars in tension": (
        ("5Φ10", "5Φ10", 1000, 240, 45),
        "2a",
        (0.0569243, 0.0780388, 0.266306, 28.3012, 0.608678, 0.366218, 29.9178),
    ),
    "top bars elastic": (
        ("8Φ20", "4Φ16", 800, 240, 45),
        "3",
        (0.455394, 0.0978424, 0.225143, 80.7017, 0.8, 0.4, 149.652),
    ),
    "brittle": (("6Φ30", "2Φ12"), "4", (0.850231, 0.115292, 0.221701, 340.333, 0.8, 0.4, 397.948)),
}


@pytest.mark.parametrize(("section", "field", "expected"), SECTIONS.values(), ids=SECTIONS)
def test_resistance(section, field, expected):
    check = bending(*section)
    assert check.field == field
    assert_values(check, dict(zip(NAMES, expected, strict=True)), rel=1e-5)


def test_hogging_swaps_the_rows():
    check = bending("5Φ16", "4Φ16", actions=action("uls", M=-10))
    expected = {"omega_2a": 0.739947, "omega_2b": None, "x": 61.8617, "M_Rd": -133.378}
    assert_values(check, expected, rel=1e-5)


def test_a_brittle_section_fails_under_any_moment():
    assert bending("6Φ30", "2Φ12", actions=action("uls", M=10)).passed is False


@pytest.mark.parametrize(
    ("typed", "M_Ed"),
    [("120,5 kNm", 120.5), ("120.5 KN·m", 120.5), ("12050 daNm", 120.5), ("12.000,5 kgm", 117.685), ("18 tm", 176.52)],
)
def test_example_1_against_a_moment_as_engineers_type_it(typed, M_Ed):
    check = bending("3fi16 + 2ø16", "4 Ø 16", actions=[{"state": "uls", "M": typed}])
    assert check.utilisation == pytest.approx(M_Ed / 165.852, rel=1e-5)
    assert check.passed is (M_Ed < 165.852)
