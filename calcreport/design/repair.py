"""The smallest change to the typed steel of a member or a joint that fails."""

from collections.abc import Callable

from ..inputs.drafts import Drafts
from ..inputs.model import Member
from ..inputs.schema.along_spec import ZoneSpec
from ..inputs.schema.bar_specs import FacesSpec
from .designer import Designer
from .faults import Fault
from .groups import Group, placed_of
from .reinforcement import Reinforcement
from .search import Found, Impasse, cheapest_passing


def group_to_repair(member: Member, drafts: Drafts) -> Group:
    """Bars that are listed by their places stay as they are, at first."""
    if member.joint:
        return Group((placed_of(member, drafts),), frozenset({"stirrups"}))
    draft = drafts.members[member.id]
    is_on_faces = isinstance(draft.spec.bars, FacesSpec) and member.section.shape.has_web
    faces = member.section.shape.form.faces if is_on_faces else ()
    return Group((placed_of(member, drafts),), frozenset({*faces, "stirrups"}), (draft,))


def _with_zoned_stirrups(present: Reinforcement, trial: Reinforcement) -> Reinforcement:
    zones = (zone.model_copy(update={"stirrups": trial.stirrups}) if zone.stirrups else zone for zone in present.zones)
    return trial._replace(stirrups=present.stirrups, zones=tuple(zones))


def _concrete_alone(zone: ZoneSpec) -> ZoneSpec:
    return zone.model_copy(update=dict.fromkeys(("top", "bottom", "stirrups")))


def repaired(designer: Designer, group: Group) -> Reinforcement | Impasse:
    """First with its zones as they are; then with other stirrups in them; and only then designed anew."""
    present, trials = group.base, designer.trials(group)

    def nearest(base: Reinforcement, meant: Callable[[Reinforcement], Reinforcement]) -> Reinforcement | Impasse:
        def judge(steel: Reinforcement, _: frozenset[str]) -> list[Fault]:
            return trials.faults(meant(steel), None)

        found = cheapest_passing(designer.choices(group, base, repair=True), judge, group.first.id)
        return meant(found.steel) if isinstance(found, Found) else found

    outcome = nearest(present, lambda steel: steel)
    if isinstance(outcome, Impasse) and (
        zoned := next((zone.stirrups for zone in present.zones if zone.stirrups), None)
    ):
        other = nearest(present._replace(stirrups=zoned), lambda steel: _with_zoned_stirrups(present, steel))
        if isinstance(other, Reinforcement):
            return other
    return outcome if isinstance(outcome, Reinforcement) else _anew(designer, group) or outcome


def _anew(designer: Designer, group: Group) -> Reinforcement | None:
    """Without its zones of steel, and with its listed bars on the faces. A beam's side bars are never taken away."""
    (placed,), zones, shape = group.members, group.base.zones, group.first.section.shape
    if placed.spec is None or not shape.has_web or (group.is_in_a_sheet and group.drafts[0].defaults.get("along")):
        return None
    kept, faces = tuple(_concrete_alone(zone) for zone in zones if zone.b), frozenset(shape.form.faces)
    if (kept == zones and faces <= group.open) or _lists_side_bars(group):
        return None
    stays = {"sides"} if group.base.face("sides") and group.first.kind not in ("column", "tie") else set()
    members = (placed._replace(spec=placed.spec.model_copy(update={"along": kept})),)
    found = designer.solve(group._replace(members=members, open=(group.open | faces) - stays))
    return found if isinstance(found, Reinforcement) else None


def _lists_side_bars(group: Group) -> bool:
    section = group.first.section
    in_chords = {row.y for sagging in (True, False) for row in section.tension_rows(sagging)}
    return not isinstance(group.base.bars, FacesSpec) and len(in_chords) < len(section.rows)
