"""The sections of a member that changes along its length, each as a subject with the actions that fall on it."""

from collections import defaultdict
from dataclasses import replace
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from ...analysis.curtailment import Curtailment, View
from ...analysis.interpolation import Between, Interpolated
from ...formula import Sheet
from ...inputs.members.along import Makeup, Web
from ...mechanics.arrays import Indices
from ...mechanics.geometry import bar_words, describe_section
from .plan import NO_ACTION, partition
from .situations import Situations
from .subject import Subject


class Part(NamedTuple):
    """One section. `rows` has, for each of its subject's actions, the row of the member."""

    name: str
    subject: Subject
    rows: Indices

    @property
    def words(self) -> str:
        stirrups, section = self.subject.member.stirrups, self.subject.section
        words = [bar_words(section), f"staffe {stirrups.words}" if stirrups else "senza staffe"]
        if section.shape != self.subject.whole.section.shape:
            words.append(Web(section.shape.web_width).words(of_a_floor=bool(self.subject.member.floor)))
        return "; ".join(words)


def _letters(index: int) -> str:
    rounds, letter = divmod(index, len(ascii_uppercase))
    return ascii_uppercase[letter] + (str(rounds + 1) if rounds else "")


class Sections:
    """`parts` has every section that counts anywhere, from left to right. The `interpolated` actions are the last."""

    def __init__(
        self, whole: Subject, curtailment: Curtailment, interpolated: Interpolated | None, situations: Situations
    ) -> None:
        # Its rows are among the member's actions already, and a second copy would only take memory.
        self.interpolated = interpolated and replace(interpolated, actions=whole.actions.take(NO_ACTION))
        self.curtailment, self._whole = curtailment, whole
        self._described = {curtailment.along.makeup([]).without_stirrups(): whole}
        rows = self._rows_by_makeup()
        layouts = (curtailment.layout(length, view) for length in curtailment.lengths for view in reversed(View))
        self.parts: dict[Makeup, Part] = {}
        for index, makeup in enumerate(dict.fromkeys(each for layout in layouts for each in layout.makeups)):
            own = np.sort(np.concatenate([NO_ACTION, *rows[makeup]]))
            section = replace(self.unloaded(makeup), rows_in_parent=own)
            self.parts[makeup] = Part(_letters(index), situations.under(section, whole.actions.take(own)), own)

    def _rows_by_makeup(self) -> dict[Makeup, list[Indices]]:
        actions, found = self._whole.actions, defaultdict(list)
        every = np.arange(len(actions))
        elements = actions.element.tolist()
        by_element = {element: self._length_of_element(element) for element in set(elements)}
        lengths = [by_element[element] for element in elements]
        for rows, (length, is_ultimate) in partition(every, lengths, np.isin(every, self._whole.ultimate_rows)):
            layout = self.curtailment.layout(length, View.SHIFTED if is_ultimate else View.ANCHORED)
            for part, (index,) in partition(rows, layout.index_at(actions.at[rows])):
                found[layout.makeups[index]].append(part)
        return found

    def unloaded(self, makeup: Makeup) -> Subject:
        """Any section, whether the member has it or not."""
        whole, key = self._whole, makeup.without_stirrups()
        if key not in self._described:
            section, sheet = self.curtailment.along.section(makeup), Sheet(recording=whole.data_sheet.recording)
            geometry = describe_section(sheet, section, whole.member.cover, whole.member.placing_stirrup)
            self._described[key] = replace(whole, geometry=geometry, data_sheet=sheet)
        described = self._described[key]
        member = replace(whole.member, section=described.geometry.section, stirrups=makeup.stirrups)
        return replace(
            described,
            member=member,
            actions=whole.actions.take(NO_ACTION),
            ultimate_rows=NO_ACTION,
            situations=(),
            brittle_situations=(),
            parent=whole,
        )

    @property
    def data_sheets(self) -> list[Sheet]:
        """Of the sections other than the member's own."""
        sheets = (part.subject.data_sheet for part in self.parts.values())
        return [sheet for sheet in dict.fromkeys(sheets) if sheet is not self._whole.data_sheet]

    def names_like(self, section: Subject) -> str:
        """Of the sections that differ from it only in their stirrups."""
        return ", ".join(part.name for part in self.parts.values() if part.subject.data_sheet is section.data_sheet)

    @property
    def placed(self) -> list[Part]:
        """The sections as they are built."""
        return [self.parts[makeup] for makeup in self.curtailment.sections]

    def length_of(self, row: int) -> float:
        return self._length_of_element(self._whole.actions.element[row])

    def _length_of_element(self, element: str) -> float:
        lengths = self.curtailment.along.lengths
        return lengths.get(element) or lengths[""]

    def at(self, length: float, z: float, view: View) -> Part:
        layout = self.curtailment.layout(length, view)
        return self.parts[layout.makeups[int(layout.index_at(np.array(z)))]]

    def situation_of(self, row: int) -> Subject:
        """With the strengths that hold for one of the member's ultimate actions."""
        part = next(part for part in self.parts.values() if row in part.rows)
        own = np.searchsorted(part.rows, row)
        return next((each for each in part.subject.situations if own in each.ultimate_rows), part.subject)

    @property
    def first_interpolated(self) -> int:
        return len(self._whole.actions) - (len(self.interpolated.sources) if self.interpolated else 0)

    def source_of(self, row: int) -> Between | None:
        if self.interpolated is None or row < self.first_interpolated:
            return None
        return self.interpolated.source(row - self.first_interpolated)

    def introduce(self, sheet: Sheet, part: Part) -> None:
        if len(self.parts) > 1:
            sheet.note(f"Sezione {part.name}: {part.words}.")
