"""A member's spans and loads as the analysis sees them: frozen, valid, in N and mm."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..codes.ntc2018.surface_loads import Layers, SurfaceLoad
from ..mechanics.beam import Beam


@dataclass(frozen=True)
class Load:
    """Uniform, or a point load where it has a place `at`. Only a variable load has ψ factors.

    A uniform one covers each (from, to) of its `reach`, or else the whole member. With a `surface`, its amount is
    that load times the span's width.
    """

    name: str
    type: Literal["G1", "G2", "Q"]
    amount: float
    at: float | None = None
    category: str | None = None
    psi: tuple[float, float, float] | None = None
    reach: tuple[tuple[float, float], ...] = ()
    surface: SurfaceLoad | None = None


class LeastMoments(NamedTuple):
    """The divisors of q·L², in the spans and at the pinned ends."""

    span: float | None = None
    end: float | None = None


@dataclass(frozen=True)
class Span:
    """`N` is a permanent axial force, the same all along.

    A `plain` one is a simple span or a cantilever of one section, which has closed formulas. One that is `listed` was
    written as a continuous beam is. With a `support_width`, the hogging moments are those at the supports' faces.
    """

    beam: Beam
    add_self_weight: bool
    loads: tuple[Load, ...]
    N: float
    plain: bool
    listed: bool
    width: float | None
    redistribution: float
    support_width: float | None
    least_moments: LeastMoments

    @property
    def length(self) -> float:
        return self.beam.length

    @property
    def cantilever(self) -> bool:
        return self.beam == Beam((self.length,), "fixed", "free")

    @property
    def typed_names(self) -> list[str]:
        """Of its loads and of their layers."""
        layered = (load.surface for load in self.loads if isinstance(load.surface, Layers))
        return [load.name for load in self.loads] + [ply.name for each in layered for ply in each.plies]


class Floor(NamedTuple):
    """One rib with its share of the topping is the member's section. `blocks` weigh per unit of volume, or of floor."""

    blocks: float | None
    by_volume: bool
