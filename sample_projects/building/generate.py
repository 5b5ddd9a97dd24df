"""Writes a large building to time the program on: a project, a sheet of members and a SAP2000 table of forces.

    python sample_projects/building/generate.py out/large [--members 200] [--rows 100000] [--biaxial] [--xlsx]
                                                          [--cases] [--torques]

The forces are random, scaled to each section, and the same on every run. They come from no structural analysis.
"""

import argparse
import csv
import math
import random
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

PROJECT = """\
format: 1
code: NTC2018
report: {{title: Edificio generato, subject: Travi e pilastri, author: Studio di esempio, detail: compact}}
defaults: {{concrete: C28/35, steel: B450C, cover: 35 mm, exposure: XC1, stirrups: Φ8/15 cm}}
members: elementi.csv
tables:
  - file: {table}
    {meanings}
"""
STATES = 'states: {"SLU*": uls, "RARA*": characteristic, "FREQ*": frequent, "QP*": quasi_permanent}'
CASES = """\
cases:
      Peso: G1
      Portati: G2
      Abitazione: {type: Q, category: A}
      Neve: {type: Q, category: snow}
      "Vento*": {type: Q, category: wind, exclusive: true}
      "Sisma X*": seismic_x
      "Sisma Y*": seismic_y"""
MEMBER_HEADINGS = (
    "Elemento", "Tipo", "b [cm]", "h [cm]", "Barre superiori", "Barre inferiori", "Barre per lato",
    "Lunghezza libera [m]", "Aste",
)  # fmt: skip
FORCE_HEADINGS = (
    ("TABLE:  Element Forces - Frames",),
    ("Frame", "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3"),
    ("Text", "m", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"),
)
STATIONS = 5
# Of every ten combinations, seven are ultimate; each kind has its share of the ultimate forces.
COMBINATIONS = (*[("SLU", 1.0)] * 7, ("RARA", 0.7), ("FREQ", 0.6), ("QP", 0.5))
GRAVITY_CASES = (("Peso", 0.35), ("Portati", 0.15), ("Abitazione", 0.15), ("Neve", 0.04))
SIDEWAYS_CASES = (
    *((f"Vento {side}", 0.08) for side in ("+X", "-X", "+Y", "-Y")),
    *((f"Sisma {mass}", 0.25) for mass in ("X +e", "X -e", "Y +e", "Y -e")),
)


class Member(NamedTuple):
    """Sizes are in cm, and `bars` lie on the top and on the bottom."""

    frame: int
    is_column: bool
    b: int
    h: int
    bars: int
    diameter: int

    def row(self) -> tuple[object, ...]:
        bars = f"{self.bars}Φ{self.diameter}"
        if self.is_column:
            return f"P{self.frame}", "pilastro", self.b, self.h, bars, bars, f"1Φ{self.diameter}", "2,1", self.frame
        return f"T{self.frame}", "trave", self.b, self.h, bars, bars, "", "", self.frame


def members_of(count: int, all_columns: bool, chance: random.Random) -> Iterator[Member]:
    for frame in range(1, count + 1):
        is_column = all_columns or frame % 2 == 0
        b = chance.choice((40, 45, 50) if is_column else (30, 35, 40))
        h = chance.choice((40, 45, 50, 55, 60) if is_column else (50, 55, 60, 65))
        yield Member(frame, is_column, b, h, chance.choice((4, 5)), chance.choice((18, 20)))


def loadings_of(rows: int, cases: bool) -> Iterator[tuple[int, str, str, float]]:
    """Each row's station, name, case type and share of the ultimate forces."""
    if cases:
        for name, share in (*GRAVITY_CASES, *SIDEWAYS_CASES):
            yield from ((station, name, "LinStatic", share) for station in range(STATIONS))
        return
    for row in range(rows):
        number, station = divmod(row, STATIONS)
        name, share = COMBINATIONS[number % len(COMBINATIONS)]
        yield station, f"{name}{number + 1}", "Combination", share


def forces_of(
    member: Member, loadings: Iterable[tuple[int, str, str, float]], biaxial: bool, torques: bool, chance: random.Random
) -> Iterator[tuple[object, ...]]:
    steel_force = member.bars * math.pi * member.diameter**2 / 4 * 0.39  # kN
    for station, name, case_type, share in loadings:
        least, most = (-0.1, 0.1) if (name, share) in SIDEWAYS_CASES else (0.15, 0.45)
        P = -share * chance.uniform(least, most) * member.b * member.h * 1.6 if member.is_column else 0
        M3 = share * chance.uniform(-0.6, 0.6) * steel_force * 0.85 * member.h / 100
        M2 = share * chance.uniform(-0.3, 0.3) * steel_force * 0.85 * member.b / 100 if biaxial else 0
        V2 = share * chance.uniform(-2, 2) * member.h
        T = share * chance.choice((1, -1)) * chance.uniform(0.1, 1) * member.b * member.h / 150 if torques else 0
        forces = (round(force, 3) for force in (P, V2, V2 / 3 if biaxial else 0, T, M2, M3))
        yield member.frame, station * (0.75 if member.is_column else 1.25), name, case_type, *forces


def write_table(path: Path, rows: Iterable[Sequence[object]], delimiter: str = ",") -> None:
    if path.suffix == ".xlsx":
        from openpyxl import Workbook

        book = Workbook(write_only=True)
        sheet = book.create_sheet("Element Forces - Frames")
        for row in rows:
            sheet.append(row)
        book.save(path)
        return
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, delimiter=delimiter).writerows(rows)


def generate(
    folder: Path,
    members: int = 200,
    rows: int = 100_000,
    *,
    biaxial: bool = False,
    xlsx: bool = False,
    cases: bool = False,
    torques: bool = False,
) -> Path:
    """Returns the project file. With `biaxial`, every member is a column bent about both axes.

    With `cases`, the table has twelve load cases in place of the rows of combinations. With `torques`, every row
    has one.
    """
    chance = random.Random(2018)
    building = list(members_of(members, biaxial, chance))

    def force_rows() -> Iterator[Sequence[object]]:
        yield from FORCE_HEADINGS
        for index, member in enumerate(building):
            loadings = loadings_of(rows // members + (index < rows % members), cases)
            yield from forces_of(member, loadings, biaxial, torques, chance)

    folder.mkdir(parents=True, exist_ok=True)
    table = folder / ("forze.xlsx" if xlsx else "forze.csv")
    write_table(folder / "elementi.csv", [MEMBER_HEADINGS, *(member.row() for member in building)], ";")
    write_table(table, force_rows())
    project = folder / "edificio.yaml"
    project.write_text(PROJECT.format(table=table.name, meanings=CASES if cases else STATES), encoding="utf-8")
    return project


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Writes a large building to try calcreport on.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--members", type=int, default=200)
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--biaxial", action="store_true", help="only columns, bent about both axes")
    parser.add_argument("--xlsx", action="store_true", help="the forces as a workbook, not as CSV")
    parser.add_argument("--cases", action="store_true", help="twelve load cases, not --rows of combinations")
    parser.add_argument("--torques", action="store_true", help="a torque on every row")
    print(generate(**vars(parser.parse_args())))
