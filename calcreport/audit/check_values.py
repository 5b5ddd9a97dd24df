"""When two of a check's values are the same."""

import math

from .result_lines import Data

# Relative, and absolute in the value's own unit: above what another processor or NumPy does to a root, and far
# below the last printed digit.
TOLERANCE = 1e-7

Values = dict[str, tuple[float | None, str]]


def values_of(check: Data) -> Values:
    """Each with its unit, and the utilisation among them."""
    values = {"utilisation": (check["utilisation"], "")}
    for name, entry in check["values"].items():
        if name in values or len(entry) != 2:
            raise ValueError("not a value")
        values[name] = entry["value"], entry["unit"]
    if any(type(value) not in (float, int, type(None)) for value, _ in values.values()):
        raise TypeError("not a number")
    return values


def equal(old: float | None, new: float | None) -> bool:
    if old is None or new is None:
        return old is new
    return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=TOLERANCE)


def moved_values(old: Values, new: Values) -> list[str]:
    """Of those that both have."""
    return [
        name
        for name, (value, unit) in old.items()
        if name in new and not (equal(value, new[name][0]) and unit == new[name][1])
    ]


def same_values(old: Data, new: Data) -> bool:
    return not moved_values(values_of(old), values_of(new))
