"""A span's loads combined for each limit state; the governing combinations become the member's actions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from ..codes.design_code import DesignCode
from ..codes.load_factors import LOAD_RULES, Factor, factor_of, source_of
from ..codes.states import State
from ..drawings import BeamDiagrams
from ..formula import Expr, Sheet, Term, total
from ..inputs.model import Member
from ..inputs.span_model import Load, Span
from ..mechanics.geometry import Geometry
from ..mechanics.span import Loading
from ..mechanics.summation import add_up
from .span_loads import Loads, axial_forces, characteristic_loads, design_value, explain_variable_loads

_Factors: TypeAlias = tuple[Factor, ...]


@dataclass(frozen=True)
class Combination:
    name: str
    state: State
    loading: Loading
    forces: dict[str, float]


class SpanLoadings(NamedTuple):
    """Every combination of each state, governing or not, and the structure's own permanent loads (G1) alone."""

    by_state: dict[State, list[Loading]]
    structural: Loading


@dataclass(frozen=True)
class _Candidate:
    name: str
    state: State
    factors: _Factors
    loading: Loading


def combine_loads(
    sheet: Sheet, member: Member, span: Span, code: DesignCode, geometry: Geometry
) -> tuple[list[Combination], SpanLoadings, Loads]:
    """The governing combinations of each state: NTC 2018 eq. 2.5.1 to 2.5.4, EN 1990 eq. 6.10 and 6.14 to 6.16."""
    sheet.note("Schema statico: " + ("mensola." if span.cantilever else "trave semplicemente appoggiata."))
    L = sheet.given("L", span.length, "mm", "Luce di calcolo")
    loads, terms, N_k = characteristic = characteristic_loads(sheet, member, span, code, geometry)

    candidates = list(_candidates(span, loads, code))
    explain_variable_loads(sheet, loads, code)
    _list_candidates(sheet, candidates)
    combinations: list[Combination] = []
    for state, rule in LOAD_RULES.items():
        of_state = [candidate for candidate in candidates if candidate.state is state]
        for candidate, sign, for_shear in _governing(of_state, with_shear=state.is_ultimate):
            sheet.heading(f"Combinazione {candidate.name}")
            forces = _work_out(sheet, candidate, loads, terms, L, sign, for_shear)
            if state.is_ultimate:
                caption = f"Carichi, momento flettente e taglio nella combinazione {candidate.name}"
                sheet.figure(caption, partial(BeamDiagrams, candidate.loading))
            name = candidate.name
            if any(other.name.startswith(name + " ") or other.name == name for other in combinations):
                name += " (momento opposto)"
            for suffix, N in axial_forces(sheet, N_k, rule, code):
                combinations.append(Combination(name + suffix, state, candidate.loading, {**forces, "N": N}))
    by_state = {state: [each.loading for each in candidates if each.state is state] for state in LOAD_RULES}
    structural = _loading(span, loads, [load.amount if load.type == "G1" else 0 for load in loads])
    return combinations, SpanLoadings(by_state, structural), characteristic


def _loading(span: Span, loads: Sequence[Load], amounts: Sequence[float]) -> Loading:
    q = add_up(amount for amount, load in zip(amounts, loads, strict=True) if load.at is None)
    points = tuple((P, load.at) for P, load in zip(amounts, loads, strict=True) if load.at is not None and P)
    return Loading(span.length, span.cantilever, q, points)


def _candidates(span: Span, loads: tuple[Load, ...], code: DesignCode) -> Iterator[_Candidate]:
    number = 0
    for state in LOAD_RULES:
        seen = set()
        for adverse in _patterns(span, loads, state, code):
            for factors in _each_leading(loads, state, code, adverse):
                amounts = tuple(factor * load.amount for factor, load in zip(factors, loads, strict=True))
                if amounts not in seen:
                    seen.add(amounts)
                    number += 1
                    yield _Candidate(f"{state.label} C{number}", state, factors, _loading(span, loads, amounts))


def _patterns(span: Span, loads: tuple[Load, ...], state: State, code: DesignCode) -> Iterator[list[bool]]:
    """Which loads are adverse: those that point down, those that point up, and those that shear the span most."""
    down, up = ([load.amount * direction > 0 for load in loads] for direction in (1, -1))
    yield down
    if any(up):
        yield up
    if any(down) and any(up) and state.is_ultimate and not span.cantilever:
        # Between a load that pushes down and one that lifts, both add to the shear.
        L, sections = span.length, []
        for start, end in pairwise(sorted({0.0, L, *(load.at for load in loads if load.at is not None)})):
            for z in (start, end):
                unit = [_unit_shear(load, L, start, z) for load in loads]
                sections += [[way * u * load.amount for u, load in zip(unit, loads, strict=True)] for way in (1, -1)]

        def design_shear(shears: list[float]) -> float:
            choices = _each_leading(loads, state, code, [V > 0 for V in shears])
            return max(add_up(factor * V for factor, V in zip(each, shears, strict=True)) for each in choices)

        yield [V > 0 for V in max(sections, key=design_shear)]


