"""The envelopes of continuous beams, against a finite-element program and against closed formulas."""

from itertools import accumulate, pairwise, product
from random import Random

import numpy as np
import pytest
from checks.members import all_of, beam, one, value
from Pynite import FEModel3D
from random_beams import random_loads, random_scheme
from random_members import checked, random_member

BARS = {"bars": {"top": "4Φ20", "bottom": "4Φ20"}, "checks": ["bending"]}
FACTORS = {"NTC2018": {"G1": (1, 1.3), "G2": (0.8, 1.5)}, "EC2": {"G1": (1, 1.35), "G2": (1, 1.35)}}
PSI_0 = {"A": 0.7, "E": 1, "wind": 0.6}


def continuous(lengths, *loads, code="NTC2018", member=(), **keys):
    span = {"length": [f"{each} m" for each in lengths], "self_weight": "included", "loads": list(loads), **keys}
    return beam(code=code, span=span, **(BARS | dict(member)))


def envelope(member, state="uls"):
    (check,) = (each for each in all_of(member, "envelope") if each.state == state)
    return {name: found.value for name, found in check.values.items()}


def number(text):
    return float(text.split()[0])


def pieces(load, nodes):
    """(from, to, amount) in mm and N, span by span."""
    if "P" in load:
        return [(number(load["at"]), number(load["at"]), 1e3 * number(load["P"]))]
    start, end = number(load.get("from", "0")), number(load.get("to", "1e9"))
    spans = [ends for index, ends in enumerate(pairwise(nodes), 1) if index in load.get("spans", [index])]
    return [(max(a, start), min(b, end), number(load["q"])) for a, b in spans if max(a, start) < min(b, end)]


def solved_by_pynite(nodes, ends, cases, z):
    """M and V at each z and the reactions, for each case alone."""
    model = FEModel3D()
    model.add_material("c", 30_000, 12_500, 0.2, 0)
    model.add_section("s", 1e5, 1e9, 1e9, 1e9)
    kinds = [ends["left"], *["pinned"] * (len(nodes) - 2), ends["right"]]
    for index, (x, kind) in enumerate(zip(nodes, kinds, strict=True)):
        model.add_node(f"N{index}", x, 0, 0)
        model.def_support(f"N{index}", True, kind != "free", True, True, True, kind == "fixed")
    for index in range(len(nodes) - 1):
        model.add_member(f"S{index}", f"N{index}", f"N{index + 1}", "c", "s")
    for name, (start, end, amount) in enumerate(cases):
        span = min(np.searchsorted(nodes, start, side="right") - 1, len(nodes) - 2)
        if start == end:
            model.add_member_pt_load(f"S{span}", "Fy", -amount, start - nodes[span], str(name))
        else:
            model.add_member_dist_load(
                f"S{span}", "Fy", -amount, -amount, start - nodes[span], end - nodes[span], str(name)
            )
        model.add_load_combo(str(name), {str(name): 1})
    model.analyze_linear(check_stability=False)
    where = [
        (model.members[f"S{span}"], x - nodes[span]) for x, span in zip(z, np.searchsorted(nodes, z) - 1, strict=True)
    ]
    names = [str(name) for name in range(len(cases))]
    M = [[-span.moment("Mz", x, name) for span, x in where] for name in names]
    V = [[span.shear("Fy", x, name) for span, x in where] for name in names]
    return np.array(M), np.array(V), np.array([[node.RxnFY[name] for node in model.nodes.values()] for name in names])


def every_pattern(code, owners, cases):
    """The factor of each case in each ultimate pattern, with no use of superposition's signs."""
    keys = [
        index if load["type"] == "Q" or code == "NTC2018" else (load["type"], case[2] > 0)
        for index, (load, case) in enumerate(zip(owners, cases, strict=True))
    ]
    source = {"A": "A", "E": "E" if code == "NTC2018" else "A", "wind": "wind"}
    for leading, flags in product(set(source.values()), product((0, 1), repeat=len(set(keys)))):
        is_high = dict(zip(dict.fromkeys(keys), flags, strict=True))
        yield [
            1.5 * is_high[key] * (1 if source[load["category"]] == leading else PSI_0[load["category"]])
            if load["type"] == "Q"
            else FACTORS[code][load["type"]][is_high[key]]
            for load, key in zip(owners, keys, strict=True)
        ]


