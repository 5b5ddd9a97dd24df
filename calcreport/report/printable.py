"""Refuses users' text that the fonts cannot print: a missing glyph would break PDF/A, and hide what was written."""

import html
from collections.abc import Iterator, Mapping

from ..inputs.model import Project
from ..messages import InputError, Keys, Message, Problem
from .fonts import unprintable


def _texts(project: Project, written: Mapping[str, str]) -> Iterator[tuple[str | None, Keys, str]]:
    """Each text that reaches a page, with its member and its keys."""
    for key, value in project.report:
        if isinstance(value, str) and key != "logo":
            yield None, ("report", key), html.unescape(written.get(key, value))
    for index, revision in enumerate(project.report.revisions):
        for key, value in revision:
            yield None, ("report", "revisions", index, key), str(value)
    for index, table in enumerate(project.tables):
        names = [table.file, table.sheet or "", *table.ignored_columns, *(column.heading for column in table.columns)]
        names += [name for state in table.states for name in (state.pattern, *state.combinations)]
        names += [*(name for name, _ in table.unclaimed), *(note.it for note in table.notes)]
        yield None, ("tables", index), "".join(names)
    yield None, ("joints",), "".join(note.it for note in project.joint_notes)
    for member in project.members:
        yield (
            member.id,
            ("joints",),
            "".join(link.member + link.element for link in member.joint.links) if member.joint else "",
        )
        yield member.id, ("existing", "brittle"), "".join(member.existing.brittle) if member.existing else ""
        yield member.id, ("id",), member.id
        yield member.id, ("description",), member.description
        yield member.id, ("actions",), "".join([*member.actions.name, *member.actions.place])
        if member.case_forces:
            cases = member.case_forces.case_set.cases
            yield member.id, ("elements",), "".join([*member.case_forces.places, *(case.name for case in cases)])
        yield member.id, ("tables",), "".join(caution.text.it for caution in member.cautions)
        yield member.id, ("span", "loads"), "".join(member.span.typed_names) if member.span else ""


def require_printable(project: Project, written: Mapping[str, str]) -> None:
    """`written` has the engineer's texts as HTML, by their key."""
    problems = []
    for member, keys, text in _texts(project, written):
        if missing := unprintable(text):
            named = ", ".join(f"{character!r} (U+{ord(character):04X})" for character in missing[:10])
            message = Message(
                f"the report's fonts cannot print {named}; remove or replace it",
                f"i caratteri tipografici della relazione non comprendono {named}; toglierlo o sostituirlo",
            )
            problems.append(Problem(message, project.name, member=member, keys=keys))
    if problems:
        raise InputError(problems)
