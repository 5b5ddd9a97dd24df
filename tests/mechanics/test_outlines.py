"""The outlines against shapely, and a section's rows."""

import math

import numpy as np
import pytest
from shapely import Point, box

from calcreport.mechanics.section import Bar, Layer, Section
from calcreport.mechanics.shapes import Circle, Rectangle, Tee

OUTLINES = {
    Rectangle(300, 500): box(0, 0, 300, 500),
    Tee(300, 500, 800, 120): box(250, 0, 550, 500).union(box(0, 380, 800, 500)),
    Circle(600): Point(300, 300).buffer(300, quad_segs=512),
}


@pytest.mark.parametrize("shape", OUTLINES, ids=repr)
def test_sizes_and_distances(shape):
    polygon = OUTLINES[shape]
    expected = polygon.area, polygon.length, polygon.centroid.y, *polygon.bounds[2:]
    assert (shape.area, shape.perimeter, shape.y_G, shape.width, shape.h) == pytest.approx(expected, rel=1e-5)
    scattered = np.random.default_rng(0).uniform(-0.1, 1.1, (150, 2)) * (shape.width, shape.h)
    for x, y in (*scattered, (shape.width / 2, 0.5), (shape.width / 2, -0.5)):
        distance = polygon.exterior.distance(Point(x, y))
        if polygon.contains(Point(x, y)):
            assert shape.depth_inside(x, y) == pytest.approx(distance, abs=1e-3)
        else:
            assert shape.depth_inside(x, y) < 0


def test_the_stretch_that_stays_inside_the_web():
    assert Rectangle(300, 500).web_at(100, 40) == (40, 260)
    assert Tee(300, 500, 800, 120).web_at(100, 40) == (290, 510)
    assert Circle(600).web_at(450, 50) == pytest.approx((100, 500))
    assert Circle(600).web_at(580, 50) == (300, 300)


def section(*points, shape=None, position="bar"):
    bars = tuple(Bar(x, y, math.pi * 8**2, 16, position) for x, y in points)
    return Section(shape or Rectangle(300, 500), (Layer(position, bars),))


@pytest.mark.parametrize(
    ("points", "left_right", "top_bottom"),
    [
        (((40, 40), (260, 40), (40, 460), (260, 460)), True, True),
        (((40, 40), (260, 40), (40, 459.99), (260, 459.99)), True, False),
        (((40, 40), (260.01, 40), (40, 460), (260.01, 460)), False, True),
        (((40, 40), (260, 460)), False, False),
    ],
)
def test_symmetry(points, left_right, top_bottom):
    found = section(*points)
    assert (found.mirrors_left_right, found.mirrors_top_bottom) == (left_right, top_bottom)


@pytest.mark.parametrize(
    ("levels", "sagging", "hogging"),
    [((40, 249), [40, 249], []), ((40, 251), [40], [251]), ((40, 250), [40], [250]), ((300, 460), [], [460, 300])],
)
def test_a_row_at_mid_depth_is_a_chord_only_where_there_is_no_other(levels, sagging, hogging):
    found = section(*((150, y) for y in levels))
    assert [[row.y for row in found.tension_rows(way)] for way in (True, False)] == [sagging, hogging]


@pytest.mark.parametrize(("xs", "widest"), [((440, 290, 510), 150), ((290, 360, 510), 150), ((400,), 300)])
def test_the_widest_spacing_of_a_row(xs, widest):
    found = section(*((x, 40) for x in xs), shape=Tee(300, 500, 800, 120))
    assert found.widest_spacing(found.rows[0]) == widest


def test_bars_at_two_pitches_are_no_farther_apart_than_the_closer():
    layers = [Layer("bottom", (Bar(pitch / 2, 40, 100, 12, "bottom"),), ((1, 12),), pitch) for pitch in (300, 200)]
    found = Section(Rectangle(1000, 200), tuple(layers))
    assert found.widest_spacing(found.rows[0]) == 200


def test_where_each_outline_has_a_flange_and_what_it_mirrors():
    shapes = Rectangle(300, 500), Tee(300, 500, 800, 120), Circle(600)
    assert [shape.has_flange(on_top=True) for shape in shapes] == [False, True, False]
    assert not any(shape.has_flange(on_top=False) for shape in shapes)
    assert [shape.mirrors_top_bottom for shape in shapes] == [True, False, True]
    assert sorted(shapes[1].plate_corners.tolist()) == [[0, 380], [0, 500], [800, 380], [800, 500]]


def bottom_chord(*rows, shape=None):
    """Each row is its height, the bars' places across the section and their diameters."""
    bars = tuple(
        Bar(x, y, math.pi * size**2 / 4, size, "bar")
        for y, xs, sizes in rows
        for x, size in zip(xs, sizes, strict=True)
    )
    return [row.y for row in Section(shape or Rectangle(300, 500), (Layer("bar", bars),)).tension_rows(True)]


BOTTOM, TOP = (40, (40, 150, 260), (26, 26, 26)), (460, (40, 260), (26, 26))


@pytest.mark.parametrize(("y", "chord"), [(99, [40, 99]), (101, [40])])
def test_a_row_within_three_times_its_thickest_bar_is_a_second_layer(y, chord):
    middle = [(level, (40, 260), (20, 20)) for level in (230, 270)]
    assert bottom_chord(BOTTOM, (y, (40, 260), (12, 20)), *middle, TOP) == chord


@pytest.mark.parametrize(("level", "size", "chord"), [(300, 12, [40, 180]), (300, 16, [40]), (330, 12, [40])])
def test_a_row_heavier_than_one_nearer_to_mid_depth_is_no_side_bars(level, size, chord):
    assert bottom_chord(BOTTOM, (180, (40, 260), (16, 16)), (level, (40, 260), (size, size)), TOP) == chord


@pytest.mark.parametrize(
    ("xs", "chord"), [((290, 510), [40]), ((362, 438), [40]), ((363, 510), [40, 200]), ((290, 320, 510), [40, 200])]
)
def test_side_bars_are_two_at_most_and_clear_of_the_middle_quarter_of_the_web(xs, chord):
    rows = (40, (290, 400, 510), (26, 26, 26)), (200, xs, (12,) * len(xs))
    assert bottom_chord(*rows, shape=Tee(300, 500, 800, 120)) == chord


def test_a_web_on_its_side_lines_up_the_bars_of_each_side_at_the_innermost():
    points = (290, 40), (294, 460), (506, 40), (510, 460), (100, 460)
    turned = section(*points, shape=Tee(300, 500, 800, 120)).web_on_its_side
    assert turned.shape == Rectangle(500, 300)
    assert sorted((bar.x, bar.y) for bar in turned.bars) == [(40, 44), (40, 256), (460, 44), (460, 256)]
