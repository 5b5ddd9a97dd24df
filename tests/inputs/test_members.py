import math

import pytest
from inputs.projects import load, member, refusal, text


def placed(section):
    return sorted((bar.y, bar.x, bar.diameter) for bar in section.bars)


@pytest.mark.parametrize(
    "bars", ["4Φ16", "4φ16", "4Ø16", "4ø16", "4 fi 16", "4FI16", "4⌀16", "n. 4 Φ 16 mm", "2Φ16+2Φ16"]
)
def test_spellings_of_bars(bars):
    assert placed(member(bars=f"{{bottom: {bars}}}").section) == [
        (40, pytest.approx(40 + 220 * i / 3), 16) for i in range(4)
    ]


def test_with_cover_a_mixed_row_lies_on_the_axis_of_its_largest_bar():
    section = member(bars="{bottom: 3Φ16 + 2Φ20}", axis_distance=None, cover="3 cm", stirrups="Φ8/15 cm").section
    assert [(y, diameter) for y, _, diameter in placed(section)] == [(48, 20), (48, 16), (48, 16), (48, 16), (48, 20)]
    assert sum(bar.area for bar in section.bars) == pytest.approx(math.pi * (3 * 64 + 2 * 100))


def test_sides_counts_the_bars_of_each_side():
    section = member(bars="{top: 2Φ16, bottom: 2Φ16, sides: 2Φ12}").section
    assert [(y, x) for y, x, diameter in placed(section) if diameter == 12] == [
        (180, 40),
        (180, 260),
        (320, 40),
        (320, 260),
    ]


def test_a_ring_starts_at_the_bottom():
    section = member(section="{shape: circle, D: 40 cm}", bars="{ring: 4Φ20}").section
    assert placed(section) == [(40, 200, 20), (200, 40, 20), (200, 360, 20), (360, 200, 20)]


def test_bars_as_a_list():
    section = member(bars="[{bars: 1Φ16, x: 5 cm, y: 45 cm}, {area: 18 cmq, y: 6 cm}]").section
    assert (450, 50, 16) in [(bar.y, bar.x, bar.diameter) for bar in section.bars]
    assert sum(bar.area for bar in section.bars if bar.y == 60) == pytest.approx(1800)


def test_a_spacing_gives_the_area_of_the_strip():
    section = member(kind="slab", section="{shape: rectangle, b: 1 m, h: 20 cm}", bars="{bottom: Φ12/15 cm}").section
    assert sum(bar.area for bar in section.bars) == pytest.approx(math.pi * 36 * 1000 / 150)


def test_stirrups():
    short, full = (member(stirrups=s).stirrups for s in ("Φ8/15 cm", "{bar: Φ10, spacing: 12 cm, legs: 4, angle: 45°}"))
    assert (short.diameter, short.spacing, short.legs, short.angle) == (8, 150, 2, 90)
    assert (full.diameter, full.spacing, full.legs, full.angle) == (10, 120, 4, 45)


@pytest.mark.parametrize(
    ("written", "f_ck", "R_ck"),
    [
        ("C8/10", 8, 10), ("c 28/35", 28, 35), ("C32/40", 32, 40), ("C90/105", 90, 105), ("{class: C25/30}", 25, 30),
        ("Rck 30", None, 30), ("{Rck: 300 kg/cmq}", None, 29.41995), ("{fck: 27,5 MPa}", 27.5, None),
    ],
)  # fmt: skip
def test_concrete(written, f_ck, R_ck):
    concrete = member(concrete=written).concrete
    assert (concrete.f_ck, concrete.R_ck) == (f_ck, R_ck)


@pytest.mark.parametrize(
    ("written", "f_yk"),
    [
        ("B450C", 450),
        ("b450a", 450),
        ("FeB22k", 215),
        ("FeB32k", 315),
        ("Fe B 38 k", 375),
        ("FEB44K", 430),
        ("{fyk: 500 N/mmq}", 500),
    ],
)
def test_steel(written, f_yk):
    assert member(steel=written).steel.f_yk == f_yk


