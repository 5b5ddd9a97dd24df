"""`calcreport design` beside `check`; and the analysed frame from its tables to a verified report, beside the imports.

python benchmarks/design.py
"""

import csv
import subprocess
import sys
import tempfile
from pathlib import Path

from building import MEMBERS, generate
from large_report import pages_of
from processes import LIBRARIES, watched, watched_in_turn
from timing import meets, show_time

from calcreport.resources import SAMPLES

CALCREPORT, ROUNDS = (sys.executable, "-m", "calcreport"), 3


def with_auto_steel(project: Path) -> Path:
    """With the members' lengths, so that zones are looked for too."""
    sheet = project.with_name("elementi.csv")
    rows = list(csv.DictReader(sheet.read_text("utf-8").splitlines(), delimiter=";"))
    kept = [heading for heading in rows[0] if not heading.startswith("Barre")]
    with sheet.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, [*kept, "Lunghezza [m]"], delimiter=";", extrasaction="ignore")
        writer.writeheader()
        writer.writerows(row | {"Lunghezza [m]": 5 if row["Tipo"] == "trave" else 3} for row in rows)
    project.write_text(project.read_text("utf-8").replace("stirrups: Φ8/15 cm", "bars: auto, stirrups: auto"), "utf-8")
    return project


def many_rows(folder: Path) -> list[bool]:
    project, designed = with_auto_steel(generate(folder, MEMBERS)), folder / "armato.yaml"
    commands = [(*CALCREPORT, "design", project, "-o", designed, "--force"), (*CALCREPORT, "check", designed)]
    design, check = watched_in_turn(commands, ROUNDS)
    show_time(f"design, {MEMBERS} members, 100,000 rows", design.seconds)
    show_time("check of what it wrote", check.seconds)
    return [
        meets("design, over check", design.seconds / check.seconds, 10, at_most=True),
        meets("design, peak memory", design.megabytes, 1000, at_most=True, unit="MB"),
    ]


def whole_job(folder: Path) -> list[bool]:
    subprocess.run((sys.executable, SAMPLES / "building" / "analyse.py", folder), check=True, stdout=subprocess.DEVNULL)
    designed, pdf = folder / "armato.yaml", folder / "armato.pdf"
    steps = {
        "design": (folder / "telaio.yaml", "-o", designed),
        "check": (designed, "--strict"),
        "build": (designed,),
        "verify": (pdf,),
    }
    runs, imports = {}, [watched(LIBRARIES, ROUNDS).seconds]
    for name, arguments in steps.items():
        runs[name] = run = watched((*CALCREPORT, name, *arguments))
        show_time(f"the analysed frame: {name}, {run.megabytes:.0f} MB", run.seconds)
        imports.append(watched(LIBRARIES, ROUNDS).seconds)
    show_time("import of the five libraries", libraries := sorted(imports)[len(imports) // 2])
    return [
        meets(
            "the whole job, over the import", sum(run.seconds for run in runs.values()) / libraries, 70, at_most=True
        ),
        meets("its report", pages_of(pdf), 350, at_most=True, unit="pages"),
        meets(
            "its steps that do not end with 0", sum(run.status != 0 for run in runs.values()), 0, at_most=True, unit=""
        ),
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if all([*many_rows(Path(scratch, "rows")), *whole_job(Path(scratch, "frame"))]) else 1)
