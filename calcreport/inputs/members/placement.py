"""From the way a section and its bars are written to where each bar lies."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...mechanics.section import Bar, Layer, Position, Section, bar_area
from ...mechanics.shapes import Shape, is_solid_rectangle
from ...mechanics.summation import add_up
from ...messages import Keys, Refusal
from ..schema.bar_specs import BarSet, FacesSpec, PlacedSpec
from ..schema.project_spec import MemberSpec

MOST_BARS_IN_SECTION = 1000
MOST_ROWS = 101
_POINTS_OF_AN_AREA = 8


def build_section(spec: MemberSpec, shape: Shape) -> Section:
    if spec.cover is not None and spec.axis_distance is not None:
        raise Refusal(
            "`cover` and `axis_distance` are both given; keep one",
            "sono indicati sia `cover` sia `axis_distance`; lasciarne uno solo",
            ("cover",),
        )
    layers = (
        _on_faces(spec, spec.bars, shape) if isinstance(spec.bars, FacesSpec) else _as_placed(spec, spec.bars, shape)
    )
    section = Section(shape, tuple(layers))
    if len(section.bars) > MOST_BARS_IN_SECTION:
        raise Refusal(
            f"a section takes at most {MOST_BARS_IN_SECTION} bars; group them into rows by `area`",
            f"una sezione ammette al più {MOST_BARS_IN_SECTION} barre; raggrupparle con `area`",
            ("bars",),
        )
    if len(section.rows) > MOST_ROWS:
        raise Refusal(
            f"a section takes bars on at most {MOST_ROWS} levels; group them into rows by `area`",
            f"una sezione ammette barre su al più {MOST_ROWS} livelli; raggrupparle con `area`",
            ("bars",),
        )
    if lost := next((bar for bar in section.bars if shape.depth_inside(bar.x, bar.y) < -1e-6), None):
        x, y = f"x = {lost.x:.0f} mm", f"y = {lost.y:.0f} mm"
        raise Refusal(
            f"a bar would lie outside the concrete, at {x}, {y}; move its row, or list its bars one by one with `x`",
            f"una barra cadrebbe fuori dal calcestruzzo, in {x}, {y}; spostare la fila, oppure elencarne le barre una "
            "per una con `x`",
            ("bars",),
        )
    if add_up(layer.area for layer in section.layers) > 0.25 * shape.area:
        raise Refusal(
            "the bars take over a quarter of the section; check the sizes and their units",
            "le barre occupano più di un quarto della sezione; controllare le dimensioni e le unità di misura",
            ("bars",),
        )
    return section


def axis_distance(spec: MemberSpec, bars: BarSet | None) -> float | None:
    """With `cover`, a row of mixed diameters lies on the axis of its largest bar."""
    if spec.cover is None:
        return spec.axis_distance
    return spec.cover + (spec.stirrups.diameter if spec.stirrups else 0) + (bars.largest if bars else 0) / 2


def _layer_distances(spec: MemberSpec, faces: FacesSpec, layers: tuple[BarSet, ...], first: float) -> list[float]:
    """From the face to each layer's axis. With no `layer_gap` they are as close as the clear spacing allows."""
    every = [*faces.top, *faces.bottom, *filter(None, [faces.sides])]
    gap = faces.layer_gap or max(*(bars.largest for bars in every), 20, (spec.aggregate or 0) + 5)
    distances = [first]
    for outer, inner in pairwise(layers):
        distances.append(distances[-1] + outer.largest / 2 + gap + inner.largest / 2)
    return distances


