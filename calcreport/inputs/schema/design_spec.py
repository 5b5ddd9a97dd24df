"""The `design` part of a project: the lists from which bars and stirrups are proposed."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from .bar_specs import BarDiameter, Pitch
from .fields import Spec, YesOrNo, listed

_Diameters = Annotated[tuple[BarDiameter, ...], Field(min_length=1, max_length=12), BeforeValidator(listed)]
_Spacings = Annotated[tuple[Pitch, ...], Field(min_length=1, max_length=20), BeforeValidator(listed)]


class DesignSpec(Spec):
    """Without `zones`, every bar and stirrup runs the whole length."""

    diameters: _Diameters = (12, 14, 16, 18, 20, 22, 24, 26)
    stirrup_diameters: _Diameters = (8, 10, 12)
    stirrup_spacings: _Spacings = (50, 100, 150, 200, 250, 300)
    slab_diameters: _Diameters = (8, 10, 12, 14, 16, 18, 20)
    slab_spacings: _Spacings = (100, 150, 200, 250, 300)
    zones: YesOrNo = True
