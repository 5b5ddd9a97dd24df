"""Lighter steel all along a member, with the rest added only where it is needed."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..analysis.curtailment import Curtailment
from ..checks.engine.preparation import bond_of, with_other_steel
from ..checks.engine.subject import Subject
from ..checks.run import wanted_kinds
from ..checks.seismic.roles import ductility_class
from ..checks.seismic.zones import Zones
from ..formula import Sheet
from ..inputs.members.along import Face, along_of
from ..mechanics.arrays import Floats
from ..messages import Refusal
from .catalogue import Catalogue
from .faults import Fault
from .reinforcement import Reinforcement
from .splits import Split, splits_of
from .stretches import Stretch, Stretches
from .trials import Placed, Preparer, Trials, findings
from .weights import volume_for_a_length

# The share of a member's steel that one more kind of piece must save.
_WORTH_IT = 0.02
_PROBES_IN_A_SPAN, _MOST_GROWTHS = 24, 4
# In mm: how much a zone grows at first, past a section that still fails.
_GROWTH = 100
# The kinds whose actions show where more is needed.
_OF_STIRRUPS = ("shear", "torsion")
_OF_BARS = ("bending", "shear", "torsion", "stress", "crack_width")
# The rules that the steel that runs all through must meet by itself.
_ALL_ALONG = {
    "stirrups": ("stirrup_area", "stirrup_spacing", "tie_spacing"),
    "top": ("seismic_through_bars_top", "seismic_least_ratio_top", "seismic_compression_middle_top"),
    "bottom": ("seismic_through_bars_bottom", "seismic_least_ratio_bottom", "seismic_compression_bottom"),
}


class _Offer(NamedTuple):
    """`margin` is how far the added steel must run past where an ultimate action needs it."""

    split: Split
    needed: list[Stretch]
    margin: float


def _over_one(z: Floats, ratios: Floats, length: float) -> Iterator[tuple[float, float]]:
    """Where the line through the ratios at the stations is above 1."""
    points = [(0.0, ratios[0]), *zip(z.tolist(), ratios.tolist(), strict=True), (length, ratios[-1])]
    for (a, at_a), (b, at_b) in pairwise(points):
        if max(at_a, at_b) > 1:
            crossing = a + (b - a) * (1 - at_a) / (at_b - at_a) if min(at_a, at_b) <= 1 else None
            yield (a, b) if crossing is None else (a, crossing) if at_a > 1 else (crossing, b)


class Zoning:
    """Of a `steel` that passes all along. With `at_ends_only`, every zone starts at an end, as in a members' sheet."""

    def __init__(
        self, trials: Trials, preparer: Preparer, steel: Reinforcement, catalogue: Catalogue, *, at_ends_only: bool
    ) -> None:
        self._trials, self._preparer, self._steel, self._catalogue = trials, preparer, steel, catalogue
        self._at_ends_only = at_ends_only
        self._lengths = [length for placed in trials.group for length in placed.lengths.values()]
        self._probed: dict[str, Subject] = {}
        self.has_tried = False

    def lightened(self, parts: Sequence[str], tolerated: frozenset[str]) -> Reinforcement:
        """The `parts` are taken in turn, and each keeps the first of its splits that passes."""
        steel, first = self._steel, self._trials.group[0].with_steel(self._steel)
        least, gaps = _WORTH_IT * volume_for_a_length(first.section, first.stirrups), self._trials.gaps
        for part in parts:
            splits = [each for each in splits_of(self._steel, part, first, self._catalogue) if each.saving(1) > least]
            offers = [offer for offer in map(self._offer, splits) if offer]
            for offer in sorted(offers, key=lambda each: -self._saving(each)):
                if better := self._passing(steel, offer, least, tolerated, gaps):
                    steel = better
                    break
        return steel

    def _stretches(self, offer: _Offer) -> Stretches:
        is_mirrored = offer.split.part == "stirrups" and self._at_ends_only
        return Stretches.covering(offer.needed, self._lengths, at_ends_only=self._at_ends_only, is_mirrored=is_mirrored)

    def _saving(self, offer: _Offer) -> float:
        return offer.split.saving(self._stretches(offer).bare_share)

    def _passing(
        self,
        steel: Reinforcement,
        offer: _Offer,
        least: float,
        tolerated: frozenset[str],
        gaps: frozenset[tuple[str, str]],
    ) -> Reinforcement | None:
        for attempt in range(1, _MOST_GROWTHS + 2):
            if self._saving(offer) <= least:
                break
            self.has_tried = True
            zoned = offer.split.put_in(steel, self._stretches(offer))
            faults = self._trials.faults(zoned, tolerated)
            if not faults:
                return zoned if self._trials.gaps <= gaps else None
            before = self._stretches(offer)
            offer = offer._replace(needed=[*offer.needed, *self._around(faults, attempt * _GROWTH + offer.margin)])
            if self._stretches(offer) == before:
                break
        return None

    def _around(self, faults: Sequence[Fault], reach: float) -> Iterator[Stretch]:
        for fault in faults:
            along = fault.check.subject.along if fault.check else None
            if fault.check and along:
                for row in fault.rows[fault.rows >= 0].tolist():
                    z = float(fault.check.subject.actions.at[row])
                    yield Stretch(z - reach, z + reach, along.length_of(row))

    def _offer(self, split: Split) -> _Offer | None:
        """None if the lighter steel cannot do for any part of the member."""
        lighter, first = split.through(self._steel), self._trials.group[0]
        try:
            frame = self._trials.frame_with(lighter)
        except Refusal:
            return None
        margins = self._margins(split, first)
        offer = _Offer(split, [], max(margins))
        for placed in self._trials.group:
            subject = frame.subject_of(frame.member(placed.member.id))
            if split.part == "stirrups" and ductility_class(placed.member):
                for length in placed.lengths.values():
                    reach = Zones.of(subject).reach(length)
                    offer.needed.extend([Stretch(0, reach, length), Stretch(length - reach, length, length)])
            offer.needed.extend(self._lacking(placed, self._with_probes(placed, subject, lighter), split.part, margins))
            if not self._stretches(offer).bare_share:
                return None
        subject = frame.subject_of(frame.member(first.member.id))
        rules = (kind for kind in wanted_kinds(first.member) if kind.made_of_rules)
        broken = {fault.rule for kind in rules for fault in findings(kind, subject).faults}
        return offer if broken.isdisjoint(_ALL_ALONG[split.part]) else None

    def _margins(self, split: Split, placed: Placed) -> tuple[float, float]:
        """Past an action in service, and past an ultimate one."""
        if split.added_bars is None or placed.spec is None:
            return 0, 0
        subject = self._preparer(placed.with_steel(self._steel))
        along = along_of(self._steel.put_in(placed.spec), self._lengths[0])
        curtailment = Curtailment(along, bond_of(subject), subject.section)
        face: Face = "top" if split.part == "top" else "bottom"
        l_bd = curtailment.bond.l_bd(Sheet(recording=False), split.added_bars.largest, face).number
        return math.ceil(l_bd), math.ceil(l_bd + curtailment.a_l)

    def _with_probes(self, placed: Placed, subject: Subject, lighter: Reinforcement) -> Subject:
        """A span's loads give actions only at the worst sections, unless they are asked for more."""
        if (span := subject.member.span) is None:
            return subject
        member = placed._replace(is_along=True).with_steel(lighter)
        if member.id not in self._probed:
            probes = [
                z for a, b in pairwise(span.beam.nodes) for z in np.linspace(a, b, _PROBES_IN_A_SPAN + 1)[1:-1].round()
            ]
            self._probed[member.id] = self._preparer.afresh(member, probes)
        return with_other_steel(self._probed[member.id], member)

    def _lacking(self, placed: Placed, subject: Subject, part: str, margins: tuple[float, float]) -> Iterator[Stretch]:
        actions, ratios = subject.actions, np.zeros(len(subject.actions))
        for kind in wanted_kinds(subject.member):
            if kind.name not in (_OF_STIRRUPS if part == "stirrups" else _OF_BARS):
                continue
            for series in findings(kind, subject).series:
                found = np.where(
                    series.failed,
                    np.clip(np.nan_to_num(series.utilisation, nan=9), 1.01, 9),
                    np.nan_to_num(series.utilisation),
                )
                # A ratio that owes nothing to this part would only blur where it stops being needed.
                is_its_own = part == "stirrups" or kind.name != "shear"
                rows = series.rows[kept := (series.rows >= 0) & (series.failed | is_its_own)]
                ratios[rows] = np.maximum(ratios[rows], found[kept])
        if part != "stirrups":
            ratios[(ratios <= 1) & ((subject.moment_signs < 0) != (part == "top"))] = 0
        lengths = np.array([placed.lengths.get(each) or placed.lengths[""] for each in actions.element.tolist()])
        is_ultimate = np.isin(np.arange(len(actions)), subject.ultimate_rows)
        for length in np.unique(lengths).tolist():
            for ultimate, margin in enumerate(margins):
                if (rows := np.flatnonzero((lengths == length) & (is_ultimate == ultimate))).size:
                    z, station = np.unique(actions.at[rows].round(), return_inverse=True)
                    worst = np.zeros(z.size)
                    np.maximum.at(worst, station, ratios[rows])
                    yield from (Stretch(a - margin, b + margin, length) for a, b in _over_one(z, worst, length))
