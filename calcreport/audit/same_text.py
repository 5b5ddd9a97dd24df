"""A record's transcript against the one that this release makes from its inputs."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import zip_longest

from ..messages import Message
from ..report.transcript.graphics import graphic_libraries
from ..report.transcript.passages import Passage
from .facts.against_record import about
from .facts.against_today import contradiction
from .facts.reading import Said
from .findings import Listing
from .ink.figures import same_figure
from .record import Record

_BY_A_LIBRARY = 1.5  # points


@dataclass
class TextChanges:
    """`words` has the first passage that differs; `graphics` are those whose lines or pixels alone differ.

    `redrawn_otherwise` is true where the record names other libraries for these. Even so the `unlike` differ by more
    than a library explains. `pictures` counts the recorded ones that the inputs do not give, `added` of them in excess.
    """

    redrawn_otherwise: bool
    words: Listing = field(default_factory=Listing)
    graphics: Listing = field(default_factory=Listing)
    unlike: Listing = field(default_factory=Listing)
    pictures: int = 0
    added: int = 0


def _wording(passage: Passage | None) -> tuple[object, ...]:
    if passage is None:
        return ("",)
    kind = passage.role, passage.member, passage.check, bool(passage.figure), bool(passage.picture)
    return passage.text or "; ".join(passage.labels), kind


def _pictures(lines: Iterable[bytes]) -> set[str]:
    """Only a line that has the key is parsed, and JSON can also spell a key with escapes."""
    return {Record.passage(line).picture for line in lines if b"picture" in line or b"\\u" in line} - {""}


def compare_text(record: Record, today: Callable[[], Iterable[bytes]]) -> TextChanges:
    changes = TextChanges(record.manifest.drawn_with != graphic_libraries())
    recorded, own = _pictures(record.printed_lines()), _pictures(today())
    changes.pictures, changes.added = len(recorded - own), max(len(recorded) - len(own), 0)
    for line, own_line in zip_longest(record.printed_lines(), today()):
        if line == own_line:
            continue
        then, now = (record.passage(each) if each else None for each in (line, own_line))
        if then is None or now is None or _wording(then) != _wording(now):
            member = (then or now or Passage()).member
            message = contradiction(*(Said(str(_wording(each)[0]), member=member) for each in (then, now))).message
            changes.words.add(Message, message.en, message.it)
            break
        if not (then.figure and now.figure and same_figure(then.figure, now.figure)) and then != now:
            message = Message(
                "a figure is not the one that the inputs give", "una figura non è quella che i dati danno"
            )
            changes.graphics.add(about, then.member, message.en, message.it)
            if then.figure and now.figure and not same_figure(then.figure, now.figure, _BY_A_LIBRARY):
                changes.unlike.add(about, then.member, message.en, message.it)
    return changes
