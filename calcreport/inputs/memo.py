"""What one reading of a project can lend to the next, while an editor reads it again at every change."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from .model import Member
from .schema.problems import Problems

if TYPE_CHECKING:
    from .joints.model_tables import ModelTables
    from .tables.grid import Grid
    from .tables.rows.ruled import RuledTable

Value = TypeVar("Value")


class Recent(Generic[Value]):
    """The values last used, each by everything that it was made from."""

    def __init__(self, most: int = 0) -> None:
        self._most = most
        self._values: OrderedDict[Hashable, Value] = OrderedDict()

    def get(self, key: Hashable) -> Value | None:
        if key in self._values:
            self._values.move_to_end(key)
        return self._values.get(key)

    def put(self, key: Hashable, value: Value) -> None:
        self._values[key] = value
        while len(self._values) > self._most:
            self._values.popitem(last=False)

    def read(self, key: Callable[[], Hashable], read: Callable[[], Value | None], problems: Problems) -> Value | None:
        """Only what was read with no fault is kept, so that every fault is told again."""
        if not self._most:
            return read()
        if (value := self.get(made_from := key())) is None:
            faults, value = len(problems.found), read()
            if value is not None and len(problems.found) == faults:
                self.put(made_from, value)
        return value


class Filling(NamedTuple):
    """A `member` with its tables' rows, what it was without them, and the tables whose envelopes it `crossed`."""

    bare: Member
    member: Member
    crossed: "frozenset[RuledTable]"


@dataclass(frozen=True)
class Memo:
    """By default it keeps nothing."""

    members: Recent[Member] = field(default_factory=Recent)
    rows: Recent[dict[int, Filling]] = field(default_factory=Recent)
    tables: "Recent[list[RuledTable]]" = field(default_factory=Recent)
    joint_files: "Recent[tuple[ModelTables, list[Grid]]]" = field(default_factory=Recent)
