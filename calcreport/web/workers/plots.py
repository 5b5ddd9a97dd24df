"""The data of a member's drawings on the page, in mm for the section and in m, kN and kNm for the rest."""

import re
from dataclasses import replace
from typing import Any, assert_never

import numpy as np

from ...checks.along.diagrams import given_demands
from ...checks.along.elevation import elevation_sheet
from ...checks.engine.subject import Subject
from ...checks.engine.verdict import ActionVerdicts
from ...codes.states import State
from ...drawings import Elevation, ForceAlong
from ...formula.digits import italian
from ...formula.entries import Figure
from ...inputs.model import Member
from ...mechanics.arrays import Floats, Indices
from ...mechanics.domain import acting_direction, crossing, interaction_curve, moment_contour
from ...mechanics.section import Layer
from ...mechanics.shapes import Round, Shape
from ...mechanics.shapes.outline import Polygon
from ...mechanics.span import Loading

# In characters: what fits beside the drawing.
_LONGEST_LABEL = 15
_POINTS, _MOST_ACTIONS = 60, 200
# Where an action is drawn, against the boundary, if it is farther out or its N has no domain at all.
_FARTHEST = 2
_STATION = re.compile(r"(?<!\w)x = ([0-9]+(?:,[0-9]+)?) m\b")


def _layer_name(layer: Layer) -> str:
    if layer.pitch:
        return f"Φ{italian(layer.groups[0][1])}/{italian(layer.pitch)} mm"
    named = " + ".join(f"{count}Φ{italian(diameter)}" for count, diameter in layer.groups)
    if len(named) > _LONGEST_LABEL:
        named = f"{sum(count for count, _ in layer.groups)} barre miste"
    return (named or f"{italian(layer.area, 0)} mm²") + (" per lato" if layer.position == "sides" else "")


def _outline(shape: Shape) -> dict[str, Any]:
    match shape:
        case Round():
            return {"corners": None, "holes": [], "bore": shape.bore}
        case Polygon():
            return {"corners": shape.corners.tolist(), "holes": [hole.tolist() for hole in shape.holes], "bore": 0}
        case _:
            assert_never(shape)


def section_plot(member: Member) -> dict[str, Any]:
    shape = member.section.shape
    return {
        "width": shape.width,
        "height": shape.h,
        **_outline(shape),
        "web": shape.web_at(shape.h / 2, 0) if shape.has_web else None,
        "stirrup": member.stirrups and member.stirrups.diameter,
        "layers": [
            {"name": _layer_name(layer), "bars": [(bar.x, bar.y, bar.diameter) for bar in layer.bars]}
            for layer in member.section.layers
        ],
    }


def gravest(rows: Indices, verdicts: ActionVerdicts, most: int) -> Indices:
    """The failures first, and then by ratio."""
    order = np.lexsort((-np.nan_to_num(verdicts.utilisation[rows]), ~verdicts.failed[rows]))
    return rows[order[:most]]


def _points(*columns: Any) -> list[tuple[Any, ...]]:
    return list(zip(*(np.asarray(column).tolist() for column in columns), strict=True))


def domain_plots(subject: Subject, verdicts: ActionVerdicts) -> list[dict[str, Any]]:
    """A member whose bars or width change along it has no one domain."""
    if subject.along and len({part.subject.section.shape.area for part in subject.along.placed}) > 1:
        return []
    if subject.along and subject.along.curtailment.added:
        return []
    actions, rows = subject.actions, gravest(subject.ultimate_rows, verdicts, _MOST_ACTIONS)
    boundary = interaction_curve(subject.section, subject.laws, _POINTS)
    plot = {
        "kind": "N-M",
        "boundary": _points(boundary.N / 1e3, boundary.M / 1e6),
        "actions": _points(actions.N[rows] / 1e3, actions.M[rows] / 1e6, verdicts.failed[rows]),
        "left_out": subject.ultimate_rows.size - rows.size,
    }
    return [plot, *(_biaxial_plot(subject, rows, verdicts) if actions.My[rows].any() else ())]


