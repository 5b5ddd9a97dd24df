"""Analyses a CD"B" frame with PyNiteFEA, and writes its tables as SAP2000 would, with a project whose bars are `auto`.

    python sample_projects/building/analyse.py out/building [--small]

The building, its site and its loads are made up. Units are kN and m.
"""

import argparse
import csv
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, product
from pathlib import Path
from typing import NamedTuple

import numpy as np
from Pynite import FEModel3D

STOREY, CONCRETE_WEIGHT = 3.2, 25
# Of C28/35. Half of the bending stiffness is left after cracking (NTC 2018 §7.2.6), and next to none in torsion.
E, CRACKED, TORSION = 32.3e6, 0.5, 0.05
BEAM = (0.3, 0.5)
# In kN/m², on a floor and on the roof. The floors span along Y; a beam along Y carries a strip on each side.
FLOOR_LOADS = {"Peso": (3.0, 3.0), "Portati": (2.8, 2.0), "Abitazione": (2.0, 0), "Neve": (0, 0.8)}
STRIP, WALLS, PARAPET = 0.5, 6.0, 2.0
PSI_2 = {"Peso": 1, "Portati": 1, "Abitazione": 0.3, "Neve": 0}
# The site's spectrum at SLV, with a_g in g.
A_G, F_0, S, T_C, Q = 0.17, 2.45, 1.2, 0.42, 3.9
SEISMIC_CASES = ("Sisma X", "Sisma Y", "Torcente X", "Torcente Y")
CASES = (*FLOOR_LOADS, *SEISMIC_CASES)

Node = tuple[int, int, int]


class Frame(NamedTuple):
    """`loads` are uniform and downwards, by case."""

    name: str
    group: str
    start: Node
    end: Node
    b: float
    h: float
    loads: dict[str, float]

    @property
    def is_column(self) -> bool:
        return self.start[2] != self.end[2]


@dataclass(frozen=True)
class Building:
    """The bays along X and along Y, and the side of the columns of each storey."""

    bays_x: tuple[float, ...]
    bays_y: tuple[float, ...]
    columns: tuple[float, ...]

    def plan(self) -> list[tuple[int, int]]:
        return [(i, j) for j, i in product(range(len(self.bays_y) + 1), range(len(self.bays_x) + 1))]

    def nodes(self) -> list[Node]:
        return [(i, j, k) for k in range(len(self.columns) + 1) for i, j in self.plan()]

    def place(self, node: Node) -> np.ndarray:
        i, j, k = node
        return np.array([[0, *accumulate(self.bays_x)][i], [0, *accumulate(self.bays_y)][j], k * STOREY])

    def label(self, node: Node) -> str:
        return str(100 * node[2] + self.plan().index(node[:2]) + 1)

    def length(self, frame: Frame) -> float:
        return float(np.linalg.norm(self.place(frame.end) - self.place(frame.start)))

    def clear_length(self, frame: Frame) -> float:
        if frame.is_column:
            return STOREY - (BEAM[1] if frame.start[2] else BEAM[1] / 2)
        return self.length(frame) - self.columns[frame.start[2] - 1]

    def frames(self) -> Iterator[Frame]:
        last_x, last_y = len(self.bays_x), len(self.bays_y)
        for k, side in enumerate(self.columns, 1):
            for i, j in self.plan():
                position = ("interni", "di bordo", "d’angolo")[(i in (0, last_x)) + (j in (0, last_y))]
                name, weight = f"P{self.label((i, j, k))}", {"Peso": CONCRETE_WEIGHT * side**2}
                yield Frame(name, f"Pilastri {position} {k}", (i, j, k - 1), (i, j, k), side, side, weight)
            for i, j in (each for each in self.plan() if each[0] < last_x):
                width = sum(self.bays_y[max(j - 1, 0) : j + 1]) / 2
                yield self._beam("X", (i, j, k), (i + 1, j, k), width, is_outer=j in (0, last_y))
            for i, j in (each for each in self.plan() if each[1] < last_y):
                is_outer = i in (0, last_x)
                yield self._beam("Y", (i, j, k), (i, j + 1, k), STRIP * (2 - is_outer), is_outer=is_outer)

    def _beam(self, axis: str, start: Node, end: Node, width: float, *, is_outer: bool) -> Frame:
        is_roof = start[2] == len(self.columns)
        loads = {case: width * amounts[is_roof] for case, amounts in FLOOR_LOADS.items()}
        loads["Peso"] += CONCRETE_WEIGHT * math.prod(BEAM)
        loads["Portati"] += (PARAPET if is_roof else WALLS) * is_outer
        group = f"Travi {axis} {'di bordo' if is_outer else 'interne'} {start[2]}"
        return Frame(f"T{axis}{self.label(start)}", group, start, end, *BEAM, loads)


