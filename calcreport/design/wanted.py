"""From what is wanted of a member to the choices that are open to it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..inputs.drafts import FACES
from ..inputs.model import Member
from ..inputs.schema.bar_specs import BarSet
from ..mechanics.stirrups import Stirrups
from .catalogue import Catalogue
from .choices import Choices, Layouts
from .reinforcement import Layers, Reinforcement, counted


def _as_faces(member: Member, steel: Reinforcement) -> dict[str, Layers]:
    """Bars that are listed by their places are measured by the chords that they make."""
    faces = {face: steel.face(face) for face in FACES}
    if any(faces.values()):
        return faces
    for face in ("top", "bottom"):
        rows = member.section.tension_rows(face == "bottom")
        faces[face] = tuple(counted(len(row.bars), 2 * math.sqrt(row.bars[0].area / math.pi)) for row in rows)
    if layers := [layer for layer in member.section.layers if layer.position == "sides"]:
        faces["sides"] = (BarSet(layers[0].groups, ()),)
    return faces


def _with_one_more(layers: Layers, sizes: Sequence[float]) -> list[Layers]:
    """A failing face may only need a bar or two among those that it has."""
    if not layers or layers[0].spaced:
        return []
    found = []
    for count, size in ((count, size) for count in (1, 2) for size in {*sizes, layers[0].largest}):
        groups = {diameter: number for number, diameter in layers[0].counted}
        groups[size] = groups.get(size, 0) + count
        if len(groups) <= 2 and size <= layers[0].largest:
            found.append((BarSet(tuple((n, d) for d, n in groups.items()), ()), *layers[1:]))
    return sorted(found, key=lambda each: each[0].counted)


class Wanted(NamedTuple):
    """`steel` names the faces, and the stirrups, that are open. Only some beams have a use for `sides`.

    The stirrups must have the `legs`, each way, if they are given.
    """

    steel: frozenset[str]
    sides: bool
    may_lack_stirrups: bool
    legs: tuple[int, int] | None
    repair: bool


def choices_for(member: Member, catalogue: Catalogue, base: Reinforcement, wanted: Wanted) -> Choices:
    open_steel, needs_sides, may_lack_stirrups, legs, repair = wanted
    is_cage, present = member.kind in ("column", "tie"), _as_faces(member, base)
    stirrups: list[Stirrups | None] = [base.stirrups] if repair or "stirrups" not in open_steel else []
    if "stirrups" in open_steel:
        own = base.stirrups if repair else None
        # A floor's rib has no room for stirrups: it is widened at the supports instead.
        listed = [] if member.floor and may_lack_stirrups and not own else catalogue.stirrups(tied_both_ways=is_cage)
        if own:
            listed = [replace(each, angle=own.angle) for each in listed]
            keys = ("diameter", "spacing", "legs", "legs_x")
            listed += [replace(own, **{key: getattr(each, key)}) for key in keys for each in listed]
        if legs:
            listed = [replace(each, legs=legs[0], legs_x=legs[1]) for each in listed]
        stirrups += [None] * may_lack_stirrups + listed
    hoops = sorted({each.diameter if each else 0 for each in stirrups})
    if open_steel.isdisjoint(FACES):
        layouts = Layouts.listed([present])
    elif is_cage or "ring" in open_steel:
        layouts = Layouts.listed([present] * repair + list(catalogue.cages(hoops[0])))
    else:
        options = {face: [present[face]] if repair or face not in open_steel else [] for face in FACES}
        for face in open_steel & {"top", "bottom"}:
            options[face] += catalogue.rows(hoops) + _with_one_more(present[face], catalogue.diameters) * repair
        if "sides" in open_steel:
            options["sides"] += catalogue.sides() if needs_sides else [()] * (not repair)
        layouts = Layouts.crossed({face: list(dict.fromkeys(each)) for face, each in options.items()})
    return Choices(
        member, catalogue, base, layouts, list(dict.fromkeys(stirrups)), not open_steel.isdisjoint(FACES), repair
    )
