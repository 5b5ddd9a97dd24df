"""A beam's scheme on the page, and the patterns of its greatest moments worked out by the three-moment equation."""

from typing import NamedTuple

from ..codes.design_code import DesignCode
from ..codes.states import State
from ..formula import Expr, Sheet, Term, italian, total
from ..formula.entries import Cell
from ..mechanics.beam import Beam, Support, weighted
from .continuous import ContinuousBeam, span_name
from .critical_sections import Critical
from .envelope import Pattern
from .span_loads import design_value, explain_variable_loads

_SUPPORTS: dict[Support, str] = {"pinned": "appoggio", "fixed": "incastro", "free": "estremo libero"}


def scheme_words(beam: Beam) -> str:
    if len(beam.lengths) == 1 or {beam.left, beam.right} != {"pinned"}:
        return f"{_SUPPORTS[beam.left]} a sinistra, {_SUPPORTS[beam.right]} a destra"
    return f"continua su {len(beam.nodes)} appoggi"


def describe_scheme(sheet: Sheet, beam: Beam) -> None:
    rows: list[tuple[Cell, ...]] = [
        (
            str(span + 1),
            Term("L", beam.lengths[span], "mm", exact=True),
            *(
                f"{node}, {_SUPPORTS[beam.support_at(node)]}, x = {italian(beam.nodes[node] / 1e3)} m"
                for node in (span, span + 1)
            ),
        )
        for span in beam.spans
    ]
    sheet.table("Schema statico", ("Campata $j$", "$L_j$ [mm]", "Nodo sinistro", "Nodo destro"), rows)


def explain_analysis(sheet: Sheet, found: ContinuousBeam, code: DesignCode) -> None:
    explain_variable_loads(sheet, found.characteristic.loads, code)
    types = dict.fromkeys(load.type for load in found.characteristic.loads)
    factors = "; ".join(f"$gamma_{key}$ = {' o '.join(map(italian, code.loads.factors[key]))}" for key in sorted(types))
    varied = (
        "Ogni carico, anche permanente, è favorevole o sfavorevole campata per campata"
        if code.loads.varies_permanent_by_span
        else "I carichi variabili sono presenti o assenti campata per campata; quelli permanenti hanno un solo "
        "coefficiente su tutte le campate"
    )
    sheet.note(
        f"{varied}. Allo SLU, secondo che siano favorevoli o no: {factors}. Sommando in ogni sezione gli effetti dello "
        "stesso segno si ottiene l’inviluppo esatto di tutte le disposizioni di carico."
    )
    if found.beam.redundant:
        sheet.note(
            "L’analisi è elastica lineare, con rigidezza costante e appoggi fissi. Per ogni nodo iperstatico $j$, tra "
            "la campata di sinistra s e quella di destra d, vale l’equazione dei tre momenti $L_s$·$M_s$ + 2·($L_s$ + "
            "$L_d$)·$M_j$ + $L_d$·$M_d$ = −($L_s$·$t_s$ + $L_d$·$t_d$), dove $M_s$ e $M_d$ sono i momenti ai nodi "
            "vicini e $t$ è il termine di carico della campata dal lato del nodo.",
            code.clauses.linear_analysis,
        )
    if found.delta < 1:
        sheet.note(
            f"Allo SLU i momenti ai nodi iperstatici sono moltiplicati per $delta$ = {italian(found.delta)} in tutte "
            "le disposizioni di carico. Il rapporto tra le luci adiacenti è compreso tra 0,5 e 2, come richiesto.",
            code.clauses.redistribution,
        )
    _list_places(sheet, found)
    for sign, word in ((-1, "negativo"), (1, "positivo")):
        section = max(found.sections[State.ULS], key=lambda each: sign * each.M, default=None)
        if section and section.of_moment and sign * section.M > 0:
            sheet.heading(f"Disposizione SLU {section.of_moment.name}, che dà il massimo momento {word}")
            _Worked(sheet, found, section.of_moment, code).write(section, with_reactions=sign < 0)


