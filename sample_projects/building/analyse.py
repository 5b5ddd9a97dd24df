"""Analyses a CD"B" frame with PyNiteFEA, and writes its tables as SAP2000 would, with a project whose bars are `auto`.

python sample_projects/building/analyse.py out/building [--small]
"""

import argparse
import csv
from pathlib import Path

from frame_analysis.geometry import FULL, SMALL, Building
from frame_analysis.plan import draw_plan
from frame_analysis.statics import analyse
from frame_analysis.tables import member_rows, tables
from frame_analysis.texts import texts


def write(folder: Path, building: Building = FULL) -> Path:
    """Returns the project file."""
    found = analyse(building)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "modello.s2k").write_text("\n".join(tables(building, found.model)) + "\n", "utf-8")
    with (folder / "elementi.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, delimiter=";", lineterminator="\n").writerows(member_rows(building))
    draw_plan(building, folder / "pianta.png")
    for name, text in texts(found).items():
        (folder / name).write_text(text, "utf-8")
    return folder / "telaio.yaml"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description='Analyses a CD"B" frame, and writes its tables and its project.')
    parser.add_argument("folder", type=Path)
    parser.add_argument("--small", action="store_true", help="two storeys and 26 members, not four and 204")
    arguments = parser.parse_args()
    print(write(arguments.folder, SMALL if arguments.small else FULL))
