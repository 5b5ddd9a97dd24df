"""What the pages of bending say on the way to M_Rd."""

import pytest
from checks.members import F_CD, F_YD, area, beam, column, leaves_out, one, printed
from checks.pages import says
from random_members import action

BLOCK = 17 / 21 * 300 * F_CD


def with_inner_row(y):
    bars = [{"bars": "2Φ20", "y": "45 mm"}, {"bars": "2Φ20", "y": f"{y} mm"}]
    return one(beam(action(M=10), bars=bars, checks=["bending"]), "bending")


def test_a_row_far_below_the_axis_is_tried_as_yielded_in_tension():
    x = area(4, 20) * F_YD / BLOCK
    page = printed(with_inner_row(200))
    assert (page["x_1"], page["x"]) == pytest.approx((x, x))
    assert page["eps_s_1_prime"] == pytest.approx((300 - x) / x * 0.0035)


def test_a_row_just_below_the_axis_is_not():
    assert not says(with_inner_row(340).sheet(), "snervate a trazione")


@pytest.mark.parametrize(("forces", "said"), [([100, -100], True), ([0, -100], False)])
def test_the_ens_imperfections_are_named_once_any_action_compresses_the_column(forces, said):
    member = column(*(action(N=N, M=10) for N in forces), code="EC2")
    assert leaves_out(member, "mperfezioni") == said
