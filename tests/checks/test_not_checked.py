import numpy as np
import pytest
from checks.members import COLUMN, TEE, beam, leaves_out, span
from random_members import action

from calcreport.codes.states import SERVICE_STATES
from calcreport.inputs.model import FORCE_UNITS

BY_AREA = {"bars": [{"area": "800 mm2", "y": "45 mm"}]}
HOGGING = {"bars": {"top": "4Φ16"}, "actions": [action("frequent", M=-50)]}
LOADED = span({"type": "G1", "q": "10 kN/m"})
PULLED = COLUMN | {"kind": "tie", "actions": [action("frequent", N=-400)]}
PUSHED = {"actions": [action(N=500, M=10)]}


@pytest.mark.parametrize(
    ("words", "said_for", "not_for"),
    [
        ("Torsione", {"actions": [action(M=10, T=2)]}, {"actions": [action(M=10)]}),
        ("Taglio (V)", {"actions": [action(V=10)], "checks": ["bending"]}, {"actions": [action(V=10)]}),
        ("Taglio in esercizio", {"actions": [action("characteristic", V=10)]}, {"span": LOADED}),
        ("Momento flettente (M)", HOGGING | {"code": "EC2"}, HOGGING),
        (
            "(My)",
            {"actions": [action("frequent", My=20)], "code": "EC2"},
            {"actions": [action("frequent", M=50, My=20)]},
        ),
        ("nessuna azione allo SLU è assegnata", {}, {"span": LOADED}),
        ("verifiche richieste", {"checks": ["bending"]}, {}),
        ("buckling_length", PUSHED, PUSHED | {"buckling_length": "2 m"}),
        ("non è un pilastro", PUSHED, {"actions": [action(N=100, M=10)]}),
        ("non è un pilastro", PUSHED, PUSHED | COLUMN),
        ("Imperfezioni", PUSHED | COLUMN | {"code": "EC2"}, PUSHED | COLUMN),
        ("Deformabilità: mancano", {}, {"span": LOADED}),
        ("ritiro", {"span": LOADED}, {"span": LOADED, "shrinkage": 0.0003}),
        ("Staffe minime", {}, {"stirrups": "Φ8/200 mm"}),
        ("Staffe minime", COLUMN, {"kind": "slab"}),
        ("punzonamento", {"kind": "slab"}, {}),
        ("Copriferro", {}, {"exposure": "XC1"}),
        ("Copriferro", {"exposure": "XF2", "code": "EC2"}, {"exposure": "XF2"}),
        ("non confrontata con un limite", HOGGING, HOGGING | {"exposure": "XC1"}),
        ("lontano dalle barre", HOGGING | {"section": TEE}, HOGGING),
        ("anima e ali", {"section": TEE, "span": LOADED}, {"span": LOADED}),
        ("Apertura delle fessure: l’armatura tesa è data per area", BY_AREA | {"span": LOADED}, {"span": LOADED}),
        ("Durabilità", {"exposure": "XS3"}, {}),
        ("costruzioni esistenti", {"steel": "FeB44k"}, {}),
        ("Armatura di pelle", {"code": "EC2", "section": TEE | {"h": "1 m"}}, {"code": "EC2", "section": TEE}),
        ("facce laterali", PULLED, PULLED | {"bars": COLUMN["bars"] | {"sides": "1Φ12"}}),
        ("Interferro e copriferro", BY_AREA, {}),
    ],
)
def test_what_is_left_out_is_said_and_only_then(words, said_for, not_for):
    assert leaves_out(beam(**said_for), words)
    assert not leaves_out(beam(**not_for), words)


def test_earthquake_and_fire_are_always_named(corpus):
    assert all(leaves_out(each, "sismiche") and leaves_out(each, "fuoco") for each in corpus.members.values())


def test_every_force_given_is_on_a_page_or_in_the_list(corpus):
    for origin, member in corpus.members.items():
        actions = member.subject.member.actions
        for key in FORCE_UNITS:
            for row in np.flatnonzero(getattr(actions, key)):
                pages = [check.sheet() for check in member.checks if check.action == actions.name[row]]
                written = any(step.term.value == getattr(actions, key)[row] for page in pages for step in page.steps())
                named = "Torsione" if key == "T" else f"({key})"
                if key.startswith("V") and actions.state[row] in SERVICE_STATES:
                    named = "Taglio in esercizio"
                assert written or leaves_out(member, named), (origin, key, row)


def test_a_resistance_alone_gives_no_verdict():
    member = beam(checks=["bending", "shear"])
    assert [(check.action, check.passed, check.utilisation) for check in member.checks] == [(None, None, None)] * 2
    assert member.passed is None
