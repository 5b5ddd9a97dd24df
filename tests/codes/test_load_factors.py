"""The factors of NTC 2018 Tab. 2.5.I and 2.6.I and of EN 1990 Table A1.2(B), read back from the design moments."""

import pytest
from checks.members import beam, span

PSI = {
    "A": (0.7, 0.5, 0.3),
    "B": (0.7, 0.5, 0.3),
    "C": (0.7, 0.7, 0.6),
    "D": (0.7, 0.7, 0.6),
    "E": (1.0, 0.9, 0.8),
    "F": (0.7, 0.7, 0.6),
    "G": (0.7, 0.5, 0.3),
    "H": (0, 0, 0),
    "wind": (0.6, 0.2, 0),
    "snow": (0.5, 0.2, 0),
    "snow_above_1000m": (0.7, 0.5, 0.2),
    "temperature": (0.6, 0.5, 0),
}
# Favourable and unfavourable.
EN_1990 = {"G1": (1.0, 1.35), "G2": (1.0, 1.35), "Q": (0, 1.5)}
GAMMA = {"NTC2018": {"G1": (1.0, 1.3), "G2": (0.8, 1.5), "Q": (0, 1.5)}, "EC2": EN_1990, "EC2-ENV": EN_1990}


def load(kind, q, **keys):
    return {"type": kind, "q": f"{q} kN/m", **keys}


def combined(*loads, code="NTC2018", **keys):
    """The greatest uniform load of each state, in kN/m."""
    actions = beam(span=span(*loads, length=4) | keys, code=code, checks=["shear"]).subject.actions
    return {state: actions.M[actions.state == state].max() * 8 / 4000**2 for state in set(actions.state)}


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
@pytest.mark.parametrize("category", PSI)
def test_psi_of_every_category(category, code):
    psi_0, psi_1, psi_2 = PSI[category]
    # The second load leads the rare combinations, and is absent from the others.
    found = combined(load("Q", 1, category=category), load("Q", 10, psi=[0, 0, 0]), code=code)
    expected = {"uls": 1.5 * (10 + psi_0), "characteristic": 10 + psi_0, "frequent": psi_1, "quasi_permanent": psi_2}
    assert found == pytest.approx(expected)


@pytest.mark.parametrize("code", GAMMA)
@pytest.mark.parametrize("kind", ["G1", "G2", "Q"])
def test_partial_factors(kind, code):
    favourable, unfavourable = GAMMA[code][kind]
    keys = {"category": "A"} if kind == "Q" else {}
    assert combined(load(kind, 1, **keys), code=code)["uls"] == pytest.approx(unfavourable)
    lifted = combined(load(kind, -1, **keys), load("Q", 10, category="snow"), code=code)
    assert lifted["uls"] == pytest.approx(15 - favourable)


def test_reinforced_concrete_weighs_25_kN_a_cubic_metre():
    found = combined(self_weight="add")
    assert (found["uls"], found["quasi_permanent"]) == pytest.approx((1.3 * 25 * 0.15, 25 * 0.15))
