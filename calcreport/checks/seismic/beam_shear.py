"""Capacity shear of a beam, for both senses of the earthquake: NTC 2018 §7.4.4.1.1."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ...codes.design_values import tensile_strength
from ...codes.ntc2018.seismic import BEAM_STRENGTH, DuctilityClass
from ...codes.states import State
from ...formula import Expr, Number, Sheet, Term, maximum, sqrt
from ...inputs.frame_model import END, START
from ...mechanics.arrays import Indices
from ..engine.plan import NO_ACTION, Case, Gap, Plan, Proposal
from ..engine.subject import Subject
from ..shear.webs import Web
from .capacities import ANGLES, list_capacities
from .delivered import Balance, delivered
from .gravity_load import load_doubt
from .hinge_truss import NO_TRUSS, truss_resistance, weaker_web
from .nodes import MemberEnd
from .zones import Piece, Zones, clear_length, introduce, zone_length

_ENDS = {START: ("i", "sinistro"), END: ("j", "destro")}
_FACES = dict(zip(("inf", "sup"), ANGLES["M"], strict=True))
_RULE = "Il taglio che le cerniere plastiche possono trasmettere non deve superare il taglio resistente"


class _Shears(NamedTuple):
    """`of_sense` has the earthquake's share when the left end hogs, and when the right one does."""

    q: Term
    V_g: Term
    of_sense: tuple[Term, Term]


def propose(subject: Subject, rules: DuctilityClass) -> Proposal:
    if subject.member.framing.gravity_load is None:
        reason = "manca il carico verticale della combinazione sismica"
        yield Gap("Taglio in gerarchia delle resistenze", reason, in_part=True, key="gravity_load")
        return
    if doubt := load_doubt(subject):
        yield Gap("Carico verticale nel taglio in gerarchia delle resistenze", doubt, in_part=True, key="gravity_load")
    pieces = Zones.of(subject).pieces()
    ends = [piece for piece in pieces if piece.end is not None]
    middle = [piece for piece in pieces if piece.end is None and subject.along]
    for rule, where, chosen in (("ends", "nelle zone dissipative", ends), ("middle", "nel tratto centrale", middle)):
        if cases := tuple(Case(NO_ACTION, partial(_check, subject, rules, piece)) for piece in chosen):
            yield Plan(f"Taglio in gerarchia delle resistenze {where}", BEAM_STRENGTH, cases, (), rule, State.SEISMIC)


def _balances(end: MemberEnd, face: str) -> Iterator[Balance]:
    for node, link in end.limiting:
        axis = next(axis for axis, beams in node.beams.items() if any(beam.link == link for beam in beams))
        others = [beam.bottom if face == "sup" else beam.top for beam in node.beams[axis] if beam.link != link]
        M_c = [column.greatest[axis].M for column in node.columns]
        yield Balance(M_c, [each.capacity.M for each in others if each.capacity])


def _shears(sheet: Sheet, subject: Subject, rules: DuctilityClass) -> _Shears:
    sheet.passo("Momenti resistenti alle estremità")
    places = [(end, face) for end in _ENDS for face in ("sup", "inf")]
    listed = (
        (
            f"M_Rd,{_ENDS[end][0]},{face}",
            f"Estremo {_ENDS[end][1]}, barre {face}eriori tese",
            subject.ends[end].capacities["M", _FACES[face]],
        )
        for end, face in places
    )
    resisting = list_capacities(sheet, "Massimi momenti resistenti nelle zone dissipative", listed)
    M = {
        (end, face): delivered(sheet, M_Rd, list(_balances(subject.ends[end], face)), of_a_beam=True)
        for (end, face), M_Rd in zip(places, resisting, strict=True)
    }
    sheet.passo("Domanda di taglio")
    l_n, gamma = clear_length(sheet, subject), rules.overstrength(sheet, rules.beam_shear)
    text = "Carico verticale uniforme nella combinazione sismica"
    q = sheet.given("q", subject.member.framing.gravity_load or 0, "kN/m", text)
    V_g = sheet.derive("V_g", q * l_n / 2, "kN", "Taglio della trave appoggiata")
    first, second = (
        sheet.derive(
            f"V_E,{_ENDS[end][0]}",
            gamma * (M[end, "sup"] + M[1 - end, "inf"]) / l_n,
            "kN",
            f"Taglio dovuto alle cerniere, con momento negativo all’estremo {_ENDS[end][1]}",
        )
        for end in _ENDS
    )
    return _Shears(q, V_g, (first, second))


