"""`top` and `bottom` in several layers."""

import pytest
from checks.members import BEAM, beam, one

import calcreport


def levels(**keys):
    return [(row.y, len(row.bars)) for row in beam(**keys).subject.section.rows]


@pytest.mark.parametrize("bottom", ["4Φ20 | 2Φ16", "4fi20|2fi16", ["4Φ20", "2Φ16"]])
def test_the_layers_go_inwards_at_the_least_clear_distance(bottom):
    assert levels(bars={"bottom": bottom, "top": "2Φ12"}) == [(45, 4), (45 + 10 + 20 + 8, 2), (455, 2)]


@pytest.mark.parametrize(
    ("keys", "extra", "gap"),
    [({}, {"top": "2Φ26"}, 26), ({"aggregate": "25 mm"}, {}, 30), ({"aggregate": "25 mm"}, {"layer_gap": "4 cm"}, 40)],
)
def test_the_gap_meets_the_rule_for_clear_spacing_or_is_given(keys, extra, gap):
    member = beam(bars={"bottom": "3Φ16 | 3Φ16"} | extra, **keys)
    assert member.subject.section.rows[1].y == 45 + 16 + gap
    assert one(member, "clear_spacing").passed


def test_side_bars_lie_between_the_innermost_layers_under_one_cover():
    keys = {key: value for key, value in BEAM.items() if key != "axis_distance"}
    bars = {"bottom": "3Φ20 | 2Φ20", "top": "3Φ16 | 2Φ16 | 2Φ16", "sides": "1Φ12"}
    project = {"format": 1, "code": "NTC2018", "members": [keys | {"bars": bars, "cover": "3 cm"}]}
    rows = calcreport.load(project).members[0].section.rows
    assert [row.y for row in rows] == [40, 80, (80 + 390) / 2, 390, 426, 462]
    assert [bar.x for bar in rows[1].bars] == [40, 260]


def test_a_sheet_of_members_takes_layers_and_the_choice_on_cracks():
    sheet = (
        "Elemento;b [cm];h [cm];Barre inferiori;Interferro tra gli strati [cm];Formazione delle fessure\n"
        "T1;30;50;4Φ20 | 2Φ20;3;verificata\n"
    )
    defaults = {key: BEAM[key] for key in ("concrete", "steel", "axis_distance")}
    project = {"format": 1, "code": "NTC2018", "defaults": defaults, "members": "elementi.csv"}
    (member,) = calcreport.load(project, files={"elementi.csv": sheet.encode()}).members
    assert ([row.y for row in member.section.rows], member.checks_crack_formation) == ([45, 95], True)


@pytest.mark.parametrize(
    ("bars", "words"),
    [
        ({"bottom": "4Φ20 |"}, "is not understood"),
        ({"bottom": []}, "from 1 to 4 layers"),
        ({"bottom": ["2Φ12"] * 5}, "from 1 to 4 layers"),
        ({"top": ["2Φ40"] * 4}, "the last layer would lie 285 mm from its face"),
        ({"layer_gap": "3 cm"}, "takes `top`, `bottom` and `sides`"),
    ],
)
def test_what_cannot_be_laid_is_refused(bars, words):
    with pytest.raises(calcreport.InputError) as refusal:
        beam(bars=bars)
    assert words in refusal.value.problems[0].say("en")
