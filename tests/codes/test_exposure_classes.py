"""Every exposure class against the tables of crack widths and of covers."""

import pytest
from checks.members import all_of, beam, leaves_out, one, value
from checks.pages import sides
from random_members import action

# NTC 2018 Tab. 4.1.III
ENVIRONMENTS = {
    "ordinary": ["X0", "XC1", "XC2", "XC3", "XF1"],
    "aggressive": ["XC4", "XD1", "XS1", "XA1", "XA2", "XF2", "XF3"],
    "very aggressive": ["XD2", "XD3", "XS2", "XS3", "XA3", "XF4"],
}
CLASSES = {name: environment for environment, names in ENVIRONMENTS.items() for name in names}
# NTC 2018 Tab. 4.1.IV: frequent and quasi-permanent.
WIDTHS = {"ordinary": [0.4, 0.3], "aggressive": [0.3, 0.2], "very aggressive": [0.2, 0.2]}
# Circolare Tab. C4.1.IV: Cmin, C0, then plates and other members, each from C0 up and below it.
COVERS = {
    "ordinary": ((25, 30), (35, 45), {"slab": (15, 20), "beam": (20, 25)}),
    "aggressive": ((30, 37), (40, 50), {"slab": (25, 30), "beam": (30, 35)}),
    "very aggressive": ((35, 45), (45, 55), {"slab": (35, 40), "beam": (40, 45)}),
}
# EN 1992-1-1 Table 4.4N, structural class S4.
EN_COVERS = {
    "X0": 10, "XC1": 15, "XC2": 25, "XC3": 25, "XC4": 30,
    "XD1": 35, "XD2": 40, "XD3": 45, "XS1": 35, "XS2": 40, "XS3": 45,
}  # fmt: skip
TOLERANCE = 10


def in_service(exposure, code):
    actions = action("frequent", M=50), action("quasi_permanent", M=40)
    return beam(*actions, exposure=exposure, code=code, checks=["crack_width"])


def crack_limits(member):
    return [value(check, "w_lim") for check in all_of(member, "crack_width")]


def least_cover(exposure, **keys):
    return sides(one(beam(exposure=exposure, checks=["detailing"], **keys), "cover"))[0] - TOLERANCE


@pytest.mark.parametrize("name", CLASSES)
def test_the_ntc_s_class(name):
    member = in_service(name, "NTC2018")
    assert crack_limits(member) == WIDTHS[CLASSES[name]]
    assert not leaves_out(member, "Limite di apertura")
    assert least_cover(name, concrete="C50/60") == COVERS[CLASSES[name]][2]["beam"][0]


@pytest.mark.parametrize("code", ["EC2", "EC2-ENV"])
@pytest.mark.parametrize("name", CLASSES)
def test_the_en_s_crack_limit(name, code):
    member = in_service(name, code)
    assert crack_limits(member) == [0.4 if name in ("X0", "XC1") else 0.3]
    assert leaves_out(member, "Limite di apertura") == (name == "XD3" or name not in EN_COVERS)


@pytest.mark.parametrize("name", EN_COVERS)
def test_the_en_s_cover(name):
    assert least_cover(name, code="EC2") == least_cover(f"{name} + XF1", code="EC2-ENV") == EN_COVERS[name]


@pytest.mark.parametrize("kind", ["slab", "beam"])
@pytest.mark.parametrize("environment", COVERS)
def test_the_ntc_s_cover_on_both_sides_of_each_class(environment, kind):
    (C_min, cube_min), (C_0, cube_0), covers = COVERS[environment]
    from_good, below_good = covers[kind]

    def found(key, *strengths):
        concretes = ({key: f"{strength} MPa"} for strength in strengths)
        return [least_cover(ENVIRONMENTS[environment][0], kind=kind, concrete=each) for each in concretes]

    assert found("fck", C_0, C_0 - 1, C_min, C_min - 1) == [from_good, below_good, below_good, below_good + 5]
    assert found("Rck", cube_0, cube_min, cube_min - 5) == [from_good, below_good, below_good + 5]


@pytest.mark.parametrize("exposure", ["XC1 + XD1 + XS2", "XS2 + XD1 + XC1"])
def test_the_harshest_of_several_classes_governs(exposure):
    assert crack_limits(in_service(exposure, "NTC2018")) == [0.2, 0.2]
    assert crack_limits(in_service(exposure, "EC2")) == [0.3]
    assert least_cover(exposure, concrete="C50/60") == least_cover(exposure, code="EC2") == 40
