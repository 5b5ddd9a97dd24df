"""Concrete against NTC 2018 §4.1.2.1 and §11.2.10, and EN 1992-1-1 Table 3.1."""

import math

import pytest
from checks.members import BEAM, TEE, beam
from checks.pages import says, steps
from random_members import action

import calcreport

CLASSES = [
    "C8/10", "C12/15", "C16/20", "C20/25", "C25/30", "C28/35", "C30/37", "C32/40", "C35/45",
    "C40/50", "C45/55", "C50/60", "C55/67", "C60/75", "C70/85", "C80/95", "C90/105",
]  # fmt: skip


def materials(**keys):
    return steps(beam(action(M=1), checks=["stress"], **keys).subject.materials_sheet)


def by_the_formulas(f_ck):
    values = {"f_ck": f_ck, "f_cd": 0.85 * f_ck / 1.5, "E_cm": 22_000 * ((f_ck + 8) / 10) ** 0.3}
    if f_ck <= 50:
        return values | {"f_ctm": 0.30 * f_ck ** (2 / 3), "eps_c2": 2e-3, "eps_cu": 3.5e-3}
    eps_cu = (2.6 + 35 * ((90 - f_ck) / 100) ** 4) / 1000
    return values | {
        "f_ctm": 2.12 * math.log(1 + (f_ck + 8) / 10),
        "eps_c2": min((2.0 + 0.085 * (f_ck - 50) ** 0.53) / 1000, eps_cu),
        "eps_cu": eps_cu,
        "n_c": 1.4 + 23.4 * ((90 - f_ck) / 100) ** 4,
    }


def assert_holds(found, expected):
    assert {name: found[name] for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
@pytest.mark.parametrize("name", CLASSES)
def test_every_class(name, code):
    f_ck, R_ck = map(int, name[1:].split("/"))
    assert_holds(materials(concrete=name, code=code), by_the_formulas(f_ck) | {"R_ck": R_ck})


def test_the_high_strength_formulas_start_just_above_50():
    assert_holds(materials(concrete={"fck": "50.5 MPa"}), by_the_formulas(50.5))


@pytest.mark.parametrize("code", ["NTC2018", "EC2", "EC2-ENV"])
def test_a_cube_strength_counts_only_where_no_cylinder_strength_is_given(code):
    assert materials(concrete="Rck 35", code=code)["f_ck"] == pytest.approx(0.83 * 35)
    assert materials(concrete={"Rck": "35 MPa", "fck": "27 MPa"}, code=code)["f_ck"] == 27


def test_the_env_takes_a_class_by_its_cube_strength():
    expected = {"f_ck": 24.9, "f_cd": 0.85 * 24.9 / 1.6, "E_cm": 9500 * 32.9 ** (1 / 3), "f_ctm": 0.3 * 24.9 ** (2 / 3)}
    assert_holds(materials(code="EC2-ENV"), expected)


@pytest.mark.parametrize(
    ("code", "admitted", "refused"),
    [
        ("NTC2018", "C90/105", {"Rck": "109 MPa"}),
        ("EC2", "C90/105", {"Rck": "109 MPa"}),
        ("EC2-ENV", {"fck": "50 MPa"}, {"fck": "50.5 MPa"}),
        ("EC2-ENV", "C50/60", {"Rck": "61 MPa"}),
    ],
)
def test_the_strongest_concrete_of_each_code(code, admitted, refused):
    assert materials(concrete=admitted, code=code)["f_ck"] > 49
    with pytest.raises(calcreport.InputError):
        materials(concrete=refused, code=code)


@pytest.mark.parametrize(("code", "thickness", "share"), [("NTC2018", 49.5, 0.8), ("NTC2018", 50, 1), ("EC2", 45, 1)])
def test_a_slab_or_a_compressed_flange_under_50_mm_loses_a_fifth(code, thickness, share):
    slab = {"shape": "rectangle", "b": "1 m", "h": f"{thickness} mm"}
    for section in (slab, TEE | {"h_f": f"{thickness} mm"}):
        found = materials(section=section, axis_distance="15 mm", code=code)
        assert found["f_cd"] == pytest.approx(share * 0.85 * 25 / 1.5)


def test_the_engineer_s_own_values_replace_the_code_s_and_are_marked():
    member = BEAM | {"concrete": {"class": "C25/30", "fct": "2.1 MPa", "Ec": "28 GPa"}}
    factors = {"alpha_cc": 0.9, "gamma_c": 1.4, "gamma_s": 1.05}
    project = calcreport.load({"format": 1, "code": "NTC2018", "factors": factors, "members": [member]})
    sheet = calcreport.check(project).members[0].subject.materials_sheet
    assert_holds(steps(sheet), {"f_cd": 0.9 * 25 / 1.4, "f_yd": 450 / 1.05, "f_ctm": 2.1, "E_cm": 28_000})
    assert says(sheet, "dal progettista")
    assert not says(beam().subject.materials_sheet, "dal progettista")
