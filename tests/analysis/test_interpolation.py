"""The forces between stations are never less than those of the loads that gave the stations."""

from random import Random

import numpy as np
import pytest
from checks.members import all_of, beam, leaves_out, value
from random_members import action

KEYS = {
    "length": "6 m",
    "bars": {"top": "2Φ14", "bottom": "3Φ16"},
    "stirrups": "Φ8/150 mm",
    "checks": ["bending", "shear"],
}
FIVE = (0, 1.5, 3, 4.5, 6)


def forces(z, q, ends=(0, 0), P=0, a=0):
    """M and V of a span of 6 m."""
    M = ends[0] + (ends[1] - ends[0]) * z / 6 + q * z * (6 - z) / 2 + P * min(z, a) * (1 - max(z, a) / 6)
    return M, (ends[1] - ends[0]) / 6 + q * (3 - z) + P * (1 - a / 6 - (z > a))


def stations(places, *loads, name="SLU", shear=lambda V: V):
    rows = ((z, *forces(z, *loads)) for z in places)
    return [action(M=M, V=shear(V)) | {"at": f"{z} m"} | ({"name": name} if name else {}) for z, M, V in rows]


@pytest.mark.parametrize("seed", range(60))
def test_the_rule_is_on_the_safe_side(seed):
    rng = Random(seed)
    way, shear = rng.choice(((1, abs), (1, float), (1, np.negative), (-1, abs), (-1, float), (-1, np.negative)))
    loads = (
        way * rng.uniform(5, 40),
        (way * rng.uniform(-150, 20), way * rng.uniform(-150, 20)),
        way * rng.choice((0, 80)),
        rng.uniform(0.2, 5.8),
    )
    cuts = sorted(rng.sample(range(100, 5900, 70), 2))
    zone = {"from": f"{cuts[0]} mm", "to": f"{cuts[1]} mm", "stirrups": "Φ8/100 mm"}
    given = stations(
        rng.choice((FIVE, (0, 3, 6), (0, 1, 2.5, 4, 6))), *loads, name=rng.choice(("SLU", None)), shear=shear
    )
    actions = beam(*given, along=[zone], **KEYS).subject.actions
    for start, end in zip((0, *cuts), (*cuts, 6000), strict=True):
        M, V = np.transpose([forces(z / 1e3, *loads) for z in np.linspace(start + 0.01, end - 0.01, 200)])
        rows = (start <= actions.at) & (actions.at <= end)
        assert max(actions.M[rows].max(), 0) >= 0.997e6 * M.max()
        assert min(actions.M[rows].min(), 0) <= 0.997e6 * M.min()
        assert np.abs(actions.V[rows]).max() >= 1e3 * np.abs(V).max() - 1


FRAME = 50, (-150, -150)


@pytest.mark.parametrize("name", ["SLU", None])
@pytest.mark.parametrize(("length", "passed"), [(1.9, False), (2.8, True)])
def test_bars_that_stop_too_soon_fail_between_two_stations_that_pass(name, length, passed):
    member = beam(
        *stations(FIVE, *FRAME, name=name), along=[{"end": "both", "length": f"{length} m", "top": "2Φ20"}], **KEYS
    )
    failed = [check for check in member.checks if check.passed is False]
    assert (member.passed, member.passed_in_part, bool(member.warnings)) == (passed, False, not name)
    assert all("interpolata" in check.place for check in failed)
    if failed:
        z = length - 1.550  # l_bd + a_l = 1037,8 + 511,9 mm
        assert min(value(check, "M_Ed") for check in failed) == pytest.approx(
            -150 + (150 + 18.75 * bool(name)) * z / 1.5
        )


def test_a_station_on_the_end_of_a_zone_is_checked_on_both_sides():
    member = beam(
        action(M=10, V=300) | {"at": "1.5 m"}, along=[{"from": "0 m", "to": "25 %", "stirrups": "Φ10/80 mm"}], **KEYS
    )
    assert {check.passed for check in all_of(member, "shear")} == {True, False}


@pytest.mark.parametrize(
    ("places", "warns", "in_part"),
    [(FIVE, False, False), ((0, 3, 6), True, False), ((0, 6), True, True), ((1.5, 3, 4.5, 6), False, True)],
)
def test_too_few_stations(places, warns, in_part):
    member = beam(*stations(places, 5), along=[{"from": "0 m", "to": "1 m", "stirrups": "Φ8/100 mm"}], **KEYS)
    assert (member.passed, bool(member.warnings), member.passed_in_part) == (True, warns, in_part)
    assert leaves_out(member, "Resistenza tra le sezioni") == (places == (0, 6))


def test_the_other_forces_take_the_worse_station():
    given = [action(N=N, M=20, My=My, V=1) | {"name": "C", "at": f"{z} m"} for z, N, My in ((0, 100, 5), (6, -40, -8))]
    actions = beam(*given, along=[{"from": "0 m", "to": "1 m", "stirrups": "Φ8/100 mm"}], **KEYS).subject.actions
    assert set(zip(actions.N[2:] / 1e3, actions.My[2:] / 1e6, strict=True)) == {
        (100, 5),
        (100, -8),
        (-40, 5),
        (-40, -8),
    }


THIN_MIDDLE = [{"end": "both", "length": "1.1 m", "stirrups": "Φ10/100 mm"}]


def at_the_cut(member, z, pick):
    actions = member.subject.actions
    return pick(actions.M[np.abs(actions.at - z) < 1]) / 1e6


def test_an_envelope_of_gravity_and_uplift_is_bounded_on_both_sides():
    given = stations(FIVE, 30) + [
        each | {"at": f"{z + 1e-4} m"} for z, each in zip(FIVE, stations(FIVE, -25), strict=True)
    ]
    member = beam(*given, along=[{"from": "2.2 m", "to": "6 m", "stirrups": "Φ8/100 mm"}], **KEYS)
    assert at_the_cut(member, 2200, min) <= forces(2.2, -25)[0]
    assert at_the_cut(member, 2200, max) >= forces(2.2, 30)[0]


def test_with_no_shears_an_upward_load_is_told_from_the_moments():
    for q, sign in ((20, 1), (-20, -1)):
        member = beam(*stations(FIVE, q, shear=lambda _: 0), along=THIN_MIDDLE, **KEYS)
        assert at_the_cut(member, 1100, max if q > 0 else min) == pytest.approx(sign * 67.5)


def test_another_combination_hides_none_that_stops_short():
    short = [action(M=M, V=V) | {"name": "A", "at": f"{z} m"} for z, M, V in ((0, -144, 54), (3, -27, 24))]
    member = beam(*short, *stations(FIVE, 24, (-96, 0)), along=THIN_MIDDLE, **KEYS)
    assert at_the_cut(member, 1100, min) == pytest.approx(-144 + 117 * 1.1 / 3)


def test_shears_given_only_at_the_ends_leave_the_member_in_part():
    given = stations(FIVE, 10, shear=lambda V: V * (abs(V) == 30))
    member = beam(*given, along=THIN_MIDDLE, **KEYS)
    assert member.passed_in_part
    assert leaves_out(member, "qualche taglio manca")


def test_a_change_of_section_beyond_the_service_stations_is_said():
    member = beam(*stations(FIVE, 10), action("frequent", M=20) | {"at": "3 m"}, along=THIN_MIDDLE, **KEYS)
    assert leaves_out(member, "Verifiche in esercizio dove la sezione cambia")
