"""The engineer's own words, as a transcript has them."""

from collections.abc import Iterator

from ...inputs.model import Project
from ...inputs.report_files import TEXT_KEYS
from ..content.engineer_text import engineer_text
from .transcription import transcribe


def own_texts(project: Project) -> Iterator[str]:
    report = project.report
    for key in TEXT_KEYS:
        yield from (passage.text for passage in transcribe(f"<div>{engineer_text(project, key)}</div>") if passage.text)
    for spec in (report, *report.revisions):
        is_text = TEXT_KEYS if spec is report else ()
        yield from (value for key, value in spec if isinstance(value, str) and key not in (*is_text, "logo", "layout"))
    yield from (member.description for member in project.members)
