"""Steel against NTC 2018 §4.1.2.1.2.2 and §11.3.2, EN 1992-1-1 Table C.1, and the grades of D.M. 9 gennaio 1996."""

import pytest
from checks.members import beam
from checks.pages import says, steps

# f_yk, ε_uk, and whether the bars are plain
GRADES = {
    "B450C": (450, 0.075, False),
    "B450A": (450, 0.025, False),
    "B500A": (500, 0.025, False),
    "B500B": (500, 0.05, False),
    "B500C": (500, 0.075, False),
    "FeB22k": (215, None, True),
    "FeB32k": (315, None, True),
    "FeB38k": (375, None, False),
    "FeB44k": (430, None, False),
}
MODULI = {"NTC2018": 210_000, "EC2": 200_000, "EC2-ENV": 206_000}


@pytest.mark.parametrize("code", MODULI)
@pytest.mark.parametrize("grade", GRADES)
def test_every_grade(grade, code):
    (f_yk, eps_uk, plain), E_s = GRADES[grade], MODULI[code]
    sheet = beam(steel=grade, code=code, checks=["stress"]).subject.materials_sheet
    from_the_grade = eps_uk is not None and code != "EC2-ENV"
    expected = [f_yk, f_yk / 1.15, E_s, f_yk / 1.15 / E_s, 0.9 * eps_uk if from_the_grade else 0.01]
    assert [steps(sheet)[name] for name in ("f_yk", "f_yd", "E_s", "eps_yd", "eps_su")] == pytest.approx(expected)
    assert says(sheet, "barre lisce") == plain
    assert says(sheet, "convenzionale") != from_the_grade
    assert says(sheet, f"Acciaio {grade}")


def test_the_engineer_s_own_modulus_and_strain_replace_the_grade_s():
    found = steps(beam(steel={"grade": "B450C", "Es": "195 GPa", "eps_su": "2 %"}).subject.materials_sheet)
    assert (found["E_s"], found["eps_su"]) == pytest.approx((195_000, 0.02))
