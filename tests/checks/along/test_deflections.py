"""The deflections of continuous beams, against closed formulas and against a plain integration of its own."""

import numpy as np
import pytest
from checks.members import A_S, E_CM, F_CTM, all_of, area, beam, one, span, value
from random_members import checked
from scipy.optimize import brentq

from calcreport.formula.entries import Table
from calcreport.mechanics import compatibility

EVEN = {"bars": {"top": "4Φ16", "bottom": "4Φ16"}, "creep": 2}
E_S = 210_000


def whole(n, top=A_S, bottom=A_S):
    """J_id, and the depth of the centroid from the top."""
    y = (150_000 * 250 + n * (top * 45 + bottom * 455)) / (150_000 + n * (top + bottom))
    return 300 * 500**3 / 12 + 150_000 * (250 - y) ** 2 + n * (top * (y - 45) ** 2 + bottom * (455 - y) ** 2), y


def scheme(lengths, *loads, **keys):
    return span(*loads, **keys) | {"length": [f"{each} m" for each in lengths]}


def G(q, **keys):
    return {"type": "G1", "q": f"{q} kN/m", **keys}


def by_span(member):
    found = {}
    for check in all_of(member, "deflection"):
        if not check.rule:
            found[int(check.place.split()[1][0])] = max(value(check, "f"), found.get(int(check.place.split()[1][0]), 0))
    return found


EJ = E_CM / 3 * whole(3 * E_S / E_CM)[0]


@pytest.mark.parametrize(
    ("lengths", "ends", "expected"),
    [
        ([6], {"left": "fixed", "right": "fixed"}, {1: 6**4 / 384}),
        ([6, 6], {}, {1: 6**4 / 184.634, 2: 6**4 / 184.634}),
        ([2], {"left": "free", "right": "fixed"}, {1: 2**4 / 8}),
        ([5, 1], {"right": "free"}, {2: abs(1 * (3 + 4 * 5 - 5**3)) / 24}),
        ([3, 4], {"left": "free"}, {1: 3 * (3 * 27 + 4 * 9 * 4 - 4**3) / 24}),
    ],
)
def test_an_uncracked_beam_deflects_as_the_handbooks_say(lengths, ends, expected):
    found = by_span(beam(span=scheme(lengths, G(2), supports=ends), **EVEN))
    assert len(found) == len(lengths)
    assert {span: found[span] for span in expected} == pytest.approx(
        {span: 2e12 * f / EJ for span, f in expected.items()}, rel=1e-4
    )


def test_the_variable_load_is_on_the_span_that_deflects_and_off_the_next():
    found = by_span(beam(span=scheme([6, 6], {"type": "Q", "category": "E", "q": "2 kN/m"}), **EVEN))
    assert found[1] == pytest.approx(0.009151 * 1.6 * 6000**4 / EJ, rel=1e-3)


def test_an_overhang_has_its_own_limit():
    member = beam(span=scheme([1.5, 5], G(2), supports={"left": "free"}), **EVEN)
    assert {value(check, "f_lim") for check in all_of(member, "deflection")} == {6, 20}


Z = np.arange(0.5, 6000)


def propped(curvature, q):
    """The support moment and the deflection of two equal spans, from slices of 1 mm."""

    def chi(X):
        return curvature(q * Z * (6000 - Z) / 2 + X * Z / 6000)

    X = brentq(lambda X: chi(X) @ Z, -q * 6000**2 / 4, 0)
    v = -np.cumsum(np.cumsum(chi(X)))
    return X / 1e6, (v - v[-1] * Z / 6000).max()


def opened(n, pulled, pushed):
    A, S = n * (pulled + pushed), n * (pulled * 455 + pushed * 45)
    x = (np.sqrt(A**2 + 600 * S) - A) / 300
    return 100 * x**3 + n * (pulled * (455 - x) ** 2 + pushed * (x - 45) ** 2)


