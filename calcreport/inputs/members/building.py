"""One member's keys to a Member, with every reason for which they do not fit together."""

from collections import Counter
from collections.abc import Iterator
from typing import assert_never

from ...codes.categories import PSI
from ...codes.design_code import DesignCode
from ...codes.design_values import cylinder_strength
from ...mechanics.section import Section
from ...mechanics.shapes import Circle, Rectangle, Shape, Tee
from ...messages import Refusal
from ..model import FORCE_UNITS, Actions, BondValues, Load, Member, Span
from ..schema.project_spec import LoadSpec, MemberSpec, SpanSpec
from .placement import build_section, build_shape

REQUIRED_KEYS = {
    "concrete": "C25/30",
    "steel": "B450C",
    "section": "{shape: rectangle, b: 30 cm, h: 50 cm}",
    "bars": "{bottom: 4Φ16}",
}


def build_member(spec: MemberSpec, code: DesignCode | None) -> tuple[Member | None, list[Refusal]]:
    """A member that lacks one of the required keys is not built; reporting that is left to the caller."""
    refusals = list(_conflicts(spec, code))
    section: Section | None = None
    try:
        shape = spec.section and build_shape(spec.section)
        section = build_section(spec, shape) if shape and spec.bars else None
    except Refusal as refusal:
        refusals.append(refusal)
    if section and spec.kind == "slab":
        refusals += _slab_conflicts(section.shape)
    if refusals or not (section and spec.concrete and spec.steel):
        return None, refusals
    names = _action_names(spec)
    rows = [
        (name, a.state, {key: getattr(a, key) for key in FORCE_UNITS})
        for name, a in zip(names, spec.actions, strict=True)
    ]
    member = Member(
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
        actions=Actions.of(rows),
        span=_span(spec.span) if spec.span else None,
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
        detail=spec.detail,
        elements=spec.elements,
    )
    return member, []


def _action_names(spec: MemberSpec) -> list[str]:
    return [action.name or f"{action.state.label} {index}" for index, action in enumerate(spec.actions, 1)]


def _span(spec: SpanSpec) -> Span:
    loads = tuple(
        Load(load.name or f"Carico {index}", load.type, load.P or load.q or 0, load.at, load.category, _psi(load))
        for index, load in enumerate(spec.loads, 1)
    )
    return Span(spec.length, spec.supports == "cantilever", spec.self_weight == "add", loads, spec.N)


def _psi(load: LoadSpec) -> tuple[float, float, float] | None:
    return PSI[load.category] if load.category else load.psi


def _conflicts(spec: MemberSpec, code: DesignCode | None) -> Iterator[Refusal]:
    if code and spec.concrete and cylinder_strength(code, spec.concrete) > (greatest := code.materials.greatest_f_ck):
        yield Refusal(
            f"{code.key} covers concrete up to fck = {greatest:g} MPa; use a lower class, or another code",
            f"{code.key} vale fino a fck = {greatest:g} MPa; scegliere una classe inferiore o un’altra norma",
            ("concrete",),
        )
    seen: Counter[tuple[str, str]] = Counter()
    for index, (name, action) in enumerate(zip(_action_names(spec), spec.actions, strict=True)):
        seen[name, action.state] += 1
        if seen[name, action.state] > 1:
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
        yield from _span_conflicts(spec.span)


def _slab_conflicts(shape: Shape) -> list[Refusal]:
    match shape:
        case Rectangle() | Tee():
            return []
        case Circle():
            return [Refusal("a slab cannot be circular", "una soletta non può avere sezione circolare", ("kind",))]
        case _:
            assert_never(shape)


def _span_conflicts(span: SpanSpec) -> Iterator[Refusal]:
    if span.self_weight == "included" and not any(load.q or load.P for load in span.loads):
        yield Refusal(
            "the span has no load; add `loads`, or set `self_weight: add`",
            "la campata non ha carichi; aggiungere `loads` oppure indicare `self_weight: add`",
            ("span",),
        )
    for index, load in enumerate(span.loads):
        keys = ("span", "loads", index)
        if (load.q is None) == (load.P is None) or (load.P is None) != (load.at is None):
            yield Refusal(
                "a load is either uniform (`q`) or a point load (`P` with `at`)",
                "un carico è uniforme (`q`) oppure concentrato (`P` con `at`)",
                keys,
            )
        if load.at is not None and load.at > span.length:
            yield Refusal(
                f"the load lies beyond the span of {span.length:g} mm; "
                "`at` runs from the left support or the fixed end",
                f"il carico cade oltre la luce di {span.length:g} mm; "
                "`at` si misura dall’appoggio sinistro o dall’incastro",
                (*keys, "at"),
            )
        ways_to_psi = [given for given in (load.category, load.psi) if given is not None]
        if len(ways_to_psi) != (1 if load.type == "Q" else 0):
            yield Refusal(
                f"a variable load (Q), and no other, needs either `category` ({', '.join(PSI)}) or `psi`",
                f"un carico variabile (Q), e solo quello, richiede `category` ({', '.join(PSI)}) oppure `psi`",
                keys,
            )
