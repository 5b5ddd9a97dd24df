"""What must hold of the verdicts in a frame, and what denies a plain pass."""

from copy import deepcopy
from random import Random

import pytest
from checks.frames import (
    BEAM,
    CLASS_B,
    COLUMN,
    ELASTIC,
    HOOPS,
    beam,
    column,
    corner,
    frame,
    in_part_for,
    is_plain_pass,
)
from checks.members import all_of, leaves_out
from checks.test_verdict_properties import failed, made, ratios
from random_members import action
from random_seismic import checked_frame, random_frame

SEEDS = range(16)
BOTH = pytest.mark.parametrize("seismic", [CLASS_B, ELASTIC], ids=["dissipative", "elastic"])


def portal(seismic, **keys):
    joint = {"id": "N1", "below": "P1", "M": [None, "T1"], "stirrups": HOOPS}
    return frame(COLUMN | keys, BEAM, joints=[joint], seismic=seismic)["P1"]


@BOTH
def test_a_whole_frame_is_plainly_verified_and_no_longer_says_that_the_rules_are_left_out(seismic):
    member = portal(seismic)
    assert is_plain_pass(member)
    assert not leaves_out(member, "Regole sismiche")
    assert leaves_out(member, "Verifiche sismiche d’insieme")


@BOTH
@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"actions": [action("uls", N=400, M=20)]}, "nessuna azione sismica"),
        ({"clear_length": None}, "altezza netta"),
        ({"at_foundation": None}, "Nodo al piede"),
        ({"checks": ["bending", "shear"]}, "non richieste"),
        ({"clear_length": "700 mm"}, "tozzo"),
    ],
)
def test_a_missing_datum_leaves_a_column_in_part(seismic, keys, words):
    assert in_part_for(portal(seismic, **keys), words)


@BOTH
def test_a_column_with_no_joint_is_in_part(seismic):
    assert column(seismic).passed_in_part
    assert in_part_for(column(seismic), "Nodo in testa")
    assert in_part_for(corner(seismic=seismic)["P2"], "Nodo in testa")


@BOTH
@pytest.mark.parametrize(("b", "h", "is_wall"), [(250, 1000, False), (250, 1010, True), (1300, 300, True)])
def test_a_wall_is_never_passed_by_the_rules_of_columns(seismic, b, h, is_wall):
    member = portal(seismic, section={"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"})
    assert in_part_for(member, "parete") is is_wall
    assert not (is_wall and all_of(member, "capacity_shear") + all_of(member, "ductility"))


def test_a_square_hollow_column_is_not_said_to_have_the_sides_of_a_wall():
    member = portal(CLASS_B, section={"shape": "hollow", "b": "800 mm", "h": "800 mm", "t": "150 mm"})
    assert in_part_for(member, "parete")
    assert any("cava o sottile" in text for text in member.not_checked)
    assert not any("4 a 1" in text for text in member.not_checked)


def test_a_column_checked_one_plane_at_a_time_has_seventy_per_cent_of_its_moment():
    def is_in_part(*forces):
        return in_part_for(portal(CLASS_B, actions=[action("seismic", N=400, **each) for each in forces]), "70%")

    assert not is_in_part({"M": 140}, {"My": 140})  # M_Rd is 201.3 kNm
    assert is_in_part({"M": 50}, {"My": 142})
    assert not is_in_part({"M": 15, "My": 142})


@pytest.mark.parametrize("kind", ["slab", "tie"])
def test_another_kind_does_not_escape_capacity_design(kind):
    assert in_part_for(beam(kind=kind), "sole travi")
    assert not in_part_for(beam(kind=kind, secondary=True), "sole travi")
    assert not beam(kind=kind, actions=[action("uls", M=10)]).in_part_because


def test_a_member_of_several_elements_needs_a_joint_for_each():
    table = b"Elemento;Combinazione;N [kN];M [kNm]\n1;E;400;20\n2;E;400;20\n"
    tables = [{"file": "f.csv", "compression": "positive", "states": {"E": "seismic"}}]
    found = corner(below={"elements": ["1", "2"], "actions": None}, tables=tables, files={"f.csv": table})
    assert in_part_for(found["P1"], "Nodo in testa")


LESS = ("clear_length", "gravity_load", "stirrups", "at_foundation", "actions", "diagonal_bars")


@pytest.mark.parametrize("seed", SEEDS)
def test_no_datum_taken_away_hides_a_failure_under_a_plain_pass(seed):
    project, rng = random_frame(seed), Random(seed)
    before = checked_frame(project)
    for key in rng.sample(LESS, 3):
        lesser = deepcopy(project)
        member = rng.choice([each for each in lesser["members"] if key in each] or lesser["members"])
        member.pop(key, None)
        for name, after in checked_frame(lesser).items():
            assert not (failed(before[name]) - made(after) and is_plain_pass(after)), (key, name)


@pytest.mark.parametrize("seed", SEEDS)
def test_closer_hoops_never_turn_a_pass_into_a_failure(seed):
    project = random_frame(seed)
    before, closer = checked_frame(project), deepcopy(project)
    for each in (*closer["members"], *closer["joints"]):
        each["stirrups"]["spacing"] = f"{0.6 * float(each['stirrups']['spacing'].split()[0])} mm"
    for name, after in checked_frame(closer).items():
        assert failed(after) <= failed(before[name]), name


@pytest.mark.parametrize("seed", SEEDS)
def test_the_verdict_does_not_depend_on_the_order_of_members_or_of_a_joints_beams(seed):
    project = random_frame(seed)
    turned = deepcopy(project)
    turned["members"].reverse()
    turned["joints"][0]["M"].reverse()
    first, second = checked_frame(project), checked_frame(turned)
    for name, one in first.items():
        assert one.standing == second[name].standing, name
        if name[0] != "T":
            assert ratios(one) == pytest.approx(ratios(second[name])), name


@pytest.mark.parametrize("seed", [seed for seed in range(24) if seed % 4 == 0])
def test_class_a_asks_no_less_than_class_b(seed):
    project = random_frame(seed)
    higher = checked_frame(project | {"seismic": project["seismic"] | {"ductility": "A"}})
    for name, medium in checked_frame(project).items():
        assert medium.passed is not False or higher[name].passed is False, name
