"""A span's actions against every choice of factors, with the statics worked out here."""

import math
from itertools import product
from random import Random

import numpy as np
import pytest
from checks.members import beam, span
from checks.pages import says, steps, table
from random_members import STATES

# NTC 2018 Tab. 2.6.I and 2.5.I
GAMMA = {"G1": (1.0, 1.3), "G2": (0.8, 1.5), "Q": (0, 1.5)}
PSI = {"C": (0.7, 0.7, 0.6), "E": (1.0, 0.9, 0.8), "wind": (0.6, 0.2, 0), "snow_above_1000m": (0.7, 0.5, 0.2)}
L = 5000
# Both sides of every place where a load may stand.
Z = np.clip(np.add.outer(np.arange(0, L + 1, 10), (-1e-6, 1e-6)).ravel(), 1e-6, L - 1e-6)


def random_loads(rng):
    categories = rng.sample(sorted(PSI), 4)
    for category in categories[: rng.randint(2, 4)]:
        kind, size = rng.choice(("G1", "G2", "Q", "Q")), rng.randint(2, 30) * rng.choice((1, 1, -1))
        at = rng.choice((None, None, 500, 1500, 2000, 3500, 4500, L))
        yield kind, category if kind == "Q" else None, size * (1 if at is None else 3000), at


def written(kind, category, size, at):
    amount = {"q": f"{size} kN/m"} if at is None else {"P": f"{size} N", "at": f"{at} mm"}
    return {"type": kind, **amount} | ({"category": category} if category else {})


def effects(size, at, cantilever):
    """M and V along the span, from the forces to the right of each section."""
    force, arm = (size * (L - Z), (L - Z) / 2) if at is None else (size * (at > Z), at - Z)
    support = 0 if cantilever else size * (L / 2 if at is None else at / L)
    return np.array([support * (L - Z) - force * arm, force - support])


def choices(loads, state):
    for leading in range(len(loads)):
        options = []
        for index, (kind, category, _, _) in enumerate(loads):
            gammas = GAMMA[kind] if state == "uls" else (0, 1) if category else (1,)
            psi_0, psi_1, psi_2 = PSI.get(category, (1, 1, 1))
            first, other = {"frequent": (psi_1, psi_2), "quasi_permanent": (psi_2, psi_2)}.get(state, (1, psi_0))
            options.append([gamma * (first if index == leading else other) for gamma in gammas])
        yield from product(*options)


def spanned(*loads, **keys):
    return beam(span=span(*loads, length=5, **keys), checks=["slenderness"]).subject


@pytest.mark.parametrize("seed", range(60))
def test_the_actions_are_the_envelope_s_extremes(seed):
    loads, cantilever = list(random_loads(Random(seed))), seed % 3 == 0
    subject = spanned(*(written(*load) for load in loads), supports="cantilever" if cantilever else "simple")
    unit, actions = np.array([effects(size, at, cantilever) for *_, size, at in loads]), subject.actions
    assert len(set(actions.name)) == len(actions.name)
    for state in STATES:
        M, V = np.tensordot(list(choices(loads, state)), unit, 1).transpose(1, 0, 2)
        found, shears = actions.M[actions.state == state], actions.V[actions.state == state]
        assert (found.max(initial=0), found.min(initial=0)) == pytest.approx((M.max(), M.min()), rel=1e-4, abs=2000)
        assert abs(found[0]) == pytest.approx(np.abs(M).max(), rel=1e-4, abs=2000)
        if state == "uls":
            assert np.abs(shears).max() == pytest.approx(np.abs(V).max())
    assert not actions.N.any()

    listed = table(subject.loads_sheet, "Combinazioni")
    assert [row[0].rpartition("C")[2] for row in listed] == [str(i + 1) for i in range(len(listed))]
    for name, text, moment, shear in listed:
        factors = [math.prod(map(float, each.replace(",", ".").split("·"))) for each in text.split(" ; ")]
        M, V = np.tensordot(factors, unit, 1)
        assert (abs(moment), shear) == pytest.approx((np.abs(M).max(), np.abs(V).max()), rel=1e-4, abs=1)
        for own in actions.V[[each.split(" (")[0] == name for each in actions.name]]:
            assert own == 0 or np.isclose(own, V, rtol=1e-6).any()


