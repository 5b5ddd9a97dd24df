"""Crack width under any N, M and My, and which bars count in ρ_eff."""

import numpy as np
import pytest
from checks.members import CIRCLE, E_CM, F_CTM, TEE, all_of, area, beam, leaves_out, one, printed, value
from checks.pages import says
from random_members import action
from scipy.optimize import fsolve
from structuralcodes.codes import ec2_2004

CORNERS = [(20, 45, 50), (16, 250, 50), (12, 45, 440), (14, 250, 440)]


def placed(bars):
    return [{"bars": f"1Φ{diameter}", "x": f"{x} mm", "y": f"{y} mm"} for diameter, x, y in bars]


def crack(keys=None, state="quasi_permanent", **forces):
    keys = {"checks": ["crack_width"], "exposure": "XC3"} | (keys or {})
    return one(beam(action(state, **forces), **keys), "crack_width")


def stress_plane(N, M, My, cracked=True):
    """Of the 300 × 500 section with CORNERS, on a mesh of fibres; a function of x and y."""
    x, y = (grid.ravel() for grid in np.meshgrid(np.arange(0.5, 300), np.arange(0.5, 500)))
    size, bar_x, bar_y = np.array(CORNERS, dtype=float).T

    def at(p, x, y):
        return p[0] + p[1] * (y - 250) / 250 + p[2] * (x - 150) / 150

    def unbalanced(p):
        concrete, steel = at(p, x, y), 15 * at(p, bar_x, bar_y) * np.pi * size**2 / 4
        concrete = np.maximum(concrete, 0) if cracked else concrete
        arms = ((np.ones_like(x), np.ones(4)), (y - 250, bar_y - 250), (x - 150, bar_x - 150))
        return np.array([concrete @ own + steel @ bars for own, bars in arms]) / (1e3, 1e6, 1e6) - (N, M, My)

    plane = fsolve(unbalanced, (-1.0, np.sign(M), np.sign(My)))
    return lambda x, y: at(plane, x, y)


FACES = {
    "lembo inferiore": ([0, 1], 50, 205, 300, 500, [((x, 0), (x, 500)) for x in (0, 300)]),
    "lembo superiore": ([2, 3], 60, 205, 300, 500, [((x, 500), (x, 0)) for x in (0, 300)]),
    "lato sinistro": ([0, 2], 45, 390, 500, 300, [((0, y), (300, y)) for y in (0, 500)]),
    "lato destro": ([1, 3], 50, 390, 500, 300, [((300, y), (0, y)) for y in (0, 500)]),
}


def face_width(face, sigma):
    """By the Circolare, with the stresses along the face's more stretched edge."""
    bars, a, spacing, b, h, edges = FACES[face]
    sizes = np.array([CORNERS[index][0] for index in bars])
    own, across = min((sigma(*near), sigma(*far)) for near, far in edges)
    x = h * max(across, 0) / (max(across, 0) - own)
    Phi, rho = (sizes**2).sum() / sizes.sum(), (np.pi * sizes**2 / 4).sum() / (b * ec2_2004.hc_eff(h, h - a, x))
    sigma_s = max(-15 * sigma(x, y) for _, x, y in CORNERS)
    near = ec2_2004.sr_max_close(a - Phi / 2, Phi, rho, 0.8, 0.5)
    s_r = near if spacing <= 5 * a else max(near, 1.7 * 0.75 * (h - x))
    return s_r * ec2_2004.eps_sm_eps_cm(sigma_s, 210e3 / E_CM, rho, 0.4, F_CTM, 210e3)


@pytest.mark.parametrize(
    ("N", "M", "My", "faces"),
    [
        (0, 40, 2, ["lembo inferiore"]),
        (50, -30, -2, ["lembo superiore"]),
        (0, 3, 20, ["lato sinistro"]),
        (-20, -3, -15, ["lato destro"]),
        (0, 25, -12, ["lembo inferiore", "lato destro"]),
        (150, -30, 20, ["lembo superiore", "lato sinistro"]),
        (-60, 20, 9, ["lembo inferiore", "lato sinistro"]),
    ],
)
def test_each_face_that_matters_against_fibres_and_structuralcodes(N, M, My, faces):
    sigma, member = stress_plane(N, M, My), {"bars": placed(CORNERS)}
    widths = {face: face_width(face, sigma) for face in faces}
    check = crack(member, N=N, M=M, My=My)
    assert value(check, "w_k") == pytest.approx(max(widths.values()), rel=2e-3)
    assert says(check.sheet(), f"Si considera il {max(widths, key=widths.get)}")
    assert says(check.sheet(), "non tratta la flessione deviata")


