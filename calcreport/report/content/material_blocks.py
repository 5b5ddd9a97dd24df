"""The design values of each material, derived once for the report."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from ...checks.engine.subject import Subject
from ...formula.entries import Entry, Figure, Heading, steps_in
from .blocks import Block, Numbering, Title
from .once import Keys, Ledger, Worked


def _parts(subject: Subject) -> list[tuple[str, list[Entry]]]:
    """By their headings: the concrete, the steel, and any strengths that only some actions are allowed."""
    parts: list[tuple[str, list[Entry]]] = []
    for entry in subject.materials_sheet.entries:
        if isinstance(entry, Heading):
            parts.append((entry.text, []))
        elif not isinstance(entry, Figure):
            parts[-1][1].append(entry)
    return parts


def _key(heading: str, entries: list[Entry]) -> Hashable:
    return heading, *map(Keys(last_bits_count=True).step, steps_in(entries))


class Materials:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger
        self._titles: dict[Hashable, Title] = {}
        self._drawn: set[Hashable] = set()
        self._headings: set[str] = set()

    def titles(self, subject: Subject) -> list[Title]:
        """Of the sections that derive its materials; none if they are not printed."""
        keys = [_key(*part) for part in _parts(subject)]
        return [self._titles[key] for key in keys] if all(key in self._titles for key in keys) else []

    def new_sections(self, subject: Subject, numbering: Numbering) -> Iterator[Block]:
        """For those of its materials that no earlier member has."""
        names = ", ".join(name for name in (subject.member.concrete.name, subject.member.steel.name) if name)
        named = f" ({names})" if names else ""
        for index, (heading, entries) in enumerate(_parts(subject)):
            if (key := _key(heading, entries)) not in self._titles:
                text = heading + named * (index > 1)
                variant = f", con i valori dell’elemento {subject.member.id}" if text in self._headings else ""
                self._headings.add(text)
                title = self._titles[key] = numbering.title(text + variant)
                worked = self._ledger.of_material(text, entries, title, restates=index > 1)
                yield Block("sheet.html", {"sheet": worked}, title, 0.25)
            if index == 1:
                yield from self._laws(subject, named)

    def _laws(self, subject: Subject, named: str) -> Iterator[Block]:
        """Laws that differ only in the concrete's strength look alike, and are drawn once."""
        laws = subject.laws
        look = laws.eps_c2, laws.eps_cu, laws.eps_yd, laws.eps_su
        for entry in subject.materials_sheet.entries:
            if isinstance(entry, Figure) and look not in self._drawn:
                self._drawn.add(look)
                yield Block(
                    "sheet.html", {"sheet": Worked([replace(entry, caption=entry.caption + named)])}, pages=0.25
                )