def test_actions_are_in_newtons_and_millimetres():
    actions = member(actions="[{state: uls, N: 1.250,5 kN, M: -12,5 tm}]").actions
    assert (actions.name[0], actions.N[0], actions.M[0], actions.V[0]) == ("SLU 1", 1_250_500, -122_583_125, 0)


def test_a_member_overrides_defaults_and_null_removes_one():
    head = "defaults: {cover: 2 cm, stirrups: Φ8/15 cm, exposure: XC2}"
    beam = member(head, stirrups="null")
    assert (beam.cover, beam.stirrups, beam.exposure, beam.section.bars[0].y) == (None, None, ("XC2",), 40)


def test_a_wrong_default_is_reported_once_where_it_stands():
    source = text("defaults: {exposure: XC9}") + "  - {id: T2}\n"
    assert refusal(source).count("XC9") == 1
    assert "project.yaml:3, defaults.exposure" in refusal(source)


def test_anchors_and_merges_repeat_a_member():
    source = text().replace("- id: T1", "- &beam\n    id: T1") + "  - {<<: *beam, id: T2, concrete: C30/37}\n"
    assert [(each.id, each.concrete.f_ck) for each in load(source).members] == [("T1", 25), ("T2", 30)]


SPAN = "{{length: 5 m, self_weight: add, loads: [{}]}}"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"section": "{shape: rectangle, b: 0,3 mm, h: 50 cm}"}, "not plausible"),
        ({"section": "{shape: rectangle, b: 30 cm}"}, "exactly these sizes: `b`, `h`"),
        ({"section": "{shape: T, b: 30 cm, h: 50 cm, b_f: 20 cm, h_f: 10 cm}"}, "flange"),
        ({"section": "{shape: circle, D: 40 cm}"}, "a circle takes `ring`"),
        ({"axis_distance": "30 cm"}, "past the middle"),
        ({"axis_distance": None}, "no position"),
        ({"cover": "3 cm"}, "both given"),
        ({"bars": "[{bars: 1Φ16, x: 35 cm, y: 5 cm}]"}, "outside the concrete"),
        ({"bars": "[{bars: 4Φ16, y: 55 cm}]"}, "outside the concrete"),
        ({"bars": "{bottom: 100Φ32}"}, "over a quarter"),
        ({"bars": "{bottom: Φ16}"}, "number of bars"),
        ({"bars": "{bottom: 4Φ160}"}, "not plausible"),
        ({"bars": None}, "`bars` is required"),
        ({"stirrups": "Φ8/15"}, "no unit"),
        ({"stirrups": ""}, "not understood"),
        ({"concrete": "C25/35"}, "unknown value"),
        ({"concrete": "Rck 300"}, "no unit"),
        ({"concrete": "{fck: 30 MPa, Rck: 25 MPa}"}, "swapped"),
        ({"steel": "{grade: B450C, fyk: 450 MPa}"}, "either `grade` or `fyk`"),
        ({"checks": "[fatigue]"}, "unknown value 'fatigue'"),
        ({"checks": "[]"}, "the list is empty"),
        ({"actions": "[{state: uls}]"}, "no force"),
        ({"actions": "[{state: uls, M: }]"}, "value is missing"),
        ({"actions": "[{M: 1 kNm}]"}, "`state` is required"),
        ({"actions": "[{name: A, state: uls, M: 1 kNm}, {name: A, state: uls, M: 2 kNm}]"}, "duplicate action"),
        ({"span": "{length: 5 m}"}, "`self_weight` is required"),
        ({"span": SPAN.format("{type: Q, q: 2 kN/m}")}, "`category`"),
        ({"span": SPAN.format("{type: G1, P: 2 kN}")}, "`P` with `at`"),
        ({"span": SPAN.format("{type: G1, P: 2 kN, at: 6 m}")}, "beyond the span"),
    ],
)
def test_what_cannot_be_a_member(keys, cause):
    message = refusal(text(**keys))
    assert cause in message
    assert "member T1" in message
