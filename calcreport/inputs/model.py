"""A project as the checks see it: frozen, valid, in N and mm."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from difflib import get_close_matches
from typing import TYPE_CHECKING, Literal, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from ..codes.design_code import DesignCode
from ..codes.load_cases import CROSSED_FORCES, CaseSet
from ..codes.materials import Concrete, Factors, Steel
from ..codes.states import State
from ..formula import italian
from ..mechanics.arrays import Floats, Indices
from ..mechanics.punching import Punching
from ..mechanics.section import Section
from ..mechanics.stirrups import Stirrups
from ..messages import InputError, Message, Problem
from .frame_model import AXES, Axis, Existing, Framing, Joint, Seismic
from .span_model import Floor, Span
from .text.decoding import quoted
from .text.numbers import DecimalMark

if TYPE_CHECKING:
    from .members.along import Along
    from .schema.report_spec import ReportSpec

MemberKind = Literal["beam", "slab", "column", "tie"]
MEMBER_KINDS: dict[MemberKind, str] = {"beam": "Trave", "slab": "Soletta", "column": "Pilastro", "tie": "Tirante"}
# Those that a report speaks of together.
Family = MemberKind | Literal["punching", "joint"]
Detail = Literal["governing", "all", "compact", "summary"]
# A project with more is summed up on a terminal, and the web page makes its report compact.
FEW_MEMBERS = 5
Layout = Literal["plain", "SAP2000", "ETABS", "Midas", "Robot", "explicit"]
# In these no program vouches for the axes, or for how an envelope is marked.
HAND_MADE: tuple[Layout, ...] = ("plain", "explicit")
FORCE_UNITS = {"N": "kN", "M": "kNm", "My": "kNm", "V": "kN", "Vx": "kN", "T": "kNm"}
CROSSED_INDICES = [list(FORCE_UNITS).index(key) for key in CROSSED_FORCES]
FORCE_SYMBOLS = {"N": "N_Ed", "M": "M_Ed", "My": "M_y,Ed", "V": "V_Ed", "Vx": "V_x,Ed", "T": "T_Ed"}
FORCE_NAMES = {
    "N": "Sforzo normale",
    "M": "Momento flettente",
    "My": "Momento flettente attorno all’asse y",
    "V": "Taglio",
    "Vx": "Taglio in direzione x",
    "T": "Momento torcente",
}


def abscissa_name(at: float) -> str:
    return f"x = {italian(round(at) / 1e3)} m"


def unknown_ends(rows: int) -> Floats:
    return np.broadcast_to(np.nan, (rows, len(AXES), 2))


@dataclass(frozen=True, eq=False)
class Actions:
    """Actions as columns, so that a check runs on all of them at once.

    A `place` tells apart the actions of one combination, such as an element and a station; it may be empty.
    On a member that changes along its length, `at` is the distance from the left end of the table's `element`, or of
    the member itself where that is empty. Elsewhere it may be NaN. Where M is zero, `leaning` may give the sign that
    it has next to that section. A row that is one side of an `envelope` has its name there.

    `ends` has, by row, by axis (M, My) and by end, the moments at the member's two ends under the same loads; `share`
    is how far along its element a table's row lies, from 0 to 1. Both are NaN where they are not known.
    """

    name: NDArray[np.object_]
    place: NDArray[np.object_]
    state: NDArray[np.str_]
    N: Floats
    M: Floats
    My: Floats
    V: Floats
    Vx: Floats
    T: Floats
    at: Floats
    element: NDArray[np.object_]
    leaning: Floats
    envelope: NDArray[np.object_]
    share: Floats
    ends: Floats

    @classmethod
    def of(cls, rows: Iterable[tuple[str, State, Mapping[str, float]]]) -> Self:
        listed = list(rows)
        return cls(
            name=np.array([name for name, _, _ in listed], dtype=object),
            place=np.full(len(listed), "", dtype=object),
            state=np.array([state.value for _, state, _ in listed], dtype=str),
            **{key: np.array([forces.get(key, 0.0) for _, _, forces in listed], dtype=float) for key in FORCE_UNITS},
            at=np.array([forces.get("at", np.nan) for _, _, forces in listed], dtype=float),
            element=np.full(len(listed), "", dtype=object),
            leaning=np.zeros(len(listed)),
            envelope=np.full(len(listed), "", dtype=object),
            share=np.full(len(listed), np.nan),
            ends=unknown_ends(len(listed)),
        )

    def told_apart(self) -> Self:
        """Rows that nothing else tells apart are numbered, so that a name and a place always mean one action."""
        keys = list(zip(self.name.tolist(), self.place.tolist(), strict=True))
        if len(set(keys)) == len(keys):
            return self
        totals, seen, places = Counter(keys), Counter[tuple[str, str]](), self.place.copy()
        for row, key in enumerate(keys):
            if totals[key] > 1:
                seen[key] += 1
                places[row] = ", ".join(filter(None, (key[1], f"n. {seen[key]}")))
        return replace(self, place=places)

    def take(self, rows: Indices) -> Self:
        return type(self)(*(getattr(self, f.name)[rows] for f in fields(self)))

    def __len__(self) -> int:
        return len(self.name)

    def __add__(self, other: Self) -> Self:
        return type(self)(*(np.concatenate([getattr(self, f.name), getattr(other, f.name)]) for f in fields(self)))


@dataclass(frozen=True, eq=False)
class CaseForces:
    """A member's `forces` by load case, by key of FORCE_UNITS and by place.

    Each place has its `at`, its element and its share, as `Actions` have them.
    """

    case_set: CaseSet
    places: tuple[str, ...]
    forces: Floats
    at: tuple[float, ...]
    elements: tuple[str, ...]
    shares: tuple[float, ...]

    def __len__(self) -> int:
        """The most actions that they make."""
        return len(self.case_set.combinations) * len(self.places)


class Caution(NamedTuple):
    """A doubt about a member's forces. With `in_part`, which names what is left unchecked, it denies a plain pass.

    The Italian text goes on the pages, so the `key` of the project that settles the doubt stands apart from it.
    """

    text: Message
    in_part: str = ""
    key: str = ""


class DeflectionLimit(NamedTuple):
    """The span over `amount`, or that length."""

    form: Literal["ratio", "length"]
    amount: float


class BucklingLengths(NamedTuple):
    """For bending by M and by My."""

    M: float
    My: float

    def about(self, axis: Axis) -> float:
        return self.M if axis == "M" else self.My


@dataclass(frozen=True)
class BondValues:
    tau_1: float | None = None
    tau_0: float | None = None
    G: float | None = None


@dataclass(frozen=True)
class Member:
    """`elements` are its names in the tables; with none, its id is.

    An entry of `punching` is a slab too, whose section is a metre of it. A `joint` has the section of the column
    below it. `seismic` is the project's.
    """

    id: str
    kind: MemberKind
    description: str
    concrete: Concrete
    steel: Steel
    section: Section
    cover: float | None
    stirrups: Stirrups | None
    exposure: tuple[str, ...]
    aggregate: float | None
    checks: tuple[str, ...] | None
    actions: Actions
    span: Span | None
    modular_ratio: float | None
    creep: float | None
    shrinkage: float | None
    sustained: bool
    checks_crack_formation: bool
    cracked_by: State
    deflection_limit: DeflectionLimit
    partition_limit: DeflectionLimit | None
    bond: BondValues
    buckling_length: BucklingLengths | None
    braced: bool = False
    effective_creep: float | None = None
    neglects_torsion: bool = False
    punching: Punching | None = None
    length: float | None = None
    along: "Along | None" = None
    floor: Floor | None = None
    detail: Detail | None = None
    elements: tuple[str, ...] = ()
    case_forces: CaseForces | None = None
    cautions: tuple[Caution, ...] = ()
    seismic: Seismic | None = None
    existing: Existing | None = None
    framing: Framing = field(default_factory=Framing)
    joint: Joint | None = None

    @property
    def family(self) -> Family:
        return "punching" if self.punching else "joint" if self.joint else self.kind

    @property
    def is_in_a_frame(self) -> bool:
        """Whether chapter 7 or chapter 8 applies to it."""
        return bool(self.seismic or self.existing)

    @property
    def has_joints_checked(self) -> bool:
        """Only the Circolare's reading of a new non-dissipative frame spares them."""
        return bool(self.existing or self.seismic is None or self.seismic.checks_joints)

    @property
    def placing_stirrup(self) -> float | None:
        """The diameter that lies between the `cover` and the bars."""
        stirrups = self.along.thickest_stirrup if self.along else self.stirrups
        return stirrups.diameter if stirrups else None


