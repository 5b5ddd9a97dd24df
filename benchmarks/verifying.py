"""`calcreport verify` beside the `build` that made the report.

python benchmarks/verifying.py [--members 50]
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from large_report import ROWS_OF_A_MEMBER, generate
from processes import compile_package
from timing import meets, process_seconds, show_time

from calcreport.resources import SAMPLES

COMMAND = (sys.executable, "-m", "calcreport")


def share_of_building(label: str, project: Path) -> float:
    built = process_seconds([*COMMAND, "build", str(project), "--detail", "governing"], repeats=1, statuses=(0, 1))
    verified = process_seconds([*COMMAND, "verify", str(project.with_suffix(".pdf"))], repeats=3)
    show_time(f"build, {label}", built)
    show_time(f"verify, {label}", verified)
    return verified / built


def main(members: int, folder: Path) -> bool:
    compile_package()
    beam = share_of_building("one beam", Path(shutil.copy(SAMPLES / "ntc_beam.yaml", folder)))
    print(f"{'one beam, where verify mostly loads libraries':<58}{beam:>10.2f} x")
    building = share_of_building(f"{members} members", generate(folder / "all", members, members * ROWS_OF_A_MEMBER))
    return meets("verify, over build", building, 0.2, at_most=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Times `calcreport verify` against `calcreport build`.")
    parser.add_argument("--members", type=int, default=50)
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(parser.parse_args().members, Path(scratch)) else 1)
