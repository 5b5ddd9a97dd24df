"""The model, its linear static analysis, and what is read from it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from Pynite import FEModel3D

from .geometry import FLOOR_LOADS, STOREY, Building, Floats, Frame, storey_weights

# Of C28/35. Half of the bending stiffness is left after cracking (NTC 2018 §7.2.6), and next to none in torsion.
E, CRACKED, TORSION = 32.3e6, 0.5, 0.05
# The site's spectrum at SLV, with a_g in g.
A_G, F_0, S, T_C, Q = 0.17, 2.45, 1.2, 0.42, 3.9
# At SLD, with the same F_0 and S.
A_G_SLD, T_C_SLD = 0.065, 0.4
SEISMIC_CASES = ("Sisma X", "Sisma Y", "Torcente X", "Torcente Y")
CASES = (*FLOOR_LOADS, *SEISMIC_CASES)


def model_of(building: Building, storey_forces: Floats) -> FEModel3D:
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
    """`periods` are along X and along Y. `S_d` is in g, and `share` is the λ of the base shear."""

    building: Building
    model: FEModel3D
    periods: tuple[float, float]
    S_d: float
    share: float
    weights: Floats
    forces: Floats

    @property
    def T_1(self) -> float:
        return min(self.periods)

    @property
    def shears(self) -> Floats:
        return _from_above(self.forces)


def _from_above(amounts: Floats) -> Floats:
    return np.cumsum(amounts[::-1])[::-1]


def analyse(building: Building) -> Analysis:
    """The linear static analysis of NTC 2018 §7.3.3.2. The shorter period, from the sway under the weights, serves
    for both directions.
    """
    weights, top = storey_weights(building), building.label((0, 0, len(building.columns)))
    swayed = model_of(building, weights).nodes[top]
    periods = 2 * math.sqrt(swayed.DZ["Sisma X"]), 2 * math.sqrt(swayed.DX["Sisma Y"])
    T_1 = min(periods)
    S_d = max(A_G * S * F_0 / Q * min(1, T_C / T_1), 0.2 * A_G)
    share = 0.85 if T_1 < 2 * T_C and len(weights) >= 3 else 1
    moments = weights * STOREY * np.arange(1, len(weights) + 1)
    forces = S_d * weights.sum() * share * moments / moments.sum()
    return Analysis(building, model_of(building, forces), periods, S_d, share, weights, forces)


def reactions(found: Analysis, case: str) -> Floats:
    """Along x, y and z, for each column of the plan."""
    feet = (found.model.nodes[found.building.label((i, j, 0))] for i, j in found.building.plan())
    return np.array([[foot.RxnFZ[case], foot.RxnFX[case], foot.RxnFY[case]] for foot in feet])


def _drifts(found: Analysis, case: str, axis: str) -> Floats:
    """By storey and column."""
    nodes = (found.model.nodes[found.building.label(node)] for node in found.building.nodes())
    sways = np.array([(node.DZ if axis == "X" else node.DX)[case] for node in nodes])
    return np.diff(sways.reshape(len(found.forces) + 1, -1), axis=0)


def damage_drifts(found: Analysis, axis: str) -> Floats:
    """The greatest of each storey under SLD's elastic spectrum, with the torques and 30% of the other direction."""
    scale = A_G_SLD * S * F_0 * min(1, T_C_SLD / found.T_1) / found.S_d
    drifts = [(1 if case.endswith(axis) else 0.3) * np.abs(_drifts(found, case, axis)) for case in SEISMIC_CASES]
    return np.array(scale * np.sum(drifts, axis=0).max(axis=1))


def sway_indices(found: Analysis, axis: str) -> Floats:
    """The θ of each storey: NTC 2018 §7.3.1, with the displacements of §7.3.3.3."""
    ductility = Q if found.T_1 >= T_C else min(1 + (Q - 1) * T_C / found.T_1, 5 * Q - 4)
    drifts = ductility * _drifts(found, f"Sisma {axis}", axis).mean(axis=1)
    return np.array(_from_above(found.weights) * drifts / (found.shears * STOREY))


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
