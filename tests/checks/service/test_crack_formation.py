"""`crack_formation: checked`: no crack where no service action opens one. NTC 2018 eq. 4.1.13, EN 1992-1-1 §7.1(2)."""

from random import Random

import pytest
from checks.members import E_CM, F_CTM, all_of, area, beam, one, printed, value
from checks.outlines import random_outline
from checks.pages import table
from random_members import action

CHECKED = {"crack_formation": "checked", "exposure": "XC3", "checks": ["crack_width"]}


@pytest.mark.parametrize("share", [0.99, 1.01])
@pytest.mark.parametrize(("code", "E_s", "limit"), [("NTC2018", 210e3, F_CTM / 1.2), ("EC2", 200e3, F_CTM)])
@pytest.mark.parametrize(("seed", "sign", "N"), [(0, 1, 0), (1, -1, 100), (2, 1, -20)])
def test_the_characteristic_tension_decides(seed, sign, N, code, E_s, limit, share):
    outline = random_outline(Random(seed))
    at_rest, per_kNm = (outline.uncracked_tension(sign > 0, E_s / E_CM, *each) for each in ((N * 1e3, 0), (0, 1e6)))
    M = sign * (share * limit - at_rest) / per_kNm
    actions = action("quasi_permanent", M=M / 4), action("characteristic", N=N, M=M) | {"name": "Rara"}
    check = one(beam(*actions, code=code, **CHECKED, **outline.as_keys()), "crack_width")
    assert (value(check, "w_k") == 0) == (share < 1)
    if share < 1:
        assert (printed(check)["sigma_t"], printed(check)["sigma_t_lim"]) == pytest.approx((share * limit, limit))
        assert table(check.sheet(), "massima trazione") == [["Rara", N * 1e3, pytest.approx(M * 1e6), 0]]
        assert (check.passed, value(check, "sigma_s")) == (True, None)


def test_a_skew_action_is_taken_at_its_corner():
    n = 210e3 / E_CM
    J, J_y = 300 * 500**3 / 12 + n * area(4, 20) * 205**2, 500 * 300**3 / 12 + n * area(4, 20) * 105**2
    actions = action("frequent", M=1), action("characteristic", M=10, My=-5)
    check = one(beam(*actions, bars={"bottom": "2Φ20", "top": "2Φ20"}, **CHECKED), "crack_width")
    assert printed(check)["sigma_t"] == pytest.approx(10e6 * 250 / J + 5e6 * 150 / J_y)


def test_it_is_off_by_default():
    member = beam(action("frequent", M=5), action("characteristic", M=6), exposure="XC3")
    assert value(one(member, "crack_width"), "w_k") > 0


def test_any_service_action_that_cracks_the_section_cracks_it_for_all():
    member = beam(action("frequent", M=5), action("frequent", M=80), action("characteristic", M=6), **CHECKED)
    assert all(value(check, "w_k") > 0 for check in all_of(member, "crack_width"))


def test_it_needs_a_characteristic_action():
    member = beam(action("frequent", M=5), **CHECKED)
    assert value(one(member, "crack_width"), "w_k") > 0
    assert "supposta fessurata" in member.warnings[0]
