"""The data of each kind of figure. Labels are prose, as in a sheet's notes."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from .mechanics.arrays import Floats
from .mechanics.beam import Support
from .mechanics.laws import Laws
from .mechanics.punching import Punching
from .mechanics.section import Section
from .mechanics.span import Loading


@dataclass(frozen=True)
class SectionOutline:
    """`stirrup` is the stirrups' diameter."""

    section: Section
    stirrup: float | None = None
    large: bool = False


@dataclass(frozen=True)
class SectionState:
    """A section beside its strains and stresses. Depths run from the fibre that `angle` points to.

    Compression is positive. `concrete_stress` is sampled at `depths`; each bar level is (depth, strain, stress).
    """

    section: Section
    angle: float
    x: float
    edge_strains: tuple[float, float]
    depths: Floats
    concrete_stress: Floats
    bar_levels: tuple[tuple[float, float, float], ...]
    large: bool = False


@dataclass(frozen=True)
class PunchingPlan:
    """`perimeters` are (distance from the column, label). A `small` one stands beside a member's data."""

    punching: Punching
    perimeters: tuple[tuple[float, str], ...]
    small: bool = False


@dataclass(frozen=True)
class FailureFields:
    """The fields' limits, and this section's strains at the compressed face and at the tension bars."""

    laws: Laws
    h: float
    d: float
    eps_c: float
    eps_s: float
    field: str


@dataclass(frozen=True)
class BeamDiagrams:
    loading: Loading


class Run(NamedTuple):
    """Something that runs along a member."""

    start: float
    end: float
    label: str


class BarRun(NamedTuple):
    """`counted` is where it counts at the ultimate state."""

    run: Run
    on_top: bool
    counted: tuple[float, float]


@dataclass(frozen=True)
class ForceAlong:
    """Each is (z, the greatest, the least): an envelope, the actions at stations, those that a line joins, and the
    resistance.
    """

    envelope: tuple[Floats, Floats, Floats] | None
    stations: tuple[Floats, Floats, Floats] | None
    joined: tuple[Floats, Floats, Floats] | None
    resistance: tuple[Floats, Floats, Floats]


@dataclass(frozen=True)
class Elevation:
    """The part of a member within `window`. `stirrups` come with their spacing; `webs` have another width."""

    window: tuple[float, float]
    supports: tuple[tuple[float, Support], ...]
    bars: tuple[BarRun, ...]
    stirrups: tuple[tuple[Run, float], ...]
    webs: tuple[Run, ...]
    sections: tuple[Run, ...]
    moment: ForceAlong
    shear: ForceAlong


@dataclass(frozen=True)
class DissipativeZones:
    """Between a member's two faces, with a zone `reach` long at each. `stirrups` come with their spacing."""

    length: float
    reach: float
    stirrups: tuple[tuple[Run, float], ...]


class BeamInPlan(NamedTuple):
    """It leaves the column along y, or else along x, on the positive side or the negative one."""

    label: str
    width: float
    along_y: bool
    side: int


@dataclass(frozen=True)
class JointPlan:
    column: Section
    beams: tuple[BeamInPlan, ...]


@dataclass(frozen=True)
class Curve:
    x: Floats
    y: Floats
    label: str = ""
    style: Literal["line", "dashed", "dotted", "area", "thick", "dots", "crosses", "star"] = "line"


@dataclass(frozen=True)
class Plot:
    """`marks` are (x, y, text); `downwards` draws positive y below the axis."""

    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    marks: tuple[tuple[float, float, str], ...] = ()
    downwards: bool = False
    same_scale: bool = False


@dataclass(frozen=True)
class Plots:
    """Plots side by side, `height` millimetres tall."""

    plots: tuple[Plot, ...]
    height: float = 40
