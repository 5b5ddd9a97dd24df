"""One member's keys to a Member, with every reason for which they do not fit together."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import assert_never

import numpy as np

from ...codes.design_code import DesignCode
from ...codes.design_values import cylinder_strength
from ...mechanics.section import Section
from ...mechanics.shapes import Ell, FreeForm, Hollow, InvertedTee, Rectangle, Round, Shape, Tee
from ...messages import Refusal
from ..frame_model import AXES, Framing
from ..model import FORCE_UNITS, Actions, BondValues, Member, abscissa_name
from ..schema.floor_spec import FloorSpec
from ..schema.project_spec import MemberSpec
from ..schema.seismic_spec import FramingSpec
from ..span_model import Floor, Span
from .along import NO_LENGTH, SAME_PLACE, Along, along_of, zone_conflicts
from .outlines import build_shape
from .seismic import framing_conflicts, strength_conflicts
from .spans import beam_of, build_span, span_conflicts

REQUIRED_KEYS = {
    "concrete": "C25/30",
    "steel": "B450C",
    "section": "{shape: rectangle, b: 30 cm, h: 50 cm}",
    "bars": "{bottom: 4Φ16}",
}


def build_member(spec: MemberSpec, code: DesignCode | None) -> tuple[Member | None, list[Refusal]]:
    """A member that lacks one of the required keys is not built; reporting that is left to the caller."""
    refusals = list(member_conflicts(spec, code))
    spec = with_floor_section(spec)
    section: Section | None = None
    along = along_of(spec, _length(spec))
    try:
        shape = spec.section and build_shape(spec.section)
        section = along.section(along.makeup([])) if shape and spec.bars else None
    except Refusal as refusal:
        refusals.append(refusal)
    if section and spec.kind == "slab":
        refusals += _slab_conflicts(section.shape)
    refusals += (of_zones := list(zone_conflicts(spec, section)))
    if section and not of_zones:
        refusals += [refusal for length in along.lengths.values() for refusal in along.conflicts(length)]
    if refusals or not (section and spec.concrete and spec.steel):
        return None, refusals
    member = member_of(spec, section)
    return replace(member, length=_length(spec), along=_if_it_changes(along, member.span)), []


def awaiting_zones(member: Member, spec: MemberSpec) -> Member:
    return member if spec.along else replace(member, along=replace(along_of(spec, _length(spec)), awaits_zones=True))


def restated(member: Member, spec: MemberSpec, lengths: Mapping[str, float], *, is_along: bool) -> Member:
    """With the section and the steel of `spec`, and the forces that it has. Raises Refusal if they do not fit.

    One that `is_along` has its positions even if nothing changes along it.
    """
    along = replace(along_of(spec := with_floor_section(spec), None), lengths=lengths)
    section, span = along.section(along.makeup([])), build_span(spec, spec.span) if spec.span else None
    for length in dict.fromkeys(lengths.values()):
        if refusal := next(along.conflicts(length), None):
            raise refusal
    if is_along:
        span = span and replace(span, plain=False)
    kept = along if is_along else _if_it_changes(along, span)
    return replace(member, section=section, stirrups=spec.stirrups, span=span, along=kept)


def with_floor_section(spec: MemberSpec) -> MemberSpec:
    if spec.floor and spec.floor.rib < spec.floor.spacing:
        return spec.model_copy(update={"section": spec.floor.section, "kind": "slab"})
    return spec


def _if_it_changes(along: Along, span: Span | None) -> Along | None:
    return along if along.zones or (span and not span.plain) else None


def member_of(spec: MemberSpec, section: Section) -> Member:
    assert spec.concrete is not None
    assert spec.steel is not None
    return Member(
        id=spec.id,
        kind=spec.kind,
        description=spec.description,
        concrete=spec.concrete,
        steel=spec.steel,
        section=section,
        cover=spec.cover,
        stirrups=spec.stirrups,
        exposure=spec.exposure,
        aggregate=spec.aggregate,
        checks=spec.checks,
        actions=_with_other_ends(_actions(spec), section, _length(spec)),
        span=build_span(spec, spec.span) if spec.span else None,
        modular_ratio=spec.modular_ratio,
        creep=spec.creep,
        shrinkage=spec.shrinkage,
        sustained=spec.load_duration == "sustained",
        checks_crack_formation=spec.crack_formation == "checked",
        cracked_by=spec.cracked_by,
        deflection_limit=spec.deflection_limit,
        partition_limit=spec.partition_limit,
        bond=BondValues(spec.bond.tau_1, spec.bond.tau_0, spec.bond.G) if spec.bond else BondValues(),
        buckling_length=spec.buckling_length,
        braced=spec.braced,
        effective_creep=spec.effective_creep,
        neglects_torsion=spec.torsion == "compatibility",
        floor=(spec.floor.blocks or Floor(None, by_volume=True)) if spec.floor else None,
        detail=spec.detail,
        elements=spec.elements,
        existing=spec.existing,
        framing=Framing(**{key: getattr(spec, key) for key in FramingSpec.known_keys()}),
    )


def _actions(spec: MemberSpec) -> Actions:
    rows = [
        (name, action.state, action.model_dump(include={*FORCE_UNITS, "at"}, exclude_none=True))
        for name, action in zip(_action_names(spec), spec.actions, strict=True)
    ]
    places = ["" if action.at is None else abscissa_name(action.at) for action in spec.actions]
    ends = np.array([[(each.M, each.M01), (each.My, each.My01)] for each in spec.actions], dtype=float)
    return replace(Actions.of(rows), place=np.array(places, dtype=object), ends=ends.reshape(-1, len(AXES), 2))


def _with_other_ends(actions: Actions, section: Section, length: float | None) -> Actions:
    """An action's other end is an action too. Only a section symmetric both ways is surely safer under less moment."""
    own, other = actions.ends[:, :, 0], actions.ends[:, :, 1]
    is_worse = np.abs(other) > np.abs(own)
    if np.isfinite(other).any() and not (section.mirrors_top_bottom and section.mirrors_left_right):
        is_worse = np.isfinite(other) & (other != own)
    if not is_worse.any():
        return actions
    rows = np.flatnonzero(is_worse.any(axis=1))
    M, My = np.where(np.isnan(other), own, other)[rows].T
    added = actions.take(rows)
    places = np.array([", ".join(filter(None, (place, "altro estremo"))) for place in added.place], dtype=object)
    at = (length or np.nan) - added.at
    return actions + replace(added, M=M, My=My, place=places, at=at, ends=added.ends[:, :, ::-1])