def _on_faces(spec: MemberSpec, faces: FacesSpec, shape: Shape) -> Iterator[Layer]:
    named = faces.model_fields_set - {"layer_gap"}

    def distance(bars: BarSet) -> float:
        a = axis_distance(spec, bars)
        if a is None:
            raise Refusal(
                "the bars have no position; add `axis_distance` (face to bar axis) or `cover` (face to "
                "outermost steel)",
                "manca la posizione delle barre; aggiungere `axis_distance` (dal lembo all’asse) oppure "
                "`cover` (copriferro)",
                ("bars",),
            )
        if a > shape.h / 2 or (a == shape.h / 2 and len(named) > 1):
            raise Refusal(
                f"the bars would lie {a:g} mm from their face, past the middle of a section {shape.h:g} mm deep; "
                "reduce it",
                f"le barre cadrebbero a {a:g} mm dal lembo, oltre la metà di una sezione alta {shape.h:g} mm; "
                "ridurre il valore",
                ("axis_distance" if spec.cover is None else "cover",),
            )
        return a

    if not named or named - set(shape.form.faces):
        raise Refusal(
            "a circle takes `ring`; any other shape takes `top`, `bottom` and `sides`",
            "una sezione circolare richiede `ring`; ogni altra richiede `top`, `bottom` e `sides`",
            ("bars",),
        )
    # Of each face's innermost layer, from that face.
    innermost: dict[Position, float] = {}
    on_faces: dict[Position, tuple[BarSet, ...]] = {"bottom": faces.bottom, "top": faces.top}
    for face, layers in on_faces.items():
        distances = _layer_distances(spec, faces, layers, distance(layers[0])) if layers else []
        if distances[1:] and distances[-1] >= shape.h / 2:
            raise Refusal(
                f"the last layer would lie {distances[-1]:g} mm from its face, not within the first half of a section "
                f"{shape.h:g} mm deep; use fewer layers, or give the bars as a list",
                f"l’ultimo strato cadrebbe a {distances[-1]:g} mm dal lembo, non entro la metà di una sezione alta "
                f"{shape.h:g} mm; ridurre gli strati o elencare le barre con la loro quota",
                ("bars", face),
            )
        for index, (layer, a) in enumerate(zip(layers, distances, strict=True)):
            y = a if face == "bottom" else shape.h - a
            yield from _row("row" if index else face, layer, shape, y, distance(layer), ("bars", face))
            innermost[face] = a
    if faces.sides:
        low = innermost["bottom"] if faces.bottom else distance(faces.sides)
        high = shape.h - (innermost["top"] if faces.top else distance(faces.sides))
        sizes = _in_order(_counted_only(faces.sides, "sides"))
        bars = [
            Bar(x, y, area, diameter, "sides")
            for y, (area, diameter) in zip(np.linspace(low, high, len(sizes) + 2)[1:-1].tolist(), sizes, strict=True)
            for x in _row_ends(shape, y, distance(faces.sides))
        ]
        yield Layer("sides", tuple(bars), faces.sides.counted)
    if faces.ring:
        yield _ring(_counted_only(faces.ring, "ring"), shape.h / 2, shape.h / 2 - distance(faces.ring))


def _as_placed(spec: MemberSpec, items: tuple[PlacedSpec, ...], shape: Shape) -> Iterator[Layer]:
    _require_one_origin(spec, items, shape)
    nearest_face = min(min(item.y, abs(shape.h - item.y)) for item in items)
    for index, item in enumerate(items):
        keys = ("bars", index)
        one_bar = item.bars is None or (not item.bars.spaced and sum(count for count, _ in item.bars.counted) == 1)
        if (item.bars is None) == (item.area is None) or (item.x is not None and not one_bar):
            raise Refusal(
                "give either `bars` or `area`, and `x` only for a single bar such as 1Φ16",
                "indicare `bars` oppure `area`, e `x` solo per una barra singola come 1Φ16",
                keys,
            )
        if item.y > shape.h or (item.x is not None and shape.depth_inside(item.x, item.y) < -1e-9):
            raise Refusal(
                "the bar's axis is outside the concrete; "
                "x and y start at the bottom left of the section's bounding box",
                "l’asse della barra è fuori dal calcestruzzo; "
                "x e y partono dall’angolo in basso a sinistra dell’ingombro",
                keys,
            )
        given = axis_distance(spec, item.bars)
        inset = min(nearest_face, shape.web_width / 4) if given is None else given
        if item.x is not None:
            groups = item.bars.counted if item.bars else ()
            diameter = groups[0][1] if groups else None
            yield Layer("bar", (Bar(item.x, item.y, item.area or bar_area(diameter or 0), diameter, "bar"),), groups)
        elif item.bars:
            yield from _row("row", item.bars, shape, item.y, inset, keys)
        else:
            xs = np.linspace(*_row_ends(shape, item.y, inset), _POINTS_OF_AN_AREA).tolist()
            yield Layer("row", tuple(Bar(x, item.y, (item.area or 0) / len(xs), None, "row") for x in xs))


