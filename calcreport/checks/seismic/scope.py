"""What the seismic checks, and those of an existing member, leave out."""

from collections.abc import Iterator

from ...codes.ntc2018.existing import STRENGTHS
from ...codes.ntc2018.seismic import GENERAL, WALLS
from ...codes.states import State
from ...inputs.frame_model import END, START
from ..engine.plan import Gap
from ..engine.subject import Subject
from ..existing.brittle import brittle_obstacle
from ..existing.cyclic_shear import has_shear_span, is_of_cyclic_shear
from .roles import capacity_class, ductility_class, is_foundation_beam, is_primary, is_wall, stays_elastic
from .zones import obstacle

# A member shorter than this many depths has a shear span under one.
_SQUAT = 2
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
        reason = f"i lati superano il rapporto di 4 a 1, e le regole delle pareti ({WALLS}) non sono trattate"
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
    if framing.clear_length and framing.clear_length < _SQUAT * depth:
        reason = "la lunghezza netta è minore del doppio dell’altezza della sezione, e le sezioni non restano piane"
        yield Gap("Elemento tozzo", reason, in_part=True)
    if rules:
        yield _CYCLIC
    if member.seismic and not member.existing and member.checks:
        needed = {"bending", "shear", "detailing"} if capacity_class(member) else {"bending", "detailing"}
        if not needed <= {*member.checks}:
            reason = f"flessione, taglio e dettagli costruttivi sono tutti necessari in zona sismica ({GENERAL})"
            yield Gap("Verifiche sismiche non richieste", reason, in_part=True, key="checks")
    if is_primary(member) and (member.existing or (member.seismic and member.seismic.checks_joints)):
        yield from _of_its_joints(subject)


def _of_its_joints(subject: Subject) -> Iterator[Gap]:
    member, ends = subject.member, subject.ends
    if member.kind == "beam":
        if not any(end.nodes for end in ends):
            yield Gap("Nodi alle estremità della trave", "la trave non figura in alcun nodo", key="joints")
        return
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
