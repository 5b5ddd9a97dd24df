"""The sizes, areas and distances that open a member's pages."""

import math

import pytest
from checks.members import CIRCLE, TEE, area, beam, one, printed
from checks.pages import says, steps, table
from random_members import action, checked


def data_sheet(**keys):
    return beam(checks=["stress"], **keys).subject.data_sheet


def test_a_row_placed_by_its_cover_lies_on_the_axis_of_its_thickest_bar():
    keys = {
        "id": "T",
        "concrete": "C25/30",
        "steel": "B450C",
        "section": TEE,
        "cover": "30 mm",
        "stirrups": "Φ8/150 mm",
    }
    sheet = checked(keys | {"bars": {"bottom": "3Φ16 + 2Φ20", "top": "2Φ12"}}).subject.data_sheet
    bottom, top = area(3, 16) + area(2, 20), area(2, 12)
    expected = {"a_inf": 48, "a_sup": 44, "A_s_inf": bottom, "A_s_sup": top, "A_s_tot": bottom + top, "A_c": 222e3}
    assert {name: steps(sheet)[name] for name in expected} == pytest.approx(expected)
    formulas = {step.term.name: step.formula for step in sheet.steps()}
    assert {term.name for term in formulas["A_s_inf"].terms()} == {"n_1", "Phi_1", "n_2", "Phi_2"}
    assert {term.name for term in formulas["A_s_sup"].terms()} == {"n_b", "Phi"}
    assert {term.name for term in formulas["a_inf"].terms()} == {"c", "Phi_w", "Phi"}


def test_up_to_four_rows_are_worked_out_and_more_are_tabulated():
    rows = [{"bars": "2Φ16", "y": f"{y} mm"} for y in (40, 245, 255, 450)]
    found = steps(data_sheet(bars=rows))
    assert [found[f"a_{level}"] for level in (1, 2, 3, 4)] == [40, 245, 245, 50]
    assert says(data_sheet(bars=rows), "del livello 1")
    assert not says(data_sheet(bars=rows), "del livello 5")
    sheet = data_sheet(bars=[*rows, {"area": "300 mm2", "y": "400 mm"}])
    listed = table(sheet, "Livelli")
    assert [row[:2] for row in listed[2:4]] == [["3", "2Φ16"], ["4", "area assegnata"]]
    assert [row[3:] for row in listed] == [
        [40, "inferiore"],
        [245, "inferiore"],
        *([a, "superiore"] for a in (245, 100, 50)),
    ]
    assert steps(sheet)["A_s_tot"] == pytest.approx(area(8, 16) + 300)


def test_bars_at_a_pitch_count_in_fractions():
    sheet = data_sheet(section={"shape": "rectangle", "b": "1 m", "h": "200 mm"}, bars={"bottom": "Φ12/300 mm"})
    assert steps(sheet)["A_s_tot"] == pytest.approx(area(1000 / 300, 12))
    assert says(sheet, "Φ12/300 mm")


def test_two_rows_in_tension_act_at_their_centroid():
    rows = [{"bars": "4Φ20", "y": "40 mm"}, {"bars": "2Φ20", "y": "100 mm"}]
    found = printed(one(beam(action(M=10, V=10), bars=rows, checks=["shear"]), "shear"))
    assert (found["A_s"], found["d"]) == pytest.approx((area(6, 20), 440))


@pytest.mark.parametrize(
    "keys",
    [
        {"section": CIRCLE, "bars": {"ring": "8Φ20"}},
        {"section": TEE, "bars": {"bottom": "8Φ26"}},
    ],
)
def test_a_solved_neutral_axis_balances_the_static_moments(keys):
    found = printed(one(beam(action("characteristic", M=50), checks=["stress"], **keys), "stress"))
    assert found["S_c"] == pytest.approx(found["S_s_id"])
    assert not math.isclose(found["S_c"], 0)


@pytest.mark.parametrize(
    ("levels", "names"),
    [((40, 260), {"a_inf", "a_sup"}), ((200, 460), {"a_inf", "a_sup"}), ((40, 200), {"a_1", "a_2"})],
)
def test_rows_are_named_for_their_faces_only_where_each_half_has_one(levels, names):
    sheet = data_sheet(bars=[{"bars": "2Φ16", "y": f"{y} mm"} for y in levels])
    assert {name for name in steps(sheet) if name.startswith("a_")} == names


def test_the_materials_are_headed_by_their_classes():
    sheet = beam(concrete="C30/37", steel="B450C").subject.materials_sheet
    assert says(sheet, "Calcestruzzo C30/37")
    assert says(sheet, "Acciaio B450C")
