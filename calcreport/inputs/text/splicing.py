"""Makes a project file say new data by changing only the text of the values that differ.

A round trip through a YAML library would retype `1.500`, split `{M: 120,5 kNm}` and re-indent the rest. Here the
other lines stay byte for byte, and no result is returned until the project reader has read the wanted data from it.
"""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, NamedTuple

import yaml

from ...messages import InputError, Message, Problem
from .document import read_document
from .yaml_layout import Node, comments_in, layout_of
from .yaml_writing import after_key, block, fits_a_line, inline

# Given a text and its file's name.
Reader = Callable[[str, str], dict[str, Any] | None]


def data_in(text: str, name: str) -> dict[str, Any] | None:
    """None for a text that has to be put right first."""
    with suppress(InputError):
        document = read_document(text, name)
        if isinstance(document.data, dict) and not document.repeats:
            return document.data
    return None


def spliced(text: str, wanted: dict[str, Any], name: str, read: Reader, *, keeps_comments: bool = False) -> str:
    """A key that is removed takes the comments on its lines with it, unless it `keeps_comments`."""
    current = read(text, name)
    if current == wanted:
        return text
    text = text if text.endswith("\n") else text + "\n"
    for attempt in _attempts(_Splice(text, keeps_comments), current, wanted, lambda each: read(each, name)):
        if read(attempt, name) == wanted:
            return attempt
    message = Message(
        "these values cannot be written as a project file; check for stray characters",
        "questi valori non si possono scrivere in un file di progetto; controllare che non vi siano caratteri anomali",
    )
    raise InputError([Problem(message, name)])


def _attempts(
    splice: "_Splice",
    current: dict[str, Any] | None,
    wanted: dict[str, Any],
    read: Callable[[str], dict[str, Any] | None],
) -> Iterator[str]:
    """From the lightest change to a new file under the old one's comments."""
    text, comments = splice.text, list[str]()
    with suppress(yaml.YAMLError):
        if current is not None:
            yield (once := splice.apply(current, wanted))
            # A change under an anchor shows through its aliases, which a second pass gives their own values.
            if (read_back := read(once)) is not None:
                yield replace(splice, text=once).apply(read_back, wanted)
            yield replace(splice, without_aliases=True).apply(current, wanted)
            comments = comments_in(text, 0, len(text), layout_of(text))
    yield "".join(f"{comment}\n" for comment in comments) + (block(wanted, 0) or "{}\n")


class _Edit(NamedTuple):
    start: int
    end: int
    text: str


