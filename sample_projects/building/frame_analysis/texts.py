"""The project file and the engineer's texts, with the figures of the analysis."""

import math
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from . import geometry, statics
from .geometry import BEAM, CONCRETE_WEIGHT, FLOOR_LOADS, STOREY, STRIP, Building
from .statics import Analysis, damage_drifts, reactions, sway_indices


class Balance(NamedTuple):
    case: str
    applied: float
    reaction: float


def _balances(found: Analysis) -> Iterator[Balance]:
    building = found.building
    for case in FLOOR_LOADS:
        applied = math.fsum(frame.loads.get(case, 0) * building.length(frame) for frame in building.frames())
        yield Balance(case, applied, reactions(found, case)[:, 2].sum())
    for axis, case in enumerate(("Sisma X", "Sisma Y")):
        yield Balance(case, found.forces.sum(), -reactions(found, case)[:, axis].sum())


def _by_hand(building: Building) -> tuple[float, float]:
    """The area that bears on the second column of the second row, and its structural weight at the foot."""
    along_x, along_y = sum(building.bays_x[:2]) / 2, sum(building.bays_y[:2]) / 2
    area = (along_x + 2 * STRIP) * along_y
    floor = FLOOR_LOADS["Peso"][0] * area + CONCRETE_WEIGHT * math.prod(BEAM) * (along_x + along_y)
    return area, math.fsum(floor + CONCRETE_WEIGHT * STOREY * side**2 for side in building.columns)


def _figures(found: Analysis) -> dict[str, Any]:
    building = found.building
    area, weight = _by_hand(building)
    in_model = reactions(found, "Peso")[building.plan().index((1, 1)), 2]
    return {
        "found": found,
        "building": building,
        "frames": list(building.frames()),
        "program": version("PyNiteFEA"),
        "balances": list(_balances(found)),
        "column": {"name": f"P{building.label((1, 1, 1))}", "area": area, "by_hand": weight, "in_model": in_model},
        "drifts": {axis: damage_drifts(found, axis) for axis in "XY"},
        "indices": {axis: sway_indices(found, axis) for axis in "XY"},
    }


def _italian(value: float, decimals: int | None = None) -> str:
    return (f"{value:g}" if decimals is None else f"{value:.{decimals}f}").replace(".", ",")


def texts(found: Analysis) -> dict[str, str]:
    """By the name of their file."""
    loader = FileSystemLoader(Path(__file__).with_name("templates"))
    jinja = Environment(loader=loader, undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True)
    jinja.filters["it"] = _italian
    constants = {
        name: value for module in (geometry, statics) for name, value in vars(module).items() if name.isupper()
    }
    context = constants | _figures(found)
    return {name.removesuffix(".jinja"): jinja.get_template(name).render(context) for name in loader.list_templates()}
