"""What is left out along a member, and what its scheme or its stations give reason to warn of."""

from collections.abc import Iterator

from ...analysis.interpolation import SPARSE, TOO_SPARSE, Interpolated
from ...codes.ntc2018.surface_loads import Snow, Use
from ...formula import italian
from ...inputs.model import abscissa_name
from .plan import Gap, gaps_of
from .subject import Subject

_MOST_PLACES = 6


def gaps_along(subject: Subject) -> Iterator[Gap]:
    yield from _bars_and_scheme(subject)
    if subject.along and subject.along.interpolated:
        yield from _between_stations(subject.along.interpolated)
    yield from _loads_left_out(subject)


def _bars_and_scheme(subject: Subject) -> Iterator[Gap]:
    member, along = subject.member, subject.along
    if along is None:
        yield Gap("Ancoraggi, sovrapposizioni e traslazione del diagramma dei momenti", "è nota la sola sezione")
        return
    reason = (
        "le barre che giungono a un estremo si suppongono ancorate oltre di esso; la posizione delle giunzioni non è "
        "nota"
    )
    yield Gap("Ancoraggio alle estremità e disposizione delle sovrapposizioni", reason)
    if member.kind in ("beam", "slab"):
        yield from gaps_of(subject.code.along.omissions)
    if span := member.span:
        if span.beam.redundant and any(each.section.shape != subject.section.shape for each in subject.as_built):
            reason = (
                "l’analisi la suppone costante; i tratti più larghi presso gli appoggi vi aumentano il momento negativo"
            )
            yield Gap("Rigidezza variabile lungo l’asse", reason)
        if span.beam.pinned_ends and not span.least_moments.end:
            yield Gap("Semincastro agli appoggi di estremità", "vi si suppone una cerniera", key="least_moments")


def _between_stations(found: Interpolated) -> Iterator[Gap]:
    for is_ultimate, beyond in found.beyond.items():
        if beyond:
            places = "; ".join(map(abscissa_name, beyond[:_MOST_PLACES])) + "; …" * bool(beyond[_MOST_PLACES:])
            reason = f"la sezione cambia in {places}, fuori dal tratto coperto dalle azioni assegnate"
            what = "Resistenza" if is_ultimate else "Verifiche in esercizio"
            yield Gap(f"{what} dove la sezione cambia", reason, in_part=is_ultimate)
    if found.widest_gap > TOO_SPARSE:
        reason = "oltre metà della lunghezza è priva di azioni assegnate, e il momento massimo potrebbe cadervi"
        yield Gap("Resistenza tra le sezioni assegnate", reason, in_part=True)
    if found.lacks_shear:
        reason = "tra alcune sezioni il momento varia più di quanto i tagli assegnati consentano: qualche taglio manca"
        yield Gap("Taglio tra le sezioni assegnate", reason, in_part=True)


def _loads_left_out(subject: Subject) -> Iterator[Gap]:
    surfaces = [load.surface for load in subject.member.span.loads] if subject.member.span else []
    if any(isinstance(surface, Use) for surface in surfaces):
        yield Gap(
            "Sovraccarichi concentrati e orizzontali",
            "i carichi Qk e Hk della Tab. 3.1.II non sono applicati; la spinta su un parapetto aumenta il momento "
            "dello sbalzo",
        )
    if any(isinstance(surface, Snow) for surface in surfaces):
        yield Gap("Accumuli di neve", "il carico è uniforme, senza gli accumuli dovuti a ostacoli o parapetti")


def warnings_along(subject: Subject) -> Iterator[str]:
    found = subject.along.interpolated if subject.along else None
    if found and found.widest_gap > SPARSE:
        yield (
            f"Le sezioni con azioni allo SLU sono poche: distano fino al {italian(100 * found.widest_gap, 0)}% della "
            "lunghezza, e l’interpolazione è grossolana. È opportuno assegnarne una almeno a ogni quarto."
        )
    if found and found.pooled:
        yield (
            "Le azioni allo SLU non hanno lo stesso nome in tutte le sezioni, e sono interpolate come un inviluppo: "
            "in ogni sezione devono comprendere sia il momento massimo sia quello minimo."
        )
    uplifts = subject.beam.uplifts() if subject.beam and not subject.combinations else {}
    for node, force in uplifts.items():
        yield (
            f"Il vincolo al nodo {node} è teso fino a {italian(force / 1e3, 2)} kN (combinazioni EQU e STR): lo schema "
            "vale solo se può impedire il sollevamento, il che non è verificato."
        )