@pytest.mark.parametrize("seed", range(24))
def test_the_envelope_is_the_worst_of_all_patterns_in_pynite(seed):
    rng, code = Random(seed), ("NTC2018", "EC2")[seed % 2]
    lengths, ends = random_scheme(rng, 3)
    nodes, loads = list(accumulate(lengths, initial=0)), random_loads(rng, lengths, 30, most=2)
    member = continuous(
        [each / 1e3 for each in lengths],
        *loads,
        code=code,
        supports=ends,
        member={"along": [{"from": "31 %", "to": "67 %", "top": "1Φ8"}]},
    )
    owners, cases = zip(*((load, piece) for load in loads for piece in pieces(load, nodes)), strict=True)
    actions, rows = member.subject.actions, member.subject.ultimate_rows
    joints = np.unique([*nodes, *(x for case in cases for x in case[:2])])
    grid = np.concatenate([np.linspace(a + 1e-3, b - 1e-3, 25) for a, b in pairwise(joints)])
    beside = actions.at[rows] + 1e3 * (actions.at[rows] - np.round(actions.at[rows], 3)) * (
        np.abs(actions.at[rows, None] - joints).min(axis=1) < 1e-3
    )
    patterns = np.array(list(every_pattern(code, owners, cases)))
    M, V, R = (patterns @ each for each in solved_by_pynite(nodes, ends, cases, np.concatenate([beside, grid])))
    scale, found = np.abs(M).max(), envelope(member)

    at_rows = np.where(actions.leaning[rows] > 0, M.max(axis=0)[: rows.size], M.min(axis=0)[: rows.size])
    assert actions.M[rows] == pytest.approx(at_rows, abs=1e-5 * scale)
    assert np.abs(actions.V[rows]) == pytest.approx(np.abs(V).max(axis=0)[: rows.size], abs=1)
    for span, (start, end) in enumerate(pairwise(nodes), 1):
        points, own = (
            rows.size + np.flatnonzero((start < grid) & (grid < end)),
            rows[(start < actions.at[rows]) & (actions.at[rows] < end)],
        )
        assert 1e6 * found[f"M_span_{span}"] == pytest.approx(M[:, points].max(), abs=4e-3 * scale)
        # No section of the span is worse than those that are checked.
        assert max(actions.M[own].max(), 0) >= M[:, points].max() - 1e-5 * scale
        assert min(actions.M[own].min(), 0) <= M[:, points].min() + 1e-5 * scale
        assert np.abs(actions.V[own]).max() >= np.abs(V[:, points]).max() - 1
    for node, reactions in enumerate(R.T):
        assert 1e3 * found.get(f"R_{node}", 0) == pytest.approx(reactions.max(), abs=1e-2)


@pytest.mark.parametrize(
    ("code", "factors", "expected"),
    [("NTC2018", (1, 1), (-14.587, -24.730, 19.035, 14.063)), ("EC2", (1.3 / 1.35, 1.5 / 1.35), (-14.587, -23.984))],
)
def test_a_floor_with_a_balcony(code, factors, expected):
    """Worked out apart, by superposition. The second has each permanent load at the NTC's factor on every span."""
    loads = [
        {"type": kind, "q": f"{q * factor:.6f} kN/m"}
        for kind, q, factor in zip(("G1", "G2"), (2.82, 2.2), factors, strict=True)
    ]
    loads += [{"type": "Q", "category": "A", "q": f"{q} kN/m", "spans": spans} for q, spans in ((4, [1]), (2, [2, 3]))]
    found = envelope(continuous([1.5, 5, 4], *loads, code=code, supports={"left": "free"}))
    names = ("M_node_1", "M_node_2", "M_span_2", "M_span_3")
    assert [found[name] for name in names[: len(expected)]] == pytest.approx(expected, abs=1e-3)


G = {"type": "G1", "q": "20 kN/m"}


def test_in_service_only_the_variable_loads_vary():
    member = continuous([5, 5], G, {"type": "Q", "category": "A", "q": "10 kN/m"})
    for state, psi in (("characteristic", 1), ("frequent", 0.5), ("quasi_permanent", 0.3)):
        q = 20 + 10 * psi
        reaction = q * 5 / 2 - (20 + q) * 5 / 16
        found = envelope(member, state)
        assert (found["M_node_1"], found["M_span_1"]) == pytest.approx((-q * 25 / 8, reaction**2 / (2 * q)))


