"""The passages of a report whose record holds none, put together from its pages as format 1 laid them out."""

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import pairwise, zip_longest

from ...messages import Message
from ..ink.marks import Box, Drawing, Ink, Run
from ..ink.visibility import extent, is_watermark
from .against_record import about, quoted
from .comparison import ByMember
from .reading import Said

# In points.
_BODY_TOP, _BODY_BOTTOM, _INDENTED, _SMALLEST_TITLE, _LONGEST_FRACTION = 752, 50, 88, 10.4, 465
_NUMBERED = re.compile(r"([0-9A][0-9.]*\.) (.*)", re.DOTALL)
_GOES_ON = re.compile(" ?[=+−·/≤≥<>] ")
_GAP_IN_A_FORMULA = re.compile(r"(?<=[=+−·/(\[√])\t|\t(?=[=+·/)\]]|− )")
_PAGE_NUMBER = re.compile(r"Pagina [0-9]+ di [0-9]+")


def _joined(runs: list[Run]) -> str:
    text, base = runs[0].text, runs[0]
    for before, run in pairwise(runs):
        gap = run.x - before.x - before.length
        is_script = run.size < 0.8 * base.size and -1.5 * base.size < gap < 0.3 * base.size and abs(run.y - base.y) > 1
        if is_script and not (gap < -run.size and run.y < before.y - 4):
            text += ("_" if run.y < base.y else "^") + run.text + " "
            continue
        if gap < -run.size / 2 and run.y < before.y:
            text += " "
        elif gap > 0.8 * run.size:
            text += "\t"
        elif gap > 0.15 * run.size or (abs(run.y - before.y) > 1 and run.text != "¯" and before.text != "¯"):
            text += " "
        text += run.text
        base = run if run.text.strip("()[]√¯") or run.size < 11 else base
    return re.sub(" +", " ", _GAP_IN_A_FORMULA.sub(" ", re.sub(" *\t *", "\t", text))).strip()


def _is_denominator(run: Run, before: Run, rules: list[Box]) -> bool:
    over_it = (rule for rule in rules if run.y < rule.top < before.y + 5 and rule.left - 1 < run.x < rule.right)
    return any(rule.left < before.x < rule.right for rule in over_it)


def _lines(runs: Iterable[Run], rules: list[Box]) -> Iterator[list[Run]]:
    """A formula is one line, however it is broken."""
    line: list[Run] = []
    for run in runs:
        if line and line[-1].y - run.y > 4 and run.x < line[-1].x + line[-1].length - run.size / 2:
            goes_on = _GOES_ON.match(run.text) or (line[-1].text.endswith("; ") and run.x > _INDENTED)
            if not goes_on and not _is_denominator(run, line[-1], rules):
                yield line
                line = []
        elif line and line[-1].y - run.y > 2 * run.size + 14:
            yield line
            line = []
        line.append(run)
    yield from filter(None, [line])


def _labels(drawing: Drawing) -> Iterator[str]:
    """A bare whole number may be a mark on an axis, which another release may place otherwise."""
    group: list[Run] = []
    for part in (*drawing.parts, None):
        if group and not (isinstance(part, Run) and abs(part.x - group[-1].x - group[-1].length) < 4):
            if not re.fullmatch("−?[0-9,]+", text := _joined(group)):
                yield text
            group = []
        group += [part] if isinstance(part, Run) else []


class _Chapters:
    """Ties each line to the member in whose chapter it stands, or with whose name it starts."""

    def __init__(self, members: list[str]) -> None:
        self._names, self._chapter, self.member = set(members), "", ""

    def said(self, line: list[Run]) -> Said:
        text = _joined(line)
        title = _NUMBERED.fullmatch(text)
        if title and line[0].size > _SMALLEST_TITLE:
            if not (self.member and title[1].startswith(self._chapter)):
                self._chapter, self.member = title[1], self._named(title[2])
            return Said(text, "title", self.member)
        if title and not self._chapter:
            return Said(text.rpartition("\t")[0], "entry")
        named = "" if self.member and self._chapter != "A." else self._named(text.partition("\t")[0])
        if named and self._chapter == "A.":
            self.member = named
        return Said(text, "row" if line[0].size < 9 and "\t" in text else "text", named or self.member)

    def _named(self, text: str) -> str:
        """The member that `Trave T1` names."""
        name = " ".join(text.split()[1:])
        return name if name in self._names else ""


def passages_on(pages: Iterable[Ink], members: list[str]) -> Iterator[Said]:
    """The figures' labels come last, and each different header once."""
    chapters, frames, labels = _Chapters(members), {}, []
    carried: Said | None = None
    for ink in pages:
        runs = [item for item in ink.flow if isinstance(item, Run) and item.text.strip() != "•"]
        frame = _PAGE_NUMBER.sub("", " ".join(run.text for run in runs if not _BODY_BOTTOM < run.y < _BODY_TOP))
        frames[frame] = Said(frame, "header")
        rules = [path.box for path in ink.paths if path.box.height < 1 and path.box.width < _LONGEST_FRACTION]
        members_down = [(ink.paper.top, chapters.member)]
        for line in _lines((run for run in runs if _BODY_BOTTOM < run.y < _BODY_TOP), rules):
            said = chapters.said(line)
            if carried and len(members_down) == 1 and _GOES_ON.match(said.text):
                said, carried = Said(f"{carried.text} {said.text}", carried.role, carried.member), None
            yield from filter(None, [carried])
            carried = said
            members_down.append((line[0].y, chapters.member))
        for drawing in (item for item in ink.flow if isinstance(item, Drawing) and not is_watermark(item)):
            member = [name for y, name in members_down if y >= extent(drawing).top][-1]
            labels += [Said(label, "text", member) for label in _labels(drawing)]
    yield from (*filter(None, [carried]), *labels, *frames.values())


def differing_passages(then: ByMember, today: ByMember) -> list[Message]:
    """All of them; first those that differ in their numbers or verdicts."""
    listed: list[tuple[tuple[bool, bool], Message]] = []
    for member in dict.fromkeys([*then, *today]):
        old, new = then[member], today[member]
        matcher = SequenceMatcher(None, [said.text for said in old], [said.text for said in new], autojunk=False)
        for change, start, end, new_start, new_end in matcher.get_opcodes():
            for before, after in zip_longest(old[start:end], new[new_start:new_end]) if change != "equal" else ():
                found, due = (quoted(said, 400) if said else "–" for said in (before, after))
                same_numbers = (before.tokens if before else ()) == (after.tokens if after else ())
                rank = same_numbers, not (before and after)
                listed.append((rank, about(member, f"{found} → {due}", f"{found} → {due}")))
    return [message for _, message in sorted(listed, key=lambda pair: pair[0])]
