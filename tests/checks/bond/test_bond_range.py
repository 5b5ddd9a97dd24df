"""Where the bond theory is applied, where it warns, and which of the paper's equations each step cites."""

from collections import Counter

import pytest
from checks.members import CIRCLE, COLUMN, E_CM, all_of, beam, cracked_rectangle, leaves_out, one, printed, span
from checks.pages import says, table, warns
from random_members import action

RATIO = 210e3 / E_CM
LOAD = {"type": "G1", "q": "20 kN/m"}


def rare(**forces):
    return action("characteristic", **forces)


def cracking(M=80, **keys):
    return one(beam(rare(M=M), checks=["bond_cracking"], **keys), "bond_cracking")


@pytest.mark.parametrize(
    ("forces", "applied", "excluded"),
    [
        ({"M": 0.0001}, True, False),
        ({"M": -50}, True, False),
        ({"N": -0.0005}, True, False),
        ({"N": 0.0005}, False, True),
        ({"N": -50, "M": 5}, False, True),
        ({"M": 50, "My": 1}, False, True),
        ({"N": -50, "My": 1}, False, True),
        ({"M": 0}, False, False),
    ],
)
def test_it_covers_a_centred_pull_and_pure_bending(forces, applied, excluded):
    member = beam(rare(**forces), bars=COLUMN["bars"])
    assert bool(all_of(member, "bond_cracking")) == applied
    assert leaves_out(member, "la teoria copre solo") == excluded


def test_a_column_gets_it_only_on_request():
    assert not all_of(beam(rare(M=50), **COLUMN), "bond_cracking")
    assert cracking(**COLUMN).informative


@pytest.mark.parametrize(("keys", "first"), [({}, "M_f"), ({"bars": {"top": "4Φ16"}}, "M_f"), ({"kind": "tie"}, "N_f")])
def test_with_no_action_it_gives_the_spacing_alone(keys, first):
    values = one(beam(checks=["bond_cracking"], **keys), "bond_cracking").values
    assert [values[name].value is None for name in (first, "lambda", "w")] == [False, False, True]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"section": CIRCLE, "bars": {"ring": "8Φ16"}}, "rettangolari e a T"),
        ({"bars": [{"bars": "1Φ20", "x": "100 mm", "y": "45 mm"}]}, "rettangolari e a T"),
        ({"bars": {"top": "4Φ16"}}, "il lembo teso non ha barre"),
    ],
)
def test_sections_that_it_leaves_out(keys, words):
    for kind in ("bond_cracking", "bond_deflection"):
        member = beam(span=span(LOAD), checks=[kind], **keys)
        assert (leaves_out(member, words), member.checks) == (True, ())


@pytest.mark.parametrize("loads", [span(LOAD, N="10 kN"), span(LOAD, {"type": "G1", "P": "-80 kN", "at": "3 m"})])
def test_spans_that_it_leaves_out(loads):
    assert leaves_out(beam(span=loads, checks=["bond_deflection"], bars=COLUMN["bars"]), "momento di un solo segno")


@pytest.mark.parametrize(("share", "warned"), [(0.979, True), (0.981, False), (1.019, False), (1.021, True)])
def test_a_modular_ratio_may_be_2_percent_off(share, warned):
    assert warns(cracking(modular_ratio=share * RATIO), "non concorda") == warned


@pytest.mark.parametrize(
    ("f_ck", "bond", "warned"),
    [
        (19.5, {}, True),
        (20, {}, False),
        (30, {}, False),
        (30.5, {}, True),
        (40, {"tau_1": "3 MPa"}, True),
        (40, {"tau_1": "3 MPa", "G": "200 MPa"}, False),
    ],
)
def test_the_paper_s_bond_values_suit_20_to_30_MPa(f_ck, bond, warned):
    keys = {"bond": bond} if bond else {}
    assert warns(cracking(concrete={"fck": f"{f_ck} MPa"}, **keys), "solo un’ipotesi") == warned


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_the_limits_of_the_steel_and_of_the_bond(share):
    x, J = cracked_rectangle(RATIO)
    assert warns(cracking(share * 450 * J / (RATIO * (455 - x)) / 1e6), "è snervato") == (share > 1)
    tau_0 = printed(cracking())["tau_max"] / share
    assert warns(cracking(bond={"tau_0": f"{tau_0:.4f} MPa"}), "aderenza supera") == (share > 1)


