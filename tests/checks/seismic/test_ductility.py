"""Confinement and ductility. The ultimate curvatures are structuralcodes 0.7.2's; the rest an independent script's."""

import pytest
from checks.frames import CLASS_A, CLASS_B, ELASTIC, column, failed_rules, in_part_for
from checks.members import all_of, one, printed, value
from random_members import action

ROUND = {
    "section": {"shape": "circle", "D": "500 mm"},
    "bars": {"ring": "8Φ20"},
    "cover": None,
    "axis_distance": "50 mm",
    "stirrups": "Φ10/80 mm",
}


def ductility(N, seismic=CLASS_B, **keys):
    return one(column(seismic, actions=[action("seismic", N=N, M=10)], **keys), "ductility")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, {"alpha": 0.5198, "sigma_2": 1.0625, "f_cd_c": 17.177, "eps_c2_c": 0.00294, "eps_cu2_c": 0.012}),
        ({}, {"omega_wd": 0.2509}),
        (ROUND, {"alpha": 0.8226, "sigma_2": 1.6903, "f_cd_c": 18.332, "eps_c2_c": 0.003349, "eps_cu2_c": 0.01702}),
    ],
)
def test_the_confined_core(keys, expected):
    steps = printed(ductility(400, **keys))
    assert {name: steps[name] for name in expected} == pytest.approx(expected, rel=3e-4)


@pytest.mark.parametrize(
    ("keys", "N", "phi_y", "phi_u", "mu_phi"),
    [
        ({}, 400, 0.010084, 0.10153, 8.60),
        ({}, 800, 0.009757, 0.07545, 6.60),
        ({}, 1400, 0.006985, 0.01479, 1.70),
        (ROUND, 1000, 0.007410, 0.08457, 8.93),
    ],
)
def test_the_curve_stops_at_the_core_or_at_the_first_fall(keys, N, phi_y, phi_u, mu_phi):
    check = ductility(N, **keys)
    assert (printed(check)["phi_yd_prime"], printed(check)["phi_u"]) == pytest.approx(
        (phi_y / 1e3, phi_u / 1e3), rel=1e-3
    )
    assert value(check, "mu_phi") == pytest.approx(mu_phi, rel=3e-3)


@pytest.mark.parametrize(("N", "accepted"), [(400, 13.92), (800, 6.96), (1400, 3.98)])
def test_the_demand_that_the_hoops_accept(N, accepted):
    assert value(ductility(N), "mu_phi_omega") == pytest.approx(accepted, abs=0.005)


@pytest.mark.parametrize(
    ("keys", "demand"), [({"q0": 4.5, "T1": "1 s", "TC": "0.5 s"}, 9.6), ({"T1": "0.2 s"}, 1.2 * (1 + 2 * 2.9 * 2))]
)
def test_the_demand_keeps_its_factor_in_both_branches(keys, demand):
    assert value(ductility(400, CLASS_B | keys), "mu_phi_Ed") == pytest.approx(demand)


def test_either_route_passes_and_a_pass_by_the_hoops_alone_warns():
    both, by_hoops, neither = ductility(400), ductility(400, CLASS_B | {"q0": 5}), ductility(800)
    assert (both.passed, by_hoops.passed, neither.passed) == (True, True, False)
    assert not both.warnings
    assert "7.4.29" in by_hoops.warnings[0]


def test_the_less_ductile_plane_counts():
    deep = {"section": {"shape": "rectangle", "b": "300 mm", "h": "700 mm"}, "bars": {"top": "4Φ24", "bottom": "2Φ16"}}
    steps = printed(ductility(500, **deep))
    assert (
        steps["mu_phi"] == min(steps["mu_phi_M"], steps["mu_phi_My"]) < 0.9 * max(steps["mu_phi_M"], steps["mu_phi_My"])
    )


def test_only_held_bars_confine():
    assert printed(ductility(400, stirrups="Φ8/100 mm"))["S_b"] == 4 * 304**2
    assert value(ductility(400, stirrups={"bar": "Φ8", "spacing": "100 mm", "legs": 1}), "alpha") == 0
    assert (
        printed(ductility(400, stirrups={"bar": "Φ8", "spacing": "100 mm", "legs": 9, "legs_x": 9}))["S_b"]
        == 8 * 152**2
    )


def test_where_it_is_due():
    assert not all_of(column(at_foundation=None), "ductility")
    assert not all_of(column(ELASTIC), "ductility")
    secondary = column(at_foundation=None, secondary=True)
    assert [len(all_of(secondary, kind)) for kind in ("ductility", "capacity_shear", "axial_limit")] == [1, 0, 0]


def test_a_crushed_section_has_no_ductility():
    assert (ductility(5000).passed, value(ductility(5000), "mu_phi")) == (False, None)


def test_a_section_with_no_core_is_verified_in_part():
    tee = {"shape": "T", "b": "400 mm", "h": "500 mm", "b_f": "600 mm", "h_f": "250 mm"}
    assert in_part_for(column(section=tee), "Duttilità")


@pytest.mark.parametrize(("seismic", "nu"), [(CLASS_B, 0.65), (CLASS_A, 0.55)])
def test_the_axial_limit_binds_the_seismic_actions_alone(seismic, nu):
    N = nu * 400**2 * 0.85 * 25 / 1.5 / 1e3
    within = column(seismic, at_foundation=None, actions=[action("seismic", N=N - 1), action("uls", N=N + 200)])
    assert "axial_limit" not in failed_rules(within)
    assert "axial_limit" in failed_rules(column(seismic, actions=[action("seismic", N=N + 1)]))
