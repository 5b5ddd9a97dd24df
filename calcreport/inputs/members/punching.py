"""An entry of `punching` to a Member, with every reason for which its keys do not fit together."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...codes.design_code import DesignCode
from ...formula import Sheet
from ...mechanics.punching import Mesh, Punching, Rings, points_outwards
from ...mechanics.section import Bar, Layer, Section
from ...mechanics.shapes import Rectangle
from ...messages import Refusal
from ..model import Member
from ..schema.project_spec import ActionSpec, MemberSpec
from ..schema.punching_spec import PunchingSpec, ReactionSpec
from .building import member_conflicts, member_of

# In mm.
_STRIP, _LEAST_DEPTH = 1000, 50
# In N.
_LEAST_FORCE = 1


def build_punching(spec: PunchingSpec, code: DesignCode | None) -> tuple[Member | None, list[Refusal]]:
    """One that lacks a material is not built; reporting that is left to the caller."""
    actions = tuple(ActionSpec.model_construct(**dict(action)) for action in spec.actions)
    common = spec.model_dump(include={"id", "description", "detail"})
    materials: dict[str, Any] = {"concrete": spec.concrete, "steel": spec.steel, "existing": spec.existing}
    slab = MemberSpec.model_construct(**common, **materials, kind="slab", actions=actions)
    refusals = [*member_conflicts(slab, code), *_column_conflicts(spec), *_depth_conflicts(spec)]
    refusals += [refusal for index, each in enumerate(spec.actions) for refusal in _action_conflicts(spec, each, index)]
    if refusals or not (spec.concrete and spec.steel):
        return None, refusals
    punching = _punching(spec)
    return replace(member_of(slab, _strip(punching)), punching=punching), []


def _mesh(spec: PunchingSpec) -> Mesh | None:
    return Mesh(spec.h, spec.cover, *spec.bars) if spec.bars and spec.h and spec.cover is not None else None


def _sides(spec: PunchingSpec) -> tuple[float, float]:
    column = spec.column
    return column.D or column.c1 or 0, column.D or column.c2 or 0


def _punching(spec: PunchingSpec) -> Punching:
    mesh, links = _mesh(spec), spec.reinforcement
    d, rho = (term.number for term in mesh.depth_and_ratio(Sheet())) if mesh else (spec.d or 0, spec.rho or 0)
    return Punching(
        position=spec.position,
        sides=_sides(spec),
        is_round=spec.column.D is not None,
        d=d,
        rho=rho,
        h=spec.h,
        mesh=mesh,
        beta=spec.beta,
        rings=Rings(links.bar, links.legs, links.rings, links.first, links.spacing, links.angle) if links else None,
        pad=(spec.footing.l1, spec.footing.l2) if spec.footing else None,
    )


def _strip(punching: Punching) -> Section:
    steel = Bar(_STRIP / 2, punching.d, punching.rho * _STRIP * punching.d, None, "row")
    return Section(Rectangle(_STRIP, punching.h or punching.d), (Layer("row", (steel,)),))


def _column_conflicts(spec: PunchingSpec) -> Iterator[Refusal]:
    if spec.column.model_fields_set not in ({"c1", "c2"}, {"D"}):
        yield Refusal(
            "give `c1` and `c2` for a rectangular column, or else `D` alone for a round one",
            "indicare `c1` e `c2` per un pilastro rettangolare, oppure solo `D` per uno circolare",
            ("column",),
        )
    if not (pad := spec.footing):
        return
    if spec.position != "interior":
        yield Refusal(
            "a `footing` is checked with its column at the centre; write `position: interior`, or remove `footing`",
            "un plinto (`footing`) è verificato con il pilastro al centro; scrivere `position: interior` o eliminare "
            "`footing`",
            ("position",),
        )
    if spec.reinforcement:
        yield Refusal(
            "a `footing` is checked without shear reinforcement; remove it",
            "un plinto (`footing`) è verificato senza armatura a punzonamento; eliminarla",
            ("reinforcement",),
        )
    if pad.l1 <= _sides(spec)[0] or pad.l2 <= _sides(spec)[1]:
        yield Refusal(
            "the pad must be larger than its column both ways; `l1` lies along `c1`, and `l2` along `c2`",
            "il plinto deve essere più grande del pilastro in entrambe le direzioni; `l1` è parallelo a `c1`, `l2` a "
            "`c2`",
            ("footing",),
        )


def _depth_conflicts(spec: PunchingSpec) -> Iterator[Refusal]:
    given = spec.model_fields_set & {"d", "rho", "h", "cover", "bars"}
    if given not in ({"d", "rho"}, {"d", "rho", "h"}, {"h", "cover", "bars"}):
        yield Refusal(
            "give either `d` and `rho`, or `h`, `cover` and the tension `bars`, as in `bars: Φ16/15 cm`",
            "indicare `d` e `rho`, oppure `h`, `cover` e le barre tese `bars`, ad esempio `bars: Φ16/15 cm`",
        )
    elif spec.d and spec.h and spec.d >= spec.h:
        yield Refusal("`d` must be less than `h`", "`d` deve essere minore di `h`", ("d",))
    elif (mesh := _mesh(spec)) and mesh.h - mesh.cover - max(mesh.outer)[0] - max(mesh.inner)[0] < _LEAST_DEPTH:
        yield Refusal(
            f"the cover and the bars leave less than {_LEAST_DEPTH} mm of `h`; check them and their units",
            f"copriferro e barre lasciano meno di {_LEAST_DEPTH} mm di `h`; controllare i valori e le unità di misura",
            ("h",),
        )


def _action_conflicts(spec: PunchingSpec, action: ReactionSpec, index: int) -> Iterator[Refusal]:
    if not action.state.is_ultimate:
        yield Refusal(
            "punching is checked at the ultimate state alone; remove this action",
            "il punzonamento è verificato al solo stato limite ultimo; eliminare questa azione",
            ("actions", index, "state"),
        )
    if action.V < _LEAST_FORCE:
        yield Refusal(
            "`V` is the column's reaction, and must be positive; for an uplift, give its size in an entry of its own, "
            "with the bars of the other face",
            "`V` è la reazione del pilastro e deve essere positiva; per un sollevamento indicarne il valore assoluto "
            "in una voce distinta, con le barre dell’altra faccia",
            ("actions", index, "V"),
        )
    if spec.beta is None and points_outwards(spec.position, action.M, action.My):
        yield Refusal(
            "a negative moment moves the reaction towards the slab's edge, where the code's formula does not hold; "
            "give the entry its `beta`, or correct the sign",
            "un momento negativo sposta la reazione verso il bordo, dove la formula della norma non vale; indicare "
            "`beta` oppure correggere il segno",
            ("actions", index),
        )
