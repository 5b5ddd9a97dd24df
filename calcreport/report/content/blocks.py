"""A report is a list of blocks, each one template with what it prints."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

Item = TypeVar("Item")


@dataclass(frozen=True)
class Title:
    number: str
    text: str
    level: int

    @property
    def anchor(self) -> str:
        return f"s-{self.number}"


@dataclass(frozen=True)
class Block:
    """`pages` is a rough length, by which a long report is cut into parts. A title may stand with no template.

    `tie` names the member or the check that the block speaks of, for the transcript. A block that `opens_part`
    follows on in the same page, unless a long report is cut there.
    """

    template: str | None
    context: Mapping[str, Any] = field(default_factory=dict)
    title: Title | None = None
    pages: float = 0.5
    new_page: bool = False
    tie: str = ""
    opens_part: bool = False


class Numbering:
    """Hands out the titles of one level in order."""

    def __init__(self, parent: Title | None = None) -> None:
        self._parent = parent
        self._count = 0

    def title(self, text: str) -> Title:
        self._count += 1
        if self._parent is None:
            return Title(str(self._count), text, 1)
        return Title(f"{self._parent.number}.{self._count}", text, self._parent.level + 1)


def chunks(items: Sequence[Item], size: int) -> Iterator[Sequence[Item]]:
    return (items[start : start + size] for start in range(0, len(items), size))
