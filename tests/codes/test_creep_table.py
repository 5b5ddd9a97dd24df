"""NTC 2018 Tab. 11.2.VII, for 55% humidity and loading at 30 days."""

import pytest
from checks.members import CIRCLE, TEE, beam, one, printed, span


def page(**keys):
    loads = span({"type": "G1", "q": "1 kN/m"}, length=2)
    return printed(one(beam(span=loads, checks=["deflection"], **keys), "deflection"))


@pytest.mark.parametrize(
    ("h_0", "phi"), [(60, 2.9), (75, 2.9), (100, 2.8), (150, 2.6), (200, 2.5), (300, 2.3), (450, 2.25), (600, 2.2)]
)
def test_a_slab_s_notional_size_is_its_thickness(h_0, phi):
    found = page(kind="slab", section={"shape": "rectangle", "b": "1 m", "h": f"{h_0} mm"}, axis_distance="20 mm")
    assert (found["h_0"], found["phi"]) == pytest.approx((h_0, phi))


@pytest.mark.parametrize(
    ("keys", "h_0"),
    [
        ({}, 2 * 150e3 / 1600),
        ({"section": TEE}, 2 * 222e3 / 2800),
        ({"section": CIRCLE, "bars": {"ring": "8Φ16"}}, 300),
    ],
)
def test_a_beam_dries_all_round(keys, h_0):
    assert page(**keys)["h_0"] == pytest.approx(h_0)
