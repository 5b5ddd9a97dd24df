"""A wrong step still ends at the root, by bisection: only the count of evaluations shows it."""

from dataclasses import astuple

import numpy as np
import pytest
from checks.members import CIRCLE, TEE, beam
from scipy.optimize import elementwise

from calcreport.formula import CalculationError
from calcreport.mechanics.arrays import find_roots
from calcreport.mechanics.domain import acting_direction, crossing, interaction_curve, moment_contour
from calcreport.mechanics.ultimate import axial_limits, spread_stages

FUNCTIONS = {
    "cubic": lambda x: x**3 - 2 * x - 5,
    "exponential": lambda x: np.exp(x) - 7,
    "steep": lambda x: np.tanh(6 * (x - 1.3)) + 0.2,
    "kinked": lambda x: np.minimum(5 * x - 2, x),
    "falling": lambda x: 1 / (x + 0.2) - 1,
    "flat": lambda x: (x - 2.2) ** 3,
}


def trials(solve, function):
    tried = []

    def watched(x):
        tried.append(x.item())
        return function(x)

    solve(watched)
    return tried


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_trials_are_those_of_scipy_s_chandrupatla(name):
    """SciPy starts at the middle of the bracket, and so does a secant between opposite values."""
    low, high, given = np.zeros(1), np.full(1, 3.0), FUNCTIONS[name]

    def function(x):
        return given(x) - (given(low) + given(high)).item() / 2

    ours = trials(lambda f: find_roots(f, low, high, function(low), function(high), 1e-9), function)
    theirs = trials(lambda f: elementwise.find_root(f, (low, high), tolerances={"fatol": 1e-9}), function)
    assert ours == pytest.approx(theirs[2:], rel=1e-9)


@pytest.mark.parametrize(("root", "first"), [(2.3, 2.3), (2.01, 2.05), (2.99, 2.95)])
def test_the_first_trial_is_the_secant_s_kept_off_the_ends(root, first):
    ends = np.full(1, 2.0), np.full(1, 3.0)
    tried = trials(lambda f: find_roots(f, *ends, *(end - root for end in ends), 1e-9), lambda x: x - root)
    assert (tried[0], tried[-1]) == pytest.approx((first, root))


def test_a_jump_is_closed_in_on_and_a_function_with_no_value_is_refused():
    one = np.ones(1)
    assert find_roots(lambda x: np.where(x > 0.3, 1.0, -1.0), 0 * one, one, -one, one, 1e-9) == pytest.approx(0.3)
    with pytest.raises(CalculationError):
        find_roots(lambda x: x * np.nan, one * np.nan, one, -one, one, 1e-9)


SECTIONS = {
    "rectangle": {"bars": {"bottom": "4Φ20", "top": "2Φ12"}},
    "T": {"section": TEE, "bars": {"bottom": "4Φ20", "top": "2Φ12"}},
    "circle": {"section": CIRCLE, "bars": {"ring": "7Φ20"}},
}


def made(name):
    subject = beam(checks=["stress"], **SECTIONS[name]).subject
    return subject.section, subject.laws


@pytest.mark.parametrize("name", SECTIONS)
def test_newton_s_method_settles_skew_actions_in_a_few_steps(name):
    (section, laws), rng, planes = made(name), np.random.default_rng(0), []

    class Counting(type(laws)):
        def steel_stress(self, strain):
            planes.append(strain.shape[-1])
            return super().steel_stress(strain)

    counting = Counting(*astuple(laws))
    N, direction = rng.uniform(0, 0.45, 300) * section.shape.area * laws.f_cd, rng.uniform(-np.pi, np.pi, 300)
    crossing(section, counting, N[:1], direction[:1])
    planes.clear()
    assert np.isfinite(crossing(section, counting, N, direction).greatest).all()
    # A step takes three planes. From a map good to 1%, the error squared three times is within the tolerance.
    assert sum(planes) / N.size < 3 * 4 + 1
    assert len(planes) <= 10


@pytest.mark.parametrize("name", SECTIONS)
def test_the_plotted_boundaries_lie_on_the_domain(name):
    section, laws = made(name)
    curve = interaction_curve(section, laws, 40)
    assert curve.N.size == 80
    assert (curve.N[0], curve.N[39], curve.N[40], curve.N[-1]) == pytest.approx(
        np.array(axial_limits(section, laws))[[0, 1, 1, 0]]
    )
    inner = np.flatnonzero((curve.N > 0) & (0.6 * curve.N.max() > curve.N))
    found = crossing(section, laws, curve.N[inner], np.where(inner < 40, 0, np.pi))
    assert found.greatest == pytest.approx(np.where(inner < 40, 1, -1) * curve.M[inner])
    contour = moment_contour(section, laws, 500e3, 9)
    direction = np.unwrap(np.arctan2(contour.My, contour.M))
    assert direction[[0, 4, 8]] == pytest.approx([0, np.pi, 2 * np.pi], abs=1e-6)
    assert crossing(section, laws, contour.N, direction).greatest == pytest.approx(np.hypot(contour.M, contour.My))


def test_a_boundary_s_stages_rise_from_the_first_to_the_last():
    stages = spread_stages(200)
    assert (stages.size, stages[0], stages[-1]) == (200, 0, 4)
    assert (np.diff(stages) > 0).all()


def test_a_negative_zero_is_no_hogging_moment():
    assert acting_direction(np.array([-0.0, -1]), np.array([-0.0, -0.0])).tolist() == [0, np.pi]
