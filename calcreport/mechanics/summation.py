"""A sum that has the same last bits on every Python. The builtin one compensates its rounding from 3.12 on."""

import operator
from collections.abc import Iterable
from functools import reduce
from typing import TypeVar

from .arrays import Floats

Addend = TypeVar("Addend", float, Floats)


def add_up(addends: Iterable[Addend]) -> Addend | float:
    """From left to right, as 3.11 does: `math.fsum` would move the bits of the reports that were signed there."""
    return reduce(operator.add, addends, 0.0)