def _action_names(spec: MemberSpec) -> list[str]:
    return [action.name or f"{action.state.label} {index}" for index, action in enumerate(spec.actions, 1)]


def member_conflicts(spec: MemberSpec, code: DesignCode | None) -> Iterator[Refusal]:
    if code and spec.concrete and cylinder_strength(code, spec.concrete) > (greatest := code.materials.greatest_f_ck):
        yield Refusal(
            f"{code.key} covers concrete up to fck = {greatest:g} MPa; use a lower class, or another code",
            f"{code.key} vale fino a fck = {greatest:g} MPa; scegliere una classe inferiore o un’altra norma",
            ("concrete",),
        )
    seen: Counter[tuple[str, str, float | None]] = Counter()
    for index, (name, action) in enumerate(zip(_action_names(spec), spec.actions, strict=True)):
        seen[name, action.state, action.at] += 1
        if seen[name, action.state, action.at] > 1:
            yield Refusal(
                f"duplicate action name `{name}`; give each its own",
                f"il nome dell’azione `{name}` è ripetuto; assegnare nomi distinti",
                ("actions", index, "name"),
            )
        if not action.model_fields_set & FORCE_UNITS.keys():
            yield Refusal(
                "the action has no force; add N, M, My, V, Vx or T",
                "l’azione non ha sollecitazioni; aggiungere N, M, My, V, Vx o T",
                ("actions", index),
            )
    if spec.span:
        yield from span_conflicts(spec, spec.span)
    yield from _position_conflicts(spec)
    yield from strength_conflicts(spec)
    yield from framing_conflicts(spec, _length(spec))
    if spec.floor:
        yield from _floor_conflicts(spec, spec.floor)


