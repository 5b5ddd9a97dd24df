"""A record's transcript against the one that this release makes from its inputs."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import zip_longest

from ..messages import Message
from ..report.transcript.graphics import graphic_libraries
from ..report.transcript.passages import Label, Passage
from .facts.against_record import about, quoted
from .facts.reading import Said
from .findings import Listing
from .ink.figures import same_figure
from .record import Record


@dataclass
class TextChanges:
    """`words` has the first passage that differs; `graphics` are those whose lines or pixels alone differ.

    `redrawn_otherwise` is true where the record names other libraries for these.
    """

    redrawn_otherwise: bool
    words: Listing = field(default_factory=Listing)
    graphics: Listing = field(default_factory=Listing)


def _wording(passage: Passage | None) -> tuple[object, ...]:
    if passage is None:
        return ("",)
    parts = passage.figure.parts if passage.figure else ()
    labels = [part.text for part in parts if isinstance(part, Label) and not part.tick]
    kind = passage.role, passage.member, passage.check, bool(passage.figure), bool(passage.picture)
    return passage.text or "; ".join(labels), kind


def compare_text(record: Record, today: Iterable[bytes]) -> TextChanges:
    changes = TextChanges(record.manifest.drawn_with != graphic_libraries())
    for line, own_line in zip_longest(record.printed_lines(), today):
        if line == own_line:
            continue
        then, now = (record.passage(each) if each else None for each in (line, own_line))
        if then is None or now is None or _wording(then) != _wording(now):
            found, due = (quoted(Said(str(_wording(each)[0]))) for each in (then, now))
            member = (then or now or Passage()).member
            changes.words.add(about, member, f"{found}, where the inputs give {due}", f"{found}, ma i dati danno {due}")
            break
        if not (then.figure and now.figure and same_figure(then.figure, now.figure)) and then != now:
            message = Message(
                "a figure is not the one that the inputs give", "una figura non è quella che i dati danno"
            )
            changes.graphics.add(about, then.member, message.en, message.it)
    return changes
