"""The project's `members`, written out or in spreadsheets, and then its `punching`, each completed by `defaults`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

from ...codes import DesignCode
from ...messages import InputError, Keys, Message, Refusal
from ..drafts import Drafts, MemberDraft, Origin, open_steel, with_stand_ins, without_auto
from ..files import Files
from ..frame_model import Seismic
from ..memo import Memo
from ..model import Member
from ..schema.italian_keys import keys_meant
from ..schema.problems import Problems
from ..schema.project_spec import DefaultsSpec, HeadSpec, MemberSpec
from ..schema.punching_spec import PunchingSpec
from ..tables.spec import SheetSpec
from ..text.document import MOST_VALUES
from .building import REQUIRED_KEYS, awaiting_zones, build_member, with_floor_section
from .punching import build_punching
from .seismic import only_under_ntc

MOST_MEMBERS = 10_000
# The defaults that a member's own key takes the place of.
_RIVAL_KEYS = {
    "cover": ("axis_distance",),
    "axis_distance": ("cover",),
    "floor": ("section", "kind"),
    "section": ("floor",),
    "span": ("length",),
}
_NO_MEMBERS = Message(
    "`members` must list the members, each after a dash as in `- id: T1`, or name a spreadsheet of them",
    "`members` deve elencare gli elementi, ciascuno dopo un trattino come in `- id: T1`, "
    "o indicare un foglio di calcolo",
)
_NO_PUNCHING = Message(
    "`punching` must list the columns to check, each after a dash as in `- id: P1`",
    "`punching` deve elencare i pilastri da verificare, ciascuno dopo un trattino come in `- id: P1`",
)
# What an entry of `punching` takes from `defaults`.
_PUNCHING_DEFAULTS = ("concrete", "steel", "existing", "detail")
_TOO_MANY_MEMBERS = Message(
    f"the project is over the limit of {MOST_MEMBERS} members; split it",
    f"il progetto supera il limite di {MOST_MEMBERS} elementi; dividerlo",
)
_TOO_MANY_DEFAULTS = Message(
    f"repeated for each member, `defaults` makes over {MOST_VALUES} values; move its actions to a table",
    f"ripetuto per ogni elemento, `defaults` supera {MOST_VALUES} valori; spostarne le azioni in una tabella",
)


class _Entry(NamedTuple):
    data: object
    keys: Keys
    problems: Problems
    origin: Origin
    is_punching: bool = False


def read_members(
    data: dict[str, Any],
    code: DesignCode | None,
    seismic: Seismic | None,
    files: Files,
    problems: Problems,
    drafts: Drafts | None,
    memo: Memo,
) -> list[Member]:
    members_key, defaults_key = as_typed("members", data), as_typed("defaults", data)
    defaults = data.get(defaults_key) or {}
    problems.validate(DefaultsSpec, without_auto(defaults)[0] if drafts else defaults, (defaults_key,))
    if isinstance(defaults, dict) and (existing_key := as_typed("existing", data)) in data:
        own = _with_its_forces(defaults.get("existing"), data[existing_key])
        defaults = {"existing": data[existing_key]} | defaults | own
    members: list[Member] = []
    first_places: dict[str, str] = {}
    default_values = _count_values(defaults)
    punching = list(_punching_entries(data, problems))
    may_lack = as_typed("punching", data) in data and data.get(members_key, []) == []
    listed = () if may_lack else _entries(data.get(members_key), members_key, files, problems)
    for count, entry in enumerate(chain(listed, punching), 1):
        if count > MOST_MEMBERS:
            problems.add(_TOO_MANY_MEMBERS, (members_key,))
            break
        if count * default_values > MOST_VALUES:
            problems.add(_TOO_MANY_DEFAULTS, (defaults_key,))
            break
        reading = partial(_read_entry, entry, defaults if isinstance(defaults, dict) else {}, code, seismic, drafts)
        made_from = partial(
            repr, (entry.data, entry.is_punching, defaults, code and code.key, seismic, problems.decimal)
        )
        member = reading() if drafts else memo.members.read(made_from, reading, problems)
        members += [member] if member else []
        if member and member.existing and code and not code.covers_frames and "existing" not in data:
            entry.problems.add(only_under_ntc("existing", code).message, (*entry.keys, "existing"))
        if isinstance(entry.data, dict) and isinstance(entry.data.get("id"), str):
            name, keys = " ".join(entry.data["id"].split()), (*entry.keys, "id")
            if name in first_places:
                message = Message(
                    f"duplicate id, first used at {first_places[name]}; give each member its own",
                    f"identificativo già usato in {first_places[name]}; assegnarne uno diverso a ogni elemento",
                )
                entry.problems.add(message, keys)
            first_places.setdefault(name, entry.problems.where(keys))
    return members


def as_typed(key: str, data: dict[str, Any]) -> str:
    """A mistaken key at the top is refused there; what stands under it is still read, for its own faults."""
    if key in data:
        return key
    return next((typed for typed, meant in keys_meant(data, HeadSpec.known_keys()).items() if meant == key), key)


def _count_values(data: object) -> int:
    inner = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return 1 + sum(map(_count_values, inner))


def _entries(written: object, key: str, files: Files, problems: Problems) -> Iterator[_Entry]:
    if (isinstance(written, str) and written) or names_a_file(written):
        yield from _from_sheet(written if isinstance(written, dict) else {"file": written}, (key,), files, problems)
    elif not (isinstance(written, list) and written):
        problems.add(_NO_MEMBERS, (key,))
    elif len(written) > MOST_MEMBERS:
        problems.add(_TOO_MANY_MEMBERS, (key,))
    else:
        for index, item in enumerate(written):
            keys = (key, index)
            if names_a_file(item):
                yield from _from_sheet(item, keys, files, problems)
            else:
                yield _Entry(item, keys, problems, Origin(keys))


def _punching_entries(data: dict[str, Any], problems: Problems) -> Iterator[_Entry]:
    if (key := as_typed("punching", data)) not in data:
        return
    if isinstance(written := data[key], list) and written:
        for index, item in enumerate(written):
            yield _Entry(item, (key, index), problems, Origin((key, index)), is_punching=True)
    else:
        problems.add(_NO_PUNCHING, (key,))


def names_a_file(item: object) -> bool:
    return isinstance(item, dict) and "file" in item and "id" not in item


def _from_sheet(item: object, keys: Keys, files: Files, problems: Problems) -> Iterator[_Entry]:
    from ..tables.member_sheet import read_member_rows

    if spec := problems.validate(SheetSpec, item, keys):
        try:
            for data, at_row in read_member_rows(spec, files, problems):
                yield _Entry(data, (), at_row, Origin(keys, at_row))
        except Refusal as refusal:
            problems.add(refusal.message, (*keys, "file"))
        except InputError as error:
            for problem in error.problems:
                problems.include(replace(problem, keys=problem.keys or keys))


def _read_entry(
    entry: _Entry, defaults: dict[str, Any], code: DesignCode | None, seismic: Seismic | None, drafts: Drafts | None
) -> Member | None:
    member = _read_punching(entry, defaults, code) if entry.is_punching else _read_member(entry, defaults, code, drafts)
    return replace(member, seismic=seismic) if member and seismic else member


def _read_member(
    entry: _Entry, defaults: dict[str, Any], code: DesignCode | None, drafts: Drafts | None
) -> Member | None:
    data, keys, problems, *_ = entry
    if not isinstance(data, dict):
        problems.validate(MemberSpec, data, keys)
        return None
    replaced = {*data, "id", *(key for given, keys in _RIVAL_KEYS.items() if data.get(given) for key in keys)}
    inherited = {key: value for key, value in defaults.items() if key not in replaced}
    # A null takes a default away.
    merged = inherited | {key: value for key, value in data.items() if value is not None or key not in defaults}
    if "existing" in data:
        merged |= _with_its_forces(data["existing"], defaults.get("existing"))
    given = {*merged, *keys_meant(merged, MemberSpec.known_keys()).values()}
    given |= {"section"} if "floor" in given else set()
    _require(entry, [key for key in REQUIRED_KEYS if key not in given])
    typed, auto = without_auto(merged) if drafts else (merged, frozenset[str]())
    spec = problems.validate(MemberSpec, typed, keys, frozenset(inherited))
    if spec is None:
        return None
    if drafts is None:
        return _built(entry, *build_member(spec, code))
    try:
        auto = open_steel(spec, auto)
    except Refusal as refusal:
        return _built(entry, None, [refusal])
    spec = with_stand_ins(spec, auto)
    drafts.members[spec.id] = MemberDraft(with_floor_section(spec), auto, entry.origin, merged, defaults)
    member = _built(entry, *build_member(spec, code))
    return member and awaiting_zones(member, with_floor_section(spec))


def _with_its_forces(own: object, usual: object) -> dict[str, Any]:
    """A member with its own level of knowledge still has the forces of the building's analysis."""
    if not (isinstance(own, dict) and isinstance(usual, dict)):
        return {}
    return {"existing": {key: usual[key] for key in ("q", "brittle") if key in usual} | own}