def _length(spec: MemberSpec) -> float | None:
    return beam_of(spec.span).length if spec.span else spec.length


def _is_between_ends(at: float | None, length: float | None) -> bool:
    return at is not None and length is not None and SAME_PLACE < at < length - SAME_PLACE


def _position_conflicts(spec: MemberSpec) -> Iterator[Refusal]:
    length = _length(spec)
    for index, action in enumerate(spec.actions):
        if action.at is None and spec.along:
            yield Refusal(
                "the section changes `along` the member, so the action needs its position; add `at`, from the left end",
                "la sezione cambia lungo l’elemento (`along`), e l’azione non ha una posizione; aggiungere `at`, "
                "dall’estremo sinistro",
                ("actions", index),
            )
        elif action.at is not None and length and action.at > length + SAME_PLACE:
            yield Refusal(
                f"the action lies beyond the member's {length:g} mm; `at` runs from its left end",
                f"l’azione cade oltre i {length:g} mm dell’elemento; `at` si misura dall’estremo sinistro",
                ("actions", index, "at"),
            )
        elif _is_between_ends(action.at, length) and (action.M01 is not None or action.My01 is not None):
            yield Refusal(
                "`M01` and `My01` are the moments at the other end, so the action must lie at one end; remove them",
                "`M01` e `My01` sono i momenti all’altro estremo, e l’azione deve quindi trovarsi a un estremo; "
                "eliminarli",
                ("actions", index, "at"),
            )
    if spec.along and spec.actions and not length:
        yield Refusal(NO_LENGTH.en, NO_LENGTH.it, ("along",))


def _floor_conflicts(spec: MemberSpec, floor: FloorSpec) -> Iterator[Refusal]:
    if spec.section or ("kind" in spec.model_fields_set and spec.kind != "slab"):
        yield Refusal(
            "a `floor` is a slab, and gives its own section; remove `section` and `kind`",
            "`floor` descrive un solaio e ne dà già la sezione; eliminare `section` e `kind`",
            ("floor",),
        )
    if floor.rib >= floor.spacing:
        yield Refusal(
            "the `rib` must be narrower than the `spacing`",
            "il travetto (`rib`) deve essere più stretto dell’interasse (`spacing`)",
            ("floor", "rib"),
        )
    if spec.span and spec.span.self_weight == "add" and floor.blocks is None:
        yield Refusal(
            "the floor's own weight needs that of its blocks; add `blocks`, as in `8 kN/mc` or `0,8 kN/mq`",
            "il peso proprio del solaio richiede quello dei blocchi; aggiungere `blocks`, ad esempio `8 kN/mc` o `0,8 "
            "kN/mq`",
            ("floor",),
        )
    if spec.span and spec.span.width not in (None, floor.spacing):
        yield Refusal(
            "a floor is checked on one rib, which carries the width of its `spacing`; remove `width`",
            "il solaio è verificato su un travetto, che porta la larghezza del suo interasse; eliminare `width`",
            ("span", "width"),
        )


def _slab_conflicts(shape: Shape) -> list[Refusal]:
    match shape:
        case Rectangle() | Tee():
            return []
        case Round() | InvertedTee() | Ell() | Hollow() | FreeForm():
            en = "a slab is a rectangular strip or a T; give this shape another `kind`"
            it = "una soletta è una striscia rettangolare o a T; per questa forma indicare un altro `kind`"
            return [Refusal(en, it, ("kind",))]
        case _:
            assert_never(shape)
