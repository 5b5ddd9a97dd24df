"""Service stresses from a chosen plane, and the limits of NTC 2018 §4.1.2.2.5 and EN 1992-1-1 §7.2."""

import math
from random import Random

import pytest
from checks.members import TEE, all_of, beam, cracked_rectangle, leaves_out, one, printed, value
from checks.outlines import Bars, Outline, random_outline
from checks.pages import says, table
from random_members import action


def stress(state, M=20, **keys):
    return one(beam(action(state, M=M), checks=["stress"], **keys), "stress")


@pytest.mark.parametrize("sagging", [True, False])
@pytest.mark.parametrize("seed", range(8))
def test_the_plane_is_found_again_from_its_forces(seed, sagging):
    outline, n, sign = random_outline(Random(seed)), 15 if seed % 2 else 9, 1 if sagging else -1
    depths = [outline.cracked(sagging, n)[0], *(share * outline.h for share in (-0.3, 0.05, 0.5, 0.98, 1.6))]
    forces = [outline.elastic_forces(sagging, n, x, 0.03) for x in depths]
    actions = [action("characteristic", N=N / 1e3, M=sign * M / 1e6) for N, M in forces]
    own = {} if n == 15 else {"modular_ratio": n}
    checks = all_of(beam(*actions, checks=["stress"], **own, **outline.as_keys()), "stress")
    for check, x in zip(checks, depths, strict=True):
        sigma_c, sigma_s = max(0.03 * x, 0), max(n * 0.03 * (outline.steel(sagging)[0][1] - x), 0)
        assert (value(check, "sigma_c"), value(check, "sigma_s")) == pytest.approx((sigma_c, sigma_s), rel=1e-5)
        assert check.utilisation == pytest.approx(max(sigma_c / (0.6 * 25), sigma_s / (0.8 * 450)), rel=1e-5)


@pytest.mark.parametrize("exposure", ["X0", "XC4", "XA3", "XD1", "XF1", "XS1", "XC1 + XS3", None])
@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
def test_the_en_limits_the_rare_compression_only_against_chlorides_and_frost(code, exposure):
    keys = {"code": code} | ({"exposure": exposure} if exposure else {})
    limited = code == "NTC2018" or exposure not in ("X0", "XC4", "XA3")
    rare, lasting = stress("characteristic", **keys), stress("quasi_permanent", **keys)
    assert printed(rare).get("sigma_c_lim") == (15 if limited else None)
    assert printed(rare)["sigma_s_lim"] == 360
    assert lasting.utilisation == pytest.approx(value(lasting, "sigma_c") / (0.45 * 25))
    assert [says(check.sheet(), "viscosità") for check in (rare, lasting)] == [False, code == "EC2"]


@pytest.mark.parametrize(("code", "h_f", "share"), [("NTC2018", 49, 0.8), ("NTC2018", 50, 1), ("EC2", 49, 1)])
@pytest.mark.parametrize(("state", "limit"), [("characteristic", 0.6 * 25), ("quasi_permanent", 0.45 * 25)])
def test_a_compressed_flange_under_50_mm_loses_a_fifth(state, limit, code, h_f, share):
    check = stress(state, section=TEE | {"h_f": f"{h_f} mm"}, code=code)
    assert printed(check)["sigma_c_lim"] == pytest.approx(share * limit)


def test_a_state_with_no_action_is_named():
    member = beam(action("characteristic", M=20), checks=["stress"])
    assert leaves_out(member, "nessuna azione in combinazione SLE quasi permanente")
    assert not leaves_out(member, "SLE rara")


@pytest.mark.parametrize("code", ["NTC2018", "EC2", "EC2-ENV"])
def test_only_the_env_says_that_it_borrows_the_rule(code):
    assert says(stress("characteristic", code=code).sheet(), "non quella della ENV") == (code == "EC2-ENV")


@pytest.mark.parametrize("sagging", [True, False])
@pytest.mark.parametrize("h_f", [40, 110, 130, 330, 380, 420])
def test_a_tee_s_neutral_axis_on_both_sides_of_the_soffit(h_f, sagging):
    outline = Outline(250, 500, Bars(5, 24, 45), Bars(4, 20, 35), 900, h_f)
    found = printed(stress("characteristic", 20 if sagging else -20, **outline.as_keys()))
    x, J = outline.cracked(sagging, 15)
    assert (found["x"], found["J_bar"]) == pytest.approx((x, J))
    assert ("S_c" in found) == (x > (h_f if sagging else 500 - h_f))


def test_no_moment_counts_as_sagging():
    assert printed(stress("characteristic", 0))["x"] == pytest.approx(cracked_rectangle(15)[0])


@pytest.mark.parametrize("My", [0, -15])
def test_the_page_proves_the_equilibrium_of_a_solved_plane(My):
    bars = {"bottom": "4Φ16", "top": "2Φ12"}
    check = one(beam(action("characteristic", N=100, M=60, My=My), bars=bars, checks=["stress"]), "stress")
    found, rows = printed(check), table(check.sheet(), "Forze")
    assert [found["N"], found["M"], found.get("M_y", 0)] == pytest.approx([100e3, 60e6, My * 1e6])
    assert (len(rows), min(row[3] for row in rows)) == (6 if My else 2, pytest.approx(-found["sigma_s"]))
    if My:
        theta = math.radians(found["theta"])
        assert found["h_n"] == pytest.approx(500 * math.cos(theta) - 300 * math.sin(theta))
    else:
        assert (found["A_cc"], found["beta"]) == pytest.approx(
            (300 * 500 * found["sigma_1"] / (found["sigma_1"] - found["sigma_2"]), 0.5)
        )


def test_bars_on_the_compressed_face_leave_the_others_their_lever_arm():
    outline = Outline(300, 500, Bars(4, 16, 45), Bars(2, 12, 0))
    assert printed(stress("characteristic", **outline.as_keys()))["x"] == pytest.approx(outline.cracked(True, 15)[0])
