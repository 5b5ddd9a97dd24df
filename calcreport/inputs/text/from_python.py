"""Python data, with pint quantities from any registry, written out as a project file."""

import datetime
import numbers
import os
from collections.abc import Mapping
from typing import Any

import yaml

from ...messages import Refusal
from .decoding import quoted
from .document import MOST_DEPTH
from .numbers import unambiguous

_TARGETS = {"mm": "mm", "mm**2": "mm2", "kN": "kN", "kN*m": "kNm", "MPa": "MPa", "kN/m": "kN/m"}


def _quantity(value: Any) -> str:
    if str(value.units) in ("degree", "radian"):
        return f"{unambiguous(value.m_as('degree'))}°"
    if value.dimensionless:
        return unambiguous(value.m_as(""))
    for target, spelling in _TARGETS.items():
        if value.is_compatible_with(target):
            return f"{unambiguous(value.m_as(target))} {spelling}"
    return f"{unambiguous(value.magnitude)} {value.units:~C}"


def _plain(value: Any, depth: int) -> Any:
    if depth <= MOST_DEPTH:
        if isinstance(value, Mapping):
            return {str(key): _plain(item, depth + 1) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [_plain(item, depth + 1) for item in value]
        if value is None or isinstance(value, bool):
            return value
        if isinstance(value, str | datetime.date | os.PathLike):
            return str(value)
        if isinstance(value, numbers.Real):
            return int(value) if isinstance(value, numbers.Integral) else float(value)
        if isinstance(getattr(value, "magnitude", None), numbers.Real):
            return _quantity(value)
    raise Refusal(
        f"{quoted(type(value).__name__)} cannot stand in a project; use texts, numbers, quantities, lists and mappings",
        f"{quoted(type(value).__name__)} non può comparire in un progetto; "
        "usare testi, numeri, grandezze, elenchi e mappe",
    )


def as_project_file(data: Mapping[str, Any]) -> bytes:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    text = yaml.dump(_plain(data, 0), Dumper=dumper, allow_unicode=True, sort_keys=False, default_flow_style=None)
    return text.encode()
