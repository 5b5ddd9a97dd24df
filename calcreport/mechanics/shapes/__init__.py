"""The shapes of a section, each in a module that answers for it.

Where a method differs by shape, it matches on `Shape` with no default, so a new shape is a type error there.
"""

from typing import TypeAlias, get_args

from .circle import Circle
from .rectangle import Rectangle
from .tee import Tee

__all__ = ["SHAPES", "Circle", "Rectangle", "Shape", "Tee"]

Shape: TypeAlias = Rectangle | Tee | Circle
SHAPES: dict[str, type[Shape]] = {shape.form.key: shape for shape in get_args(Shape)}