def _require_one_origin(spec: MemberSpec, items: tuple[PlacedSpec, ...], shape: Shape) -> None:
    """Bars run from the bounding box. Where a polygon's own origin would suit them too, either may be meant."""
    if spec.section is None or not spec.section.points:
        return
    x, y = spec.section.origin
    moved = [(0 if item.x is None else item.x - x, item.y - y) for item in items]
    matters = y or (x and any(item.x is not None for item in items))
    if matters and all(0 <= across <= shape.width and 0 <= up <= shape.h for across, up in moved):
        raise Refusal(
            "the bars' x and y start at the bottom left of the bounding box, and the `points` start elsewhere; move "
            "the points so that their least x and y are 0",
            "x e y delle barre partono dall’angolo in basso a sinistra dell’ingombro, mentre `points` ha un’altra "
            "origine; traslare i punti in modo che x e y minime siano 0",
            ("section", "points"),
        )


def _middle(shape: Shape, y: float) -> float:
    left, right = shape.web_at(y, 0)
    return round((left + right) / 2, 9)


def _row_ends(shape: Shape, y: float, inset: float) -> tuple[float, float]:
    return shape.web_at(y, min(inset, shape.web_width / 2))


def _row(position: Position, bars: BarSet, shape: Shape, y: float, inset: float, keys: Keys) -> Iterator[Layer]:
    if bars.counted:
        sizes = _in_order(bars.counted)
        xs = np.linspace(*_row_ends(shape, y, inset), len(sizes)).tolist() if len(sizes) > 1 else [_middle(shape, y)]
        yield Layer(
            position, tuple(Bar(x, y, *size, position) for x, size in zip(xs, sizes, strict=True)), bars.counted
        )
    for diameter, pitch in bars.spaced:
        if not is_solid_rectangle(shape):
            raise Refusal(
                "a spacing serves a rectangular strip; give the number of bars here, as in 4Φ16",
                "il passo vale per una striscia rettangolare; indicare qui il numero di barre, ad esempio 4Φ16",
                keys,
            )
        points = max(round(shape.width / pitch), 1)
        area = bar_area(diameter) * shape.width / pitch / points
        spread = tuple(Bar((i + 0.5) * shape.width / points, y, area, diameter, position) for i in range(points))
        yield Layer(position, spread, ((1, diameter),), pitch)


def _counted_only(bars: BarSet, key: str) -> tuple[tuple[int, float], ...]:
    if bars.spaced:
        raise Refusal(
            "give the number of bars here, as in 2Φ12, not a spacing",
            "indicare qui il numero di barre, ad esempio 2Φ12, e non il passo",
            ("bars", key),
        )
    return bars.counted


def _in_order(groups: tuple[tuple[int, float], ...]) -> list[tuple[float, float]]:
    """(area, diameter) along a row: mirrored, the largest outside. Unpaired bars share their area, to keep it so."""
    counts = Counter(diameter for count, diameter in groups for _ in range(count))
    largest_first = sorted(counts, reverse=True)
    half = [(bar_area(diameter), diameter) for diameter in largest_first for _ in range(counts[diameter] // 2)]
    unpaired = [diameter for diameter in largest_first if counts[diameter] % 2]
    middle = [(add_up(map(bar_area, unpaired)) / len(unpaired), diameter) for diameter in unpaired]
    return half + middle + half[::-1]


def _ring(groups: tuple[tuple[int, float], ...], centre: float, radius: float) -> Layer:
    """Each diameter is spread around the ring as evenly as the counts allow."""
    order = sorted((i / count, group, diameter) for group, (count, diameter) in enumerate(groups) for i in range(count))
    bars = []
    for index, (_, _, diameter) in enumerate(order):
        angle = 2 * math.pi * index / len(order)
        x, y = centre + radius * math.sin(angle), centre - radius * math.cos(angle)
        bars.append(Bar(round(x, 9), round(y, 9), bar_area(diameter), diameter, "ring"))
    return Layer("ring", tuple(bars), groups)
