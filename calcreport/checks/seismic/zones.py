"""Where a member's dissipative zones lie, and which of its sections fall in them."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...analysis.curtailment import View
from ...codes.ntc2018.seismic import BEAM_GEOMETRY, COLUMN_GEOMETRY
from ...drawings import DissipativeZones, Run
from ...formula import Number, Sheet, Term, italian, maximum
from ...inputs.frame_model import END, START
from ...inputs.members.along import SAME_PLACE
from ..engine.plan import NO_ACTION
from ..engine.sections import Part
from ..engine.subject import Subject
from .roles import ductility_class

# A column shorter than this many depths is dissipative all along.
_SHORT_COLUMN = 3


class Piece(NamedTuple):
    """A stretch of one section, from the first face. It lies in the zone at an `end`, or with None between the two."""

    start: float
    stop: float
    part: Part
    end: int | None


def obstacle(subject: Subject) -> str | None:
    """Why the zones cannot be placed."""
    member = subject.member
    if member.framing.clear_length is None:
        return f"manca {'l’altezza' if member.kind == 'column' else 'la luce'} netta"
    if member.span and member.span.beam.lengths[1:]:
        return "la trave ha più campate, mentre ciascuna va descritta come elemento a sé"
    if subject.along and min(subject.along.curtailment.lengths) < member.framing.clear_length - SAME_PLACE:
        return "la lunghezza netta supera quella di un’asta dell’elemento"
    return None


def clear_length(sheet: Sheet, subject: Subject) -> Term:
    member = subject.member
    text = "Altezza netta del pilastro" if member.kind == "column" else "Luce netta della trave"
    return sheet.given("l_n", member.framing.clear_length or 0, "mm", text)


def zone_length(sheet: Sheet, subject: Subject) -> Term:
    """l_cr: NTC 2018 §7.4.6.1.1 and §7.4.6.1.2. An existing beam, which has no class, takes its depth."""
    member, outline, rules = subject.member, subject.geometry.outline, ductility_class(subject.member)
    text = "Lunghezza della zona dissipativa, dal filo del nodo"
    if member.kind != "column":
        formula = rules.beam_zone * outline.h if rules and rules.is_high else outline.h
        return sheet.derive("l_cr", formula, "mm", text, BEAM_GEOMETRY)
    side, l_n = max(outline.h, outline.width, key=lambda each: each.number), clear_length(sheet, subject)
    if sheet.decide(
        l_n < _SHORT_COLUMN * side, "Altezza netta e lato maggiore", if_true="il pilastro è tutto dissipativo"
    ):
        return sheet.derive("l_cr", l_n, "mm", text, COLUMN_GEOMETRY)
    return sheet.derive("l_cr", maximum(side, l_n / 6, Number(450, "mm")), "mm", text, COLUMN_GEOMETRY)


class Zones:
    """`depths` are those of what lies at the two ends, where known: they share what the clear length leaves over."""

    def __init__(self, subject: Subject, depths: Sequence[float | None]) -> None:
        self._subject, self._is_placed = subject, obstacle(subject) is None
        self.length = subject.member.framing.clear_length or 0
        self.l_cr = zone_length(Sheet(recording=False), subject).number
        known = [depth for depth in depths if depth is not None]
        if len(known) == 2 and any(known):
            self._share = known[START] / (known[START] + known[END])
        else:
            self._share = 0 if depths[START] == 0 else 0.5

    @classmethod
    def of(cls, subject: Subject) -> "Zones":
        """Of a member whose `ends` are known."""
        return cls(subject, [end.depth for end in subject.ends])

    def reach(self, length: float) -> float:
        """How far the longer of the two zones runs from the end of an element that long."""
        return self.l_cr + max(self._share, 1 - self._share) * max(length - self.length, 0)

    def _stretches(self, length: float, view: View) -> Iterator[tuple[float, float, Part]]:
        along, face = self._subject.along, self._share * (length - self.length)
        assert along is not None
        for start, stop, makeup in along.curtailment.layout(length, view).stretches:
            yield start - face, stop - face, along.parts[makeup]

    def pieces(self, view: View = View.PLACED) -> list[Piece]:
        """Where the zones cannot be placed, every section counts as lying in both."""
        along, whole = self._subject.along, Part("", self._subject, NO_ACTION)
        if not self._is_placed:
            parts = list(along.parts.values()) if along else [whole]
            return [Piece(0, self.length, part, end) for part in parts for end in (START, END)]
        stretches = [(0.0, self.length, whole)]
        if along:
            stretches = [each for length in along.curtailment.lengths for each in self._stretches(length, view)]
        reach = min(self.l_cr, self.length)
        regions = ((0, reach, START), (self.length - reach, self.length, END), (reach, self.length - reach, None))
        return [
            Piece(max(start, low), min(stop, high), part, end)
            for low, high, end in regions
            for start, stop, part in stretches
            if min(stop, high) - max(start, low) > SAME_PLACE
        ]

    def sections(self, *ends: int | None, view: View = View.PLACED) -> list[Part]:
        return distinct(piece.part for piece in self.pieces(view) if piece.end in ends)

    def draw(self, sheet: Sheet) -> None:
        is_column = self._subject.member.kind == "column"
        caption = "Zone dissipative e staffe, tra i fili dei nodi" + "; il piede del pilastro è a sinistra" * is_column
        if self._subject.along and (longest := self._subject.along.curtailment.lengths[0]) > self.length + SAME_PLACE:
            caption += f". Il primo filo dista {italian(self._share * (longest - self.length), 0)} mm dall’estremo"
        sheet.figure(caption, self._drawing)

    def _drawing(self) -> DissipativeZones:
        along, runs = self._subject.along, list[tuple[Run, float]]()
        whole = [(0.0, self.length, Part("", self._subject, NO_ACTION))]
        for start, stop, part in self._stretches(along.curtailment.lengths[0], View.PLACED) if along else whole:
            if (stirrups := part.subject.member.stirrups) and stop > 0 and start < self.length:
                label = f"Φ{italian(stirrups.diameter)}/{italian(stirrups.spacing)}"
                joins = runs and runs[-1][0].label == label and runs[-1][0].end == start
                first = runs.pop()[0].start if joins else max(start, 0)
                runs.append((Run(first, min(stop, self.length), label), stirrups.spacing))
        return DissipativeZones(self.length, min(self.l_cr, self.length), tuple(runs))


def distinct(parts: Iterable[Part]) -> list[Part]:
    return list({part.name: part for part in parts}.values())


def introduce(sheet: Sheet, subject: Subject, part: Part) -> None:
    if subject.along and part.name:
        subject.along.introduce(sheet, part)
