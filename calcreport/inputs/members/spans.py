"""A span's keys to a Span, with every reason for which they do not fit together."""

from collections.abc import Iterator
from itertools import pairwise

from ...codes.categories import PSI
from ...codes.ntc2018.surface_loads import USES, Layers, Partitions, Ply, Snow, SurfaceLoad, Typed, Use
from ...formula import Sheet
from ...mechanics.beam import Beam
from ...messages import Keys, Refusal
from ..schema.project_spec import MemberSpec
from ..schema.quantities import END, START
from ..schema.span_spec import EndsSpec, LoadSpec, SpanSpec
from ..span_model import LeastMoments, Load, Span

MOST_PIECES = 500
# The keys that give a load's amount, with the types that each may have.
_AMOUNTS = {"q": "G1 G2 Q", "P": "G1 G2 Q", "layers": "G1 G2", "partitions": "G2", "use": "Q", "snow": "Q"}


def beam_of(span: SpanSpec) -> Beam:
    lengths = span.length if isinstance(span.length, tuple) else (span.length,)
    if isinstance(span.supports, EndsSpec):
        return Beam(lengths, span.supports.left, span.supports.right)
    return Beam(lengths, "fixed", "free") if span.supports == "cantilever" else Beam(lengths)


def _width(member: MemberSpec, span: SpanSpec) -> float | None:
    return span.width or (member.floor.spacing if member.floor else None)


def build_span(member: MemberSpec, span: SpanSpec) -> Span:
    beam, width = beam_of(span), _width(member, span)
    loads = tuple(load for index, spec in enumerate(span.loads, 1) for load in _loads(spec, index, beam, width))
    least = LeastMoments(**dict(span.least_moments or ()))
    has_formulas = beam in (Beam((beam.length,)), Beam((beam.length,), "fixed", "free"))
    has_options = member.along or member.floor or span.support_width or any(least)
    return Span(
        beam=beam,
        add_self_weight=span.self_weight == "add",
        loads=loads,
        N=span.N,
        plain=has_formulas and not has_options and not any(load.reach for load in loads),
        listed=isinstance(span.length, tuple) or isinstance(span.supports, EndsSpec),
        width=width,
        redistribution=span.redistribution,
        support_width=span.support_width,
        least_moments=least,
    )


def _surface(load: LoadSpec) -> SurfaceLoad | None:
    if load.layers:
        return Layers(tuple(Ply(ply.name, ply.weight or ply.q or 0, ply.thickness) for ply in load.layers))
    if load.partitions:
        return Partitions(load.partitions)
    if load.use:
        return USES[load.use]
    if snow := load.snow:
        return Snow(snow.zone, snow.altitude / 1e3, snow.slope, snow.exposure)
    return Typed(load.q.amount) if load.q and load.q.per_area else None


def _frames(load: LoadSpec, beam: Beam) -> list[tuple[float, float]]:
    """The origin and the length by which its positions go: each span that it names, or else the whole member."""
    return [(beam.nodes[span - 1], beam.lengths[span - 1]) for span in sorted(load.spans)] or [(0, beam.length)]


def _loads(spec: LoadSpec, index: int, beam: Beam, width: float | None) -> list[Load]:
    name, surface, frames = spec.name or f"Carico {index}", _surface(spec), _frames(spec, beam)
    category = surface.category if isinstance(surface, Use | Snow) else spec.category
    psi = PSI[category] if category else spec.psi
    if spec.at is not None:
        return [Load(name, spec.type, spec.P or 0, round(z + spec.at, 6), category, psi) for z, _ in frames]
    amount = spec.q.amount if spec.q else 0
    if surface and width:
        amount = surface.work_out(Sheet(recording=False), "p").number * width
    start, end = spec.start or START, spec.to or END
    reach = tuple((round(z + start.on(length), 6), round(z + end.on(length), 6)) for z, length in frames)
    is_everywhere = reach in (((0, beam.length),), tuple(pairwise(beam.nodes)))
    return [Load(name, spec.type, amount, None, category, psi, () if is_everywhere else reach, surface)]


def span_conflicts(member: MemberSpec, span: SpanSpec) -> Iterator[Refusal]:
    beam = beam_of(span)
    has_load = any((load.q and load.q.amount) or load.P or _surface(load) for load in span.loads)
    if span.self_weight == "included" and not has_load:
        yield Refusal(
            "the span has no load; add `loads`, or set `self_weight: add`",
            "la campata non ha carichi; aggiungere `loads` oppure indicare `self_weight: add`",
            ("span",),
        )
    if not beam.stands or (span.supports == "cantilever" and len(beam.lengths) > 1):
        yield Refusal(
            "the beam needs two supports, or a fixed end. Say how each end is held, as in "
            "`{left: free, right: pinned}`, and give an overhang its own item of `length`",
            "la trave richiede due appoggi o un incastro. Indicare il vincolo di ogni estremo, ad esempio "
            "`{left: free, right: pinned}`, e dare a ogni sbalzo la sua voce in `length`",
            ("span", "supports"),
        )
    else:
        yield from _option_conflicts(member, span, beam)
    if member.length and abs(member.length - beam.length) > 1:
        yield Refusal(
            f"`length` differs from that of the `span`, {beam.length:g} mm; remove it",
            f"`length` è diversa da quella di `span`, {beam.length:g} mm; eliminarla",
            ("length",),
        )
    if sum(len(load.spans) or (1 if load.at is not None else len(beam.lengths)) for load in span.loads) > MOST_PIECES:
        yield Refusal(
            f"counted span by span, the loads are over the limit of {MOST_PIECES}; add up those of one type and "
            "category",
            f"contati campata per campata, i carichi superano il limite di {MOST_PIECES}; sommare quelli dello stesso "
            "tipo e della stessa categoria",
            ("span", "loads"),
        )
    for index, load in enumerate(span.loads):
        keys = ("span", "loads", index)
        yield from _amount_conflicts(load, keys, _width(member, span))
        yield from _position_conflicts(load, keys, beam)