def test_a_cracked_beam_with_the_bars_that_are_anchored_at_each_place():
    q, n_0, bottom = 22, E_S / E_CM, area(4, 16)
    top = np.where(Z > 3500 + 831, area(5, 16), area(2, 16))  # l_bd is 830,3 mm
    elastic = q * Z * (6000 - Z) / 2 - q * 6000 * Z / 8

    def curvature(M):
        (J_0, y), J_1, sags = whole(n_0, top, bottom), whole(3 * n_0, top, bottom)[0], M > 0
        M_cr, M_k = F_CTM * J_0 / np.where(sags, 500 - y, y), np.maximum(np.abs(M), np.sign(M) * elastic)
        zeta = np.where(M_k > M_cr, 1 - 0.5 * (M_cr / M_k) ** 2, 0)
        J_2 = np.where(sags, opened(3 * n_0, bottom, top), opened(3 * n_0, top, bottom))
        return 3 * M / E_CM * (zeta / J_2 + (1 - zeta) / J_1)

    keys = {
        "bars": {"top": "2Φ16", "bottom": "4Φ16"},
        "along": [{"from": "3.5 m", "to": "8.5 m", "top": "3Φ16"}],
        "creep": 2,
    }
    found = by_span(beam(span=scheme([6, 6], G(q)), **keys))
    assert list(found.values()) == pytest.approx([propped(curvature, q)[1]] * 2, rel=2e-3)


def test_a_cracked_support_does_not_lift_the_spans():
    """With elastic moments, the soft support alone would make this beam deflect less than an uncracked one."""
    member = beam(span=scheme([6, 6], G(12)), bars={"top": "2Φ10", "bottom": "4Φ16"}, creep=2)
    assert by_span(member)[1] > 12 * 6000**4 / 184.634 / EJ


def como(member):
    return one(member, "bond_deflection")


@pytest.mark.parametrize("ends", [{}, {"left": "fixed"}, {"left": "free", "right": "fixed"}])
def test_an_uncracked_beam_has_the_elastic_moments_under_comos_law(ends):
    member = beam(span=scheme([2, 4, 5], G(2), G(1, spans=[2]), supports=ends), bars={"top": "2Φ12", "bottom": "4Φ16"})
    (elastic,) = (each for each in all_of(member, "envelope") if each.state == "characteristic")
    for node in range(4):
        assert value(como(member), f"M_node_{node}") == pytest.approx(value(elastic, f"M_node_{node}"), abs=1e-5)


PAPER = {
    "id": "T",
    "concrete": {"Rck": "300 kg/cmq", "fct": "26.1 kg/cmq", "Ec": "300000 kg/cmq"},
    "steel": {"fyk": "4400 kg/cmq", "Es": "2060000 kg/cmq"},
    "section": "30x40 cm",
    "bars": {"bottom": "4Φ16", "top": "3Φ16"},
    "axis_distance": "40 mm",
    "checks": ["bond_deflection"],
}


def test_the_moments_after_cracking():
    """The constants of each sign are those of a simple span and of a cantilever, which the paper's examples cover."""
    E, laws = 300_000 * 0.0980665, {}
    for sign, supports in ((1, "simple"), (-1, "cantilever")):
        steps = {
            step.term.name: step.term.value
            for step in como(checked(PAPER | {"span": span(G(18), supports=supports)}, "EC2-ENV")).sheet().steps()
        }
        laws[sign] = [steps[name] for name in ("M_f", "M_0", "J", "Phi", "J_id")]

    def curvature(M):
        M_f, M_0, J, Phi, J_id = np.where(M > 0, np.array(laws[1])[:, None], np.array(laws[-1])[:, None])
        return np.where(np.abs(M) > M_f, (M - np.sign(M) * M_0) / (E * J * Phi), M / (E * J_id))

    check = como(checked(PAPER | {"span": scheme([6, 6], G(18))}, "EC2-ENV"))
    assert (value(check, "M_node_1"), value(check, "f")) == pytest.approx(propped(curvature, 18), rel=1e-3)
    assert (value(check, "M_elastic_1"), check.passed) == (pytest.approx(-81), None)
    (trials,) = (entry for entry in check.sheet().entries if isinstance(entry, Table) and entry.caption == "Iterazioni")
    assert (trials.rows[0][1].shown, trials.rows[-1][2].value) == pytest.approx((-81, 0), abs=1e-3)


def test_no_result_where_a_face_with_no_bars_cracks():
    check = como(beam(span=scheme([6, 6], G(20))))
    assert (value(check, "M_node_1"), value(check, "f")) == (None, None)
    assert "non ne deriva alcun risultato" in check.warnings[-1]


def test_a_search_that_does_not_converge_says_so_and_passes_nothing(monkeypatch):
    monkeypatch.setattr(compatibility, "_MOST_TRIALS", 1)
    member = beam(span=scheme([6, 6], G(18)), bars={"top": "3Φ16", "bottom": "4Φ16"})
    assert (value(como(member), "f"), "non converge" in como(member).warnings[-1]) == (None, True)
    assert {check.passed for check in all_of(member, "deflection")} == {False}