def test_redistribution_keeps_equilibrium_and_leaves_service_alone():
    member = continuous([6], G, supports={"left": "fixed", "right": "fixed"}, redistribution="20 %")
    found = envelope(member)
    assert (found["M_node_0"], found["M_span_1"] - found["M_node_0"]) == pytest.approx((-0.8 * 26 * 3, 26 * 36 / 8))
    assert envelope(member, "characteristic")["M_node_0"] == pytest.approx(-60)


def test_the_moment_of_an_overhang_is_not_redistributed():
    found = envelope(continuous([1.5, 5, 5], G, supports={"left": "free"}, redistribution="20 %"))
    assert found["M_node_1"] == pytest.approx(-26 * 1.5**2 / 2)


@pytest.mark.parametrize(("width", "expected"), [(0.3, -117 + 97.5 * 0.15 - 13 * 0.15**2), (2, -0.65 * 26 * 3)])
def test_the_moment_at_the_face_is_at_least_65_per_cent_of_the_fixed_one(width, expected):
    member = continuous(
        [6, 6],
        {"type": "G1", "q": f"{26 / 1.35:.8f} kN/m"},
        code="EC2",
        support_moment="face",
        support_width=f"{width} m",
    )
    assert envelope(member)["M_face_1"] == pytest.approx(expected)
    assert min(value(check, "M_Ed") for check in all_of(member, "bending")) == pytest.approx(expected)
    assert member.subject.actions.V.max() == pytest.approx(97.5e3)


def test_the_least_moments_are_checked_and_called_practice():
    member = continuous([1.5, 4], G, supports={"left": "free"}, least_moments={"span": "qL²/16", "end": "1/24"})
    added = [(check.place, value(check, "M_Ed")) for check in all_of(member, "bending") if "qL²" in check.action]
    assert added == [("x = 3,5 m", pytest.approx(26)), ("x = 5,5 m", pytest.approx(-26 * 16 / 24))]
    assert any("pratica" in getattr(entry, "text", "") for entry in member.subject.loads_sheet.entries)


def test_a_support_that_lifts_is_said():
    (warning,) = continuous([3, 3], G, supports={"left": "free"}).warnings
    assert "nodo 2 è teso fino a 9,00 kN" in warning  # (1,3 − 1)·20·3/2
    # Under EC2 only the EQU factors part the two spans: (1,1 − 0,9)·20·3/2.
    assert "6,00 kN" in continuous([3, 3], G, supports={"left": "free"}, code="EC2").warnings[0]
    assert not continuous([1, 3], G, supports={"left": "free"}).warnings


def spanned(seed):
    return next(found for found in map(random_member, range(20 * seed, 20 * seed + 200)) if "span" in found[0])


@pytest.mark.parametrize("seed", range(12))
def test_a_list_of_one_span_gives_the_results_of_that_span(seed):
    member, code = spanned(seed)
    span = member["span"]
    ends = {"left": "fixed", "right": "free"} if span["supports"] == "cantilever" else {}
    plain, listed = (
        checked(member | {"span": each}, code).to_dict()
        for each in (span, span | {"length": [span["length"]], "supports": ends})
    )
    listed["checks"] = [check for check in listed["checks"] if check["kind"] != "envelope"]
    assert listed == plain


@pytest.mark.parametrize("supports", ["simple", "cantilever"])
@pytest.mark.parametrize("code", ["NTC2018", "EC2"])
def test_the_general_route_agrees_with_the_closed_formulas(supports, code):
    loads = [
        {"type": "G1", "q": "9 kN/m"},
        {"type": "G2", "P": "20 kN", "at": "1.2 m"},
        {"type": "Q", "category": "B", "q": "6 kN/m"},
    ]
    span = {
        "length": "5 m" if supports == "simple" else "2.5 m",
        "supports": supports,
        "self_weight": "add",
        "loads": loads,
    }
    keys = {"bars": BARS["bars"], "stirrups": "Φ8/150 mm", "span": span, "code": code, "exposure": "XC3"}
    keys |= {"shrinkage": 0.0003, "partition_limit": "L/500"}
    plain, general = beam(**keys), beam(**keys, along=[{"from": "0 m", "to": "1 m", "stirrups": "Φ8/150 mm"}])
    for kind in ("bending", "shear", "stress", "crack_width", "deflection", "partitions"):
        ratios = (max(check.utilisation for check in all_of(each, kind)) for each in (plain, general))
        assert next(ratios) == pytest.approx(next(ratios), rel=2e-4), kind
    assert value(one(general, "bond_deflection"), "f") == pytest.approx(
        value(one(plain, "bond_deflection"), "f"), rel=1e-4
    )