def test_each_sign_of_moment_takes_its_own_greatest_shear():
    loads = [("G1", None, 4, None), ("Q", "wind", -10, None), ("Q", "C", 6, None), ("Q", "snow_above_1000m", 9e4, 50)]
    actions = spanned(*(written(*load) for load in loads)).actions
    uls = actions.state == "uls"
    sagging, hogging = actions.V[uls & (actions.M > 0)], actions.V[uls & (actions.M < 0)]
    assert sagging.tolist() == pytest.approx([0, (1.3 * 4 + 1.5 * 0.7 * 6) * L / 2 + 1.5 * 9e4 * 0.99])
    assert np.abs(hogging).max() >= (15 - 4) * L / 2


def test_the_loads_are_listed_and_named_in_order():
    subject = spanned(written("G1", None, 4, None), written("Q", "wind", 9000, 1500), written("Q", "C", 2, None))
    rows = [[row[0], *row[2:]] for row in table(subject.loads_sheet, "Carichi caratteristici")]
    assert rows == [
        ["1", "G1", 4, None, None, None],
        ["2", "Q (vento)", None, 9000, 1500, "0,6 / 0,2 / 0"],
        ["3", "Q (cat. C)", 2, None, None, "0,7 / 0,7 / 0,6"],
    ]
    formulas = [step.formula for step in subject.loads_sheet.steps() if step.formula]
    names = {term.name for formula in formulas for term in formula.terms()}
    assert {name for name in names if name[:2] in ("q_", "P_", "a_")} == {"q_1", "P_2", "a_2", "q_3", "q_d", "P_d_2"}


@pytest.mark.parametrize(("code", "second", "said"), [("NTC2018", "A", 1), ("NTC2018", "B", 0), ("EC2", "B", 2)])
def test_the_page_says_which_loads_act_as_one(code, second, said):
    loads = span(*(written("Q", category, 2, None) for category in ("A", second)), written("G1", None, 2, None))
    sheet = beam(span=loads, code=code, checks=["slenderness"]).subject.loads_sheet
    assert says(sheet, "un’unica azione") + says(sheet, "sovraccarichi d’uso") == said


def test_a_permanent_axial_force_is_named_by_its_factor():
    subject = spanned(written("G1", None, 4, None), N="100 kN")
    assert subject.actions.N.tolist() == pytest.approx([100e3, 130e3, 100e3, 100e3, 100e3])
    texts = [step.description for step in subject.loads_sheet.steps() if step.term.name == "N_Ed"]
    assert [text.split()[-1] for text in texts] == ["minimo", "massimo"]


@pytest.mark.parametrize(
    ("load", "supports", "z_M"),
    [
        (("G1", None, 4, None), "simple", None),
        (("G1", None, 9000, 1500), "simple", 1500),
        (("G1", None, 9000, 1500), "cantilever", None),
    ],
)
def test_the_place_of_the_greatest_moment_is_given_where_it_is_not_plain(load, supports, z_M):
    assert steps(spanned(written(*load), supports=supports).loads_sheet).get("z_M") == z_M


@pytest.mark.parametrize("seed", range(60))
def test_the_greatest_shear_between_loads_that_push_and_loads_that_lift(seed):
    rng = Random(seed)
    places = rng.sample(range(500, L, 500), 4)
    signs = 1, -1, rng.choice((1, -1)), rng.choice((1, -1))
    loads = [
        ("Q", name, sign * rng.randint(20, 40) * 1000, at) for name, sign, at in zip(PSI, signs, places, strict=True)
    ]
    shears = np.array(list(choices(loads, "uls"))) @ [effects(size, at, False)[1] for *_, size, at in loads]
    actions = spanned(*(written(*load) for load in loads)).actions
    assert np.abs(actions.V[actions.state == "uls"]).max() == pytest.approx(np.abs(shears).max())
