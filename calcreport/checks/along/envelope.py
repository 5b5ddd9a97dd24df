"""The envelope of each limit state, with the patterns that give it. It decides no verdict."""

from collections import defaultdict
from functools import partial
from itertools import groupby

from ...analysis.continuous import ContinuousBeam
from ...analysis.critical_sections import LEAST_AT_FACE
from ...analysis.curtailment import View
from ...analysis.envelope import Pattern
from ...codes.load_factors import source_of
from ...codes.states import State
from ...formula import Sheet, Term, italian, maximum, minimum
from ...formula.entries import Cell
from ...mechanics.arrays import Indices
from ...mechanics.summation import add_up
from ..engine.kind import Kind
from ..engine.plan import NO_ACTION, Case, Plan, Proposal
from ..engine.subject import Subject

_TITLE = "Inviluppo delle sollecitazioni"


def propose(subject: Subject) -> Proposal:
    for state in subject.beam.envelopes if subject.beam else ():
        case = Case(NO_ACTION, partial(_check, subject, state))
        yield Plan(f"{_TITLE}, {state.label}", subject.code.clauses.combinations, (case,), state=state)


def _check(subject: Subject, state: State, sheet: Sheet, _: Indices) -> None:
    """The greatest moment of each span, and the least at each node."""
    found = subject.beam
    assert found is not None
    beam, envelope, diagram = found.beam, found.envelopes[state], found.diagrams[state]
    least = envelope.extreme(envelope.node_moments, -1).values
    nodes = [Term(f"M_n,{node}", round(M), "kNm", decimals=2) for node, M in enumerate(least.tolist())]
    greatest = [diagram.M[1][diagram.between(*beam.nodes[span : span + 2])].max() for span in beam.spans]
    spans = [Term(f"M_c,{span}", round(M), "kNm", decimals=2) for span, M in enumerate(greatest, 1)]
    sheet.publish(**{f"M_node_{node}": M for node, M in enumerate(nodes)})
    sheet.publish(**{f"M_span_{span}": M for span, M in enumerate(spans, 1)})
    sheet.publish(Term("M_max", max(abs(M.number) for M in (*nodes, *spans)), "kNm", decimals=2))
    high, low = (envelope.reactions(sign) for sign in (1, -1))
    rows: list[tuple[Cell, ...]] = []
    for node, M in enumerate(nodes):
        reactions: list[Term | None] = [None, None]
        if node in beam.supports:
            reactions = [Term(f"R_{node}", each[node], "kN", decimals=2) for each in (high, low)]
            if state.is_ultimate and reactions[0]:
                sheet.publish(reactions[0])
        rows.append((str(node), M, *reactions, spans[node - 1] if node else None))
    headers = ("Nodo $j$", "$M_n,j$ [kNm]", "$R_max$ [kN]", "$R_min$ [kN]", "$M_c,j$ [kNm]")
    sheet.table(
        "Momento minimo $M_n,j$ e reazioni a ogni nodo; momento massimo $M_c,j$ nella campata che lo precede",
        headers,
        rows,
    )
    if not subject.combinations:  # a plain span has its own
        _list_patterns(sheet, subject, found, state)
        if state.is_ultimate:
            _at_the_faces(sheet, found)
        _list_sections(sheet, subject, found, state)


def _adverse(subject: Subject, found: ContinuousBeam, state: State, pattern: Pattern) -> str:
    """`n. 1, 2 in 1, 3`: the loads that have their greater factor, and on which spans."""
    loads, spans = found.loads, defaultdict(list)
    for piece, owner, factor, adverse in zip(
        loads.effects.pieces, loads.owners, pattern.factors, pattern.adverse, strict=True
    ):
        if adverse and factor.value and (state.is_ultimate or loads.loads[owner].type == "Q"):
            spans[owner].append(str(piece.span + 1))
    numbers = defaultdict(list)
    for owner, where in spans.items():
        numbers[", ".join(dict.fromkeys(where))].append(str(owner + 1))
    words = [f"n. {', '.join(each)} su camp. {where}" for where, each in numbers.items()]
    leading = [
        str(owner + 1)
        for owner in spans
        if loads.loads[owner].type == "Q" and source_of(loads.loads[owner], subject.code.loads) == pattern.leading
    ]
    if leading and found.envelopes[state].sources[1:]:
        words.append(f"principale n. {', '.join(leading)}")
    return "; ".join(words) or "nessuno"


