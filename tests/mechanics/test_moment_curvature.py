"""The curve of a confined section against structuralcodes, which is given the same laws as polylines."""

import math
from dataclasses import replace
from random import Random

import numpy as np
import pytest
from checks.frames import column
from shapely import Point, box
from structuralcodes.geometry import CompoundGeometry, SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from calcreport.mechanics.hoops import core_of
from calcreport.mechanics.moment_curvature import moment_curvature
from calcreport.mechanics.shapes import Circle


def outline(shape, x=0, y=0):
    if isinstance(shape, Circle):
        return Point(x, y).buffer(shape.D / 2, 32)
    return box(x - shape.b / 2, y - shape.h / 2, x + shape.b / 2, y + shape.h / 2)


def peer_forces(section, core, plain, confined, eps_top, curvature):
    """N and M under one plane, with the cover cut away where it has spalled."""
    top, inner = section.shape.h / 2, outline(core.shape, core.x, core.y)
    intact = box(-1e4, -1e4, 1e4, top - max(eps_top - plain.eps_cu, 0) / curvature)
    cover = outline(section.shape).difference(inner).intersection(intact)
    # Its integrator takes no hole, so the cover goes in as two halves.
    halves = [cover.intersection(box(x, -1e4, x + 1e4, 1e4)) for x in (-1e4, 0)]
    parts = [(inner, confined), *((each, plain) for half in halves for each in getattr(half, "geoms", [half]))]
    geometry = CompoundGeometry(
        [
            SurfaceGeometry(
                polygon, GenericMaterial(2500, ParabolaRectangle(laws.f_cd, -laws.eps_c2, -1)), concrete=True
            )
            for polygon, laws in parts
            if polygon.area > 1e-6
        ]
    )
    steel = GenericMaterial(7850, ElasticPlastic(plain.E_s, plain.f_yd, eps_su=1))
    for x, y, area in zip(*section.steel, strict=True):
        geometry = add_reinforcement(geometry, (x, y), math.sqrt(4 * area / math.pi), steel)
    calculator = BeamSection(geometry).section_calculator
    found = calculator.integrate_strain_profile([curvature * top - eps_top, -curvature, 0])
    return -found.n, -found.m_y


def random_column(seed):
    rng = Random(seed)
    b, h = rng.randrange(300, 601, 50), rng.randrange(300, 701, 50)
    keys = {"section": {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}}
    keys |= {"bars": {"top": f"3Φ{rng.choice((16, 24))}", "bottom": "4Φ20", "sides": "2Φ16"}}
    if seed % 3 == 0:
        keys = {"section": {"shape": "circle", "D": f"{h} mm"}, "bars": {"ring": "10Φ20"}}
    subject = column(None, cover=f"{rng.choice((25, 50))} mm", checks=["bending"], **keys).subject
    plain, gain = subject.laws, rng.uniform(1.05, 1.4)
    confined = replace(plain, f_cd=gain * plain.f_cd, eps_c2=gain**2 * plain.eps_c2, eps_cu=rng.uniform(0.006, 0.02))
    N = rng.uniform(-0.05, 0.65) * subject.section.shape.area * plain.f_cd
    return subject.section, core_of(subject.section, subject.member.stirrups), plain, confined, N


@pytest.mark.parametrize("seed", range(12))
def test_every_point_is_in_equilibrium_and_has_the_peers_moment(seed):
    section, core, plain, confined, N = random_column(seed)
    points = moment_curvature(section, core, plain, confined, 0, N).points
    squash = section.shape.area * plain.f_cd
    for index in np.linspace(0, points.M.size - 1, 9).astype(int):
        force, M = peer_forces(section, core, plain, confined, points.eps_top[index], points.curvature[index])
        assert force == pytest.approx(N, abs=0.002 * squash)
        assert pytest.approx(points.M[index], abs=0.003 * points.M.max()) == M


@pytest.mark.parametrize("seed", range(40))
def test_the_curve_ends_at_the_first_of_its_three_limits(seed):
    section, core, plain, confined, N = random_column(seed)
    points, _, ending = moment_curvature(section, core, plain, confined, 0, N)
    peak = np.maximum.accumulate(points.M)
    shares = {
        "core": points.eps_core / confined.eps_cu,
        "steel": -points.eps_steel / plain.eps_su,
        "fall": np.where(peak > 0, (peak - points.M) / (0.15 * peak), 0),
    }
    assert all(share.max() < 1 for share in shares.values())
    assert shares[ending][-1] == pytest.approx(1, abs=0.005)