def _unit_shear(load: Load, L: float, start: float, z: float) -> float:
    """The shear that one unit of the load gives at z, on the stretch of a simple span that begins at `start`."""
    if load.at is None:
        return L / 2 - z
    return 1 - load.at / L if load.at > start else -load.at / L


def _each_leading(loads: tuple[Load, ...], state: State, code: DesignCode, adverse: list[bool]) -> Iterator[_Factors]:
    sources = [source_of(load, code.loads) for load in loads]
    variable = dict.fromkeys(sources[i] for i, load in enumerate(loads) if load.type == "Q" and adverse[i])
    rule = LOAD_RULES[state]
    for leading in variable or [None]:
        yield tuple(
            factor_of(load, rule, code.loads, adverse=adverse[i], leading=sources[i] == leading)
            for i, load in enumerate(loads)
        )


def _governing(candidates: list[_Candidate], with_shear: bool) -> list[tuple[_Candidate, int, bool]]:
    """(candidate, sign of its moment, whether it governs shear), the largest moment first."""

    def reach(candidate: _Candidate, sign: int) -> float:
        return sign * candidate.loading.extreme_moment(sign)[1]

    best = [(max(candidates, key=partial(reach, sign=sign)), sign) for sign in (1, -1)]
    best.sort(key=lambda pair: -reach(*pair))
    best = [best[0], *(pair for pair in best[1:] if reach(*pair) > 1)]
    if not with_shear:
        return [(candidate, sign, False) for candidate, sign in best]
    governing = []
    for bent, sign in best:
        # The sign of the moment names the tension chord, so each sign takes its own greatest shear.
        rivals = [bent, *(each for each in candidates if len(best) == 1 or reach(each, sign) > 1)]
        sheared = max(rivals, key=lambda candidate: abs(candidate.loading.extreme_shear()[2]))
        governing += [(bent, sign, True)] if sheared is bent else [(bent, sign, False), (sheared, sign, True)]
    return governing


def _work_out(
    sheet: Sheet, candidate: _Candidate, loads: tuple[Load, ...], terms: list[Term], L: Term, sign: int, for_shear: bool
) -> dict[str, float]:
    uniform, points = [], []
    for i, (load, term, factor) in enumerate(zip(loads, terms, candidate.factors, strict=True), 1):
        if 0 in factor.parts:
            continue
        factored = design_value(i, load, term, factor)
        if load.at is None:
            uniform.append(factored)
        else:
            P = sheet.derive(f"P_d,{i}", factored, "kN", f"Carico concentrato n. {i}")
            points.append((P, Term(f"a_{i}", load.at, "mm", exact=True)))
    text = "Carico uniforme della combinazione"
    q = sheet.derive("q_d", total(uniform), "kN/m", text) if uniform else sheet.given("q_d", 0, "kN/m", text)

    loading = candidate.loading
    place = loading.extreme_moment(sign)[0]
    reaction: Expr = q * L if loading.cantilever else q * L / 2
    if points:
        shares = [P if loading.cantilever else P * (L - a) / L for P, a in points]
        text = "Reazione all’incastro" if loading.cantilever else "Reazione all’appoggio sinistro"
        reaction = sheet.derive("R", total([reaction, *shares]), "kN", text)
    if not (points or loading.cantilever):
        moment = q * L**2 / 8
    elif loading.cantilever and (place == 0 or not points):
        moment = -total([q * L**2 / 2, *(P * a for P, a in points)])
    else:
        z = sheet.state(Term("z_M", place, "mm"), "Ascissa della sezione di momento massimo")
        if loading.cantilever:
            moment = -total([q * (L - z) ** 2 / 2, *(P * (a - z) for P, a in points if a.number > place)])
        else:
            moment = reaction * z - q * z**2 / 2
            for P, a in points:
                moment = moment - P * (z - a) if a.number < place else moment
    forces = {"M": sheet.derive("M_Ed", moment, "kNm", "Momento flettente massimo").number}
    if for_shear:
        place, stretch, _ = loading.extreme_shear()
        shear = (
            reaction - q * sheet.given("z_V", place, "mm", "Ascissa della sezione di taglio massimo")
            if place
            else reaction
        )
        for P, a in points:
            shear = shear - P if a.number <= stretch else shear
        forces["V"] = sheet.derive("V_Ed", shear, "kN", "Taglio massimo").number
    elif not candidate.state.is_ultimate:
        forces["V"] = loading.extreme_shear()[2]  # no check needs it, but the list of actions shows it
    return forces


def _list_candidates(sheet: Sheet, candidates: list[_Candidate]) -> None:
    rows = []
    for candidate in candidates:
        factors = " ; ".join(map(str, candidate.factors))
        moment = max((candidate.loading.extreme_moment(sign)[1] for sign in (1, -1)), key=abs)
        shear = abs(candidate.loading.extreme_shear()[2])
        rows.append((candidate.name, factors, Term("M", moment, "kNm", decimals=2), Term("V", shear, "kN", decimals=2)))
    headers = ("Combinazione", "Coefficienti $gamma$·$psi$ dei carichi, nell’ordine", "$M_max$ [kNm]", "$V_max$ [kN]")
    sheet.table("Combinazioni di carico", headers, rows)
