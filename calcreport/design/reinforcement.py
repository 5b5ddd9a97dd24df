"""The steel of one member or joint, and how a project file writes it."""

from typing import Any, NamedTuple

from ..formula import italian
from ..inputs.drafts import FACES
from ..inputs.schema.along_spec import ZoneSpec
from ..inputs.schema.bar_specs import BarSet, FacesSpec, PlacedSpec
from ..inputs.schema.project_spec import MemberSpec
from ..inputs.schema.quantities import Mark
from ..mechanics.stirrups import Stirrups

# One face, from its outermost layer in; with none, it has no bars.
Layers = tuple[BarSet, ...]


class Reinforcement(NamedTuple):
    """A joint has only `stirrups`."""

    bars: FacesSpec | tuple[PlacedSpec, ...]
    stirrups: Stirrups | None
    zones: tuple[ZoneSpec, ...] = ()

    @classmethod
    def of(cls, spec: MemberSpec) -> "Reinforcement":
        return cls(spec.bars, spec.stirrups, spec.along)

    def put_in(self, spec: MemberSpec) -> MemberSpec:
        return spec.model_copy(update={"bars": self.bars, "stirrups": self.stirrups, "along": self.zones})

    def face(self, name: str) -> Layers:
        """Bars that are listed by their places are on no face."""
        found: Layers | BarSet | None = getattr(self.bars, name) if isinstance(self.bars, FacesSpec) else None
        return (found,) if isinstance(found, BarSet) else found or ()

    def is_same(self, other: "Reinforcement") -> bool:
        """However each is written."""

        def said(steel: Reinforcement) -> object:
            faces = [steel.face(name) for name in FACES]
            ends = ({"both": ("left", "right")}.get(zone.end or "", (zone.end,)) for zone in steel.zones)
            zones = {
                (end, zone.start, zone.to, zone.length, key, value)
                for zone, own in zip(steel.zones, ends, strict=True)
                for end in own
                for key in ("top", "bottom", "stirrups", "b")
                if (value := getattr(zone, key))
            }
            return faces if isinstance(steel.bars, FacesSpec) else steel.bars, steel.stirrups, zones

        return said(self) == said(other)

    def with_faces(self, **faces: Layers) -> "Reinforcement":
        every = {name: self.face(name) for name in FACES} | faces
        keys: dict[str, Any] = {
            name: layers if name in ("top", "bottom") else layers[0] for name, layers in every.items() if layers
        }
        if isinstance(self.bars, FacesSpec) and self.bars.layer_gap:
            keys["layer_gap"] = self.bars.layer_gap
        return self._replace(bars=FacesSpec.model_construct(**keys))


def counted(count: int, diameter: float) -> BarSet:
    return BarSet(((count, diameter),), ())


def spaced(diameter: float, spacing: float) -> BarSet:
    return BarSet((), ((diameter, spacing),))


def length_text(length: float) -> str:
    """A whole number, which no decimal mark can misread."""
    if length % 10 == 0:
        return f"{length / 10:.0f} cm"
    return f"{round(length, 2):g} mm"


def _size_text(diameter: float) -> str:
    return f"Φ{diameter:g}"


def bars_text(layers: Layers) -> str:
    def of_layer(bars: BarSet) -> str:
        parts = [f"{count}{_size_text(diameter)}" for count, diameter in bars.counted]
        return " + ".join(parts + [f"{_size_text(diameter)}/{length_text(pitch)}" for diameter, pitch in bars.spaced])

    return " | ".join(map(of_layer, layers))


def stirrups_text(stirrups: Stirrups) -> str:
    """Less its legs."""
    return f"{_size_text(stirrups.diameter)}/{length_text(stirrups.spacing)}"


def legs_keys(stirrups: Stirrups) -> dict[str, str]:
    """Those that the short form does not imply."""
    implied = {"legs": 2, "legs_x": min(stirrups.legs, 2)}
    return {key: str(getattr(stirrups, key)) for key, usual in implied.items() if getattr(stirrups, key) != usual}


def stirrups_value(stirrups: Stirrups) -> str | dict[str, str]:
    others = legs_keys(stirrups) | ({} if stirrups.angle == 90 else {"angle": f"{stirrups.angle:g}°"})
    if not others:
        return stirrups_text(stirrups)
    return {"bar": _size_text(stirrups.diameter), "spacing": length_text(stirrups.spacing), **others}


def _mark_text(mark: Mark) -> str:
    return f"{italian(100 * mark.share)} %" if mark.share else length_text(mark.distance)


def zone_value(zone: ZoneSpec) -> dict[str, Any]:
    marks = {"from": zone.start, "to": zone.to, "length": zone.length}
    value: dict[str, Any] = {"end": zone.end} if zone.end else {}
    value |= {key: _mark_text(mark) for key, mark in marks.items() if mark is not None}
    value |= {face: bars_text((bars,)) for face, bars in (("top", zone.top), ("bottom", zone.bottom)) if bars}
    value |= {"stirrups": stirrups_value(zone.stirrups)} if zone.stirrups else {}
    return value | ({"b": length_text(zone.b)} if zone.b else {})
