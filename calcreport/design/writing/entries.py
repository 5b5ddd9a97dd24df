"""A member's or a joint's new steel, as keys of a project file and as cells of a sheet."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...inputs.drafts import FACES, MemberDraft, Origin
from ...inputs.schema.along_spec import ZoneSpec
from ...inputs.schema.bar_specs import FacesSpec, is_auto
from ...inputs.tables.member_sheet import RowProblems
from ..reinforcement import Reinforcement, bars_text, legs_keys, length_text, stirrups_text, stirrups_value, zone_value

ColumnKeys = tuple[str, ...]


class Change(NamedTuple):
    """A joint has no `draft`, and a derived one may have no `origin`. The `open` steel is written even if unchanged."""

    id: str
    before: Reinforcement
    after: Reinforcement
    open: frozenset[str]
    origin: Origin | None
    draft: MemberDraft | None = None

    @property
    def row(self) -> RowProblems | None:
        """In a sheet, if that is where it is written."""
        return self.origin.row if self.origin else None

    @property
    def faces(self) -> list[str]:
        return [face for face in FACES if face in self.open or self.before.face(face) != self.after.face(face)]

    @property
    def has_stirrups(self) -> bool:
        return "stirrups" in self.open or self.before.stirrups != self.after.stirrups


def changed_entry(entry: dict[str, Any], change: Change, defaults: dict[str, Any]) -> dict[str, Any]:
    """What the user typed stays as it is, even where it came from `defaults`."""
    entry, after = dict(entry), change.after
    written = change.draft.written if change.draft else {}
    if change.faces:
        bars = dict(written["bars"]) if isinstance(written.get("bars"), dict) else {}
        bars |= {face: bars_text(after.face(face)) for face in change.faces}
        entry["bars"] = {key: value for key, value in bars.items() if value and not is_auto(value)}
    if change.has_stirrups:
        entry["stirrups"] = after.stirrups and stirrups_value(after.stirrups)
    if after.zones != change.before.zones:
        typed = dict(zip(change.before.zones, written.get("along") or (), strict=True))
        entry["along"] = [typed.get(zone) or zone_value(zone) for zone in after.zones] or None
    # A null is needed only to take a default away.
    return {
        key: value
        for key, value in entry.items()
        if value is not None or key not in ("stirrups", "along") or key in defaults
    }


def _zone_cells(zone: ZoneSpec) -> Iterator[tuple[ColumnKeys, str]]:
    assert zone.length is not None
    ends = ("left", "right") if zone.end == "both" else (zone.end,)
    cells = {
        f"{face} {end}": bars_text((bars,))
        for face in ("top", "bottom")
        if (bars := getattr(zone, face))
        for end in ends
    }
    for name, text in (cells | ({"stirrups": stirrups_text(zone.stirrups)} if zone.stirrups else {})).items():
        yield ("along", name), text
        yield ("along", name, "length"), length_text(zone.length.distance)


def changed_cells(change: Change) -> dict[ColumnKeys, str]:
    """By the keys of their columns; an empty text clears a cell."""
    cells, after = dict[ColumnKeys, str](), change.after
    # One cell of bars takes the place of all those of `defaults`.
    is_inherited = bool(change.draft and change.draft.written.get("bars") is change.draft.defaults.get("bars"))
    for face in FACES if change.faces and is_inherited else change.faces:
        cells["bars", face] = bars_text(after.face(face))
    if change.faces and is_inherited and isinstance(after.bars, FacesSpec) and after.bars.layer_gap:
        cells["bars", "layer_gap"] = length_text(after.bars.layer_gap)
    if change.has_stirrups:
        legs = legs_keys(after.stirrups) if after.stirrups else {}
        cells["stirrups",] = stirrups_text(after.stirrups) if after.stirrups else ""
        cells |= {("stirrups", key): legs.get(key, "") for key in ("legs", "legs_x")}
    for zone in (zone for zone in change.before.zones if zone not in after.zones):
        cells |= {keys: "" for keys, _ in _zone_cells(zone)}
    for zone in (zone for zone in after.zones if zone not in change.before.zones):
        cells |= dict(_zone_cells(zone))
    return cells
