"""A span's characteristic loads on the page, and their design values."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..codes.design_code import DesignCode
from ..codes.load_factors import Factor, source_of, with_category
from ..codes.states import LoadRule
from ..formula import Expr, Sheet, Term, italian
from ..formula.entries import Cell
from ..inputs.members.along import Along, Web, covered
from ..inputs.model import Member
from ..inputs.span_model import Load, Span
from ..mechanics.geometry import Geometry

_UNIT_WEIGHT = 25e-6


class Loads(NamedTuple):
    """Each load with its term, the self weight first; and the axial force."""

    loads: tuple[Load, ...]
    terms: list[Term]
    N_k: Term | None


def characteristic_loads(sheet: Sheet, member: Member, span: Span, code: DesignCode, geometry: Geometry) -> Loads:
    own: tuple[Load, ...] = ()
    if span.add_self_weight:
        own = tuple(_self_weight(sheet, member, code, geometry))
    else:
        sheet.note("Il peso proprio è già compreso nei carichi assegnati.")
    N_k = sheet.given("N_k", span.N, "kN", "Sforzo normale permanente, costante lungo la campata") if span.N else None
    loads = (*own, *span.loads)
    terms = [
        Term(f"q_{i}", load.amount, "kN/m", exact=True)
        if load.at is None
        else Term(f"P_{i}", load.amount, "kN", exact=True)
        for i, load in enumerate(loads, 1)
    ]
    _list_loads(sheet, span, loads, terms, _surface_loads(sheet, span, loads))
    return Loads(loads, terms, N_k)


def _self_weight(sheet: Sheet, member: Member, code: DesignCode, geometry: Geometry) -> Iterator[Load]:
    text = "Peso dell’unità di volume del calcestruzzo armato"
    weight = sheet.given("gamma_ca", _UNIT_WEIGHT, "kN/m3", text, code.clauses.unit_weight)
    formula, width, floor = geometry.A_c * weight, geometry.outline.width, member.floor
    # Of a floor's blocks, per unit of their volume.
    blocks: Expr | None = None
    if floor and floor.blocks:
        voids = width * geometry.h - geometry.A_c
        if floor.by_volume:
            blocks = sheet.given("gamma_p", floor.blocks, "kN/m3", "Peso dell’unità di volume dei blocchi")
            formula += voids * blocks
        else:
            text = "Peso dei blocchi per unità di superficie del solaio"
            per_length = width * sheet.given("g_p", floor.blocks, "kN/m2", text)
            formula, blocks = formula + per_length, per_length / voids
    g = sheet.derive("g", formula, "kN/m", "Peso proprio")
    if floor:
        sheet.derive("g_s", g / width, "kN/m2", "Peso proprio per unità di superficie")
    yield Load("Peso proprio", "G1", g.number)
    if along := member.along:
        name = "Peso aggiuntivo " + ("delle fasce piene" if floor else "dei tratti allargati")
        for b, reach in _wider_webs(along, geometry.b.number).items():
            text = f"Area della sezione con anima larga {italian(b)} mm"
            area = sheet.given("A_c,p", along.section(along.makeup([])._replace(b=b)).shape.area, "mm2", text)
            extra = sheet.derive("g_a", (area - geometry.A_c) * (weight - blocks if blocks else weight), "kN/m", name)
            yield Load(name, "G1", extra.number, reach=tuple(reach))


def _wider_webs(along: Along, usual: float) -> dict[float, list[tuple[float, float]]]:
    reaches = [(zone, *zone.on(along.lengths[""])) for zone in along.zones if isinstance(zone.change, Web)]
    found: dict[float, list[tuple[float, float]]] = {}
    for start, end, zones in covered(reaches):
        if (b := along.makeup(zones).b or 0) > usual:
            found.setdefault(b, []).append((start, end))
    return found


def _surface_loads(sheet: Sheet, span: Span, loads: Sequence[Load]) -> dict[int, Term]:
    """The analisi dei carichi. The terms go by the number of their load."""
    surfaces = {i: (load.name, load.surface) for i, load in enumerate(loads, 1) if load.surface}
    if not (surfaces and span.width):
        return {}
    width, found = sheet.given("B", span.width, "mm", "Larghezza di influenza"), {}
    for i, (name, surface) in surfaces.items():
        sheet.heading(f"Analisi del carico n. {i}: ", name)
        found[i] = surface.work_out(sheet, f"p_{i}")
        sheet.derive(f"q_{i}", found[i] * width, "kN/m", "Carico per unità di lunghezza")
    return found


def _reach(span: Span, load: Load) -> str:
    beam, parts = span.beam, []
    for start, end in load.reach:
        if (start, end) in pairwise(beam.nodes):
            parts.append(f"campata {beam.nodes.index(end)}")
        else:
            parts.append(f"da {italian(start)} a {italian(end)} mm")
    return "; ".join(parts) or "tutte le campate"


def _list_loads(sheet: Sheet, span: Span, loads: Sequence[Load], terms: list[Term], surfaces: dict[int, Term]) -> None:
    columns: dict[str, Sequence[Cell]] = {
        "$i$": [str(i) for i in range(1, len(loads) + 1)],
        "Carico": [load.name for load in loads],
        "Tipo": [with_category(load.type, load.category) for load in loads],
    }
    if surfaces:
        columns["$p_i$ [kN/m²]"] = [surfaces.get(i) for i in range(1, len(loads) + 1)]
    columns["$q_i$ [kN/m]"] = [term if load.at is None else None for load, term in zip(loads, terms, strict=True)]
    if not span.plain:
        columns["Estensione"] = [_reach(span, load) if load.at is None else "concentrato" for load in loads]
    if span.plain or any(load.at is not None for load in loads):
        columns["$P_i$ [kN]"] = [None if load.at is None else term for load, term in zip(loads, terms, strict=True)]
        columns["$a_i$ [mm]"] = [None if load.at is None else Term("a", load.at, "mm", exact=True) for load in loads]
    columns["$psi_0$ / $psi_1$ / $psi_2$"] = [
        " / ".join(map(italian, load.psi)) if load.psi else None for load in loads
    ]
    origin = (
        "dall’estremo sinistro" if not span.plain else "dall’incastro" if span.cantilever else "dall’appoggio sinistro"
    )
    caption = f"Carichi caratteristici, positivi verso il basso; ascisse {origin}"
    sheet.table(caption, list(columns), zip(*columns.values(), strict=True))


def explain_variable_loads(sheet: Sheet, loads: Sequence[Load], code: DesignCode) -> None:
    clause = code.clauses.combinations
    sheet.note("Ogni azione variabile è assunta a turno come principale; quelle favorevoli sono omesse.", clause)
    sources = [source_of(load, code.loads) for load in loads if load.type == "Q"]
    if len(set(sources)) < len(sources):
        text = "I carichi variabili della stessa categoria, o con gli stessi $psi$ assegnati, formano un’unica azione"
        if code.loads.joins_imposed_loads:
            sheet.note(f"{text}; così pure tutti i sovraccarichi d’uso.", code.loads.joins_imposed_loads)
        else:
            sheet.note(f"{text}.")


def design_value(number: int, load: Load, term: Term, factor: Factor) -> Expr:
    value: Expr = term if factor.psi is None else Term(f"psi_{factor.which},{number}", factor.psi, exact=True) * term
    return value if factor.gamma is None else Term(f"gamma_{load.type}", factor.gamma, exact=True) * value


def axial_forces(sheet: Sheet, N_k: Term | None, rule: LoadRule, code: DesignCode) -> Iterator[tuple[str, float]]:
    """An axial force may help or harm, so the ultimate state takes it with both its factors."""
    if N_k is None or not rule.factored:
        yield "", N_k.number if N_k else 0.0
        return
    for name, gamma in zip(("min", "max"), code.loads.factors["G1"], strict=True):
        text = f"Sforzo normale di calcolo, con il coefficiente {'minimo' if name == 'min' else 'massimo'}"
        yield f" (N {name})", sheet.derive("N_Ed", Term("gamma_G1", gamma, exact=True) * N_k, "kN", text).number
