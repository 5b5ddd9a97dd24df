"""What a member's checks leave out, whichever checks they were."""

from collections.abc import Iterator, Sequence
from typing import assert_never

import numpy as np

from ...codes.states import SERVICE_STATES, ULTIMATE_STATES, State
from ...formula import italian
from ...inputs.model import FORCE_NAMES, FORCE_UNITS
from ..existing.brittle import second_set
from ..seismic.scope import frame_gaps
from .kind import Kind
from .plan import Gap, Plan, gaps_of
from .scope_along import gaps_along
from .subject import Subject

# The least span, in depths, for which sections stay plane: EN 1992-1-1 §5.3.1(3), and half of it for a cantilever.
_SIMPLE_SPAN, _CANTILEVER = 3, 1.5
# Of the span: EN 1992-1-1 eq. 5.7a.
_WIDEST_WING = 0.2
_SERVICE_SHEAR = Gap(
    "Taglio in esercizio", "dove è assegnato non è verificato, poiché la norma non gli pone limiti", routine=True
)


def not_asked_for(kinds: Sequence[Kind]) -> Iterator[Gap]:
    """A kind that runs with another is left out only with it, and so is not named."""
    named = [kind for kind in kinds if not (kind.informative or kind.runs_with or kind.occasional)]
    for essential in (True, False):
        if titles := [kind.title for kind in named if kind.essential == essential]:
            names = ", ".join([titles[0], *(title.lower() for title in titles[1:])])
            reason = f"non {'rientrano' if titles[1:] else 'rientra'} tra le verifiche richieste"
            yield Gap(names, reason, in_part=essential, key="checks")


def unused_forces(subject: Subject, plans: Sequence[Plan]) -> Iterator[Gap]:
    actions = subject.actions
    # The program made these itself, and the engineer expects no check of them.
    service_rows = subject.rows_in(*SERVICE_STATES)
    own_service_rows = service_rows[service_rows >= len(subject.member.actions)]
    of_shear_alone = second_set(subject, actions)
    for key in FORCE_UNITS:
        unused = getattr(actions, key) != 0
        if key == "T" and subject.member.neglects_torsion and unused.any():
            yield _neglected_torsion(subject)
            continue
        for plan in plans:
            for case in plan.cases if key in plan.uses else ():
                unused[case.rows] = False
        unused[own_service_rows] = False
        unused[of_shear_alone] &= key not in ("N", "M", "My")
        if key in ("V", "Vx") and unused[service_rows].any():
            unused[service_rows] = False
            yield _SERVICE_SHEAR
        for states, is_ultimate in ((ULTIMATE_STATES, True), (SERVICE_STATES, False)):
            if found := [state for state in states if unused[subject.rows_in(state)].any()]:
                count = np.count_nonzero(unused[subject.rows_in(*found)])
                where = f"{count} azioni" if count > 1 else "un’azione"
                yield Gap(
                    "Torsione" if key == "T" else f"{FORCE_NAMES[key]} ({key})",
                    f"la sollecitazione è presente in {where} ({', '.join(state.label for state in found)}), ma "
                    "nessuna verifica svolta ne tiene conto",
                    in_part=is_ultimate,
                )


def _neglected_torsion(subject: Subject) -> Gap:
    reason = (
        "per scelta del progettista è considerata di congruenza, cioè non necessaria all’equilibrio, ed è trascurata "
        f"({subject.code.clauses.compatibility_torsion}); le altre sollecitazioni devono bastare all’equilibrio senza "
        "di essa"
    )
    return Gap("Torsione", reason)


def _is_bent_without_tension(subject: Subject) -> bool:
    actions, rows = subject.actions, subject.ultimate_rows
    return bool(((actions.N[rows] >= 0) & (np.hypot(actions.M[rows], actions.My[rows]) > 0)).any())