FULL = Building((4.8, 4.2, 4.2, 4.8), (5.0, 4.0, 5.0), (0.45, 0.45, 0.4, 0.4))
SMALL = Building((4.8, 4.2), (5.0,), (0.4, 0.4))


def seismic_load(frame: Frame) -> float:
    return sum(PSI_2[case] * load for case, load in frame.loads.items())


def storey_weights(building: Building) -> np.ndarray:
    """Half of each column goes to either of its ends."""
    weights = np.zeros(len(building.columns) + 1)
    for frame in building.frames():
        for node in (frame.start, frame.end):
            weights[node[2]] += seismic_load(frame) * building.length(frame) / 2
    return weights[1:]


def model_of(building: Building, storey_forces: np.ndarray) -> FEModel3D:
    """PyNite's vertical axis is its Y, so our (x, y, z) is its (y, z, x)."""
    model = FEModel3D()
    model.add_material("concrete", E, E / 2.4, 0.2, 0)
    # Beside each beam, a bar that is stiff only in plan makes the floor a rigid diaphragm.
    model.add_section("floor", 1e5, 1e5, 1e-12, 1e-12)
    for node in building.nodes():
        x, y, z = building.place(node)
        model.add_node(building.label(node), y, z, x)
        if node[2] == 0:
            model.def_support(building.label(node), *[True] * 6)
    for frame in building.frames():
        b, h, ends = frame.b, frame.h, (building.label(frame.start), building.label(frame.end))
        model.add_section(frame.name, b * h, CRACKED * h * b**3 / 12, CRACKED * b * h**3 / 12, TORSION * h * b**3 / 6)
        model.add_member(frame.name, *ends, "concrete", frame.name)
        if not frame.is_column:
            model.add_member(f"floor {frame.name}", *ends, "concrete", "floor")
        for case, load in frame.loads.items():
            model.add_member_dist_load(frame.name, "FY", -load, -load, case=case)
    share, sides = 1 / len(building.plan()), (sum(building.bays_x), sum(building.bays_y))
    centre = np.mean([building.place((*each, 0))[:2] for each in building.plan()], axis=0)
    # The masses lie in the middle of the plan, and may be off by 5% of its side.
    off_x, off_y = np.array(sides) / 2 - centre
    for node in (node for node in building.nodes() if node[2]):
        force, label = share * storey_forces[node[2] - 1], building.label(node)
        model.add_node_load(label, "FZ", force, case="Sisma X")
        model.add_node_load(label, "FX", force, case="Sisma Y")
        arms = (-off_y, off_x, 0.05 * sides[1], 0.05 * sides[0])
        for case, arm in zip(SEISMIC_CASES, arms, strict=True):
            model.add_node_load(label, "MY", force * arm, case=case)
    for case in CASES:
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False)
    return model


class Analysis(NamedTuple):
    model: FEModel3D
    T_1: float
    weight: float
    base_shear: float


def analyse(building: Building) -> Analysis:
    """The linear static analysis of NTC 2018 §7.3.3.2, with the period from the sway under the weights."""
    weights, top = storey_weights(building), building.label((0, 0, len(building.columns)))
    swayed = model_of(building, weights).nodes[top]
    T_1 = 2 * math.sqrt(min(swayed.DZ["Sisma X"], swayed.DX["Sisma Y"]))
    S_d = max(A_G * S * F_0 / Q * min(1, T_C / T_1), 0.2 * A_G)
    base_shear = S_d * weights.sum() * (0.85 if T_1 < 2 * T_C and len(weights) >= 3 else 1)
    moments = weights * STOREY * np.arange(1, len(weights) + 1)
    return Analysis(model_of(building, base_shear * moments / moments.sum()), T_1, weights.sum(), base_shear)


def internal_forces(building: Building, model: FEModel3D, frame: Frame, case: str) -> Iterator[tuple[float, ...]]:
    """Station, P, V2, V3, T, M2 and M3 in SAP2000's local axes, from the equilibrium of the frame's first part."""
    length = building.length(frame)
    along = (building.place(frame.end) - building.place(frame.start)) / length
    second = np.array([1, 0, 0] if frame.is_column else [0, 0, 1])
    third, load = np.cross(along, second), np.array([0, 0, -frame.loads.get(case, 0)])
    (piece,) = model.members[frame.name].sub_members.values()
    end_force, end_moment = np.roll(piece.F(case).ravel()[:6].reshape(2, 3), 1, axis=1)
    for station in np.linspace(0, length, 5 if frame.is_column else 9):
        force = -(end_force + load * station)
        moment = np.cross(station * along, end_force + load * station / 2) - end_moment
        yield station, force @ along, force @ second, force @ third, moment @ along, -moment @ second, moment @ third


