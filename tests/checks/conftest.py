import sys
from dataclasses import dataclass
from pathlib import Path

import pytest
from random_members import action, checked, random_member

import calcreport
from calcreport.checks.bond.comparison import compare_methods
from calcreport.formula import Sheet

SAMPLES = sorted((Path(__file__).parents[2] / "sample_projects").glob("*.yaml"))
RANDOM_MEMBERS = 400
# Chance does not come upon a central mesh in tension, nor upon so weak a concrete.
WALL = {
    "id": "W1",
    "kind": "tie",
    "concrete": "C12/15",
    "steel": "B450C",
    "section": {"shape": "rectangle", "b": "1 m", "h": "150 mm"},
    "bars": [{"bars": "7Φ12", "y": "75 mm"}],
    "actions": [action("quasi_permanent", N=-200)],
}


@dataclass
class Corpus:
    """`members` and `sheets` go by where they come from; `sites` are the lines whose `derive` was recorded."""

    members: dict
    sheets: list
    sites: set

    def steps(self):
        return ((origin, step) for origin, sheet in self.sheets for step in sheet.steps())


@pytest.fixture(scope="session")
def corpus():
    """The samples and random members, with every check of every action worked out in full."""
    derive, sites = Sheet.derive, {}

    def watched(sheet, *args, **options):
        term, caller = derive(sheet, *args, **options), sys._getframe(1)
        if sheet.recording:
            sites[term] = Path(caller.f_code.co_filename), caller.f_lineno
        return term

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Sheet, "derive", watched)
        members = {f"seed {seed}": checked(*random_member(seed)) for seed in range(RANDOM_MEMBERS)}
        members["wall"] = checked(WALL, "NTC2018")
        for path in SAMPLES:
            members |= {f"{path.name}, {each.id}": each for each in calcreport.check(calcreport.load(path)).members}
        sheets = []
        for origin, member in members.items():
            subject = member.subject
            opening = subject.data_sheet, subject.materials_sheet, subject.loads_sheet, compare_methods(member)
            sheets += [(origin, sheet) for sheet in (*opening, *(check.sheet() for check in member.checks))]
    return Corpus(members, sheets, set(sites.values()))
