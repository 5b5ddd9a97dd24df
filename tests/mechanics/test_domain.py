from dataclasses import replace
from random import Random

import numpy as np
import pytest
from mechanics.fibres import contour, margin, mesh
from random_members import SHAPES, action, checked, random_section, with_one_strength

from calcreport.mechanics import skew
from calcreport.mechanics.domain import crossing
from calcreport.mechanics.elastic import cracked_stresses
from calcreport.mechanics.frame import Frame
from calcreport.mechanics.section import Layer, Section
from calcreport.mechanics.ultimate import axial_limits, planes_at


def made(seed, shape=None):
    member = with_one_strength(random_section(Random(seed), shape=shape)) | {"checks": ["bending"]}
    subject = checked(member).subject
    return member, subject.section, subject.laws, np.random.default_rng(seed)


def random_actions(section, laws, rng, count=60):
    return rng.uniform(*axial_limits(section, laws), count), rng.uniform(-np.pi, np.pi, count)


@pytest.mark.parametrize("seed", range(24))
def test_what_lies_outside_fails_and_what_lies_inside_passes(seed):
    member, section, laws, rng = made(seed)
    tension, squash = axial_limits(section, laws)
    actions, margins = [], []
    for N in (tension * rng.uniform(0, 0.7), squash * rng.uniform(0, 0.5), squash * rng.uniform(0.5, 0.97)):
        boundary = contour(section, laws, N)
        edge = np.array(boundary.exterior.coords)[::2]
        around = edge.mean(0) + (edge - edge.mean(0)) * rng.choice([0.2, 0.9, 1.08, 2], (len(edge), 1))
        for M, My in (*around, *around[::4] * (1, 0), *around[::4] * (0, 1), *around[::4] / 100, (0, 0)):
            actions.append(action(N=N / 1e3, M=M / 1e6, My=My / 1e6))
            margins.append(margin(boundary, M, My))
    passed = np.array([check.passed for check in checked(member | {"actions": actions}).checks])
    # The mesh itself is good to about 1%.
    outside, inside = np.array(margins) < -0.012, np.array(margins) > 0.025
    assert min(outside.sum(), inside.sum()) > 10
    assert not passed[outside].any()
    assert passed[inside].all()


@pytest.mark.parametrize("seed", range(12))
def test_nothing_passes_beyond_the_axial_limits(seed):
    member, section, laws, _ = made(seed)
    actions = [action(N=1.001 * N / 1e3, M=M) for N in axial_limits(section, laws) for M in (-50, 0, 50)]
    checks = checked(member | {"actions": actions}).checks
    assert [check.passed for check in checks] == [False] * 6
    assert [check.utilisation for check in checks] == pytest.approx([1.001] * 6)


def moved(section, move):
    return Section(section.shape, tuple(replace(layer, bars=tuple(map(move, layer.bars))) for layer in section.layers))


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("seed", range(8))
def test_mirroring_a_section_mirrors_its_resistance(seed, shape):
    _, section, laws, rng = made(seed, shape)
    N, direction = random_actions(section, laws, rng)
    direction[:20] = rng.choice([0, np.pi, np.pi / 2], 20)
    found = crossing(section, laws, N, direction)
    mirrors = [(moved(section, lambda bar: replace(bar, x=section.shape.width - bar.x)), -direction)]
    if shape != "T":
        mirrors.append((moved(section, lambda bar: replace(bar, y=section.shape.h - bar.y)), np.pi - direction))
    for mirrored, towards in mirrors:
        other = crossing(mirrored, laws, N, towards)
        assert other.greatest == pytest.approx(found.greatest, rel=1e-5, abs=100, nan_ok=True)
        assert other.least == pytest.approx(found.least, rel=1e-5, abs=100, nan_ok=True)


@pytest.mark.parametrize("seed", range(20))
def test_the_plane_found_carries_the_force_along_the_direction(seed):
    _, section, laws, rng = made(seed)
    N, direction = random_actions(section, laws, rng)
    found = crossing(section, laws, N, direction)
    rows = np.flatnonzero(np.isfinite(found.greatest))
    forces = found.planes(section, laws, rows).resultant()
    assert rows.size > 20
    assert np.allclose(forces.N, N[rows], rtol=0, atol=1)
    assert np.allclose(forces.M + 1j * forces.My, (found.greatest * np.exp(1j * direction))[rows], rtol=0, atol=10)