def test_the_env_takes_the_uncracked_tension_at_the_most_stretched_corner():
    sigma = stress_plane(30, 40, -8, cracked=False)
    check = crack({"bars": placed(CORNERS), "code": "EC2-ENV"}, N=30, M=40, My=-8)
    assert printed(check)["sigma_t"] == pytest.approx(-sigma(300, 0), rel=1e-4)


@pytest.mark.parametrize("code", ["NTC2018", "EC2", "EC2-ENV"])
@pytest.mark.parametrize("forces", [{"M": 80}, {"M": -40, "N": 100}, {"M": 10, "N": -300}, {"N": -300}])
@pytest.mark.parametrize("keys", [{}, {"section": TEE}, {"section": CIRCLE, "bars": {"ring": "12Φ16"}}])
def test_it_meets_the_uniaxial_width_as_My_vanishes(code, forces, keys):
    keys = {"bars": {"bottom": "4Φ16", "top": "3Φ16"}, "code": code} | keys
    straight, skew = (value(crack(keys, My=My, **forces), "w_k") for My in (0, 0.0005))
    assert skew == pytest.approx(straight, rel=1e-3)


def test_a_growing_My_never_lets_a_failing_width_pass():
    keys = {"bars": {"bottom": "3Φ20", "top": "2Φ14"}, "exposure": "XC4"}
    widths = [crack(keys, M=100, My=My) for My in (0, 1, 3, 6, 12, 25, 50, 100, 400)]
    assert [check.passed for check in widths] == [False] * 9


@pytest.mark.parametrize("code", ["NTC2018", "EC2", "EC2-ENV"])
@pytest.mark.parametrize("sign", [1, -1])
def test_My_alone_is_M_on_the_section_turned(code, sign):
    wide = {"section": {"shape": "rectangle", "b": "600 mm", "h": "300 mm"}, "code": code}
    tall = {"section": {"shape": "rectangle", "b": "300 mm", "h": "600 mm"}, "code": code}
    sideways = crack(wide | {"bars": {"bottom": "4Φ20", "top": "4Φ20", "sides": "1Φ20"}}, N=100, My=sign * 160)
    upright = crack(tall | {"bars": {"bottom": "3Φ20", "top": "3Φ20", "sides": "2Φ20"}}, N=100, M=sign * 160)
    assert value(sideways, "w_k") == pytest.approx(value(upright, "w_k"))


@pytest.mark.parametrize(("share", "sides"), [(0.49, False), (0.51, True)])
def test_a_side_is_checked_once_the_stress_changes_half_as_much_across_the_width(share, sides):
    """The section is wholly in tension, so its four bars alone give the plane."""
    bars = placed((20, x, y) for x in (45, 255) for y in (45, 455))
    My = share * 20 * (500 / 205**2) / (300 / 105**2)
    member = beam(action("frequent", N=-400, M=20, My=My), bars=bars, exposure="XC1")
    assert says(one(member, "crack_width").sheet(), "lato sinistro") == sides
    assert leaves_out(member, "facce laterali") != sides


@pytest.mark.parametrize(("change", "sides"), [(0.095, False), (0.105, True)])
def test_a_tie_s_sides_are_checked_once_My_is_not_negligible(change, sides):
    """`change` is that of the stress across the width, over the greatest tension."""
    bars = placed((20, x, y) for x in (45, 255) for y in (45, 455))
    My = 400 * change / (1 - change / 2) * 105**2 / 300 / 1e3
    assert says(crack({"bars": bars}, N=-400, My=My).sheet(), "lato sinistro") == sides


def test_the_sides_of_a_tee_are_those_of_its_web():
    bars = {"bottom": "4Φ20", "top": "4Φ20"}
    page = printed(crack({"section": TEE | {"b_f": "320 mm"}, "bars": bars}, My=30))
    assert (page["b"], page["h"], page["a_1"], page["A_s"]) == pytest.approx((500, 300, 45, area(2, 20)))
    assert page["sigma_b"] < 0


def test_a_tension_that_reaches_no_face_is_said():
    wings = placed([(12, 30, 460), (12, 870, 460), (20, 345, 45), (20, 555, 45)])
    member = beam(action("frequent", N=1000, M=5, My=120), section=TEE, bars=wings, exposure="XC1")
    assert any("lontane dai lembi" in reason for reason in member.to_dict()["in_part_because"])
    assert not all_of(member, "crack_width")


