"""The forces on an existing member's brittle mechanisms, which come from an analysis with q = 1,5."""

from typing import NamedTuple

import numpy as np

from ...codes.load_cases import is_spectral
from ...codes.ntc2018.existing import BRITTLE_Q, STRENGTHS
from ...codes.states import State
from ...formula import Sheet, Term
from ...inputs.model import FORCE_NAMES, FORCE_SYMBOLS, FORCE_UNITS, Actions
from ...inputs.tables.patterns import matches
from ...mechanics.arrays import Floats, Indices, Mask
from ..engine.subject import Subject


def second_set(subject: Subject, actions: Actions) -> Mask:
    """The seismic actions that are for the brittle checks alone."""
    patterns = subject.member.existing.brittle if subject.member.existing else ()
    if not patterns:
        return np.zeros(len(actions), dtype=bool)
    named = {name for name in set(actions.name.tolist()) if any(matches(pattern, name) for pattern in patterns)}
    is_named = [name in named for name in actions.name]
    return np.asarray(np.logical_and(is_named, actions.state == State.SEISMIC.value))


def brittle_obstacle(subject: Subject) -> str | None:
    """Why the member's seismic actions do not serve both kinds of mechanism."""
    existing, rows = subject.member.existing, subject.rows_in(State.SEISMIC)
    if existing is None or not rows.size:
        return None
    is_typed, is_second = rows < len(subject.member.actions), second_set(subject, subject.actions)[rows]
    if is_second.all():
        return "tutte le azioni sismiche sono riservate ai meccanismi fragili, e la flessione resta senza le sue"
    is_raised = amplification(subject) > 1 and not is_typed.any()
    if (existing.brittle or amplification(subject) > 1) and not (is_second.any() or is_raised):
        return "mancano le azioni sismiche calcolate con q = 1,5"
    # A beam's moments load its joints.
    for key in ("V", "Vx", "T", "M") if subject.member.kind == "beam" else ("V", "Vx", "T"):
        force = getattr(subject.actions, key)[rows]
        if is_second.any() and force.any() and not force[is_second].any():
            return f"nelle azioni calcolate con q = 1,5 manca {key}"
    return None


def earthquake_share(subject: Subject, key: str, rows: Indices) -> Floats:
    """Of one force, in the rows that come from load cases; elsewhere 0.

    The earthquake's shear and axial force are the same all along, so an interpolated row takes those of a station.
    """
    whole, share = subject.whole, np.zeros(rows.size)
    if cases := whole.cases:
        own, count = subject.member_rows[rows] - cases.first_row, cases.earthquake.shape[1]
        if (own >= count).any():
            keys = list(
                zip(whole.actions.name[cases.first_row :], whole.actions.element[cases.first_row :], strict=True)
            )
            station = {name: row for row, name in enumerate(keys[:count])}
            own = np.array([row if row < count else station.get(keys[row], -1) for row in own.tolist()])
        share[own >= 0] = cases.earthquake[list(FORCE_UNITS).index(key), own[own >= 0]]
    return share


def amplification(subject: Subject) -> float:
    existing = subject.member.existing
    return max((existing.q or 0) / BRITTLE_Q, 1) if existing else 1


class Acting(NamedTuple):
    """One force under some actions, with the part of it that is the `earthquake`'s where load cases tell it.

    That part `is_signed` unless it comes from a response spectrum.
    """

    values: Floats
    earthquake: Floats | None
    is_signed: bool = False

    def scaled(self, factor: float) -> "Acting":
        assert self.earthquake is not None
        return Acting(self.values + (factor - 1) * self.earthquake, factor * self.earthquake, self.is_signed)

    @property
    def with_the_earthquake(self) -> Floats:
        """Its size, which is negative where gravity outweighs the earthquake and turns it the other way."""
        if self.earthquake is None:
            return np.abs(self.values)
        if self.is_signed:
            return np.where(self.values * self.earthquake > 0, 1, -1) * np.abs(self.values)
        return np.abs(self.earthquake) - np.abs(self.values - self.earthquake)


def brittle_values(subject: Subject, key: str, rows: Indices) -> Acting:
    given, cases = getattr(subject.actions, key)[rows], subject.cases
    if cases is None:
        return Acting(given, None)
    is_signed = not is_spectral(cases.source.case_set.cases)
    raised = Acting(given, earthquake_share(subject, key, rows), is_signed).scaled(amplification(subject))
    return raised if (rows >= cases.first_row).all() else Acting(raised.values, None)


def brittle_force(subject: Subject, sheet: Sheet, key: str, rows: Indices) -> Term:
    """With the earthquake of load cases raised from their q to 1,5."""
    existing = subject.member.existing
    if existing is None or amplification(subject) == 1 or not (part := earthquake_share(subject, key, rows)).any():
        return subject.force(sheet, key, rows)
    symbol, unit = FORCE_SYMBOLS[key].removesuffix("Ed"), FORCE_UNITS[key]
    with sheet.brace(f"{FORCE_NAMES[key]}: parte gravitazionale e parte sismica, con il fattore di comportamento"):
        gravity = sheet.state(Term(f"{symbol}G", getattr(subject.actions, key)[rows] - part, unit), "")
        earthquake = sheet.state(Term(f"{symbol}E", part, unit), "")
        q = sheet.given("q", existing.q or 0, "", "")
    text = "Sollecitazione per i meccanismi fragili, con $q$ = 1,5"
    return sheet.derive(FORCE_SYMBOLS[key], gravity + q / BRITTLE_Q * earthquake, unit, text, STRENGTHS)
