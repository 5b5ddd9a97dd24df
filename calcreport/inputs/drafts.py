"""A project as `design` reads it: which steel is `auto`, and where each member and joint is written."""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple

from ..mechanics.shapes import FORMS, FreeForm
from ..messages import Keys, Message, Problem, Refusal
from .schema.bar_specs import BarSet, FacesSpec, is_auto
from .schema.design_spec import DesignSpec
from .schema.project_spec import MemberSpec

if TYPE_CHECKING:
    from .tables.member_sheet import RowProblems

FACES = ("top", "bottom", "sides", "ring")
# Unlike, so that the reader keeps every action that an unsymmetrical section needs.
_STAND_INS = {"top": 2, "bottom": 3, "ring": 6}


class Origin(NamedTuple):
    """`keys` lead to the entry in the project, or to the item that names the sheet in which it has a `row`."""

    keys: Keys
    row: "RowProblems | None" = None

    def problem(self, message: Message, file: str, member: str) -> Problem:
        if self.row:
            return replace(self.row.grid.problem(message, self.row.row), member=member)
        return Problem(message, file, member=member, keys=self.keys)


class MemberDraft(NamedTuple):
    """Its `spec` has stand-ins for the `auto` faces and stirrups. `written` has its keys, with those of `defaults`."""

    spec: MemberSpec
    auto: frozenset[str]
    origin: Origin
    written: dict[str, Any]
    defaults: dict[str, Any]

    @property
    def inherits_stirrups(self) -> bool:
        """Whether an empty cell of its sheet would give it typed ones."""
        usual = self.defaults.get("stirrups")
        return bool(self.origin.row and usual and not is_auto(usual))


class JointDraft(NamedTuple):
    """A derived joint with no entry of its own has no `origin`."""

    is_auto: bool
    origin: Origin | None


@dataclass
class Drafts:
    """The readers fill it in. Without one they refuse `auto`."""

    members: dict[str, MemberDraft] = field(default_factory=dict)
    joints: dict[str, JointDraft] = field(default_factory=dict)
    lists: DesignSpec = field(default_factory=DesignSpec)

    @property
    def auto_ids(self) -> list[str]:
        members = [name for name, draft in self.members.items() if draft.auto]
        return members + [name for name, draft in self.joints.items() if draft.is_auto]


def without_auto(data: Any) -> tuple[Any, frozenset[str]]:
    """An entry less its `auto` steel, and the names of that steel. `bars: auto` stands for every face."""
    if not isinstance(data, dict):
        return data, frozenset()
    kept, bars = dict(data), data.get("bars")
    auto = {"stirrups"} if is_auto(data.get("stirrups")) else set()
    if is_auto(bars):
        auto.update(FACES)
    elif isinstance(bars, dict):
        auto.update(face for face in FACES if is_auto(bars.get(face)))
        kept["bars"] = {key: value for key, value in bars.items() if key not in auto}
        if auto >= {"top", "bottom"} and "sides" not in bars:
            auto.add("sides")
    if is_auto(bars) or (bars and not kept["bars"]):
        del kept["bars"]
    if "stirrups" in auto:
        del kept["stirrups"]
    return kept, frozenset(auto)


def open_steel(spec: MemberSpec, auto: frozenset[str]) -> frozenset[str]:
    """Those that its shape has. Raises Refusal for what cannot be proposed."""
    form = FORMS[spec.section.shape if spec.section else "T"]
    faces = auto.intersection(form.faces)
    key = ("bars",) if faces else ("stirrups",)
    if auto and spec.existing:
        raise Refusal(
            "the steel of an existing member is surveyed, not proposed; type it, or write `existing: false`",
            "l’armatura di un elemento esistente si rileva e non si progetta; scriverla, o indicare `existing: false`",
            key,
        )
    if auto.intersection(FACES) and not faces:
        raise Refusal(
            "a circle takes `ring`; any other shape takes `top`, `bottom` and `sides`",
            "una sezione circolare richiede `ring`; ogni altra richiede `top`, `bottom` e `sides`",
            ("bars",),
        )
    if faces and form is FreeForm.form:
        raise Refusal(
            "no bars are proposed for a polygon; list them, each with its `x` and `y`",
            "per una sezione poligonale le barre non sono proposte; elencarle, ciascuna con `x` e `y`",
            key,
        )
    if faces and spec.kind in ("column", "tie") and faces != set(form.faces):
        raise Refusal(
            "a column or a tie gets symmetric bars, all at once; write `auto` for every face, or for none",
            "pilastri e tiranti ricevono un’armatura simmetrica; scrivere `auto` per tutti i lati, o per nessuno",
            key,
        )
    return faces | (auto & {"stirrups"})


def with_stand_ins(spec: MemberSpec, auto: frozenset[str]) -> MemberSpec:
    """With thin bars on the `auto` faces, so that the rest of the member can be read."""
    if auto.isdisjoint(FACES):
        return spec
    faces: dict[str, Any] = {key: getattr(spec.bars, key) for key in spec.bars.model_fields_set} if spec.bars else {}
    for face in auto & _STAND_INS.keys():
        bars = BarSet(((_STAND_INS[face], 6),), ())
        faces[face] = bars if face == "ring" else (bars,)
    return spec.model_copy(update={"bars": FacesSpec.model_construct(**faces)})
