"""What changes along a member: its added bars, its stirrups and the width of its web."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import Literal, NamedTuple

from ...formula import italian
from ...mechanics.section import Section
from ...mechanics.shapes import Shape
from ...mechanics.stirrups import Stirrups
from ...messages import Keys, Message, Refusal
from ..schema.along_spec import ZoneSpec
from ..schema.bar_specs import BarSet, FacesSpec, PlacedSpec
from ..schema.project_spec import MemberSpec
from ..schema.quantities import END, START, Mark
from .outlines import build_shape
from .placement import build_section

Face = Literal["top", "bottom"]
FACE_NAMES: dict[Face, str] = {"top": "superiori", "bottom": "inferiori"}
# In mm: positions that differ by less are the same.
SAME_PLACE = 1.0
NO_LENGTH = Message(
    "`along` needs the member's length; add `length`, as in `length: 6 m`",
    "`along` richiede la lunghezza dell’elemento; aggiungere `length`, ad esempio `length: 6 m`",
)


class AddedBars(NamedTuple):
    face: Face
    bars: BarSet

    @property
    def words(self) -> str:
        return f"{self.bars.name} {FACE_NAMES[self.face]}"


class Web(NamedTuple):
    b: float

    def words(self, *, of_a_floor: bool) -> str:
        return f"{'fascia piena' if of_a_floor else 'anima'} larga {italian(self.b)} mm"


class Zone(NamedTuple):
    """One change, with the index of its `item` in `along`."""

    item: int
    start: Mark
    end: Mark
    change: AddedBars | Stirrups | Web

    def on(self, length: float) -> tuple[float, float]:
        start, end = self.start.on(length), self.end.on(length)
        return 0 if abs(start) <= SAME_PLACE else start, length if abs(end - length) <= SAME_PLACE else end


class Makeup(NamedTuple):
    """A section of the member, by what it has besides the bars that run the whole length."""

    top: BarSet
    bottom: BarSet
    stirrups: Stirrups | None
    b: float | None

    def without_stirrups(self) -> "Makeup":
        return self._replace(stirrups=None)


def covered(reaches: Sequence[tuple[Zone, float, float]], *ends: float) -> Iterator[tuple[float, float, list[Zone]]]:
    """From each end of a reach, or each of the other `ends`, to the next: the zones that cover that stretch."""
    for a, b in pairwise(sorted({*ends, *(z for _, start, end in reaches for z in (start, end))})):
        yield a, b, [zone for zone, start, end in reaches if start <= a and b <= end]


def _together(sets: Sequence[BarSet]) -> BarSet:
    counts = Counter(diameter for each in sets for count, diameter in each.counted for _ in range(count))
    spaced = tuple(sorted(pair for each in sets for pair in each.spaced))
    return BarSet(tuple((count, diameter) for diameter, count in sorted(counts.items())), spaced)


@dataclass(frozen=True, eq=False)
class Along:
    """`lengths` go by the table's element, or by "" for the member itself. `spec` has the keys that place the bars.

    One that `awaits_zones` has none yet, but its rows get their positions, where they have any, for `design`.
    """

    spec: MemberSpec
    zones: tuple[Zone, ...]
    lengths: Mapping[str, float]
    awaits_zones: bool = False

    @property
    def needs_positions(self) -> bool:
        return bool(self.zones) or self.awaits_zones

    @property
    def thickest_stirrup(self) -> Stirrups | None:
        """The bars are straight, so it sets their depth all along."""
        every = [self.spec.stirrups, *(zone.change for zone in self.zones)]
        return max((each for each in every if isinstance(each, Stirrups)), key=lambda each: each.diameter, default=None)

    def makeup(self, zones: Sequence[Zone]) -> Makeup:
        changes = [zone.change for zone in zones]
        top, bottom = (
            _together([each.bars for each in changes if isinstance(each, AddedBars) and each.face == face])
            for face in ("top", "bottom")
        )
        stirrups = next((each for each in changes if isinstance(each, Stirrups)), self.spec.stirrups)
        return Makeup(top, bottom, stirrups, next((each.b for each in changes if isinstance(each, Web)), None))

    def section(self, makeup: Makeup) -> Section:
        """Raises Refusal where the bars do not fit."""
        spec = self.spec
        assert spec.section is not None
        shape = build_shape(spec.section.model_copy(update={"b": makeup.b}) if makeup.b else spec.section)
        bars = _with_added(_with_added(spec.bars, shape, "top", makeup.top), shape, "bottom", makeup.bottom)
        return build_section(spec.model_copy(update={"bars": bars, "stirrups": self.thickest_stirrup}), shape)

    def conflicts(self, length: float) -> Iterator[Refusal]:
        reaches = [(zone, *zone.on(length)) for zone in self.zones]
        for zone, start, end in reaches:
            if start < 0 or end > length or end - start < SAME_PLACE:
                yield Refusal(
                    f"the zone runs from {start:g} to {end:g} mm; it must go from left to right, within the member's "
                    f"{length:g} mm",
                    f"il tratto va da {start:g} a {end:g} mm; deve procedere da sinistra a destra, entro i {length:g} "
                    "mm dell’elemento",
                    ("along", zone.item),
                )
        for (one, start, end), (other, other_start, other_end) in combinations(reaches, 2):
            rivals = type(one.change) is type(other.change) is not AddedBars and one.change != other.change
            if rivals and min(end, other_end) - max(start, other_start) > SAME_PLACE:
                key = "b" if isinstance(one.change, Web) else "stirrups"
                yield Refusal(
                    f"the zone overlaps the item {one.item + 1}, which has another `{key}`; shorten one of them",
                    f"il tratto si sovrappone alla voce {one.item + 1}, che ha un altro valore di `{key}`; accorciarne "
                    "uno",
                    ("along", other.item),
                )
        for makeup, zones in {self.makeup(zones): zones for _, _, zones in covered(reaches) if zones}.items():
            try:
                self.section(makeup)
            except Refusal as refusal:
                yield Refusal(refusal.message.en, refusal.message.it, ("along", zones[-1].item))


def _with_added(
    bars: FacesSpec | tuple[PlacedSpec, ...], shape: Shape, face: Face, added: BarSet
) -> FacesSpec | tuple[PlacedSpec, ...]:
    if not (added.counted or added.spaced):
        return bars
    if isinstance(bars, FacesSpec):
        layers = getattr(bars, face)
        return bars.model_copy(update={face: (_together([*layers[:1], added]), *layers[1:])})
    row = (max if face == "top" else min)(bars, key=lambda item: item.y)
    if row.bars is None or row.x is not None or (row.y > shape.h / 2) != (face == "top"):
        raise Refusal(
            f"the list of `bars` has no row at the {face} for the added ones to join; write it as "
            "{top: …, bottom: …}",
            f"l’elenco `bars` non ha una fila che accolga quelle aggiunte in `{face}`; scriverlo come "
            "{top: …, bottom: …}",
        )
    return tuple(
        item.model_copy(update={"bars": _together([row.bars, added])}) if item is row else item for item in bars
    )


def _reaches(item: ZoneSpec) -> list[tuple[Mark, Mark]]:
    if item.length is None:
        return [(item.start or START, item.to or END)]
    ends = {"left": (START, item.length), "right": (item.length.from_the_right(), END)}
    return [reach for end, reach in ends.items() if item.end in (end, "both")]


def _changes(item: ZoneSpec) -> list[AddedBars | Stirrups | Web]:
    changes = (
        AddedBars("top", item.top) if item.top else None,
        AddedBars("bottom", item.bottom) if item.bottom else None,
        item.stirrups,
        Web(item.b) if item.b else None,
    )
    return [change for change in changes if change is not None]


def along_of(spec: MemberSpec, length: float | None) -> Along:
    zones = (
        Zone(index, start, end, change)
        for index, item in enumerate(spec.along)
        for start, end in _reaches(item)
        for change in _changes(item)
    )
    return Along(spec, tuple(zones), {"": length} if length else {})


def zone_conflicts(spec: MemberSpec, section: Section | None) -> Iterator[Refusal]:
    """Those that do not depend on the member's length."""
    for index, item in enumerate(spec.along):
        keys: Keys = ("along", index)
        if item.model_fields_set & {"start", "to", "end", "length"} not in ({"start", "to"}, {"end", "length"}):
            yield Refusal(
                "give the zone either `from` and `to`, or `end` (left, right or both) and `length`",
                "indicare per il tratto `from` e `to`, oppure `end` (left, right o both) e `length`",
                keys,
            )
        if not _changes(item):
            yield Refusal(
                "the zone changes nothing; add `top`, `bottom`, `stirrups` or `b`",
                "il tratto non cambia nulla; aggiungere `top`, `bottom`, `stirrups` o `b`",
                keys,
            )
        if (item.top or item.bottom) and spec.steel and not spec.steel.ribbed:
            yield Refusal(
                "plain bars are anchored by hooks, which are not checked; describe each section as a member of its own",
                "le barre lisce si ancorano con uncini, che non sono verificati; descrivere ogni sezione come elemento "
                "a sé",
                keys,
            )
        if section and "top" not in section.shape.form.faces and (item.top or item.bottom or item.b):
            yield Refusal(
                "along a circular member only the `stirrups` can change",
                "lungo un elemento circolare possono cambiare solo le staffe (`stirrups`)",
                keys,
            )
        pitched = [bars for each in spec.along for bars in (each.top, each.bottom) if bars and bars.spaced]
        if section and item.b and (pitched or any(layer.pitch for layer in section.layers)):
            yield Refusal(
                "with bars at a spacing, another `b` would change their number; give the bars by number, as in 5Φ12",
                "con barre date a passo, un’altra `b` ne cambierebbe il numero; indicarle per numero, ad esempio 5Φ12",
                (*keys, "b"),
            )
