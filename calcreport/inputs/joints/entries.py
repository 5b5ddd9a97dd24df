"""The project's `joints`: each typed one takes the place of a derived one of its id, or completes it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...messages import InputError, Keys, Message, Refusal
from ..drafts import Drafts, JointDraft, Origin
from ..files import Files, relative_name
from ..frame_model import Joint
from ..frames import Joints
from ..members.entries import MOST_MEMBERS
from ..memo import Memo
from ..model import Caution, Member
from ..schema.bar_specs import is_auto
from ..schema.joint_spec import JointSourceSpec, JointSpec
from ..schema.problems import Problems
from ..tables.grid import Grid, Row
from ..tables.sources import MOST_TABLE_BYTES, read_grids
from ..text.decoding import quoted, some
from ..text.numbers import DecimalMark
from . import joint_sheet, model_tables
from .building import foundation_conflicts, joint_conflicts, joint_member, typed_joint
from .topology import Derived, crossed_columns, derive_joints, refuse_near_names, sticks_of

_NO_JOINTS = Message(
    f"`joints` lists up to {MOST_MEMBERS} joints, each after a dash as in `- id: N1`, or names a file",
    f"`joints` elenca fino a {MOST_MEMBERS} nodi, ciascuno dopo un trattino come in `- id: N1`, o indica un file",
)
_NO_TABLES = Refusal(
    "no joints were found: a sheet of them has the headings Joint and Column below; from SAP2000 export Connectivity "
    "- Frame and Joint Coordinates, and from ETABS the Beam, Column and Point Object Connectivity",
    "non sono stati trovati nodi: un foglio di nodi ha le intestazioni Nodo e Pilastro inferiore; da SAP2000 esportare "
    "Connectivity - Frame e Joint Coordinates, da ETABS le tabelle Beam, Column e Point Object Connectivity",
)
_NO_AXES = Refusal(
    "there is no table of the frames' local axes, so a rotated column would have its two planes swapped; export that "
    "table too, or add `rotated: false` if the model rotates no frame",
    "manca la tabella degli assi locali delle aste, e un pilastro ruotato avrebbe i due piani scambiati; esportare "
    "anche quella, oppure aggiungere `rotated: false` se nel modello nessuna asta è ruotata",
)
_NONE_DERIVED = Refusal(
    "no beam meets the top of a column among the `members`; check their `nodes` or their `elements`, and `kind: "
    "column`",
    "nessuna trave incontra la testa di un pilastro tra gli elementi; controllarne `nodes` o `elements`, e `kind: "
    "column`",
)


class _Typed(NamedTuple):
    spec: JointSpec
    keys: Keys
    problems: Problems
    draft: JointDraft
    source: JointSourceSpec | None = None


class _Found(NamedTuple):
    derived: Derived
    source: JointSourceSpec
    keys: Keys
    is_auto: bool


class JointReader:
    def __init__(
        self, members: Sequence[Member], files: Files, problems: Problems, drafts: Drafts | None, memo: Memo
    ) -> None:
        self._drafts, self._memo = drafts, memo
        self._members, self._files, self._problems = {member.id: member for member in members}, files, problems
        self._faulty = {problem.member for problem in problems.found}
        self._lacks_a_source = False
        self._typed: list[_Typed] = []
        self._found: dict[str, _Found] = {}
        self._notes: list[Message] = []
        self._cautions: dict[str, Caution] = {}

    def read(self, written: object, key: str, detail: Any) -> Joints:
        """`detail` is that of `defaults`."""
        if isinstance(written, str) and written:
            written = {"from" if written in ("nodes", "nodi") else "file": written}
        if isinstance(written, dict):
            self._item(written, (key,))
        elif isinstance(written, list) and 0 < len(written) <= MOST_MEMBERS:
            for index, item in enumerate(written):
                self._item(item, (key, index))
        else:
            self._problems.add(_NO_JOINTS, (key,))
        joints = list(self._joints())
        if self._problems.found:
            return Joints()
        members = (joint_member(spec, joint, cautions, self._members) for spec, joint, cautions in joints)
        return Joints([replace(each, detail=each.detail or detail) for each in members], self._notes, self._cautions)

    def _without_auto(self, item: object) -> tuple[object, bool]:
        if self._drafts and isinstance(item, dict) and is_auto(item.get("stirrups")):
            return {key: value for key, value in item.items() if key != "stirrups"}, True
        return item, False

    def _item(self, written: object, keys: Keys) -> None:
        problems, (item, auto) = self._problems, self._without_auto(written)
        if not (isinstance(item, dict) and item.keys() & {"file", "from"}):
            if spec := problems.validate(JointSpec, item, keys):
                self._typed.append(_Typed(spec, keys, problems, JointDraft(auto, Origin(keys))))
            return
        faults = len(problems.found)
        try:
            if source := problems.validate(JointSourceSpec, item, keys):
                self._source(source, keys, auto)
        except Refusal as refusal:
            problems.add(refusal.message, keys)
        except InputError as error:
            for problem in error.problems:
                problems.include(replace(problem, keys=problem.keys or keys))
        self._lacks_a_source |= len(problems.found) > faults

    def _source(self, source: JointSourceSpec, keys: Keys, all_auto: bool) -> None:
        members = [member for member in self._members.values() if not member.punching]
        names, rows = list(map(relative_name, source.file)), 0
        contents = tuple((name, self._files.read(name, MOST_TABLE_BYTES)) for name in names)
        made_from = contents, source.sheet, self._problems.decimal
        tables, sheets = self._memo.joint_files.get(made_from) or _read_files(*made_from)
        self._memo.joint_files.put(made_from, (tables, sheets))
        for grid in sheets:
            for data, at_row in joint_sheet.read_joint_rows(grid, self._problems):
                rows += 1
                item, auto = self._without_auto(data)
                if spec := at_row.validate(JointSpec, item, ()):
                    draft = JointDraft(auto or (all_auto and not spec.stirrups), Origin(keys, at_row))
                    self._typed.append(_Typed(spec, (), at_row, draft, source))
        if source.origin:
            sticks, origin = list(sticks_of(members)), Message("the members' `nodes`", "dalle estremità degli elementi")
        elif tables.rows.get("frames") and tables.rows.get("points"):
            if source.rotated and "angles" not in tables.rows:
                raise _NO_AXES
            sticks, origin = list(tables.sticks(members)), Message(some(names), f"da {some(names)}")
        elif rows:
            return
        else:
            raise _NO_TABLES
        refuse_near_names(sticks)
        derived = list(derive_joints(sticks))
        if not (derived or self._faulty):
            raise _NONE_DERIVED
        for each in derived:
            if each.id in self._found:
                raise _twice(each.id)
            self._found[each.id] = _Found(each, source, keys, all_auto)
        self._cautions |= dict(crossed_columns(sticks))
        self._notes.append(_account(derived, origin))

    def _joints(self) -> Iterator[tuple[JointSpec, Joint, tuple[Caution, ...]]]:
        completing, seen = {}, set[str]()
        drafts = self._drafts.joints if self._drafts else {}
        for spec, keys, problems, draft, source in self._typed:
            drafts[spec.id] = draft
            refusals = list(self._conflicts(spec, seen))
            seen.add(spec.id)
            for refusal in refusals:
                problems.add(refusal.message, (*keys, *refusal.keys))
            if spec.below is None:
                completing[spec.id] = spec
            elif not refusals:
                yield spec, _with_steel(typed_joint(spec), spec, source), ()
        for name, (derived, source, keys, auto) in self._found.items():
            if name in seen and name not in completing:
                continue
            if name in self._members:
                self._problems.add(_twice(name).message, keys)
            for refusal in foundation_conflicts(derived.joint, self._members):
                self._problems.add(refusal.message, keys)
            for doubt in derived.doubts:
                self._problems.add(_ask(name, doubt), keys)
            spec = completing.get(name) or JointSpec.model_construct(id=name)
            own = drafts.get(name, JointDraft(False, None))
            drafts[name] = own._replace(is_auto=own.is_auto or (auto and not spec.stirrups))
            yield spec, _with_steel(derived.joint, spec, source), derived.cautions

    def _conflicts(self, spec: JointSpec, seen: set[str]) -> Iterator[Refusal]:
        if spec.id in seen or spec.id in self._members:
            yield _twice(spec.id)
        if spec.below:
            yield from joint_conflicts(spec, self._members, self._faulty)
            yield from foundation_conflicts(typed_joint(spec), self._members)
            if spec.above is None and spec.id in self._found and (above := self._found[spec.id].derived.joint.above):
                yield Refusal(
                    f"the column {above.member} starts at this joint; add `above: {above.member}`",
                    f"da questo nodo parte il pilastro {above.member}; aggiungere `above: {above.member}`",
                )
        elif not (spec.id in self._found or self._lacks_a_source) or spec.model_fields_set & {"above", "M", "My"}:
            yield Refusal(
                "`below` is required, unless the entry only gives its stirrups to a derived joint; name the column",
                "manca `below`, che si può omettere solo per dare le staffe a un nodo ricavato; indicare il pilastro",
            )


def _read_files(
    contents: Sequence[tuple[str, bytes]], sheet: str | None, decimal: DecimalMark | None
) -> tuple[model_tables.ModelTables, list[Grid]]:
    """A model's tables of connectivity, and the sheets of joints."""
    tables, sheets = model_tables.ModelTables(decimal), []
    for name, content in contents:
        for grid in read_grids(name, content, sheet, _is_heading)[1]:
            tables.read(grid)
            sheets += [grid] if any(map(joint_sheet.is_heading, grid.rows)) else []
    return tables, sheets


