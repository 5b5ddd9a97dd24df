"""`calcreport check` on the generated building as a CD"B" frame, beside the same files with no seismic rule."""

import csv
import sys
import tempfile
from pathlib import Path

from building import MEMBERS, generate
from processes import watched_in_turn
from timing import meets, show_time

STOREYS, ROUNDS = 4, 5
SEISMIC = """\
seismic: {ductility: B, q0: 3.9, T1: 0.5 s, TC: 0.4 s}
joints: {from: nodes, stirrups: Φ10/5 cm}
"""
# Of every ten combinations, the first four.
SEISMIC_STATES = '"SLU*1": seismic, "SLU*2": seismic, "SLU*3": seismic, "SLU*4": seismic, "SLU*": uls'


def framing(index: int) -> tuple[str, ...]:
    """Beams and columns alternate. The columns stand in stacks on a ring, and each beam joins two stacks."""
    stack, storey = divmod(index // 2, STOREYS)
    top, beside = f"S{stack}-{storey + 1}", f"S{(stack + 1) % (MEMBERS // 2 // STOREYS)}-{storey + 1}"
    if index % 2:
        return f"S{stack}-{storey}, {top}", "", "2,7", "", "no" if storey else "sì"
    return f"{top}, {beside}", "M", "4,6", "30", ""


def projects(folder: Path, *, cases: bool) -> tuple[Path, Path]:
    """Without the seismic rules, and with them."""
    plain = generate(folder, MEMBERS, cases=cases)
    sheet, text = folder / "elementi.csv", plain.read_text("utf-8").replace('"SLU*": uls', SEISMIC_STATES)
    headings, *rows = csv.reader(sheet.read_text("utf-8").splitlines(), delimiter=";")
    headings += ["Nodi", "Inflette i pilastri con", "Luce netta [m]", "Carico gravitazionale [kN/m]", "In fondazione"]
    with sheet.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, delimiter=";").writerows([headings, *([*row, *framing(i)] for i, row in enumerate(rows))])
    plain.write_text(text, "utf-8")
    seismic = folder / "telaio.yaml"
    seismic.write_text(text + SEISMIC, "utf-8")
    return plain, seismic


def main(folder: Path) -> bool:
    met = []
    for label, cases in (("100,000 rows", False), ("12 load cases", True)):
        commands = [
            [sys.executable, "-m", "calcreport", "check", each] for each in projects(folder / label, cases=cases)
        ]
        plain, seismic = watched_in_turn(commands, ROUNDS)
        show_time(f"check, {MEMBERS} members, {label}", plain.seconds)
        show_time("the same with 100 joints and every seismic check", seismic.seconds)
        met.append(meets(f"{label}: time, against no seismic rule", seismic.seconds / plain.seconds, 3, at_most=True))
        met.append(meets(f"{label}: peak memory", seismic.megabytes, 1000, at_most=True, unit="MB"))
    return all(met)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(Path(scratch)) else 1)
