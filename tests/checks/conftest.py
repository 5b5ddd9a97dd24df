import gc
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pytest
from checks.frames import corner
from random_beams import random_beam
from random_further import punched, random_further_member, random_punching
from random_members import action, checked, random_member
from random_seismic import checked_frame, random_frame

import calcreport
from calcreport.checks.along.elevation import elevation_sheet
from calcreport.checks.along.stretches import stretches_sheet
from calcreport.checks.bond.comparison import compare_methods
from calcreport.formula import Sheet

SAMPLES = sorted((Path(__file__).parents[2] / "sample_projects").glob("*.yaml"))
RANDOM_MEMBERS, RANDOM_BEAMS, RANDOM_FURTHER, RANDOM_PUNCHING, RANDOM_FRAMES = 400, 48, 120, 80, 48
_MATERIALS = {"id": "R1", "concrete": "C25/30", "steel": "B450C", "axis_distance": "45 mm"}
_RIB = _MATERIALS | {
    "section": {"shape": "T", "b": "120 mm", "h": "240 mm", "b_f": "500 mm", "h_f": "40 mm"},
    "bars": {"bottom": "2Φ12", "top": "2Φ12"},
}
_BEAM = _MATERIALS | {"section": {"shape": "rectangle", "b": "300 mm", "h": "600 mm"}}
_ON_FOUR_FACES = {"My": ["T3", "T4"]}
_TUBE = {"section": {"shape": "hollow", "b": "500 mm", "h": "500 mm", "t": "160 mm"}}
# What chance does not come upon, each with its code.
RARE = {
    "a central mesh in tension, in a weak concrete": (
        _MATERIALS
        | {
            "kind": "tie",
            "concrete": "C12/15",
            "section": {"shape": "rectangle", "b": "1 m", "h": "150 mm"},
            "bars": [{"bars": "7Φ12", "y": "75 mm"}],
            "actions": [action("quasi_permanent", N=-200)],
        },
        "NTC2018",
    ),
    "a thin flange that is compressed less than its rib": (
        _RIB | {"actions": [action("characteristic", N=300, M=-5), action("accidental", M=-5)]},
        "NTC2018",
    ),
    "a second layer past the effective depth": (
        _BEAM | {"bars": [{"bars": "3Φ20", "y": f"{y} mm"} for y in (50, 150)], "actions": [action("frequent", M=150)]},
        "NTC2018",
    ),
    "a tie whose less stretched face cracks more": (
        _BEAM
        | {
            "bars": {"bottom": "6Φ12", "top": "1Φ30"},
            "actions": [action("frequent", N=-300, M=8), action("frequent", N=-300, M=8, My=0.1)],
        },
        "NTC2018",
    ),
    "a slender pier": (
        _BEAM | {"bars": {"bottom": "3Φ20", "top": "3Φ20"}, "buckling_length": "6 m", "actions": [action(N=900)]},
        "EC2-ENV",
    ),
    "a slender pile": (
        _MATERIALS
        | {
            "section": {"shape": "circle", "D": "400 mm"},
            "bars": {"ring": "8Φ16"},
            "buckling_length": "6 m",
            "actions": [action(N=900)],
        },
        "EC2-ENV",
    ),
}


@dataclass
class Corpus:
    """`members` and `sheets` go by where they come from; `sites` are the lines whose `derive` was recorded."""

    members: dict
    sheets: list
    sites: set

    def steps(self):
        return ((origin, step) for origin, sheet in self.sheets for step in sheet.steps())


@contextmanager
def _kept_from_the_collector():
    """Millions of objects last the whole run, and every full collection would walk them again."""
    gc.disable()
    try:
        yield
    finally:
        gc.collect()
        gc.freeze()
        gc.enable()


@pytest.fixture(scope="session")
def corpus():
    """The samples and random members, with every check of every action worked out in full."""
    derive, sites = Sheet.derive, {}

    def watched(sheet, *args, **options):
        term, caller = derive(sheet, *args, **options), sys._getframe(1)
        if sheet.recording:
            sites[term] = Path(caller.f_code.co_filename), caller.f_lineno
        return term

    with pytest.MonkeyPatch.context() as patch, _kept_from_the_collector():
        patch.setattr(Sheet, "derive", watched)
        members = {f"seed {seed}": checked(*random_member(seed)) for seed in range(RANDOM_MEMBERS)}
        members |= {f"beam {seed}": checked(*random_beam(seed)) for seed in range(RANDOM_BEAMS)}
        members |= {f"further {seed}": checked(*random_further_member(seed)) for seed in range(RANDOM_FURTHER)}
        members |= {f"punching {seed}": punched(*random_punching(seed)) for seed in range(RANDOM_PUNCHING)}
        for seed in range(RANDOM_FRAMES):
            members |= {f"frame {seed}, {name}": each for name, each in checked_frame(random_frame(seed)).items()}
        members |= {f"confined joint, {name}": each for name, each in corner(_ON_FOUR_FACES, beams=_TUBE).items()}
        members |= {name: checked(*member) for name, member in RARE.items()}
        for path in SAMPLES:
            members |= {f"{path.name}, {each.id}": each for each in calcreport.check(calcreport.load(path)).members}
        sheets = []
        for origin, member in members.items():
            subject = member.subject
            opening = subject.data_sheet, subject.materials_sheet, subject.loads_sheet, compare_methods(member)
            opening += member.sums_sheet, stretches_sheet(subject), elevation_sheet(subject)
            sheets += [(origin, sheet) for sheet in (*opening, *(check.sheet() for check in member.checks))]
    return Corpus(members, sheets, set(sites.values()))