def _read_punching(entry: _Entry, defaults: dict[str, Any], code: DesignCode | None) -> Member | None:
    data, keys, problems, *_ = entry
    if not isinstance(data, dict):
        problems.validate(PunchingSpec, data, keys)
        return None
    inherited = {key: defaults[key] for key in _PUNCHING_DEFAULTS if key in defaults and key not in data}
    given = {*inherited, *data, *keys_meant(data, PunchingSpec.known_keys()).values()}
    _require(entry, [key for key in ("concrete", "steel") if key not in given])
    spec = problems.validate(PunchingSpec, inherited | data, keys, frozenset(inherited))
    return None if spec is None else _built(entry, *build_punching(spec, code))


def _require(entry: _Entry, missing: list[str]) -> None:
    for key in missing:
        example = REQUIRED_KEYS[key]
        message = Message(
            f"`{key}` is required; add it to the member or to `defaults`, as in `{key}: {example}`",
            f"manca `{key}`; aggiungerlo all’elemento o a `defaults`, ad esempio `{key}: {example}`",
        )
        entry.problems.add(message, (*entry.keys, key))


def _built(entry: _Entry, member: Member | None, refusals: list[Refusal]) -> Member | None:
    for refusal in refusals:
        entry.problems.add(refusal.message, (*entry.keys, *refusal.keys))
    return member
