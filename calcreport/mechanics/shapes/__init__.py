"""The shapes of a section, each in a module that answers for it.

Where a method differs by shape, it matches on `Shape` with no default, so a new shape is a type error there.
"""

from typing import TypeAlias, assert_never, get_args

from .circle import Annulus, Circle, Round
from .flanged import Ell, Flanged, InvertedTee, Tee
from .free_form import FreeForm
from .hollow import Hollow
from .rectangle import Rectangle

__all__ = [
    "FORMS",
    "Annulus",
    "Circle",
    "Ell",
    "Flanged",
    "FreeForm",
    "Hollow",
    "InvertedTee",
    "Rectangle",
    "Round",
    "Shape",
    "Tee",
    "is_solid_circle",
    "is_solid_rectangle",
]

Shape: TypeAlias = Rectangle | Tee | Circle | Annulus | InvertedTee | Ell | Hollow | FreeForm
FORMS = {shape.form.key: shape.form for shape in get_args(Shape)}


def is_solid_circle(shape: Shape) -> bool:
    match shape:
        case Circle():
            return True
        case Rectangle() | Flanged() | Annulus() | Hollow() | FreeForm():
            return False
        case _:
            assert_never(shape)


def is_solid_rectangle(shape: Shape) -> bool:
    match shape:
        case Rectangle():
            return True
        case Flanged() | Round() | Hollow() | FreeForm():
            return False
        case _:
            assert_never(shape)