def _biaxial_plot(subject: Subject, rows: Indices, verdicts: ActionVerdicts) -> list[dict[str, Any]]:
    """A contour holds at one N, so each action is drawn as far from it as it is from the contour at its own N."""
    section, laws, actions = subject.section, subject.laws, subject.actions
    direction = acting_direction(actions.M[rows], actions.My[rows])
    reach = crossing(section, laws, actions.N[rows], direction).greatest
    if not (bounded := reach > 0).any():
        return []
    ratio = np.full(rows.size, float(_FARTHEST))
    ratio[bounded] = np.minimum(np.hypot(actions.M[rows], actions.My[rows])[bounded] / reach[bounded], _FARTHEST)
    N = float(actions.N[rows][bounded][np.argmax(ratio[bounded])])
    contour = moment_contour(section, laws, N, _POINTS + 1)
    turns = acting_direction(contour.M, contour.My)
    size = ratio * np.interp(direction, turns, np.hypot(contour.M, contour.My), period=2 * np.pi) / 1e6
    if not np.isfinite(size).all():
        return []
    return [
        {
            "kind": "Mx-My",
            "N": N / 1e3,
            "boundary": _points(contour.My / 1e6, contour.M / 1e6),
            "actions": _points(size * np.sin(direction), size * np.cos(direction), verdicts.failed[rows]),
            "left_out": subject.ultimate_rows.size - rows.size,
        }
    ]


def _band(lines: tuple[Floats, Floats, Floats] | None, scale: float) -> list[tuple[Any, ...]]:
    return _points(lines[0] / 1e3, lines[1] / scale, lines[2] / scale) if lines else []


def _diagram(force: ForceAlong, scale: float) -> dict[str, Any]:
    return {
        "envelope": _band(force.envelope or force.joined, scale),
        "stations": _band(force.stations, scale),
        "resistance": _band(force.resistance, scale),
    }


def _elevation(drawn: Elevation) -> dict[str, Any]:
    return {
        "window": [z / 1e3 for z in drawn.window],
        "supports": [(z / 1e3, support) for z, support in drawn.supports],
        "bars": [
            (run.start / 1e3, run.end / 1e3, run.label.partition(") ")[2].partition(", L")[0], on_top)
            for run, on_top, _ in drawn.bars
        ],
        "stirrups": [(run.start / 1e3, run.end / 1e3, run.label.partition(") ")[2]) for run, _ in drawn.stirrups],
        "moment": _diagram(drawn.moment, 1e6),
        "shear": _diagram(drawn.shear, 1e3),
    }


def _of_a_plain_span(loadings: list[Loading]) -> dict[str, Any]:
    first = loadings[0]
    beside = [z + step for z in first.joints[1:-1] for step in (-0.5, 0.5)]
    z = np.unique([*np.linspace(0, first.length, _POINTS + 1), *beside])
    M, V = (
        np.array([each.moment(z) for each in loadings]),
        np.array([each.shear(np.minimum(z, first.length - 1e-3)) for each in loadings]),
    )
    length = first.length / 1e3
    return {
        "window": [0, length],
        "supports": [(0, "fixed")] if first.cantilever else [(0, "pinned"), (length, "pinned")],
        "bars": [],
        "stirrups": [],
        **{
            name: {"envelope": _band((z, each.max(axis=0), each.min(axis=0)), scale), "stations": [], "resistance": []}
            for name, each, scale in (("moment", M, 1e6), ("shear", V, 1e3))
        },
    }


def _of_table_rows(subject: Subject) -> list[dict[str, Any]]:
    """A member of one section keeps its rows' stations only as the words of their places."""
    actions, rows = subject.actions, subject.ultimate_rows
    found = [_STATION.search(place) for place in actions.place[rows].tolist()]
    if len(set(actions.element[rows].tolist()) - {""}) > 1:
        return []
    at = np.full(len(actions), np.nan)
    at[rows] = [1e3 * float(each[1].replace(",", ".")) if each else np.nan for each in found]
    placed = rows[np.isfinite(at[rows])]
    if np.unique(at[placed]).size < 2:
        return []
    z, M, V = given_demands(replace(subject, actions=replace(actions, at=at)), placed)
    diagrams = {
        name: {"envelope": (band := _band((z, *sides), scale)), "stations": band, "resistance": []}
        for name, sides, scale in (("moment", M, 1e6), ("shear", V, 1e3))
    }
    return [{"window": [z[0] / 1e3, z[-1] / 1e3], "supports": [], "bars": [], "stirrups": [], **diagrams}]


def elevation_plots(subject: Subject) -> list[dict[str, Any]]:
    if subject.member.kind == "column":
        return []
    if subject.along:
        drawn = (entry.drawing() for entry in elevation_sheet(subject).entries if isinstance(entry, Figure))
        return [_elevation(each) for each in drawn if isinstance(each, Elevation)]
    loadings = subject.loadings.by_state[State.ULS] if subject.loadings else []
    return [_of_a_plain_span(loadings)] if loadings else _of_table_rows(subject)
