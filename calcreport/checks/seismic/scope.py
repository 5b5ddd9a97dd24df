"""What the seismic checks, and those of an existing member, leave out."""

import math
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ...codes.ntc2018.existing import STRENGTHS
from ...codes.ntc2018.seismic import COLUMN_STRENGTH, GENERAL, WALLS
from ...codes.states import State
from ...formula import CalculationError
from ...inputs.frame_model import END, START
from ...mechanics.domain import acting_direction, crossing
from ...mechanics.shapes import is_solid_rectangle
from ..engine.plan import Gap
from ..engine.subject import Subject
from ..existing.brittle import brittle_obstacle
from ..existing.cyclic_shear import has_shear_span, is_of_cyclic_shear
from .roles import capacity_class, ductility_class, is_foundation_beam, is_primary, is_wall, stays_elastic
from .zones import obstacle

# A member shorter than this many depths has a shear span under one.
_SQUAT = 2
# The share of M_Rd that a column may use when it is checked one plane at a time.
_ONE_PLANE = 0.7
_WHOLE_BUILDING = Gap(
    "Verifiche sismiche d’insieme",
    "spettano all’analisi strutturale gli spostamenti di interpiano, gli effetti del secondo ordine, la regolarità, "
    "gli orizzontamenti, le fondazioni e gli elementi non strutturali",
    routine=True,
)
_CYCLIC = Gap(
    "Degrado ciclico della resistenza a taglio nelle nuove opere",
    "la Circolare lo richiama (§C7.4.4), ma non ne dà una formula",
    routine=True,
)


def frame_gaps(subject: Subject) -> Iterator[Gap]:
    member = subject.member
    yield _WHOLE_BUILDING
    if member.joint:
        return
    is_shaken = bool(subject.rows_in(State.SEISMIC).size)
    is_due = is_primary(member) or (member.kind == "column" and ductility_class(member) is not None)
    if not is_shaken:
        in_part = is_due and member.seismic is not None
        yield Gap("Verifiche sismiche", "nessuna azione sismica è assegnata", in_part, "actions")
    if is_wall(member) and (member.seismic or is_shaken):
        is_plain = is_solid_rectangle(subject.section.shape)
        why = (
            "i lati superano il rapporto di 4 a 1"
            if is_plain
            else "la sezione, cava o sottile, è assimilata a una parete"
        )
        reason = f"{why}, e le regole delle pareti ({WALLS}) non sono trattate"
        yield Gap("Verifiche sismiche della parete", reason, in_part=True)
        return
    if member.existing and is_shaken:
        yield from _of_existing(subject)
    if member.family not in ("beam", "column"):
        if is_shaken and not (
            member.existing or member.framing.secondary or (stays_elastic(member) and not member.punching)
        ):
            yield Gap("Regole sismiche", "sono trattate per le sole travi e i soli pilastri", True, "secondary")
        return
    if is_foundation_beam(member):
        reason = "la trave resta in campo elastico; le azioni devono già rispettare la gerarchia, e i dettagli non sono"
        yield Gap("Regole sismiche delle fondazioni (NTC 2018 §7.2.5)", f"{reason} controllati")
    elif not is_due:
        reason = (
            "l’elemento è dichiarato secondario; la sua capacità di seguire gli spostamenti sismici non è verificata"
        )
        yield Gap("Gerarchia delle resistenze e duttilità", reason)
    elif member.seismic or is_shaken:
        yield from _of_the_frame(subject)


def _of_the_frame(subject: Subject) -> Iterator[Gap]:
    member, framing, rules = subject.member, subject.member.framing, ductility_class(subject.member)
    reason = obstacle(subject)
    if reason and (rules or (framing.clear_length is None and member.seismic)):
        what = "Zone dissipative e taglio in gerarchia delle resistenze" if rules else "Controllo degli elementi tozzi"
        yield Gap(what, reason, in_part=True, key="clear_length")
    shape = subject.section.shape
    depth = max(shape.h, shape.width) if member.kind == "column" else shape.h
    if min(framing.clear_length or math.inf, 2 * (framing.shear_span or math.inf)) < _SQUAT * depth:
        reason = "la luce di taglio è minore dell’altezza della sezione, e le sezioni non restano piane"
        yield Gap("Elemento tozzo", reason, in_part=True)
    if rules:
        yield _CYCLIC
    if capacity_class(member) and member.kind == "column" and _needs_both_moments(subject):
        reason = (
            "ogni azione sismica ha un solo momento, e qualcuna supera il 70% del momento resistente, che è il limite "
            f"delle verifiche condotte in un piano alla volta ({COLUMN_STRENGTH})"
        )
        yield Gap("Pressoflessione deviata sotto sisma", reason, in_part=True, key="My")
    if member.seismic and not member.existing and member.checks:
        needed = {"bending", "shear", "detailing"} if capacity_class(member) else {"bending", "detailing"}
        if not needed <= {*member.checks}:
            reason = f"flessione, taglio e dettagli costruttivi sono tutti necessari in zona sismica ({GENERAL})"
            yield Gap("Verifiche sismiche non richieste", reason, in_part=True, key="checks")
    if member.kind == "column" and is_primary(member) and member.has_joints_checked:
        yield from _of_its_joints(subject)


def _needs_both_moments(subject: Subject) -> bool:
    sections = [part.subject for part in subject.along.parts.values()] if subject.along else [subject]
    seismic = subject.rows_in(State.SEISMIC)
    if np.any(subject.actions.M[seismic] * subject.actions.My[seismic]):
        return False
    for section in sections:
        rows = section.rows_in(State.SEISMIC)
        N, M, My = section.actions.N[rows], section.actions.M[rows], section.actions.My[rows]
        with suppress(CalculationError):  # the check of bending fails
            found = crossing(section.section, section.laws, N, acting_direction(M, My))
            if np.any(np.hypot(M, My) > _ONE_PLANE * found.greatest):
                return True
    return False


def _of_its_joints(subject: Subject) -> Iterator[Gap]:
    member, ends = subject.member, subject.ends
    if ends[END].is_open:
        yield Gap("Nodo in testa al pilastro", "non è tra i nodi descritti", in_part=True, key="joints")
    if ends[START].is_open and not member.framing.at_foundation:
        reason = "non è tra i nodi descritti, e il pilastro non è dichiarato allo spiccato delle fondazioni"
        yield Gap("Nodo al piede del pilastro", reason, in_part=True, key="at_foundation")


def _of_existing(subject: Subject) -> Iterator[Gap]:
    member = subject.member
    if reason := brittle_obstacle(subject):
        yield Gap("Sollecitazioni per i meccanismi duttili e fragili", f"{reason} ({STRENGTHS})", True, "brittle")
    if member.punching or not subject.is_sheared:
        if is_primary(member):
            yield Gap("Taglio in condizioni cicliche", "le azioni non hanno sforzo di taglio", in_part=True)
    elif not is_of_cyclic_shear(member):
        yield Gap("Taglio in condizioni cicliche", "la formula vale per travi e pilastri, esclusi quelli anulari", True)
    elif not has_shear_span(member):
        reason = "manca la lunghezza netta o la luce di taglio, e la resistenza è quella statica"
        yield Gap("Taglio in condizioni cicliche", reason, in_part=True, key="clear_length")
