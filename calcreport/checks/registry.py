"""Every kind of check. The schema, the sheets, the report, the terminal and the web page take their lists from here."""

from collections.abc import Iterable
from importlib import import_module

from .engine.kind import Kind

# In the order of the report. Each module has a `KIND`.
_MODULES = (
    ".along.envelope",
    ".bending.bending",
    ".bending.minimum_eccentricity",
    ".along.neutral_axis",
    ".stability.slenderness",
    ".stability.second_order",
    ".stability.second_order_across",
    ".shear.shear",
    ".seismic.capacity_shear",
    ".seismic.axial_limit",
    ".seismic.ductility",
    ".seismic.strong_column",
    ".seismic.joint",
    ".torsion.torsion",
    ".punching.punching",
    ".along.solid_strip",
    ".along.end_support",
    ".service.stress",
    ".service.crack_width",
    ".service.deflection",
    ".bond.bond_cracking",
    ".bond.bond_deflection",
    ".existing.chord_rotation",
    ".existing.safety_index",
    ".along.anchorage",
    ".detailing.detailing",
)

KINDS: tuple[Kind, ...] = tuple(import_module(module, __package__).KIND for module in _MODULES)
KIND_TITLES = {kind.name: kind.title for kind in KINDS}
# The kinds that a member may ask for, each with its word in a sheet of members.
CHECK_WORDS = {kind.name: kind.word for kind in KINDS if kind.word}


def ratio_columns(made: Iterable[Kind]) -> tuple[str, ...]:
    """Of a table of ratios, given the kinds that were `made`."""
    names = {kind.name for kind in made}
    shown = (kind for kind in KINDS if kind.name in names or not kind.occasional)
    return tuple(dict.fromkeys(kind.column for kind in shown if kind.column))