@pytest.mark.parametrize(("bars", "warned"), [("4Φ16", False), ("2Φ8", True)])
def test_too_little_steel_yields_at_the_first_crack(bars, warned):
    assert warns(cracking(bars={"bottom": bars}), "già alla prima fessura") == warned


@pytest.mark.parametrize(("checks", "repeated"), [(None, True), (["bond_cracking"], True), ([], False)])
def test_the_section_s_constants_are_printed_once_and_their_warnings_twice(checks, repeated):
    keys = {} if checks is None else {"checks": [*checks, "bond_deflection"]}
    check = one(beam(span=span(LOAD), steel="FeB32k", **keys), "bond_deflection")
    assert says(check.sheet(), "secondo la stessa teoria") == repeated != ("lambda" in printed(check))
    assert check.informative
    assert warns(check, "lisce")


def equations(check):
    cited = {step.term.name: step.clause for step in check.sheet().steps()}
    for entry in check.sheet().entries:
        cited |= {step.term.name: entry.clause for step in getattr(entry, "steps", ())}
    return {name: int(clause.rpartition(" ")[2]) for name, clause in cited.items() if "eq." in clause}


def test_each_step_cites_its_equation():
    shared = {"xi": 43, "sigma_tau": 41, "sigma_sf": 45, "theta_0": 59, "tau_max": 41}
    bent = shared | {"M_f": 5, "chi": 39, "varrho": 38, "k_a": 50, "k_b": 50, "sigma_s0": 16}
    assert equations(cracking()) == bent | {"w": 62}
    tie = one(beam(rare(N=-500), checks=["bond_cracking"], **COLUMN), "bond_cracking")
    assert equations(tie) == shared | {"N_f": 4, "chi": 14, "varrho": 13, "lambda": 49, "sigma_s0": 9, "w": 62}
    assert says(tie.sheet(), "eq. 41")
    uniform, point = (
        equations(one(beam(span=span(load), checks=["bond_deflection"]), "bond_deflection"))
        for load in (LOAD, {"type": "G1", "P": "60 kN", "at": "3 m"})
    )
    bent |= {"Phi": 71, "M_0": 71, "J_me": 82}
    assert uniform == bent | {"d_f": 75} | dict.fromkeys(("f_1", "f_2", "f_3", "f"), 81)
    assert point == bent | {"chi_max": 72}


def test_an_ordinary_beam_has_no_warning():
    assert cracking().warnings == ()


@pytest.mark.parametrize(("q", "is_cracked"), [(2, False), (40, True)])
def test_with_no_crack_spacing_only_an_uncracked_beam_has_a_deflection(q, is_cracked):
    keys = {"bond": {"tau_1": "0.2 MPa", "G": "3000 MPa"}, "bars": {"bottom": "6Φ26"}, "modular_ratio": 15}
    member = beam(span=span(LOAD | {"q": f"{q} kN/m"}), **keys)
    spacing, deflection = one(member, "bond_cracking"), one(member, "bond_deflection")
    assert (spacing.values["lambda"].value, warns(spacing, "non dà una distanza")) == (None, True)
    assert (deflection.values["f"].value is None) == is_cracked


def test_the_methods_side_by_side_repeat_the_governing_checks(corpus):
    shown = {
        "bond_cracking": [("lambda", "w", ""), ("s_rm", "", "")],
        "crack_width": [(spacing, "w_k", "") for spacing in ("Delta_sm", "s_rm", "s_r_max")],
        "bond_deflection": [("", "", "f"), ("", "", "f_aci")],
        "deflection": [("", "", "f")],
    }

    def label(check):
        if not check.subject.along:
            return check.action
        return f"{check.action} ({check.place})" if check.place else check.action or "SLE rara, su tutte le campate"

    compared = [(origin, sheet) for origin, sheet in corpus.sheets if says(sheet, "loro ampiezza e freccia")]
    assert len(compared) > 50
    for origin, sheet in compared:
        governing = corpus.members[origin].governing
        rows = [
            (label(check), *(check.values.get(name, [None])[0] for name in names))
            for check in governing
            for names in shown.get(check.rule or check.kind, ())
        ]
        expected = Counter(row for row in rows if (row[1], row[3]) != (None, None))
        assert Counter(tuple(row[1:5]) for row in table(sheet, "loro ampiezza")) == expected, origin
        assert any(check.informative for check in governing), origin
