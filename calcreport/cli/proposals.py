"""A proposal of steel as text for the terminal."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..checks.engine.verdict import Standing, worst
from ..design.proposal import Proposal, Proposed
from ..design.summary import steel_words, still_failing_words, unsolved_words
from ..formula.digits import ratio_decimals
from ..inputs.text.decoding import some
from ..mechanics.summation import add_up
from ..messages import user_language
from .terminal import tr
from .verdicts import aligned, closing_line, localised, standing_word, table_lines


def _cells(proposed: Proposed) -> tuple[str, ...]:
    result, steel, quantities, before = proposed
    ratio = check.utilisation if (check := worst(result.governing)) else None
    words = steel_words(steel, user_language())
    if before == steel:
        words += tr(" (unchanged)", " (invariata)")
    elif before:
        words += f" ({tr('it had', 'prima')}: {steel_words(before, user_language()) or '–'})"
    return (
        result.id,
        standing_word(result.standing),
        "" if ratio is None else localised(f"{ratio:.{ratio_decimals(ratio)}f}"),
        localised(f"{quantities.weight:.1f}") + "/m" * (quantities.length is None),
        "" if quantities.density is None else f"{quantities.density:.0f}",
        words,
    )


def _total(proposed: Sequence[Proposed]) -> Iterator[str]:
    known = [each.quantities for each in proposed if each.quantities.length is not None]
    if known[1:] and (volume := add_up(each.volume or 0 for each in known)):
        weight = add_up(each.weight for each in known)
        amount = f"{weight:.0f} kg, {weight / volume:.0f} kg/m³"
        yield tr(f"In all, where the length is known: {amount}.", f"In tutto, dove la lunghezza è nota: {amount}.")
    yield tr(
        "The weights leave out laps, and anchorage past the ends.",
        "I pesi non comprendono le sovrapposizioni né gli ancoraggi oltre gli estremi.",
    )


def _gaps(proposal: Proposal) -> Iterator[str]:
    members_of: dict[str, list[str]] = {}
    for member in proposal.result.standing_as(Standing.PARTIAL):
        for reason in member.in_part_because:
            members_of.setdefault(reason, []).append(member.id)
    if members_of:
        yield tr("Not checked, and needed for a full pass", "Verifiche non svolte, necessarie per un esito pieno")
        yield from (f"  {reason} [{some(members)}]" for reason, members in members_of.items())


def _next_steps(proposal: Proposal, written: Sequence[Path]) -> Iterator[str]:
    changed = {each.result.id for each in proposal.proposed}
    if failing := [each.id for each in proposal.result.standing_as(Standing.FAILED) if each.id not in changed]:
        yield tr(
            f"These fail with their typed steel: {some(failing)}. `--member ID` proposes a change.",
            f"Non verificati con l’armatura assegnata: {some(failing)}. `--member ID` propone una modifica.",
        )
    if left := some(proposal.left_auto):
        yield tr(
            f"Still `auto`, which `check` and `build` refuse: {left}.",
            f"Restano `auto`, che `check` e `build` rifiutano: {left}.",
        )
    if any(each.sizes for each in proposal.unsolved):
        yield tr(
            "The sizes are for the same given forces: if you change a section, repeat the analysis and the design.",
            "Le dimensioni valgono per le stesse sollecitazioni assegnate: cambiata una sezione, ripetere l’analisi e "
            "la proposta.",
        )
    if names := some(written):
        yield tr(
            f"Wrote {names}. Review the steel: you answer for it.",
            f"Scritto: {names}. Riesaminare le armature: ne risponde il progettista.",
        )
    else:
        yield tr("Nothing was written; add `-o NEW.yaml`.", "Non è stato scritto nulla; aggiungere `-o NUOVO.yaml`.")


def proposal_table(proposal: Proposal, written: Sequence[Path]) -> str:
    lines = []
    if proposal.proposed:
        heading = tr("member|verdict|ratio|kg|kg/m³|steel", "elemento|esito|rapporto|kg|kg/m³|armatura").split("|")
        lines += [
            *aligned([heading, *map(_cells, proposal.proposed)]),
            "",
            *_total(proposal.proposed),
            *_gaps(proposal),
            "",
        ]
    for result in (each.result for each in proposal.proposed if each.result.passed is False):
        lines += [f"{result.id}: {still_failing_words(result, user_language())}", ""]
    for each in proposal.unsolved:
        lines += [f"{some(member.id for member in each.members)}: {unsolved_words(each, user_language())}", ""]
    if unsolved := some(member.id for each in proposal.unsolved for member in each.members):
        lines += [
            *table_lines(proposal.result.project),
            tr(f"NO STEEL FOUND: {unsolved}", f"ARMATURA NON TROVATA: {unsolved}"),
        ]
    else:
        lines.append(closing_line(proposal.result))
    return "\n".join([*lines, *_next_steps(proposal, written)])