def _design_loads(found: ContinuousBeam, pattern: Pattern) -> tuple[str, str]:
    """The uniform load of each span, and the other loads by their number."""
    beam, uniform, others = found.beam, defaultdict(list), []
    for piece, owner, factor in zip(found.loads.effects.pieces, found.loads.owners, pattern.factors, strict=True):
        amount = factor * piece.amount
        if (piece.start, piece.end) == beam.nodes[piece.span : piece.span + 2]:
            uniform[piece.span].append(amount)
        elif amount:
            size = f"{italian(amount / 1e3, 2)}\xa0kN" if piece.start == piece.end else f"{italian(amount, 2)}\xa0kN/m"
            others.append(f"n.\xa0{owner + 1} su\xa0{piece.span + 1}: {size}")
    return " ; ".join(italian(add_up(uniform[span]), 3) for span in beam.spans), "; ".join(dict.fromkeys(others))


def _list_patterns(sheet: Sheet, subject: Subject, found: ContinuousBeam, state: State) -> None:
    rows = []
    for pattern in found.envelopes[state].patterns.values():
        uniform, others = _design_loads(found, pattern)
        moments = " ; ".join(italian(M / 1e6, 2) for M in pattern.loaded.node_moments.tolist())
        rows.append([pattern.name, _adverse(subject, found, state, pattern), uniform, moments, others])
    which = "sfavorevoli" if state.is_ultimate else "variabili"
    headers = [
        "Disp.",
        f"Carichi {which} e loro campate",
        "$q_d$ di ogni campata [kN/m]",
        "$M$ a ogni nodo [kNm]",
        "Altri carichi",
    ]
    count = len(headers) - (not any(row[-1] for row in rows))
    caption = "Disposizioni di carico determinanti" + ", con i momenti ridistribuiti" * (
        found.envelopes[state].delta < 1
    )
    sheet.table(caption, headers[:count], (row[:count] for row in rows))


def _at_the_faces(sheet: Sheet, found: ContinuousBeam) -> None:
    if found.faces:
        sheet.note(
            f"Gli appoggi sono larghi {italian(found.span.support_width or 0)} mm e solidali alla trave. Su tutta la "
            "loro larghezza vale il più gravoso dei momenti ai due fili, ma non meno del 65% del maggiore momento di "
            "incastro perfetto delle campate adiacenti: $M_inc$ = −(2·$t_1$ − $t_2$)/3, con i termini di carico dal "
            "lato del nodo e da quello opposto, ossia −$q_d$·$L$²/12 per un carico uniforme. I tagli restano quelli "
            "in asse.",
            "EN 1992-1-1 §5.3.2.2(3)",
        )
    for face in found.faces:
        names = ("sx" if span < face.node else "dx" for span in found.beam.spans_at(face.node))
        sides = [Term(f"M_{name}", M, "kNm") for name, (M, _) in zip(names, face.sides, strict=True)]
        least = minimum(*sides, LEAST_AT_FACE * Term("M_inc", face.fixed, "kNm"))
        text = (
            f"Nodo {face.node}, dai momenti ai fili con "
            f"{' e '.join(dict.fromkeys(each.name for _, each in face.sides))}"
        )
        M = sheet.derive(f"M_Ed,{face.node}", maximum(Term(f"M_n,{face.node}", face.axis, "kNm"), least), "kNm", text)
        sheet.publish(**{f"M_face_{face.node}": M})


def _list_sections(sheet: Sheet, subject: Subject, found: ContinuousBeam, state: State) -> None:
    assert subject.along is not None
    rows = []
    for z, alike in groupby(found.sections[state], key=lambda each: each.z):
        sections = {each.sign: each for each in alike}
        either = max(sections.values(), key=lambda each: each.at_face)
        part = subject.along.at(found.beam.length, z, View.of(state))
        row: list[Cell] = [found.place_of(either), str(either.span + 1), part.name]
        for section in (sections.get(1), sections.get(-1)):
            row += _with_pattern(Term("M", section.M, "kNm", decimals=2), section.of_moment) if section else [None, ""]
        rows.append(row + _with_pattern(Term("V", either.V, "kN", decimals=2), either.of_shear) * state.is_ultimate)
    headers = ["Posizione", "Campata", "Sezione", "$M_max$ [kNm]", "Disp.", "$M_min$ [kNm]", "Disp."]
    caption = (
        "Posizioni verificate: le più sollecitate di ogni tratto, a sinistra (sx) o a destra (dx) dei suoi estremi; il "
        "trattino indica un valore non determinante"
    )
    if state.is_ultimate:
        headers += ["$V_Ed$ [kN]", "Disp."]
        caption += (
            ". Momento e taglio sono quelli dell’inviluppo, anche se non concomitanti: D1/D2 indica le due disposizioni"
        )
    if rows:
        sheet.table(caption, headers, rows)


def _with_pattern(force: Term, pattern: Pattern | None) -> list[Cell]:
    return [force, pattern.name if pattern else ""]


KIND = Kind(
    name="envelope",
    title=_TITLE,
    method="equazione dei tre momenti, con sovrapposizione degli effetti dei carichi di ogni campata",
    word=None,
    column=None,
    headline=("M_max",),
    always=True,
    sees_whole_member=True,
    propose=propose,
)
