from itertools import product
from random import Random

import numpy as np
import pytest
from checks.members import all_of, beam, one, span, value

from calcreport.codes.states import State

FLOOR = (
    {"type": "G1", "q": "10 kN/m"},
    {"type": "G2", "q": "4 kN/m"},
    {"type": "Q", "category": "A", "q": "6 kN/m"},
    {"type": "Q", "category": "snow", "q": "5 kN/m"},
)


def forces(member, state, key):
    actions = member.subject.actions
    return getattr(actions, key)[actions.state == state]


@pytest.mark.parametrize(
    ("code", "state", "q"),
    [
        ("NTC2018", "uls", 1.3 * 13.75 + 1.5 * 4 + 1.5 * (5 + 0.7 * 6)),
        ("EC2", "uls", 1.35 * 17.75 + 1.5 * (5 + 0.7 * 6)),
        ("NTC2018", "characteristic", 17.75 + 5 + 0.7 * 6),
        ("NTC2018", "frequent", 17.75 + 0.5 * 6),
        ("NTC2018", "quasi_permanent", 17.75 + 0.3 * 6),
    ],
)
def test_a_floor_beam_by_hand(code, state, q):
    member = beam(code=code, span=span(*FLOOR, self_weight="add"))
    assert forces(member, state, "M") == pytest.approx([q * 6000**2 / 8])
    assert forces(member, state, "V") == pytest.approx([q * 3000])


@pytest.mark.parametrize("source", [{"category": "snow"}, {"psi": [0.5, 0.2, 0]}])
def test_the_snow_on_three_purlins_is_one_action(source):
    member = beam(span=span(*({"type": "Q", "P": "30 kN", "at": f"{at} m"} | source for at in (1.5, 3, 4.5))))
    M_k = 45e3 * 3000 - 30e3 * 1500
    for state, factor in (("uls", 1.5), ("characteristic", 1), ("frequent", 0.2)):
        assert forces(member, state, "M") == pytest.approx([factor * M_k])


@pytest.mark.parametrize(("code", "q"), [("NTC2018", 6 + 0.7 * 4 + 0.5 * 2), ("EC2", 6 + 4 + 0.5 * 2)])
def test_under_the_en_all_imposed_loads_are_one_action(code, q):
    loads = ({"type": "Q", "category": name, "q": f"{size} kN/m"} for name, size in (("A", 6), ("C", 4), ("snow", 2)))
    assert forces(beam(code=code, span=span(*loads)), "uls", "M") == pytest.approx([1.5 * q * 6000**2 / 8])


def test_a_psi_factor_is_named_by_its_kind_and_then_by_its_load():
    steps = beam(span=span(*FLOOR)).to_dict()["load_steps"]
    assert [step["formula"] for step in steps if step["symbol"] == "q_d"][-2:] == [
        "q_1+q_2+psi_1_3*q_3",
        "q_1+q_2+psi_2_3*q_3",
    ]


def test_the_combinations_feed_every_check():
    member = beam(span=span(*FLOOR), exposure="XC1")
    kinds = {check.kind for check in member.checks if check.action}
    assert kinds == {"bending", "shear", "stress", "crack_width", "deflection", "bond_cracking", "bond_deflection"}


def test_uplift_takes_the_favourable_factors_and_drops_the_other_variable_loads():
    member = beam(span=span(*FLOOR, {"type": "Q", "category": "wind", "q": "-15 kN/m"}))
    down, up = all_of(member, "bending")
    assert value(down, "M_Ed") == pytest.approx((13 + 6 + 1.5 * 9.2) * 4.5)
    assert (value(up, "M_Ed"), up.passed) == (pytest.approx((10 + 0.8 * 4 - 1.5 * 15) * 4.5), False)


def test_a_permanent_axial_force_takes_both_its_factors():
    assert forces(beam(span=span(*FLOOR, N="100 kN")), "uls", "N") == pytest.approx([100e3, 130e3])


def test_loads_of_opposite_sign_add_to_the_shear_between_them():
    loads = [{"type": "Q", "category": "E", "P": f"{P} kN", "at": f"{at} m"} for P, at in ((100, 2), (-100, 4))]
    member = beam(span=span(*loads, {"type": "Q", "category": "E", "P": "-100 kN", "at": "2.5 m"}))
    assert np.abs(forces(member, "uls", "V")).max() == pytest.approx(1.5 * 100e3 * (2 / 6 + 2 / 6 + 3.5 / 6))


def test_a_load_that_never_acts_in_a_state_leaves_it_unloaded():
    member = beam(span=span({"type": "Q", "category": "H", "q": "5 kN/m"}))
    assert (value(one(member, "deflection"), "f"), member.passed) == (0, True)


GAMMAS = {"G1": (1, 1.3), "G2": (0.8, 1.5)}
PSI_0 = {"A": 0.7, "wind": 0.6}


@pytest.mark.parametrize("seed", range(40))
def test_no_choice_of_factors_gives_more_than_the_governing_combinations(seed):
    rng, cantilever = Random(seed), seed % 4 == 0
    z = np.linspace(1e-9, 6 - 1e-9, 1201)
    z = np.concatenate([z - 1e-10, z + 1e-10, *(np.arange(1, 6) + side for side in (-1e-8, 1e-8))])
    loads, effects = [], []
    for _ in range(4):
        kind, size, at = rng.choice(list(GAMMAS)), rng.randint(-20, 30) or 1, rng.choice((None, 1, 2, 3, 4, 5))
        amount = {"q": f"{size} kN/m"} if at is None else {"P": f"{4 * size} kN", "at": f"{at} m"}
        loads.append({"type": kind, **amount, **({"category": rng.choice(list(PSI_0))} if kind == "Q" else {})})
        if at is None:
            unit = (-((6 - z) ** 2) / 2, 6 - z) if cantilever else (z * (6 - z) / 2, 3 - z)
        elif cantilever:
            unit = -4 * np.maximum(at - z, 0), 4.0 * (z < at)
        else:
            unit = 4 * np.where(z < at, z * (6 - at), at * (6 - z)) / 6, 4 * ((z < at) - at / 6)
        effects.append(size * np.array(unit))
    choices = [
        factors
        for leading in PSI_0
        for factors in product(
            *(
                (0, 1.5 * (1 if load["category"] == leading else PSI_0[load["category"]]))
                if load["type"] == "Q"
                else GAMMAS[load["type"]]
                for load in loads
            )
        )
    ]
    M, V = np.einsum("cl,lkz->kcz", choices, effects)
    member = beam(span=span(*loads, supports="cantilever" if cantilever else "simple"), checks=["shear"])
    moments = np.append(forces(member, "uls", "M") / 1e6, 0)
    assert (moments.min(), moments.max()) == pytest.approx((min(M.min(), 0), max(M.max(), 0)), abs=0.01)
    assert np.abs(forces(member, "uls", "V")).max() / 1e3 == pytest.approx(np.abs(V).max())


def test_a_variable_load_that_lifts_never_leads_those_that_push_down():
    lifting = {"type": "Q", "category": "wind", "q": "-1 kN/m"}
    with_it, without = (beam(span=span(FLOOR[0], FLOOR[2], *extra)) for extra in ([lifting], []))
    count = [len(each.subject.loadings.by_state[State.CHARACTERISTIC]) for each in (with_it, without)]
    assert count == [2, 1]
    assert forces(with_it, "uls", "M").max() == forces(without, "uls", "M").max()