def _option_conflicts(member: MemberSpec, span: SpanSpec, beam: Beam) -> Iterator[Refusal]:
    if span.redistribution:
        neighbours = [[beam.lengths[each] for each in beam.spans_at(node)] for node in beam.redundant]
        if (
            not neighbours
            or any(max(pair) > 2 * min(pair) for pair in neighbours)
            or span.N
            or member.kind in ("column", "tie")
        ):
            yield Refusal(
                "moments may be redistributed only in a redundant beam or slab with no axial force, where no span is "
                "over twice its neighbour; remove `redistribution`",
                "la ridistribuzione è ammessa solo in travi e solette iperstatiche, senza sforzo normale e con campate "
                "adiacenti in rapporto non superiore a 2; eliminare `redistribution`",
                ("span", "redistribution"),
            )
    if (span.support_moment == "face") != (span.support_width is not None):
        yield Refusal(
            "`support_moment: face` and `support_width` go together, for supports cast with the beam; give both or "
            "neither",
            "`support_moment: face` e `support_width` vanno insieme, per appoggi solidali alla trave; indicarli "
            "entrambi o nessuno",
            ("span", "support_width" if span.support_width else "support_moment"),
        )
    if span.support_width and span.support_width > min(beam.lengths) / 2:
        yield Refusal(
            "the supports are wider than half the shortest span; check `support_width`",
            "gli appoggi sono più larghi di metà della campata minore; controllare `support_width`",
            ("span", "support_width"),
        )


def _amount_conflicts(load: LoadSpec, keys: Keys, width: float | None) -> Iterator[Refusal]:
    amounts = [key for key in _AMOUNTS if key in load.model_fields_set]
    if len(amounts) != 1 or (load.P is None) != (load.at is None):
        yield Refusal(
            "a load is either uniform (`q`, or one of `layers`, `partitions`, `use`, `snow`) or a point load (`P` with "
            "`at`)",
            "un carico è uniforme (`q`, o uno tra `layers`, `partitions`, `use`, `snow`) oppure concentrato (`P` con "
            "`at`)",
            keys,
        )
    elif load.type not in (types := _AMOUNTS[amounts[0]].split()):
        yield Refusal(
            f"a load of `{amounts[0]}` has the type {' or '.join(types)}; correct `type`",
            f"un carico con `{amounts[0]}` è di tipo {' o '.join(types)}; correggere `type`",
            (*keys, "type"),
        )
        return
    if _surface(load) and not width:
        yield Refusal(
            "the load is per unit of area; add to the span the `width` that it carries, or give `q` in kN/m",
            "il carico è per unità di superficie; aggiungere alla campata la larghezza di influenza `width`, o dare "
            "`q` in kN/m",
            (*keys, *amounts[:1]),
        )
    for index, ply in enumerate(load.layers):
        if ply.model_fields_set - {"name"} not in ({"thickness", "weight"}, {"q"}):
            yield Refusal(
                "a layer has either `thickness` and `weight` (kN/mc), or `q` (kN/mq)",
                "uno strato ha `thickness` e `weight` (kN/mc), oppure `q` (kN/mq)",
                (*keys, "layers", index),
            )
    ways_to_psi = [given for given in (load.category, load.psi, load.use, load.snow) if given is not None]
    if len(ways_to_psi) > 1 and (load.use or load.snow):
        yield Refusal(
            "`use` and `snow` set the category themselves; remove `category` and `psi`",
            "`use` e `snow` fissano già la categoria; eliminare `category` e `psi`",
            keys,
        )
    elif len(ways_to_psi) != (1 if load.type == "Q" else 0):
        yield Refusal(
            f"a variable load (Q), and no other, needs either `category` ({', '.join(PSI)}) or `psi`",
            f"un carico variabile (Q), e solo quello, richiede `category` ({', '.join(PSI)}) oppure `psi`",
            keys,
        )


def _position_conflicts(load: LoadSpec, keys: Keys, beam: Beam) -> Iterator[Refusal]:
    count = len(beam.lengths)
    if max(load.spans, default=0) > count or len(set(load.spans)) < len(load.spans):
        yield Refusal(
            f"name each span once, from 1 to {count}",
            f"indicare ogni campata una sola volta, da 1 a {count}",
            (*keys, "spans"),
        )
        return
    if load.P is not None and (load.start or load.to):
        yield Refusal(
            "`from` and `to` bound a uniform load; a point load has `at`",
            "`from` e `to` delimitano un carico uniforme; quello concentrato ha `at`",
            keys,
        )
    for _, length in _frames(load, beam):
        start, end = (load.start or START).on(length), (load.to or END).on(length)
        if max(load.at or 0, start, end) > length:
            key = "at" if load.at else "to" if end > length else "from"
            yield Refusal(
                f"the load lies beyond the span of {length:g} mm; `{key}` runs from the left support or the fixed end: "
                "that of the span that `spans` names, or else the member's left end",
                f"il carico cade oltre la luce di {length:g} mm; `{key}` si misura dall’appoggio sinistro o "
                "dall’incastro: quello della campata indicata in `spans`, altrimenti dall’estremo sinistro "
                "dell’elemento",
                (*keys, key),
            )
        elif end - start < 1:
            yield Refusal("`to` must come after `from`", "`to` deve seguire `from`", (*keys, "to"))