def test_a_ring_cracks_alike_in_every_direction_and_however_it_is_written():
    ring = {"section": CIRCLE, "bars": {"ring": "8Φ20"}}
    angles = np.arange(8) * np.pi / 4
    listed = placed((20, f"{300 + 255 * np.sin(a):.4f}", f"{300 + 255 * np.cos(a):.4f}") for a in angles)
    widths = [crack(ring, M=100), crack(ring, My=-100), crack(ring, M=-70.7107, My=70.7107)]
    widths.append(crack(ring | {"bars": listed}, M=100))
    assert [value(check, "w_k") for check in widths] == pytest.approx([value(widths[0], "w_k")] * 4, rel=1e-4)


@pytest.mark.parametrize(
    ("radius", "turn", "is_ring"), [(250.1, 0, True), (249.9, 0, False), (255, 8.9, True), (255, 9.1, False)]
)
def test_a_ring_s_bars_are_equally_spaced_on_one_radius(radius, turn, is_ring):
    odd = (20, f"{300 + radius * np.sin(np.radians(turn)):.4f}", f"{300 + radius * np.cos(np.radians(turn)):.4f}")
    bars = placed([(20, 45, 300), (20, 555, 300), (20, 300, 45), odd])
    assert leaves_out(beam(action("frequent", M=50), section=CIRCLE, bars=bars), "una sola corona") != is_ring


def test_only_the_bars_within_the_effective_depth_count():
    deep = {"section": {"shape": "rectangle", "b": "300 mm", "h": "600 mm"}, "exposure": "XC4"}
    keys = deep | {"bars": [{"bars": "3Φ20", "y": "50 mm"}, {"bars": "3Φ20", "y": "150 mm"}]}
    check = crack(keys, M=150)
    assert printed(check)["rho_eff"] == pytest.approx(area(3, 20) / (300 * printed(check)["h_c_ef"]))
    assert (value(check, "w_k"), check.passed) == (pytest.approx(0.219, rel=0.01), False)


def test_each_action_counts_the_layers_that_its_own_depth_takes_in():
    bars = [{"bars": "3Φ20", "y": "45 mm"}, {"bars": "3Φ12", "y": "100 mm"}]
    member = beam(*(action("frequent", N=N, M=120) for N in (-50, 400)), bars=bars, exposure="XC1")
    pulled, pushed = (printed(check) for check in all_of(member, "crack_width"))
    assert pushed["h_c_ef"] < 100 < pulled["h_c_ef"]
    assert (pushed["rho_eff"] * pushed["A_c_eff"], pushed["Phi_eq"]) == pytest.approx((area(3, 20), 20))
    both = (area(3, 20) + area(3, 12), (400 + 144) / 32)
    assert (pulled["rho_eff"] * pulled["A_c_eff"], pulled["Phi_eq"]) == pytest.approx(both)
    assert [value(check, "w_k") for check in all_of(member, "crack_width")] == pytest.approx(
        [pulled["w_k"], pushed["w_k"]]
    )


@pytest.mark.parametrize("forces", [{"M": 100}, {"N": -600}])
def test_a_ring_has_no_bare_parts(forces):
    member = beam(action("frequent", **forces), section=CIRCLE, bars={"ring": "8Φ20"}, exposure="XC1")
    assert not leaves_out(member, "lontano dalle barre")
    assert not leaves_out(member, "facce laterali")


def test_a_rings_cover_is_that_of_its_innermost_bar():
    bars = placed([(20, 45, 300), (20, 555, 300), (20, 300, 45), (20, 300, 551)])
    page = printed(crack({"section": CIRCLE, "bars": bars}, M=50))
    assert page["d"] == pytest.approx(600 - 49)


def test_a_tee_keeps_its_bottom_face_however_large_My_is():
    """With no bars at the bottom, that face is named only if it is looked at."""
    keys = {"bars": placed([(20, 45, 455), (20, 255, 455)]), "exposure": "XC1"}
    tee = {"shape": "T", "b": "300 mm", "h": "500 mm", "b_f": "302 mm", "h_f": "120 mm"}
    forces = action("frequent", N=100, M=20, My=60)
    assert leaves_out(beam(forces, section=tee, **keys), "lembo inferiore è teso e non ha barre")


@pytest.mark.parametrize("forces", [{"M": 5}, {"N": 100}, {"N": 100, "M": 5, "My": 2}])
def test_an_uncracked_page_states_the_forces_that_act_and_always_the_moment(forces):
    actions = action("quasi_permanent", **forces), action("characteristic", M=6)
    check = one(beam(*actions, crack_formation="checked", exposure="XC1"), "crack_width")
    stated = {"N_Ed", "M_Ed", "M_y_Ed"} & set(printed(check))
    assert stated == {"M_Ed", *({"N": "N_Ed", "M": "M_Ed", "My": "M_y_Ed"}[key] for key in forces)}
