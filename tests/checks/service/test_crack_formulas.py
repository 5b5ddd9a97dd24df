"""Crack widths from a chosen stress plane: Circolare §C4.1.2.2.4.5, EN 1992-1-1 §7.3.4 and ENV 1992-1-1 §4.4.2.4."""

import math
from random import Random

import pytest
from checks.members import CIRCLE, all_of, area, beam, one, printed, value
from checks.outlines import Bars, Outline, random_outline
from checks.pages import says, warns
from random_members import CODES, action

CONCRETE, F_CT, E_C = {"fck": "28 MPa", "fct": "2.5 MPa", "Ec": "30 GPa"}, 2.5, 30_000
E_S = 205_000


def face_width(code, outline, sagging, sigma_s, x, k_2, sigma_t, plain=False, short=False, slab=False):
    """The width on the face that `sagging` stretches; `x` is None where the whole section is stretched."""
    bars, h = outline.chord(sagging), outline.h
    by_the_axis = x is not None and (code != "EC2-ENV" or slab)
    h_ef = min(2.5 * bars.a, (h - x) / 3 if by_the_axis else h, h / 2)
    rho = bars.area / outline.concrete_moment(sagging, 0, start=h - h_ef)
    bond = (1.6 if plain else 0.8) * k_2 * bars.diameter / rho
    if code == "EC2-ENV":
        stiffening = (0.5 if plain else 1) * (1 if short else 0.5) * (F_CT / max(sigma_t, F_CT)) ** 2
        return 1.7 * sigma_s / E_S * (1 - stiffening) * (50 + 0.25 * bond)
    strain = max(sigma_s - (0.6 if short else 0.4) * F_CT / rho * (1 + E_S / E_C * rho), 0.6 * sigma_s) / E_S
    near = 3.4 * (bars.a - bars.diameter / 2) + 0.425 * bond
    if (outline.b - 2 * outline.side) / (bars.count - 1) <= 5 * bars.a:
        return strain * near
    return strain * (1.3 * (h - (x or 0)) if code == "EC2" else max(near, 1.7 * 0.75 * (h - (x or 0))))


def expected_width(code, outline, sagging, x, slope, **options):
    N, M = outline.elastic_forces(sagging, 15, x, slope)
    k_2 = 0.5 if x > 0 else (outline.h - 2 * x) / (2 * (outline.h - x))
    faces = zip((sagging, not sagging), (M, -M), outline.steel(sagging), strict=True)
    widths = [
        face_width(
            code,
            outline,
            face,
            15 * slope * (depth - x),
            x if x > 0 else None,
            k_2,
            outline.uncracked_tension(face, 15, N, moment),
            **options,
        )
        for face, moment, (_, depth) in faces
    ]
    return widths[0] if x > 0 else max(widths)


def assert_widths(code, outline, sagging, state="quasi_permanent", plain=False, short=False, slab=False):
    d, sign = outline.steel(sagging)[0][1], 1 if sagging else -1
    depths = [outline.cracked(sagging, 15)[0], *(share * outline.h for share in (-4, -0.2, 0.1, 0.6))]
    planes = [(x, sigma_s / 15 / (d - x)) for x in depths for sigma_s in (40, 320)]
    forces = [outline.elastic_forces(sagging, 15, *plane) for plane in planes]
    member = beam(
        *(action(state, N=N / 1e3, M=sign * M / 1e6) for N, M in forces),
        code=code,
        concrete=CONCRETE,
        steel={"fyk": "450 MPa", "Es": f"{E_S} MPa", "ribbed": not plain},
        load_duration="short" if short else "sustained",
        kind="slab" if slab else "beam",
        exposure="XC2",
        checks=["crack_width"],
        **outline.as_keys(),
    )
    for check, plane in zip(all_of(member, "crack_width"), planes, strict=True):
        w_k = expected_width(code, outline, sagging, *plane, plain=plain, short=short, slab=slab)
        assert value(check, "w_k") == pytest.approx(w_k, rel=1e-4), plane
        assert check.passed == (w_k <= value(check, "w_lim"))


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("seed", range(12))
def test_bending_with_any_axial_force(seed, code):
    assert_widths(code, random_outline(Random(seed)), seed % 2 == 0, plain=seed % 3 == 0)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("slab", [True, False])
@pytest.mark.parametrize("b", [828, 832, 1500])
def test_a_thin_strip_on_both_sides_of_the_wide_spacing(b, slab, code):
    """Six bars 30 mm from the face are 5·(c + Φ/2) apart where b is 830 mm."""
    assert_widths(code, Outline(b, 140, Bars(6, 10, 30), Bars(6, 8, 36)), True, slab=slab)


def test_a_short_load():
    assert_widths("NTC2018", random_outline(Random(1)), True, "frequent", short=True)


@pytest.mark.parametrize("code", ["NTC2018", "EC2", "EC2-ENV"])
def test_the_quasi_permanent_load_is_never_short(code):
    lasting, short = (
        one(beam(action("quasi_permanent", M=80), code=code, load_duration=duration), "crack_width")
        for duration in ("sustained", "short")
    )
    assert short.values == lasting.values


def crack(*actions, **keys):
    return one(beam(*actions, checks=["crack_width"], **keys), "crack_width")


def test_mixed_diameters_take_the_equivalent_one():
    page = printed(crack(action("frequent", M=60), bars={"bottom": "2Φ20 + 3Φ12"}))
    assert page["Phi_eq"] == pytest.approx((2 * 20**2 + 3 * 12**2) / (2 * 20 + 3 * 12))


def test_a_circle_is_one_bar_with_its_strip_of_the_perimeter():
    page = printed(crack(action("frequent", M=60), section=CIRCLE, bars={"ring": "10Φ20"}))
    expected = area(1, 20) / (math.pi * 600 / 10 * 2.5 * 45), math.pi * 510 / 10, 35
    assert (page["rho_eff"], page["s"], page["c_l"]) == pytest.approx(expected)


@pytest.mark.parametrize(("xs", "s"), [((40, 90, 260), 170), ((40, 200, 260), 160), ((150,), 300)])
def test_the_spacing_is_the_widest_between_neighbours(xs, s):
    row = [{"bars": "1Φ16", "x": f"{x} mm", "y": "45 mm"} for x in (*xs, *(600 - x for x in xs))]
    section = {"shape": "rectangle", "b": "600 mm", "h": "500 mm"}
    assert printed(crack(action("frequent", M=60), section=section, bars=row))["s"] == s


@pytest.mark.parametrize("sigma_s", [-1, 0.5])
def test_cracks_open_as_soon_as_a_bar_is_stretched(sigma_s):
    outline = Outline(300, 500, Bars(4, 16, 45), Bars(2, 12, 45))
    N, M = outline.elastic_forces(True, 15, 455 - sigma_s / 15 / 0.02, 0.02)
    check = crack(action("frequent", N=N / 1e3, M=M / 1e6), **outline.as_keys())
    assert (value(check, "w_k") > 0) == says(check.sheet(), "lembo inferiore") == (sigma_s > 0)
    assert (check.passed, warns(check, "Manca la classe")) == (None, True)