def _places(found: ContinuousBeam) -> dict[int, tuple[Term, Term | None]]:
    """a and c of each piece of load that does not cover its span, by its index."""
    nodes, places = found.beam.nodes, dict[int, tuple[Term, Term | None]]()
    for index, (span, start, end, _) in enumerate(found.loads.effects.pieces):
        if (start, end) != nodes[span : span + 2]:
            k = len(places) + 1
            a, c = (
                Term(f"{name}_{k}", round(z - nodes[span], 6), "mm", exact=True)
                for name, z in (("a", start), ("c", end))
            )
            places[index] = a, c if end > start else None
    return places


def _list_places(sheet: Sheet, found: ContinuousBeam) -> None:
    if places := _places(found):
        loads = found.loads
        rows = (
            (str(k), str(loads.owners[index] + 1), str(loads.effects.pieces[index].span + 1), a, c)
            for k, (index, (a, c)) in enumerate(places.items(), 1)
        )
        caption = (
            "Carichi parziali $w_i,j$, da $a_k$ a $c_k$, e concentrati $P_i,j$, in $a_k$: ascisse dal nodo sinistro "
            "della campata"
        )
        sheet.table(caption, ("$k$", "Carico $i$", "Campata $j$", "$a_k$ [mm]", "$c_k$ [mm]"), rows)


class _Part(NamedTuple):
    """A design load on part of a span: from a to c, or at a where it is a point load. Both run from the span's left."""

    load: Term
    a: Term
    c: Term | None

    @property
    def weight(self) -> Expr:
        return self.load * (self.c - self.a) if self.c else self.load

    @property
    def centre(self) -> Expr:
        return (self.a + self.c) / 2 if self.c else self.a

    def load_term(self, L: Term, *, right: bool) -> Expr:
        if self.c is None:
            return self.load * self.a * (L - self.a) * (L + self.a if right else 2 * L - self.a) / L**2
        near, far = (self.a, self.c) if right else (L - self.c, L - self.a)
        return self.load * (far**2 - near**2) * (2 * L**2 - far**2 - near**2) / (4 * L**2)


