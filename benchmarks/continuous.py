"""A whole `check` of a beam of ten spans with curtailed bars, beside that of one beam."""

import json
import sys
import tempfile
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

from processes import watched_in_turn
from timing import meets, show_time

from calcreport.resources import SAMPLES

LENGTHS = (5000, 5600, 4800, 6000, 5200, 5400, 4600, 5800, 5000, 4900)
REPEATS = 9


def ten_spans() -> dict[str, Any]:
    nodes, along = list(accumulate(LENGTHS, initial=0)), list[dict[str, str]]()
    for index, z in enumerate(nodes[1:-1]):
        along.append({"from": f"{z - 2400} mm", "to": f"{z + 2200} mm", "top": ("3Φ16", "2Φ20")[index % 2]})
        along.append({"from": f"{z - 900} mm", "to": f"{z + 900} mm", "stirrups": "Φ8/12 cm"})
    along += [{"from": f"{a + 200} mm", "to": f"{b - 200} mm", "bottom": "1Φ16"} for a, b in pairwise(nodes)]
    loads = [
        {"type": "G1", "q": "3 kN/mq"},
        {"type": "G2", "q": "3 kN/mq"},
        {"type": "Q", "use": "A"},
        {"type": "G2", "P": "12 kN", "spans": [3, 7], "at": "2 m"},
    ]
    span = {"length": [f"{each} mm" for each in LENGTHS], "self_weight": "add", "width": "4 m", "loads": loads}
    return {
        "id": "T1",
        "concrete": "C28/35",
        "steel": "B450C",
        "section": "30x55 cm",
        "bars": {"top": "2Φ16", "bottom": "3Φ16"},
        "cover": "35 mm",
        "stirrups": "Φ8/20 cm",
        "exposure": "XC1",
        "aggregate": "20 mm",
        "shrinkage": 0.0003,
        "partition_limit": "L/500",
        "along": along,
        "span": span | {"redistribution": "10 %", "support_moment": "face", "support_width": "30 cm"},
    }


def main(folder: Path) -> bool:
    project = folder / "beam.json"
    project.write_text(json.dumps({"format": 1, "code": "NTC2018", "members": [ten_spans()]}))
    check = (sys.executable, "-m", "calcreport", "check")
    one, ten = watched_in_turn([(*check, SAMPLES / "ntc_beam.yaml"), (*check, project)], REPEATS)
    show_time("check, one beam", one.seconds)
    show_time("check, ten spans with every check", ten.seconds)
    return meets("ten spans, over one beam", ten.seconds / one.seconds, 2, at_most=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(Path(scratch)) else 1)
