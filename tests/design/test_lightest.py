"""The search against an exhaustive one of the same lists, whose only judge is the public `check`."""

import json
import os
import subprocess
import sys

import pytest
from designing import AUTO, USUAL, every_steel, is_sound, lightest_below, proposal_for, small_member, written
from random_members import action

import calcreport
from calcreport.checks.registry import KINDS
from calcreport.design.designer import Designer
from calcreport.design.lessons.of_kinds import BY_KIND
from calcreport.formula import Sheet
from calcreport.resources import SAMPLES


@pytest.mark.parametrize("seed", [*range(5), *range(6, 14), 15, 16, 17, 28, 38])
def test_nothing_that_passes_is_five_per_cent_lighter(seed):
    member, project = small_member(seed)
    proposal = proposal_for({"members": [member | AUTO], **project})
    if proposal.unsolved:
        assert lightest_below(member, project, every_steel(member)[-1][0] + 1) is None
        return
    (result,) = calcreport.check(written(proposal)).members
    assert result.passed
    weight, _, length = proposal.proposed[0].quantities
    limit = weight / (length or 1000) * 1000 / 1.05 if is_sound(result) else every_steel(member)[-1][0] + 1
    assert lightest_below(member, project, limit) is None


def test_a_torque_is_met_with_bars_as_well_as_with_stirrups():
    member = {"id": "T", "section": "30x50 cm", **USUAL, "actions": [action(M=100, V=100, T=30)]}
    by_hand = {"bars": {"top": "2Φ16", "bottom": "4Φ18", "sides": "1Φ14"}, "stirrups": "Φ10/10 cm"}
    ours, typed = (proposal_for({"members": [member | keys]}, ["T"]).proposed[0] for keys in (AUTO, by_hand))
    assert typed.before == typed.steel
    assert ours.quantities.weight < typed.quantities.weight


def test_the_answer_owes_nothing_to_the_order_of_sets(tmp_path):
    def answer(seed):
        command = [sys.executable, "-m", "calcreport", "design", SAMPLES / "design/da_armare.yaml", "--json"]
        return subprocess.run(
            command, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=True
        ).stdout

    first = answer("1")
    assert len(json.loads(first)["members"]) == 3
    assert first == answer("2")


def test_a_trial_records_nothing(monkeypatch):
    recorded, make, search = [], Sheet.__init__, Designer.design_all

    def noting(sheet, *arguments, **keys):
        make(sheet, *arguments, **keys)
        recorded.append(sheet.recording)

    def watched(*arguments):
        with monkeypatch.context() as patch:
            patch.setattr(Sheet, "__init__", noting)
            return search(*arguments)

    monkeypatch.setattr(Designer, "design_all", watched)
    assert proposal_for((SAMPLES / "design/da_armare.yaml").read_text("utf-8")).result.passed
    assert set(recorded) == {False}


def test_each_kind_that_steel_can_help_has_a_lesson():
    judged = {kind.name for kind in KINDS if not (kind.informative or kind.of_punching)}
    # The first depends on the concrete alone, and only added bars can fail the second.
    assert judged - BY_KIND.keys() == {"axial_limit", "anchorage"}