def _missing_stirrups(subject: Subject) -> Iterator[Gap]:
    member = subject.member
    match member.kind:
        case "beam":
            rule = "le travi le richiedono sempre"
        case "column":
            rule = "i pilastri le richiedono sempre"
        case "tie":
            needs_them = subject.is_sheared or _is_bent_without_tension(subject)
            rule = "un tirante soggetto a taglio, o inflesso senza trazione, le richiede" if needs_them else ""
        case "slab":
            rule = ""
        case _:
            assert_never(member.kind)
    bare = [section.member.stirrups is None for section in subject.as_built]
    if rule and any(bare):
        where = "" if all(bare) else " su tutta la lunghezza"
        yield Gap("Staffe minime", f"le staffe non sono indicate{where}; {rule}", in_part=True, key="stirrups")


def _too_deep(subject: Subject) -> Iterator[Gap]:
    span, h = subject.member.span, subject.section.shape.h
    if span is None:
        return
    for index, length in enumerate(span.beam.lengths):
        hangs = span.beam.root_of(index) is not None
        name, least = ("Mensola tozza", _CANTILEVER) if hangs else ("Trave parete", _SIMPLE_SPAN)
        if length < least * h:
            cause = f"la luce è minore di {italian(least)} volte l’altezza"
        elif hangs and any(abs(M) < (least / 2 * h - 1e-6) * abs(V) for M, V in _root_forces(subject, index)):
            # Idle length does not make a cantilever slender.
            cause = f"la risultante dei carichi dista dall’incastro meno di {italian(least / 2)} volte l’altezza"
        else:
            continue
        reason = f"{cause} e le sezioni non restano piane; occorre un modello a tiranti e puntoni, che qui non è svolto"
        yield Gap(name + f" (campata {index + 1})" * (len(span.beam.lengths) > 1), reason, in_part=True)


def _root_forces(subject: Subject, span: int) -> list[tuple[float, float]]:
    """M and V at a cantilever's root, under the ultimate combinations that govern."""
    if subject.combinations or subject.beam is None:
        loadings = [each.loading for each in subject.combinations.values() if each.state.is_ultimate]
        return [(float(each.moment(np.zeros(1))[0]), each.reaction) for each in loadings]
    sections = (each for each in subject.beam.ultimate.values() if each.span == span)
    worst = max(sections, key=lambda each: abs(each.M), default=None)
    return [(worst.M, worst.V)] if worst else []


def _flange_gaps(subject: Subject) -> Iterator[Gap]:
    member, shape = subject.member, subject.section.shape
    if not (shape.wing and member.kind == "beam"):
        return
    if shape.has_flange(on_top=False):
        yield Gap("Flessione trasversale e taglio dell’ala inferiore", "è verificata la sola sezione della trave")
    if member.span and shape.wing > _WIDEST_WING * max(member.span.beam.lengths):
        reason = "l’ala sporge dall’anima più di un quinto della luce, ma è messa in conto per intero"
        yield Gap("Larghezza efficace dell’ala", reason, in_part=True, key="b_f")


def _member_gaps(subject: Subject) -> Iterator[Gap]:
    member = subject.member
    yield from _missing_stirrups(subject)
    yield from _too_deep(subject)
    yield from _flange_gaps(subject)
    if not member.existing and (omission := subject.code.materials.grade_omissions.get(member.steel.name or "")):
        yield from gaps_of([omission])
    yield from () if member.punching else gaps_along(subject)


def _missing_states(subject: Subject) -> Iterator[Gap]:
    if not subject.ultimate_rows.size:
        yield Gap("Resistenza allo stato limite ultimo", "nessuna azione allo SLU è assegnata", in_part=True)
    elif not subject.rows_in(State.ULS).size:
        yield Gap("Combinazione fondamentale allo SLU", "sono assegnate solo azioni sismiche o eccezionali")


def standing_gaps(subject: Subject) -> Iterator[Gap]:
    member = subject.member
    yield from () if member.joint else _missing_states(subject)
    for caution in (each for each in member.cautions if each.in_part):
        yield Gap(caution.in_part, caution.text.it, in_part=True, key=caution.key)
    yield from () if member.joint else _member_gaps(subject)
    if member.is_in_a_frame:
        yield from frame_gaps(subject)
    else:
        reason = f"duttilità, gerarchia delle resistenze e dettagli ({subject.code.clauses.seismic}) non sono trattati"
        yield Gap("Regole sismiche", reason)
    yield Gap("Resistenza al fuoco e resistenza a fatica", "non sono trattate")
