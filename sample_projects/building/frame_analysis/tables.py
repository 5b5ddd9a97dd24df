"""The model's tables, as SAP2000 would export them, and the sheet of members."""

from collections.abc import Iterator
from itertools import product

from Pynite import FEModel3D

from .geometry import STOREY, Building, seismic_load
from .statics import CASES, internal_forces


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
            written = "   ".join(f"{key}={_number(force)}" for key, force in pairs)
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
