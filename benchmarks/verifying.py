"""`calcreport verify` beside the `build` that made the report.

python benchmarks/verifying.py [--members 20]
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from large_report import ROWS_OF_A_MEMBER, build, generate
from processes import watched
from timing import meets, show_time

import calcreport
from calcreport.resources import SAMPLES


def share_of_building(label: str, project: Path) -> float:
    built, pdf = build(f"build, {label}", project, "governing"), project.with_suffix(".pdf")
    verified = watched((sys.executable, "-m", "calcreport", "verify", pdf), repeats=3)
    if not calcreport.verify(pdf).passed:
        sys.exit(f"The report of {label} does not verify.")
    show_time(f"verify, {label}: {verified.megabytes:.0f} MB", verified.seconds)
    return verified.seconds / built.seconds


def main(members: int, folder: Path) -> bool:
    beam = share_of_building("one beam", Path(shutil.copy(SAMPLES / "ntc_beam.yaml", folder)))
    print(f"{'one beam, where both mostly load libraries':<58}{beam:>10.2f} x")
    building = share_of_building(f"{members} members", generate(folder / "all", members, members * ROWS_OF_A_MEMBER))
    return meets("verify, over build", building, 0.2, at_most=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Times `calcreport verify` against `calcreport build`.")
    parser.add_argument("--members", type=int, default=20)
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(parser.parse_args().members, Path(scratch)) else 1)
