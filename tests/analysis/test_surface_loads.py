"""The analisi dei carichi, against NTC 2018 §3.1 and §3.4 worked by hand."""

import pytest
from checks.members import beam, leaves_out, span

LAYERS = [{"name": "Massetto", "thickness": "5 cm", "weight": "2000 kg/mc"}, {"name": "Pavimento", "q": "40 daN/mq"}]


def snow(zone, altitude, **keys):
    return {"type": "Q", "snow": {"zone": zone, "altitude": f"{altitude} m", **keys}}


@pytest.mark.parametrize(
    ("load", "per_area", "category"),
    [
        ({"type": "G1", "q": "3 kN/m²"}, 3, None),
        ({"type": "G2", "layers": LAYERS}, 0.05 * 2 * 9.80665 + 0.4, None),
        *(
            ({"type": "G2", "partitions": f"{G} kN/m"}, g, None)
            for G, g in ((1, 0.4), (1.01, 0.8), (3, 1.2), (3.5, 1.6), (5, 2))
        ),
        *(
            ({"type": "Q", "use": use}, q, use[0])
            for use, q in (("A", 2), ("B2", 3), ("C3", 5), ("F", 2.5), ("H", 0.5))
        ),
        ({"type": "Q", "use": "balconi A"}, 4, "A"),
        (snow("I alpina", 200), 0.8 * 1.5, "snow"),
        (snow("I_alpine", 1200), 0.8 * 1.39 * (1 + (1200 / 728) ** 2), "snow_above_1000m"),
        (snow("I_mediterranean", 602, exposure="sheltered"), 0.8 * 1.1 * 2.7, "snow"),
        (snow("II", 481, slope="45°"), 0.4 * 1.7, "snow"),
        (snow("III", 962, exposure="windswept"), 0.8 * 0.9 * 0.51 * 5, "snow"),
    ],
)
def test_a_load_per_unit_of_area(load, per_area, category):
    (found,) = beam(span=span(load, width="2.5 m")).subject.member.span.loads
    assert (found.amount, found.category) == (pytest.approx(2.5 * per_area), category)


def test_what_the_tables_leave_out_is_said():
    assert leaves_out(beam(span=span({"type": "Q", "use": "A"}, width="1 m")), "Sovraccarichi concentrati")
    assert leaves_out(beam(span=span(snow("II", 10), width="1 m")), "Accumuli")


@pytest.mark.parametrize("blocks", ["8 kN/mc", "102.4 daN/mq"])
def test_the_weight_of_a_floor_and_of_its_solid_strip(blocks):
    """A 16+4 floor with ribs of 10 cm at 50 cm weighs 2,82 kN/m²."""
    floor = {"depth": "16+4 cm", "rib": "10 cm", "spacing": "50 cm", "blocks": blocks}
    keys = {
        "section": None,
        "floor": floor,
        "bars": {"bottom": "1Φ12"},
        "along": [{"end": "both", "length": "30 cm", "b": "50 cm"}],
    }
    own, strips = beam(span=span(length=4, self_weight="add"), **keys).subject.beam.characteristic.loads
    assert own.amount == pytest.approx(2.824 / 2)
    assert (strips.amount, strips.reach) == (pytest.approx(0.4 * 0.16 * (25 - 8)), ((0, 300), (3700, 4000)))