@dataclass(frozen=True)
class _Splice:
    text: str
    keeps_comments: bool
    without_aliases: bool = False

    def apply(self, current: dict[str, Any], wanted: dict[str, Any]) -> str:
        parts, position = [], 0
        edits = self._within(layout_of(self.text), current, wanted) or []
        for edit in sorted(edits, key=lambda edit: edit[:2]):
            parts += [self.text[position : edit.start], edit.text]
            position = edit.end
        return "".join([*parts, self.text[position:]])

    def _within(self, node: Node, old: Any, new: Any) -> list[_Edit] | None:
        """The edits inside a node, or None where it has to be written anew."""
        if old == new and not (self.without_aliases and any(leaf.kind == "alias" for leaf in node.leaves())):
            return []
        if node.kind == "mapping" and isinstance(old, dict) and isinstance(new, dict) and new:
            return self._mapping(node, old, new)
        if node.kind == "list" and isinstance(old, list) and isinstance(new, list) and new:
            return self._list(node, old, new) if len(node.children) == len(old) else None
        return None

    def _mapping(self, node: Node, old: dict[str, Any], new: dict[str, Any]) -> list[_Edit] | None:
        edits, written = [], {key.name for key in node.keys}
        indent = self._column(node.keys[0].start) if node.keys else 0
        removed = written - new.keys() - (set() if self.without_aliases else {"<<"})
        added = {
            name: value
            for name, value in new.items()
            if name not in written and (self.without_aliases or name not in old or old[name] != value)
        }
        if node.flow and not written - removed:
            return None
        for index, (key, child) in enumerate(zip(node.keys, node.children, strict=True)):
            if key.name in removed:
                edits.append(
                    self._flow_removal(node, index, removed)
                    if node.flow
                    else self._removal(key.start, child.end, child)
                )
            elif key.name in old and key.name in new:
                inner = self._within(child, old[key.name], new[key.name])
                edits += [self._value(node, key, child, new[key.name])] if inner is None else inner
        if added and node.flow:
            edits.append(self._insertion(node.children[-1].end, f", {inline(added)[1:-1]}"))
        elif added:
            edits.append(self._insertion(self._line_end(node.end), block(added, indent)))
        return edits

    def _flow_removal(self, node: Node, index: int, removed: set[str]) -> _Edit:
        """With the comma before it, or with the one after it if no key stays before it."""
        is_leading = all(key.name in removed for key in node.keys[:index])
        child = node.children[index]
        start, end = (
            (node.keys[index].start, node.keys[index + 1].start)
            if is_leading
            else (node.children[index - 1].end, child.end)
        )
        margin = " " * self._column(node.start + 1)
        return _Edit(start, end, "".join(f" {each}\n{margin}" for each in comments_in(self.text, start, end, child)))

    def _list(self, node: Node, old: list[Any], new: list[Any]) -> list[_Edit] | None:
        if node.flow and len(old) != len(new):
            return None
        edits: list[_Edit] = []
        pairs = [(index, index) for index in range(len(new))] if node.flow else _pairs(old, new)
        indent = self._column(self._dash(node.children[0]))
        position = self._line_start(self._dash(node.children[0]))
        for was, now in pairs:
            if was is None:
                edits.append(self._insertion(position, block([new[now or 0]], indent)))
                continue
            child = node.children[was]
            position = self._line_end(child.end)
            if now is None:
                edits.append(self._removal(self._dash(child), child.end, child))
            elif (inner := self._within(child, old[was], new[now])) is not None:
                edits += inner
            else:
                edits.append(self._in_place(child, inline(new[now], node.flow)))
        return edits

    def _value(self, parent: Node, key: Node, node: Node, value: Any) -> _Edit:
        """A key's value written anew; the comments that stood in it move to the key's line."""
        on_key_line = node.start < node.end and "\n" not in self.text[key.end : node.end]
        if parent.flow or (on_key_line and fits_a_line(value)):
            return self._in_place(node, inline(value, parent.flow))
        end = self._line_end(node.end)
        first, rest = after_key(value, self._column(key.start)).split("\n", 1)
        return _Edit(key.end, end, "  ".join([f":{first}", *comments_in(self.text, key.end, end, node)]) + f"\n{rest}")

    def _in_place(self, node: Node, written: str) -> _Edit:
        margin = " " * self._column(node.start)
        kept = "".join(f"{comment}\n{margin}" for comment in comments_in(self.text, node.start, node.end, node))
        return _Edit(node.start, node.end, kept + (written if node.start < node.end else f" {written}"))

    def _removal(self, start: int, end: int, node: Node) -> _Edit:
        comments = comments_in(self.text, start, self._line_end(end), node) if self.keeps_comments else []
        kept = "".join(f"{' ' * self._column(start)}{comment}\n" for comment in comments)
        if self.text[self._line_start(start) : start].strip():  # an item's first key leaves its dash behind
            return _Edit(start, self._line_end(end), f"\n{kept}")
        return _Edit(self._line_start(start), self._line_end(end), kept)

    def _insertion(self, position: int, text: str) -> _Edit:
        return _Edit(position, position, text)

    def _dash(self, item: Node) -> int:
        return max(self.text.rfind("-", 0, item.start), 0)

    def _column(self, position: int) -> int:
        return position - self._line_start(position)

    def _line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def _line_end(self, position: int) -> int:
        return self.text.find("\n", position) + 1 or len(self.text)


def _identity(item: Any) -> str:
    """A member stays the same member while its values change."""
    name = isinstance(item, dict) and (item.get("id") or item.get("name"))
    return json.dumps(name or item, sort_keys=True)


def _pairs(old: list[Any], new: list[Any]) -> Sequence[tuple[int | None, int | None]]:
    """Each old item's index with the new item's that it becomes; None where one has no partner."""
    matcher = SequenceMatcher(None, list(map(_identity, old)), list(map(_identity, new)), autojunk=False)
    return [
        pair
        for _, old_start, old_end, new_start, new_end in matcher.get_opcodes()
        for pair in zip_longest(range(old_start, old_end), range(new_start, new_end))
    ]
