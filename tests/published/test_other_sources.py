"""NTC 2018 members against other programs, a textbook and statics. Each test names its source."""

import pytest
from published.computing import action, assert_values, only_check, rectangle


def member(kind, **keys):
    usual = {"concrete": "C25/30", "steel": "B450C", "section": rectangle(300, 500)}
    distance = {"axis_distance": "45 mm"} if isinstance(keys["bars"], dict) else {}
    return only_check("NTC2018", checks=[kind], **usual | distance | keys)


@pytest.mark.parametrize(("N", "M"), [(4000, 10), (-900, 10), (-500, 1)], ids=["crushed", "torn", "off centre"])
def test_actions_outside_the_domain_fail(N, M):
    """Statics: the squash load is 2828 kN, the tension load 703 kN, and the top bars carry only 89 kN."""
    check = member("bending", bars={"bottom": "5Φ20", "top": "2Φ12"}, actions=action("uls", N=N, M=M))
    assert check.passed is False


def test_shear_without_stirrups():
    """The spreadsheet figures in the tests of github.com/Davidemen/PortaleStrutture."""
    slab = {"kind": "slab", "section": rectangle(1000, 500), "bars": [{"area": "1005 mm2", "y": "50 mm"}]}
    materials = {"concrete": {"Rck": "35 MPa"}, "steel": "B450C"}
    check = only_check("NTC2018", checks=["shear"], actions=action("uls", V=50, M=10), **slab, **materials)
    assert check.values["V_Rd"].value == pytest.approx(182.653, rel=1e-4)


def test_shear_with_stirrups():
    """The spreadsheet figures in the tests of github.com/Davidemen/PortaleStrutture."""
    check = member(
        "shear",
        concrete={"Rck": "45 MPa"},
        steel={"fyk": "500 MPa"},
        section=rectangle(600, 400),
        bars=[{"area": "1570.8 mm2", "y": "70 mm"}],
        stirrups="Φ12/115 mm",
        actions=action("uls", V=50, M=10),
    )
    assert_values(check, {"V_Rd": 634.97, "cot_theta": 2.5}, rel=1e-4)


def test_service_stresses():
    """Warner, Foster and Kilpatrick, Reinforced Concrete Basics, example 3.1, known at second hand."""
    check = member(
        "stress",
        section=rectangle(300, 450),
        bars=[{"area": "1350 mm2", "y": "60 mm"}],
        modular_ratio=6.6445,
        actions=action("characteristic", M=100),
    )
    assert_values(check, {"sigma_c": 15.3, "sigma_s": 213}, rel=0.01)


def test_biaxial_service_stresses():
    """Test VCA_N_1 of github.com/ITEC-GPA/Checker, which appears to be VcaSlu's output."""
    corners = [{"bars": "1Φ18", "x": f"{x} mm", "y": f"{y} mm"} for x in (50, 250) for y in (50, 450)]
    check = member("stress", bars=corners, actions=action("characteristic", N=500, M=50, My=30))
    assert_values(check, {"sigma_c": 11.04, "sigma_s": 53.53}, rel=0.01)


@pytest.mark.parametrize(
    ("bars", "a", "M", "sigma_s", "w_k", "passed"),
    [("4Φ18", 45, 90, 222.019, 0.191927, True), ("3Φ16", 50, 85, 348.616, 0.408576, False)],
)
def test_crack_width(bars, a, M, sigma_s, w_k, passed):
    """structuralcodes 0.7.2, by EN 1992-1-1 §7.3.4, which for close bars is the Circolare's number."""
    keys = {"bars": {"bottom": bars}, "axis_distance": f"{a} mm", "actions": action("quasi_permanent", M=M)}
    check = member("crack_width", exposure="XC1", **keys)
    assert_values(check, {"sigma_s": sigma_s, "w_k": w_k}, rel=1e-5)
    assert check.passed is passed


@pytest.mark.parametrize(
    ("supports", "length", "q", "concrete", "h", "bars", "creep", "cracked_by", "f"),
    [
        ("simple", 6000, 22, "C25/30", 500, {"bottom": "4Φ18", "top": "2Φ14"}, 2, "quasi_permanent", 14.5657),
        ("cantilever", 2200, 20, "C28/35", 400, {"bottom": "2Φ14", "top": "4Φ16"}, 2.5, "quasi_permanent", 3.8324),
        ("cantilever", 2200, 20, "C28/35", 400, {"bottom": "2Φ14", "top": "4Φ16"}, 2.5, "characteristic", 4.27559),
    ],
)
def test_long_term_deflection(supports, length, q, concrete, h, bars, creep, cracked_by, f):
    """The mean curvature of Circolare §C4.1.2.2.2, integrated by an independent script."""
    loads = [{"type": "G1", "q": f"{q} kN/m"}]
    span = {"length": f"{length} mm", "supports": supports, "self_weight": "included", "loads": loads}
    keys = {"concrete": concrete, "section": rectangle(300, h), "bars": bars, "creep": creep, "span": span}
    check = member("deflection", cracked_by=cracked_by, **keys)
    assert check.values["f"].value == pytest.approx(f, rel=1e-3)
