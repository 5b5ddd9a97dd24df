"""Whole commands on one member, beside the start-up of structuralcodes and of the libraries that a report needs."""

import io
import json
import sys
import tempfile
from pathlib import Path

import pikepdf
from processes import LIBRARIES, watched_in_turn
from timing import BEAM, meets, show_time

import calcreport
from calcreport.resources import SAMPLES

PEER = """
from structuralcodes import set_design_code
from structuralcodes.geometry import RectangularGeometry, add_reinforcement_line
from structuralcodes.materials.concrete import create_concrete
from structuralcodes.materials.reinforcement import create_reinforcement
from structuralcodes.sections import BeamSection

set_design_code("ec2_2004")
steel = create_reinforcement(fyk=450, Es=210000, ftk=450, epsuk=0.075)
geometry = RectangularGeometry(300, 500, create_concrete(fck=25))
for y, count in ((-205, 5), (205, 4)):
    geometry = add_reinforcement_line(geometry, (-105, y), (105, y), 16, steel, n=count)
BeamSection(geometry).section_calculator.calculate_bending_strength()
"""
REPEATS = 7


def main(folder: Path) -> bool:
    project, report = folder / "beam.json", folder / "beam.pdf"
    member = BEAM | {"actions": [{"state": "uls", "M": "150 kNm"}]}
    project.write_text(json.dumps({"format": 1, "code": "NTC2018", "members": [member]}))
    ours = (sys.executable, "-m", "calcreport")
    commands = {
        "structuralcodes: import and one solve": (sys.executable, "-c", PEER),
        "check, one beam in bending": (*ours, "check", project),
        "import of the five libraries": LIBRARIES,
        "build, one beam in bending": (*ours, "build", project, "-o", report),
        "build, one beam with every check": (*ours, "build", SAMPLES / "ntc_beam.yaml", "-o", report),
    }
    runs = watched_in_turn(list(commands.values()), REPEATS)
    for label, run in zip(commands, runs, strict=True):
        show_time(label, run.seconds)
    peer, check, libraries, build, whole = runs
    met = [
        meets("check, over structuralcodes", check.seconds / peer.seconds, 1.5, at_most=True),
        meets("build, over the import", build.seconds / libraries.seconds, 2.5, at_most=True),
        meets("build, peak memory", build.megabytes, 250, at_most=True, unit="MB"),
        meets("every check, over the import", whole.seconds / libraries.seconds, 2.3, at_most=True),
        meets("every check, peak memory", whole.megabytes, 250, at_most=True, unit="MB"),
    ]
    for name, most in (("ntc_beam", 12), ("submission", 30)):
        pdf = calcreport.render(calcreport.check(calcreport.load(SAMPLES / f"{name}.yaml")))
        with pikepdf.open(io.BytesIO(pdf)) as document:
            met.append(meets(f"{name}.yaml", len(document.pages), most, at_most=True, unit="pages"))
    return all(met)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(Path(scratch)) else 1)