class _Worked:
    def __init__(self, sheet: Sheet, found: ContinuousBeam, pattern: Pattern, code: DesignCode) -> None:
        self.sheet, self.found, self.pattern, self.code, self.beam = sheet, found, pattern, code, found.beam
        self.L = [Term(f"L_{j}", length, "mm", exact=True) for j, length in enumerate(self.beam.lengths, 1)]
        self.places = _places(found)
        with sheet.brace("Carichi di calcolo"):
            self.q, self.parts = zip(*map(self._design_loads, self.beam.spans), strict=True)
        # A node that is missing has no moment.
        self.M: dict[int, Term] = {}

    def _design_loads(self, span: int) -> tuple[Term, list[_Part]]:
        loads, j = self.found.loads, span + 1
        uniform, parts = [], []
        places, values = self.places, dict[int, Term]()
        for index, (piece, owner, factor) in enumerate(
            zip(loads.effects.pieces, loads.owners, self.pattern.factors, strict=True)
        ):
            if piece.span == span and factor.value:
                value = design_value(owner + 1, loads.loads[owner], self.found.characteristic.terms[owner], factor)
                if index not in places:
                    uniform.append(value)
                    continue
                a, c = places[index]
                if owner not in values:
                    notation, unit = ("w", "kN/m") if c else ("P", "kN")
                    values[owner] = self.sheet.derive(f"{notation}_{owner + 1},{j}", value, unit, "")
                parts.append(_Part(values[owner], a, c))
        if not uniform:
            return self.sheet.given(f"q_d,{j}", 0, "kN/m", ""), parts
        return self.sheet.derive(f"q_d,{j}", total(uniform), "kN/m", ""), parts

    def write(self, section: Critical, *, with_reactions: bool) -> None:
        self._overhangs()
        if self.beam.redundant:
            self._redundant_moments()
        if with_reactions:
            for node in self.beam.supports:
                shares = [self._end_force(span, right=span < node) for span in self.beam.spans_at(node)]
                self.sheet.derive(f"R_{node}", total(shares), "kN", f"Reazione al nodo {node}", decimals=2)
        if min(abs(section.z - z) for z in self.beam.nodes) > 1:
            self._within_span(section)

    def _overhangs(self) -> None:
        for span in self.beam.spans:
            if (root := self.beam.root_of(span)) is not None:
                L = self.L[span]
                others = (part.weight * (part.centre if root == span else L - part.centre) for part in self.parts[span])
                formula = -total([self.q[span] * L**2 / 2, *others])
                self.M[root] = self.sheet.derive(f"M_{root}", formula, "kNm", f"Momento dello sbalzo al nodo {root}")

    def _load_terms(self, span: int) -> tuple[Term, Term]:
        """At its left end and at its right."""
        L, j = self.L[span], span + 1
        uniform = self.q[span] * L**2 / 4
        if not self.parts[span]:
            both = self.sheet.derive(f"t_{j}", uniform, "kNm", "")
            return both, both
        left, right = (
            self.sheet.derive(
                f"t_{j},{side}",
                total([uniform, *(part.load_term(L, right=side == "dx") for part in self.parts[span])]),
                "kNm",
                "",
            )
            for side in ("sx", "dx")
        )
        return left, right

    def _redundant_moments(self) -> None:
        sheet, beam, effects = self.sheet, self.beam, self.found.loads.effects
        # No brace joins these: with many spans it would be taller than a page.
        sheet.note("Termini di carico:")
        t = {span: self._load_terms(span) for span in beam.spans if beam.root_of(span) is None}
        solved = weighted(self.pattern.loaded.factors, effects.node_moments)
        self.M |= {node: Term(f"M_{node}", solved[node], "kNm") for node in beam.redundant}
        others = ", con i momenti vicini dati dalla soluzione del sistema" * bool(beam.redundant[1:])
        sheet.note(f"Equazioni dei tre momenti, ciascuna risolta per il proprio nodo{others}:")
        for node in beam.redundant:
            addends = []
            for span in beam.spans_at(node):
                far, term = self.M.get(span if span < node else span + 1), t[span][span < node]
                addends.append(self.L[span] * (far + term if far else term))
            stiffness = 2 * total(self.L[span] for span in beam.spans_at(node))
            sheet.derive(f"M_{node}", -total(addends) / stiffness, "kNm", "", decimals=2)
        if self.found.delta < 1:
            text = "Momenti ridistribuiti; quelli di campata e i tagli ne seguono per equilibrio"
            with sheet.brace(text, self.code.clauses.redistribution):
                delta = sheet.given("delta", self.found.delta, "", "")
                self.M |= {
                    node: sheet.derive(f"M'_{node}", delta * self.M[node], "kNm", "", decimals=2)
                    for node in beam.redundant
                }

    def _end_force(self, span: int, *, right: bool) -> Expr:
        """What one end of a span bears on its support."""
        L = self.L[span]
        shares = (part.weight * (part.centre if right else L - part.centre) / L for part in self.parts[span])
        force = total([self.q[span] * L / 2, *shares])
        near, far = self.M.get(span + right), self.M.get(span + 1 - right)
        if near and far:
            return force + (far - near) / L
        return force - near / L if near else force + far / L if far else force

    def _within_span(self, section: Critical) -> None:
        sheet, span, q = self.sheet, section.span, self.q[section.span]
        name = span_name(self.beam, span)
        V = sheet.derive(
            "V_sx", self._end_force(span, right=False), "kN", f"Taglio al nodo sinistro della {name}", decimals=2
        )
        z = sheet.state(Term("z", section.z - self.beam.nodes[span], "mm"), "Distanza della sezione da quel nodo")
        moment = (self.M[span] + V * z if span in self.M else V * z) - q * z**2 / 2
        for part in (part for part in self.parts[span] if part.a.number < z.number - 1e-3):
            is_passed = part.c is None or part.c.number <= z.number
            moment -= part.weight * (z - part.centre) if is_passed else part.load * (z - part.a) ** 2 / 2
        sheet.derive("M_Ed", moment, "kNm", "Momento nella sezione")