def _is_heading(row: Row) -> bool:
    return joint_sheet.is_heading(row) or model_tables.is_heading(row)


def _with_steel(joint: Joint, spec: JointSpec, source: JointSourceSpec | None) -> Joint:
    anchored = bool(source and source.anchored) if spec.anchored is None else spec.anchored
    return replace(joint, stirrups=spec.stirrups or (source.stirrups if source else None), anchored=anchored)


def _twice(name: str) -> Refusal:
    return Refusal(
        f"{quoted(name)} is the id of another joint or of a member; give each its own",
        f"{quoted(name)} è il nome di un altro nodo o di un elemento; assegnarne uno diverso a ciascuno",
        ("id",),
    )


def _ask(name: str, doubt: Message) -> Message:
    example = f"`- {{id: {name}, below: P1, above: P2, M: [T1, T2]}}`"
    return Message(
        f"joint {name}: {doubt.en}; if need be, type it under `joints`, as in {example}",
        f"nodo {name}: {doubt.it}; se occorre, descriverlo in `joints`, ad esempio {example}",
    )


def _account(derived: Sequence[Derived], origin: Message) -> Message:
    roofs = [each.id for each in derived if each.joint.above is None]
    tops = f"{len(roofs)} ({some(roofs)})" if roofs else "0"
    return Message(
        f"Joints derived from {origin.en}: {len(derived)}; with no column above: {tops}.",
        f"Nodi ricavati {origin.it}: {len(derived)}; senza pilastro superiore: {tops}.",
    )
