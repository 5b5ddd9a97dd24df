"""A draft read as far as it can be: a fault in one member holds up only the verdicts that rest on that member."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ...checks.registry import CHECK_WORDS
from ...inputs.drafts import Drafts, without_auto
from ...inputs.members.entries import names_a_file
from ...inputs.memo import Memo
from ...inputs.model import Project
from ...inputs.project import project_in
from ...inputs.schema.bar_specs import STILL_AUTO
from ...inputs.text.document import Document
from ...messages import InputError, Problem
from ..workspace.form_values import as_forms_show
from ..workspace.sheet_members import listed, sheets_of
from ..workspace.sources import Draft
from .neighbours import Neighbours

# No check reads these.
_ASIDE = ("report", "design")
# What places a member in the tables and in the frame.
_PLACING = ("id", "kind", "elements", "nodes", "bends", "at_foundation", "secondary")
_STAND_IN = {
    "concrete": "C25/30",
    "steel": "B450C",
    "section": "30x50 cm",
    "bars": {"top": "2Φ16", "bottom": "2Φ16"},
    "axis_distance": "4 cm",
    "existing": "false",
}
# The faults of the members hide those of their tables' rows, which hide those of the joints.
_STAGES = 3


@dataclass(frozen=True)
class Reading:
    """The `project` has only the members whose verdicts hold. Those that are `wrong` or `auto` are not among them."""

    project: Project | None
    problems: tuple[Problem, ...] = ()
    wrong: frozenset[str] = frozenset()
    auto: frozenset[str] = frozenset()

    @property
    def is_whole(self) -> bool:
        return not (self.problems or self.auto)


def _id_of(entry: Any) -> str:
    return " ".join(str(entry.get("id") or "").split()) if isinstance(entry, dict) else ""


def read_draft(draft: Draft, memo: Memo) -> Reading:
    if draft.data is None:
        try:
            return Reading(draft.load())
        except InputError as error:
            return Reading(None, error.problems)
    return _Reader(draft, as_forms_show(draft.data), memo).read()


@dataclass
class _Reader:
    draft: Draft
    data: dict[str, Any]
    memo: Memo

    def _load(self, data: dict[str, Any], drafts: Drafts | None = None) -> Project:
        document, name = Document(data, []), self.draft.path.name
        return project_in(document, name, self.draft.files, CHECK_WORDS, drafts=drafts, memo=self.memo)

    def read(self) -> Reading:
        try:
            return Reading(self._load(self.data))
        except InputError as error:
            problems, auto = self._apart_from_auto(error.problems)
        wrong = _blamed(problems, self.data)
        for _ in range(_STAGES):
            try:
                return Reading(self._sound_part(wrong | auto), problems, wrong, auto)
            except InputError as error:
                more = [each for each in error.problems if each.member and each.member not in wrong | auto]
                if not more:
                    break
                wrong |= {each.member or "" for each in more}
        return Reading(None, problems, wrong, auto)

    def _apart_from_auto(self, problems: tuple[Problem, ...]) -> tuple[tuple[Problem, ...], frozenset[str]]:
        """Steel that waits to be proposed is no fault."""
        if not any(STILL_AUTO.en in each.message.en for each in problems):
            return problems, frozenset()
        drafts, others = Drafts(), tuple[Problem, ...]()
        try:
            self._load(self.data, drafts)
        except InputError as error:
            others = error.problems
        return others if others or drafts.auto_ids else problems, frozenset(drafts.auto_ids)

    def _sound_part(self, unsound: frozenset[str]) -> Project | None:
        """A stand-in keeps the rows and the joints of each unsound member. Raises InputError."""
        data = {key: value for key, value in self.data.items() if key not in _ASIDE}
        defaults = data["defaults"] = without_auto(data.get("defaults") or {})[0]
        if not isinstance(defaults, dict):
            return None
        entries = [entry for entry in self._entries if _id_of(entry)]
        if unsound >= {_id_of(entry) for entry in entries} and "punching" not in data:
            return None
        named = {_id_of(entry): entry for entry in entries}
        # A row that cannot be read has no entry, and would leave a frame without one of its members.
        named |= {name: {"id": name} for name in unsound - named.keys() - self._other_ids()}
        data["members"] = [_stand_in(entry, defaults) if name in unsound else entry for name, entry in named.items()]
        if "joints" in data:
            if len(entries) != len(self._entries) or len(named) != len(entries):
                return None
            data["joints"] = _without_stirrups(data["joints"], unsound)
        if punching := [each for each in listed(data.pop("punching", None)) if _id_of(each) not in {"", *unsound}]:
            data["punching"] = punching
        project = self._load(data)
        near = Neighbours(project)
        held_up = unsound.union(*(near.of(name) for name in unsound & named.keys()))
        return replace(project, members=tuple(each for each in project.members if each.id not in held_up))

    @cached_property
    def _entries(self) -> list[Any]:
        """None stands for a sheet that cannot be read."""
        sheets, entries = sheets_of(self.data, self.draft.files), list[Any]()
        for index, item in enumerate(listed(self.data.get("members"))):
            if not names_a_file(item):
                entries.append(item)
            elif any(not each.member for each in sheets[index].problems):
                entries.append(None)
            else:
                entries += sheets[index].entries
        return entries

    def _other_ids(self) -> set[str]:
        return {_id_of(each) for key in ("punching", "joints") for each in listed(self.data.get(key))}


def _blamed(problems: Iterable[Problem], data: dict[str, Any]) -> frozenset[str]:
    names = set()
    for problem in problems:
        name = problem.member
        with suppress(LookupError, TypeError, ValueError):
            key, index, *_ = problem.keys
            name = _id_of(data[str(key)][index]) or name
        names.add(name or "")
    return frozenset(names - {""})


def _stand_in(entry: dict[str, Any], defaults: dict[str, Any]) -> dict[str, Any]:
    without_defaults = {key: None for key in defaults if key not in _PLACING}
    return without_defaults | _STAND_IN | {key: entry[key] for key in _PLACING if key in entry}


def _without_stirrups(joints: Any, unsound: frozenset[str]) -> Any:
    """Less those that are `auto` or wrong."""
    if isinstance(joints, list):
        return [_without_stirrups(item, unsound) for item in joints]
    if _id_of(joints) in unsound:
        return {key: value for key, value in joints.items() if key != "stirrups"}
    return without_auto(joints)[0]
