"""Signs that a table's rows do not mean, for this member, what they were read as."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....codes.load_cases import PERMANENT
from ....mechanics.arrays import Indices
from ....messages import Message, Problem
from ...model import HAND_MADE, Caution, Member
from ...text.decoding import quoted, some
from ..rows.natures import Nature
from ..rows.ruled import RuledTable, Share
from ..structure.advice import WHAT_M_IS, strong_y_advice
from ..structure.headings import headings_of, read_heading
from .positions import marks_along

_FLEXURAL = ("beam", "slab")
_ROUNDED = 0.98


def _is_bent_sideways(share: Share) -> bool:
    """Mostly by My, in a table whose axes only its headings or the project vouch for."""
    source = share.table.rows
    M, My = (np.abs(source.force(key)[share.rows]).max() for key in ("M", "My"))
    return bool(My > M) and ("M" not in source.forces or source.block.columns.layout in HAND_MADE)


def axis_problem(member: Member, share: Share) -> Problem | None:
    """A beam whose strong moment is called My would be checked about its weak axis, which may be the wider one."""
    source = share.table.rows
    if member.kind not in _FLEXURAL or not _is_bent_sideways(share):
        return None
    columns = source.block.columns
    heading = quoted(next(each.heading for each in source.readings if each.quantity == "My"))
    if "M" not in source.forces:
        cause = Message(
            f"{heading} is the only moment of a beam or slab, and is read as bending it sideways",
            f"{heading} è l’unico momento di una trave o di una soletta, ed è letto come flessione laterale",
        )
    elif columns.layout == "plain" and read_heading(columns.readings["M"].heading).key.startswith(("mx", "medx")):
        cause = Message(
            f"on a beam or slab {heading} exceeds Mx, which may then be the torque",
            f"in una trave o in una soletta {heading} supera Mx, che potrebbe quindi essere il momento torcente",
        )
    else:
        return None
    if columns.layout in HAND_MADE:
        advice = strong_y_advice(headings_of(columns.headings), columns.places)
    else:
        advice = Message("export the other moment too", "esportare anche l’altro momento")
    message = Message(
        f"{cause.en}; {advice.en}. If it does bend sideways, `columns` must name an M too, if only of zeros",
        f"{cause.it}; {advice.it}. Se la flessione è davvero laterale, `columns` deve indicare anche M, sia pure nullo",
    )
    problem = source.block.grid.problem(message, source.block.heading_row, columns.places.get("My"))
    return replace(problem, keys=share.table.keys)


def cautions_on(member: Member, shares: Sequence[Share]) -> Iterator[Caution]:
    for share in shares:
        file, source = quoted(share.table.rows.block.grid.file), share.table.rows
        if _is_bent_sideways(share) and (member.kind in _FLEXURAL or not source.force("M")[share.rows].any()):
            yield Caution(
                Message(
                    f"In {file} the main moment is My, which bends the section sideways. {WHAT_M_IS.en}, and RFEM, "
                    "SCIA, Robot and AxisVM call it My: for those, map it to M with `columns`.",
                    f"In {file} il momento principale è My, letto come flessione laterale. {WHAT_M_IS.it}, e in RFEM, "
                    "SCIA, Robot e AxisVM si chiama My: per questi va assegnato a M.",
                ),
                key="columns",
            )
        if member.kind == "column" and _is_mostly_pulled(share):
            key = f"compression: {'positive' if source.is_reversed('N') else 'negative'}"
            yield Caution(
                Message(
                    f"In {file} the column is in tension in every row, or in most. If that is the table's sign for "
                    f"compression, add `{key}` to it.",
                    f"In {file} il pilastro risulta teso in tutte le righe, o nella maggior parte. Se nella tabella "
                    f"quello è il segno della compressione, occorre indicarlo.",
                ),
                key=key,
            )
    if member.seismic and member.seismic.is_dissipative and any(_is_shorter(member, share) for share in shares):
        yield Caution(
            Message(
                "The stations of an element end short of the member's `clear_length`, which would understate its "
                "capacity shear.",
                "Le sezioni di un’asta si fermano prima della lunghezza netta indicata, che darebbe un taglio in "
                "gerarchia delle resistenze troppo basso.",
            ),
            in_part="Lunghezza netta",
            key="clear_length",
        )
    if names := some(dict.fromkeys(name for share in shares for name in _cases_with_a_state(*share)), 20):
        yield Caution(
            Message(
                f"These seem to be load cases, and are checked one by one with no factor: {names}. If they are not "
                "combinations, list them under `cases`.",
                f"Risultano essere casi di carico, ma sono verificati uno per uno e senza coefficienti: {names}. Se "
                "non sono combinazioni, vanno dichiarati come casi.",
            ),
            key="cases",
        )


def _is_shorter(member: Member, share: Share) -> bool:
    source, least = share.table.rows, _ROUNDED * (member.framing.clear_length or 0)
    stations = source.stations.take(share.rows)
    distances = marks_along(source, stations.distinct)[stations.codes, 1]
    return any(
        np.ptp(distances[own]) > 0 and distances[own].max() < least
        for _, own in source.elements.take(share.rows).groups()
    )


def _is_mostly_pulled(share: Share) -> bool:
    """Of load cases only the permanent ones tell."""
    table, rows = share
    telling = table.rules.where(lambda rule: rule.state or (rule.case and rule.case.type in PERMANENT), rows)
    N = table.rows.force("N")[rows[telling]]
    return bool(np.sign(N).sum() < 0)


def _cases_with_a_state(table: RuledTable, rows: Indices) -> list[str]:
    is_case = table.rows.natures.where(lambda nature: nature in (Nature.CASE, Nature.NONLINEAR_CASE), rows)
    suspects = rows[is_case & table.rules.where(lambda rule: rule.state, rows)]
    return table.rows.combinations.take(suspects).distinct
