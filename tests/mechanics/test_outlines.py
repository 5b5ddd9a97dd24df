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
