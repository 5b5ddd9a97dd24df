"""Which bars control a face's cracks, and where the formulas stop applying."""

import pytest
from checks.members import CIRCLE, TEE, all_of, area, beam, leaves_out, one, printed, value
from random_members import action


def cracking(*actions, **keys):
    return beam(*actions or [action("frequent", M=50)], checks=["crack_width"], **keys)


def rows(*levels, count=2):
    return [{"bars": f"{count}Φ16", "y": f"{y} mm"} for y in levels]


def pair(x, y, width):
    return [{"bars": "1Φ16", "x": f"{at} mm", "y": f"{y} mm"} for at in (x, width - x)]


@pytest.mark.parametrize(("levels", "count"), [((40, 124), 4), ((40, 126), 2), ((60, 149), 4), ((60, 151), 2)])
def test_a_second_row_counts_within_a_quarter_of_the_depth_or_the_effective_depth(levels, count):
    assert printed(one(cracking(bars=rows(*levels)), "crack_width"))["A_s"] == pytest.approx(area(count, 16))


@pytest.mark.parametrize(("a", "covered"), [(10, True), (9.5, False)])
@pytest.mark.parametrize(("face", "M"), [("bottom", 50), ("top", -50), ("ring", 50), ("ring", -50)])
def test_the_thickest_bar_must_lie_within_the_concrete(face, M, a, covered):
    keys = {"section": CIRCLE, "bars": {face: "7Φ20"}} if face == "ring" else {"bars": {face: "2Φ20 + 2Φ12"}}
    member = cracking(action("frequent", M=M), axis_distance=f"{a} mm", **keys)
    assert bool(all_of(member, "crack_width")) == covered != leaves_out(member, "non sono ricoperte")


@pytest.mark.parametrize(
    ("N", "M", "checked"), [(0, -10, False), (1000, -10, True), (1000, -130, False), (0, 10, True)]
)
def test_a_bare_face_is_left_out_only_when_it_is_stretched(N, M, checked):
    member = cracking(action("frequent", N=N, M=M))
    assert bool(all_of(member, "crack_width")) == checked != leaves_out(member, "superiore è teso e non ha barre")


def test_a_circle_needs_a_single_ring():
    assert leaves_out(cracking(section=CIRCLE, bars=rows(100, 500)), "una sola corona")


@pytest.mark.parametrize(
    ("keys", "M", "bare"),
    [
        ({"bars": pair(100.4, 40, 300)}, 50, False),
        ({"bars": pair(100.6, 40, 300)}, 50, True),
        ({"bars": pair(100.6, 40, 300), "kind": "slab"}, 50, True),
        ({"bars": pair(400.4, 40, 900), "section": TEE}, 50, False),
        ({"bars": pair(225.2, 460, 900), "section": TEE}, -50, False),
        ({"bars": pair(225.4, 460, 900), "section": TEE}, -50, True),
    ],
)
def test_a_face_that_runs_on_past_its_bars_is_named(keys, M, bare):
    """Each outer bar answers for half of 5·(c + Φ/2), or of the spacing if that is more, with 1 mm to spare."""
    assert leaves_out(cracking(action("frequent", M=M), **keys), "lontano dalle barre") == bare


@pytest.mark.parametrize(
    ("middle", "keys", "N", "bare"),
    [(260.5, {}, -300, False), (261.5, {}, -300, True), (261.5, {"kind": "slab"}, -300, False), (261.5, {}, 9, False)],
)
def test_stretched_sides_need_rows_within_five_times_their_depth(middle, keys, N, bare):
    member = cracking(action("frequent", N=N), bars=rows(60, middle, 440, count=3), axis_distance="40 mm", **keys)
    assert leaves_out(member, "facce laterali") == bare


@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
def test_what_each_code_leaves_unchecked(code):
    member = cracking(action("quasi_permanent", M=50), code=code)
    assert leaves_out(member, "deformazioni impresse") == (code == "EC2")
    assert leaves_out(member, "nessuna azione in combinazione SLE frequente") == (code == "NTC2018")


@pytest.mark.parametrize("bars", [{"bottom": "4Φ16"}, {"bottom": "4Φ16", "top": "2Φ12"}])
@pytest.mark.parametrize(
    ("N", "M", "My"),
    [(0, 50, 0.5), (0, 50, 20), (0, -50, 0), (900, -10, 0), (900, -90, 0), (900, 20, 5), (-300, 20, 0), (-300, 20, 1)],
)
def test_what_is_checked_follows_the_stresses_signs_and_not_their_size(N, M, My, bars):
    large, small = (cracking(action("frequent", N=k * N, M=k * M, My=k * My), bars=bars) for k in (1, 0.002))
    assert small.not_checked == large.not_checked
    assert [0.002 * value(check, "sigma_s") for check in large.checks] == pytest.approx(
        [value(check, "sigma_s") for check in small.checks]
    )
    assert [printed(check).get("k_2", 0) for check in large.checks] == pytest.approx(
        [printed(check).get("k_2", 0) for check in small.checks]
    )
