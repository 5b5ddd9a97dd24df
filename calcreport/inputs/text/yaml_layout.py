"""Where each value stands in a YAML text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

from .word_quotes import unquoted

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# The reader takes `{M: 120,5 kNm}` as one value. With a point in the comma's place, YAML sees it that way too.
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
# YAML ends a line at these too.
_OTHER_BREAKS = re.compile("[\x85\u2028\u2029]")


@dataclass
class Node:
    """`start` and `end` are offsets in the text. A mapping's `keys` go with its `children`."""

    kind: Literal["scalar", "alias", "mapping", "list"]
    start: int
    end: int
    flow: bool = False
    keys: list["Node"] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)
    name: str = ""

    def leaves(self) -> Iterator["Node"]:
        if self.kind in ("scalar", "alias"):
            yield self
        for node in (*self.keys, *self.children):
            yield from node.leaves()


def layout_of(text: str) -> Node:
    """The first value in a text that the reader has accepted."""
    masked = _OTHER_BREAKS.sub("\n", _DECIMAL_COMMA.sub(".", text))
    line_starts = [0, *(match.end() for match in re.finditer("\n", masked)), len(masked)]
    events: Iterator[Any] = iter(yaml.parse(masked, Loader=_LOADER))

    def offset(mark: Any) -> int:
        return int(line_starts[mark.line] + mark.column)

    def node(event: Any) -> Node:
        start, end = offset(event.start_mark), offset(event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            return Node("alias", start, end)
        if isinstance(event, yaml.ScalarEvent):
            written = text[start:end].rstrip(" \n")
            # A key that the mask altered is read from the text itself.
            name = event.value if written == masked[start : start + len(written)] else written.strip("'\"")
            return Node("scalar", start, start + len(written), name=(name if event.style else unquoted(name)).strip())
        inner = []
        while not isinstance(closing := next(events), yaml.CollectionEndEvent):
            inner.append(node(closing))
        flow = bool(event.flow_style)
        end = offset(closing.end_mark) if flow else inner[-1].end
        if isinstance(event, yaml.MappingStartEvent):
            return Node("mapping", start, end, flow, inner[::2], inner[1::2])
        return Node("list", start, end, flow, children=inner)

    return node(next(event for event in events if isinstance(event, yaml.NodeEvent)))


def comments_in(text: str, start: int, end: int, node: Node) -> list[str]:
    """The comments between two offsets that enclose `node` and no other value."""
    gaps, position = [], start
    for leaf in sorted(node.leaves(), key=lambda leaf: leaf.start):
        header = re.match(r"[|>].*", text[leaf.start : leaf.end])  # a block scalar's first line may hold one
        gaps.append(text[position : leaf.start + (header.end() if header else 0)])
        position = leaf.end
    return re.findall("#.*", "\n".join([*gaps, text[position:end]]))
