"""How spans, zones and floors are written, and what is refused."""

import pytest
from inputs.projects import member, refusal, text

G = "{type: G1, q: 10 kN/m}"
FLOOR = "{depth: 20+4 cm, rib: 10 cm, spacing: 50 cm}"


def span(length="[4 m, 5 m]", load=G, more=""):
    return f"{{length: {length}, self_weight: included, loads: [{load}]{more}}}"


def test_a_decimal_comma_in_a_list_of_lengths():
    assert member(span=span("[1,5 m, 5 m,4,25 m, 300 cm]")).span.beam.lengths == (1500, 5000, 4250, 3000)


def test_the_ends_in_italian():
    beam = member(span=span(more=", supports: {left: sbalzo, right: incastro}")).span.beam
    assert (beam.left, beam.right) == ("free", "fixed")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("P: 1 kN, at: 6 m", [6000]),
        ("P: 1 kN, at: 1 m, spans: 2", [5000]),
        ("P: 1 kN, at: 1 m, spans: [1,2]", [1000, 5000]),
        ("q: 1 kN/m, from: 3 m, to: 6 m", [((3000, 6000),)]),
        ("q: 1 kN/m, from: 50 %, spans: [2, 1]", [((2000, 4000), (6500, 9000))]),
        ("q: 1 kN/m, spans: [1, 2]", [()]),
    ],
)
def test_positions_go_by_the_named_spans_or_else_by_the_member(keys, expected):
    assert [load.at or load.reach for load in member(span=span(load=f"{{type: G1, {keys}}}")).span.loads] == expected


def test_the_ways_to_place_a_zone():
    zones = (
        "[{from: 0 m, to: 2,4 m, top: 1Φ12}, {from: 25 %, to: 100%, top: 1Φ12}, {end: entrambi, length: 10 %, b: 40 "
        "cm}]"
    )
    found = member(length="6 m", along=zones).along.zones
    assert [zone.on(6000) for zone in found] == [(0, 2400), (1500, 6000), (0, 600), (5400, 6000)]


def test_added_bars_join_the_outer_row_of_a_list():
    along = member(
        bars="[{bars: 2Φ16, y: 4 cm}, {bars: 2Φ12, y: 9 cm}]",
        length="6 m",
        along="[{from: 0 m, to: 1 m, bottom: 1Φ20}]",
    ).along
    assert [len(row.bars) for row in along.section(along.makeup(along.zones)).rows] == [3, 2]


def test_a_floor_takes_the_place_of_the_default_section_and_kind():
    found = member(
        "defaults: {section: 30x50 cm, kind: beam}", section=None, floor=FLOOR, bars="{bottom: 2Φ12}", span=span()
    )
    shape = found.section.shape
    assert (found.kind, shape.b, shape.h, shape.b_f, shape.h_f, found.span.width) == ("slab", 100, 240, 500, 40, 500)


def zoned(zones, **keys):
    return {"length": "6 m", "along": f"[{zones}]", **keys}


ZONE = "{from: 0 m, to: 2 m, top: 2Φ12}"
REFUSED = {
    "add `at`": zoned(ZONE, actions="[{state: uls, M: 1 kNm}]"),
    "beyond the member": zoned(ZONE, actions="[{state: uls, M: 1 kNm, at: 7 m}]"),
    "duplicate action name": zoned(
        ZONE, actions="[{name: A, state: uls, M: 1 kNm, at: 1 m}, {name: A, state: uls, M: 2 kNm, at: 1 m}]"
    ),
    "needs the member's length": zoned(ZONE, length=None),
    "within the member's 6000 mm": zoned("{from: 5 m, to: 7 m, top: 2Φ12}"),
    "from left to right": zoned("{from: 3 m, to: 2 m, top: 2Φ12}"),
    "either `from` and `to`": zoned("{from: 1 m, length: 2 m, top: 2Φ12}"),
    "changes nothing": zoned("{from: 1 m, to: 2 m}"),
    "has no unit": zoned("{from: 1, to: 2 m, top: 2Φ12}"),
    "overlaps the item 1": zoned("{from: 0 m, to: 2 m, stirrups: Φ8/10 cm}, {from: 1 m, to: 3 m, stirrups: Φ8/20 cm}"),
    "plain bars": zoned(ZONE, steel="FeB32k"),
    "only the `stirrups`": zoned(ZONE, section="Ø40 cm", bars="{ring: 6Φ16}"),
    "no row at the top": zoned(ZONE, bars="[{bars: 2Φ16, y: 4 cm}]"),
    "would change their number": zoned("{from: 0 m, to: 1 m, b: 1 m}", bars="{bottom: Φ12/10 cm}"),
    "differs from that of the `span`": {"length": "6 m", "span": span()},
    "length[0]": {"span": span("[4, 5 m]")},
    "needs two supports": {"span": span(more=", supports: {left: free, right: free}")},
    "Say how each end is held": {"span": span(more=", supports: cantilever")},
    "limit of 500": {"span": span(f"[{', '.join(['4 m'] * 50)}]", ", ".join([G] * 11))},
    "from 1 to 2": {"span": span(load="{type: G1, q: 1 kN/m, spans: [3]}")},
    "count them from 1": {"span": span(load="{type: G1, q: 1 kN/m, spans: [0]}")},
    "beyond the span of 5000 mm": {"span": span(load="{type: G1, P: 1 kN, at: 6 m, spans: [2]}")},
    "`to` must come after": {"span": span(load="{type: G1, q: 1 kN/m, from: 3 m, to: 2 m}")},
    "a point load has `at`": {"span": span(load="{type: G1, P: 1 kN, at: 1 m, to: 2 m}")},
    "the `width` that it carries": {"span": span(load="{type: G1, q: 1 kN/mq}")},
    "has the type G2": {"span": span(load="{type: G1, partitions: 1 kN/m}", more=", width: 1 m")},
    "0.01 kN/m to 5 kN/m": {"span": span(load="{type: G2, partitions: 6 kN/m}", more=", width: 1 m")},
    "set the category themselves": {"span": span(load="{type: Q, use: A, category: B}", more=", width: 1 m")},
    "a layer has either": {"span": span(load="{type: G2, layers: [{name: A, thickness: 5 cm}]}", more=", width: 1 m")},
    "`15 %` for δ = 0,85": {"span": span(more=", redistribution: 0.85")},
    "twice its neighbour": {"span": span("[2 m, 5 m]", more=", redistribution: 10 %")},
    "only in a redundant beam": {"span": span("5 m", more=", redistribution: 10 %")},
    "go together": {"span": span(more=", support_width: 30 cm")},
    "as in `qL²/16`": {"span": span(more=", least_moments: {span: 16}")},
    "gives its own section": {"floor": FLOOR},
    "`20+4 cm`": {"section": None, "floor": "{depth: 20+4, rib: 10 cm, spacing: 50 cm}"},
    "narrower than the `spacing`": {"section": None, "floor": "{depth: 20+4 cm, rib: 50 cm, spacing: 50 cm}"},
    "add `blocks`": {"section": None, "floor": FLOOR, "span": "{length: 4 m, self_weight: add}"},
    "remove `width`": {"section": None, "floor": FLOOR, "span": span(more=", width: 1 m")},
}


@pytest.mark.parametrize("words", REFUSED)
def test_refused(words):
    assert words in refusal(text(**REFUSED[words]))
