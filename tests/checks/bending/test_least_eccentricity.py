"""A column's moments against NTC 2018 §4.1.2.3.4.2 and EN 1992-1-1 §6.1(4)."""

import pytest
from checks.members import TEE, all_of, column, one, value
from checks.pages import warns
from random_members import action

LARGE = {"code": "EC2", "section": {"shape": "rectangle", "b": "750 mm", "h": "900 mm"}}
LONG = {"buckling_length": {"M": "5 m", "My": "4.4 m"}}


def moments(check):
    return value(check, "M_Ed"), value(check, "My_Ed")


def bent(N=1000, keys=None, **forces):
    return column(action(N=N, **forces), checks=["bending"], **keys or {})


@pytest.mark.parametrize(
    ("keys", "e_M", "e_My"),
    [
        ({}, 20, 20),
        ({"buckling_length": "3 m"}, 20, 20),
        (LONG, 25, 22),
        ({"code": "EC2"}, 20, 20),
        (LARGE, 30, 25),
        ({"code": "EC2", "section": TEE}, 20, 30),
    ],
)
def test_the_larger_moment_is_raised_and_keeps_its_sign(keys, e_M, e_My):
    assert moments(one(bent(keys=keys, M=2, My=-5), "bending")) == pytest.approx((2, -e_My))
    assert moments(one(bent(keys=keys, M=-e_M - 1, My=2), "bending")) == pytest.approx((-e_M - 1, 2))
    assert abs(value(one(bent(keys=keys, M=5), "bending"), "M_Ed")) == pytest.approx(e_M)
    assert warns(one(bent(keys=keys, M=5), "bending"), "assunta pari a 20 mm") == (not keys)


@pytest.mark.parametrize(("N", "M", "M_Ed"), [(1000, 0.0001, 20), (1000, -5, -20), (-100, 1, 1), (0.0005, 0, 1e-5)])
def test_only_a_compression_has_an_eccentricity(N, M, M_Ed):
    assert value(one(bent(N, M=M), "bending"), "M_Ed") == pytest.approx(M_Ed)


def test_a_small_moment_falls_on_the_weaker_side_of_an_unsymmetrical_section():
    for strong, weak, sign in (("bottom", "top", 1), ("top", "bottom", -1)):
        keys = {"bars": {strong: "4Φ26", weak: "2Φ12"}}
        assert value(one(bent(2000, keys, M=-sign * 39), "bending"), "M_Ed") == pytest.approx(sign * 40)
        assert value(one(bent(2000, keys, M=-sign * 41), "bending"), "M_Ed") == pytest.approx(-sign * 41)


def test_the_other_axis_takes_its_eccentricity_together_with_the_larger_moment():
    assert moments(one(bent(keys=LONG, M=60, My=21), "minimum_eccentricity")) == pytest.approx((60, 22))
    assert moments(one(bent(keys=LONG, M=-24, My=60), "minimum_eccentricity")) == pytest.approx((-25, 60))
    assert not all_of(bent(keys=LONG, M=60, My=23), "minimum_eccentricity")


def test_the_real_moment_stays_while_the_weak_axis_takes_its_eccentricity():
    """The ratio is structuralcodes 0.7.2's, for N = 2700 kN with M = 150 kNm and My = 54 kNm."""
    section = {"shape": "rectangle", "b": "250 mm", "h": "800 mm"}
    keys = {"section": section, "bars": {"bottom": "2Φ16", "top": "2Φ16", "sides": "2Φ16"}, "axis_distance": "46 mm"}
    member = bent(2700, keys | {"buckling_length": "1.2 m"}, M=150, My=35)
    assert one(member, "bending").passed
    assert one(member, "minimum_eccentricity").utilisation == pytest.approx(1.09481, rel=0.01)
    assert member.passed is False