@dataclass(frozen=True)
class ColumnReading:
    """`quantity` is a key of FORCE_UNITS, or element, story, combination, state, station or step.

    A force has a `unit`, which the table states or else the project does (`unit_from_project`).
    """

    heading: str
    quantity: str
    unit: str = ""
    unit_from_project: bool = False
    sign_reversed: bool = False


@dataclass(frozen=True)
class StateReading:
    """The rows that one pattern of `states` or `cases`, or one word of the table's own state column, took."""

    pattern: str
    state: State | None
    combinations: tuple[str, ...]
    rows: int
    are_cases: bool = False

    @property
    def is_skipped(self) -> bool:
        return self.state is None and not self.are_cases


@dataclass(frozen=True)
class TableReading:
    """How one table of forces was understood. Each of its `rows` is used, skipped by `states`, or unclaimed.

    `unclaimed` has the elements that belong to no member, with their rows. `notes` are for the engineer to read.
    """

    file: str
    sheet: str | None
    layout: Layout
    columns: tuple[ColumnReading, ...]
    ignored_columns: tuple[str, ...]
    states: tuple[StateReading, ...]
    rows: int
    used_rows: int
    skipped_rows: int
    unclaimed: tuple[tuple[str, int], ...]
    notes: tuple[Message, ...]
    has_envelopes: bool = False
    heading_rows: int = 1

    @property
    def unclaimed_rows(self) -> int:
        return sum(rows for _, rows in self.unclaimed)