@pytest.mark.parametrize("seed", range(12))
def test_newton_and_nested_brackets_find_the_same_moment(seed, monkeypatch):
    _, section, laws, rng = made(seed)
    N, direction = 0.4 * section.shape.area * laws.f_cd * rng.random(40), rng.uniform(-np.pi, np.pi, 40)
    newton = crossing(section, laws, N, direction).greatest
    monkeypatch.setattr(skew, "_NEWTON_STEPS", 0)
    assert crossing(section, laws, N, direction).greatest == pytest.approx(newton, rel=1e-6)


def test_more_actions_than_one_batch():
    _, section, laws, rng = made(0)
    N, direction = random_actions(section, laws, rng, 50)
    direction[:25] = 0
    many = crossing(section, laws, np.tile(N, 50), np.tile(direction, 50)).greatest
    assert many == pytest.approx(np.tile(crossing(section, laws, N, direction).greatest, 50), nan_ok=True)


@pytest.mark.parametrize("seed", range(30))
def test_service_stresses_balance_the_action_on_a_mesh(seed):
    _, section, laws, rng = made(seed)
    tension, squash = axial_limits(section, laws)
    N = rng.uniform(tension, squash, 200) * rng.choice([0, 0.05, 1], 200)
    M, My = (-tension * section.shape.h * rng.uniform(-0.3, 0.3, 200) * rng.choice([0, 1, 1], 200) for _ in "xy")
    plane = cracked_stresses(section, 15, N, M, My)
    x, y, area = (np.concatenate(pair) for pair in zip(mesh(section.shape, 90)[:3], section.steel, strict=True))
    stress = plane.centre[:, None] + plane.per_y[:, None] * y + plane.per_x[:, None] * x
    forces = area * np.where(np.arange(x.size) < x.size - len(section.bars), np.maximum(stress, 0), 15 * stress)
    slack = 0.01 * np.abs(forces).sum(1) + 1e-6
    assert (np.abs(forces.sum(1) - N) <= slack).all()
    assert (np.hypot(forces @ y - M, forces @ x - My) <= slack * section.shape.h).all()


@pytest.mark.parametrize("seed", range(6))
def test_the_strain_at_each_bar_of_a_skew_plane_gives_that_bars_force(seed):
    _, section, laws, rng = made(seed)
    planes = planes_at(Frame(section, rng.uniform(-np.pi, np.pi, 20)), laws, rng.uniform(1.5, 4, 20))
    forces = [bar.area * laws.steel_stress(planes.strain_at_point(bar.x, bar.y)) for bar in section.bars]
    assert sum(forces) == pytest.approx(planes.resultant().N - planes.concrete().N)


def test_a_uniform_stress_has_no_neutral_axis():
    _, section, *_ = made(0, "rectangle")
    bars = tuple(replace(section.bars[0], x=section.shape.x_G, y=section.shape.y_G + y) for y in (-50, 50))
    centred = Section(section.shape, (Layer("bar", bars),))
    depths = cracked_stresses(centred, 15, np.full(2, 1e6), np.array([0, 1e3])).x
    assert np.isnan(depths).tolist() == [True, False]


@pytest.mark.parametrize("seed", range(3))
def test_the_stages_walk_evenly_from_pivot_to_pivot(seed):
    _, section, laws, _ = made(seed)
    frame = Frame(section, 0.0)
    h, d = section.shape.h, section.shape.h - section.rows[0].y
    planes = planes_at(frame, laws, np.array([0, 0.5, 1, 2, 2.5, 3, 4]))
    eps_su, eps_cu = laws.eps_su, laws.eps_cu
    assert planes.eps_top == pytest.approx([-eps_su, -eps_su / 2, 0, eps_cu, eps_cu, eps_cu, laws.eps_c2])
    balanced = d * eps_cu / (eps_cu + eps_su)
    assert planes.x[3:6] == pytest.approx([balanced, (balanced + h) / 2, h])
    assert np.isnan(planes.x[[0, -1]]).all()
