"""What a member's checks leave out, whichever checks they were."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ...codes.states import State
from ...inputs.model import FORCE_UNITS
from .kind import Kind
from .plan import Gap, Plan, gaps_of
from .subject import FORCE_NAMES, Subject


def not_asked_for(kinds: Iterable[Kind]) -> Iterator[Gap]:
    """A kind that runs with another is left out only with it, and so is not named."""
    if left_out := [kind.title for kind in kinds if not (kind.informative or kind.runs_with)]:
        names = ", ".join([left_out[0], *(name.lower() for name in left_out[1:])])
        yield Gap(names, f"non {'rientrano' if left_out[1:] else 'rientra'} tra le verifiche richieste (checks)")


def unused_forces(subject: Subject, plans: Sequence[Plan]) -> Iterator[Gap]:
    actions = subject.actions
    for key in FORCE_UNITS:
        unused = getattr(actions, key) != 0
        for plan in plans:
            for case in plan.cases if key in plan.uses else ():
                unused[case.rows] = False
        # The program made these itself; the engineer gave no such force.
        unused[list(subject.combinations)] = False
        if unused.any():
            states = ", ".join(state.label for state in State if (actions.state[unused] == state.value).any())
            count = f"{np.count_nonzero(unused)} azioni" if np.count_nonzero(unused) > 1 else "un’azione"
            subject_name = "Torsione" if key == "T" else f"{FORCE_NAMES[key]} ({key})"
            yield Gap(
                subject_name,
                f"la sollecitazione è presente in {count} ({states}), ma nessuna verifica svolta ne tiene conto",
            )


def standing_gaps(subject: Subject) -> Iterator[Gap]:
    if not subject.ultimate_rows.size:
        yield Gap("Resistenza allo stato limite ultimo", "nessuna azione allo SLU è assegnata")
    if omission := subject.code.materials.grade_omissions.get(subject.member.steel.name or ""):
        yield from gaps_of([omission])
    yield Gap("Ancoraggi, sovrapposizioni e traslazione del diagramma dei momenti", "è nota la sola sezione")
    yield Gap(
        "Regole sismiche",
        f"duttilità, gerarchia delle resistenze e dettagli ({subject.code.clauses.seismic}) non sono trattati",
    )
    yield Gap("Resistenza al fuoco e resistenza a fatica", "non sono trattate")