@dataclass(frozen=True)
class Project:
    """A loaded project. `files` holds the bytes of every file that it was read from, `name` being the first.

    `members_without_rows` are those to which no table gave a row; it is empty in a project with no tables.
    `extracted_from` is, for an extract, the number of members in the whole project. A project with joints keeps them
    all in `frame`, with the members, since an extract's checks need their neighbours. `joint_notes` say how they were
    read.
    """

    name: str
    files: Mapping[str, bytes] = field(repr=False)
    code: DesignCode = field(repr=False)
    decimal: DecimalMark | None
    factors: Factors
    report: "ReportSpec"
    members: tuple[Member, ...] = field(repr=False)
    tables: tuple[TableReading, ...] = field(default=(), repr=False)
    members_without_rows: tuple[str, ...] = field(default=(), repr=False)
    extracted_from: int = 0
    frame: tuple[Member, ...] = field(default=(), repr=False)
    joint_notes: tuple[Message, ...] = field(default=(), repr=False)

    def only(self, ids: Iterable[str]) -> Self:
        """An extract: these members alone, in full, as a short sheet that says it is no whole relazione.

        Raises InputError for an id that the project does not have.
        """
        wanted, known = dict.fromkeys([ids] if isinstance(ids, str) else ids), [member.id for member in self.members]
        if unknown := [name for name in wanted or [""] if name not in known]:
            raise InputError([Problem(_no_such_member(name, known), self.name) for name in unknown])
        sheet = {"layout": "sheet", "detail": "governing", "description": "", "judgement": ""}
        return replace(
            self,
            report=self.report.model_copy(update=sheet),
            members=tuple(replace(member, detail=None) for member in self.members if member.id in wanted),
            members_without_rows=tuple(name for name in self.members_without_rows if name in wanted),
            extracted_from=self.extracted_from or len(known),
        )

    @property
    def missing_texts(self) -> tuple[str, ...]:
        """The report's own, and the account of the analysis that assigned forces come from."""
        has_forces = self.report.layout == "submission" and any(
            len(member.actions) or member.case_forces for member in self.members
        )
        return self.report.missing_texts + (("analysis",) if has_forces and not self.report.analysis.strip() else ())

    @property
    def case_sets(self) -> tuple[CaseSet, ...]:
        return tuple(dict.fromkeys(member.case_forces.case_set for member in self.members if member.case_forces))

    @property
    def unclaimed_rows(self) -> int:
        return sum(table.unclaimed_rows for table in self.tables)


def _no_such_member(name: str, known: list[str]) -> Message:
    nearest = ", ".join(map(quoted, get_close_matches(name.upper(), known, 5) or known[:5]))
    return Message(
        f"there is no member {quoted(name)}; give the id of one, such as {nearest}",
        f"l’elemento {quoted(name)} non esiste; indicare il nome di un elemento, ad esempio {nearest}",
    )
