"""What a member's checks leave out, whichever checks they were."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from ...codes.design_code import State
from ...inputs.model import FORCE_UNITS
from .plan import Gap, Plan
from .subject import FORCE_NAMES, Subject

KIND_NAMES = {
    "bending": "Resistenza a flessione e sforzo normale",
    "shear": "Taglio",
    "stress": "Tensioni in esercizio",
    "crack_width": "Apertura delle fessure",
    "deflection": "Deformabilità",
    "detailing": "Dettagli costruttivi",
}


def not_asked_for(wanted: Collection[str]) -> Iterator[Gap]:
    if left_out := [name for kind, name in KIND_NAMES.items() if kind not in wanted]:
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
    if not subject.rows_in(State.ULS).size:
        yield Gap("Resistenza allo stato limite ultimo", "nessuna azione allo SLU è assegnata")
    if subject.code.rules == "NTC" and (subject.member.steel.name or "").startswith("FeB"):
        reason = "l’acciaio è di un tipo non più ammesso nelle nuove opere, ma non si applicano fattori di confidenza"
        yield Gap("Valutazione delle costruzioni esistenti (NTC 2018, capitolo 8)", reason)
    yield Gap("Ancoraggi, sovrapposizioni e traslazione del diagramma dei momenti", "è nota la sola sezione")
    yield Gap(
        "Regole sismiche",
        f"duttilità, gerarchia delle resistenze e dettagli ({subject.code.clauses['seismic']}) non sono trattati",
    )
    yield Gap("Resistenza al fuoco e resistenza a fatica", "non sono trattate")