def _number(value: float, decimals: int = 3) -> str:
    return f"{round(value, decimals) + 0.0:g}"


def tables(building: Building, model: FEModel3D) -> Iterator[str]:
    yield 'TABLE:  "PROGRAM CONTROL"\n   CurrUnits="KN, m, C"\n\nTABLE:  "JOINT COORDINATES"'
    for node in building.nodes():
        x, y, z = map(_number, building.place(node))
        yield f"   Joint={building.label(node)}   CoordSys=GLOBAL   GlobalX={x}   GlobalY={y}   GlobalZ={z}"
    yield '\nTABLE:  "CONNECTIVITY - FRAME"'
    for frame in building.frames():
        yield f"   Frame={frame.name}   JointI={building.label(frame.start)}   JointJ={building.label(frame.end)}"
    yield '\nTABLE:  "ELEMENT FORCES - FRAMES"'
    for frame, case in product(building.frames(), CASES):
        for station, *forces in internal_forces(building, model, frame, case):
            pairs = zip(("P", "V2", "V3", "T", "M2", "M3"), forces, strict=True)
            written = "   ".join(f"{key}={_number(force, 2)}" for key, force in pairs)
            head = f'   Frame={frame.name}   Station={_number(station)}   OutputCase="{case}"'
            yield f"{head}   CaseType=LinStatic   {written}"


def _italian(value: float, decimals: int = 2) -> str:
    return _number(value, decimals).replace(".", ",")


def member_rows(building: Building) -> Iterator[tuple[str, ...]]:
    yield (
        "Elemento", "Tipo", "Gruppo", "b [cm]", "h [cm]", "Lunghezza [m]", "Luce netta [m]",
        "Carico gravitazionale [kN/m]", "Lunghezza libera [m]", "In fondazione",
    )  # fmt: skip
    for frame in building.frames():
        sizes = map(_italian, (100 * frame.b, 100 * frame.h, building.length(frame), building.clear_length(frame)))
        if frame.is_column:
            yield frame.name, "pilastro", frame.group, *sizes, "", _italian(STOREY), "no" if frame.start[2] else "sì"
        else:
            yield frame.name, "trave", frame.group, *sizes, _italian(seismic_load(frame)), "", ""


PROJECT = """\
format: 1
code: NTC2018
report:
  layout: submission
  detail: compact
  title: Edificio residenziale a telaio
  subject: Relazione di calcolo delle strutture
  author: Studio di esempio
  date: 2026-12-25
  description: Testo di esempio.
  analysis: Testo di esempio.
  judgement: Testo di esempio.
seismic: {{ductility: B, q0: {Q}, T1: {T_1:.2f} s, TC: {T_C} s}}
defaults:
  concrete: C28/35
  steel: B450C
  cover: 35 mm
  exposure: XC1
  aggregate: 20 mm
  torsion: compatibility
  bars: auto
  stirrups: auto
members: elementi.csv
joints: {{file: modello.s2k, rotated: false, stirrups: auto}}
tables:
  - file: modello.s2k
    cases:
      Peso: G1
      Portati: G2
      Abitazione: {{type: Q, category: A}}
      Neve: {{type: Q, category: snow}}
      Sisma X: seismic_x
      Sisma Y: seismic_y
      Torcente X: torque_x
      Torcente Y: torque_y
"""


def write(folder: Path, building: Building = FULL) -> Path:
    """Returns the project file."""
    found = analyse(building)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "modello.s2k").write_text("\n".join(tables(building, found.model)) + "\n", "utf-8")
    with (folder / "elementi.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, delimiter=";", lineterminator="\n").writerows(member_rows(building))
    project = folder / "telaio.yaml"
    project.write_text(PROJECT.format(Q=Q, T_1=found.T_1, T_C=T_C), "utf-8")
    return project


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description='Analyses a CD"B" frame, and writes its tables and its project.')
    parser.add_argument("folder", type=Path)
    parser.add_argument("--small", action="store_true", help="two storeys and 26 members, not four and 204")
    arguments = parser.parse_args()
    print(write(arguments.folder, SMALL if arguments.small else FULL))