def _demand(sheet: Sheet, subject: Subject, shears: _Shears, piece: Piece) -> Term:
    """In a stretch, the shear is greatest at its left end in one sense and at its right end in the other."""
    q, V_g, (first, second) = shears
    with sheet.brace("Tratto in esame, dal filo sinistro"):
        z_1, z_2 = (sheet.given(f"z_{i}", round(z, 3), "mm", "") for i, z in enumerate(piece[:2], 1))
    formula = maximum(V_g - q * z_1 + first, q * z_2 - V_g + second)
    analysed = float(np.abs(subject.actions.V[subject.rows_in(State.SEISMIC)]).max(initial=0))
    if piece.end is not None and analysed > V_g.number + max(first.number, second.number):
        sheet.warn(
            "Il taglio dell’analisi supera quello in gerarchia delle resistenze, ed è assunto come domanda: il carico "
            "verticale indicato potrebbe essere sottostimato."
        )
        formula = maximum(formula, sheet.given("V_an", analysed, "kN", "Massimo taglio sismico dall’analisi"))
    return sheet.derive(
        "V_Ed", formula, "kN", "Domanda di taglio nel tratto, per i due versi", BEAM_STRENGTH, boxed=True
    )


def _check(subject: Subject, rules: DuctilityClass, piece: Piece, sheet: Sheet, _: Indices) -> None:
    section, stirrups = piece.part.subject, piece.part.subject.member.stirrups
    shears = _shears(sheet, subject, rules)
    zone_length(sheet, subject)
    V_Ed = _demand(sheet, subject, shears, piece)
    sheet.publish(V_Ed)
    sheet.passo("Capacità a taglio")
    introduce(sheet, subject, piece.part)
    web = weaker_web(sheet, section)
    if web is None or stirrups is None or stirrups.angle != 90:
        sheet.publish_absent("kN", "V_Rd")
        sheet.reject(
            NO_TRUSS if web is None or stirrups is None else "Staffe inclinate non resistono al taglio alterno."
        )
        return
    is_strict = rules.is_high and piece.end is not None
    V_Rd = truss_resistance(sheet, section, web, stirrups, None, "V_Rd", at_45=is_strict)
    sheet.publish(V_Rd)
    on_stirrups = _with_reversal(sheet, section, shears, piece.end or START, web, V_Ed) if is_strict else V_Ed
    sheet.require(on_stirrups <= V_Rd, _RULE, BEAM_STRENGTH)


def _with_reversal(sheet: Sheet, section: Subject, shears: _Shears, end: int, web: Web, V_Ed: Term) -> Expr:
    """Eq. 7.4.1 and 7.4.2. Gives the shear that is left to the stirrups."""
    sheet.passo("Inversione del taglio all’estremità")
    V_max = sheet.derive("V_max", shears.V_g + shears.of_sense[end], "kN", "Taglio massimo")
    V_min = sheet.derive("V_min", shears.V_g - shears.of_sense[1 - end], "kN", "Taglio minimo")
    small, large = sorted((V_min, V_max), key=lambda each: abs(each.number))
    if large.number == 0:
        return V_Ed
    ratio = sheet.derive("zeta", small / large, "", "Rapporto tra il minore e il maggiore, in valore assoluto")
    if not sheet.decide(ratio < Number(-0.5), "Inversione quasi completa", if_false="non occorrono barre diagonali"):
        return V_Ed
    formula = (2 - abs(ratio)) * tensile_strength(sheet, section.concrete) * web.b_w * web.d
    V_R1 = sheet.derive("V_R1", formula, "kN", "Taglio oltre il quale occorrono barre diagonali", "eq. 7.4.1")
    diagonals = section.member.framing.diagonal_bars
    if diagonals is None or (abs(large) <= V_R1).holds():
        sheet.require(
            abs(large) <= V_R1, "Senza barre diagonali il taglio non deve superare tale limite", BEAM_STRENGTH
        )
        return V_Ed
    A_sd = sheet.state(Term("A_sd", diagonals.area, "mm2"), f"Un ordine di barre diagonali a ±45°: {diagonals.name}")
    V_Rd = sheet.derive(
        "V_Rd,d", A_sd * section.steel.f_yd / sqrt(2), "kN", "Capacità delle barre diagonali", "eq. 7.4.2"
    )
    sheet.require(abs(large) <= V_Rd, "Verifica delle barre diagonali", BEAM_STRENGTH)
    sheet.require(V_Ed <= sheet.values["V_Rcd"], "I puntoni portano l’intero taglio", BEAM_STRENGTH)
    return sheet.derive("V_Ed,w", V_Ed / 2, "kN", "Metà del taglio resta alle staffe")
